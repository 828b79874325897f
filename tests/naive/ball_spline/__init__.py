"""THK's ball splines in plain scalar formulas."""
