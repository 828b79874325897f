"""Recognises the rows in which a spreadsheet sums up a table."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import TypeVar

from axisfit.files.sheets import notation
from axisfit.packs.tables.columns import Table

# The English, German and Spanish words for a sum, which price lists and requests have too.
SUM = r"totals?|suma?|(?:ins)?gesamt|(?:gesamt|zwischen|teil)?(?:summe|ergebnis)|Σ|∑"

_WORD = (
    rf"(?:(?:grand|sub)[ -]?)?(?:{SUM}|totales?|totaal|summa|somme|合計|合计"
    r"|average|count|mittelwert|anzahl)"
)
_LABEL = re.compile(rf"(?i){_WORD}(?: \(.*\))? ?[:=]?")
_WITH_LABEL = re.compile(rf"(?i)(?<!\w){_WORD}(?!\w)")
_ROUNDING = 1000  # a sum may be off by one part in so many

_Number = TypeVar("_Number", Decimal, float)


def is_label(text: str) -> bool:
    """Whether a text calls its row a total, and says no more."""
    return bool(_LABEL.fullmatch(text))


def is_mentioned(text: str) -> bool:
    """Whether a text has a word for a total in it."""
    return bool(_WITH_LABEL.search(text))


def labelled(table: Table) -> Iterator[int]:
    """The rows that are called a total, or have such a word in their name and hold only sums."""
    whole = group = nothing = [Decimal(0)] * len(table.columns)
    for row, cells in enumerate(zip(*table.columns.values(), strict=True)):
        name = next((cell for cell in cells if cell and not notation.readings(cell)), "")
        numbers = [*map(_number, cells)]
        sums = [is_sum(n, *above) for n, *above in zip(numbers, whole, group, strict=True) if n]
        if is_label(name) or (sums and all(sums) and is_mentioned(name)):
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
            if not is_sum(number, sum(map(_number, cells[:-1]), Decimal(0))):
                return False
            count += 1
    return count > 1 or (count == 1 and is_mentioned(table.columns[key][-1]))


def is_sum(number: _Number, *sums: _Number) -> bool:
    """Whether a number is one of these sums, but for rounding."""
    return any(abs(each - number) * _ROUNDING <= abs(number) for each in sums)


def _number(cell: str) -> Decimal:
    readings = notation.readings(cell)
    return readings.get(".") or next(iter(readings.values()), Decimal(0))
