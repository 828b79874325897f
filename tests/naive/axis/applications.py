"""Random applications for an axis: mostly moves, at speeds and forces that the motors can serve."""

from tests.naive.requests import some_of, spread
from tests.naive.screw.applications import with_moves


def random_application(rng):
    force, stroke = spread(rng, 300, 15_000), spread(rng, 150, 700)
    candidates = [
        (0.4, "vertical", True),
        (0.15, "load_held_elsewhere", True),
        (0.3, "static_force_n", force * rng.choice([1, -3])),
        (0.3, "life_h", spread(rng, 100, 10_000)),
        (0.3, "backlash_max_mm", rng.choice([0.0015, 0.031, 0.1])),
        (0.15, "rigidity_min_n_um", 20),
        (0.1, "temperature_max_c", 40),
        (0.15, "screw.length_mm", stroke + 600),
        (0.2, "free_length_mm", stroke + rng.choice([100, 900])),
        (0.1, "belt_drive", True),
        (0.1, "belt_force_n", rng.choice([0, 200])),
        (0.15, "own_ends_length_mm", 60),
        (0.3, "gear_ratio", rng.choice([0.5, 2])),
        (0.3, "gear_efficiency", 0.9),
        (0.4, "drive_inertia_kg_cm2", rng.choice([0.4, 6])),
        (0.3, "inertia_ratio_max", rng.choice([3, 30])),
        (0.3, "torque_reserve_pct", rng.choice([0, 40])),
    ]
    application = some_of(rng, candidates)
    if rng.random() < 0.2:
        speeds = [spread(rng, 100, 2500), rng.choice([0, -50])]
        cycle = [{"force_n": -force, "speed_rpm": rpm, "share_pct": 50} for rpm in speeds]
        return application | {"duty_cycle": cycle, "stroke_mm": stroke}
    application = with_moves(rng, application, force, stroke)
    slower = rng.choice([2, 5])
    for move in application["moves"]:
        if "time_s" in move:
            move["time_s"] *= slower
        else:
            move["speed_mm_s"] /= slower
    return application


def braking_application(rng):
    """One move in which drag lowers the torque: it goes down, is pushed along, or stops hard."""
    move = {
        "distance_mm": -rng.choice([40, 400.5]),
        "speed_mm_s": spread(rng, 20, 200),
        "acceleration_m_s2": rng.choice([0.1, 2]),
        "deceleration_m_s2": rng.choice([0.1, 10, 40]),
        "force_n": rng.choice([0, 0, -3000]),
        "dwell_s": rng.choice([0, 2]),
    }
    candidates = [
        (0.7, "vertical", True),
        (0.4, "gear_ratio", 2),
        (0.4, "gear_efficiency", 0.7),
        (0.4, "drive_inertia_kg_cm2", 3),
    ]
    return some_of(rng, candidates) | {"moves": [move], "moving_mass_kg": spread(rng, 5, 1500)}
