"""Turns expressions into graph nodes, and keeps track of what is missing where.

A tracer serves one shape of application. It therefore knows which inputs are missing and how
the switches stand, and most of the book-keeping folds away before any request is answered.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, NamedTuple

import numpy as np

from axisfit.engine.compile.frames import Picker, picker
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.evaluate.application import Columns, Rows
from axisfit.engine.evaluate.graph import APPLICATION, FALSE, TRUE, Graph, Node, constant
from axisfit.engine.evaluate.lookups import Finder
from axisfit.expr.types import Expr, Figure, Kind, Lookup, Op, Template
from axisfit.memo import Memo, Store

_BLANKS: dict[Kind, Any] = {Kind.NUMBER: np.nan, Kind.TEXT: "", Kind.CONDITION: False, Kind.LIST: 0}
_RESULTS_KEPT = 4096


class Gap(Enum):
    """Why there is no value."""

    INPUT = "input"
    FIGURE = "figure"
    RESULT = "result"  # a condition on arithmetic with no result, such as 0/0


class Lack(NamedTuple):
    """One thing that is not there."""

    gap: Gap
    name: str


NO_RESULT = Lack(Gap.RESULT, "")


@dataclass(frozen=True, eq=False, slots=True)
class Value:
    """An expression's values, and flags for where they mean nothing: by cause, and in all."""

    node: Node
    lacks: Mapping[Lack, Node] = field(default_factory=dict)
    unknown: Node = FALSE


class Tracer:
    """Traces each expression once. What reads no input is left to `shared`, if there is one."""

    def __init__(
        self,
        graph: Graph,
        vocabulary: Vocabulary,
        shape: Mapping[str, Hashable | Expr],
        shared: "Tracer | None" = None,
    ) -> None:
        self.graph = graph
        self.vocabulary = vocabulary
        self._shape = shape
        self._shared = shared
        self.values: Mapping[Expr, Value] = Memo(self._value)
        self.truths = Memo[Expr, Node](lambda condition: self.certainly(self.values[condition]))
        self.reaches = Memo[Template, tuple[Picker, bool]](lambda text: self.reach(text.fields))
        self.recall = Store(_RESULTS_KEPT).recall  # for what no number of an application changes
        self._finders = Memo[Lookup, Finder](Finder)

    def value(self, expr: Expr) -> Value:
        """An expression's value."""
        return self.values[expr]

    def reach(self, exprs: Sequence[Expr]) -> tuple[Picker, bool]:
        """The options that decide some expressions, and whether they alone do."""
        values = [self.values[expr] for expr in exprs]
        nodes = [node for value in values for node in (value.node, *value.lacks.values())]
        options = {o for expr in exprs for o in self.vocabulary.scope(expr.options)}
        options.update(*(node.frame.options for node in nodes))
        return picker(sorted(options)), all(node.constant is not None for node in nodes)

    def certainly(self, value: Value, truth: bool = True) -> Node:
        """Where a condition is known, and is `truth`."""
        flags = value.node if truth else self.graph.negate(value.node)
        return self.graph.every(flags, self.graph.negate(value.unknown))

    def missing(self, value: Value, *gaps: Gap) -> Node:
        """Where a value lacks something of these kinds."""
        return self.graph.some(*(f for lack, f in value.lacks.items() if lack.gap in gaps))

    def apply(self, kind: Kind, function: Callable[..., Any], *args: Value) -> Value:
        """A function of values, which lacks whatever they lack."""
        lacks = [pair for arg in args for pair in arg.lacks.items()]
        return self._with(kind, lacks, lambda: self.graph.apply(function, *(a.node for a in args)))

    def both(self, left: Value, right: Value) -> Value:
        """`and`, which is false as soon as one side is."""
        lacks = [
            pair
            for one, other in ((left, right), (right, left))
            for pair in self._within(one, self.graph.negate(self.certainly(other, False)))
        ]
        return self._with(Kind.CONDITION, lacks, lambda: self.graph.every(left.node, right.node))

    def _value(self, expr: Expr) -> Value:
        if self._shared and not expr.inputs:
            return self._shared.value(expr)
        match expr.op:
            case Op.CONSTANT:
                return Value(constant(expr.data))
            case Op.OPTION:
                return self._option(expr.data.name)
            case Op.INPUT:
                return self._input(expr)
            case Op.COLUMN:
                return self._column(expr)
            case Op.FIGURE:
                return self._figure(expr)
            case Op.UNPRINTED:
                return _absent(expr.kind, Lack(Gap.FIGURE, expr.data))
            case Op.APPLY:
                return self.apply(expr.kind, expr.data, *map(self.value, expr.args))
            case Op.COMPARE:
                return self.apply(expr.kind, expr.data, *map(self._judged, expr.args))
            case Op.REDUCE:
                return self._reduce(expr)
            case Op.ANY:
                return self._any(expr)
            case Op.AND:
                return self.both(*map(self.value, expr.args))
            case Op.IF:
                return self._choice(expr)
            case Op.GIVEN:
                missing = self.missing(self.value(expr.args[0]), Gap.INPUT, Gap.FIGURE)
                return Value(self.graph.negate(missing))

    def _with(
        self, kind: Kind, lacks: Iterable[tuple[Lack, Node]], node: Callable[[], Node]
    ) -> Value:
        merged: dict[Lack, Node] = {}
        for lack, flags in lacks:
            if flags is not FALSE:
                merged[lack] = self.graph.some(merged.get(lack, FALSE), flags)
        unknown = self.graph.some(*merged.values())
        return Value(constant(_BLANKS[kind]) if unknown is TRUE else node(), merged, unknown)

    def _within(self, value: Value, flags: Node) -> list[tuple[Lack, Node]]:
        return [(lack, self.graph.every(where, flags)) for lack, where in value.lacks.items()]

    def _option(self, name: str) -> Value:
        option = self.vocabulary.index[name]
        values = self.vocabulary.values[option]
        numeric = self.vocabulary.options[option].kind is Kind.NUMBER
        frame = self.graph.frames.of_option(option)
        return Value(constant([float(value) for value in values] if numeric else values, frame))

    def _input(self, expr: Expr) -> Value:
        name = expr.data.name
        if name not in self._shape:
            return _absent(expr.kind, Lack(Gap.INPUT, name))
        outline = self._shape[name]
        if isinstance(outline, Expr):
            return self.value(outline)
        if isinstance(outline, bool | str):
            return Value(constant(outline))
        return Value(_read(lambda application: np.float64(application[name])))

    def _column(self, expr: Expr) -> Value:
        name, column = str(expr.rows_of), expr.data.name
        columns = self._shape.get(name)
        if not isinstance(columns, Columns):
            return _absent(expr.kind, Lack(Gap.INPUT, name))
        lack = Lack(Gap.INPUT, f"{name}.{column}")
        if column not in columns.present:
            return _absent(expr.kind, lack)
        cells = _read(lambda application: application[name].cells[column], per_row=True)
        if column not in columns.partial:
            return Value(cells)
        blanks = _read(lambda application: application[name].blanks[column], per_row=True)
        return Value(cells, {lack: blanks}, blanks)

    def _judged(self, expr: Expr) -> Value:
        """A value on which something is decided. NaN must not slip through as merely false."""
        value = self.value(expr)
        if expr.kind is not Kind.NUMBER or (
            expr.op is Op.INPUT and value.node.args == (APPLICATION,)
        ):
            return value
        no_result = self.certainly(replace(value, node=self.graph.apply(np.isnan, value.node)))
        lacks = [*value.lacks.items(), (NO_RESULT, no_result)]
        return self._with(expr.kind, lacks, lambda: value.node)

    def _choice(self, expr: Expr) -> Value:
        condition = self.value(expr.args[0])
        yes, no = self.certainly(condition), self.certainly(condition, False)
        nothing = Value(constant(_BLANKS[expr.kind]))
        then = nothing if yes is FALSE else self.value(expr.args[1])
        otherwise = nothing if no is FALSE else self.value(expr.args[2])
        lacks = [*condition.lacks.items(), *self._within(then, yes), *self._within(otherwise, no)]
        return self._with(
            expr.kind, lacks, lambda: self.graph.where(yes, then.node, otherwise.node)
        )

    def _lacks_in_rows(self, name: str, values: Iterable[Value]) -> list[tuple[Lack, Node]]:
        """What the values lack in any row of a list."""
        lacks = [(lack, self._in_any_row(f)) for value in values for lack, f in value.lacks.items()]
        return lacks if name in self._shape else [*lacks, (Lack(Gap.INPUT, name), TRUE)]

    def _in_any_row(self, flags: Node) -> Node:
        return self.graph.apply(_any_row, flags, over_rows=True) if flags.per_row else flags

    def _any(self, expr: Expr) -> Value:
        (condition,) = expr.args
        value = self.value(condition)
        lacks = self._lacks_in_rows(str(condition.rows_of), [value])
        return self._with(expr.kind, lacks, lambda: self._in_any_row(value.node))

    def _reduce(self, expr: Expr) -> Value:
        name = next(arg.rows_of for arg in expr.args if arg.rows_of)
        values = [self.value(arg) for arg in expr.args]
        lacks = self._lacks_in_rows(name, values)
        # Folding may have left one value to stand for all the rows.
        rows = _read(lambda application: application[name], per_row=True)
        nodes = (
            self.graph.apply(_spread, value.node, rows)
            if arg.rows_of and not value.node.per_row
            else value.node
            for arg, value in zip(expr.args, values, strict=True)
        )
        return self._with(
            expr.kind, lacks, lambda: self.graph.apply(expr.data, *nodes, over_rows=True)
        )

    def _figure(self, expr: Expr) -> Value:
        figure: Figure = expr.data
        lookup = figure.lookup
        finder = self._finders[lookup]
        keys = [self._judged(arg) for arg in expr.args]
        band = keys.pop() if lookup.bands is not None else None
        if lookup.rule:
            frame = self.graph.frames.of_table(lookup.rule)
            keys = [Value(self.graph.widen(key.node, frame)) for key in keys]
        rows = self.apply(Kind.NUMBER, finder.by_key, *keys)
        if band:
            rows = self.apply(Kind.NUMBER, finder.by_band, rows, band)
        cells = [*figure.cells, None]  # the last one answers for NO_ROW
        printed = np.array([_BLANKS[expr.kind] if cell is None else cell for cell in cells])
        blank = self.apply(Kind.CONDITION, np.array([cell is None for cell in cells]).take, rows)
        lacks = [*rows.lacks.items(), (Lack(Gap.FIGURE, figure.name), self.certainly(blank))]
        return self._with(expr.kind, lacks, lambda: self.graph.apply(printed.take, rows.node))


def _absent(kind: Kind, lack: Lack) -> Value:
    return Value(constant(_BLANKS[kind]), {lack: TRUE}, TRUE)


def _read(function: Callable[[Any], Any], per_row: bool = False) -> Node:
    """A node that takes something out of the application."""
    return Node(APPLICATION.frame, None, function, (APPLICATION,), per_row)


def _any_row(flags: Any) -> Any:
    return np.logical_or.reduce(flags)


def _spread(values: Any, rows: Rows) -> Any:
    return values.reshape(1, -1).repeat(rows.length, 0)
