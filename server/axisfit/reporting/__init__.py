"""Charts and the calculation report of one product."""
