"""Lays out the table of lines and the totals below it."""

from collections.abc import Iterator

from axisfit.cancellation import checkpoint
from axisfit.quoting.document.model import Cell, Column, Document, Entry, Row
from axisfit.quoting.document.pdf import look
from axisfit.quoting.document.pdf.look import PADDING
from axisfit.quoting.document.pdf.pages import Block
from axisfit.quoting.document.pdf.strips import (
    Span,
    Strip,
    beside,
    figures,
    filled,
    natural_width,
    padded,
    paragraph,
    paragraphs,
    rule,
)

_NARROWEST_ITEM = 90
_WIDEST_POSITION = 62
_TOTALS_LABEL, _NARROWEST_TOTAL, _WIDEST_TOTAL = 135, 85, 300
_ACROSS = Span(look.LEFT + PADDING, look.WIDTH - 2 * PADDING)


def lines(document: Document) -> Iterator[Block]:
    """The table's header and rows. The last row stays with the totals, so they are never alone."""
    columns, spans = document.columns, _spans(document)
    titles = _cells([column.title for column in columns], columns, spans)
    header = filled(padded(beside(*titles), 4, 4), look.TINT)
    yield Block(header, keep_with_next=True)
    for number, row in enumerate(document.rows, 1):
        if row.heading:
            heading = [
                strip for text, _ in row.heading for strip in paragraph(text, look.HEADING, _ACROSS)
            ]
            yield Block(padded(heading, 11, 3) + rule(look.RULE, 0.3), header, keep_with_next=True)
        if row.cells:
            strips = padded(_row(row, columns, spans), 5, 5) + rule(look.RULE, 0.3)
            yield Block(strips, header, keep_with_next=number == len(document.rows))


def totals(document: Document) -> Block:
    """The totals, to the right, with the last one set off."""
    needed = max((natural_width(value, look.LARGE) for _, value in document.totals), default=0)
    width = min(max(needed, _NARROWEST_TOTAL), _WIDEST_TOTAL)
    values = Span(look.RIGHT - PADDING - width, width, align=1)
    labels = Span(values.left - 2 * PADDING - _TOTALS_LABEL, _TOTALS_LABEL)

    def total(entry: Entry, size: float) -> list[Strip]:
        return beside(paragraphs(entry.label, labels, size), figures(entry.value, values, size))

    strips = [Strip(6)]
    for entry in document.totals[:-1]:
        strips += padded(total(entry, look.BODY), 1, 3)
    for entry in document.totals[-1:]:
        left = labels.left - PADDING
        strips += rule(look.ACCENT, 1, left)
        strips += filled(padded(total(entry, look.LARGE), 4, 4), look.TINT, left)
    return Block([*strips, Strip(4), *paragraphs(document.totals_notes, _ACROSS._replace(align=1))])


def _row(row: Row, columns: list[Column], spans: list[Span]) -> list[Strip]:
    cells = _cells(row.cells, columns, spans)
    item = [column.kind for column in columns].index("item")
    left = spans[item].left
    details = paragraphs(row.details, Span(left, spans[-1].left - 2 * PADDING - left))
    return beside(*cells[:item], beside(*cells[item:-1]) + details, cells[-1])


def _cells(cells: list[Cell], columns: list[Column], spans: list[Span]) -> list[list[Strip]]:
    return [
        figures(cell, span) if column.kind == "figure" else paragraphs(cell, span)
        for cell, column, span in zip(cells, columns, spans, strict=True)
    ]


def _spans(document: Document) -> list[Span]:
    """Each column is as wide as its texts, if there is room, and the items get the rest."""
    room = look.WIDTH - 2 * PADDING * len(document.columns)
    widths = _shared_out(_wanted_widths(document), room - _NARROWEST_ITEM)
    spans, left = [], look.LEFT + PADDING
    for column, width in zip(document.columns, widths, strict=True):
        width = room - sum(widths) if column.kind == "item" else width
        spans.append(Span(left, width, align=column.kind == "figure"))
        left += width + 2 * PADDING
    return spans


def _wanted_widths(document: Document) -> list[float]:
    widths = []
    for index, column in enumerate(document.columns):
        checkpoint()
        cells = [column.title, *(row.cells[index] for row in document.rows if row.cells)]
        width = 0 if column.kind == "item" else max(map(natural_width, cells))
        widths.append(min(width, _WIDEST_POSITION) if column.kind == "position" else width)
    return widths


def _shared_out(wanted: list[float], room: float) -> list[float]:
    """Widths that fit into `room`. Only the widest give way.

    >>> _shared_out([10, 80, 50], 100)
    [10, 45.0, 45.0]
    """
    for done, width in enumerate(sorted(wanted)):
        share = room / (len(wanted) - done)
        if width > share:
            return [min(each, share) for each in wanted]
        room -= width
    return wanted
