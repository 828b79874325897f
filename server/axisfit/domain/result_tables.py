"""Works out a product's result tables: its figures for each row of a list."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from axisfit.domain.answers import Column, Table, TableRow
from axisfit.engine import Model, Rows, SingleEvaluator, Trial, View
from axisfit.packs.model import ResultTable

if TYPE_CHECKING:
    from axisfit.domain.problem import Problem

MAX_ROWS = 200

_EVALUATORS_KEPT = 128


class ResultTables:
    """A family's tables. A product is evaluated on its own, as a view cannot read single rows."""

    def __init__(self, model: Model) -> None:
        self._model = model
        columns = (column for table in model.pack.result_tables for column in table.columns)
        self._read = model.vocabulary.scope(n for each in columns for n in each.value.options)
        self._evaluator = lru_cache(_EVALUATORS_KEPT)(self._new_evaluator)

    def of(self, problem: "Problem", view: View) -> Iterator[Table]:
        """The tables that apply to a product, and in which something is known."""
        trial = None
        for table in self._model.pack.result_tables:
            rows = problem.application.get(table.rows_of)
            if isinstance(rows, Rows) and view.holds(table.when):
                codes = tuple(c if o in self._read else 0 for o, c in enumerate(view.codes))
                trial = trial or self._evaluator(codes, view.tracer).under(problem.application)
                derived = problem.derived.get(table.rows_of)
                numbers = map(str, range(1, min(rows.length, MAX_ROWS) + 1))
                titles = derived.titles(MAX_ROWS) if derived else list(numbers)
                if (found := _table(table, trial, titles, rows.length)).columns:
                    yield found

    def _new_evaluator(self, codes: Sequence[int], _shape: object) -> SingleEvaluator:
        """There is one for each shape of application too, so that none grows without bound."""
        return SingleEvaluator(self._model.new_traces(), codes)


def _table(table: ResultTable, trial: Trial, titles: Sequence[str], length: int) -> Table:
    columns, rows = [], [TableRow(title, {}) for title in titles]
    for name, title, unit, value, _ in table.columns:
        values, known = trial.cells(value)
        if (known := known & np.isfinite(values)).any():
            columns.append(Column(name, title, unit))
            # Adding 0 leaves no negative zero.
            cells = (np.broadcast_to(a, length)[:MAX_ROWS].tolist() for a in (values + 0.0, known))
            for row, number, is_known in zip(rows, *cells, strict=True):
                if is_known:
                    row.values[name] = number
    return Table(table.id, table.title, columns, rows, length)
