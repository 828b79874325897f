"""Writes the ranges of a Configure call."""

from typing import TYPE_CHECKING

from axisfit.domain.problem import Choices, Problem
from axisfit.domain.ranges import ranges
from axisfit.service import fill
from axisfit.v1 import configurator_pb2 as api

if TYPE_CHECKING:
    from google.protobuf.internal.containers import RepeatedCompositeFieldContainer as Repeated


def fill_ranges(problem: Problem, choices: Choices, into: "Repeated[api.Range]") -> None:
    """Add the range of each product input to a repeated field."""
    for name, step, intervals in ranges(problem, choices):
        add = into.add(input=name, step=step).intervals.add
        for low, high, below, above in intervals:
            interval = add(min=low, max=high)
            fill.reasons(below, interval.below)
            fill.reasons(above, interval.above)
