"""Bounds on the values that an array can have while an input varies."""

from collections.abc import Callable
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

import numpy as np

NOWHERE = np.False_


class UnsupportedError(Exception):
    """An operation that has no rule for bounds."""


class Bounds(NamedTuple):
    """For each cell, the least and the greatest value that numpy can compute for it.

    Numbers are ordered with -0 below +0, as a division tells them apart. Both ends are NaN where
    the value is always NaN. Flags are ordered with false below true, so `low` means "surely" and
    `high` means "possibly". Texts and row numbers have no order, and their ends are the same.

    Where `unknown` is set, the ends mean nothing: the cell may have any value, NaN included.
    Flags never need it.
    """

    low: Any
    high: Any
    unknown: Any = NOWHERE

    @property
    def ends(self) -> tuple[Any, ...]:
        """The two ends, or only one if they are the same array."""
        return (self.low,) if self.low is self.high else (self.low, self.high)

    def each(self, move: Callable[[Any], Any]) -> "Bounds":
        """The bounds after a function that only moves or repeats cells."""
        if self.unknown is NOWHERE:
            return Bounds(move(self.low), move(self.high))
        unknown = np.broadcast_to(self.unknown, self.low.shape)
        return Bounds(move(self.low), move(self.high), move(unknown))


def exactly(value: Any) -> Bounds:
    """The bounds of a value that does not vary. Bounds are returned as they are."""
    if isinstance(value, Bounds):
        return value
    array = np.asarray(value)
    return Bounds(array, array)


def per_box(flag: Bounds, boxes: int) -> list[tuple[bool, bool]]:
    """For each box, whether a flag that reads no option is surely set, and whether possibly."""
    surely, possibly = (np.broadcast_to(end, (boxes, 1)).ravel().tolist() for end in flag[:2])
    return list(zip(surely, possibly, strict=True))


def anything(shape: tuple[int, ...], dtype: np.dtype[Any]) -> Bounds:
    """Bounds that say nothing."""
    blank = np.zeros(shape, dtype)
    if dtype == np.bool_:
        return Bounds(blank, ~blank)
    return Bounds(blank, blank, np.ones(shape, np.bool_))


def anywhere(*flags: Any) -> Any:
    """The union of flags, or NOWHERE if none is set, so that later steps can skip them."""
    telling = [each for each in flags if each is not NOWHERE and np.count_nonzero(each)]
    return reduce(or_, telling) if telling else NOWHERE
