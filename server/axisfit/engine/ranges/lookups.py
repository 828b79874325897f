"""Bounds on the row that a lookup finds: it is known where no value leads to another row."""

from typing import Any

import numpy as np

from axisfit.engine.evaluate.lookups import NO_ROW, Finder, as_listed
from axisfit.engine.ranges.bounds import NOWHERE, Bounds, anywhere
from axisfit.expr import tolerance


def by_key(finder: Finder, *keys: Bounds) -> Bounds:
    """As `Finder.by_key`."""
    doubts = [key.unknown for key in keys]
    for key, listed in zip(keys, finder.numbers, strict=False):
        if key.low is not key.high and key.low.dtype.kind == "f":
            first, last = as_listed(key.low, listed), as_listed(key.high, listed)
            is_between = listed.searchsorted(first) == listed.searchsorted(last, "right")
            doubts.append((first != last) & ~is_between)
    rows = finder.by_key(*(key.low for key in keys))
    return Bounds(rows, rows, anywhere(*doubts))


def by_band(finder: Finder, first_rows: Bounds, value: Bounds) -> Bounds:
    """As `Finder.by_band`."""
    first, last = (finder.by_band(first_rows.low, end) for end in value[:2])
    # Two values that are in no band may have one between them.
    before, after = (finder.ends.searchsorted(tolerance.lower(end)) for end in value[:2])
    differs = (first != last) | (first == NO_ROW) & (before != after)
    return Bounds(first, first, anywhere(first_rows.unknown, value.unknown, differs))


def cells(column: Any, rows: Bounds) -> Bounds:
    """As `column.take`."""
    found = column.take(rows.low)
    if rows.unknown is NOWHERE:
        return Bounds(found, found)
    if column.dtype == np.bool_:
        return Bounds(found & ~rows.unknown, found | rows.unknown)
    return Bounds(found, found, rows.unknown)
