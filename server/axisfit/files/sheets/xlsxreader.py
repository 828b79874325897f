"""Reads the records of an XLSX workbook. Importing openpyxl is slow, so import this late."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime, time
from decimal import Decimal
from typing import Any, BinaryIO

from openpyxl.utils import get_column_letter

from axisfit.errors import Fault, FileError, listing, quote
from axisfit.files.sheets import header, xlsxpackage
from axisfit.files.sheets.cells import Record, Stored, is_remark
from axisfit.files.sheets.formats import text_look, unrounded
from axisfit.files.sheets.reader import Dialect, Unseen
from axisfit.files.sheets.xlsxpackage import Layout

_UNCALCULATED = Stored(
    "#N/A", trouble="the formula has no saved result; open the file in a spreadsheet and save it"
)


class XlsxReader:
    """Finds and reads the one worksheet of a workbook that holds the table."""

    dialect = Dialect()

    def __init__(self, opener: Callable[[], BinaryIO], name: str, known: frozenset[str]) -> None:
        self._opener = opener
        self._name = name
        found = {}
        with self._workbook() as (book, is_stale):
            for sheet in (each for each in book.worksheets if each.sheet_state == "visible"):
                layout = Layout(sheet, is_stale, name)
                found[sheet.title] = layout, header.find(_records(sheet, layout), known)
            titles = [sheet.title for sheet in book.worksheets]
        self._title = self._choose({title: head for title, (_, head) in found.items()})
        self._layout, self.header = found[self._title]
        unread = [t for t in titles if t != self._title and (t not in found or found[t][0].lines)]
        self.unseen = Unseen(unread, self._layout.hidden_lines, self._layout.hidden_columns)

    def records(self, comments: bool) -> Iterator[Record]:
        """The rows below the header. With `comments`, comment rows are skipped."""
        with self._workbook() as (book, _):
            for record in _records(book[self._title], self._layout, comments):
                if record[0] > self.header.line:
                    yield record

    def place(self, line: int, index: int | None) -> str:
        """The place of a cell or a row, for a fault."""
        return f"{self._name}:{'' if index is None else get_column_letter(index + 1)}{line}"

    @contextmanager
    def _workbook(self) -> Iterator[tuple[Any, bool]]:
        """Open the workbook as `xlsxpackage.load` does, and report any damage as a FileError."""
        try:
            with self._opener() as file:
                book, is_stale = xlsxpackage.load(file, self._name)
                with closing(book):
                    yield book, is_stale
        except FileError:
            raise
        # openpyxl has no error of its own for a damaged file: it raises whatever it runs into.
        except Exception as error:
            message = f"is not a readable XLSX workbook ({quote(str(error))}); save it again as one"
            raise FileError(Fault(self._name, message)) from None

    def _choose(self, headers: dict[str, header.Header]) -> str:
        if not headers:
            raise FileError(Fault(self._name, "has no visible worksheet"))
        # Any worksheet with a known column may be the intended one, even if another has more.
        candidates = [title for title, head in headers.items() if head.known]
        candidates = candidates or [title for title, head in headers.items() if head.filled]
        if len(candidates) > 1:
            titles = listing(map(quote, candidates), "and")
            message = f"the worksheets {titles} could each be the table; hide all but one"
            raise FileError(Fault(self._name, message))
        return max(headers, key=lambda title: headers[title].score)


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
