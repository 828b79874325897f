"""Turns expressions into graph nodes, and keeps track of which values are missing and why.

A tracer serves one shape of application. It knows which inputs are missing and what the boolean
and text inputs are, so most of that book-keeping is folded into constants while it traces.
"""

import weakref
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from sys import getsizeof
from typing import Any, TypeVar

import numpy as np

from axisfit.engine.compile.frames import Frame, picker
from axisfit.engine.evaluate.application import Rows, Shape
from axisfit.engine.evaluate.graph import APPLICATION, FALSE, TRUE, Node, constant
from axisfit.engine.evaluate.traces import Traceable, Traces
from axisfit.engine.evaluate.values import NO_RESULT, Dependence, Gap, Lack, Tabulated, Value
from axisfit.expr import tolerance
from axisfit.expr.types import Expr, Figure, Kind, Op, Template
from axisfit.memo import Memo
from axisfit.packs.model import ABSENT

_BLANKS: dict[Kind, Any] = {Kind.NUMBER: np.nan, Kind.TEXT: "", Kind.CONDITION: False, Kind.LIST: 0}
_BLANK_NODES = {kind: constant(blank) for kind, blank in _BLANKS.items()}
_NAN, _ZERO = _BLANK_NODES[Kind.NUMBER], constant(0.0)

_BYTES_FOR_A_TRACE = 250  # its key and entry, and the constant or the flags that it may make

_ANY_ROW = np.logical_or.reduce
# The functions that pass over an absent argument, and the number that takes its place.
_SUMS = tolerance.IN_DECIMALS.keys()
_NEUTRAL: dict[object, Node] = dict.fromkeys(_SUMS, _ZERO)
_NEUTRAL |= {np.minimum: constant(np.inf), np.maximum: constant(-np.inf)}
_NEUTRAL_IN_ROWS: dict[object, Node] = {
    f.reduce: _NEUTRAL[f] for f in (np.add, np.minimum, np.maximum)
}
_NEUTRAL_IN_ROWS[tolerance.CANCELLING[np.add.reduce]] = _ZERO
_Subject = TypeVar("_Subject", bound=Traceable)
_T = TypeVar("_T")


class Tracer:
    """Traces expressions for one shape of application.

    `freed` is (input name, expression): a repair has the expression read in place of that input.
    """

    def __init__(self, traces: Traces, shape: Shape, freed: tuple[str, Expr] | None = None) -> None:
        self.graph, self.vocabulary, self.results = traces.graph, traces.vocabulary, traces.results
        self._traces, self._freed = traces, freed
        self._shape, self._bits = dict(shape), traces.bits(shape)
        self._freed_bit = traces.bits(frozenset([(freed[0], None)])) if freed else 0
        # Without a reference cycle, a graph is freed as soon as its last tracer is dropped.
        shared = partial(_shared, weakref.ref(self))
        self.values: Mapping[Expr, Value] = Memo(partial(shared, Tracer._value))
        self.value = self.values.__getitem__
        self.truths: Mapping[Expr, Node] = Memo(partial(shared, Tracer._truth))
        self.dependences = Memo[Template, Dependence](partial(shared, Tracer._of_template))
        self.rules: dict[bool, list[Any]] = {}  # see Model.traced_rules

    def shared(self, trace: Callable[..., _T], subject: _Subject, *args: Hashable) -> _T:
        """`trace(self, subject, *args)`, cached across shapes that agree on the inputs it reads."""
        traces, freed = self._traces, self._freed
        reads = traces.reads[subject]
        if freed and reads & self._freed_bit:
            reads |= traces.reads[freed[1]]
        else:
            freed = None
        key = trace, subject, self._bits & reads, freed, args
        found: _T | None = traces.known.get(key)
        if found is None:
            found = traces.known[key] = trace(self, subject, *args)
            self.graph.uncharged += _BYTES_FOR_A_TRACE + getsizeof(found)
        return found

    def weight(self) -> int:
        """Its own bytes. The traces that it points at are counted with the graph."""
        return sum(map(getsizeof, (self.values, self.truths, self.dependences, self._shape)))

    def dependence(self, exprs: Sequence[Expr]) -> Dependence:
        """The options that the expressions depend on, and whether numeric inputs matter too."""
        values = [self.values[expr] for expr in exprs]
        nodes = [node for value in values for node in (value.node, *value.lacks.values())]
        options = self.vocabulary.scope(name for expr in exprs for name in expr.options)
        options = options.union(*(node.frame.options for node in nodes))
        is_constant = all(node.constant is not None for node in nodes)
        return Dependence(options, picker(sorted(options)), is_constant)

    def _of_template(self, template: Template) -> Dependence:
        return self.dependence(template.fields)

    def _truth(self, condition: Expr) -> Node:
        return self.certainly(self.values[condition])

    def certainly(self, value: Value, truth: bool = True) -> Node:
        """Flags for where a condition is known and equals `truth`."""
        flags = value.node if truth else self.graph.negate(value.node)
        return self.graph.every(flags, self.graph.negate(value.unknown))

    def missing(self, value: Value, *gaps: Gap) -> Node:
        """Flags for where a value is missing for one of these reasons."""
        return self.graph.some(*(f for lack, f in value.lacks.items() if lack.gap in gaps))

    def apply(self, kind: Kind, function: Callable[..., Any], *args: Value) -> Value:
        """A function of values. The result is missing wherever an argument is."""
        lacks = [pair for arg in args for pair in arg.lacks.items()]
        return self._with(kind, lacks, lambda: self.graph.apply(function, *(a.node for a in args)))

    def compare(self, function: Callable[..., Any], *sides: Value) -> Value:
        """A comparison, which is false where a side is absent."""
        absent = self.graph.some(*(self.missing(side, Gap.ABSENT) for side in sides))
        found = self.apply(Kind.CONDITION, function, *map(self._present, sides))
        if absent is FALSE:
            return found
        return replace(found, node=self.graph.every(found.node, self.graph.negate(absent)))

    def both(self, left: Value, right: Value) -> Value:
        """Logical and: false where either side is false, even if the other side is missing."""
        lacks = [
            pair
            for one, other in ((left, right), (right, left))
            for pair in self._within(one, self.graph.negate(self.certainly(other, False)))
        ]
        return self._with(Kind.CONDITION, lacks, lambda: self.graph.every(left.node, right.node))

    def _value(self, expr: Expr) -> Value:
        match expr.op:
            case Op.CONSTANT:
                return Value(constant(expr.data))
            case Op.OPTION if isinstance(expr.data, Tabulated):
                return self._tabulated(expr.kind, expr.data)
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
                return self._applied(expr)
            case Op.COMPARE:
                return self.compare(expr.data, *map(self._judged, expr.args))
            case Op.REDUCE:
                return self._reduce(expr)
            case Op.ANY:
                return self._any(expr)
            case Op.AND:
                return self.both(*map(self.value, expr.args))
            case Op.IF:
                return self._choice(expr)
            case Op.NEEDS:
                value, *needs = map(self.value, expr.args)
                gaps = [Gap.FIGURE] if expr.data else [Gap.INPUT, Gap.FIGURE, Gap.RESULT]
                needed = (p for need in needs for p in need.lacks.items() if p[0].gap in gaps)
                lacks = [*value.lacks.items(), *needed]
                return self._with(expr.kind, lacks, lambda: value.node)
            case Op.ONLY_IF:
                value, holds = self.value(expr.args[0]), self.truths[expr.args[1]]
                lacks = [(Lack(Gap.ABSENT, expr.data), self.graph.negate(holds))]
                node = partial(self.graph.where, holds, value.node, _BLANK_NODES[expr.kind])
                return self._with(expr.kind, lacks + self._within(value, holds), node)
            case Op.GIVEN:
                missing = self.missing(self.value(expr.args[0]), Gap.INPUT, Gap.FIGURE, Gap.ABSENT)
                return Value(self.graph.negate(missing))
        raise AssertionError(f"{expr.op} is resolved when a pack is loaded")

    def _applied(self, expr: Expr) -> Value:
        """A function's value. What is absent adds nothing to a sum, nor counts in min and max."""
        args = [*map(self.value, expr.args)]
        function = tolerance.IN_DECIMALS[expr.data] if expr in self._traces.reordered else expr.data
        absent = [self.missing(arg, Gap.ABSENT) for arg in args] if expr.data in _NEUTRAL else []
        if self.graph.some(*absent) is FALSE:
            return self.apply(expr.kind, function, *args)
        filled = (
            replace(self._present(arg), node=self.graph.where(flags, _NEUTRAL[expr.data], arg.node))
            for arg, flags in zip(args, absent, strict=True)
        )
        found = self.apply(expr.kind, function, *filled)
        none = FALSE if expr.data in _SUMS else self.graph.every(*absent)
        lacks = [*found.lacks.items(), *self._within(args[0], none)]
        return self._with(expr.kind, lacks, partial(self.graph.where, none, _NAN, found.node))

    def _present(self, value: Value) -> Value:
        """The value without its absence, for callers that deal with that themselves."""
        lacks = {lack: flags for lack, flags in value.lacks.items() if lack.gap is not Gap.ABSENT}
        if len(lacks) == len(value.lacks):
            return value
        return Value(value.node, lacks, self.graph.some(*lacks.values()))

    def _with(
        self, kind: Kind, lacks: Iterable[tuple[Lack, Node]], node: Callable[[], Node]
    ) -> Value:
        merged: dict[Lack, Node] = {}
        for lack, flags in lacks:
            if flags is not FALSE:
                merged[lack] = self.graph.some(merged[lack], flags) if lack in merged else flags
        if not merged:
            return Value(node())
        unknown = self.graph.some(*merged.values())
        absent = {lack: flags for lack, flags in merged.items() if lack.gap is Gap.ABSENT}
        if 0 < len(absent) < len(merged):
            # What is absent lacks nothing else.
            present = self.graph.negate(self.graph.some(*absent.values()))
            merged = {lack: self.graph.every(f, present) for lack, f in merged.items()} | absent
        return Value(_BLANK_NODES[kind] if unknown is TRUE else node(), merged, unknown)

    def _within(self, value: Value, flags: Node) -> list[tuple[Lack, Node]]:
        return [(lack, self.graph.every(where, flags)) for lack, where in value.lacks.items()]

    def _option(self, name: str) -> Value:
        option = self.vocabulary.index[name]
        declared, (values, frame) = self.vocabulary.options[option], self._candidates(option)
        is_number = declared.kind is Kind.NUMBER
        node = constant([float(v or "nan") for v in values] if is_number else values, frame)
        absent = constant([value == ABSENT for value in values], frame)
        return self._with(declared.kind, [(Lack(Gap.ABSENT, declared.title), absent)], lambda: node)

    def _tabulated(self, kind: Kind, figure: Tabulated) -> Value:
        frame = self.graph.frames.of_option(*self.vocabulary.scope([figure.name]))
        lacks = [(Lack(gap, ""), constant(flags, frame)) for gap, flags in figure.gaps.items()]
        return self._with(kind, lacks, lambda: constant(figure.values, frame))

    def _candidates(self, option: int) -> tuple[Sequence[str], Frame]:
        """The values of an option that are evaluated, and their frame."""
        return self.vocabulary.values[option], self.graph.frames.of_option(option)

    def _input(self, expr: Expr) -> Value:
        name = expr.data.name
        if self._freed and self._freed[0] == name:
            # In a lowered rule, the input has the lowered form of that expression as its argument.
            return self.value(expr.args[0] if expr.args else self._freed[1])
        if name not in self._shape:
            return _absent(expr.kind, Lack(Gap.INPUT, name))
        state = self._shape[name]
        return Value(self.graph.read(name) if state is None else constant(state))

    def _column(self, expr: Expr) -> Value:
        name, column = str(expr.rows_of), expr.data.name
        lack = Lack(Gap.INPUT, f"{name}.{column}" if name in self._shape else name)
        if (is_partial := self._shape.get(lack.name)) is None:
            return _absent(expr.kind, lack)
        cells = self.graph.read(name, "cells", column, per_row=True)
        if not is_partial:
            return Value(cells)
        blanks = self.graph.read(name, "blanks", column, per_row=True)
        return Value(cells, {lack: blanks}, blanks)

    def _judged(self, expr: Expr) -> Value:
        """An operand of a comparison or lookup, with NaN marked NO_RESULT lest it compare false."""
        value = self.value(expr)
        is_stated = expr.op is Op.INPUT and value.node.args == (APPLICATION,)
        if expr.kind is not Kind.NUMBER or is_stated:
            return value
        no_result = self.certainly(replace(value, node=self.graph.apply(np.isnan, value.node)))
        lacks = [*value.lacks.items(), (NO_RESULT, no_result)]
        return self._with(expr.kind, lacks, lambda: value.node)

    def _choice(self, expr: Expr) -> Value:
        condition = self.value(expr.args[0])
        yes, no = self.certainly(condition), self.certainly(condition, False)
        nothing = Value(_BLANK_NODES[expr.kind])
        then = nothing if yes is FALSE else self.value(expr.args[1])
        other = nothing if no is FALSE else self.value(expr.args[2])
        lacks = [*condition.lacks.items(), *self._within(then, yes), *self._within(other, no)]
        return self._with(expr.kind, lacks, partial(self.graph.where, yes, then.node, other.node))

    def _lacks_in_rows(self, name: str, values: Iterable[Value]) -> list[tuple[Lack, Node]]:
        """For each thing that the values lack, flags for where any row of the list lacks it."""
        lacks = [(lack, self._in_any_row(f)) for value in values for lack, f in value.lacks.items()]
        return lacks if name in self._shape else [*lacks, (Lack(Gap.INPUT, name), TRUE)]

    def _in_any_row(self, flags: Node) -> Node:
        return self.graph.apply(_ANY_ROW, flags, over_rows=True) if flags.per_row else flags

    def _any(self, expr: Expr) -> Value:
        (condition,) = expr.args
        value = self.value(condition)
        lacks = self._lacks_in_rows(str(condition.rows_of), [value])
        return self._with(expr.kind, lacks, lambda: self._in_any_row(value.node))

    def _reduce(self, expr: Expr) -> Value:
        name = next(arg.rows_of for arg in expr.args if arg.rows_of)
        values = [self.value(arg) for arg in expr.args]
        lacks: list[tuple[Lack, Node]] = []
        if _NEUTRAL_IN_ROWS.get(expr.data) is _ZERO and name not in self._shape:
            # A sum of what is absent is 0, whatever rows the missing list has.
            absent = self.missing(values[0], Gap.ABSENT)
            lacks = self._lacks_in_rows(name, [self._present(values[0])])
            lacks = [(lack, self.graph.every(f, self.graph.negate(absent))) for lack, f in lacks]
            return self._with(expr.kind, lacks, partial(self.graph.where, absent, _ZERO, _NAN))
        if expr.data in _NEUTRAL_IN_ROWS:
            values[0], lacks = self._without_absent_rows(values[0], expr.data)
        lacks += self._lacks_in_rows(name, values)
        # An argument that was folded to a constant must be repeated for each row before summing.
        rows = self.graph.read(name, per_row=True)
        nodes = (
            self.graph.apply(_spread, value.node, rows)
            if arg.rows_of and not value.node.per_row
            else value.node
            for arg, value in zip(expr.args, values, strict=True)
        )
        return self._with(
            expr.kind, lacks, lambda: self.graph.apply(expr.data, *nodes, over_rows=True)
        )

    def _without_absent_rows(
        self, value: Value, function: object
    ) -> tuple[Value, list[tuple[Lack, Node]]]:
        """The value with absent rows made neutral, and where that leaves no least or greatest."""
        absent, neutral = self.missing(value, Gap.ABSENT), _NEUTRAL_IN_ROWS[function]
        filled = replace(self._present(value), node=self.graph.where(absent, neutral, value.node))
        if neutral is _ZERO:
            return filled, []
        none = self.graph.negate(self._in_any_row(self.graph.negate(absent)))
        causes = ((lack, f) for lack, f in value.lacks.items() if lack.gap is Gap.ABSENT)
        return filled, [(lack, self.graph.every(self._in_any_row(f), none)) for lack, f in causes]

    def _widened(self, key: Value, frame: Frame) -> Value:
        """A key in its table's rows. Its flags go there too, lest they span every combination."""
        widen = partial(self.graph.widen, frame=frame)
        lacks = {lack: widen(flags) for lack, flags in key.lacks.items()}
        return Value(widen(key.node), lacks, widen(key.unknown))

    def _figure(self, expr: Expr) -> Value:
        figure: Figure = expr.data
        lookup = figure.lookup
        finder = self._traces.finders[lookup]
        keys = [self._judged(arg) for arg in expr.args]
        band = keys.pop() if lookup.bands is not None else None
        if lookup.rule:
            frame = self.graph.frames.of_table(lookup.rule)
            keys = [self._widened(key, frame) for key in keys]
        rows = self.apply(Kind.NUMBER, finder.by_key, *keys)
        if band:
            rows = self.apply(Kind.NUMBER, finder.by_band, rows, band)
        printed, is_blank = finder.column(figure, _BLANKS[expr.kind])
        blank = self.apply(Kind.CONDITION, is_blank.take, rows)
        lacks = [*rows.lacks.items(), (Lack(Gap.FIGURE, figure.name), self.certainly(blank))]
        return self._with(expr.kind, lacks, lambda: self.graph.apply(printed.take, rows.node))


def _shared(tracer: Callable[[], Any], trace: Callable[..., Any], subject: Traceable) -> Any:
    return tracer().shared(trace, subject)


def _absent(kind: Kind, lack: Lack) -> Value:
    return Value(_BLANK_NODES[kind], {lack: TRUE}, TRUE)


def _spread(values: Any, rows: Rows) -> Any:
    return values.reshape(1, -1).repeat(rows.length, 0)
