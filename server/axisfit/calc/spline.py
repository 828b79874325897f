"""The load and the life of a ball spline's nut. The pages are those of THK's catalogue."""

import numpy as np

from axisfit.calc.constants import GRAVITY_M_S2
from axisfit.calc.registry import SAME, Numbers, formula

_RATED_TRAVEL_KM = 50


@formula("N")
def weight_across(mass_kg: Numbers, incline_deg: Numbers) -> Numbers:
    """The part in N of a weight that acts across a shaft: W = m·g·cos θ. g is 9.81 m/s².

    Symbols: m, θ.

    Source: example 1 of the life calculation, there for a level shaft.

    >>> weight_across(100, np.array([0, 90])).tolist()
    [981.0, 0.0]
    """
    # The sine of the complement is exactly 0 on a vertical shaft, which the cosine is not.
    return mass_kg * GRAVITY_M_S2 * np.sin(np.radians(90 - incline_deg))


@formula("Nm")
def thrust_moment(
    mass_kg: Numbers, acceleration_m_s2: Numbers, incline_deg: Numbers, lever_mm: Numbers
) -> Numbers:
    """The moment in Nm of a mass beside the line of thrust: M = |m·(g·sin θ + a)·l| / 1000.

    The acceleration is positive uphill, and g is 9.81 m/s².

    Symbols: m, a, θ, l.

    Source: example 2 of the life calculation, equations a to c, there for a vertical shaft.

    >>> round(float(thrust_moment(20, -0.81, 90, 700)))
    126
    """
    along_m_s2 = GRAVITY_M_S2 * np.sin(np.radians(incline_deg)) + acceleration_m_s2
    return np.abs(mass_kg * along_m_s2 * lever_mm) / 1000


@formula("N")
def centrifugal_force(mass_kg: Numbers, offset_mm: Numbers, speed_rpm: Numbers) -> Numbers:
    """The force in N of a mass that turns beside the axis: F = m·|r| / 1000·(π·n / 30)².

    Symbols: m, r, n.

    Source: motion in a circle.

    >>> round(float(centrifugal_force(10, -100, 300)))
    987
    """
    return mass_kg * np.abs(offset_mm) / 1000 * np.square(np.pi * speed_rpm / 30)


@formula("N")
def radial_load_of_torque(
    torque_nm: Numbers, rows: Numbers, ball_centre_diameter_mm: Numbers, angle_deg: Numbers
) -> Numbers:
    """The radial load in N that a torque amounts to: P = 4·T·10³ / (i · dp · cos α).

    Symbols: T, i, dp, α.

    Source: page A3-22, equation 9.

    >>> round(float(radial_load_of_torque(12.25, 3, 40, 45)), 1)
    577.5
    """
    lever_mm = rows * ball_centre_diameter_mm * np.cos(np.radians(angle_deg))
    return 4e3 * torque_nm / lever_mm


@formula(SAME, start=SAME, end=SAME)
def ramp_mean(start: Numbers, end: Numbers) -> Numbers:
    """The steady load for one that only rises or only falls: Pm = (P1 + P2 + max(P1; P2)) / 3.

    That is (Pmin + 2·Pmax) / 3. Both loads are magnitudes, in any one unit.

    Symbols: P1, P2.

    Source: page A3-26, equation 13.

    >>> round(float(ramp_mean(1551.7, 898.3)), 1)
    1333.9
    """
    return (start + end + np.maximum(start, end)) / 3


@formula("km", rating=SAME, load=SAME)
def travel_life(rating: Numbers, load: Numbers) -> Numbers:
    """The nominal life in km: L = (C / P)³ · 50. It is infinite without a load.

    Rating and load are both forces or both torques, with their factors already applied.

    Symbols: C, P.

    Source: page A3-21, equations 7 and 8.

    >>> float(travel_life(20_000, 10_000))
    400.0
    """
    life_km: Numbers = np.divide(rating, load) ** 3 * _RATED_TRAVEL_KM
    return life_km


@formula("h", cycles_per_min="1/min")
def stroking_hours(travel_km: Numbers, stroke_mm: Numbers, cycles_per_min: Numbers) -> Numbers:
    """The hours that a travel takes, out and back in each cycle: Lh = L·10⁶ / (2 · ls · n · 60).

    Symbols: L, ls, n.

    Source: page A3-22, equation 11.

    >>> float(stroking_hours(1200, 500, 20))
    1000.0
    """
    return np.divide(travel_km * 1e6, 2 * stroke_mm * cycles_per_min * 60)
