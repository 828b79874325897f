"""The optional inputs that both families of screws take."""

import random
from typing import Any


def optional(rng: random.Random) -> dict[str, Any]:
    """A plausible value for each, of which a request states some."""
    return {
        "static_force_n": rng.uniform(5_000, 40_000),
        "static_safety": rng.uniform(1, 3),
        "load_factor": rng.uniform(1, 1.3),
        "operating_share_pct": rng.uniform(30, 100),
        "life_rev": rng.uniform(1e7, 1e8),
        "length_mm": round(rng.uniform(2_100, 2_600)),
        "free_length_mm": rng.uniform(1_800, 2_100),
        "own_ends_length_mm": rng.uniform(80, 200),
        "drive_end": rng.choice(["left", "right"]),
        "machine_tool": True,
        "tension_only": True,
        "load_held_elsewhere": True,
        "rigid_nut": True,
        "intermediate_supports": True,
        "vertical": True,
        "belt_drive": True,
        "environment": rng.choice(["normal", "clean_room", "food"]),
        "temperature_min_c": rng.uniform(0, 15),
        "temperature_max_c": rng.uniform(25, 55),
        "travel_tolerance_um": rng.uniform(150, 500),
        "backlash_max_mm": rng.uniform(0.02, 0.1),
        "rigidity_min_n_um": rng.uniform(10, 60),
        "diameter_max_mm": rng.choice([50, 63, 80]),
        "lead_min_mm": rng.choice([4, 5]),
        "lead_max_mm": rng.choice([10, 20, 40]),
        "motor_speed_max_rpm": rng.choice([3_000, 4_500, 6_000]),
        "motor_torque_max_nm": rng.uniform(60, 200),
        "fixity": rng.choice(["fixed-fixed", "fixed-floating"]),
    }
