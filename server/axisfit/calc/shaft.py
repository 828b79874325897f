"""Whirling and buckling of a steel screw. Neither figure holds a safety factor."""

import numpy as np

from axisfit.calc.registry import Numbers, formula


@formula("rpm")
def critical_speed(factor: Numbers, root_diameter_mm: Numbers, span_mm: Numbers) -> Numbers:
    """The first bending resonance in rpm: ncr = f · d2 / l² · 10⁷.

    The factor f stands for how the ends are held.

    Symbols: f, d2, l.

    Source: PLSA catalogue, page 54, formula 12, in the form of Rexroth R310RU 3301 (2006).

    >>> round(float(critical_speed(18.9, 29.5, 1200)))
    3872
    """
    return factor * root_diameter_mm / np.square(span_mm) * 1e7


@formula("N")
def buckling_load(factor: Numbers, root_diameter_mm: Numbers, span_mm: Numbers) -> Numbers:
    """Euler's buckling load in N: Fc = f · d2⁴ / l² · 10⁴.

    The factor f stands for how the ends are held.

    Symbols: f, d2, l.

    Source: PLSA catalogue, page 55, formula 14.

    >>> round(float(buckling_load(20.4, 29.5, 1200)), -2)
    107300.0
    """
    return factor * np.square(np.square(root_diameter_mm)) / np.square(span_mm) * 1e4
