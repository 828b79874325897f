"""Decides, by a row's own family, which of its further cells are options and inputs.

So a family that is added to the service makes no file unreadable and no other family's row invalid.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from axisfit.errors import listing, quote
from axisfit.files.sheets import Row, Sheet, cells
from axisfit.quoting import headings
from axisfit.quoting.rfq.reading.names import REQUIRED, Names
from axisfit.quoting.rfq.reading.probe import Probe

_ROWS_AT_ONCE = 200


class Details:
    """What some columns of a table are to the families of `names`."""

    def __init__(self, sheet: Sheet, columns: Sequence[str], names: Names) -> None:
        self.names = names
        self.plain = {column: name for column in columns if (name := names.plain_name(column))}
        self.cells = {column: cell for column in columns if (cell := names.list_cell(column))}
        self.read = [*self.plain, *self.cells]
        self.inputs = [*(c for c, name in self.plain.items() if name in names.inputs), *self.cells]
        # Columns that look like an input or an option but are none, each with the remedy.
        self.misnamed = {
            column: advice
            for column in columns
            if column not in self.read and (advice := names.advice(column, sheet.heading(column)))
        }


class RowFamilies:
    """The family of each row of a table. It is asked for only if some family knows a column."""

    def __init__(self, sheet: Sheet, columns: Sequence[str], names: Names, probe: Probe) -> None:
        self._sheet, self._names = sheet, names
        self._columns = columns = [column for column in columns if column not in REQUIRED]
        self._of_any, self._of_none = (Details(sheet, columns, n) for n in (names, Names([])))
        # The columns that state something of a product, if only of another family's.
        self._stating = {
            column
            for column in columns
            if column in self._of_any.read or names.inputs_like(sheet.heading(column))
        }
        self._by_name: dict[str, Details] = {}
        self._by_line: dict[int, Details] = {}
        self._foreign: dict[str, dict[str, None]] = defaultdict(dict)  # by the family's title
        rows = self._rows_with_details()
        while batch := list(islice(rows, _ROWS_AT_ONCE)):
            self._look_up(batch, probe)
        self._found = [self._of_none, *self._by_name.values()]
        # The columns that the family of some row reads, and of those the inputs.
        self.read = [c for c in self._of_any.read if any(c in d.read for d in self._found)]
        self.inputs = [c for c in self._of_any.read if any(c in d.inputs for d in self._found)]

    def details(self, row: Row) -> Details:
        """What the columns are to a row's family."""
        return self._by_line.get(row.line, self._of_none)

    def unchecked(self, row: Row) -> Iterator[str]:
        """A warning for each cell that seems to state something of the product, but is not read."""
        own = self.details(row)
        for index in self._filled(row, self._stating.union(own.misnamed).difference(own.read)):
            text, heading = cells.tidy(row.cells[index]), self._sheet.headings[index]
            yield f"Not checked: {quote(text)} under {quote(heading)}."

    def remarks(self) -> Iterator[str]:
        """The columns that only other families have, and those that are misnamed."""
        for title, foreign in self._foreign.items():
            columns = listing(foreign, "and")
            yield f"Not checked for {title}: {columns}. --ignore-column only copies a column."
        for column, advice in dict.fromkeys(m for d in self._found for m in d.misnamed.items()):
            remedy = f"{advice}, give --column NAME=HEADING, or give --ignore-column {column}"
            yield f"{quote(self._sheet.heading(column))} is not checked; {remedy}."

    def _rows_with_details(self) -> Iterator[Row]:
        """Those that fill such a column, and the first ones, which tell what an empty one is."""
        known = {*self._of_any.read, *self._of_any.misnamed} - {"family"}
        indexes = [index for index, name in enumerate(self._sheet.names) if name in known]
        for count, row in enumerate(self._sheet if known else ()):
            if count < headings.SAMPLED_ROWS or any(row.cells[index] for index in indexes):
                yield row

    def _look_up(self, rows: Sequence[Row], probe: Probe) -> None:
        stated = [self._text(row, "family") if self._of_none.read else "" for row in rows]
        pairs = zip(rows, stated, strict=True)
        codes = ["" if name else cells.shown(self._text(row, "order_code")) for row, name in pairs]
        for row, name, found in zip(rows, stated, probe.find(codes), strict=True):
            if family := self._names.families.get(found.revision if found else name):
                if family.name not in self._by_name:
                    names = Names([family])
                    self._by_name[family.name] = Details(self._sheet, self._columns, names)
                self._by_line[row.line] = self._by_name[family.name]
            elif found and found.product and not found.revision:
                self._by_line[row.line] = self._of_none  # an item that only the price list has
            else:
                # The service gets all of such a row, to say what is wrong and what may be meant.
                self._by_line[row.line] = self._of_any
            own = self.details(row)
            for index in self._filled(row, self._stating.difference(own.read, own.misnamed)):
                title = family.title if family else "single items"
                self._foreign[title][self._sheet.names[index]] = None

    def _filled(self, row: Row, columns: Collection[str]) -> list[int]:
        """The indexes of a row's cells with text under some columns, which may repeat."""
        indexes = (index for index, name in enumerate(self._sheet.names) if name in columns)
        return [index for index in indexes if not cells.is_nothing(cells.tidy(row.cells[index]))]

    def _text(self, row: Row, column: str) -> str:
        text = cells.tidy(row.cells[self._sheet.columns[column]])
        return "" if cells.is_nothing(text) else text
