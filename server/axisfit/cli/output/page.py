"""Lays out text: headings, paragraphs and tables, wrapped and with control characters escaped."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Literal, NamedTuple

import click

from axisfit.cli.output import terminal

Colour = Literal["green", "red", "yellow"]

_GAP = "  "
_NARROWEST_CELL = 20
_LONGEST_BULLET = 5
_LONGEST_PHRASE = 30
_GLUE = "\N{NO-BREAK SPACE}"
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=\S{1,4}(\s|$))")


class Row(NamedTuple):
    """A row of a table. The last cell takes the rest of the line, however short the row is."""

    cells: Sequence[str]
    colour: Colour | None = None


class Phrases(str):
    """A list of phrases as text. Lines break between phrases, or inside a long phrase.

    A single phrase, such as an order code, stays on one line so that it can be copied.
    """

    phrases: tuple[str, ...]

    def __new__(cls, phrases: Iterable[str], separator: str = ",") -> "Phrases":
        *most, last = list(phrases) or [""]
        parts = (*(phrase + separator for phrase in most), last)
        self = super().__new__(cls, " ".join(parts))
        self.phrases = parts
        return self


class Page:
    """Lines of text that fit the terminal. `detailed` tells the reports to leave nothing out."""

    def __init__(self, detailed: bool = False) -> None:
        self.detailed = detailed
        self._lines: list[str] = []
        self.width = terminal.width()
        self._has_colour = terminal.has_colour()

    def __str__(self) -> str:
        return terminal.Styled("\n".join(self._lines))

    def heading(self, text: str, colour: Colour | None = None) -> None:
        """Start a section."""
        self.gap()
        for line in _wrap(text, self.width):
            self._add(line, colour, bold=True)

    def gap(self) -> None:
        """Leave one empty line."""
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def text(
        self, text: str, indent: int = 2, label: str = "", colour: Colour | None = None
    ) -> None:
        """Add a paragraph, indented under its label if it has a label and there is room."""
        lead = " " * indent + terminal.printable(label)
        if len(label.strip()) > _LONGEST_BULLET and not self._has_room(len(lead), text):
            self._hang(" " * indent, label.strip(), colour)
            lead = " " * indent + _GAP
        self._hang(lead, text, colour)

    def table(self, rows: Iterable[Row], indent: int = 2, right: Sequence[int] = ()) -> None:
        """Add rows in columns; those numbered in `right` are flush right. Last cells wrap."""
        rows = list(rows)
        leads = [[terminal.printable(cell) for cell in row.cells[:-1]] for row in rows]
        widths = [max(map(len, column)) for column in zip_longest(*leads, fillvalue="")]
        columns = [
            [
                (cell.rjust(width) if number in right else cell.ljust(width)) + _GAP
                for number, (cell, width) in enumerate(zip(cells, widths, strict=False))
                if width
            ]
            for cells in leads
        ]
        pairs = list(zip(rows, columns, strict=True))
        roomy = all(self._has_room(indent + len("".join(c)), row.cells[-1]) for row, c in pairs)
        for row, cells in pairs:
            if roomy or len(cells) < len(max(columns, key=len)):
                self._hang(" " * indent + "".join(cells), row.cells[-1], row.colour)
            else:
                self._stack(" " * indent + "".join(cells[:-1]), "".join(cells[-1:]), row)

    def _has_room(self, used: int, text: str) -> bool:
        longest_word = max(map(len, _wrap(text, 1)))
        return self.width - used >= max(longest_word, min(len(text), _NARROWEST_CELL))

    def _stack(self, lead: str, cell: str, row: Row) -> None:
        """Add a row that is too wide, with its last cell on a line of its own."""
        if (lead + cell).strip():
            self._hang(lead, cell.rstrip(), row.colour)
        if row.cells[-1]:
            self._hang(" " * len(lead) + _GAP, row.cells[-1], row.colour)

    def _hang(self, lead: str, text: str, colour: Colour | None) -> None:
        for line in _wrap(text, max(self.width - len(lead), 1)):
            self._add(lead + line, colour)
            lead = " " * len(lead)

    def _add(self, line: str, colour: Colour | None, bold: bool = False) -> None:
        line = line.rstrip()
        if self._has_colour and (colour or bold):
            line = click.style(line, fg=colour, bold=bold or None)
        self._lines.append(line)


def _wrap(text: str, width: int) -> list[str]:
    if isinstance(text, Phrases) and len(text.phrases) == 1:
        return [terminal.printable(text)]
    if isinstance(text, Phrases):
        phrases = map(terminal.printable, text.phrases)
        text = " ".join(p if len(p) > _LONGEST_PHRASE else p.replace(" ", _GLUE) for p in phrases)
    else:
        text = _BEFORE_UNIT.sub(_GLUE, terminal.printable(text))
    lines = textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)
    return [line.replace(_GLUE, " ") for line in lines] or [""]
