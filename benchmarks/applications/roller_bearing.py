"""Applications of a cylindrical roller bearing."""

import random
from typing import Any


def application(rng: random.Random) -> dict[str, Any]:
    """A gearbox shaft with helical gears, in three phases, from small to large."""
    load, speed, thrust = 10 ** rng.uniform(3.7, 5.2), rng.uniform(200, 1_500), rng.uniform(0, 0.2)
    phases = [(1.5, 0.5, 10), (1, 1, 60), (0.5, 1.3, 30)]
    return {
        "duty_cycle": [
            {
                "radial_force_n": load * force * rng.uniform(0.8, 1.2),
                "axial_force_n": load * force * thrust,
                "speed_rpm": speed * rpm,
                "share_pct": share,
            }
            for force, rpm, share in phases
        ],
        "life_h": rng.uniform(5_000, 40_000),
        "lubrication": rng.choice(["oil_bath", "oil_circulation"]),
        "misalignment_arcmin": rng.uniform(0, 2),
        "bore_min_mm": rng.uniform(20, 80),
    }


def optional(rng: random.Random) -> dict[str, Any]:
    """A plausible value for each optional input, of which a request states some."""
    return {
        "static_radial_force_n": rng.uniform(10_000, 200_000),
        "static_safety": rng.uniform(1, 3),
        "load_factor": rng.uniform(1, 1.5),
        "operating_share_pct": rng.uniform(30, 100),
        "vibrating": True,
        "temperature_min_c": rng.uniform(-20, 15),
        "temperature_max_c": rng.uniform(40, 100),
        "bore_max_mm": rng.uniform(150, 300),
        "outer_diameter_max_mm": rng.uniform(350, 620),
        "width_max_mm": rng.uniform(120, 200),
    }
