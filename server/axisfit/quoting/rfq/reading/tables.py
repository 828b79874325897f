"""Finds the tables of a request's file, and says which parts of the file are read."""

from collections import Counter
from collections.abc import Collection, Iterator
from functools import partial
from itertools import chain, filterfalse
from pathlib import Path
from typing import NamedTuple

from axisfit.errors import Fault, FileError, listing, quote
from axisfit.files.changes import Watch
from axisfit.files.sheets import Sheet, opening
from axisfit.files.sheets.header import Wanted
from axisfit.files.sheets.mapping import ColumnMap, taken_for
from axisfit.files.sheets.parts import Part
from axisfit.files.sheets.reader import Reader
from axisfit.quoting import headings
from axisfit.quoting.rfq.reading import columns
from axisfit.quoting.rfq.reading.columns import Columns
from axisfit.quoting.rfq.reading.names import REQUIRED, Names
from axisfit.quoting.rfq.reading.probe import Probe
from axisfit.quoting.rfq.reading.rows import Rows


class Table(NamedTuple):
    """A list of products under one header."""

    sheet: Sheet
    rows: Rows
    row_count: int
    position: int | None  # the index of that column
    named: list[int]  # those of further columns that may name a product
    beside: dict[int, bool]  # as in `Columns`
    taken: dict[int, str]

    @property
    def copied(self) -> list[str]:
        """The columns that are not read."""
        read = self.rows.read_columns
        return [c for c, i in self.sheet.columns.items() if c not in read and i != self.position]

    def remarks(self) -> Iterator[str]:
        """How the table is read."""
        sheet, read = self.sheet, self.rows.read_columns
        counting = self.rows.counting_columns
        yield f"Read: {listing(dict.fromkeys(counting.get(c, c) for c in read), 'and')}."
        taken = self.taken | {sheet.columns[column]: name for column, name in counting.items()}
        yield from taken_for(sheet.headings, taken)
        if self.copied:
            yield f"Only copied: {listing(self.copied, 'and')}."
        yield from self.rows.families.remarks()
        yield from sheet.remarks(read, worksheets=False)


class Tables:
    """The tables that are `read`: each visible one that has a code, a quantity and rows."""

    def __init__(
        self, path: Path, names: Names, mapped: ColumnMap, ignored: Collection[str], probe: Probe
    ) -> None:
        self._name, self._names, self._ignored = str(path), names, ignored
        self._probe, self.watch = probe, Watch(lambda: [path])
        wanted = Wanted(REQUIRED, names.known, lambda h: chain(mapped.names(h), columns.usual(h)))
        found = opening.tables(path, self._name, wanted)
        chosen = []
        for reader in found:
            parts = _parts(reader, wanted, mapped, probe)
            chosen += [(each, Columns(each, names, mapped, ignored, probe)) for each in parts]
            for each, own in chosen[-len(parts) :]:
                if own.lacking and len(parts) > 1:  # its rows must not be lost
                    raise mapped.lacking(each, own.lacking)
        usable = [(each, own) for each, own in chosen if not own.lacking]
        if not usable:
            best, own = max(chosen, key=lambda pair: pair[0].header.score)
            raise mapped.lacking(best, own.lacking)
        for each, _ in usable:
            mapped.confirm(each, names.naming)
        mapped.check()
        self.read = [table for pair in usable if any((table := self._table(*pair)).sheet)]
        if not self.read:
            raise FileError(Fault(self._name, "has no rows below its header"))
        titles = {table.sheet.title for table in self.read}
        self.has_several_worksheets = len(titles) > 1
        others = chain.from_iterable(each.unseen.worksheets for each in found)
        self._unread = [title for title in dict.fromkeys(others) if title not in titles]
        self._mapped, self._lacking = mapped, [(t, own.lacking) for t, own in chosen if own.lacking]

    def check_complete(self) -> None:
        """Raise a FileError if a visible worksheet names a product, but cannot be read."""
        for table, names in self._lacking:
            if _names_a_product(table, self._probe):
                message = "names a product, which the document would lack; mend or hide it"
                left_out = Fault(self._name, f"the worksheet {quote(table.title)} {message}")
                raise FileError(left_out, *self._mapped.lacking(table, names).faults)

    def remarks(self) -> Iterator[str]:
        """How each table is read, and which worksheets are not."""
        counts = Counter(table.sheet.title for table in self.read)
        for table in self.read:
            title, line = table.sheet.title, table.sheet.header_line
            if len(self.read) > 1:
                name = f"Worksheet {quote(title)}" if self.has_several_worksheets else "Table"
                yield name + f" from line {line}" * (counts[title] > 1) + ":"
            yield from ("  " * (len(self.read) > 1) + remark for remark in table.remarks())
        if self._unread:
            yield f"Worksheets that are not read: {listing(map(quote, self._unread), 'and')}."
        for title, name in ((t.title, names[0]) for t, names in self._lacking if len(names) == 1):
            yield f"{quote(title)} has no {name}; if it is a request, give --column {name}=HEADING."

    def _table(self, reader: Part, own: Columns) -> Table:
        sheet = Sheet(
            reader,
            self._name,
            required=REQUIRED,
            optional=self._names.known,
            may_repeat=True,
            every_row=True,
            taken=own.taken,
        )
        rows = Rows(sheet, self._names, self._ignored, self._probe)
        position = {} if own.position is None else {own.position: "position"}
        named, taken = own.products(), own.taken | position
        beside = {index: is_any for index, is_any in own.beside.items() if index not in taken}
        return Table(sheet, rows, reader.row_count, own.position, named, beside, taken)


def _names_a_product(table: Reader, probe: Probe) -> bool:
    return any(probe.find(filterfalse(str.isdigit, chain(*headings.sample(table)))))


def _parts(reader: Reader, wanted: Wanted, mapped: ColumnMap, probe: Probe) -> list[Part]:
    """A worksheet's tables. This first pass also finds a damaged file before any work is done."""
    header, parts = reader.header, [Part(reader, reader.header)]
    if header.required < len(REQUIRED):
        return parts
    if header.rival:  # which may as well be a letterhead's line
        above = Part(reader, wanted.find([header.rival]), header.line)
        if _names_a_product(above, probe):
            parts = [above, Part(reader, header._replace(rival=None))]
    is_header = partial(columns.is_header, mapped=mapped)
    return [each for part in parts for each in part.split(wanted, is_header)]
