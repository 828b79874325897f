"""Lays out a document from top to bottom, and what stands in the margins of each page."""

from collections.abc import Iterator

from axisfit.quoting.document.model import Document, Entry, Section, Text
from axisfit.quoting.document.pdf import look, table
from axisfit.quoting.document.pdf.pages import Block
from axisfit.quoting.document.pdf.strips import (
    Span,
    Strip,
    beside,
    figures,
    filled,
    padded,
    paragraph,
    paragraphs,
    rule,
)

_CUSTOMER = Span(look.LEFT, 0.54 * look.WIDTH)
_FACTS_LEFT = look.LEFT + 0.59 * look.WIDTH
_FACT_LABEL, _SECTION_LABEL, _PAGE_NUMBER = 78, 68, 75
_SHORT_SECTION = 5  # so many entries stay on one page


def blocks(document: Document) -> Iterator[Block]:
    """All that flows from page to page."""
    if document.seller or document.letterhead:
        yield Block(_letterhead(document))
    facts = [
        strip
        for entry in document.facts
        for strip in _entry(entry, _FACTS_LEFT, _FACT_LABEL, look.ADDRESS)
    ]
    yield Block(beside(paragraphs(document.customer, _CUSTOMER, look.ADDRESS), facts))
    yield Block(padded(paragraph(document.title, look.TITLE, Span()), 22, 9), keep_with_next=True)
    yield from table.lines(document)
    yield table.totals(document)
    for section in document.sections:
        yield from _section(section, is_last=section is document.sections[-1])


def warning(document: Document) -> list[Strip]:
    """The band at the top of each page of a draft."""
    words = paragraph(document.warning, look.WARNING, Span(align=0.5))
    return filled(padded(words, 3, 3), look.OPEN)


def footer(document: Document, page: str) -> list[Strip]:
    """The foot of a page."""
    span = Span(width=look.WIDTH - _PAGE_NUMBER)
    name = figures([Text(document.footer, "soft")], span, look.FOOTER.size)
    number = paragraph(page, look.FOOTER, Span(align=1))
    return [*rule(look.RULE, 0.3), Strip(4), *beside(name, number)]


def _letterhead(document: Document) -> list[Strip]:
    name = paragraph(document.seller, look.SELLER, Span())
    details = paragraphs(document.letterhead, Span())
    return [*name, *details, Strip(8), *rule(look.ACCENT, 0.8), Strip(24)]


def _section(section: Section, is_last: bool) -> Iterator[Block]:
    """Short sections stay together, so that no page holds only a note."""
    title = padded(paragraph(section.title, look.HEADING, Span()), 15, 3)
    again = padded(paragraph(f"{section.title}, continued", look.HEADING, Span()), 0, 3)
    indent = _SECTION_LABEL if any(entry.label for entry in section.entries) else 0
    yield Block(title, keep_with_next=True)
    count = len(section.entries)
    for number, entry in enumerate(section.entries, 1):
        strips = padded(_entry(entry, look.LEFT, indent, look.BODY), 0, 3)
        has_next = number < count or not is_last
        yield Block(strips, again, keep_with_next=has_next and count <= _SHORT_SECTION)


def _entry(entry: Entry, left: float, indent: float, size: float) -> list[Strip]:
    label = paragraphs(entry.label, Span(left, indent - look.PADDING), size)
    value = paragraphs(entry.value, Span(left + indent, look.RIGHT - left - indent), size)
    return beside(label, value)
