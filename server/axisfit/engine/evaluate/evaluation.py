"""The arrays of a graph's nodes for one application."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.frames import SCALAR, Point
from axisfit.engine.evaluate.application import Application, Rows
from axisfit.engine.evaluate.graph import APPLICATION, MOST_CELLS, POINTS, Node, take
from axisfit.engine.evaluate.tracer import Tracer

_CELLS_IN_A_SLICE = 2**16


class Evaluation:
    """Each array is worked out when it is first asked for.

    A node with more than MOST_CELLS, such as a long list for many candidates, is worked out for a
    few candidates at a time, and is not kept. All at once, it could take gigabytes.
    """

    def __init__(self, tracer: Tracer, application: Application) -> None:
        self.tracer = tracer
        self.results: dict[object, Any] = {}  # see View.cached
        self.known: dict[Node, Any] = {APPLICATION: application}
        lists = (value for value in application.values() if type(value) is Rows)
        self.longest_list = max((rows.length for rows in lists), default=1)
        # The rows that a frame may have, for a node without and with a value for each of a list.
        self._most_rows = MOST_CELLS, max(1, MOST_CELLS // self.longest_list)

    def __getitem__(self, node: Node) -> Any:
        array = self.known.get(node, node.constant)
        return self.work_out(node) if array is None else array

    def work_out(self, node: Node) -> Any:
        """Work out a node that is not known yet, and keep its array."""
        known = self.known
        if node.frame.size > self._most_rows[1] and (width := self._slice_width(node)):
            every = np.arange(node.frame.size)
            slices = (every[start : start + width] for start in range(0, len(every), width))
            array = known[node] = np.concatenate([self._call(node, s, {}) for s in slices], -1)
            return array
        if len(node.args) == 2:  # most nodes, and the loop below costs as much as their arithmetic
            one, other = node.args
            if (left := known.get(one, one.constant)) is None:
                left = self.work_out(one)
            if (right := known.get(other, other.constant)) is None:
                right = self.work_out(other)
            array = known[node] = node.function(left, right)
            return array
        args = []
        for arg in node.args:
            array = known.get(arg, arg.constant)
            args.append(self.work_out(arg) if array is None else array)
        array = known[node] = node.function(*args)
        return array

    def in_rows(self, node: Node, rows: Indices, partial: dict[Node, Any] | None = None) -> Any:
        """A node's values in some rows of its frame. `partial` has others' in the same rows."""
        if node.frame is SCALAR:
            return self[node]
        if node in self.known or not self.is_large(node):
            return self[node].take(rows, -1)
        if not node.per_row and any(arg.per_row for arg in node.args):
            return self[node].take(rows, -1)  # a sum over a list is too dear to work out again
        partial = {} if partial is None else partial
        if node not in partial:
            partial[node] = self._call(node, rows, partial)
        return partial[node]

    def is_large(self, node: Node) -> bool:
        """Whether a node is better not worked out in all its rows."""
        return node.constant is None and node.frame.size > self._most_rows[node.per_row]

    def _slice_width(self, node: Node) -> int:
        """The rows in each slice of a node, or 0 if it is worked out at once."""
        large = [each for each in (node, *node.args) if self.is_large(each)]
        length = self.longest_list if any(each.per_row for each in large) else 1
        return max(1, _CELLS_IN_A_SLICE // length) if large else 0

    def _call(self, node: Node, rows: Indices, partial: dict[Node, Any]) -> Any:
        checkpoint()
        if node.function is take:
            narrower, places = node.args
            return self.in_rows(narrower, self[places].take(rows))
        return node.function(*(self.in_rows(arg, rows, partial) for arg in node.args))


class Sample(Evaluation):
    """The arrays of the `per_point` nodes, with an entry for each of some configurations."""

    def __init__(self, whole: Evaluation, points: Sequence[Point]) -> None:
        self._whole, self.known, self._most_rows = whole, {POINTS: points}, whole._most_rows

    def work_out(self, node: Node) -> Any:
        """Work out a node for the configurations, or take it from the whole evaluation."""
        if not node.per_point:
            array = self.known[node] = self._whole[node]
        elif node.function is take:
            array = self.known[node] = self._whole.in_rows(node.args[0], self[node.args[1]])
        else:
            array = Evaluation.work_out(self, node)
        return array
