"""Applications of a ball spline."""

import random
from typing import Any


def application(rng: random.Random) -> dict[str, Any]:
    """A robot's arm that extends with a load and returns with less, on nuts apart or touching."""
    force_n, stroke_mm = 10 ** rng.uniform(1.3, 3.2), rng.uniform(100, 500)
    near_mm, offset_m = rng.uniform(120, 250), rng.uniform(0, 0.08)
    far_mm = near_mm + stroke_mm
    phases = [(force_n, near_mm, far_mm), (force_n * rng.uniform(0.2, 0.6), far_mm, near_mm)]
    spacing = {"nut_spacing_mm": rng.uniform(120, 220)} if rng.random() < 0.5 else {}
    return spacing | {
        "duty_cycle": [
            {
                "radial_force_n": force,
                "torque_nm": force * offset_m,
                "distance_mm": stroke_mm,
                "variation": "ramp",
                "overhang_mm": start_mm,
                "end_overhang_mm": end_mm,
            }
            for force, start_mm, end_mm in phases
        ],
        "fixity": "fixed-free",
        "stroke_mm": stroke_mm,
        "cycles_per_min": rng.uniform(5, 30),
        "speed_mm_s": rng.uniform(500, 1_500),
        "life_h": rng.uniform(5_000, 40_000),
    }
