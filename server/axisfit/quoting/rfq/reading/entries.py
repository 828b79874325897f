"""Reads a customer's request for quotation (RFQ): each table of its file, row by row."""

from collections.abc import Iterator, Sequence
from itertools import chain, count, groupby, pairwise
from typing import NamedTuple

from axisfit.errors import FileError, quote
from axisfit.files.sheets import Row, cells
from axisfit.quoting.rfq.days import Days
from axisfit.quoting.rfq.reading import phrases
from axisfit.quoting.rfq.reading.kinds import Kind, Sorter
from axisfit.quoting.rfq.reading.probe import Probe
from axisfit.quoting.rfq.reading.tables import Table, Tables
from axisfit.v1.quotation_pb2 import QuoteBatchLine

_MOST_HELD = 200  # rows of text that wait for a product to follow


class Ask(NamedTuple):
    """One product in one quantity."""

    line: QuoteBatchLine
    doubts: Sequence[str] = ()  # about its reading; each calls for review
    step: int = 0  # in a scale, its quantity as the cell states it


class Entry(NamedTuple):
    """A row of the request. It has an ask, several for a scale, or none if it is no product.

    A row with `faults` could not be read. Its one ask has the quantity 0, and is not to be sent.
    """

    table: Table
    row: Row
    asks: Sequence[Ask] = ()
    faults: Sequence[str] = ()
    heading: str = ""  # if the row is a section's heading


class Rfq:
    """A request's rows. Each loop over it reads the file again, and keeps none of them."""

    def __init__(
        self, tables: Tables, days: Days, probe: Probe, verified_only: bool = False
    ) -> None:
        self.tables, self._days, self._probe = tables, days, probe
        self._verified_only = verified_only

    def __iter__(self) -> Iterator[Entry]:
        numbers = count(1)
        with self.tables.watch.reading():
            for _, tables in groupby(self.tables.read, lambda table: table.sheet.title):
                entries = chain.from_iterable(self._entries(table, numbers) for table in tables)
                yield from _without_footers(entries)

    def _entries(self, table: Table, numbers: Iterator[int]) -> Iterator[Entry]:
        sorter = Sorter(table.sheet, table.rows.details, table.position, table.named, self._probe)
        prefix = f"{table.sheet.title} " * self.tables.has_several_worksheets
        for row, following in pairwise(chain(table.sheet, [None])):
            assert row is not None
            if (kind := sorter.kind(row, following)) is not Kind.PRODUCT:
                is_heading = kind is Kind.TEXT and not table.sheet.is_hidden(row)
                yield Entry(table, row, heading=sorter.heading * is_heading)
            elif table.position is None:
                yield self._product(table, row, str(next(numbers)), sorter.heading)
            else:
                position = cells.shown(sorter.position(row)) or f"row {row.line}"
                yield self._product(table, row, prefix + position, sorter.heading)

    def _product(self, table: Table, row: Row, position: str, section: str) -> Entry:
        line = QuoteBatchLine(position=position)
        request = line.request
        request.day, request.price_day = self._days
        request.verified_only = self._verified_only
        try:
            counts, doubts = table.rows.read(row, request)
        except FileError as error:
            line.requested = table.rows.words(row)
            return Entry(table, row, [Ask(line)], [fault.message for fault in error.faults])
        more = list(_unread(table, row, request.order_code)) if table.beside else []
        doubts += (f"Not read: {quote(text)}, which may change the product." for text in more)
        if phrases.is_optional(section):
            doubts.append(f"The row stands under {quote(section)}, but counts in the total.")
        asks: list[Ask] = []
        for stated, pieces, doubt in counts:
            if asks:
                line = QuoteBatchLine(position=position, request=request, alternative=True)
            line.request.quantity = pieces
            if doubt or more:
                line.requested = ", ".join([table.rows.words(row), *more])
            asks.append(
                Ask(line, [doubt, *doubts] if doubt else doubts, stated * (len(counts) > 1))
            )
        return Entry(table, row, asks)


def _unread(table: Table, row: Row, code: str) -> Iterator[str]:
    """The texts beside a row's code that may change its product."""
    read = table.rows.families.details(row).read
    for index, is_any in table.beside.items():
        text = "" if table.sheet.names[index] in read else cells.tidy(row.cells[index])
        if not cells.is_nothing(text) and (is_any or phrases.says_more(text, code)):
            yield text


def _without_footers(entries: Iterator[Entry]) -> Iterator[Entry]:
    """The entries. Text that no product follows is a footer, and loses its heading."""
    held: list[Entry] = []
    for entry in entries:
        if not entry.asks:
            held.append(entry)
            if len(held) > _MOST_HELD:
                yield held.pop(0)._replace(heading="")
            continue
        yield from held
        held.clear()
        yield entry
    yield from (entry._replace(heading="") for entry in held)
