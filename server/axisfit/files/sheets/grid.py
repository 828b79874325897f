"""A small table as a whole, for a caller that tells its headings from its rows itself."""

from collections.abc import Callable, Iterable
from itertools import islice
from typing import NamedTuple

from axisfit.cancellation import with_checkpoints
from axisfit.errors import Fault, FileError
from axisfit.files import textfile
from axisfit.files.sheets import opening
from axisfit.files.sheets.cells import Record, is_nothing, tidy
from axisfit.files.sheets.header import MAX_TITLE_ROWS, Header, Wanted
from axisfit.files.sheets.reader import Unseen

MAX_LINES = 30_000
MAX_COLUMNS = 100
MAX_CELLS = 600_000
MAX_UNPACKED_BYTES = 16 << 20


class Grid(NamedTuple):
    """A table's tidy cells. A dash is an empty cell, and a blank row has no cells."""

    rows: list[Record]
    has_commas: bool  # between its cells
    unseen: Unseen


class _Scored(Wanted):
    """Picks the delimiter and the worksheet by the headings, but leaves those among the rows."""

    delimiters = "\t;,"  # a comma is the last resort, as it may be a decimal mark

    def __init__(self, score: Callable[[list[str]], int]) -> None:
        super().__init__((), ())
        self._score = score

    def find(self, records: Iterable[Record]) -> Header:
        first = with_checkpoints(islice(records, MAX_TITLE_ROWS + 1))
        scores = [self._score([*map(tidy, cells[:MAX_COLUMNS])]) for _, cells in first]
        known = max(scores, default=0)
        # A worksheet with two of the headings may be the one that is meant, even if one has more.
        return Header(False, min(known, 2), known, bool(scores), 0, [])


def refusal(line: int, message: str) -> FileError:
    """The error for a line of a grid, or with line 0 for all of it."""
    return FileError(Fault(f":{line}" * bool(line), message))


def read_grid(data: bytes, score: Callable[[list[str]], int]) -> Grid:
    """The table in a CSV or XLSX file. `score` says how many headings a row has."""
    textfile.check_size(data, "")
    if not data.startswith(opening.ZIP):
        # Counted in the bytes, so that no time goes into a file that is past a limit.
        _check_size(max(map(data.count, b"\r\n")), max(map(data.count, b"\t;,")))
    reader = opening.only_table(data, "", _Scored(score), MAX_UNPACKED_BYTES)
    is_csv = not reader.title
    rows: list[Record] = []
    following, width = 1, 0
    for line, found in with_checkpoints(reader.records(comments=False)):
        if len(found) > MAX_COLUMNS:
            raise refusal(line, f"the table has more than the limit of {MAX_COLUMNS} columns")
        _check_size(line, (width := max(width, len(found))) * line)
        rows += ((blank, []) for blank in range(following, line))
        cells = ["" if is_nothing(text) else text for text in map(tidy, found)]
        rows.append((line, cells if any(cells) else []))
        following = line + 1 + is_csv * _line_ends(" ".join(found))
    if is_csv:
        text = data.decode(reader.dialect.encoding)
        last = _line_ends(text) + (text[-1:] not in ("", "\r", "\n"))
        rows += ((blank, []) for blank in range(following, last + 1))
    return Grid(rows, is_csv and reader.dialect.delimiter == ",", reader.unseen)


def _line_ends(text: str) -> int:
    return text.count("\n") + text.count("\r") - text.count("\r\n")


def _check_size(lines: int, cells: int) -> None:
    for count, most, noun in (lines, MAX_LINES, "lines"), (cells, MAX_CELLS, "cells"):
        if count > most:
            raise refusal(0, f"has more than the limit of {most:,} {noun}")
