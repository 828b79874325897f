"""Applications of an axis: a mass, its moves and a life."""

import random
from typing import Any

from benchmarks.applications import _screw

_OF_A_BARE_SCREW = "length_mm", "motor_speed_max_rpm", "motor_torque_max_nm"


def application(rng: random.Random, force_n: float) -> dict[str, Any]:
    """A feed axis that works on its way out, with up to `force_n`, and returns fast."""
    travel_mm, acceleration = rng.uniform(200, 1_200), rng.uniform(1, 5)
    ramps = {"acceleration_m_s2": acceleration}
    work = {"force_n": force_n * 10 ** rng.uniform(-1.3, 0), "speed_mm_s": rng.uniform(20, 100)}
    back = {"speed_mm_s": rng.uniform(150, 450), "dwell_s": rng.uniform(0.5, 4)}
    return {
        "moving_mass_kg": 10 ** rng.uniform(1.3, 2.8),
        "moves": [
            {"distance_mm": travel_mm} | work | ramps,
            {"distance_mm": -travel_mm} | back | ramps,
        ],
        "life_h": rng.uniform(5_000, 30_000),
    }


def optional(rng: random.Random) -> dict[str, Any]:
    """A plausible value for each, of which a request states some."""
    of_the_screw = _screw.optional(rng)
    return {name: of_the_screw[name] for name in of_the_screw if name not in _OF_A_BARE_SCREW} | {
        "screw.length_mm": of_the_screw["length_mm"],
        "torque_reserve_pct": rng.uniform(10, 30),
        "inertia_ratio_max": rng.uniform(5, 20),
        "drive_inertia_kg_cm2": rng.uniform(0.2, 2),
    }
