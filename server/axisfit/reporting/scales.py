"""Chooses the range and the tick marks of a chart's axis."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from axisfit import numbers

_MOST_STEPS = 6
_MOST_LABELS = 7
_MOST_DECADES_SUBDIVIDED = 6
_HEADROOM = 0.04


class Scale(NamedTuple):
    """An axis's range. Major ticks get a label and a grid line, minor ticks only a line."""

    low: float
    high: float
    logarithmic: bool
    major: list[float]
    minor: list[float]

    def share(self, figure: float) -> float:
        """How far along the axis a figure is, from 0 to 1."""
        low, high, at = map(math.log if self.logarithmic else float, (self.low, self.high, figure))
        return (at - low) / (high - low)


def label(figure: float) -> str:
    """The short label of a tick mark.

    >>> label(20_000), label(0.25), label(3e9)
    ('20,000', '0.25', '3e+09')
    """
    return numbers.show(figure, 6) if abs(figure) < 1e8 else f"{figure:.6g}"


def across(figures: Sequence[float], logarithmic: bool) -> Scale:
    """A scale from the least of the figures to the greatest."""
    return (_logarithmic if logarithmic else _linear)(min(figures), max(figures))


def around(figures: Sequence[float], logarithmic: bool) -> Scale:
    """A scale with a margin around the figures. A linear one includes zero."""
    if logarithmic:
        room = max(1.3, (max(figures) / min(figures)) ** _HEADROOM)
        return _logarithmic(min(figures) / room, max(figures) * room)
    low, high = min(0, *figures), max(0, *figures)
    room = 2 * _HEADROOM * (high - low)
    return _linear(low - room if low else 0, high + room)


def _round_figures(low: float, high: float, digits: Sequence[int]) -> list[float]:
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    return [x for p in powers for digit in digits if low <= (x := float(f"{digit}e{p}")) <= high]


def _linear(low: float, high: float) -> Scale:
    if math.isclose(low, high, abs_tol=1e-100):
        high = low + max(1, abs(low))
    step = _round_figures((high - low) / _MOST_STEPS, high - low, (1, 2, 5))[0]
    marks = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return Scale(low, high, False, [mark * step for mark in marks], [])


def _logarithmic(low: float, high: float) -> Scale:
    if high < 5 * low:
        narrow = _linear(low, high)
        return narrow._replace(logarithmic=True)
    major = _round_figures(low, high, (1, 2, 5))
    if len(major) > _MOST_LABELS:
        decades = _round_figures(low, high, (1,))
        major = decades[:: math.ceil(len(decades) / _MOST_LABELS)]
    is_subdivided = high / low < 10**_MOST_DECADES_SUBDIVIDED
    minor = _round_figures(low, high, range(1, 10)) if is_subdivided else []
    return Scale(low, high, True, major, [mark for mark in minor if mark not in major])
