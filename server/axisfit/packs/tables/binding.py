"""Reads tables: which combinations they list, and the figures beside them."""

import keyword
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from axisfit.errors import FileError, listing, quote, unknown
from axisfit.expr import each, operations, parser
from axisfit.expr.types import Cell, Expr, Figure, Kind, Lookup, Op
from axisfit.files.sheets.cells import is_nothing
from axisfit.files.sheets.header import absent, name_key
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, text_of
from axisfit.packs.limits import MAX_TABLE_CELLS, Budget
from axisfit.packs.model import Option
from axisfit.packs.names import Names
from axisfit.packs.tables import compact
from axisfit.packs.tables.catalog import Catalog
from axisfit.packs.tables.columns import REMARKS, Table

_Bands = tuple[tuple[float, float], ...]
_Texts = tuple[str, ...]
_Keyed = tuple[Lookup, list[Expr]]  # a lookup, and the expressions that give its keys


class Bound(NamedTuple):
    """A table, with its columns sorted into options, match keys, band bounds and figures."""

    table: Table
    options: dict[str, str]
    matched: dict[str, Node]
    bounds: list[str]
    figures: list[str]
    is_compact: bool = False


class Tables:
    """Binds tables to a pack's options and defines their figures.

    `options` also has those that stand for one option of each member, such as a list.
    """

    def __init__(self, catalog: Catalog, options: Mapping[str, Option], names: Names) -> None:
        self._catalog = catalog
        self._options = options
        self._names = names
        self._cells = Budget(MAX_TABLE_CELLS, "cells in tables, with * and lists written out")

    def combinations(self, entry: Entry, key: str) -> tuple[_Texts, tuple[_Texts, ...]]:
        """The options and the rows of a rule's `table` or `forbid`."""
        bound = self.bind(entry, key)
        if not bound.options or (bound.figures and key == "forbid"):
            # A misspelt option column would otherwise silently make the rule match more.
            column = (bound.figures or list(bound.table.columns))[0]
            raise bound.table.header_error(unknown("option", column, self._options))
        keys = self._read(entry, key, bound)
        return tuple(bound.options.values()), tuple(dict.fromkeys(zip(*keys, strict=True)))

    def define_lookup(self, node: Node) -> None:
        """Define the figures of a table that restricts nothing."""
        entry = Entry(node, spec.LOOKUP)
        self._read(entry, "table", self.bind(entry, "table"))

    def bind(self, entry: Entry, key: str) -> Bound:
        """Find the table that an entry names under `key`, and give each column its role."""
        prefix, band = entry.text("prefix"), _band(entry)
        bounds = [text_of(band["above"]), text_of(band["up_to"])] if band else []
        named = {name: name for name in self._options}
        named |= {name.removeprefix(prefix): name for name in named if name.startswith(prefix)}
        table = self._catalog.table(entry[key], [*named, *entry.pairs("match"), *bounds])
        matched = {table.find(name): node for name, node in entry.pairs("match").items()}
        bounds = [table.find(name) for name in bounds]
        by_key = {name_key(column): name for column, name in named.items()}
        options = {
            column: option
            for column in table.columns
            if column not in matched and (option := named.get(column, by_key.get(name_key(column))))
        }
        taken = {*options, *matched, *bounds, *REMARKS}
        figures = [column for column in table.columns if column not in taken]
        labels = [c for c, name in options.items() if self._options[name].kind is Kind.TEXT]
        table = table.with_labels(labels)
        keys = {column: self._options[name].values for column, name in options.items()}
        whole = compact.expanded(table, keys, self._cells, entry[key])
        return Bound(whole, options, matched, bounds, figures, whole is not table)

    def _read(self, entry: Entry, key: str, bound: Bound) -> Sequence[list[str]]:
        """Check the whole table and define its figures. Gives the columns of the options."""
        table, faults = bound.table, Faults()
        faults.add(FileError(*table.faults))
        keys = faults.each(partial(self.option_cells, bound), bound.options)
        figures = faults.each(partial(_figure_cells, table), bound.figures)
        faults.each(partial(_check_heading, table, entry.text("prefix")), bound.figures)
        limits = faults.each(table.numbers, bound.bounds)
        bands = _bands(*limits) if len(limits) == 2 else None
        for line, (low, high) in zip(table.lines, bands or (), strict=False):
            if low >= high:
                message = "its band is empty, as {} is not less than {}".format(*bound.bounds)
                faults.add(FileError(table.sheet.fault(line, message)))
        if len(limits) == len(bound.bounds) and (bound.figures or not bound.is_compact):
            # Use the raw cells for key columns that are faulty or cannot be parsed yet.
            is_read = len(keys) == len(bound.options)
            written = [table.columns[c] for c in (*bound.options, *bound.matched)]
            columns = [*keys, *written[len(keys) :]] if is_read else written
            faults.attempt(_refuse_overlaps, bound, columns, bands)
        faults.stop_if_any()
        for column in table.lost_columns():
            lacking = table.header_error(absent(column, table.columns))
            self._names.suppress_dependents([entry.text("prefix") + column], lacking)
        find = cache(partial(self._lookup, entry, bound, bands))
        for column, (kind, cells) in zip(bound.figures, figures, strict=True):
            name = entry.text("prefix") + column
            why_text = table.why_text(column) if kind is Kind.TEXT else ""
            self._names.define(name, entry[key], partial(_figure, name, cells, why_text, find))
        return keys

    def option_cells(self, bound: Bound, column: str) -> list[str]:
        """The values in an option's column, spelt as the option spells them."""
        option = self._options[bound.options[column]]
        return bound.table.keys(column, option.values, f"{option.name} value")

    def _lookup(self, entry: Entry, bound: Bound, bands: _Bands | None) -> _Keyed:
        """Build the table's lookup. Called late, as its keys may be other tables' figures."""
        table = bound.table
        args = [self._names.resolve(name) for name in bound.options.values()]
        columns: list[Sequence[Cell]] = []
        for column, expr in zip(bound.options, args, strict=True):
            texts = self.option_cells(bound, column)
            columns.append([*map(float, texts)] if expr.kind is Kind.NUMBER else texts)
        for column, node in bound.matched.items():
            args.append(key := self._names.formula(node))
            if key.kind not in (Kind.TEXT, Kind.NUMBER):
                raise error_at(node, f"a key is text or a number, not {key.kind.value}")
            columns.append(_matched_cells(table, column, key))
        if bound.matched:
            _refuse_overlaps(bound, columns, bands)
        if band := _band(entry):
            args.append(self._names.formula(band["of"]))
            operations.expect(Kind.NUMBER, args[-1])
        # A rule that is repeated for members has no one table whose rows its figures could use.
        rule = None if any(arg.op is Op.EACH for arg in args) else entry.text("id") or None
        return Lookup(_rows(table, columns), bands, rule), args


def _band(entry: Entry) -> Entry | None:
    return Entry(entry["band"], spec.BAND) if "band" in entry else None


def _check_heading(table: Table, prefix: str, column: str) -> None:
    """Refuse a heading that is not a valid name. Letters of any language are allowed."""
    name = prefix + column
    if not name.isidentifier():
        why = "use letters, digits and _, with a letter first"
    elif keyword.iskeyword(name) or name in parser.CONSTANTS:
        why = "expressions use that word"
    else:
        return
    heading = quote(table.sheet.headings[table.sheet.columns[column]])
    raise table.header_error(f"the heading {heading} gives {quote(name)}, which is no name: {why}")


def _figure(name: str, cells: Sequence[Cell], why_text: str, find: Callable[[], _Keyed]) -> Expr:
    lookup, args = find()
    kind = Kind.TEXT if why_text else Kind.NUMBER
    figure = Figure(name, lookup, tuple(cells), why_text)
    texts = frozenset(cell for cell in cells if isinstance(cell, str))

    def found_by(*keys: Expr) -> Expr:
        return replace(operations.combine(Op.FIGURE, kind, keys, figure), texts=texts)

    return each.lifted(found_by, *args)


def _figure_cells(table: Table, column: str) -> tuple[Kind, Sequence[Cell]]:
    if table.is_numeric(column) or table.must_be_numeric(column):
        return Kind.NUMBER, table.numbers(column)
    return Kind.TEXT, [None if is_nothing(text) else text for text in table.texts(column)]


def _matched_cells(table: Table, column: str, key: Expr) -> Sequence[Cell]:
    if key.kind is Kind.NUMBER:
        return table.numbers(column)
    texts = table.keys(column, key.texts, kind=None)
    return [None if is_nothing(text) and text not in key.texts else text for text in texts]


def _bands(above: list[float | None], up_to: list[float | None]) -> _Bands:
    return tuple(
        (-math.inf if low is None else low, math.inf if high is None else high)
        for low, high in zip(above, up_to, strict=True)
    )


def _rows(table: Table, columns: Sequence[Sequence[Cell]]) -> tuple[tuple[Cell, ...], ...]:
    return tuple(zip(*columns, strict=True)) if columns else ((),) * len(table.lines)


def _refuse_overlaps(bound: Bound, keys: Sequence[Sequence[Cell]], bands: _Bands | None) -> None:
    """Refuse rows with the same key and overlapping bands, as a lookup would be ambiguous."""
    table, columns = bound.table, listing([*bound.options, *bound.matched], "and")
    hint = f"; the key is {columns}" if columns else ""
    spans = bands or ((-math.inf, math.inf),) * len(table.lines)
    what = "its band overlaps that" if bands else "its key is the same as that"
    seen: dict[tuple[Cell, ...], list[tuple[int, float, float]]] = {}
    faults = []
    for line, key, (low, high) in zip(table.lines, _rows(table, keys), spans, strict=True):
        for other, other_low, other_high in seen.setdefault(key, []):
            if low < other_high and other_low < high:
                faults.append(table.sheet.fault(line, f"{what} of line {other}{hint}"))
                break
        else:
            seen[key].append((line, low, high))
    if faults:
        raise FileError(*faults)
