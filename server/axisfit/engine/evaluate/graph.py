"""A graph of numpy calls. What does not depend on the request is worked out as it is built."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile.frames import SCALAR, Frame, Frames, Point
from axisfit.engine.compile.sharing import shared
from axisfit.expr.operations import chained

# The most cells in an array that is kept.
MOST_CELLS = 2**17
_BYTES_FOR_A_NODE = 260  # with its arguments and its entry in the graph


class NoRowError(Exception):
    """A configuration has values that the table of one of a node's figures does not list."""


@dataclass(frozen=True, eq=False, slots=True)
class Node:
    """An array with an entry for each row of its frame: a constant, or a call's result.

    A `per_row` node has an extra first axis, for the rows of a list input. A `per_point` node is
    worked out only for a few configurations, as its frame would be too large.
    """

    frame: Frame
    constant: Any = None
    function: Callable[..., Any] = np.asarray
    args: tuple["Node", ...] = ()
    per_row: bool = False
    per_point: bool = False
    sums_up: bool = False  # whether it reduces the rows of a list to one value
    list_width: int = 0  # the largest frame of the `per_row` nodes among it and those it rests on


TRUE = Node(SCALAR, np.True_)
FALSE = Node(SCALAR, np.False_)
APPLICATION = Node(SCALAR)
POINTS = Node(SCALAR, per_point=True)


def constant(value: Any, frame: Frame = SCALAR) -> Node:
    """A constant node. All-true or all-false flags become TRUE or FALSE, so logic can fold them."""
    array = np.asarray(value)
    if array.dtype == np.bool_ and (not array.any() or array.all()):
        return TRUE if array.any() else FALSE
    return Node(frame, array)


class Graph:
    """Builds nodes. Asking twice for the same call gives the same node.

    In a frame of more than `most_kept` rows, only flags are worked out in advance.
    """

    def __init__(self, frames: Frames, most_kept: float = math.inf) -> None:
        self.frames, self._most_kept = frames, most_kept
        # The bytes that it and its traces have grown by since its owner last took note.
        self.uncharged = 0
        self.has_rules = False
        self._calls: dict[tuple[object, ...], Node] = {}
        self._constants: dict[tuple[Frame, int], Node] = {}

    def read(self, name: str, part: str = "", column: str = "", per_row: bool = False) -> Node:
        """A node for an input's number or list; or for the `cells` or `blanks` of a column."""
        node = Node(SCALAR, None, partial(_read, name, part, column), (APPLICATION,), per_row)
        return self._calls.setdefault((name, part, column, per_row), node)

    def apply(self, function: Callable[..., Any], *args: Node, over_rows: bool = False) -> Node:
        """The node for a call. `over_rows` means that the function reduces a list's rows to one."""
        if (node := self._calls.get(key := (function, *args))) is None:
            is_per_point = any(arg.per_point for arg in args)
            frame = None if is_per_point else self.frames.union([arg.frame for arg in args])
            aligned = [self.widen(a, frame) if frame else self._pick(a) for a in args]
            per_row = any(arg.per_row for arg in args) and not over_rows
            node = self._calls[key] = self._call(frame or SCALAR, function, aligned, per_row)
        return node

    def widen(self, node: Node, frame: Frame) -> Node:
        """A node's values, repeated so that there is one for each row of a larger frame."""
        if node.frame in (frame, SCALAR):
            return node
        if (frame, node) not in self._calls:
            self.uncharged += _BYTES_FOR_A_NODE
            rows = Node(frame, frame.rows_in(node.frame))
            if frame.size <= self._most_kept or np.asarray(node.constant).dtype == np.bool_:
                self._calls[frame, node] = self._call(frame, take, [node, rows], node.per_row)
            else:
                self._calls[frame, node] = _pending(frame, take, [node, rows], node.per_row)
        return self._calls[frame, node]

    def negate(self, flags: Node) -> Node:
        """Logical not."""
        if flags.function is np.logical_not:
            return flags.args[0]
        return self.apply(np.logical_not, flags)

    def every(self, *flags: Node) -> Node:
        """Logical and."""
        return FALSE if FALSE in flags else self._fold(np.logical_and, flags, TRUE)

    def some(self, *flags: Node) -> Node:
        """Logical or."""
        return TRUE if TRUE in flags else self._fold(np.logical_or, flags, FALSE)

    def where(self, flags: Node, then: Node, otherwise: Node) -> Node:
        """A node that has `then` where the flags are true, and `otherwise` elsewhere."""
        if flags in (TRUE, FALSE):
            return then if flags is TRUE else otherwise
        return self.apply(np.where, flags, then, otherwise)

    def _fold(self, function: np.ufunc, flags: Sequence[Node], neutral: Node) -> Node:
        telling = [node for node in dict.fromkeys(flags) if node is not neutral]
        if len(telling) < 2:
            return telling[0] if telling else neutral
        # Constants go first, so that they fold into one.
        telling.sort(key=lambda node: node.constant is None)
        # A long run is nested in blocks, as nodes are worked out by recursion.
        return chained(partial(self.apply, function), telling)

    def _pick(self, node: Node) -> Node:
        if node.frame is SCALAR:
            return node
        if (POINTS, node.frame) not in self._calls:
            rows = self._call(SCALAR, partial(_locate, node.frame), [POINTS], False)
            self._calls[POINTS, node.frame] = rows
        if (POINTS, node) not in self._calls:
            rows = self._calls[POINTS, node.frame]
            self._calls[POINTS, node] = self._call(SCALAR, take, [node, rows], node.per_row)
        return self._calls[POINTS, node]

    def _call(
        self, frame: Frame, function: Callable[..., Any], args: list[Node], per_row: bool
    ) -> Node:
        checkpoint()
        self.uncharged += _BYTES_FOR_A_NODE
        if all(arg.constant is not None for arg in args):
            return self._interned(constant(function(*(arg.constant for arg in args)), frame))
        return _pending(frame, function, args, per_row)

    def _interned(self, node: Node) -> Node:
        """The first node with this constant. Many formulas come to the same flags, say."""
        if node.frame is SCALAR:
            return node
        array = shared(node.constant)
        if (key := (node.frame, id(array))) not in self._constants:
            self.uncharged += 2 * _BYTES_FOR_A_NODE + array.nbytes
        return self._constants.setdefault(key, Node(node.frame, array))


def _pending(frame: Frame, function: Callable[..., Any], args: list[Node], per_row: bool) -> Node:
    """The node of a call that is made for each request."""
    per_point = any(arg.per_point for arg in args)
    sums_up = not per_row and any(arg.per_row for arg in args)
    list_width = max(frame.size if per_row else 0, *(arg.list_width for arg in args))
    return Node(frame, None, function, tuple(args), per_row, per_point, sums_up, list_width)


def _read(name: str, part: str, column: str, application: Any) -> Any:
    value = getattr(application[name], part)[column] if part else application[name]
    return np.float64(value) if isinstance(value, float) else value


def take(values: Any, rows: Any) -> Any:
    """The function of the nodes that widen another to a frame, or pick configurations from it."""
    return values.take(rows, -1)


def _locate(frame: Frame, points: Sequence[Point]) -> Any:
    rows = [point.locate(frame) for point in points]
    if None in rows:
        raise NoRowError
    return np.array(rows)
