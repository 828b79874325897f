"""Reads `derived_lists`: lists that are worked out from another list of the application."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from axisfit.errors import quote, unknown
from axisfit.expr import operations
from axisfit.expr.types import Expr, Kind
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, error_at, key_of, text_of
from axisfit.packs.model import DerivedList, DerivedRow, Input, Pack
from axisfit.packs.names import Names, check_name, check_same_unit, inputs_only
from axisfit.packs.read.declarations import column_expression, read_column
from axisfit.packs.read.inferences import with_followers

MAX_ROWS = 20


def declare_columns(name: str, node: Node, inputs: Mapping[str, Input], names: Names) -> Input:
    """The list that an entry derives, with its further columns, whose names this defines."""
    key, entry = key_of(name, node), Entry(node, spec.DERIVED_LIST)
    names.repeat_fault(name)
    if name not in (lists := _lists(inputs)):
        raise error_at(key, unknown("list", name, lists))
    further = []
    for own, column in entry.pairs("columns").items():
        check_name(own, key_of(own, column))
        if own in inputs[name].columns:
            raise error_at(key_of(own, column), f"{name} has the column {own} already")
        Entry(column, spec.DERIVED_COLUMN)
        further.append(replace(read_column(own, column), is_derived=True))
    return with_columns(inputs[name], further, key, names)


def with_columns(declared: Input, further: list[Input], key: Node, names: Names) -> Input:
    """A list with further columns. Defines the names of those that are new."""
    for column in further:
        if (name := f"{declared.name}.{column.name}") not in names:
            names.define(name, key, partial(column_expression, declared, column), column.unit)
    return replace(declared, columns={**declared.columns, **{c.name: c for c in further}})


def read_derived_list(
    name: str, node: Node, inputs: Mapping[str, Input], names: Names
) -> DerivedList:
    """Read one entry, once all names are defined."""
    with Entry.open(node, spec.DERIVED_LIST) as (entry, faults):
        origin = names.one_among(entry, "from", _lists(inputs))
        if not 0 < len(nodes := entry.items("rows")) <= MAX_ROWS:
            raise error_at(entry["rows"], f"expected 1 to {MAX_ROWS} rows")
        rows = faults.each(lambda row: _row(row, inputs[name], origin, names), nodes)
    found = DerivedList(name, origin, rows, entry.text("source"), key_of(name, node))
    if name in found.inputs:
        raise error_at(found.key, f"{name} cannot be derived from itself")
    return found


def _lists(inputs: Mapping[str, Input]) -> list[str]:
    return [name for name, declared in inputs.items() if declared.kind is Kind.LIST]


def _row(node: Node, declared: Input, origin: str, names: Names) -> DerivedRow:
    def formula(node: Node, kind: Kind) -> Expr:
        expr = names.per_row(node, kind)
        inputs_only(node, expr)
        if expr.rows_of not in (None, origin):
            raise error_at(node, f"this has a value for each row of {expr.rows_of}, not {origin}")
        return expr

    def cell(name: str, node: Node) -> Expr:
        if name not in declared.columns:
            raise error_at(key_of(name, node), unknown("column", name, declared.columns))
        column = declared.columns[name]
        expr = formula(node, column.kind)
        check_same_unit(node, names.resolve(f"{declared.name}.{name}"), expr)
        for text in sorted(expr.texts.difference(column.values)):
            raise error_at(node, f"{name} has {unknown('value', text, column.values)}")
        return expr

    with Entry.open(node, spec.DERIVED_ROW) as (entry, faults):
        title = faults.attempt(_title, entry)
        when = operations.TRUE
        if "when" in entry:
            when = faults.attempt(formula, entry["when"], Kind.CONDITION)
        written = entry.pairs("cells")
        cells = {name: faults.attempt(cell, name, each) for name, each in written.items()}
    defaults = {n: c.default for n, c in declared.columns.items() if c.default is not None}
    cells = {name: operations.constant(value) for name, value in defaults.items()} | cells
    if not declared.has_form(cells):
        raise error_at(entry["cells"], f"a row of {declared.name} needs {declared.forms_in_words}")
    texts = {name: text_of(each) for name, each in written.items()}
    return DerivedRow(title, when, cells, entry.text("when"), texts)


def _title(entry: Entry) -> str:
    title = entry.text("title", "{row}")
    for field in re.findall(r"\{(?!row\})[^}]*\}?", title):
        raise error_at(entry["title"], f"a title can hold only {{row}}, not {quote(field)}")
    return title


def check_derived_lists(pack: Pack) -> None:
    """Refuse a list that would change while a product is searched for, or that needs another."""
    sized = set(_set_by_the_product(pack))
    for derived in pack.derived_lists:
        name, key = derived.name, derived.key
        for option in sorted(option for expr in derived.expressions() for option in expr.options):
            raise error_at(key, f'{name} is derived from inputs only, but would read "{option}"')
        for read in sorted(derived.inputs & sized):
            how = "is part of" if read in pack.product_inputs else "a requirement sets from"
            raise error_at(key, f"{name} cannot be derived from {read}, which {how} the product")
        for other in pack.derived_lists:
            if other is not derived and other.name in derived.inputs:
                message = f"{name} cannot be derived from {other.name}, which is derived itself"
                raise error_at(key, message)


def _set_by_the_product(pack: Pack) -> Iterator[str]:
    """The product inputs, and the inputs that requirements bound in view of them."""
    yield from (sizes := pack.product_inputs.keys())
    varying = with_followers(pack.requirements, lambda r: sizes & r.when.inputs)
    yield from (r.input for r in pack.requirements if r.id in varying or sizes & r.bound.inputs)
