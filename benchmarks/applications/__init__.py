"""Random applications, in a module for each family."""

FAMILIES = ("ball_screw", "ball_spline", "plsa", "roller_bearing")
# The large families, each with how many times PLSA's time a full Configure may take.
LARGE = {"ball_screw_assembly": 4, "plsa_axis": 10, "ball_screw_axis": 10}
