"""Expands the rows of a compact table, whose key cells may be `*` or a list of values."""

import math
import re
from collections.abc import Collection, Mapping
from itertools import product

from axisfit.files.yamlfile import Node
from axisfit.packs.entries import error_at
from axisfit.packs.limits import Budget
from axisfit.packs.tables.columns import Table

ALL = "*"
MAX_ROWS = 500_000
# The first of these that a cell holds separates its values, so that the others can be within one.
_SEPARATORS = ("|", ";", ", ", ",")
_NUMBERS = re.compile(r"[-+0-9.,'’ ]+([eE][-+]?[0-9]+)?")


def expanded(table: Table, keys: Mapping[str, Collection[str]], cells: Budget, node: Node) -> Table:
    """The table with a row for each combination of its cells' values; itself if there are no more.

    `keys` has the values of each column's option.
    """
    several = {
        column: [_values(cell, values) for cell in table.columns[column]]
        for column, values in keys.items()
        if any(_values(cell, values) != [cell] for cell in {*table.columns[column]})
    }
    if not several:
        return table
    rows = list(zip(*several.values(), strict=True))
    if (count := sum(math.prod(map(len, row)) for row in rows)) > MAX_ROWS:
        raise error_at(node, f"with * and lists written out, it has over {MAX_ROWS:,} rows")
    cells.spend(count * len(table.columns), node)
    origins, combinations = zip(
        *((at, c) for at, row in enumerate(rows) for c in product(*row)), strict=True
    )
    return table.with_rows(
        origins, dict(zip(several, zip(*combinations, strict=True), strict=True))
    )


def _values(cell: str, values: Collection[str]) -> list[str]:
    if cell in values:
        return [cell]
    if cell == ALL:
        return list(values)
    listed = cell[1:-1] if cell[:1] + cell[-1:] == "[]" else cell
    # Between numbers, a comma without a space marks decimals or thousands.
    usable = _SEPARATORS[:-1] if _NUMBERS.fullmatch(listed) else _SEPARATORS
    separator = next((each for each in usable if each in listed), _SEPARATORS[0])
    pieces = dict.fromkeys(piece.strip() for piece in listed.split(separator))
    return [cell] if pieces == {cell: None} else list(pieces)
