"""Finds the rows of a table for arrays of keys."""

from typing import Any

import numpy as np

from axisfit.engine.bitsets import Indices
from axisfit.packs.model import Cell, Lookup

NO_ROW = -1


class Finder:
    """Gives the row for each set of keys and, if the table has bands, for each value."""

    def __init__(self, lookup: Lookup) -> None:
        self._first_rows: dict[tuple[Cell, ...], int] = {}
        for row, key in enumerate(lookup.keys):
            self._first_rows.setdefault(key, row)
        self._groups = np.array([self._first_rows[key] for key in lookup.keys], np.intp)
        self._above, self._up_to = np.array(lookup.bands or [], np.float64).reshape(-1, 2).T

    def by_key(self, *keys: Any) -> Indices:
        """The first row with these keys."""
        arrays = np.broadcast_arrays(*keys)
        wanted = zip(*(array.ravel().tolist() for array in arrays), strict=True) if keys else [()]
        rows = np.array([self._first_rows.get(key, NO_ROW) for key in wanted], np.intp)
        return rows.reshape(arrays[0].shape if keys else ())

    def by_band(self, first_rows: Indices, value: Any) -> Indices:
        """Among the rows with the keys of `first_rows`, the one whose band holds the value."""
        value = np.asarray(value)[..., None]
        hits = (
            (first_rows[..., None] == self._groups) & (value > self._above) & (value <= self._up_to)
        )
        # Bands do not overlap, so there is one hit at most.
        rows: Indices = hits @ np.arange(1, len(self._groups) + 1) + NO_ROW
        return rows
