"""Single cells: cleaning their text, and recognising errors, comments and dates."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Self

from axisfit.cancellation import with_checkpoints
from axisfit.errors import quote
from axisfit.expr import quantities
from axisfit.files.sheets.formats import Look, look
from axisfit.numbers import may_mark_thousands

Value = str | int | float | Decimal | date | None
Content = Decimal | date | time | timedelta | None
Record = tuple[int, list[str]]  # the line on which a row starts, and its cells

DASHES = "-‐‑‒–—―−"
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")

_NOTHING = frozenset(["", "--", "---", *DASHES])
_AROUND_A_UNIT = " :[]()"
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_ERROR = re.compile(r"#(N/A|NV|[A-ZÄÖÜ¡¿/0]{3,}[!?]|#{2,})")
_MONTH = (
    "(jan|feb|fév|mar|mär|mrz|apr|avr|abr|may|mai|jun|juin|jul|juil|aug|août|ago|sep|sept"
    r"|oct|okt|nov|dec|dez|déc|dic|ene|janv|févr|mars)\.?"
)
_WITH_MONTH = re.compile(rf"\d\d?(-|\. ?){_MONTH}([-. ]+\d\d+)?|{_MONTH}[- ]\d\d", re.IGNORECASE)
_DATE = re.compile(r"(\d{4}|\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d?)(?:[ T]\d\d?(?::\d\d){1,2})?")


class Stored(str):
    """A workbook's number, date or error, as a string with a decimal point and with its content."""

    content: Content
    number_format: str
    trouble: str

    def __new__(
        cls, text: str, content: Content = None, number_format: str = "General", trouble: str = ""
    ) -> Self:
        cell = super().__new__(cls, text)
        cell.content, cell.number_format, cell.trouble = content, number_format, trouble
        return cell


def look_of(cell: str) -> Look:
    """The text that a workbook's number format shows around the number in a cell."""
    if isinstance(cell, Stored) and isinstance(cell.content, Decimal):
        return look(cell.number_format, cell.content)
    return Look()


def shown(cell: str) -> str:
    """A cell with the words that its format adds, but never rounded: "200 kN" for 200."""
    before, after, _, thousands = look_of(cell)
    if not (before or after):
        return cell
    is_scaled = thousands and not cell.endswith("%")
    digits = f"{Decimal(cell).scaleb(-3 * thousands).normalize():f}" if is_scaled else cell
    return before + digits + after


def as_quantity(cell: str) -> str:
    """A cell's number, written unambiguously, with the unit that its format shows; else empty."""
    before, after, currency, _ = look_of(cell)
    label = "".join(before.strip(_AROUND_A_UNIT).split()[-1:]).strip(_AROUND_A_UNIT)
    unit = after.strip(_AROUND_A_UNIT) or currency or label * quantities.is_unit(label)
    digits = shown(cell).removeprefix(before).removesuffix(after)
    return unit and f"{digits}{'0' * may_mark_thousands(digits.lstrip('-'))} {unit}"


def tidy(cell: str) -> str:
    """A cell without stray spaces, and without the apostrophe that kept it from being a formula."""
    if isinstance(cell, Stored):
        return cell
    if not cell.isascii():  # macOS may save "ü" as two characters
        cell = unicodedata.normalize("NFC", _INVISIBLE.sub("", cell))
    text = " ".join(cell.split())
    return text[1:] if text[:1] == "'" and text.startswith(FORMULA_STARTS, 1) else text


def is_nothing(text: str) -> bool:
    """Whether a tidy cell is empty or a dash."""
    return text in _NOTHING


def trouble(text: str) -> str:
    """Why a tidy cell is unusable, such as an error value in it; empty if the cell is fine."""
    if isinstance(text, Stored) and text.trouble:
        return text.trouble
    if text[:1] == "#" and _ERROR.fullmatch(text):
        return f"the cell holds the error {quote(text)}"
    return ""


def is_remark(cells: list[str], comments: bool = True) -> bool:
    """Whether a row is empty or, with `comments`, a comment. "# 12" is a row number, no comment."""
    if cells and cells[0][:1].isalnum():
        return False
    for cell in with_checkpoints(filter(str.strip, cells)):
        if text := tidy(cell):
            return comments and text[:2] == "# " and not text[2:].isdigit()
    return True


def is_date(text: str, among_numbers: bool) -> bool:
    """Whether a cell holds a date, as a spreadsheet makes of 1.5 or 3-4 when they are typed."""
    if isinstance(text, Stored):
        return isinstance(text.content, date | time | timedelta)
    return bool(_WITH_MONTH.fullmatch(text) or (among_numbers and _DATE.fullmatch(text)))


def dates(text: str) -> list[date]:
    """Every day that a cell may mean: two for 01/02/2030."""
    if isinstance(text, Stored):
        day = text.content.date() if isinstance(text.content, datetime) else text.content
        return [day] if isinstance(day, date) else []
    if not (match := _DATE.fullmatch(text)):
        for form in "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y":
            with suppress(ValueError):
                return [datetime.strptime(re.sub("[-., ]+", " ", text), form).date()]
        return []
    first, mark, second, last = match.groups()
    if mark == "." and len(first) <= len(last) == 2:  # with points, the day comes first
        last = f"20{last}"
    orders = [(first, second, last), (last, second, first)]
    if mark != ".":
        orders.append((last, first, second))
    found = set()
    for order in orders:
        if len(order[0]) == 4:
            with suppress(ValueError):
                found.add(date(*map(int, order)))
    return sorted(found)
