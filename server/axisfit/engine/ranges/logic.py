"""Bounds on comparisons, on flags and on choices between values."""

from collections.abc import Callable
from typing import Any

import numpy as np

from axisfit.engine.ranges.arithmetic import with_either_zero
from axisfit.engine.ranges.bounds import NOWHERE, Bounds, UnsupportedError, anywhere


def below(function: np.ufunc, left: Bounds, right: Bounds) -> Bounds:
    """`<` or `<=`."""
    return _flags(function(left.high, right.low), function(left.low, right.high), left, right)


def above(function: np.ufunc, left: Bounds, right: Bounds) -> Bounds:
    """`>` or `>=`."""
    return _flags(function(left.low, right.high), function(left.high, right.low), left, right)


def equal(left: Bounds, right: Bounds) -> Bounds:
    """`==`, without a tolerance."""
    surely = (left.low == right.high) & (left.high == right.low)
    if left.low.dtype.kind == "U":
        return _flags(surely, surely, left, right)
    return _flags(surely, (left.low <= right.high) & (right.low <= left.high), left, right)


def unequal(left: Bounds, right: Bounds) -> Bounds:
    """`!=`, without a tolerance."""
    return negation(equal(left, right))


def among(text: Bounds, members: Bounds) -> Bounds:
    """`np.isin`, for texts."""
    if text.low.dtype.kind != "U" or members.low is not members.high:
        raise UnsupportedError
    found = np.isin(text.low, members.low)
    return _flags(found, found, text)


def is_nan(value: Bounds) -> Bounds:
    """`np.isnan`."""
    found = np.isnan(value.low)
    return _flags(found, found, value)


def is_finite(value: Bounds) -> Bounds:
    """`np.isfinite`."""
    surely = np.isfinite(value.low) & np.isfinite(value.high)
    return _flags(surely, (value.low < np.inf) & (value.high > -np.inf), value)


def negation(flags: Bounds) -> Bounds:
    """`not`."""
    _expect_flags(flags)
    return Bounds(~flags.high, ~flags.low)


def joined(function: Callable[..., Any], *flags: Bounds) -> Bounds:
    """A function of flags, such as `and` or `or`, that setting a flag never turns false."""
    _expect_flags(*flags)
    return Bounds(function(*[f.low for f in flags]), function(*[f.high for f in flags]))


def where(flags: Bounds, then: Bounds, otherwise: Bounds) -> Bounds:
    """`np.where`. Where the flags may be either, the bounds hold both values."""
    _expect_flags(flags)
    # The two results are the same where the flags are decided.
    one, other = _picked(flags.low, then, otherwise), _picked(flags.high, then, otherwise)
    if flags.low is flags.high or not np.count_nonzero(flags.low != flags.high):
        return one
    if one.low.dtype == np.bool_:
        return Bounds(one.low & other.low, one.high | other.high)
    if one.low.dtype.kind != "f":
        return Bounds(one.low, one.high, anywhere(one.unknown, other.unknown, one.low != other.low))
    unknown = anywhere(one.unknown, other.unknown, np.isnan(one.low) != np.isnan(other.low))
    both = Bounds(np.minimum(one.low, other.low), np.maximum(one.high, other.high), unknown)
    return with_either_zero(both, one, other)


def _picked(flags: Any, then: Bounds, otherwise: Bounds) -> Bounds:
    low, high = np.where(flags, then.low, otherwise.low), np.where(flags, then.high, otherwise.high)
    if then.unknown is NOWHERE and otherwise.unknown is NOWHERE:
        return Bounds(low, high)
    return Bounds(low, high, anywhere(np.where(flags, then.unknown, otherwise.unknown)))


def _flags(surely: Any, possibly: Any, *operands: Bounds) -> Bounds:
    for operand in operands:
        if operand.unknown is not NOWHERE:
            surely, possibly = surely & ~operand.unknown, possibly | operand.unknown
    return Bounds(surely, possibly)


def _expect_flags(*operands: Bounds) -> None:
    for operand in operands:
        if operand.low.dtype != np.bool_:
            raise UnsupportedError
