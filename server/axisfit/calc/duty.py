"""The speeds and loads of a duty cycle."""

import numpy as np

from axisfit.calc.registry import ANY, SAME, Numbers, formula


@formula("rpm")
def screw_speed(speed_mm_s: Numbers, lead_mm: Numbers) -> Numbers:
    """The speed in rpm at which a screw moves its nut at a linear speed: n = 60·v / P.

    Symbols: v, P.

    Source: the definition of the lead.

    >>> float(screw_speed(250, 5))
    3000.0
    """
    return np.divide(60 * speed_mm_s, lead_mm)


@formula("N")
def lift_off_force(preload_n: Numbers) -> Numbers:
    """The load in N beyond which one flank of a nut has lost its preload: Flim = 2.8·Fpr.

    Symbols: Fpr.

    Source: PLSA catalogue, page 50.

    >>> float(lift_off_force(1000))
    2800.0
    """
    return 2.8 * preload_n


@formula("N")
def effective_load(force_n: Numbers, preload_n: Numbers) -> Numbers:
    """The load in N on a nut with the preload force Fpr, which may be 0:
    Feff = (|F| / (2.8·Fpr) + 1)^1.5 · Fpr up to |F| = 2.8·Fpr, and |F| above it.

    Symbols: F, Fpr.

    Source: PLSA catalogue, page 50.

    >>> effective_load(np.array([0, -5000]), 1500).tolist()
    [1500.0, 5000.0]
    """
    size_n, lift_off_n = np.abs(force_n), lift_off_force(preload_n)
    # Any divisor will do without a preload, since the product below is then 0.
    divisor_n = np.where(np.greater(preload_n, 0), lift_off_n, 1.0)
    preloaded_n = (size_n / divisor_n + 1) ** 1.5 * preload_n
    return np.where(size_n > lift_off_n, size_n, preloaded_n)


@formula("mm", over_rows=True)
def excursion(distance_mm: Numbers) -> Numbers:
    """The length in mm between the two farthest places that some moves reach: l = max x − min x.

    The places x start at 0, and each move adds its distance s.

    Symbols: s.

    Source: the definition of a stroke.

    >>> float(excursion(np.array([150, 300, -600, 150])))
    600.0
    """
    places_mm = np.cumsum(distance_mm, axis=0)
    length_mm: Numbers = places_mm.max(axis=0, initial=0) - places_mm.min(axis=0, initial=0)
    return length_mm


@formula(SAME, over_rows=True, speed_rpm=SAME, duration=ANY)
def mean_speed(speed_rpm: Numbers, duration: Numbers) -> Numbers:
    """The mean speed in rpm: nm = Σ(|n|·q) / Σ q.

    The durations q are shares or times, in any one unit, and not all 0.

    Symbols: n, q.

    Source: PLSA catalogue, page 50, formula 1.

    >>> float(mean_speed(np.array([100, -300]), np.array([75, 25])))
    150.0
    """
    return weighted_mean(np.abs(speed_rpm), duration)


@formula(SAME, over_rows=True, force_n=SAME, speed_rpm=ANY, duration=ANY)
def mean_load(
    force_n: Numbers, speed_rpm: Numbers, duration: Numbers, exponent: Numbers
) -> Numbers:
    """The steady load in N that gives the same life: Fm = (Σ(|F|^p·|n|·q) / Σ(|n|·q))^(1/p).

    The durations q are shares or times, in any one unit, and p is the life exponent. A row at
    rest counts for nothing, and at least one row must move.

    Symbols: F, n, q, p.

    Source: PLSA catalogue, page 50, formulas 2 and 3, where p is 3.

    >>> round(float(mean_load(np.array([2000, 0]), np.array([10, 70]), np.array([50, 50]), 3)))
    1000
    """
    revolutions = np.abs(speed_rpm) * duration
    mean_power = weighted_mean(np.float_power(np.abs(force_n), exponent), revolutions)
    return np.float_power(mean_power, np.divide(1, exponent))


def weighted_mean(values: Numbers, weights: Numbers) -> Numbers:
    """The mean over the rows of a list."""
    products = np.multiply(values, weights)
    # The values or the weights may be a single figure that applies to all rows.
    all_weights = weights * np.ones(products.shape)
    mean: Numbers = np.add.reduce(products) / np.add.reduce(all_weights)
    return mean
