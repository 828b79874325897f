"""Reads the lead times of a price list."""

import re
from decimal import Decimal

from axisfit.errors import Fault, FileError, quote
from axisfit.files.sheets import Numbers, Row, Sheet, cells, notation
from axisfit.files.sheets.header import column_name, name_key
from axisfit.quoting.prices.names import WEEKS

MAX_LEAD_TIME_DAYS = 9999

_COLUMN = "lead_time_days"
_WEEKS = re.compile(rf"\s*({WEEKS}|kw)\b", re.IGNORECASE)
_WORDED = re.compile(
    r"(?:(?:ca|approx|aprox)\.? ?)?(?:[0-9]{1,4} ?(?:[-–]|to|bis|a) ?)?([0-9]{1,4}) ?"
    rf"({WEEKS}|days?|d|tage?|d[ií]as?|)\.?",
    re.IGNORECASE,
)


class LeadTimes:
    """Reads each row's lead time.

    Under the heading lead_time_days, a bad cell refuses the list. Under another, it is `unread`.
    """

    def __init__(self, sheet: Sheet, numbers: Numbers) -> None:
        self._sheet, self._numbers = sheet, numbers
        heading = sheet.headings[sheet.columns[_COLUMN]] if _COLUMN in sheet.columns else ""
        self._is_strict = name_key(heading) == name_key(_COLUMN)
        self._in_weeks = any(map(_WEEKS.fullmatch, column_name(heading).split("_")))
        self.unread: list[Fault] = []

    def read(self, row: Row) -> int | None:
        """A row's lead time in days. Of "3-4 weeks" it is the longer."""
        try:
            return self._days(row)
        except FileError as error:
            if self._is_strict:
                raise
            self.unread += [fault for fault in error.faults if fault not in self.unread[-1:]]
            return None

    def _days(self, row: Row) -> int | None:
        if not (text := self._sheet.text(row, _COLUMN)):
            return None
        if not notation.readings(text) and (worded := _WORDED.fullmatch(text)):
            days, unit = Decimal(worded[1]), worded[2]
        elif notation.readings(text) or self._is_strict:
            days, unit = self._numbers.parse(text, row.line, _COLUMN), cells.look_of(text).after
        else:
            self._sheet.refuse(row, _COLUMN, f"{quote(text)} is no number of days or weeks")
        if _WEEKS.match(unit) or (self._in_weeks and not unit):
            days *= 7
        if not 0 <= days <= MAX_LEAD_TIME_DAYS or days != int(days):
            message = f"must be a whole number from 0 to {MAX_LEAD_TIME_DAYS:,}"
            self._sheet.refuse(row, _COLUMN, message)
        return int(days)
