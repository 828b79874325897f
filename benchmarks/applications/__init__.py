"""One module for each family, whose `application(rng)` never gives the same numbers twice."""
