"""Finds the tables of a request's file, and says which parts of the file are read."""

from collections.abc import Collection, Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from axisfit.errors import Fault, FileError, listing, quote
from axisfit.files.sheets import Sheet, opening
from axisfit.files.sheets.header import Wanted
from axisfit.files.sheets.mapping import ColumnMap, taken_for
from axisfit.files.sheets.reader import Reader
from axisfit.quoting.rfq import columns
from axisfit.quoting.rfq.columns import Columns
from axisfit.quoting.rfq.names import REQUIRED, Names
from axisfit.quoting.rfq.probe import Probe
from axisfit.quoting.rfq.rows import Rows


class Table(NamedTuple):
    """A CSV file or a worksheet that lists products."""

    sheet: Sheet
    rows: Rows
    row_count: int
    position: int | None  # the index of that column
    named: list[int]  # those of further columns that may name a product
    taken: dict[int, str]

    @property
    def copied(self) -> list[str]:
        """The columns that are not read."""
        read = self.rows.read_columns
        return [c for c, i in self.sheet.columns.items() if c not in read and i != self.position]

    def remarks(self) -> Iterator[str]:
        """How the table is read."""
        sheet, read = self.sheet, self.rows.read_columns
        yield f"Read: {listing(read, 'and')}."
        yield from taken_for(sheet.headings, self.taken)
        if self.copied:
            yield f"Only copied: {listing(self.copied, 'and')}."
        yield from sheet.remarks(read, worksheets=False)


class Tables:
    """The tables that are `read`: each visible one that has a code, a quantity and rows."""

    def __init__(
        self, path: Path, names: Names, mapped: ColumnMap, ignored: Collection[str], probe: Probe
    ) -> None:
        self._name, self._names, self._ignored = str(path), names, ignored
        wanted = Wanted(REQUIRED, names.known, lambda h: chain(mapped.names(h), columns.usual(h)))
        found = opening.tables(path, self._name, wanted)
        chosen = [(each, Columns(each, names, mapped, ignored, probe)) for each in found]
        usable = [(each, own) for each, own in chosen if not own.lacking]
        if not usable:
            best, own = max(chosen, key=lambda pair: pair[0].header.score)
            raise mapped.lacking(best, own.lacking)
        for each, _ in usable:
            mapped.confirm(each, names.naming)
        mapped.check()
        self.read = [table for pair in usable if (table := self._table(*pair)).row_count]
        if not self.read:
            raise FileError(Fault(self._name, "has no rows below its header"))
        titles = {table.sheet.title for table in self.read}
        others = chain.from_iterable(each.unseen.worksheets for each in found)
        self._unread = [title for title in dict.fromkeys(others) if title not in titles]
        self._lacking = {
            each.title: own.lacking[0] for each, own in chosen if len(own.lacking) == 1
        }

    def remarks(self) -> Iterator[str]:
        """How each table is read, and which worksheets are not."""
        for table in self.read:
            if len(self.read) > 1:
                yield f"Worksheet {quote(table.sheet.title)}:"
            yield from ("  " * (len(self.read) > 1) + remark for remark in table.remarks())
        if self._unread:
            yield f"Worksheets that are not read: {listing(map(quote, self._unread), 'and')}."
        for title, name in self._lacking.items():
            yield f"{quote(title)} has no {name}; if it is a request, give --column {name}=HEADING."

    def _table(self, reader: Reader, own: Columns) -> Table:
        sheet = Sheet(
            reader,
            self._name,
            required=REQUIRED,
            optional=self._names.known,
            every_row=True,
            taken=own.taken,
        )
        rows = Rows(sheet, self._names, self._ignored)
        position = {} if own.position is None else {own.position: "position"}
        # This first pass also finds a damaged file before any work is done.
        count = sum(1 for _ in sheet)
        return Table(sheet, rows, count, own.position, own.products(), own.taken | position)
