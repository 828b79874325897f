"""Interval arithmetic on floating-point numbers.

The bounds are on what numpy computes, not on the true result. Rounding keeps the order of numbers,
so an operation that IEEE 754 rounds correctly needs no margin. Library functions, such as a power,
and sums, whose order of terms numpy chooses, do get one.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import Any

import numpy as np

from axisfit.engine.ranges.bounds import NOWHERE, Bounds, anywhere
from axisfit.expr import tolerance

# Twice the 4 units in the last place by which numpy's least exact functions may be off, and twice
# again to spare. It is far below the tolerance of comparisons, which thus stay decidable.
_LIBRARY_ERROR = 16 * np.finfo(np.float64).eps


def rising(function: Callable[..., Any], value: Bounds, *args: Any) -> Bounds:
    """A function that never falls. It may be NaN below some argument, as a root is."""
    low, high = function(value.low, *args), function(value.high, *args)
    return Bounds(low, high, anywhere(value.unknown, np.isnan(low) != np.isnan(high)))


def rising_inexactly(function: np.ufunc, value: Bounds) -> Bounds:
    """As `rising`, for a library function."""
    return _with_margin(rising(function, value))


def negative(value: Bounds) -> Bounds:
    """`-value`."""
    return Bounds(-value.high, -value.low, value.unknown)


def absolute(value: Bounds) -> Bounds:
    """`abs`."""
    least = np.maximum(np.maximum(value.low, -value.high), 0.0)
    return Bounds(abs(least), np.maximum(abs(value.low), abs(value.high)), value.unknown)


def square(value: Bounds) -> Bounds:
    """`np.square`."""
    size = absolute(value)
    return Bounds(np.square(size.low), np.square(size.high), value.unknown)


def add(left: Bounds, right: Bounds) -> Bounds:
    """`+`."""
    return _checked(left.low + right.low, left.high + right.high, left.unknown, right.unknown)


def subtract(left: Bounds, right: Bounds) -> Bounds:
    """`-`."""
    return _checked(left.low - right.high, left.high - right.low, left.unknown, right.unknown)


def in_decimals(
    operation: Callable[[Bounds, Bounds], Bounds], left: Bounds, right: Bounds
) -> Bounds:
    """`add` or `subtract`, where the result may be moved to a decimal nearby, or to 0."""
    result = operation(left, right)
    ends = (abs(end) for side in (left, right) for end in (side.low, side.high))
    size = reduce(np.maximum, (np.where(np.isfinite(end), end, 0) for end in ends))
    # An end at 0 needs slack too, for the other sign of zero.
    slack, near = 2 * tolerance.SNAP * size + np.finfo(float).tiny, 2 * tolerance.RELATIVE * size
    low = np.where((result.low > 0) & (result.low < near), 0, result.low)
    high = np.where((result.high < 0) & (result.high > -near), 0, result.high)
    return result._replace(low=low - slack, high=high + slack)


def multiply(left: Bounds, right: Bounds) -> Bounds:
    """`*`."""
    return _at_corners(np.multiply, left, right, *_hidden_by_nan(left, right))


def divide(left: Bounds, right: Bounds) -> Bounds:
    """`/`."""
    return _at_corners(np.divide, left, right, _changes_sign(right), *_hidden_by_nan(left))


def power(function: np.ufunc, base: Bounds, exponent: Bounds) -> Bounds:
    """`**`. On each side of zero, it is monotonic in the base and in the exponent."""
    doubts = [_changes_sign(base)]
    if np.count_nonzero(is_negative := np.signbit(base.low)):
        is_fixed, is_whole = exponent.low == exponent.high, exponent.low == np.floor(exponent.low)
        # To a fractional power, a negative base gives NaN, but -inf and -0 may give a number.
        is_alike = is_fixed & (is_whole | (base.low > -np.inf) & (base.high < 0))
        doubts.append(is_negative & ~is_alike & ~np.isnan(base.low) & ~np.isnan(exponent.low))
    # NaN to the power of 0 is 1, and so is 1 to the power of NaN.
    for one, other, neutral in (base, exponent, 0), (exponent, base, 1):
        if np.count_nonzero(holds := (other.low <= neutral) & (neutral <= other.high)):
            doubts.append(holds & np.isnan(one.low))
    return _with_margin(_at_corners(function, base, exponent, *doubts))


def modulo(value: Bounds, divisor: Bounds) -> Bounds:
    """`np.mod`. It rises with the value until it wraps, and lies between 0 and the divisor."""
    first, last = np.mod(value.low, divisor.low), np.mod(value.high, divisor.low)
    is_fixed = divisor.low == divisor.high
    is_short = value.high - value.low < 0.99 * abs(divisor.low)
    rises = is_fixed & ((value.low == value.high) | is_short & (first <= last))
    rises |= (value.low >= 0) & (value.high < divisor.low)
    rises |= np.isnan(value.low) | np.isnan(divisor.low)
    low = np.where(rises, first, np.where(divisor.low > 0, 0.0, divisor.low))
    high = np.where(rises, last, np.where(divisor.low > 0, divisor.high, -0.0))
    has_result = np.isfinite(value.high - value.low) & ((divisor.low > 0) | (divisor.high < 0))
    return Bounds(low, high, anywhere(value.unknown, divisor.unknown, ~rises & ~has_result))


def hypot(left: Bounds, right: Bounds) -> Bounds:
    """`np.hypot`."""
    one, other = absolute(left), absolute(right)
    low, high = np.hypot(one.low, other.low), np.hypot(one.high, other.high)
    return _with_margin(_checked(low, high, left.unknown, right.unknown))


def copysign(size: Bounds, sign: Bounds) -> Bounds:
    """`np.copysign`. The sign of NaN is not known."""
    return _at_corners(np.copysign, absolute(size), sign, np.isnan(sign.low))


def extreme(function: np.ufunc, left: Bounds, right: Bounds) -> Bounds:
    """`np.minimum` or `np.maximum`."""
    low, high = function(left.low, right.low), function(left.high, right.high)
    return with_either_zero(Bounds(low, high, anywhere(left.unknown, right.unknown)), left, right)


def wave(function: np.ufunc, crest: float, angle: Bounds) -> Bounds:
    """The sine or the cosine, which is 1 at the angle `crest`."""
    low, high, unknown = _with_margin(_hull([function(end) for end in angle.ends], angle.unknown))
    low = np.where(_passes(angle, crest + np.pi, 2 * np.pi), -1.0, np.maximum(low, -1.0))
    high = np.where(_passes(angle, crest, 2 * np.pi), 1.0, np.minimum(high, 1.0))
    return Bounds(low, high, anywhere(unknown, np.isinf(angle.low), np.isinf(angle.high)))


def tangent(angle: Bounds) -> Bounds:
    """`np.tan`."""
    low, high, unknown = rising_inexactly(np.tan, angle)
    return Bounds(low, high, anywhere(unknown, _passes(angle, np.pi / 2, np.pi)))


def total(function: Callable[..., Any], rows: Bounds) -> Bounds:
    """The sum, or the running sums, along the first axis."""
    sizes = np.nan_to_num(np.maximum(abs(rows.low), abs(rows.high)), posinf=0)
    # The order of the terms changes the rounding. The margin for that is doubled, because a mean
    # divides by the sum of its weights, which gets no margin if it does not vary.
    margin = function(sizes, axis=0) * (2 * len(sizes) * np.finfo(np.float64).eps)
    low, high = function(rows.low, axis=0) - margin, function(rows.high, axis=0) + margin
    return _checked(low, high, _in_any_row(rows), np.isinf(margin))


def extreme_of_rows(function: np.ufunc, rows: Bounds, **start: Any) -> Bounds:
    """The least or the greatest along the first axis."""
    low, high = (function.reduce(end, axis=0, **start) for end in rows[:2])
    # Which of two zeros wins is up to numpy.
    low, high = np.where(low == 0, -0.0, low), np.where(high == 0, 0.0, high)
    return Bounds(low, high, _in_any_row(rows))


def with_either_zero(result: Bounds, *sources: Bounds) -> Bounds:
    """Widen an end at zero to each zero that the sources hold, as numpy picks either in a tie."""
    low, high, unknown = result
    if np.count_nonzero(is_zero := low == 0):
        held = anywhere(*(np.signbit(each.low) & (each.high >= 0) for each in sources))
        low = np.where(is_zero & held, -0.0, low)
    if np.count_nonzero(is_zero := high == 0):
        held = anywhere(*(~np.signbit(each.high) & (each.low <= 0) for each in sources))
        high = np.where(is_zero & held, 0.0, high)
    return Bounds(low, high, unknown)


def _at_corners(function: np.ufunc, left: Bounds, right: Bounds, *doubts: Any) -> Bounds:
    """A function that is monotonic in each argument, except where there are `doubts`."""
    corners = [function(one, other) for one in left.ends for other in right.ends]
    return _hull(corners, left.unknown, right.unknown, *doubts)


def _hull(values: Sequence[Any], *doubts: Any) -> Bounds:
    # Where only some of the values are NaN, so is only one of these ends.
    low, high = reduce(np.minimum, values), reduce(np.fmax, values)
    if np.count_nonzero((low == 0) | (high == 0)):
        signs = [np.signbit(value) for value in values]
        low = np.where(reduce(np.logical_or, signs), -abs(low), low)
        high = np.where(reduce(np.logical_and, signs), high, abs(high))
    return _checked(low, high, *doubts)


def _checked(low: Any, high: Any, *doubts: Any) -> Bounds:
    """Bounds that are unknown where some values, but not all, may be NaN."""
    if np.count_nonzero(is_open := np.isinf(low)):
        # Between such ends may lie inf - inf, 0 * inf or 0 / 0.
        doubts = (*doubts, is_open & (low == -high))
    return Bounds(low, high, anywhere(np.isnan(low) != np.isnan(high), *doubts))


def _with_margin(value: Bounds) -> Bounds:
    low = value.low * (1 - np.copysign(_LIBRARY_ERROR, value.low))
    return Bounds(low, value.high * (1 + np.copysign(_LIBRARY_ERROR, value.high)), value.unknown)


def _hidden_by_nan(*values: Bounds) -> Iterator[Any]:
    """Flags for where a value runs from -inf to inf, so that all corners may be NaN."""
    for value in values:
        if value.low is not value.high and np.count_nonzero(is_open := value.low == -np.inf):
            yield is_open & (value.high == np.inf)


def _changes_sign(value: Bounds) -> Any:
    if value.low is value.high:
        return NOWHERE
    return (np.signbit(value.low) != np.signbit(value.high)) & ~np.isnan(value.low)


def _passes(angle: Bounds, mark: float, period: float) -> Any:
    """Flags for where an angle may pass `mark`, plus any number of periods, between its ends."""
    first, last = (angle.low - mark) / period, (angle.high - mark) / period
    margin = _LIBRARY_ERROR * (1 + np.maximum(abs(first), abs(last)))
    return (angle.low < angle.high) & (np.ceil(first - margin) <= np.floor(last + margin))


def _in_any_row(rows: Bounds) -> Any:
    return anywhere(np.broadcast_to(rows.unknown, rows.low.shape).any(0))
