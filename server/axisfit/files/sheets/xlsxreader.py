"""Reads the records of an XLSX workbook. Importing openpyxl is slow, so import this late."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime, time
from decimal import Decimal
from typing import Any, BinaryIO, NamedTuple

from openpyxl.utils import get_column_letter

from axisfit.errors import Fault, FileError, quote
from axisfit.files.sheets import header, xlsxpackage
from axisfit.files.sheets.cells import Record, Stored, is_remark
from axisfit.files.sheets.formats import text_look, unrounded
from axisfit.files.sheets.reader import Dialect, Unseen
from axisfit.files.sheets.xlsxpackage import Layout

_UNCALCULATED = Stored(
    "#N/A", trouble="the formula has no saved result; open the file in a spreadsheet and save it"
)


class XlsxReader:
    """Reads the table on one worksheet."""

    dialect = Dialect()
    unseen = Unseen()

    def __init__(self, book: "_Book", title: str, layout: Layout, head: header.Header) -> None:
        self._book, self.title, self.layout, self.header = book, title, layout, head
        self.name = book.name

    def records(self, comments: bool) -> Iterator[Record]:
        """The rows below the header. With `comments`, comment rows are skipped."""
        with self._book.opened() as (book, _):
            for record in _records(book[self.title], self.layout, comments):
                if record[0] > self.header.line:
                    yield record

    def short_last_row(self) -> int:
        """0, since a workbook that is cut off does not open."""
        return 0

    def place(self, line: int, index: int | None) -> str:
        """The place of a cell or a row, for a fault."""
        return f"{self.name}:{'' if index is None else get_column_letter(index + 1)}{line}"


def worksheets(
    opener: Callable[[], BinaryIO], name: str, wanted: header.Wanted
) -> list[XlsxReader]:
    """A reader for each visible worksheet."""
    source, readers = _Book(opener, name), []
    with source.opened() as (book, is_stale):
        for sheet in (each for each in book.worksheets if each.sheet_state == "visible"):
            layout = Layout(sheet, is_stale, name)
            head = wanted.find(_records(sheet, layout))
            readers.append(XlsxReader(source, sheet.title, layout, head))
        titles = [sheet.title for sheet in book.worksheets]
    if not readers:
        raise FileError(Fault(name, "has no visible worksheet"))
    empty = {reader.title for reader in readers if not reader.layout.lines}
    are_several = sum(bool(reader.header.required) for reader in readers) > 1
    for reader in readers:
        others = [title for title in titles if title != reader.title and title not in empty]
        reader.unseen = Unseen(others, reader.layout.hidden_lines, reader.layout.hidden_columns)
        reader.name += f", worksheet {quote(reader.title)}" * are_several
    return readers


class _Book(NamedTuple):
    opener: Callable[[], BinaryIO]
    name: str

    @contextmanager
    def opened(self) -> Iterator[tuple[Any, bool]]:
        """Open the workbook as `xlsxpackage.load` does, and report any damage as a FileError."""
        try:
            with self.opener() as file:
                book, is_stale = xlsxpackage.load(file, self.name)
                with closing(book):
                    yield book, is_stale
        except FileError:
            raise
        # openpyxl has no error of its own for a damaged file: it raises whatever it runs into.
        except Exception as error:
            message = f"is not a readable XLSX workbook ({quote(str(error))}); save it again as one"
            raise FileError(Fault(self.name, message)) from None


def _records(sheet: Any, layout: Layout, comments: bool = True) -> Iterator[Record]:
    if not layout.lines:
        return
    merged: list[tuple[int, int, int, str]] = []
    rows = sheet.iter_rows(min_row=1, max_row=max(layout.lines), min_col=1, max_col=layout.width)
    for line, row in enumerate(rows, 1):
        if line not in layout.lines:
            continue
        cells = [_text(cell) for cell in row]
        for index in layout.uncalculated.get(line, ()):
            cells[index] = _UNCALCULATED
        merged = [area for area in merged if area[0] >= line]
        for last_line, start, stop in layout.merged.get(line, ()):
            if start < layout.width:
                merged.append((last_line, start, min(stop, layout.width), cells[start]))
        for _, start, stop, text in merged:
            cells[start:stop] = [text] * (stop - start)
        if not is_remark(cells, comments):
            yield line, cells


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Stored(value, trouble=f"the cell holds the error {quote(value)}")
    if isinstance(value, str):
        return _in_format(xlsxpackage.unescaped(value), cell.number_format)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        # A spreadsheet keeps 15 figures; the rest is the noise of binary fractions.
        number = Decimal(f"{value:.15g}")
        return Stored(unrounded(cell.number_format, number), number, cell.number_format)
    is_day = isinstance(value, datetime) and value.time() == time()
    return Stored(str(value.date() if is_day else value), value, cell.number_format)


def _in_format(text: str, number_format: str) -> str:
    """Digits that were typed as text, with the words that their format adds."""
    before, after, _, _ = text_look(number_format)
    if not (before or after) or not text[:1].isdigit():
        return text
    if text.isascii() and text.isdigit():
        return Stored(text, Decimal(text), number_format.rpartition(";")[2])
    return before + text + after
