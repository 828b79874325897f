"""Applications of a planetary screw."""

import random
from typing import Any

from benchmarks.applications import _screw

optional = _screw.optional


def application(rng: random.Random) -> dict[str, Any]:
    """The catalogue's example with its loads, speeds, stroke and life all scattered."""
    load, speed = 10 ** rng.uniform(-1, 0.1), rng.uniform(0.5, 2)
    phases = [(50_000, 10, 6), (25_000, 30, 22), (8_000, 100, 47), (2_000, 1_000, 25)]
    return {
        "duty_cycle": [
            {
                "force_n": force * load * rng.uniform(0.8, 1.2),
                "speed_rpm": rpm * speed,
                "share_pct": share,
            }
            for force, rpm, share in phases
        ],
        "life_h": rng.uniform(5_000, 40_000),
        "stroke_mm": rng.uniform(200, 1_400),
    }
