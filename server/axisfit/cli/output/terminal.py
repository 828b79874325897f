"""Writes text that any terminal can show to standard output and error."""

import logging
import os
import re
import shutil
import sys
import unicodedata
from typing import TextIO

_NARROWEST = 50
_WIDEST = 100
_IN_ASCII = {
    "█": "#", "░": ".", "µ": "u", "μ": "u", "°": "deg ", "×": "x", "·": "*", "≤": "<=", "≥": ">=",
    "−": "-", "–": "-", "—": "-", "²": "^2", "³": "^3", "⁴": "^4", "’": "'", "“": '"', "”": '"',
}  # fmt: skip
# What a terminal obeys: control characters but for tab and line feed, and changes of direction.
_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class Styled(str):
    """Text whose only control characters are our own colours. In any other, `say` escapes them."""


class _Warnings(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _harmless(super().format(record))


def escape_warnings() -> None:
    """Print logged warnings as text, as they quote packs and price lists."""
    if logging.lastResort:
        logging.lastResort.setFormatter(_Warnings())


def _harmless(text: str) -> str:
    return _CONTROLS.sub(lambda found: _printable(found[0]), text)


def printable(text: str) -> str:
    """Text on one line, with control characters and invisible characters escaped."""
    if text.isprintable():
        return text
    return "".join(map(_printable, text.strip("\n")))


def _printable(character: str) -> str:
    if character.isprintable():
        return character
    if character in "\n\t" or unicodedata.category(character) == "Zs":
        return " "
    return character.encode("unicode_escape").decode()


def width() -> int:
    """The line width. It is fixed for files and pipes, so that output can be compared."""
    if not _is_terminal():
        return _WIDEST
    return max(_NARROWEST, min(_WIDEST, shutil.get_terminal_size().columns))


def has_colour() -> bool:
    """Whether standard output supports colour, and NO_COLOR is not set."""
    if sys.platform == "win32" and "WT_SESSION" not in os.environ:
        return False  # Outside Windows Terminal, a console may print the codes as text.
    return _is_terminal() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def _is_terminal() -> bool:
    return sys.stdout.isatty()


def say(text: str) -> None:
    """Write to standard output."""
    _write(text if isinstance(text, Styled) else _harmless(text), sys.stdout)


def remark(*lines: str) -> None:
    """Write lines to standard error."""
    for line in lines:
        _write(printable(line), sys.stderr)


def complain(*messages: str) -> None:
    """Write errors to standard error, one a line."""
    remark(*(f"error: {printable(message)}" for message in messages))


def _write(text: str, stream: TextIO) -> None:
    encoding = stream.encoding or "utf-8"
    substitutes = {ord(c): _substitute(c) for c in set(text) if not c.encode(encoding, "ignore")}
    stream.write(text.translate(substitutes) + "\n")
    stream.flush()


def _substitute(character: str) -> str:
    decomposed = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _IN_ASCII.get(character) or decomposed or character.encode("unicode_escape").decode()
