"""Reads the numbers of a table, whichever decimal mark it has."""

from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from axisfit.errors import FileError, quote
from axisfit.expr import quantities
from axisfit.files.sheets import cells, notation
from axisfit.files.sheets.reader import Dialect
from axisfit.files.sheets.sheet import Row, Sheet
from axisfit.numbers import is_ambiguous

DATE_HINT = "is a date, as a spreadsheet makes of 1.5 or 3-4; format the cell as text and retype it"


class Money(NamedTuple):
    """An exact amount, and the currency sign or code that stood with it, if any."""

    amount: Decimal
    sign: str


class Numbers:
    """Reads numbers exactly. The unambiguous numbers in `columns` decide what "1,200" means.

    Failing those, numbers with a unit in the `worded` columns decide, and then a decimal comma in
    an `unread` column (not a point: items are numbered 1.1). `doubt` reports a reading that rests
    on an unread column, or on a point in a worded column that turns 200.000 into 200.
    """

    def __init__(
        self,
        sheet: Sheet,
        columns: Iterable[str],
        worded: Iterable[str] = (),
        unread: Iterable[str] = (),
    ) -> None:
        self._sheet = sheet
        self._columns = {name: sheet.columns[name] for name in columns if name in sheet.columns}
        self._worded, self._unread = list(worded), list(unread)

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
        """The number in a tidy cell. Raises FileError if it is no number or is ambiguous."""
        readings = notation.readings(text)
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        if not readings:
            message = DATE_HINT if cells.is_date(text, among_numbers=True) else "is not a number"
        elif mark := self._mark(text, column, is_formatted):
            return readings[mark]
        else:
            small, large = sorted(readings.values(), key=abs)
            message = f"may be {small.normalize():f} or {large}; write {text}0 or {large}"
        raise FileError(self._sheet.fault(line, f"{quote(text)} {message}", column))

    def marks(self, column: str) -> set[str]:
        """The decimal marks that a column's numbers use, or else those of the whole file."""
        return self._shown.get(column) or set().union(*self._shown.values()) or set(self._hinted)

    def doubt(self, row: Row, column: str) -> str:
        """A warning about how a cell's number is read, if the evidence is weak; else empty."""
        text = self._sheet.text(row, column)
        if not (written := notation.with_two_readings(text)) or written.is_english:
            return ""
        if any(self._shown.values()) or len(self._hinted) != 1:
            return ""
        ((mark, evidence),) = self._hinted.items()
        if self._typed and not (mark == "." and mark in text and is_ambiguous(written.digits)):
            return ""
        reading = f"{notation.readings(written.digits)[mark].normalize():f}"
        return f"{quote(text)} ({column}) is read as {reading}, going by {quote(evidence)}."

    def dialect(self) -> Dialect:
        """The file's dialect, with the decimal mark that its numbers show."""
        marks = set().union(*self._shown.values())
        dialect = self._sheet.dialect
        return dialect._replace(decimal_mark=marks.pop()) if len(marks) == 1 else dialect

    def _mark(self, text: str, column: str, is_formatted: bool) -> str | None:
        """The decimal mark of the file's numbers, or else a point if commas separate cells."""
        is_plain = "." in text and not is_formatted and self._sheet.has_commas
        marks = self.marks(column) or ({"."} if is_plain else ())
        return next(iter(marks)) if len(marks) == 1 else None

    @cached_property
    def _shown(self) -> dict[str, set[str]]:
        """The decimal marks of each column's unambiguous numbers. This reads the whole file."""
        shown: dict[str, set[str]] = {column: set() for column in self._columns}
        for row in self._sheet:
            for column, index in () if row.fault else self._columns.items():
                amount, _ = notation.split_currency(cells.tidy(row.cells[index]))
                if len(readings := notation.readings(amount)) == 1:
                    shown[column].update(readings)
        return shown

    @cached_property
    def _typed(self) -> dict[str, str]:
        return self._hints(self._worded)

    @cached_property
    def _hinted(self) -> dict[str, str]:
        if self._typed:
            return self._typed
        return {} if "." in (hints := self._hints(self._unread)) else hints

    def _hints(self, columns: list[str]) -> dict[str, str]:
        """The decimal marks that these columns hint at, each with a cell as evidence."""
        indexes = [self._sheet.columns[name] for name in columns]
        rows = (row for row in self._sheet if not row.fault) if indexes else ()
        texts = (cells.tidy(row.cells[index]) for row in rows for index in indexes)
        return {mark: text for text in texts if (mark := _hint(text))}


def _hint(cell: str) -> str:
    amount, _ = notation.split_currency(cell)
    if isinstance(cell, cells.Stored) or not (written := quantities.split(amount)):
        return ""
    mark = written.shown_mark()
    if quantities.is_unit(written.unit):
        return mark
    return mark if mark == "," and mark in cell and written.unit in ("", "%") else ""
