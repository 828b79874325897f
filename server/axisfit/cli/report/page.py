"""Lays text out. Everything shown passes through here, so nothing reaches the terminal raw."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Literal, NamedTuple

import click

from axisfit.cli import terminal

Colour = Literal["green", "red", "yellow"]

_GAP = "  "
_NARROWEST_CELL = 30
_GLUE = "\N{NO-BREAK SPACE}"
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=\S{1,4}(\s|$))")


class Row(NamedTuple):
    """A row of a table. Its last cell takes the rest of the line, however many others it has."""

    cells: Sequence[str]
    colour: Colour | None = None


class Phrases(str):
    """Phrases in a row. A line may end between them, but not inside one."""

    phrases: tuple[str, ...]

    def __new__(cls, phrases: Iterable[str], separator: str = ",") -> "Phrases":
        *most, last = list(phrases) or [""]
        parts = (*(phrase + separator for phrase in most), last)
        self = super().__new__(cls, " ".join(parts))
        self.phrases = parts
        return self


class Page:
    """Lines of text that fit the terminal."""

    def __init__(self) -> None:
        self._lines: list[str] = []
        self._width = terminal.width()
        self._has_colour = terminal.has_colour()

    def __str__(self) -> str:
        return "\n".join(self._lines)

    def heading(self, text: str, colour: Colour | None = None) -> None:
        """Start a section."""
        self.gap()
        for line in _wrap(text, self._width):
            self._add(line, colour, bold=True)

    def gap(self) -> None:
        """Leave one empty line."""
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def text(self, text: str, indent: int = 2, label: str = "") -> None:
        """Add a paragraph, which hangs from its label if it has one."""
        self._hang(" " * indent + terminal.printable(label), text, None)

    def table(self, rows: Iterable[Row], indent: int = 2, right: Sequence[int] = ()) -> None:
        """Add rows in columns; those numbered in `right` are flush right. Last cells wrap."""
        rows = list(rows)
        leads = [[terminal.printable(cell) for cell in row.cells[:-1]] for row in rows]
        widths = [max(map(len, column)) for column in zip_longest(*leads, fillvalue="")]
        for row, cells in zip(rows, leads, strict=True):
            lead = "".join(
                (cell.rjust(width) if number in right else cell.ljust(width)) + _GAP
                for number, (cell, width) in enumerate(zip(cells, widths, strict=False))
                if width
            )
            self._hang(" " * indent + lead, row.cells[-1], row.colour)

    def _hang(self, lead: str, text: str, colour: Colour | None) -> None:
        for line in _wrap(text, max(self._width - len(lead), _NARROWEST_CELL)):
            self._add(lead + line, colour)
            lead = " " * len(lead)

    def _add(self, line: str, colour: Colour | None, bold: bool = False) -> None:
        line = line.rstrip()
        if self._has_colour and (colour or bold):
            line = click.style(line, fg=colour, bold=bold or None)
        self._lines.append(line)


def _wrap(text: str, width: int) -> list[str]:
    if isinstance(text, Phrases):
        text = " ".join(terminal.printable(each).replace(" ", _GLUE) for each in text.phrases)
    else:
        text = _BEFORE_UNIT.sub(_GLUE, terminal.printable(text))
    lines = textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)
    return [line.replace(_GLUE, " ") for line in lines] or [""]
