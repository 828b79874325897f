"""The values of each product input at which something fits, and why the next ones do not."""

from collections.abc import Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from axisfit import engine
from axisfit.domain.inputs import MAX_MAGNITUDE
from axisfit.domain.problem import Choices, Problem
from axisfit.engine import Reason
from axisfit.errors import Fault, RequestError
from axisfit.packs.model import Input

MAX_INTERVALS = 1000


class Interval(NamedTuple):
    """A run of values that fit, ends included. An end is None if nothing bounds it."""

    min: float | None
    max: float | None
    below: Sequence[Reason] = ()  # why one step less than `min` does not fit
    above: Sequence[Reason] = ()  # why one step more than `max` does not fit


class Range(NamedTuple):
    """All the values of an input that fit, among those on a grid of this `step`."""

    input: str
    step: float
    intervals: Sequence[Interval]


def ranges(problem: Problem, choices: Choices) -> list[Range]:
    """The range of each product input. Raises RequestError if one is too hard to find exactly."""
    pack = problem.pack
    return [_range(problem, choices, pack.inputs[name]) for name in pack.product_inputs]


def _range(problem: Problem, choices: Choices, declared: Input) -> Range:
    name, grid = declared.name, engine.Grid(declared, MAX_MAGNITUDE)
    why_not = partial(_why_not, problem, choices, declared)
    has_min = declared.min is not None or declared.above is not None
    intervals = []
    for first, last in _runs(problem, choices, name, grid):
        starts = has_min or first > grid.whole.first
        ends = declared.max is not None or last < grid.whole.last
        low, below = (grid.value(first), why_not(grid.before(first))) if starts else (None, ())
        high, above = (grid.value(last), why_not(grid.after(last))) if ends else (None, ())
        intervals.append(Interval(low, high, below, above))
    return Range(name, grid.step, intervals)


def _runs(
    problem: Problem, choices: Choices, name: str, grid: engine.Grid
) -> Sequence[tuple[int, int]]:
    model = problem.family.model
    chosen = model.vocabulary.encode(choices)
    if len(chosen) < len(choices):
        return []
    vary = partial(problem.with_input, name)
    search = engine.RangeSearch(model, problem.statement.application, name, grid, chosen, vary)
    try:
        runs = list(islice(search.runs(), MAX_INTERVALS + 1))
    except engine.TooMuchWorkError:
        raise _refusal(name, "take too much work to find exactly") from None
    if len(runs) > MAX_INTERVALS:
        raise _refusal(name, f"form more than {MAX_INTERVALS:,} intervals")
    return runs


def _refusal(name: str, why: str) -> RequestError:
    hint = "ask without with_ranges, or give the input a larger step or closer bounds in its pack"
    return RequestError(Fault("with_ranges", f"the values of {name} that fit {why}; {hint}"))


def _why_not(problem: Problem, choices: Choices, declared: Input, value: float) -> list[Reason]:
    """The reasons of the first conflict at a value that does not fit, or else why it is refused."""
    try:
        variant = problem.with_inputs({declared.name: value})
    except RequestError as error:
        where, message = error.faults[0]
        field = problem.pack.inputs.get(where.removeprefix("application."), declared)
        text = f"{field.title}: {message.removesuffix('.')}."
        return [Reason(f"application.{declared.name}", text, problem.pack.source)]
    # The rules that read the input go first. The others say why no other product would do.
    reading = {rule.id for rule in problem.pack.rules if declared.name in rule.inputs}
    reasons = variant.explain(choices).of_all[0].reasons
    return sorted(reasons, key=lambda reason: reason.rule not in reading)
