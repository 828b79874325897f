"""Random applications for any screw."""

import itertools
from typing import NamedTuple

from tests.naive.requests import some_of, spread

_FLAGS = (
    "machine_tool",
    "tension_only",
    "rigid_nut",
    "intermediate_supports",
    "vertical",
    "belt_drive",
    "load_held_elsewhere",
)


class Scope(NamedTuple):
    """Where a catalogue's limits lie: two ranges, and then values to pick from."""

    force: tuple
    rigidity: tuple
    edge_strokes: tuple
    diameters: tuple
    leads: tuple
    backlashes: tuple


def random_screw_application(rng, scope):
    """Its figures lie around the catalogue's limits, so that every rule decides now and then."""
    force = spread(rng, *scope.force)
    cycle = _duty_cycle(rng, force)
    stroke = rng.choice(
        [rng.choice(scope.edge_strokes), *(spread(rng, 150, 4000) for _ in range(2))]
    )
    stroke += rng.choice([0, 0, 0, 0.4])
    length = rng.choice([int(stroke) + rng.randint(150, 900), spread(rng, 300, 5500)])
    coldest, hottest = sorted(rng.choices([-11, -10, 20, 80, 81], [1, 4, 8, 4, 1], k=2))
    least_lead, greatest_lead = sorted(rng.choices(scope.leads, k=2))
    fixities = ["fixed-fixed", "fixed-floating", "floating-floating", "fixed-free"]
    candidates = [
        (0.75, "duty_cycle", cycle),
        (0.5, "life_h", spread(rng, 100, 40_000)),
        (0.3, "operating_share_pct", rng.choice([10, 60, 100])),
        (0.2, "life_rev", spread(rng, 1e6, 2e9)),
        (0.6, "stroke_mm", stroke),
        (0.35, "length_mm", length),
        (0.25, "free_length_mm", round(stroke * rng.choice([0.6, 1, 1.2, 1.5, 2]), 1)),
        (0.3, "static_force_n", round(force * rng.uniform(0.5, 2) * rng.choice([1, 1, -1]))),
        (0.3, "static_safety", rng.choice([1, 1.5, 3, 5])),
        (0.3, "load_factor", rng.choice([1, 1.2, 2])),
        (0.4, "fixity", rng.choice(fixities)),
        (0.3, "drive_end", rng.choice(["left", "right"])),
        (0.15, "temperature_min_c", coldest),
        (0.15, "temperature_max_c", hottest),
        (0.25, "travel_tolerance_um", rng.choice([18, 20, 23, 48, 52, 120, 130, 300, 900])),
        (0.2, "backlash_max_mm", rng.choice(scope.backlashes)),
        (0.25, "rigidity_min_n_um", spread(rng, *scope.rigidity)),
        (0.1, "diameter_max_mm", rng.choice(scope.diameters)),
        (0.1, "lead_min_mm", least_lead),
        (0.1, "lead_max_mm", greatest_lead),
        (0.1, "motor_speed_max_rpm", spread(rng, 500, 6000)),
        (0.1, "motor_torque_max_nm", spread(rng, 5, 200)),
        (0.25, "own_ends_length_mm", rng.choice([0, 60, 140])),
        (0.1, "environment", rng.choice(["normal", "vacuum"])),
        *((0.25, flag, rng.random() < 0.8) for flag in _FLAGS),
    ]
    application = some_of(rng, candidates)
    if "duty_cycle" in application and "time_s" in cycle[0] and rng.random() < 0.6:
        application["life_cycles"] = spread(rng, 1e4, 1e7)
    if rng.random() < 0.15:
        shifts = {"hours_per_day": rng.choice([2, 8, 16]), "days_per_year": rng.choice([50, 250])}
        application |= shifts | {"life_years": rng.choice([0.5, 3, 8])}
    if rng.random() < 0.2:
        application["reliability_pct"] = rng.choice([90, 92.5, 95, 99])
    if rng.random() < 0.35:
        application = with_moves(rng, application, force, stroke)
    return with_motor(rng, application, force) if rng.random() < 0.35 else application


def with_moves(rng, application, force, stroke):
    """Moves in place of the duty cycle. They stay within the stroke, and most come back."""
    places = [0, *rng.sample([int(stroke * share) for share in (0.3, 0.9, 1)], rng.randint(1, 3))]
    places += [0] * (rng.random() < 0.75)
    mass, side = round(force / rng.choice([15, 60, 300]), 1), rng.choice([1, -1])
    moves = [_move(rng, side * (b - a), mass, force) for a, b in itertools.pairwise(places)]
    inclines = [90] if application.get("vertical") else [0, 0.3, 20, 60, 90]
    candidates = [
        (0.4, "incline_deg", rng.choice(inclines)),
        (0.4, "friction_coefficient", rng.choice([0, 0.003, 0.2])),
        (0.4, "guide_drag_n", round(force / 50)),
        (0.3, "life_cycles", spread(rng, 1e4, 1e7)),
    ]
    others = {name: value for name, value in application.items() if name != "duty_cycle"}
    return others | some_of(rng, candidates) | {"moves": moves, "moving_mass_kg": mass}


def _move(rng, distance, mass, force):
    speed, acceleration = spread(rng, 20, 700), rng.choice([0.1, 1, 5, 12])
    by_acceleration = {"speed_mm_s": speed, "acceleration_m_s2": acceleration}
    forms = [
        by_acceleration,
        by_acceleration | {"deceleration_m_s2": rng.choice([0.3, 3, 20])},
        {"speed_mm_s": speed, "ramp_time_s": rng.choice([0.05, 0.3, 2])},
        {"time_s": round(1.5 * abs(distance) / speed, 3)},
    ]
    candidates = [
        (0.5, "force_n", round(force * rng.choice([-0.3, 0.1, 0.7]))),
        (0.3, "payload_kg", round(mass * rng.choice([0, 0.5, 1]))),
        (0.5, "dwell_s", rng.choice([0, 0.5, 8])),
    ]
    move = {"distance_mm": distance} | rng.choice(forms) | some_of(rng, candidates)
    if move.get("dwell_s") and rng.random() < 0.4:
        move["dwell_force_n"] = round(force * rng.choice([-0.5, 0.2, 1]))
    return move


def with_motor(rng, application, force):
    """A motor that is about as strong as the force needs, with some of its figures left out."""
    ratio = rng.choice([1, 1, 0.5, 3])
    peak = round((1 + force / 500) * rng.choice([0.5, 1.5, 5]) / ratio, 2)
    candidates = [
        (ratio != 1, "gear_ratio", ratio),
        (0.5, "motor_speed_max_rpm", ratio * spread(rng, 1500, 8000)),
        (0.6, "motor_rated_torque_nm", round(peak / rng.choice([1, 3, 6]), 2)),
        (0.7, "motor_inertia_kg_cm2", round(peak * rng.choice([0.2, 1, 4]), 2)),
        (0.5, "inertia_ratio_max", rng.choice([0.3, 1, 5, 30])),
        (0.4, "gear_efficiency", rng.choice([0.7, 0.95, 1])),
        (0.4, "drive_inertia_kg_cm2", rng.choice([0, 0.4, 6])),
    ]
    return application | some_of(rng, candidates) | {"motor_torque_max_nm": peak}


def _duty_cycle(rng, force):
    count, top_rpm = rng.randint(1, 4), spread(rng, 100, 8000)
    cuts = [0, *sorted(rng.sample(range(1, 100), count - 1)), 100]
    shares = [high - low for low, high in itertools.pairwise(cuts)]
    forms = rng.choice([["speed_rpm"], ["speed_mm_s"], ["speed_rpm", "speed_mm_s"], ["time_s"]])
    cycle = []
    for share in shares:
        # Only the first row is sure to move, since a cycle that never does is refused.
        rpm = top_rpm * rng.choice([0, 0.02, 0.3, 1]) if cycle else top_rpm
        rpm *= rng.choice([1, 1, -1])
        line = {"force_n": round(force * rng.choice([0, 0.1, 0.4, 1, 1]) * rng.choice([1, -1]))}
        match rng.choice(forms):
            case "speed_rpm":
                line |= {"speed_rpm": rpm, "share_pct": share}
            case "speed_mm_s":
                line |= {"speed_mm_s": round(rpm / 9, 2), "share_pct": share}
            case "time_s":
                line |= {"distance_mm": round(rpm / 9 * share / 20, 2), "time_s": share / 20}
        cycle.append(line)
    if forms == ["time_s"] and rng.random() < 0.4:
        cycle += [line | {"distance_mm": -line["distance_mm"]} for line in cycle]
    return rng.sample(cycle, len(cycle))
