"""How a document shows people's text, numbers and days, whatever its format."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date

from google.protobuf.message import Message

# Soft hyphens, spaces of no width, and the marks that could make a code or a figure read backwards.
_INVISIBLE = re.compile("[\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f\ufeff]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ufffe\uffff]")
_BLANKS = re.compile("[ \t]+")
_DECIMAL = re.compile(r"(-?)([0-9]+)(\.[0-9]+)?")
# strftime would follow the machine's locale.
_MONTHS = "January February March April May June July August September October November December"


def texts_of(message: Message) -> Iterator[tuple[tuple[str | int, ...], str]]:
    """Every text in a message, with the fields and indexes that lead to it."""
    for field, value in message.ListFields():
        for index, each in enumerate(value if field.is_repeated else [value]):
            path = (field.name, index) if field.is_repeated else (field.name,)
            if isinstance(each, str):
                yield path, each
            elif isinstance(each, Message):
                yield from (((*path, *rest), text) for rest, text in texts_of(each))


def lines_of(text: str) -> list[str]:
    r"""The lines of a text that are not blank. A control character shows as U+FFFD.

    >>> lines_of(" 10\tpcs\r\n\r\n\u202eabc\x00")
    ['10 pcs', 'abc�']
    """
    visible = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    lines = (_BLANKS.sub(" ", line).strip() for line in visible.splitlines())
    return [_CONTROL.sub("\ufffd", line) for line in lines if line]


def one_line(text: str) -> str:
    """A text with spaces for its line breaks."""
    return " ".join(lines_of(text))


def shortened(text: str, most: int) -> str:
    """The start of a text, for a place that only repeats it."""
    line = one_line(text)
    return line if len(line) <= most else f"{line[: most - 1]}…"


def number(decimal: str) -> str:
    """A decimal with its thousands marked, and every digit kept.

    >>> number("1234567.50"), number("-123.45678"), number("")
    ('1,234,567.50', '-123.45678', '')
    """
    if not (match := _DECIMAL.fullmatch(decimal)):
        return decimal
    sign, whole, fraction = match.groups("")
    groups = [whole[max(end - 3, 0) : end] for end in range(len(whole), 0, -3)]
    return sign + ",".join(reversed(groups)) + fraction


def percent(decimal: str) -> str:
    """A rate with its sign, which stays on the same line. Empty for none."""
    return decimal and f"{number(decimal)}\xa0%"


def day(iso: str) -> str:
    """A day that reads the same in every country.

    >>> day("2030-01-02"), day("")
    ('2 January 2030', '')
    """
    try:
        read = date.fromisoformat(iso)
    except ValueError:
        return iso
    return f"{read.day} {_MONTHS.split()[read.month - 1]} {read.year}"


def counted(count: int, noun: str) -> str:
    """A count with its noun: "1 day" or "14 days"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
