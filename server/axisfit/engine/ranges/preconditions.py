"""What input checks and requirements make of an application while one of its inputs varies."""

from collections.abc import Iterator, Sequence

import numpy as np

from axisfit.engine.evaluate.application import Application, shape_of
from axisfit.engine.evaluate.evaluation import Evaluation
from axisfit.engine.evaluate.graph import FALSE, Node
from axisfit.engine.model import Model
from axisfit.engine.ranges import arithmetic
from axisfit.engine.ranges.bounds import Bounds, exactly, per_box
from axisfit.engine.ranges.enclosure import Dependents, Enclosure
from axisfit.engine.ranges.work import Work
from axisfit.packs.model import Requirement


class Preconditions:
    """Bounds the input checks and requirements. `stated` needs some value for the input `name`."""

    def __init__(self, model: Model, stated: Application, name: str, work: Work) -> None:
        self._stated, self._name, self._work = stated, name, work
        self._tracer = tracer = model.tracer(shape_of(stated))
        self._dependents = Dependents(Evaluation(tracer, stated), [name])
        checks = (check.broken for check in model.pack.input_checks if name in check.broken.inputs)
        self._broken = tracer.graph.some(*(tracer.truths[each] for each in checks))
        self._switches = [*self._switches_of(model.pack.requirements)]

    def over(self, values: Bounds) -> Enclosure:
        """The enclosure in which the methods below read, for some boxes of the input."""
        return Enclosure(self._dependents, {self._name: values}, self._work)

    def refusals(self, enclosure: Enclosure, boxes: int) -> list[tuple[bool, bool]]:
        """For each box, whether an input check surely refuses all of it, and possibly some."""
        if self._broken is FALSE:
            return [(False, False)] * boxes
        return per_box(enclosure[self._broken], boxes)

    def regime(self, enclosure: Enclosure) -> tuple[bool, ...] | None:
        """A key for which requirements take effect in one box; None if that may change in it."""
        switches = [enclosure[node] for node in self._switches]
        if any(each.low.item() != each.high.item() for each in switches):
            return None
        return tuple(each.low.item() for each in switches)

    def tightening(self, enclosure: Enclosure, applied: Sequence[Requirement]) -> list[Requirement]:
        """The requirements of a box's regime that put a bound on an input that varies."""
        bounding = [each for each in applied if enclosure[self._has_bound(each)].high.item()]
        varying = {self._name} | {each.input for each in bounding if self._varies(each)}
        return [each for each in bounding if each.input in varying]

    def inputs(self, enclosure: Enclosure, tightening: Sequence[Requirement]) -> dict[str, Bounds]:
        """Bounds on the inputs that vary for the rules, in boxes of one regime."""
        found = {self._name: enclosure[self._dependents.inputs[self._name]]}
        for each in tightening:
            bound = enclosure[self._tracer.value(each.bound).node]
            current = found.get(each.input, self._stated.get(each.input, bound))
            stricter = np.minimum if each.at_most else np.maximum
            found[each.input] = arithmetic.extreme(stricter, bound, exactly(current))
        return found

    def _switches_of(self, requirements: Sequence[Requirement]) -> Iterator[Node]:
        for each in requirements:
            if self._name in each.when.inputs | each.bound.inputs:
                yield (holds := self._tracer.truths[each.when])
                yield self._tracer.graph.every(holds, self._has_bound(each))

    def _varies(self, requirement: Requirement) -> bool:
        return self._tracer.value(requirement.bound).node in self._dependents

    def _has_bound(self, requirement: Requirement) -> Node:
        graph, bound = self._tracer.graph, self._tracer.value(requirement.bound)
        return graph.every(graph.negate(bound.unknown), graph.apply(np.isfinite, bound.node))
