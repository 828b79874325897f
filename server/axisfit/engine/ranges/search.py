"""Branch and bound: splits an input's grid until each box fits throughout or not at all."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol, TypeAlias

from axisfit.engine.evaluate.application import Application
from axisfit.engine.model import Model
from axisfit.engine.ranges.grid import Box, Grid
from axisfit.engine.ranges.preconditions import Preconditions
from axisfit.engine.ranges.rules import Fit, Known, Rules, RulesOfOne
from axisfit.engine.ranges.work import Work
from axisfit.engine.solve.instance import Instance
from axisfit.packs.model import Requirement

_PARTS = 4


class Variant(Protocol):
    """The application with one value of the input, once checked and with requirements applied."""

    @property
    def applied(self) -> Sequence[Requirement]:
        """The requirements that apply."""

    @property
    def instance(self) -> Instance:
        """The rules, evaluated."""


# Takes a value of the input; returns None if the application would then be refused.
Vary: TypeAlias = Callable[[float], Variant | None]


class _Regime(NamedTuple):
    """The values at which the same requirements take effect: those requirements, and the rules."""

    tightening: Sequence[Requirement]
    rules: Rules | RulesOfOne


class _Task(NamedTuple):
    """A box that is not decided yet. `within` is set once it lies in a single regime."""

    box: Box
    within: tuple[_Regime, Known] | None = None


class RangeSearch:
    """Finds the values of the input `name` at which the choices can be completed."""

    def __init__(
        self, model: Model, stated: Application, name: str, grid: Grid, choices: Mapping[int, int],
        vary: Vary,
    ) -> None:  # fmt: skip
        self._grid, self._choices, self._vary, self._work = grid, choices, vary, Work()
        self._preconditions = Preconditions(
            model, {**stated, name: grid.value(0)}, name, self._work
        )
        self._kind_of_rules = RulesOfOne if len(choices) == len(model.pack.options) else Rules
        self._regimes: dict[tuple[bool, ...], _Regime] = {}

    def runs(self) -> Iterator[Box]:
        """The longest runs of values that fit, ascending. Raises TooMuchWorkError."""
        run: Box | None = None
        for box in self._fitting():
            if run and run.last + 1 < box.first:
                yield run
                run = None
            run = Box(run.first, box.last) if run else box
        if run:
            yield run

    def _fitting(self) -> Iterator[Box]:
        stack: list[_Task | Box] = [_Task(self._grid.whole)] if self._grid.whole.size > 0 else []
        while stack:
            if isinstance(top := stack.pop(), Box):
                yield top
            elif top.within:
                stack += reversed([*self._split(top.box, *top.within)])
            else:
                stack += reversed([*self._enter(top.box)])

    def _enter(self, box: Box) -> Iterator[_Task | Box]:
        """Find a box's regime, or else split it."""
        enclosure = self._preconditions.over(self._grid.bounds([box]))
        ((is_refused, _),) = self._preconditions.refusals(enclosure, 1)
        if is_refused:
            return
        key = self._preconditions.regime(enclosure)
        if key is not None and key not in self._regimes and (variant := self._at(box.first)):
            tightening = self._preconditions.tightening(enclosure, variant.applied)
            names = self._preconditions.inputs(enclosure, tightening)
            rules = self._kind_of_rules(variant.instance, self._choices, names, self._work)
            self._regimes[key] = _Regime(tightening, rules)
        if key is not None and (regime := self._regimes.get(key)):
            yield _Task(box, (regime, regime.rules.at_first))
        elif box.size > 1:
            yield from map(_Task, box.split(2))
        elif self._fits(box.first):
            yield box

    def _split(self, box: Box, regime: _Regime, known: Known) -> Iterator[_Task | Box]:
        """The parts of a box that fit, and those that are still undecided."""
        parts = box.split(_PARTS)
        enclosure = self._preconditions.over(self._grid.bounds(parts))
        refusals = self._preconditions.refusals(enclosure, len(parts))
        inputs = self._preconditions.inputs(enclosure, regime.tightening)
        decided = regime.rules.decide(known, inputs, len(parts))
        for part, (is_refused, may_be), (fit, left) in zip(parts, refusals, decided, strict=True):
            if is_refused or fit is Fit.NONE:
                continue
            if fit is Fit.ALL and not may_be:
                yield part
            elif part.size > 1:
                yield _Task(part, (regime, left))
            elif self._fits(part.first):
                yield part

    def _fits(self, number: int) -> bool:
        """Decide one value as a request would, where bounds cannot."""
        variant = self._at(number)
        return variant is not None and variant.instance.fits(self._choices)

    def _at(self, number: int) -> Variant | None:
        variant = self._vary(self._grid.value(number))
        nodes = variant.instance.evaluation.known if variant else ()
        self._work.add(sum(node.frame.size for node in nodes), 10 + len(nodes) // 4)
        return variant
