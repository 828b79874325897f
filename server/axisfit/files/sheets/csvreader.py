"""Reads the records of a CSV file."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import BinaryIO

from axisfit.cancellation import with_checkpoints
from axisfit.errors import Fault, FileError
from axisfit.files import textfile
from axisfit.files.sheets import header, notation
from axisfit.files.sheets.allowance import Allowance
from axisfit.files.sheets.cells import Record, is_remark
from axisfit.files.sheets.reader import Dialect, Unseen

MAX_LINE = 1 << 20

_SAMPLE_LINES = 200
_SEP_LINE = re.compile(r'"?sep=([,;\t|])"?[,;\t]*\s*', re.IGNORECASE)
_COMMENT = re.compile(r" *#( (?![0-9]+ *[,;\t])|\r|\n|$)")
_PLAIN_HEADER = re.compile(r"[a-z0-9_]+(,[a-z0-9_]+)+\r?\n")
_DECIMAL_COMMA = re.compile(r"\s*[-+]?[0-9.]+,[0-9]+\s*")


class CsvReader:
    """A CSV file, whose dialect and header are found from its first lines."""

    title = ""
    unseen = Unseen()

    def __init__(self, opener: Callable[[], BinaryIO], name: str, wanted: header.Wanted) -> None:
        self._opener = opener
        self.name = name
        with opener() as file:
            self._encoding = textfile.encoding_of(file, name)
            self.allowance = Allowance(file.seek(0, io.SEEK_END))
        filled = (line for line in with_checkpoints(self._lines()) if line[1].strip())
        sample = list(islice(filled, _SAMPLE_LINES))
        first = sample[0][1] if sample else ""
        declared = _SEP_LINE.fullmatch(first)
        self._top = sample[0][0] + 1 if declared else 1
        sample = sample[1:] if declared else sample
        self._padded = any('" ' in text or ' "' in text for _, text in with_checkpoints(sample))
        delimiter, self.header = self._sniff(sample, declared[1] if declared else None, wanted)
        line_end = first[len(first.rstrip("\r\n")) :] or "\r\n"
        mark = "," if delimiter == ";" else "."
        self.dialect = Dialect(delimiter, mark, self._encoding, line_end, bool(declared))

    def records(self, comments: bool) -> Iterator[Record]:
        """The rows below the header, if there is one. With `comments`, comment rows are skipped."""
        lines = (line for line in self._lines() if line[0] >= (self.header.line or self._top))
        rows = self._parse(lines, self.dialect.delimiter, comments=comments)
        return islice(rows, bool(self.header.line), None)

    def short_last_row(self) -> int:
        """The last row's line, if it alone lacks cells and no line break ends it; else 0."""
        line, text = max(self._lines(), default=(0, ""))
        if text.endswith(("\n", "\r")):
            return 0
        width, has_full_row = len(self.header.cells), False
        for start, cells in self.records(comments=True):
            if start == line:
                return line * (has_full_row and len(cells) < width)
            if 1 < len(cells) < width:  # a single cell is a section's heading
                return 0
            has_full_row |= len(cells) >= width
        return 0

    def place(self, line: int, index: int | None) -> str:
        """The place of a cell or a row, for a fault."""
        return f"{self.name}:{line}"

    def _lines(self) -> Iterator[tuple[int, str]]:
        with io.TextIOWrapper(self._opener(), self._encoding, newline="") as file:
            for number, text in enumerate(iter(lambda: file.readline(MAX_LINE), ""), 1):
                if len(text) == MAX_LINE:
                    message = f"the line is longer than the limit of {MAX_LINE:,} characters"
                    raise FileError(Fault(self.place(number, None), message))
                yield number, text

    def _sniff(
        self, sample: list[tuple[int, str]], declared: str | None, wanted: header.Wanted
    ) -> tuple[str, header.Header]:
        """Find the delimiter that gives the likeliest header, and return both."""
        start = next((line for line in sample if not _COMMENT.match(line[1])), (0, ""))
        if not declared and _PLAIN_HEADER.fullmatch(start[1]):
            plain = wanted.find(self._parse([start], ","))
            if plain.is_exact and (plain.known or not wanted.known):
                return ",", plain
        found = {d: wanted.find(self._lenient(sample, d)) for d in declared or wanted.delimiters}
        delimiter = max(found, key=lambda d: found[d].score)
        if not (declared or found[delimiter].line or found[delimiter].known):
            return _without_header([text.strip("\r\n") for _, text in sample]), found[delimiter]
        one_column = not declared and len(found[delimiter].cells) == 1
        if one_column and any(_DECIMAL_COMMA.fullmatch(text) for _, text in sample):
            return ";", found[delimiter]
        return delimiter, found[delimiter]

    def _lenient(self, sample: list[tuple[int, str]], delimiter: str) -> Iterator[Record]:
        """Parse the sample, ignoring errors: the delimiter is a guess, and quotes may be cut."""
        with suppress(FileError):
            yield from self._parse(sample, delimiter, strict=False)

    def _parse(
        self,
        lines: Iterable[tuple[int, str]],
        delimiter: str,
        strict: bool = True,
        comments: bool = True,
    ) -> Iterator[Record]:
        start = 0  # the first line of the current record, or 0 between records
        padding = re.compile(rf'" +(?=[{delimiter}\r\n]|$)')

        def feed() -> Iterator[str]:
            nonlocal start
            for number, text in with_checkpoints(lines):
                # A comment never reaches the parser, as its quotes need not be balanced.
                if start or not (comments and _COMMENT.match(text)):
                    start = start or number
                    yield padding.sub('"', text) if self._padded else text

        reader = csv.reader(
            feed(), delimiter=delimiter, strict=strict, skipinitialspace=self._padded
        )
        try:
            for cells in reader:
                if not is_remark(cells, comments):
                    yield start, cells
                start = 0
        except csv.Error as error:
            message = f"not valid CSV: {error}; check the quotation marks from this line on"
            raise FileError(Fault(self.place(start, None), message)) from None


def _without_header(lines: list[str]) -> str:
    """The delimiter of lines that no header explains. One comma in each may be a decimal mark."""
    for delimiter in "\t;":
        if any(delimiter in text for text in lines):
            return delimiter
    commas = {text.count(",") for text in lines}
    are_cells = len(commas) == 1 and min(commas) > 1 and not any(map(notation.readings, lines))
    return "," if are_cells else "\t"
