"""Reads tables: which combinations they list, and the figures beside them."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache, partial

from axisfit.errors import FileError, quote, unknown
from axisfit.packs import operations
from axisfit.packs.catalog import Catalog
from axisfit.packs.csvfile import Sheet
from axisfit.packs.entries import Entry, as_number, refusal, text_of
from axisfit.packs.model import Cell, Expr, Figure, Kind, Lookup, Op, Option
from axisfit.packs.names import Names, check_name
from axisfit.yamlfile import Node

_REMARKS = ("source", "note")
_CODE = re.compile(r"0[0-9]")

_Finder = Callable[[], tuple[Lookup, list[Expr]]]


class Tables:
    """Binds tables to a pack's options and defines their figures."""

    def __init__(self, catalog: Catalog, options: Mapping[str, Option], names: Names) -> None:
        self._catalog = catalog
        self._options = options
        self._names = names

    def combinations(
        self, entry: Entry, key: str
    ) -> tuple[tuple[str, ...], tuple[tuple[str, ...], ...]]:
        """The options and the rows of a rule's `table` or `forbid`."""
        sheet = self._catalog.sheet(entry[key])
        keys = self._option_columns(sheet, entry.text("prefix"))
        others = [c for c in sheet.columns if c not in keys and c not in _REMARKS]
        if not keys or (others and key == "forbid"):
            # A misspelt column would otherwise widen the rule without a word.
            message = unknown("option", (others or sheet.columns)[0], self._options)
            raise FileError(sheet.fault(sheet.header_line, message))
        if others:
            self._define_figures(entry, key, others, self._finder(entry, sheet, keys))
        return tuple(keys.values()), tuple(zip(*map(sheet.column, keys), strict=True))

    def define_lookup(self, node: Node) -> None:
        """Define the figures of a table that restricts nothing."""
        entry = Entry(node, ("table", "prefix", "match", "band"))
        sheet = self._catalog.sheet(entry["table"])
        matched = entry.pairs("match")
        keys = self._option_columns(sheet, entry.text("prefix"), but=matched)
        taken = {*keys, *matched, *_REMARKS}
        if band := _band(entry):
            taken |= {text_of(band["above"]), text_of(band["up_to"])}
        figures = [column for column in sheet.columns if column not in taken]
        self._define_figures(entry, "table", figures, self._finder(entry, sheet, keys))

    def _option_columns(
        self, sheet: Sheet, prefix: str, but: Mapping[str, Node] | None = None
    ) -> dict[str, str]:
        """The option for each column that is named after one."""
        keys = {
            column: prefix + column if prefix + column in self._options else column
            for column in sheet.columns
            if column not in (but or {}) and self._options.keys() & {column, prefix + column}
        }
        faults = [
            sheet.fault(row.line, unknown(f"{name} value", cell, self._options[name].values))
            for row in sheet.rows
            for column, name in keys.items()
            if (cell := row.cells[column]) not in self._options[name].values
        ]
        if faults:
            raise FileError(*faults)
        return keys

    def _finder(self, entry: Entry, sheet: Sheet, options: dict[str, str]) -> _Finder:
        """How rows are found. It waits until it is needed, as its keys may be other figures."""

        @cache
        def finder() -> tuple[Lookup, list[Expr]]:
            keys = {column: self._names.resolve(name) for column, name in options.items()}
            keys |= {column: self._key(node) for column, node in entry.pairs("match").items()}
            columns = [_cells(sheet, column, expr.kind) for column, expr in keys.items()]
            rows = tuple(zip(*columns, strict=True)) if keys else ((),) * len(sheet.rows)
            args, bands = list(keys.values()), None
            if band := _band(entry):
                args.append(self._names.formula(band["of"]))
                operations.expect(Kind.NUMBER, args[-1])
                bands = _bounds(sheet, text_of(band["above"]), text_of(band["up_to"]))
            lookup = Lookup(rows, bands, entry.text("id") or None)
            _refuse_overlaps(sheet, lookup)
            return lookup, args

        return finder

    def _key(self, node: Node) -> Expr:
        expr = self._names.formula(node)
        if expr.kind not in (Kind.TEXT, Kind.NUMBER):
            raise refusal(node, f"a key is text or a number, not {expr.kind.value}")
        return expr

    def _define_figures(self, entry: Entry, key: str, columns: list[str], find: _Finder) -> None:
        sheet = self._catalog.sheet(entry[key])
        for column in columns:
            name = entry.text("prefix") + column
            check_name(name, entry[key])
            self._names.define(name, entry[key], partial(_figure, name, sheet, column, find))


def _band(entry: Entry) -> Entry | None:
    return Entry(entry["band"], ("of", "above", "up_to")) if "band" in entry else None


def _figure(name: str, sheet: Sheet, column: str, find: _Finder) -> Expr:
    lookup, args = find()
    printed = set(sheet.column(column)) - {""}
    numeric = all(as_number(cell) is not None and not _CODE.match(cell) for cell in printed)
    kind = Kind.NUMBER if numeric else Kind.TEXT
    figure = Figure(name, lookup, _cells(sheet, column, kind))
    expr = operations.combine(Op.FIGURE, kind, args, figure)
    return expr if numeric else replace(expr, texts=frozenset(printed))


def _cells(sheet: Sheet, column: str, kind: Kind) -> tuple[Cell, ...]:
    return tuple(_numbers(sheet, column) if kind is Kind.NUMBER else _texts(sheet, column))


def _texts(sheet: Sheet, column: str) -> list[str | None]:
    return [cell or None for cell in sheet.column(column)]


def _numbers(sheet: Sheet, column: str) -> list[float | None]:
    cells = sheet.column(column)
    for row, cell in zip(sheet.rows, cells, strict=True):
        if cell and as_number(cell) is None:
            raise FileError(sheet.fault(row.line, f"{column}: {quote(cell)} is not a number"))
    return [as_number(cell) for cell in cells]


def _bounds(sheet: Sheet, above: str, up_to: str) -> tuple[tuple[float, float], ...]:
    return tuple(
        (-math.inf if low is None else low, math.inf if high is None else high)
        for low, high in zip(_numbers(sheet, above), _numbers(sheet, up_to), strict=True)
    )


def _refuse_overlaps(sheet: Sheet, lookup: Lookup) -> None:
    """Two rows must never answer one question."""
    bands = lookup.bands or ((-math.inf, math.inf),) * len(sheet.rows)
    seen: dict[tuple[Cell, ...], list[tuple[int, float, float]]] = {}
    for row, key, (low, high) in zip(sheet.rows, lookup.keys, bands, strict=True):
        for line, other_low, other_high in seen.setdefault(key, []):
            if low < other_high and other_low < high:
                what = "its band overlaps that" if lookup.bands else "its key is the same as that"
                raise FileError(sheet.fault(row.line, f"{what} of line {line}"))
        seen[key].append((row.line, low, high))
