"""Moves from rest to rest, and the force that they take. Positive is uphill."""

import numpy as np

from axisfit.calc.constants import GRAVITY_M_S2
from axisfit.calc.registry import Numbers, formula


@formula("mm/s")
def reached_speed(
    distance_mm: Numbers,
    speed_mm_s: Numbers,
    acceleration_m_s2: Numbers,
    deceleration_m_s2: Numbers,
) -> Numbers:
    """The top speed in mm/s from rest to rest: vmax = min(v; √(2000·|s|·a·d / (a + d))).

    The root is the tip of the triangle that a move makes if it is too short to reach v.

    Symbols: s, v, a, d.

    Source: motion at a constant acceleration.

    >>> reached_speed(np.array([800, -20]), 500, 2, 2).tolist()
    [500.0, 200.0]
    """
    both_m_s2 = acceleration_m_s2 * deceleration_m_s2 / (acceleration_m_s2 + deceleration_m_s2)
    tip_mm_s: Numbers = np.sqrt(2000 * np.abs(distance_mm) * both_m_s2)
    return np.minimum(speed_mm_s, tip_mm_s)


@formula("N")
def axial_force(
    mass_kg: Numbers,
    acceleration_m_s2: Numbers,
    incline_deg: Numbers,
    direction: Numbers,
    friction_coefficient: Numbers,
    resistance_n: Numbers,
) -> Numbers:
    """The force in N of a nut on a mass, uphill: F = m·(g·sin θ + a) + s·(μ·m·g·cos θ + R).

    The direction s is 1 or -1, the acceleration is signed likewise, and R acts against the move.
    g is 9.81 m/s².

    Symbols: m, a, θ, s, μ, R.

    Source: THK General Catalog (2006), pages A-722 to A-746, there for 0° and 90°.

    >>> round(float(axial_force(50, -1.5, 90, -1, 0.003, 20)), 1)
    395.5
    """
    weight_n, incline_rad = mass_kg * GRAVITY_M_S2, np.radians(incline_deg)
    against_n = friction_coefficient * weight_n * np.cos(incline_rad) + resistance_n
    return weight_n * np.sin(incline_rad) + mass_kg * acceleration_m_s2 + direction * against_n
