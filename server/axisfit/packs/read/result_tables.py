"""Reads `result_tables`: figures that are reported for each row of a list."""

from axisfit.errors import listing
from axisfit.expr import operations
from axisfit.expr.types import Kind
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, error_at, key_of, pairs_of
from axisfit.packs.faults import located
from axisfit.packs.model import ResultColumn, ResultTable
from axisfit.packs.names import Names, check_name
from axisfit.packs.read.options import title_of

MAX_COLUMNS = 20


def read_result_table(name: str, node: Node, names: Names) -> ResultTable:
    """Read one entry."""
    check_name(name, key_of(name, node))
    with Entry.open(node, spec.RESULT_TABLE) as (entry, faults):
        title, when = faults.attempt(title_of, entry, name), faults.attempt(names.when, entry)
        written = entry["columns"]
        if not 0 < len(pairs := entry.pairs("columns")) <= MAX_COLUMNS:
            raise error_at(written, f"expected 1 to {MAX_COLUMNS} columns")
        columns = faults.each(lambda pair: _column(*pair, names), pairs.items())
    lists = sorted({column.value.rows_of for column in columns if column.value.rows_of})
    if not lists:
        raise error_at(written, "expected a figure for each row of a list, such as list.column")
    if len(lists) > 1:
        raise error_at(written, f"the rows of {listing(lists, 'and')} cannot be mixed")
    return ResultTable(name, title, when, lists[0], columns)


def _column(name: str, node: Node, names: Names) -> ResultColumn:
    check_name(name, key := key_of(name, node))
    entry = Entry(node, spec.RESULT_COLUMN)
    value = names.per_row(pairs_of(node).get("formula", key), Kind.NUMBER)
    unit = names.stated_unit(entry, value)
    with located(key):
        operations.named(value, name, unit, names.lenient)
    return ResultColumn(name, title_of(entry, name), unit, value, entry.text("formula", name))
