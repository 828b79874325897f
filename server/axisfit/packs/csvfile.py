"""The CSV files of a catalogue."""

import csv
from typing import NamedTuple

from axisfit import textfile
from axisfit.errors import Fault, FileError, quote, unknown


class Row(NamedTuple):
    """A row's cells by column, and the line on which it ends."""

    line: int
    cells: dict[str, str]


class Sheet(NamedTuple):
    """A table as text."""

    name: str
    header_line: int
    columns: tuple[str, ...]
    rows: tuple[Row, ...]

    def fault(self, line: int, message: str) -> Fault:
        """A fault on one of the file's lines."""
        return Fault(f"{self.name}:{line}", message)

    def column(self, name: str) -> list[str]:
        """The cells of one column."""
        if name not in self.columns:
            raise FileError(self.fault(self.header_line, unknown("column", name, self.columns)))
        return [row.cells[name] for row in self.rows]


def parse(data: bytes, name: str) -> Sheet:
    """Read a table, passing over comments and empty rows."""
    lines = textfile.decode(data, name).split("\n")
    reader = csv.reader(
        ("" if line.startswith("#") else line + "\n" for line in lines), strict=True
    )
    try:
        records = [(reader.line_num, [cell.strip() for cell in record]) for record in reader]
    except csv.Error as error:
        raise FileError(Fault(f"{name}:{reader.line_num}", f"not valid CSV: {error}")) from None
    records = [(line, cells) for line, cells in records if any(cells)]
    if not records:
        raise FileError(Fault(name, "the table has no header"))
    (header_line, columns), *body = records
    rows = tuple(Row(line, dict(zip(columns, cells, strict=False))) for line, cells in body)
    sheet = Sheet(name, header_line, tuple(columns), rows)
    faults = [
        sheet.fault(header_line, f"the header repeats the column {quote(column)}")
        for column in dict.fromkeys(columns)
        if columns.count(column) > 1
    ] + [
        sheet.fault(line, f"{len(cells)} cells under a header of {len(columns)}")
        for line, cells in body
        if len(cells) != len(columns)
    ]
    if faults:
        raise FileError(*faults)
    return sheet
