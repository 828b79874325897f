"""Torque, power and inertia at a screw's drive journal, and at the motor behind it."""

import numpy as np

from axisfit.calc.duty import weighted_mean
from axisfit.calc.registry import ANY, SAME, Numbers, formula

_KG_M2_PER_KG_CM2 = 1e-4


@formula("Nm")
def drive_torque(force_n: Numbers, lead_mm: Numbers, efficiency: Numbers) -> Numbers:
    """The torque in Nm that moves a load, without drag: Mta = |F|·P / (2000·π·η).

    Symbols: F, P, η.

    Source: PLSA catalogue, page 51, formula 9.

    >>> round(float(drive_torque(50_000, 5, 0.8)), 1)
    49.7
    """
    return np.abs(force_n) * lead_mm / (2000 * np.pi * efficiency)


@formula("Nm")
def holding_torque(force_n: Numbers, lead_mm: Numbers, efficiency: Numbers) -> Numbers:
    """The torque in Nm with which a load turns the screw back: Mte = |F|·P·η′ / (2000·π).

    Symbols: F, P, η′.

    Source: PLSA catalogue, page 51, formula 10.

    >>> round(float(holding_torque(50_000, 5, 0.7)), 1)
    27.9
    """
    return np.abs(force_n) * lead_mm * efficiency / (2000 * np.pi)


@formula("kW")
def drive_power(torque_nm: Numbers, speed_rpm: Numbers) -> Numbers:
    """The power in kW: Pa = |M·n| / 9550.

    Symbols: M, n.

    Source: PLSA catalogue, page 51, formula 11.

    >>> float(drive_power(10, 1910))
    2.0
    """
    return np.abs(torque_nm * speed_rpm) / 9550


@formula("Nm", inertia_kg_cm2="kg cm²")
def screw_torque(
    force_n: Numbers,
    speed_mm_s: Numbers,
    acceleration_m_s2: Numbers,
    lead_mm: Numbers,
    efficiency: Numbers,
    back_efficiency: Numbers,
    drag_nm: Numbers,
    inertia_kg_cm2: Numbers,
) -> Numbers:
    """The signed torque in Nm at a screw: M = F·P / (2000·π·η) + sgn(v)·Md + J·0.2·π·a / P.

    Where the load drives the screw or rests on it, η′ takes the place of 1/η. Force, speed and
    acceleration are signed alike. Of the speed v only the sign counts, which is 0 at rest.
    Md is the drag, and J is in kg cm².

    Symbols: F, v, a, P, η, η′, Md, J.

    Source: PLSA catalogue, page 51, formulas 9 and 10; the drag's sign and the inertia are ours.

    >>> screw_torque(50_000, np.array([1, 0, -1]), 0, 5, 0.8, 0.7, 1, 0).round(1).tolist()
    [50.7, 27.9, 26.9]
    """
    direction = np.sign(speed_mm_s)
    losses = np.where(force_n * direction > 0, np.divide(1, efficiency), back_efficiency)
    load_nm = force_n * lead_mm / (2000 * np.pi) * losses
    turning_nm = _inertia_torque(inertia_kg_cm2, acceleration_m_s2, lead_mm)
    torque_nm: Numbers = load_nm + direction * drag_nm + turning_nm
    return torque_nm


@formula("Nm", inertia_kg_cm2="kg cm²")
def motor_torque(
    screw_torque_nm: Numbers,
    speed_mm_s: Numbers,
    acceleration_m_s2: Numbers,
    lead_mm: Numbers,
    gear_ratio: Numbers,
    gear_efficiency: Numbers,
    inertia_kg_cm2: Numbers,
) -> Numbers:
    """The signed torque in Nm that drives a gear of the ratio i: Mi = M / (i·η) + J·i·0.2·π·a / P.

    Where the screw drives the motor or rests on it, η takes the place of 1/η. J is all that turns
    at the motor's speed, in kg cm². The speed v and the acceleration a are the nut's.

    Symbols: M, v, a, P, i, η, J.

    Source: the balance of power in a gear (ours).

    >>> motor_torque(10, np.array([1, 0, -1]), 0, 5, 2, 0.8, 0).tolist()
    [6.25, 4.0, 4.0]
    """
    drives = screw_torque_nm * np.sign(speed_mm_s) > 0
    losses = np.where(drives, np.divide(1, gear_efficiency), gear_efficiency)
    turning_nm = gear_ratio * _inertia_torque(inertia_kg_cm2, acceleration_m_s2, lead_mm)
    torque_nm: Numbers = screw_torque_nm * losses / gear_ratio + turning_nm
    return torque_nm


@formula(SAME, over_rows=True, torque_nm=SAME, duration=ANY)
def rms_torque(torque_nm: Numbers, duration: Numbers) -> Numbers:
    """The steady torque in Nm that heats a motor as much: Mrms = √(Σ(M²·t) / Σ t).

    The durations t are shares or times, in any one unit, and include the rests.

    Symbols: M, t.

    Source: THK General Catalog (2006), pages A-722 to A-746.

    >>> float(rms_torque(np.array([-4, 0]), np.array([1, 3])))
    2.0
    """
    return np.sqrt(weighted_mean(np.square(torque_nm), duration))


@formula("kg cm²", screw_inertia_kg_cm2="kg cm²", drive_inertia_kg_cm2="kg cm²")
def load_inertia(
    mass_kg: Numbers,
    lead_mm: Numbers,
    screw_inertia_kg_cm2: Numbers,
    gear_ratio: Numbers,
    drive_inertia_kg_cm2: Numbers,
) -> Numbers:
    """The inertia in kg cm² that a motor sees: J = (m·(P / (20·π))² + Js) / i² + Jd.

    Js is the inertia of the screw, and Jd that of the drive.

    Symbols: m, P, Js, i, Jd.

    Source: THK General Catalog (2006), pages A-722 to A-746.

    >>> round(float(load_inertia(80, 40, 1.48, 1, 0)), 1)
    33.9
    """
    radius_cm = lead_mm / (20 * np.pi)
    return (mass_kg * radius_cm**2 + screw_inertia_kg_cm2) / gear_ratio**2 + drive_inertia_kg_cm2


def _inertia_torque(
    inertia_kg_cm2: Numbers, acceleration_m_s2: Numbers, lead_mm: Numbers
) -> Numbers:
    """J·α, for the screw's angular acceleration α."""
    return inertia_kg_cm2 * (_KG_M2_PER_KG_CM2 * 2000 * np.pi * acceleration_m_s2 / lead_mm)
