"""The duty cycle that masses and moves amount to. Each mass is worked out alone, in SI units."""

import math
from collections import namedtuple

Mass = namedtuple("Mass", "kg offset overhang")
Span = namedtuple("Span", "seconds metres top_speed acceleration")

GRAVITY = 9.81


def own_masses(application):
    given = application.get
    single = {"mass_kg": given("moving_mass_kg"), "offset_mm": given("mass_offset_mm", 0)}
    rows = given("masses") or [single | {"overhang_mm": given("mass_overhang_mm", 0)}]
    return [
        Mass(row["mass_kg"], row["offset_mm"] / 1000, row.get("overhang_mm", 0) / 1000)
        for row in rows
        if row["mass_kg"]
    ]


def farthest_mm(application):
    given = application.get
    own = [row.get("overhang_mm", 0) for row in given("masses", [])]
    return max([*own, given("mass_overhang_mm", 0), given("payload_overhang_mm", 0)])


def largest_mass_kg(application):
    payload = max((move.get("payload_kg", 0) for move in application.get("moves", [])), default=0)
    return sum(mass.kg for mass in own_masses(application)) + payload


def spans(move):
    """Speeding up, running, slowing down and resting."""
    way, metres = math.copysign(1, move["distance_mm"]), abs(move["distance_mm"]) / 1000
    if "time_s" in move:
        up = down = move["time_s"] / 3
        speed = metres / (2 * up)
    else:
        speed = move["speed_mm_s"] / 1000
        up = move.get("ramp_time_s") or speed / move["acceleration_m_s2"]
        down = speed / move["deceleration_m_s2"] if "deceleration_m_s2" in move else up
    shrunk = min(1, math.sqrt(2 * metres / (speed * (up + down))))
    speed, up, down = shrunk * speed, shrunk * up, shrunk * down
    steady = metres / speed - (up + down) / 2 if shrunk == 1 else 0
    found = [
        Span(up, way * speed * up / 2, speed, way * speed / up),
        Span(steady, way * speed * steady, speed, 0),
        Span(down, way * speed * down / 2, speed, -way * speed / down),
        Span(move.get("dwell_s", 0), 0, 0, 0),
    ]
    return [span for span in found if span.seconds > 0]


def duty_cycle(application):
    return [_row(application, move, span) for move in application["moves"] for span in spans(move)]


def _row(application, move, span):
    given, masses = application.get, own_masses(application)
    offset = given("payload_offset_mm", given("mass_offset_mm", 0)) / 1000
    overhang = given("payload_overhang_mm", 1000 * max(mass.overhang for mass in masses)) / 1000
    masses.append(Mass(move.get("payload_kg", 0), offset, overhang))

    slope = given("incline_deg", 90 if given("vertical") else 0)
    across = 0 if slope == 90 else GRAVITY * math.cos(math.radians(slope))
    along = GRAVITY * math.sin(math.radians(slope)) + span.acceleration
    spin, drive = given("speed_rpm", 0) * math.tau / 60, given("drive_offset_mm", 0) / 1000
    total = sum(mass.kg for mass in masses)
    centre = sum(mass.kg * mass.overhang for mass in masses) / total
    # Half a turn later, the masses are on the other side of the shaft.
    thrust = max(
        abs(sum(mass.kg * along * (side * mass.offset - drive) for mass in masses))
        for side in ((1, -1) if spin else (1,))
    )
    flung = [(mass.kg * mass.offset * spin**2, mass.overhang - centre) for mass in masses]
    twist, stated = abs(sum(m.kg * across * m.offset for m in masses)), move.get("torque_nm", 0)
    return {
        "radial_force_n": total * across + abs(sum(force for force, _ in flung)),
        "overhang_mm": 1000 * centre,
        "moment_nm": thrust + abs(sum(force * arm for force, arm in flung)),
        "torque_nm": stated + math.copysign(twist, stated),
        "distance_mm": 1000 * span.metres,
    }
