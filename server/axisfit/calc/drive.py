"""Torque and power at a screw's drive journal, at a steady speed."""

import numpy as np

from axisfit.calc.registry import Numbers, formula


@formula("Nm")
def drive_torque(force_n: Numbers, lead_mm: Numbers, efficiency: Numbers) -> Numbers:
    """The torque in Nm that moves a load, without drag: Mta = |F|·P / (2000·π·η).

    Source: PLSA catalogue, page 51, formula 9.

    >>> round(float(drive_torque(50_000, 5, 0.8)), 1)
    49.7
    """
    return np.abs(force_n) * lead_mm / (2000 * np.pi * efficiency)


@formula("Nm")
def holding_torque(force_n: Numbers, lead_mm: Numbers, efficiency: Numbers) -> Numbers:
    """The torque in Nm with which a load turns the screw back: Mte = |F|·P·η′ / (2000·π).

    Source: PLSA catalogue, page 51, formula 10.

    >>> round(float(holding_torque(50_000, 5, 0.7)), 1)
    27.9
    """
    return np.abs(force_n) * lead_mm * efficiency / (2000 * np.pi)


@formula("kW")
def drive_power(torque_nm: Numbers, speed_rpm: Numbers) -> Numbers:
    """The power in kW: Pa = |M·n| / 9550.

    Source: PLSA catalogue, page 51, formula 11.

    >>> float(drive_power(10, 1910))
    2.0
    """
    return np.abs(torque_nm * speed_rpm) / 9550
