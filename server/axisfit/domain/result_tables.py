"""Works out a product's result tables: its figures for each row of a list."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from axisfit.domain.answers import Column, Table, TableRow
from axisfit.engine import Rows, View
from axisfit.packs.model import ResultTable

if TYPE_CHECKING:
    from axisfit.domain.problem import Problem

MAX_ROWS = 200


def result_tables(problem: "Problem", view: View) -> Iterator[Table]:
    """The tables that apply to a product, and in which something is known."""
    for table in problem.pack.result_tables:
        rows = problem.application.get(table.rows_of)
        if isinstance(rows, Rows) and view.holds(table.when):
            derived = problem.derived.get(table.rows_of)
            numbers = map(str, range(1, min(rows.length, MAX_ROWS) + 1))
            titles = derived.titles(MAX_ROWS) if derived else list(numbers)
            if (found := _table(table, view, titles, rows.length)).columns:
                yield found


def _table(table: ResultTable, view: View, titles: Sequence[str], length: int) -> Table:
    columns, rows = [], [TableRow(title, {}) for title in titles]
    for name, title, unit, value, _ in table.columns:
        values, known = view.cells(value)
        if (known := known & np.isfinite(values)).any():
            columns.append(Column(name, title, unit))
            # Adding 0 leaves no negative zero.
            cells = (np.broadcast_to(a, length)[:MAX_ROWS].tolist() for a in (values + 0.0, known))
            for row, number, is_known in zip(rows, *cells, strict=True):
                if is_known:
                    row.values[name] = number
    return Table(table.id, table.title, columns, rows, length)
