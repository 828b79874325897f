"""Recognises the rows in which a spreadsheet sums up a table."""

import re
from collections.abc import Iterator
from decimal import Decimal

from axisfit.files.sheets import notation
from axisfit.packs.tables.columns import Table

_WORD = (
    r"(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summa|somme|average|count|Σ|∑|合計|合计"
    r"|gesamt|insgesamt|(?:gesamt|zwischen|teil)?(?:summe|ergebnis)|mittelwert|anzahl)"
)
_LABEL = rf"(?i){_WORD}(?: \(.*\))? ?[:=]?"
_WITH_LABEL = rf"(?i)\b{_WORD}\b"
_ROUNDING = Decimal("0.001")


def labelled(table: Table) -> Iterator[int]:
    """The rows that are called a total, or have such a word in their name and hold only sums."""
    whole = group = nothing = [Decimal(0)] * len(table.columns)
    for row, cells in enumerate(zip(*table.columns.values(), strict=True)):
        name = next((cell for cell in cells if cell and not notation.readings(cell)), "")
        numbers = [*map(_number, cells)]
        sums = [_is_sum(n, *above) for n, *above in zip(numbers, whole, group, strict=True) if n]
        if re.fullmatch(_LABEL, name) or (sums and all(sums) and re.search(_WITH_LABEL, name)):
            group = nothing
            yield row
        else:
            whole = [a + b for a, b in zip(whole, numbers, strict=True)]
            group = [a + b for a, b in zip(group, numbers, strict=True)]


def ends_in_sums(table: Table, key: str) -> bool:
    """Whether the last row holds only the sums of those above: several, or one that is so named."""
    count = 0
    for column, cells in table.columns.items() if len(table.lines) > 2 else ():
        if column != key and (number := _number(cells[-1])):
            if not _is_sum(number, sum(map(_number, cells[:-1]), Decimal(0))):
                return False
            count += 1
    return count > 1 or (count == 1 and bool(re.search(_WITH_LABEL, table.columns[key][-1])))


def _is_sum(number: Decimal, *sums: Decimal) -> bool:
    return any(abs(each - number) <= abs(number) * _ROUNDING for each in sums)


def _number(cell: str) -> Decimal:
    readings = notation.readings(cell)
    return readings.get(".") or next(iter(readings.values()), Decimal(0))
