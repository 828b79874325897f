"""The interface of the CSV and XLSX readers, and the facts that they report about a file."""

from collections.abc import Collection, Container, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

from axisfit.errors import listing, quote
from axisfit.files.sheets.allowance import Allowance
from axisfit.files.sheets.cells import Record
from axisfit.files.sheets.header import Header

_MOST_NAMED = 10


class Dialect(NamedTuple):
    """The format of a CSV file. The default has the byte order mark that Excel needs for UTF-8."""

    delimiter: str = ","
    decimal_mark: str = "."
    encoding: str = "utf-8-sig"
    line_end: str = "\r\n"
    sep_line: bool = False


class Unseen(NamedTuple):
    """The unread worksheets, and the table's hidden rows and columns. A CSV file has none."""

    worksheets: Sequence[str] = ()
    lines: Collection[int] = frozenset()
    columns: Sequence[Container[int]] = ()

    def remarks(self, lines: Sequence[int], columns: Mapping[str, int]) -> Iterator[str]:
        """A warning for each of the three kinds, given the rows and the columns that were read."""
        hidden_lines = [str(line) for line in lines if line in self.lines]
        hidden_columns = [n for n, i in columns.items() if any(i in run for run in self.columns)]
        for words, found in (
            ("Worksheets that are not read", list(map(quote, self.worksheets))),
            ("Rows that are hidden, and read all the same", hidden_lines),
            ("Columns that are hidden, and read all the same", hidden_columns),
        ):
            more = [f"{len(found) - _MOST_NAMED:,} more"] * (len(found) > _MOST_NAMED)
            if found:
                yield f"{words}: {listing(found[:_MOST_NAMED] + more, 'and')}."


class Reader(Protocol):
    """One table of a file."""

    name: str  # of the file, and of the worksheet if that is in doubt
    title: str  # of the worksheet; empty for a CSV file
    header: Header
    dialect: Dialect
    unseen: Unseen
    allowance: Allowance

    def records(self, comments: bool) -> Iterator[Record]: ...
    def short_last_row(self) -> int: ...
    def place(self, line: int, index: int | None) -> str: ...
