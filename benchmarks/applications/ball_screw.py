"""Applications of a ball screw."""

import random
from typing import Any

from benchmarks.applications import _screw

optional = _screw.optional


def application(rng: random.Random) -> dict[str, Any]:
    """A feed axis that travels fast and works slowly, with loads from 0.5 to 25 kN."""
    force_n, speed_mm_s = 10 ** rng.uniform(2.7, 4.4), rng.uniform(100, 600)
    phases = [(0.1, 1, 30), (0.5, 0.2, 45), (1, 0.05, 15), (0.1, 0, 10)]
    return {
        "duty_cycle": [
            {
                "force_n": load * force_n * rng.uniform(0.8, 1.2),
                "speed_mm_s": pace * speed_mm_s,
                "share_pct": share,
            }
            for load, pace, share in phases
        ],
        "life_h": rng.uniform(5_000, 30_000),
        "stroke_mm": rng.uniform(300, 1_800),
        "motor_speed_max_rpm": rng.choice([3_000, 4_500, 6_000]),
    }
