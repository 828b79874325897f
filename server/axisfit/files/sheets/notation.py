"""Parses numbers and prices as people write them, with either decimal mark."""

import re
from decimal import Decimal
from functools import lru_cache

from axisfit.expr import quantities
from axisfit.files.sheets.cells import DASHES, Stored, look_of

MARKS = ".,"

_LONGEST = 60
_SIGN = rf"[+{re.escape(DASHES)}]?"
_CURRENCY = r"(?:[A-Z]{0,2}\$|[€£¥₹₩₺₽]|[A-Z]{3}|S?Fr\.|kr\.?|zł|Kč|Ft|lei|TL)"
_MONEY = re.compile(rf"({_SIGN})({_CURRENCY})? ?(.*?[0-9])(?:[.,][-–—]{{1,2}})? ?({_CURRENCY})?")


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<gap>[{other} '’])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*"
    return re.compile(
        rf"(?P<sign>{_SIGN})(?=[{mark}]?[0-9])(?P<whole>{grouped}|[0-9]*)"
        rf"(?:[{mark}](?P<fraction>[0-9]*))?(?P<power>(?(gap)|[eE][-+]?[0-9]{{1,2}}))?"
    )


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def readings(text: str) -> dict[str, Decimal]:
    """The value of a tidy cell under each decimal mark that makes it a valid number."""
    if not isinstance(text, Stored):
        return _readings(text) if len(text) <= _LONGEST else {}
    # A percentage is no number here, as nothing says whether 5 or 0.05 is meant.
    if isinstance(text.content, Decimal) and not text.endswith("%"):
        return dict.fromkeys(MARKS, text.content)
    return {}


@lru_cache(maxsize=4096)
def _readings(text: str) -> dict[str, Decimal]:
    if text.isascii() and text.isdigit():
        return dict.fromkeys(MARKS, Decimal(text))
    found = {}
    for mark, pattern in _PATTERNS.items():
        if match := pattern.fullmatch(text):
            sign = "" if match["sign"] in ("", "+") else "-"
            whole = match["whole"].replace(match["gap"] or " ", "")
            found[mark] = Decimal(f"{sign}{whole}.{match['fraction'] or ''}{match['power'] or ''}")
    return found


def with_two_readings(text: str) -> quantities.Quantity | None:
    """The parts of a typed number such as "2.453 N", whose separator may mark thousands."""
    written = None if isinstance(text, Stored) or text.isdigit() else quantities.split(text)
    return written if written and written.has_two_readings else None


def split_currency(text: str) -> tuple[str, str]:
    """A price's number, and its currency sign or code if it has one."""
    if isinstance(text, Stored):
        return text, look_of(text).currency
    match = _MONEY.fullmatch(text) if len(text) <= _LONGEST else None
    if not match or (match[2] and match[4]):
        return text, ""
    return match[1] + match[3], match[2] or match[4] or ""
