"""Random applications, in a module for each family."""

FAMILIES = ("ball_screw", "ball_spline", "plsa", "roller_bearing")
