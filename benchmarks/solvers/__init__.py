"""General solvers, put to the work that the engine does."""
