"""Lays out figures in columns under headings, in as many blocks as the page's width asks for."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from axisfit.cli.output import terminal
from axisfit.cli.output.page import Page, Phrases

_INDENT, _GAP = 2, "  "
_LABEL_SHARE = 0.3  # of the page, which the rows' labels keep however many columns there are

_Column = Sequence[str]


def grid(page: Page, rows: Sequence[Sequence[str]], narrowest: int = 0) -> None:
    """Print rows of a label and cells. Cells stand flush right, and wrap down to `narrowest`."""
    labels, *columns = zip(*([*map(terminal.printable, row)] for row in rows), strict=True)
    room = page.width - _INDENT
    least = _width(labels, int(_LABEL_SHARE * room))
    for number, block in enumerate(_blocks(columns, room - least, narrowest)):
        if number:
            page.gap()
        widths = _widths([labels, *block], least, narrowest, room)
        for cells in zip(labels, *block, strict=True):
            for label, *rest in zip_longest(*map(_lines, cells, widths), fillvalue=""):
                line = _GAP.join([label.ljust(widths[0]), *map(str.rjust, rest, widths[1:])])
                page.text(Phrases([line]), _INDENT)


def _lines(cell: str, width: int) -> list[str]:
    return textwrap.wrap(cell, width or 1, break_long_words=False, break_on_hyphens=False)


def _width(column: _Column, wanted: int) -> int:
    """A column's width once wrapped. It is more than `wanted` if a word is longer."""
    return max((len(line) for cell in column for line in _lines(cell, wanted)), default=0)


def _blocks(columns: Sequence[_Column], room: int, narrowest: int) -> Iterator[list[_Column]]:
    block: list[_Column] = []
    used = 0
    for column in columns:
        needed = len(_GAP) + _width(column, narrowest)
        if block and used + needed > room:
            yield block
            block, used = [], 0
        block.append(column)
        used += needed
    yield block


def _widths(columns: Sequence[_Column], least: int, narrowest: int, room: int) -> list[int]:
    """The widest columns that fit. The labels get what they need first."""
    labels, *others = columns
    room -= len(_GAP) * len(others)
    spare = room - sum(_width(column, narrowest) for column in others)
    first = _width(labels, max(least, spare))
    tries = ([_width(c, wanted) for c in others] for wanted in range(room, narrowest, -1))
    fitting = (widths for widths in tries if first + sum(widths) <= room)
    return [first, *next(fitting, [_width(column, narrowest) for column in others])]
