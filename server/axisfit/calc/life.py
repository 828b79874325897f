"""The nominal life of rolling contacts, which 90 % of like parts reach."""

import numpy as np

from axisfit.calc.registry import SAME, Numbers, formula


@formula("rev", rating_n=SAME, load_n=SAME)
def life_revolutions(rating_n: Numbers, load_n: Numbers, exponent: Numbers) -> Numbers:
    """The life in revolutions: L = (C / Fm)^p · 10⁶. It is infinite without a load.

    The exponent p is 3 for point contact and 10/3 for line contact.

    Symbols: C, Fm, p.

    Source: PLSA catalogue, pages 51 and 57, formulas 4 and 24, where p is 3.

    >>> float(life_revolutions(20_000, 10_000, 3))
    8000000.0
    """
    return np.divide(rating_n, load_n) ** exponent * 1e6


@formula("h", revolutions="rev")
def running_hours(revolutions: Numbers, speed_rpm: Numbers) -> Numbers:
    """The hours that a number of revolutions take at a mean speed: Lh = L / (60·nm).

    Symbols: L, nm.

    Source: PLSA catalogue, page 51, formula 7.

    >>> float(running_hours(437_760_000, 304))
    24000.0
    """
    return np.divide(revolutions, 60 * speed_rpm)


@formula("")
def life_adjustment(reliability_pct: Numbers) -> Numbers:
    """The share of the nominal life that R % of like parts reach: a1 = (ln R / ln 90 %)^(2/3).

    Symbols: R.

    Source: the Weibull curve through HIWIN BS-08-2-EN-1704-K (2017), page 25, table 3.17, which
    runs from 90 to 99 %. At 95 % that table prints 0.63.

    >>> life_adjustment(np.array([90, 95, 99])).round(2).tolist()
    [1.0, 0.62, 0.21]
    """
    hazard_ratio: Numbers = np.log(np.divide(reliability_pct, 100)) / np.log(0.9)
    return np.float_power(hazard_ratio, 2 / 3)
