"""Moves as phases of constant acceleration, in SI units, and the torque that each takes."""

import itertools
import math
from collections import namedtuple

# The way is 1, -1 or, at rest, 0. The force and the acceleration are positive uphill.
Phase = namedtuple("Phase", "way metres seconds top_speed acceleration force")
# Torques are in Nm, and the inertia in kg m².
Shaft = namedtuple("Shaft", "lead_mm efficiency back_efficiency drag inertia")

_G = 9.81


def phases(application):
    return [phase for move in application.get("moves", []) for phase in _of(move, application)]


def stroke_mm(moves):
    places = [0, *itertools.accumulate(move["distance_mm"] for move in moves)]
    return max(places) - min(places)


def as_duty_cycle(phases):
    return [
        {
            "force_n": each.force,
            "distance_mm": 1000 * each.way * each.metres,
            "time_s": each.seconds,
        }
        for each in phases
    ]


def motor_torque(phase, shaft, application):
    """Each stage passes less power on than it takes in, whichever way the power flows."""
    radius = shaft.lead_mm / 1000 / math.tau
    spin_up, ratio = phase.acceleration / radius, application.get("gear_ratio", 1)
    torque = phase.force * radius
    torque *= 1 / shaft.efficiency if torque * phase.way > 0 else shaft.back_efficiency
    torque += phase.way * shaft.drag + shaft.inertia * spin_up
    torque *= application.get("gear_efficiency", 1) ** (-1 if torque * phase.way > 0 else 1) / ratio
    at_motor = sum(application.get(f"{part}_inertia_kg_cm2", 0) for part in ("motor", "drive"))
    return torque + at_motor / 1e4 * spin_up * ratio


def _of(move, application):
    way, metres = math.copysign(1, move["distance_mm"]), abs(move["distance_mm"]) / 1000
    mass = application["moving_mass_kg"] + move.get("payload_kg", 0)
    slope = math.radians(application.get("incline_deg", 90 if application.get("vertical") else 0))
    weight = mass * _G * math.sin(slope)
    against = application.get("friction_coefficient", 0.01) * mass * _G * math.cos(slope)
    against += application.get("guide_drag_n", 0) + move.get("force_n", 0)
    speed, up, steady, down = _profile(move, metres)
    for seconds, share, gain in (up, 0.5, speed), (steady, 1, 0), (down, 0.5, -speed):
        if seconds > 0:
            acceleration = way * gain / seconds
            force = weight + way * against + mass * acceleration
            yield Phase(way, share * speed * seconds, seconds, speed, acceleration, force)
    if move.get("dwell_s"):
        yield Phase(0, 0, move["dwell_s"], 0, 0, weight + way * move.get("dwell_force_n", 0))


def _profile(move, metres):
    """The top speed, and the times of speeding up, running and slowing down."""
    if "time_s" in move:
        third = move["time_s"] / 3
        return metres / (2 * third), third, third, third
    speed = move["speed_mm_s"] / 1000
    up = move["ramp_time_s"] if "ramp_time_s" in move else speed / move["acceleration_m_s2"]
    down = speed / move["deceleration_m_s2"] if "deceleration_m_s2" in move else up
    ramps = speed * (up + down) / 2
    if ramps <= metres:
        return speed, up, (metres - ramps) / speed, down
    shrunk = math.sqrt(metres / ramps)
    return shrunk * speed, shrunk * up, 0, shrunk * down
