"""What a document says, in its final words. The formats only arrange it."""

from typing import Literal, NamedTuple

Style = Literal["plain", "strong", "soft", "marked", "open"]


class Text(NamedTuple):
    """A paragraph with no line break in it."""

    words: str
    style: Style = "plain"


Cell = list[Text]


class Column(NamedTuple):
    """A column of the table of lines."""

    title: Cell
    kind: Literal["position", "item", "figure"]


class Row(NamedTuple):
    """A line of the table: the heading above it, and a cell for each column or none at all."""

    heading: Cell
    cells: list[Cell]
    details: Cell  # below the item, and as wide as all columns from there up to the last


class Entry(NamedTuple):
    """A value with the label that stands to its left."""

    label: Cell
    value: Cell


class Section(NamedTuple):
    """A titled list after the totals."""

    title: str
    entries: list[Entry]


class Document(NamedTuple):
    """The parts of a document, from top to bottom. Any of them may be empty."""

    warning: str  # on every page of a draft
    watermark: str
    seller: str
    letterhead: Cell
    customer: Cell
    facts: list[Entry]
    title: str
    columns: list[Column]
    rows: list[Row]
    totals: list[Entry]  # the last is what the customer pays
    totals_notes: Cell
    sections: list[Section]
    name: str  # a short title, for the file
    footer: str
