"""Sets text in strips: bands across the page, one line high, between which a page may break."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from reportlab.lib.colors import Color

from axisfit.cancellation import checkpoint
from axisfit.quoting.document.model import Cell
from axisfit.quoting.document.pdf import look
from axisfit.quoting.document.pdf.fonts import drawable
from axisfit.quoting.document.pdf.look import Pen

_SLACK = 0.01  # so that rounding does not break a text in a column that was measured for it


class Words(NamedTuple):
    """Text on a strip."""

    left: float
    text: str
    pen: Pen


class Fill(NamedTuple):
    """Colour over the whole height of a strip."""

    left: float
    width: float
    colour: Color


class Strip(NamedTuple):
    """A band across the page. With no marks, it is a gap."""

    height: float
    marks: tuple[Words | Fill, ...] = ()

    @property
    def has_words(self) -> bool:
        """Whether it is more than a gap or a rule, for which no page is started."""
        return any(isinstance(mark, Words) for mark in self.marks)


class Span(NamedTuple):
    """The part of the page's width in which a text stands."""

    left: float = look.LEFT
    width: float = look.WIDTH
    align: float = 0  # 0 is to the left, and 1 to the right


def paragraph(text: str, pen: Pen, span: Span) -> list[Strip]:
    """A text, wrapped."""
    height = pen.size * look.LEADING
    return [
        Strip(height, (Words(span.left + span.align * (span.width - width), line, pen),))
        for line, width in _wrapped(drawable(text), pen, span.width + _SLACK)
    ]


def paragraphs(cell: Cell, span: Span, size: float = look.BODY) -> list[Strip]:
    """A cell's texts, wrapped."""
    return [
        strip for text, style in cell for strip in paragraph(text, look.pen_for(style, size), span)
    ]


def figures(cell: Cell, span: Span, size: float = look.BODY) -> list[Strip]:
    """As `paragraphs`, but in smaller type if need be, as a broken number is easily misread."""
    needed = natural_width(cell, size)
    fitting = size if needed <= span.width else max(size * span.width / needed, look.SMALLEST)
    return [Strip(size * look.LEADING, marks) for _, marks in paragraphs(cell, span, fitting)]


def natural_width(cell: Cell, size: float = look.BODY) -> float:
    """The width in which a cell needs no wrapping."""
    return max((look.pen_for(style, size).width(drawable(text)) for text, style in cell), default=0)


def beside(*columns: list[Strip]) -> list[Strip]:
    """Columns of strips, side by side."""
    return [
        Strip(max(each.height for each in row), tuple(mark for each in row for mark in each.marks))
        for row in zip_longest(*columns, fillvalue=Strip(0))
    ]


def padded(strips: list[Strip], above: float, below: float) -> list[Strip]:
    """Strips between two gaps."""
    return [Strip(above), *strips, Strip(below)]


def filled(strips: list[Strip], colour: Color, left: float = look.LEFT) -> list[Strip]:
    """Strips on a colour that reaches the right margin."""
    fill = Fill(left, look.RIGHT - left, colour)
    return [Strip(height, (fill, *marks)) for height, marks in strips]


def rule(colour: Color, thickness: float, left: float = look.LEFT) -> list[Strip]:
    """A line that reaches the right margin."""
    return filled([Strip(thickness)], colour, left)


def _wrapped(text: str, pen: Pen, room: float) -> Iterator[tuple[str, float]]:
    """The lines of a text with their widths. Only a word that fills more than a line is cut."""
    line, used, space = "", 0.0, pen.width(" ")
    for word in text.split(" "):
        width = pen.width(word)
        if line and used + space + width <= room:
            line, used = f"{line} {word}", used + space + width
            continue
        if line:
            checkpoint()
            yield line, used
        line, used = word, width
        if width > room:
            *full, (line, used) = _cut(word, pen, room)
            yield from full
    if line:
        yield line, used


def _cut(word: str, pen: Pen, room: float) -> Iterator[tuple[str, float]]:
    start, used = 0, 0.0
    for index, width in enumerate(map(pen.width, word)):
        if used + width > room and index > start:
            checkpoint()
            yield word[start:index], used
            start, used = index, 0.0
        used += width
    yield word[start:], used
