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
