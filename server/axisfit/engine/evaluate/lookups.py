"""Finds the rows of a table for arrays of keys."""

from itertools import starmap, zip_longest
from typing import Any

import numpy as np

from axisfit.engine.compile.bitsets import Indices
from axisfit.expr import tolerance
from axisfit.expr.types import Cell, Figure, Lookup

NO_ROW = -1


class Finder:
    """Finds a table's row by its key columns and, if it has bands, by the band of a value."""

    def __init__(self, lookup: Lookup) -> None:
        self._columns: dict[Figure, tuple[Any, Any]] = {}
        self._first_rows: dict[tuple[Cell, ...], int] = {}
        for row, key in enumerate(lookup.keys):
            self._first_rows.setdefault(key, row)
        columns = zip(*self._first_rows, strict=True)
        self.numbers = [np.sort([c for c in cells if isinstance(c, float)]) for cells in columns]
        if lookup.bands is not None:
            self._index_bands(lookup)

    def _index_bands(self, lookup: Lookup) -> None:
        groups = np.array([self._first_rows[key] for key in lookup.keys], np.intp)
        above, up_to = np.array(lookup.bands, np.float64).reshape(-1, 2).T
        self.ends = np.sort(up_to)
        places = self._place(groups, up_to)
        order = places.argsort()
        self._places = places[order]
        # An extra entry at the end gives NO_ROW for values beyond the last band.
        self._rows, self._groups = (np.append(each, NO_ROW) for each in (order, groups[order]))
        self._above = np.append(above[order], np.inf)

    def column(self, figure: Figure, blank: Any) -> tuple[Any, Any]:
        """A figure's cells (`blank` if empty) and their is-empty flags. NO_ROW reads as empty."""
        if figure not in self._columns:
            cells = [*figure.cells, None]
            printed = np.array([blank if cell is None else cell for cell in cells])
            self._columns[figure] = printed, np.array([cell is None for cell in cells])
        return self._columns[figure]

    def by_key(self, *keys: Any) -> Indices:
        """For each combination in the key arrays, the first table row that has it, or NO_ROW."""
        arrays = np.broadcast_arrays(*starmap(as_listed, zip_longest(keys, self.numbers)))
        wanted = zip(*(array.ravel().tolist() for array in arrays), strict=True) if keys else [()]
        rows = np.array([self._first_rows.get(key, NO_ROW) for key in wanted], np.intp)
        return rows.reshape(arrays[0].shape if keys else ())

    def by_band(self, first_rows: Indices, value: Any) -> Indices:
        """The row that has the keys of `first_rows` and a band that holds the value, or NO_ROW."""
        value = tolerance.lower(value)
        # Bands do not overlap, so the only candidate is the first whose upper end is high enough.
        at = self._places.searchsorted(self._place(first_rows, value))
        holds = (self._groups[at] == first_rows) & (value > self._above[at])
        return np.where(holds, self._rows[at], NO_ROW)

    def _place(self, groups: Indices, value: Any) -> Any:
        """A sort key that orders rows by their keys first, and then by the value."""
        return groups * (len(self.ends) + 1) + self.ends.searchsorted(value)


def as_listed(key: Any, listed: Any) -> Any:
    """The key, snapped to a number of the table if only rounding error separates them."""
    if listed is None or not len(listed):
        return key
    nearest = listed.take(listed.searchsorted(tolerance.lower(key)), mode="clip")
    return np.where(tolerance.equal(key, nearest), nearest, key)
