"""Splits a worksheet or a CSV file into the tables that stand below each other on it."""

import copy
import sys
from collections.abc import Callable, Iterator
from itertools import chain, pairwise, takewhile

from axisfit.errors import Fault, FileError
from axisfit.files.sheets.cells import Record
from axisfit.files.sheets.header import Header, Wanted
from axisfit.files.sheets.reader import Reader

MAX_TABLES = 50  # each is read from the top of the file


class Part:
    """A reader of the rows between a header and the line `end`."""

    def __init__(self, whole: Reader, header: Header, end: int = sys.maxsize) -> None:
        self._whole = copy.copy(whole)
        self._whole.header = self.header = header
        self.name, self.title, self.end = whole.name, whole.title, end
        self.dialect, self.unseen, self.allowance = whole.dialect, whole.unseen, whole.allowance
        self.row_count = 0  # set by `split`

    def records(self, comments: bool) -> Iterator[Record]:
        """The rows below the header. With `comments`, comment rows are skipped."""
        return takewhile(lambda record: record[0] < self.end, self._whole.records(comments))

    def short_last_row(self) -> int:
        """That of the whole file."""
        return self._whole.short_last_row()

    def place(self, line: int, index: int | None) -> str:
        """The place of a cell or a row, for a fault."""
        return self._whole.place(line, index)

    def split(self, wanted: Wanted, is_header: Callable[[list[str]], bool]) -> list["Part"]:
        """The tables in this part. A header's repeat, or its second line, starts none."""
        parts, is_below_header = [Part(self._whole, self.header, self.end)], True
        for record, following in pairwise(chain(self.records(comments=False), [None])):
            assert record is not None
            (line, cells), last = record, parts[-1]
            if cells == last.header.cells:
                is_below_header = True
            elif not is_below_header and following and is_header(cells):
                if len(parts) == MAX_TABLES:
                    message = f"starts more than the limit of {MAX_TABLES} tables; use one header"
                    raise FileError(Fault(self.place(line, None), message))
                parts.append(Part(self._whole, wanted.find([record]), self.end))
                last.end, is_below_header = line, True
            else:
                last.row_count += 1
                is_below_header = False
        return parts
