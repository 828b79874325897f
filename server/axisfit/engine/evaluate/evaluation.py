"""The arrays of a graph's nodes for one application."""

import math
from collections.abc import Sequence
from sys import getsizeof
from typing import Any, TypeAlias

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.frames import SCALAR, Frame, Point
from axisfit.engine.evaluate.application import Application, Rows
from axisfit.engine.evaluate.graph import APPLICATION, MOST_CELLS, POINTS, Node, take
from axisfit.engine.evaluate.tracer import Tracer

_CELLS_IN_A_SLICE = 2**17
_QUICK_CELLS = 2**14
_FEW_ROWS, _WIDE_ROWS = 64, 2**14
_LONG_LIST = 256
_BYTES_FOR_A_RESULT = 900  # a check with its sentence, its lists and its key
# numpy is slow on a slice with fewer candidates than this, unless it has only one.
_NARROW_SLICE = 32
_LISTS_KEPT = 2  # An array over a list may have so many times MOST_CELLS, as there are few of them.

_Rows: TypeAlias = Indices | slice


class Evaluation:
    """Each array is worked out when it is first asked for.

    A node with more than MOST_CELLS, such as a long list for many candidates, is worked out for a
    few candidates at a time, and is not kept. All at once, it could take gigabytes. Over a
    long list, whatever is wanted for only a few candidates is worked out for those alone.
    """

    def __init__(self, tracer: Tracer, application: Application) -> None:
        self.tracer = tracer
        self.results: dict[object, Any] = {}  # see View.cached
        self.known: dict[Node, Any] = {APPLICATION: application}
        lists = (value for value in application.values() if type(value) is Rows)
        self.longest_list = max((rows.length for rows in lists), default=1)
        # The rows that a frame may have, for a node without and with a value for each of a list.
        self._most_rows = (
            MOST_CELLS,
            max(1, min(MOST_CELLS, _LISTS_KEPT * MOST_CELLS // self.longest_list)),
        )
        # Small nodes are many and quick, and have no checkpoint.
        self._quick_rows = min(_QUICK_CELLS // self.longest_list, self._most_rows[1])
        self._most_list_width = 1 if self.longest_list > _LONG_LIST else math.inf
        self._sums: dict[tuple[Node, bytes], Any] = {}  # over a long list, in a few rows
        # Slices of a wide frame that follow one another often read one slice of a narrower frame.
        self._last_slices: dict[Frame, tuple[slice, dict[Node, Any]]] = {}

    def __getitem__(self, node: Node) -> Any:
        array = self.known.get(node, node.constant)
        return self.work_out(node) if array is None else array

    def work_out(self, node: Node) -> Any:
        """Work out a node that is not known yet, and keep its array."""
        known = self.known
        if node.frame.size > self._quick_rows:
            checkpoint()
            if node.frame.size > self._most_rows[1] and (width := self._slice_width(node)):
                parts = {rows.start: self._slice(node, rows) for rows in node.frame.slices(width)}
                array = known[node] = np.concatenate([parts[start] for start in sorted(parts)], -1)
                return array
        if len(node.args) == 2:  # most nodes, and the loop below costs as much as their arithmetic
            one, other = node.args
            if (left := known.get(one, one.constant)) is None:
                left = self.work_out(one)
            if (right := known.get(other, other.constant)) is None:
                right = self.work_out(other)
            array = node.function(left, right)
            # A wide copy of a narrower array is quicker to make again than it is worth keeping.
            if node.function is not take or node.frame.size <= _WIDE_ROWS:
                known[node] = array
            return array
        args = []
        for arg in node.args:
            array = known.get(arg, arg.constant)
            args.append(self.work_out(arg) if array is None else array)
        array = known[node] = node.function(*args)
        return array

    def in_rows(self, node: Node, rows: _Rows, partial: dict[Node, Any] | None = None) -> Any:
        """A node's values in some rows of its frame. `partial` has others' in the same rows.

        In a slice, one value may stand for all.
        """
        if node.frame is SCALAR:
            return self[node]
        is_few = not isinstance(rows, slice) and len(rows) <= _FEW_ROWS and self.is_dear(node)
        if node in self.known or not (is_few or self.is_large(node)):
            return self._part(node, rows)
        partial = {} if partial is None else partial
        if node.sums_up:
            return self._sum(node, rows, partial)
        if node not in partial:
            partial[node] = self._call(node, rows, partial)
        return partial[node]

    def is_large(self, node: Node) -> bool:
        """Whether a node is better not worked out in all its rows."""
        return node.constant is None and node.frame.size > self._most_rows[node.per_row]

    def is_dear(self, node: Node) -> bool:
        """Whether a node is better not worked out in all its rows for the sake of a few."""
        return node.constant is None and (
            node.frame.size > _WIDE_ROWS
            or node.list_width > self._most_list_width
            or node.frame.size > self._most_rows[node.per_row]
        )

    def shrink(self, most_rows: int = _WIDE_ROWS) -> None:
        """Drop the arrays of wide nodes. They are worked out again where they are needed."""
        for node in [each for each in self.known if each.frame.size > most_rows]:
            del self.known[node]
        self._last_slices.clear()

    def weight(self) -> float:
        """The bytes that it holds; infinite if it must not serve another call.

        The last digits of a sum over a long list depend on how many candidates it is worked out
        for, and so on what has been asked before.
        """
        if self.longest_list > _LONG_LIST:
            return math.inf
        arrays = sum(map(getsizeof, self.known.values())) + getsizeof(self.known)
        return arrays + _BYTES_FOR_A_RESULT * len(self.results)

    def _part(self, node: Node, rows: _Rows) -> Any:
        return self[node][..., rows] if isinstance(rows, slice) else self[node].take(rows, -1)

    def _sum(self, node: Node, rows: _Rows, partial: dict[Node, Any]) -> Any:
        """A sum over a list is too dear to work out twice, so it is kept, in all or these rows."""
        if isinstance(rows, slice) or not _LONG_LIST < self.longest_list <= MOST_CELLS / len(rows):
            return self._part(node, rows)
        if (key := (node, rows.tobytes())) not in self._sums:
            checkpoint()
            self._sums[key] = self._call(node, rows, partial)
        return self._sums[key]

    def _slice_width(self, node: Node) -> int:
        """The rows in each slice of a node, or 0 if it is worked out at once."""
        large = [each for each in (node, *node.args) if self.is_large(each)]
        length = self.longest_list if any(each.per_row for each in large) else 1
        width = _CELLS_IN_A_SLICE // length
        return (width if width >= _NARROW_SLICE else 1) if large else 0

    def _slice(self, node: Node, rows: slice) -> Any:
        checkpoint()
        array, width = self._call(node, rows, {}), rows.stop - rows.start
        return array if array.shape[-1] == width else array.repeat(width, -1)

    def _call(self, node: Node, rows: _Rows, partial: dict[Node, Any]) -> Any:
        if node.function is take:
            narrower = node.args[0]
            if not isinstance(rows, slice):
                return self.in_rows(narrower, self[node.args[1]].take(rows))
            if not isinstance(own := node.frame.slice_in(narrower.frame, rows), slice):
                return self.in_rows(narrower, own)
            if self._last_slices.get(narrower.frame, (None,))[0] != own:
                self._last_slices[narrower.frame] = own, {}
            return self.in_rows(narrower, *self._last_slices[narrower.frame])
        return node.function(*[self.in_rows(arg, rows, partial) for arg in node.args])


class Sample(Evaluation):
    """The arrays of the `per_point` nodes, with an entry for each of some configurations."""

    def __init__(self, whole: Evaluation, points: Sequence[Point]) -> None:
        # numpy sums the rows of a single column in another order, which changes the last digits.
        points = points if len(points) > 1 else [*points, *points]
        self._whole, self.known, self._most_rows = whole, {POINTS: points}, whole._most_rows
        self._quick_rows = whole._quick_rows

    def work_out(self, node: Node) -> Any:
        """Work out a node for the configurations, or take it from the whole evaluation."""
        if not node.per_point:
            array = self.known[node] = self._whole[node]
        elif node.function is take:
            array = self.known[node] = self._whole.in_rows(node.args[0], self[node.args[1]])
        else:
            array = Evaluation.work_out(self, node)
        return array
