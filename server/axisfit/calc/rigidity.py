"""The axial rigidity of a screw drive, in N/µm."""

import numpy as np

from axisfit.calc.registry import Numbers, formula


@formula("N/µm")
def rigidity_fixed_at_one_end(diameter_mm: Numbers, length_mm: Numbers) -> Numbers:
    """A steel screw with its nut at a length from the fixed bearing: RS1 = 165 · d0² / l.

    Symbols: d0, l.

    Source: PLSA catalogue, page 44, formula 17.

    >>> float(rigidity_fixed_at_one_end(20, 1000))
    66.0
    """
    rigidity_n_um: Numbers = 165 * np.square(diameter_mm) / length_mm
    return rigidity_n_um


@formula("N/µm")
def rigidity_fixed_at_both_ends(diameter_mm: Numbers, length_mm: Numbers) -> Numbers:
    """A steel screw midway between two fixed bearings, where it is softest: RS2 = 660 · d0² / l.

    Symbols: d0, l.

    Source: PLSA catalogue, page 44, formula 19, the minimum of formula 18.

    >>> float(rigidity_fixed_at_both_ends(20, 1000))
    264.0
    """
    rigidity_n_um: Numbers = 660 * np.square(diameter_mm) / length_mm
    return rigidity_n_um


@formula("N/µm")
def rigidity_in_series(bearing_n_um: Numbers, screw_n_um: Numbers, nut_n_um: Numbers) -> Numbers:
    """The whole drive: Rbs = 1 / (1 / Rfb + 1 / RS + 1 / Rnu). An infinite term drops out.

    Symbols: Rfb, RS, Rnu.

    Source: PLSA catalogue, page 44, formula 16.

    >>> round(float(rigidity_in_series(600, 200, 300)))
    100
    """
    compliance = np.divide(1, bearing_n_um) + np.divide(1, screw_n_um) + np.divide(1, nut_n_um)
    rigidity_n_um: Numbers = np.divide(1, compliance)
    return rigidity_n_um
