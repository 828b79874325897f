"""Reads the days on which values start and end, and makes a rule and an advisory of them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from datetime import date

import numpy as np

from axisfit.errors import unknown
from axisfit.expr import operations, templates
from axisfit.expr.types import Cell, Expr, Figure, Kind, Lookup, Op, Template
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, day_of, error_at
from axisfit.packs.model import DAY, Advisory, Clause, Dates, Input, Option, Rule

_DAY = Expr(Op.INPUT, Kind.NUMBER, data=Input(DAY, "Day", "", Kind.NUMBER), inputs=frozenset([DAY]))


def read_dates(node: Node, values: Mapping[str, str]) -> dict[str, Dates]:
    """The dates of those of an option's values that have any."""
    pairs = node.value.items() if isinstance(node.value, dict) else ()
    entries = {v: Entry(n, spec.DATED_VALUE) for v, n in pairs if isinstance(n.value, dict)}
    with Faults.collect() as faults:
        dates = {value: faults.attempt(_dates, entry, values) for value, entry in entries.items()}
    settled: set[str] = set()
    for value in dates:
        line = {value: None}
        while (last := next(reversed(line))) not in settled and (
            after := dates.get(last, Dates()).successor
        ):
            if after in line:
                message = f"these succeed each other in a circle: {' -> '.join([*line, after])}"
                raise error_at(entries[value]["successor"], message)
            line[after] = None
        settled.update(line)
    return {value: found for value, found in dates.items() if any(found)}


def _dates(entry: Entry, values: Mapping[str, str]) -> Dates:
    first, last = (day_of(entry[key]) if key in entry else None for key in Dates._fields[:2])
    if first and last and last < first:
        raise error_at(entry["valid_until"], f"it ends before it starts, on {first}")
    if "successor" in entry and not last:
        raise error_at(entry["successor"], 'a value with a successor needs "valid_until"')
    if (successor := entry.text("successor")) and successor not in values:
        raise error_at(entry["successor"], unknown("value", successor, values))
    return Dates(first, last, successor)


def dated(expr: Expr, options: Mapping[str, Option], source: str) -> tuple[Rule, list[Advisory]]:
    """For an option with dates: the rule that its value is in effect, and the notice of its end."""
    option: Option = expr.data
    keys = tuple((float(v) if option.kind is Kind.NUMBER else v,) for v in option.dates)
    lookup, dates = Lookup(keys, None, None), option.dates.values()

    def column(kind: Kind, cells: Sequence[Cell]) -> Expr:
        figure = Figure(f"{option.name} dates", lookup, tuple(cells), "")
        return operations.combine(Op.FIGURE, kind, [expr], figure)

    def sentence(texts: Iterator[str]) -> Template:
        return templates.of(column(Kind.TEXT, [*texts]))

    named = [option.title if option.list_title else f"{option.title} {v}" for v in option.dates]
    heirs = [options[option.successor].title if option.successor else d.successor for d in dates]
    then = [f"; its successor is {heir}." if heir else "." for heir in heirs]
    rows = [*zip(named, dates, then, strict=True)]
    first = column(Kind.NUMBER, [_ordinal(d.valid_from, -math.inf) for d in dates])
    last = column(Kind.NUMBER, [_ordinal(d.valid_until, math.inf) for d in dates])
    has_dates, goes_on = operations.given(first), operations.compare(np.less_equal, _DAY, last)
    early = sentence(f"{name} is not offered before {d.valid_from}." for name, d, _ in rows)
    late = sentence(f"{name} is discontinued after {d.valid_until}{end}" for name, d, end in rows)
    clauses = (
        Clause(has_dates, operations.compare(np.greater_equal, _DAY, first), early, None),
        Clause(has_dates, goes_on, late, None),
    )
    rule = Rule(
        f"{option.name}.dates", f"{option.title}: offered on the day", source, False, clauses
    )
    ends = operations.both(
        operations.compare(np.less, last, operations.constant(math.inf)), goes_on
    )
    notice = Advisory(f"{option.name}.ends", ends, (), source, late, needs_review=False)
    return rule, [notice] if any(each.valid_until for each in dates) else []


def _ordinal(day: date | None, otherwise: float) -> float:
    return float(day.toordinal()) if day else otherwise
