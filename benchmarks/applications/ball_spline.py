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


def optional(rng: random.Random) -> dict[str, Any]:
    """A plausible value for each optional input, of which a request states some."""
    return {
        "static_safety": rng.uniform(2, 5),
        "load_factor": rng.uniform(1, 2),
        "vibrating": True,
        "life_km": rng.uniform(2_000, 20_000),
        "operating_share_pct": rng.uniform(30, 100),
        "speed_rpm": rng.uniform(50, 600),
        "length_mm": round(rng.uniform(950, 1_200)),
        "span_mm": rng.uniform(750, 900),
        "fixity": rng.choice(["fixed-fixed", "fixed-floating", "floating-floating"]),
        "uniform_load_n_mm": rng.uniform(0.01, 0.1),
        "rotary_nut": True,
        "lubrication": rng.choice(["grease", "oil_bath"]),
        "temperature_max_c": rng.uniform(25, 80),
        "deflection_max_mm": rng.uniform(2, 10),
        "runout_max_um": rng.uniform(80, 300),
        "diameter_max_mm": rng.choice([60, 80, 100]),
    }
