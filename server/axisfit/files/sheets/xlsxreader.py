"""Reads the records of an XLSX workbook. Importing openpyxl is slow, so import this late."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, time
from decimal import Decimal
from typing import Any, BinaryIO, NamedTuple

from openpyxl.utils import get_column_letter

from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.errors import Fault, FileError, quote
from axisfit.files.sheets import header, xlsxpackage
from axisfit.files.sheets.allowance import Allowance
from axisfit.files.sheets.cells import Record, Stored, is_remark
from axisfit.files.sheets.formats import text_look, unrounded
from axisfit.files.sheets.reader import Dialect, Unseen
from axisfit.files.sheets.xlsxpackage import Layout

_CELL = 10  # the characters that a merged cell counts beside its text, as it costs time too
_UNCALCULATED = Stored(
    "#N/A", trouble="the formula has no saved result; open the file in a spreadsheet and save it"
)


class XlsxReader:
    """Reads the table on one worksheet."""

    dialect = Dialect()
    unseen = Unseen()

    def __init__(
        self, sheet: Any, layout: Layout, name: str, allowance: Allowance, wanted: header.Wanted
    ) -> None:
        self._sheet, self.layout, self.allowance = sheet, layout, allowance
        self.name, self.title = name, sheet.title
        self.header = wanted.find(self._records(comments=True))

    def records(self, comments: bool) -> Iterator[Record]:
        """The rows below the header. With `comments`, comment rows are skipped."""
        with _reading(self.name):
            yield from (each for each in self._records(comments) if each[0] > self.header.line)

    def short_last_row(self) -> int:
        """0, since a workbook that is cut off does not open."""
        return 0

    def place(self, line: int, index: int | None) -> str:
        """The place of a cell or a row, for a fault."""
        return f"{self.name}:{'' if index is None else get_column_letter(index + 1)}{line}"

    def _records(self, comments: bool) -> Iterator[Record]:
        layout, merged, above = self.layout, list[_Area](), 0
        if not layout.lines:
            return
        rows = self._sheet.iter_rows(1, max(layout.lines), 1, layout.width)
        for line, row in enumerate(with_checkpoints(rows), 1):
            if line not in layout.lines:
                continue
            if is_new := self.allowance.is_new(layout, line):
                self._spend(line, line - above + layout.width + sum(map(_size, row)))
            cells, above = [_text(cell) for cell in row], line
            for index in layout.uncalculated.get(line, ()):
                cells[index] = _UNCALCULATED
            merged = [area for area in merged if area.last_line >= line]
            for last_line, start, stop in layout.merged.get(line, ()):
                if start < layout.width:
                    columns = slice(start, min(stop, layout.width))
                    size = (columns.stop - start) * (_CELL + _size(row[start]))
                    merged.append(_Area(last_line, columns, cells[start], size))
            if is_new:
                self._spend(line, sum(area.size for area in merged))
            for _, columns, text, _ in merged:
                cells[columns] = [text] * (columns.stop - columns.start)
            if not is_remark(cells, comments):
                yield line, cells

    def _spend(self, line: int, characters: int) -> None:
        if not self.allowance.spend(characters):
            cause = (
                "a merged or repeated text counts in each of its cells, and so do the empty cells "
                "up to the last filled one; unmerge or delete what is not needed"
            )
            raise self.allowance.refusal(self.place(line, None), cause)


class _Area(NamedTuple):
    """Merged cells, and the characters that they add to each of their rows."""

    last_line: int
    columns: slice
    text: str
    size: int


def worksheets(
    opener: Callable[[], BinaryIO], name: str, wanted: header.Wanted, most_unpacked: int
) -> list[XlsxReader]:
    """A reader for each visible worksheet."""
    with _reading(name), opener() as file:
        allowance = Allowance(file.seek(0, io.SEEK_END))
        book, is_stale = xlsxpackage.load(file, name, allowance, most_unpacked)
        readers = [
            XlsxReader(sheet, Layout(sheet, is_stale, name), name, allowance, wanted)
            for sheet in book.worksheets
            if sheet.sheet_state == "visible"
        ]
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


@contextmanager
def _reading(name: str) -> Iterator[None]:
    """Report any damage to a workbook as a FileError."""
    try:
        yield
    except FileError:
        raise
    # openpyxl has no error of its own for a damaged file: it raises whatever it runs into.
    except Exception as error:
        checkpoint()  # a call that is abandoned says nothing about the file
        message = f"is not a readable XLSX workbook ({quote(str(error))}); save it again as one"
        raise FileError(Fault(name, message)) from None


def _size(cell: Any) -> int:
    """The characters of a cell and of its format, which the file holds once for many cells."""
    return 0 if cell.value is None else len(str(cell.value)) + len(cell.number_format)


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
