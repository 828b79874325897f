"""Reads the numbers of a table, whichever decimal mark it has."""

from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from axisfit.errors import FileError, quote
from axisfit.sheets import cells, notation
from axisfit.sheets.dialect import Dialect
from axisfit.sheets.sheet import Row, Sheet

DATE_HINT = "is a date, as a spreadsheet makes of 1.5 or 3-4; format the cell as text and retype it"


class Money(NamedTuple):
    """An exact amount, and the currency sign or code that stood with it, if any."""

    amount: Decimal
    sign: str


class Numbers:
    """Reads numbers exactly. Only the given columns may show what "1,200" means.

    Other columns are no evidence: an item numbered 1.1 says nothing of the decimal mark.
    """

    def __init__(self, sheet: Sheet, columns: Iterable[str]) -> None:
        self._sheet = sheet
        self._columns = {name: sheet.columns[name] for name in columns if name in sheet.columns}

    def number(self, row: Row, column: str) -> Decimal | None:
        """The number in a cell, or None if it is empty."""
        text = self._sheet.text(row, column)
        return self.parse(text, row.line, column) if text else None

    def money(self, row: Row, column: str) -> Money | None:
        """The price in a cell, or None if it is empty."""
        if not (text := self._sheet.text(row, column)):
            return None
        amount, sign = notation.split_currency(text)
        return Money(self.parse(amount, row.line, column, is_formatted=bool(sign)), sign)

    def parse(self, text: str, line: int, column: str, is_formatted: bool = False) -> Decimal:
        """The number that a tidy cell is."""
        readings = notation.readings(text)
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        if not readings:
            message = DATE_HINT if cells.is_date(text, among_numbers=True) else "is not a number"
        elif mark := self._mark(column, is_bare_point="." in text and not is_formatted):
            return readings[mark]
        else:
            small, large = sorted(readings.values(), key=abs)
            message = f"may be {small.normalize():f} or {large}; write {text}0 or {large}"
        raise FileError(self._sheet.fault(line, f"{quote(text)} {message}", column))

    def dialect(self) -> Dialect:
        """The file's dialect, with the decimal mark that its numbers show."""
        marks = set().union(*self._shown.values())
        dialect = self._sheet.dialect
        return dialect._replace(decimal_mark=marks.pop()) if len(marks) == 1 else dialect

    def _mark(self, column: str, is_bare_point: bool) -> str | None:
        """The column decides, or else the file: its other columns, and commas between cells."""
        marks = self._shown.get(column)
        if not marks:
            marks = set().union(*self._shown.values())
            if is_bare_point and self._sheet.has_commas:
                marks.add(".")
        return next(iter(marks)) if len(marks) == 1 else None

    @cached_property
    def _shown(self) -> dict[str, set[str]]:
        """The marks that each column's cells leave no doubt of. This takes a pass over the file."""
        shown: dict[str, set[str]] = {column: set() for column in self._columns}
        for row in self._sheet:
            for column, index in () if row.fault else self._columns.items():
                amount, _ = notation.split_currency(cells.tidy(row.cells[index]))
                if len(readings := notation.readings(amount)) == 1:
                    shown[column].update(readings)
        return shown
