"""Compares numbers as if they had no rounding error: 0.1 + 0.2 equals 0.3."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

RELATIVE = 1e-12


def upper(value: Any) -> Any:
    """The greatest number that counts as equal to this one."""
    return value * (1 + np.copysign(RELATIVE, value))


def lower(value: Any) -> Any:
    """The least number that counts as equal to this one."""
    return value * (1 - np.copysign(RELATIVE, value))


def equal(left: Any, right: Any) -> Any:
    """`==`."""
    return (left >= lower(right)) & (left <= upper(right))


def among(value: Any, members: Sequence[float]) -> Any:
    """`in`."""
    return equal(np.expand_dims(value, -1), np.array(members)).any(-1)


COMPARISONS: dict[np.ufunc, Callable[[Any, Any], Any]] = {
    np.equal: equal,
    np.less: lambda left, right: left < lower(right),
    np.less_equal: lambda left, right: left <= upper(right),
    np.greater: lambda left, right: left > upper(right),
    np.greater_equal: lambda left, right: left >= lower(right),
}


def _cleaned(total: Any, size: Any) -> Any:
    return np.where(abs(total) < RELATIVE * size, 0.0, total)


# A relative tolerance is useless against 0, so these sums give 0 when tiny beside their terms.
CANCELLING: dict[Callable[..., Any], Callable[..., Any]] = {
    np.add: lambda left, right: _cleaned(left + right, abs(left)),
    np.subtract: lambda left, right: _cleaned(left - right, abs(left)),
    np.add.reduce: lambda rows: _cleaned(np.add.reduce(rows), np.add.reduce(abs(rows))),
}


# A sum that is this close to a short decimal, as a share of its terms, is taken to be that decimal.
# It is a hundredth of what a comparison tolerates.
SNAP = 1e-14
_DIGITS = 10


def _decimal(total: Any, left: Any, right: Any) -> Any:
    size = np.maximum(abs(left), abs(right))
    scale = 10 ** np.clip(_DIGITS - 1 - np.floor(np.log10(size)), 0, 22)
    nearest = np.rint(total * scale) / scale
    return _cleaned(np.where(abs(nearest - total) <= SNAP * size, nearest, total), abs(left))


def plus(left: Any, right: Any) -> Any:
    """`+` without rounding error for decimals, so that the order of a long sum does not matter."""
    return _decimal(left + right, left, right)


def minus(left: Any, right: Any) -> Any:
    """`-`, likewise."""
    return _decimal(left - right, left, right)


# Each way to add or subtract, with its counterpart for decimals.
IN_DECIMALS: dict[Callable[..., Any], Callable[..., Any]] = {
    **dict.fromkeys([np.add, CANCELLING[np.add], plus], plus),
    **dict.fromkeys([np.subtract, CANCELLING[np.subtract], minus], minus),
}
