"""Physical constants that several formulas share."""

GRAVITY_M_S2 = 9.81
