"""Works out the lists that a pack derives from other lists of the application."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from axisfit.domain.inputs import MAX_ROWS, within_bounds
from axisfit.engine import Application, Gap, Model, Rows, Trial
from axisfit.errors import Fault, RequestError, listing
from axisfit.expr.types import Expr, Kind
from axisfit.packs.model import DerivedList, Input

_BLANKS = {Kind.NUMBER: math.nan, Kind.TEXT: "", Kind.CONDITION: False}


class Derived(NamedTuple):
    """A list that has been worked out."""

    definition: DerivedList
    rows: Rows
    # For each row: the index of the row that it comes from, and that of its entry in the pack.
    origins: NDArray[np.intp]

    def titles(self, most: int) -> list[str]:
        """The titles of the first rows."""
        entries = self.definition.rows
        return [entries[entry].titled(row) for row, entry in self.origins[:most].tolist()]


def derive(model: Model, application: Application) -> dict[str, Derived]:
    """The lists whose origin is given. Raises RequestError if one cannot be worked out."""
    wanted = [each for each in model.pack.derived_lists if each.origin in application]
    return {each.name: _Deriver(each, model, application).derive() for each in wanted}


class _Deriver:
    """Its arrays have a line for each row of the origin, and a column for each entry."""

    def __init__(self, definition: DerivedList, model: Model, application: Application) -> None:
        self._definition, self._application = definition, application
        self._declared = model.pack.inputs[definition.name]
        self._origin = cast(Rows, application[definition.origin])
        self._trial = Trial(model.view(application).tracer, application, ())

    def derive(self) -> Derived:
        name, entries = self._definition.name, self._definition.rows
        if name in self._application:
            raise self._refusal(f"stands in place of {name}; give only one of them")
        everywhere = np.ones(self._origin.length, bool)
        conditions = (self._values(e.when, everywhere, n, None) for n, e in enumerate(entries))
        taken = np.column_stack([*conditions])
        if not 0 < (count := int(taken.sum())) <= MAX_ROWS:
            raise self._refusal(f"gives {count:,} rows of {name}; expected 1 to {MAX_ROWS:,}")
        cells, blanks = {}, {}
        for column in self._declared.columns.values():
            is_blank = np.array([column.name not in entry.cells for entry in entries])
            if not (lacking := np.broadcast_to(is_blank, taken.shape)[taken]).all():
                cells[column.name] = np.column_stack([*self._cells(column, taken)])[taken][:, None]
                if lacking.any():
                    blanks[column.name] = lacking[:, None]
        return Derived(self._definition, Rows(count, cells, blanks), np.argwhere(taken))

    def _cells(self, column: Input, taken: NDArray[np.bool_]) -> Iterator[NDArray[Any]]:
        for number, entry in enumerate(self._definition.rows):
            rows = taken[:, number]
            if column.name not in entry.cells or not rows.any():
                yield np.full(len(rows), _BLANKS[column.kind])
                continue
            values = self._values(entry.cells[column.name], rows, number, column.name)
            if column.kind is Kind.NUMBER:
                values = values + 0.0  # which leaves no negative zero
                self._check_numbers(values, rows, number, column)
            yield values

    def _values(
        self, expr: Expr, rows: NDArray[np.bool_], entry: int, column: str | None
    ) -> NDArray[Any]:
        """An expression's value for each row of the origin. It must be known in `rows`.

        It gives the entry's cell in `column` or, without one, is the entry's condition.
        """
        values, known = self._trial.cells(expr)
        if (unknown := rows & ~known).any():
            row = int(unknown.argmax())
            raise self._refusal(self._cannot(column, entry, row, self._lacking(expr, row)), row)
        return np.broadcast_to(values, rows.shape)

    def _check_numbers(
        self, values: NDArray[Any], rows: NDArray[np.bool_], entry: int, column: Input
    ) -> None:
        used = values[rows]
        # A NaN counts as both the least and the greatest.
        for position in used.argmin(), used.argmax():
            try:
                within_bounds(float(used[position]), column)
            except ValueError as error:
                row = int(np.flatnonzero(rows)[position])
                why = f"it {error}" if math.isfinite(used[position]) else "it has no finite value"
                raise self._refusal(self._cannot(column.name, entry, row, why), row) from None

    def _lacking(self, expr: Expr, row: int) -> str:
        lacks, origin = self._trial.tracer.value(expr).lacks, self._definition.origin
        inputs = sorted(name for gap, name in lacks if gap is Gap.INPUT)
        gaps, prefix = self._trial.gaps(expr), f"{origin}."
        if Gap.INPUT not in gaps:
            figures = sorted(name for gap, name in lacks if gap is Gap.FIGURE)
            is_unprinted = Gap.FIGURE in gaps
            return (
                f"there is no figure for {listing(figures)}" if is_unprinted else "it has no value"
            )
        if others := [name for name in inputs if not name.startswith(prefix)]:
            return f"the application gives no {listing(others)}"
        blanks, columns = self._origin.blanks, (name.removeprefix(prefix) for name in inputs)
        return (
            f"the row has no {listing(c for c in columns if c not in blanks or blanks[c][row, 0])}"
        )

    def _cannot(self, column: str | None, entry: int, row: int, why: str) -> str:
        title = self._definition.rows[entry].titled(row)
        subject = f"{column} in" if column else "whether it has"
        return (
            f'for {self._definition.name}, {subject} the row "{title}" cannot be worked out: {why}'
        )

    def _refusal(self, message: str, row: int | None = None) -> RequestError:
        where = f"application.{self._definition.origin}{'' if row is None else f'[{row}]'}"
        return RequestError(Fault(where, message))
