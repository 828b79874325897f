"""Decides from bounds whether something fits throughout a box, or nothing anywhere in it."""

from collections.abc import Collection, Iterator, Mapping
from enum import Enum
from typing import Any, NamedTuple

import numpy as np

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import RowSet
from axisfit.engine.compile.masks import mask
from axisfit.engine.evaluate.evaluation import Evaluation
from axisfit.engine.evaluate.rules import trace_rule
from axisfit.engine.evaluate.single import SingleEvaluator
from axisfit.engine.ranges.bounds import Bounds, per_box
from axisfit.engine.ranges.enclosure import Dependents, Enclosure
from axisfit.engine.ranges.work import Work
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Solver


class Fit(Enum):
    """At which values of a box something fits."""

    NONE = "none"
    ALL = "all"
    UNDECIDED = "undecided"


class Known(NamedTuple):
    """What is known of the rules throughout a box, and so in each of its parts."""

    passing: Mapping[int, RowSet]  # for each rule, the rows of its home that may pass
    open: tuple[int, ...]  # the rules that may also reject one of the candidates that are left


class Rules:
    """The rules of an instance under some choices, while the inputs `names` vary."""

    def __init__(
        self, instance: Instance, choices: Mapping[int, int], names: Collection[str], work: Work
    ) -> None:
        self._instance, self._tree, self._work = instance, instance.tree, work
        self._dependents = Dependents(instance.evaluation, names)
        self._rejected = [each.rejected for each in instance.traced_rules]
        varying = [rule for rule, node in enumerate(self._rejected) if node in self._dependents]
        self._assumptions = instance.rules | instance.pins(choices) | sum(1 << r for r in varying)
        everything = {rule: self._tree.rule_homes[rule].frame.all_rows for rule in varying}
        self.at_first = Known({**instance.passing, **everything}, tuple(varying))

    def decide(
        self, known: Known, inputs: Mapping[str, Bounds], boxes: int
    ) -> Iterator[tuple[Fit, Known]]:
        """The fit of each box, and what is known in it. `known` holds in all of them."""
        enclosure = Enclosure(self._dependents, inputs, self._work)
        rejected = {rule: enclosure[self._rejected[rule]] for rule in known.open}
        for box in range(boxes):
            possibly = {rule: self._rows(rule, each.low[box]) for rule, each in rejected.items()}
            solver = self._solver(passing := {**known.passing, **possibly})
            if solver.dead(self._assumptions):
                yield Fit.NONE, known
                continue
            surely = {}
            for rule, each in rejected.items():
                if each.low[box].tobytes() != each.high[box].tobytes():
                    rows = self._rows(rule, each.high[box])
                    if solver.rows(self._tree.rule_homes[rule], self._assumptions) & ~rows:
                        surely[rule] = rows
            fits = not surely or not self._solver(passing | surely).dead(self._assumptions)
            yield Fit.ALL if fits else Fit.UNDECIDED, Known(passing, tuple(surely))

    def _solver(self, passing: Mapping[int, RowSet]) -> Solver:
        self._work.add(0)
        return Solver(self._tree, passing)

    def _rows(self, rule: int, rejected: Any) -> RowSet:
        """The rows of a rule's home that pass."""
        home = self._tree.rule_homes[rule]
        if (count := np.count_nonzero(rejected)) in (0, rejected.size):
            return 0 if count else home.frame.all_rows
        self._work.add(home.frame.size)
        found = mask(home, self._rejected[rule].frame, bitsets.from_flags(rejected))
        return found.rows if found else home.frame.all_rows


class RulesOfOne:
    """As `Rules` where every option is chosen. The other candidates then cost nothing."""

    def __init__(
        self, instance: Instance, choices: Mapping[int, int], names: Collection[str], work: Work
    ) -> None:
        model, application, self._work = instance.model, instance.application, work
        codes = [choices[option] for option in sorted(choices)]
        tracer = SingleEvaluator(model.new_traces(), codes).under(application).tracer
        self._dependents = Dependents(Evaluation(tracer, application), names)
        traced = (tracer.shared(trace_rule, rule, instance.verified_only) for rule in model.rules)
        self._rejected = tracer.graph.some(*(each.rejected for each in traced))
        self._exists = not instance.solver.dead(instance.exclusions | instance.pins(choices))
        self.at_first = Known({}, ())

    def decide(
        self, known: Known, inputs: Mapping[str, Bounds], boxes: int
    ) -> Iterator[tuple[Fit, Known]]:
        """The fit of each of some boxes."""
        rejected = Enclosure(self._dependents, inputs, self._work)[self._rejected]
        for surely, possibly in per_box(rejected, boxes):
            fit = Fit.UNDECIDED if possibly else Fit.ALL
            yield Fit.NONE if surely or not self._exists else fit, known
