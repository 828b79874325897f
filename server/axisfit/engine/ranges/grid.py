"""The values that an input is tried at, and boxes of them."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from axisfit.engine.ranges.bounds import Bounds
from axisfit.packs.model import Input

_FEWEST_STEPS = 1000
# A box whose ends are further apart than this factor is split by orders of magnitude.
_WIDE = 4


class Box(NamedTuple):
    """A run of a grid's values, by the numbers of its first and its last."""

    first: int
    last: int

    @property
    def size(self) -> int:
        """The number of values."""
        return self.last - self.first + 1

    def split(self, parts: int) -> list["Box"]:
        """At most so many boxes that make up this one, and at least two unless it is one value."""
        first, end = self.first, self.last + 1
        if self.size > max(parts, _WIDE * min(abs(first), abs(end))):
            start, span = math.asinh(first), math.asinh(end) - math.asinh(first)
            cuts = {round(math.sinh(start + span * part / parts)) for part in range(1, parts)}
        else:
            cuts = {first + self.size * part // parts for part in range(1, parts)}
        inner = sorted(cut for cut in cuts if first < cut < end) or [(first + end) // 2]
        return [Box(a, b - 1) for a, b in pairwise([first, *inner, end]) if a < b]


class Grid:
    """An input's steps within its bounds, and no further from zero than `largest`."""

    def __init__(self, declared: Input, largest: float) -> None:
        lower = [bound for bound in (declared.min, declared.above) if bound is not None]
        self._least = max([-largest, *lower])
        self._most = largest if declared.max is None else min(largest, declared.max)
        span = _decimal(self._most) - _decimal(self._least)
        step = _decimal(declared.step) if declared.step else _usual_step(span)
        origin = _decimal(declared.min or 0) if declared.step or not span else Fraction()
        if self._least == declared.above:
            self._least = math.nextafter(self._least, math.inf)
        self.step = float(step)
        self._scale = math.lcm(origin.denominator, step.denominator)
        self._origin, self._step = int(origin * self._scale), int(step * self._scale)
        first, last = ((_decimal(end) - origin) / step for end in (self._least, self._most))
        self.whole = Box(math.ceil(first), math.floor(last))

    def value(self, number: int) -> float:
        """A value, as a user would write it: 0.3, and not 3 * 0.1."""
        return (self._origin + number * self._step) / self._scale

    def before(self, number: int) -> float:
        """One step less. Before the first value it is out of bounds, however small the step."""
        outside = math.nextafter(self._least, -math.inf)
        return min(self.value(number - 1), outside if number == self.whole.first else math.inf)

    def after(self, number: int) -> float:
        """One step more. After the last value it is out of bounds, however small the step."""
        outside = math.nextafter(self._most, math.inf)
        return max(self.value(number + 1), outside if number == self.whole.last else -math.inf)

    def bounds(self, boxes: Sequence[Box]) -> Bounds:
        """The first and the last value of each box, as columns."""
        low, high = (np.array([[self.value(n)] for n in ends]) for ends in zip(*boxes, strict=True))
        return Bounds(low, high)


def _decimal(number: float) -> Fraction:
    return Fraction(repr(float(number)))


def _usual_step(span: Fraction) -> Fraction:
    step = Fraction(1)
    while 0 < span < _FEWEST_STEPS * step:
        step /= 10
    return step
