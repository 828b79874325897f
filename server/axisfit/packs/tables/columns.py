"""One table of a pack, held in memory, and what its columns mean."""

import copy
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Self, TypeVar

from axisfit.errors import Fault, FileError, quote, unknown
from axisfit.expr import quantities, units
from axisfit.files.sheets import Numbers, Sheet, cells, notation
from axisfit.files.sheets.figures import DATE_HINT
from axisfit.files.sheets.header import absent, name_key

REMARKS = ("source", "note")

_CODE = re.compile(r"0[0-9]")
_PLAIN_CELL = r"(?:-?(?:0|[1-9][0-9]{0,15})(?:\.[0-9]{1,15})?)?"
_PLAIN_COLUMN = re.compile(rf"{_PLAIN_CELL}(?:\n{_PLAIN_CELL})*+")
_MAY_SHOW_COMMA = re.compile(r",[0-9]|[0-9],|\.[0-9]{3}\.")
_T = TypeVar("_T")


class Table:
    """A table, stored by column. Unreadable rows are left out and reported in `faults`."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.replaced: Table | None = None  # the bundled table whose place it takes
        rows = list(sheet)
        self.faults = [row.fault for row in rows if row.fault]
        rows = [row for row in rows if not row.fault]
        self.lines = [row.line for row in rows]
        self.columns = {
            name: [_in_its_unit(cells.tidy(row.cells[index]), name) for row in rows]
            for name, index in sheet.columns.items()
        }
        self._by_key = {name_key(name): name for name in self.columns}
        self._numbers = Numbers(sheet, self.columns.keys() - REMARKS)
        self._plain = self._plain_columns()

    def with_labels(self, columns: Iterable[str]) -> Self:
        """A copy that ignores these text columns when it detects the decimal mark."""
        table = copy.copy(self)
        table._numbers = Numbers(self.sheet, self.columns.keys() - {*REMARKS, *columns})
        return table

    def with_rows(self, rows: Sequence[int], columns: Mapping[str, Sequence[str]]) -> Self:
        """A copy with the rows at these positions, and with other cells in some columns."""
        table = copy.copy(self)
        table.lines = [self.lines[row] for row in rows]
        table.columns = {
            name: list(columns[name]) if name in columns else [found[row] for row in rows]
            for name, found in self.columns.items()
        }
        return table

    def header_error(self, message: str) -> FileError:
        """An error in the header."""
        return FileError(self.sheet.fault(self.sheet.header_line, message))

    def find(self, name: str) -> str:
        """The column of this name, however the header spells it."""
        if name in self.columns:
            return name
        if name_key(name) not in self._by_key:
            raise self.header_error(absent(name, self.columns))
        return self._by_key[name_key(name)]

    def is_numeric(self, column: str) -> bool:
        """Whether every cell is a number or empty. A cell such as 002 is a code."""
        return column in self._plain or not any(map(_is_text, self.columns[column]))

    def must_be_numeric(self, column: str) -> bool:
        """Whether the table that it replaces has numbers here, which the rules then count on."""
        old = self.replaced
        return bool(old and any(old.columns.get(column, ())) and old.is_numeric(column))

    def lost_columns(self) -> list[str]:
        """The columns that only the table that it replaces has."""
        return [c for c in self.replaced.columns if c not in self.columns] if self.replaced else []

    def why_text(self, column: str) -> str:
        """Names the first cell that is not a number, for an error message."""
        found = zip(self.lines, self.columns[column], strict=True)
        line, cell = next(each for each in found if _is_text(each[1]))
        return f"{self.sheet.fault(line, '', column).where} holds {quote(cell)}"

    def numbers(self, column: str) -> list[float | None]:
        """A column's numbers."""
        if column in self._plain:
            return [float(cell) if cell else None for cell in self.columns[column]]

        def read(cell: str, line: int) -> float | None:
            if cells.is_nothing(cell):
                return None
            return float(self._numbers.parse(cell, line, column))

        return self._each(column, read)

    def texts(self, column: str) -> list[str]:
        """A column's text. If all of it is numbers, they are spelt with a decimal point."""
        if column in self._plain:
            return self.columns[column]
        if self.is_numeric(column):
            return self._each(column, lambda cell, line: self._respelt(cell, line, column))
        has_numbers = any(map(notation.readings, self.columns[column]))

        def read(cell: str, line: int) -> str:
            if cells.is_date(cell, has_numbers):
                raise self._error(line, column, f"{quote(cell)} {DATE_HINT}")
            return str(cell)

        return self._each(column, read)

    def keys(self, column: str, values: Collection[str], kind: str | None) -> list[str]:
        """A column's cells, matched to `values`. If `kind` is given, other cells are refused."""
        if self.sheet.has_commas and all(cell in values for cell in self.columns[column]):
            return self.columns[column]
        alike: dict[Decimal, list[str]] = {}
        for value in values:
            if (number := notation.readings(value).get(".")) is not None:
                alike.setdefault(number, []).append(value)

        def read(cell: str, line: int) -> str:
            if cell in values and not isinstance(cell, cells.Stored):
                return cell
            meant = [str(cell)] if cell in values else []
            if notation.readings(cell) and not _CODE.match(cell):
                meant = alike.get(self._numbers.parse(cell, line, column), [])
            if len(meant) > 1:
                message = f"{quote(cell)} may be {' or '.join(sorted(meant))}; write it as text"
                raise self._error(line, column, message)
            if not meant and cells.is_date(cell, among_numbers=bool(alike)):
                raise self._error(line, column, f"{quote(cell)} {DATE_HINT}")
            if not meant and kind:
                raise self._error(line, column, unknown(kind, cell, values))
            return meant[0] if meant else str(cell)

        return self._each(column, read, values)

    def _plain_columns(self) -> set[str]:
        """The columns whose cells `float` can read directly. This is only a fast path."""
        joined = {c: "\n".join(texts) for c, texts in self.columns.items() if c not in REMARKS}
        if not self.sheet.has_commas or any(map(_MAY_SHOW_COMMA.search, joined.values())):
            return set()
        return {column for column, text in joined.items() if _PLAIN_COLUMN.fullmatch(text)}

    def _respelt(self, cell: str, line: int, column: str) -> str:
        if cells.is_nothing(cell) or isinstance(cell, cells.Stored):
            return str(cell)
        number = self._numbers.parse(cell, line, column)
        is_plain = "," not in cell and notation.readings(cell).get(".") == number
        return cell if is_plain else f"{number:f}"

    def _each(
        self, column: str, read: Callable[[str, int], _T], values: Collection[str] = ()
    ) -> list[_T]:
        """Read every cell, or raise the faults of them all."""
        results: list[_T] = []
        faults: list[Fault] = []
        for line, cell in zip(self.lines, self.columns[column], strict=True):
            try:
                if trouble := cells.trouble(cell):
                    raise self._error(line, column, trouble)
                if cell[:1] == "#" and self.sheet.columns[column] == 0 and cell not in values:
                    hint = 'put a space after "#" for a comment, or another column first for data'
                    raise self._error(line, column, f"{quote(cell)} is unclear; {hint}")
                results.append(read(cell, line))
            except FileError as error:
                faults += error.faults
        if faults:
            raise FileError(*faults)
        return results

    def _error(self, line: int, column: str, message: str) -> FileError:
        return FileError(self.sheet.fault(line, message, column))


def _is_text(cell: str) -> bool:
    return not cells.is_nothing(cell) and not (notation.readings(cell) and not _CODE.match(cell))


def _in_its_unit(cell: str, column: str) -> str:
    """Convert a cell that a workbook formats in another unit to the unit of its column's name."""
    written = isinstance(cell, cells.Stored) and quantities.split(cells.as_quantity(cell))
    if not written or not (kind := quantities.kind_of(written.unit)):
        return cell
    # An ambiguous ending such as _g is a unit if the cell agrees. _min may still mean minimum.
    last = column.rpartition("_")[2]
    is_alike = last not in (column, "min") and quantities.kind_of(last) == kind
    if not (unit := units.symbol_in_name(column) or last * is_alike):
        return cell
    try:
        number = Decimal(f"{quantities.parse(str(written), unit):.15g}")
    except quantities.QuantityError as error:
        return cells.Stored(cell, trouble=str(error))
    return cell if number == Decimal(cell) else cells.Stored(f"{number:f}", number)
