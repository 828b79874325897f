"""Random applications for a ball spline."""

from tests.naive.ball_spline import motion
from tests.naive.ball_spline.figures import SPLINES, WHIRLING
from tests.naive.requests import some_of, spread

_EDGE_LENGTHS = (200, 201, 315, 500, 630, 1000, 1001, 1250, 1400, 2000, 3000, 3001, 4001)


def random_application(rng, size):
    """Its figures lie around the limits of a nominal diameter, so that every rule decides."""
    stroke = spread(rng, 2 * size, 40 * size)
    length = rng.choice([rng.choice(_EDGE_LENGTHS), stroke + spread(rng, 2 * size, 20 * size)])
    nut_length = rng.choice([s.nut_length_mm for s in SPLINES.values() if s.diameter_mm == size])
    candidates = [
        (0.9, "duty_cycle", [_row(rng, size, n) for n in range(rng.randint(1, 3))]),
        (0.25, "nut_spacing_mm", rng.choice([spread(rng, 2 * size, 8 * size), nut_length])),
        (0.25, "static_safety", rng.choice([1, 2.5, 6])),
        (0.4, "load_factor", rng.choice([1, 1.5, 3])),
        (0.25, "vibrating", rng.random() < 0.8),
        (0.5, "life_km", spread(rng, 100, 1e6)),
        (0.4, "life_h", spread(rng, 100, 1e5)),
        (0.3, "operating_share_pct", rng.choice([10, 60, 100])),
        (0.65, "stroke_mm", stroke),
        (0.6, "cycles_per_min", spread(rng, 1, 200)),
        (0.4, "speed_mm_s", rng.choice([100, 250, 251, 1000, 1001, 2000, 2001])),
        (0.5, "speed_rpm", rng.choice([0, spread(rng, 200, 20_000), spread(rng, 200, 20_000)])),
        (0.45, "length_mm", length),
        (0.55, "span_mm", round(stroke * rng.choice([0.7, 1, 1.3, 2, 4]))),
        (0.75, "fixity", rng.choice(list(WHIRLING))),
        (0.25, "uniform_load_n_mm", rng.choice([0, size**2 / 16_000, size / 100])),
        (0.15, "rotary_nut", rng.random() < 0.8),
        (0.3, "lubrication", rng.choice(["grease", "oil_drip", "oil_cooled"])),
        (0.15, "temperature_max_c", rng.choice([-20, 60, 80, 80, 81, 101])),
        (0.4, "deflection_max_mm", spread(rng, 1, 3000) / 1000),
        (0.25, "runout_max_um", rng.choice([18, 32, 53, 80, 200])),
        (0.15, "diameter_max_mm", size + rng.choice([-1, 0, 20])),
        (0.2, "nut_diameter_max_mm", rng.choice([size - 1, 1.5 * size, 2 * size, 4 * size])),
    ]
    application = some_of(rng, candidates)
    if rng.random() < 0.15:
        application |= {"life_years": rng.choice([1, 8]), "hours_per_day": 16, "days_per_year": 250}
    application |= some_of(rng, [(0.15, "reliability_pct", rng.choice([90, 95, 99]))])
    if rng.random() < 0.35:
        return _with_moves(rng, size, stroke, application)
    extras = [(0.2, "moving_mass_kg", _mass(rng, size)), (0.1, "vertical", True)]
    return application | some_of(rng, extras)


def _with_moves(rng, size, stroke, application):
    """Masses and moves take the place of the duty cycle, and of the inputs that contradict them."""

    def offset():
        return rng.choice([0, 1, 1, -1]) * spread(rng, 1, 8 * size)

    def overhang():
        return rng.choice([0, spread(rng, 1, 20 * size), stroke + 4 * size])

    distances = rng.choice([[stroke], [-stroke, stroke], [stroke // 2, -stroke, stroke // 2]])
    moves = [_move(rng, size, distance) for distance in distances]
    if rng.random() < 0.5:
        masses = {"moving_mass_kg": _mass(rng, size), "mass_offset_mm": offset()}
        masses |= some_of(rng, [(0.5, "mass_overhang_mm", overhang())])
    else:
        rows = [(_mass(rng, size), offset(), overhang()) for _ in range(rng.randint(1, 3))]
        columns = ("mass_kg", "offset_mm", "overhang_mm")
        masses = {"masses": [dict(zip(columns, row, strict=True)) for row in rows]}
    loaded = any("payload_kg" in move for move in moves)
    spans = [span for move in moves for span in motion.spans(move)]
    candidates = [
        (loaded * (1 if "masses" in masses else 0.5), "payload_offset_mm", offset()),
        (loaded * 0.4, "payload_overhang_mm", overhang()),
        (0.4, "drive_offset_mm", offset()),
        (0.7, *rng.choice([("vertical", True), ("incline_deg", rng.choice([0, 30, 90]))])),
        (0.3, "cycles_per_min", rng.choice([10, 59]) / sum(span.seconds for span in spans)),
        (0.2, "speed_mm_s", 1500 * max(span.top_speed for span in spans)),
        (0.6, "speed_rpm", rng.choice([0, spread(rng, 10, 1000), spread(rng, 1000, 20_000)])),
    ]
    replaced = ("duty_cycle", "cycles_per_min", "speed_mm_s", "speed_rpm")
    kept = {name: value for name, value in application.items() if name not in replaced}
    return kept | masses | {"moves": moves} | some_of(rng, candidates)


def _mass(rng, size):
    return spread(rng, 10, 1000) * size**2 / 9700


def _move(rng, size, distance):
    speed = {"speed_mm_s": rng.choice([100, 250, 251, 1000, 2001])}
    accelerating = speed | {"acceleration_m_s2": rng.choice([0.7, 3, 23])}
    braking = accelerating | {"deceleration_m_s2": rng.choice([1.3, 17])}
    timings = [accelerating, braking, speed | {"ramp_time_s": 0.13}, {"time_s": 1.7}]
    candidates = [
        (0.4, "payload_kg", _mass(rng, size)),
        (0.3, "torque_nm", rng.choice([1, -1]) * spread(rng, 10, 1000) * size**3 / 3e5),
        (0.4, "dwell_s", rng.choice([0, 2])),
    ]
    return {"distance_mm": distance} | rng.choice(timings) | some_of(rng, candidates)


def _row(rng, size, place):
    def loads(prefix):
        sign = rng.choice([1, 1, -1])
        return some_of(
            rng,
            [
                (0.55, f"{prefix}radial_force_n", sign * spread(rng, 10, 2000) * size**2 / 97),
                (0.4, f"{prefix}overhang_mm", spread(rng, 1, 20 * size)),
                (0.3, f"{prefix}moment_nm", sign * spread(rng, 10, 2000) * size**3 / 97e3),
                (0.45, f"{prefix}torque_nm", -sign * spread(rng, 10, 1000) * size**3 / 3e5),
            ],
        )

    # Only the first row is sure to move, since a cycle that never does is refused.
    row = loads("") | {"distance_mm": rng.choice([100, -35, 0 if place else 700])}
    ends = loads("end_")
    if "end_radial_force_n" in ends:
        ends.pop("end_overhang_mm", None)
    if ends and rng.random() < 0.4:
        return row | ends | {"variation": "ramp"}
    return row | {"variation": rng.choice(["steady", "steady", "sine", "raised_sine"])}
