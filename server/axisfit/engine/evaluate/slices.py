"""Evaluates long lists for a few candidates at a time, as all at once could take gigabytes."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.frames import SCALAR, Point
from axisfit.engine.evaluate.application import Application, Rows
from axisfit.engine.evaluate.graph import APPLICATION, Node
from axisfit.engine.evaluate.tracer import Tracer
from axisfit.engine.evaluate.view import Evaluation, Sample, View

_SHORT_LIST = 100
_CELLS_KEPT_WHOLE = 2**20
_CELLS_IN_A_SLICE = 2**17


def evaluate(tracer: Tracer, application: Application) -> Evaluation:
    """An evaluation of all candidates: in slices if a list input is long, or else all at once."""
    if (longest := _longest_list(application)) <= _SHORT_LIST:
        return Evaluation(tracer, application)
    return _InSlices(tracer, application, longest)


def views(evaluation: Evaluation, points: Sequence[Point]) -> Iterator[View]:
    """A view of each of some configurations. What they read is worked out for many at once."""
    width = max(1, _CELLS_IN_A_SLICE // max(1, _longest_list(evaluation[APPLICATION])))
    for start in range(0, len(points), width):
        sample = Sample(evaluation, some := points[start : start + width])
        yield from (View(evaluation, point, (sample, place)) for place, point in enumerate(some))


def _longest_list(application: Application) -> int:
    return max((value.length for value in application.values() if type(value) is Rows), default=0)


class _InSlices(Evaluation):
    def __init__(self, tracer: Tracer, application: Application, length: int) -> None:
        super().__init__(tracer, application)
        self._length = length

    def work_out(self, node: Node) -> Any:
        """Work out a node, in slices if an argument would be large."""
        checkpoint()
        if node.per_row or not any(map(self._is_large, node.args)):
            return super().work_out(node)
        candidates = np.arange(node.frame.relation.size)
        width = max(1, _CELLS_IN_A_SLICE // self._length)
        slices = (candidates[start : start + width] for start in range(0, len(candidates), width))
        self.known[node] = np.concatenate([self._call(node, each, {}) for each in slices])
        return self.known[node]

    def _is_large(self, node: Node) -> bool:
        return node.per_row and self._length * node.frame.relation.size > _CELLS_KEPT_WHOLE

    def _call(self, node: Node, candidates: Indices, known: dict[Node, Any]) -> Any:
        checkpoint()
        narrower = node.args[0]
        if narrower.frame not in (node.frame, SCALAR):
            # A node from Graph.widen: args[1] gives each row's index in the narrower frame.
            return self._slice(narrower, self[node.args[1]][candidates], {})
        return node.function(*(self._slice(arg, candidates, known) for arg in node.args))

    def _slice(self, node: Node, candidates: Indices, known: dict[Node, Any]) -> Any:
        if node.frame is SCALAR:
            return self[node]
        if not self._is_large(node):
            return self[node].take(candidates, -1)
        if node not in known:
            known[node] = self._call(node, candidates, known)
        return known[node]
