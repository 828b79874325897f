"""A table in a file: its header, and its rows one at a time."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import NamedTuple, NoReturn

from axisfit.cancellation import with_checkpoints
from axisfit.errors import Fault, FileError, listing, quote
from axisfit.files.sheets import cells, opening
from axisfit.files.sheets.cells import tidy
from axisfit.files.sheets.header import Wanted, absent, column_name, name_key, plain_key
from axisfit.files.sheets.reader import Reader

_SPLIT_NUMBER = re.compile(r"(^|,)\s*[-+]?[0-9.]+,[0-9]")


class Row(NamedTuple):
    """A row's cells as they were saved, at least one for each heading."""

    line: int
    cells: list[str]
    fault: Fault | None  # why the cells cannot be matched with the columns


class Sheet:
    """A table in a CSV or XLSX file. Each loop over it rereads the rows, in constant memory.

    The header is found by the `required` and `optional` columns, which keep the caller's spelling
    in `columns`. If `strict`, a short row or a cell under no heading is a fault, and no heading may
    repeat. Otherwise the headings of unknown columns may repeat, with `may_repeat` also those of
    the optional ones, and `repeated` lists them.
    With `every_row`, a row that starts like a comment is data if it fills a required column.
    `taken` names columns by their index, whatever their headings say.
    """

    def __init__(
        self,
        source: Path | bytes | Reader,
        name: str = "",
        *,
        required: Collection[str] = (),
        optional: Collection[str] = (),
        strict: bool = False,
        may_repeat: bool = False,
        every_row: bool = False,
        taken: Mapping[int, str] | None = None,
    ) -> None:
        self.name = name or (str(source) if isinstance(source, Path) else "table")
        known = {name_key(column): column for column in (*optional, *required)}
        if isinstance(source, Path | bytes):
            source = opening.only_table(source, self.name, Wanted(required, optional))
        self._reader = source
        self.title = source.title
        self._strict = strict
        self.dialect, self.allowance = source.dialect, source.allowance
        self.header_line = self._reader.header.line
        self.headings = self._reader.header.cells
        is_csv = not self.title  # only a worksheet has one
        self.has_commas = is_csv and self.dialect.delimiter == "," and len(self.headings) > 1
        names = [known.get(name_key(cell), column_name(cell)) for cell in self.headings]
        self.names = names = _renamed(names, taken or {})  # one for each heading
        self.columns = {column: index for index, column in enumerate(names) if column}
        self._unnamed = [index for index, column in enumerate(names) if not column]
        self.repeated = [name for name, count in Counter(names).items() if name and count > 1]
        if not self.columns:
            raise FileError(Fault(self.name, "the table has no header"))
        missing = (absent(name, self.columns) for name in required if name not in self.columns)
        single = required if may_repeat else known.values()
        self.check_header(self.columns if strict else single, missing)
        self._every_row = every_row
        self._required = [self.columns[column] for column in required]

    def __iter__(self) -> Iterator[Row]:
        width = len(self.headings)
        for line, found in with_checkpoints(self._reader.records(comments=not self._every_row)):
            if found == self.headings or self._is_comment(found):
                continue
            is_plain = len(found) == width and not self._unnamed
            misfit = "" if is_plain else self._misfit(found)
            if len(found) < width:
                self._pad(line, found)
            yield Row(line, found, self.fault(line, misfit) if misfit else None)

    def heading(self, column: str) -> str:
        """A column's heading as the file has it."""
        return self.headings[self.columns[column]]

    def fault(self, line: int, message: str, column: str | None = None) -> Fault:
        """A fault in a row, or in one of its cells."""
        if column is None:
            return Fault(self._reader.place(line, None), message)
        return Fault(self._reader.place(line, self.columns[column]), f"{column}: {message}")

    def refuse(self, row: Row, column: str, message: str) -> NoReturn:
        """Raise a FileError for a cell."""
        raise FileError(self.fault(row.line, message, column))

    def check_header(self, single: Collection[str], problems: Iterable[str] = ()) -> None:
        """Raise a FileError if a `single` column is repeated, or if there are other `problems`."""
        repeated = (name for name in self.repeated if name in single)
        messages = [*(f"the header repeats the column {quote(n)}" for n in repeated), *problems]
        if messages:
            raise FileError(*(self.fault(self.header_line, message) for message in messages))

    def text(self, row: Row, column: str) -> str:
        """A cell without stray spaces; empty for a dash, or if the file has no such column."""
        if row.fault:
            raise FileError(row.fault)
        text = tidy(row.cells[self.columns[column]]) if column in self.columns else ""
        if trouble := cells.trouble(text):
            self.refuse(row, column, trouble)
        return "" if cells.is_nothing(text) else text

    def is_hidden(self, row: Row) -> bool:
        """Whether a workbook hides a row."""
        return row.line in self._reader.unseen.lines

    def remarks(self, columns: Collection[str], worksheets: bool = True) -> list[str]:
        """Warnings about other tables, hidden rows, and the hidden ones among `columns`."""
        unseen = self._reader.unseen if worksheets else self._reader.unseen._replace(worksheets=())
        lines = [row.line for row in self] if unseen.lines else []
        read = {column: index for column, index in self.columns.items() if column in columns}
        (rival, _), line = self._reader.header.rival or (0, []), self.header_line
        above = f"Line {rival} looks like a header too, but nothing above line {line} is read."
        return [*unseen.remarks(lines, read), *[above] * bool(rival)]

    def columns_like(self, pattern: re.Pattern[str]) -> list[str]:
        """The columns whose headings match, in lower case and without accents and gaps."""
        return [column for column in self.columns if pattern.fullmatch(plain_key(column))]

    def day(self, row: Row, column: str) -> date | None:
        """The date in a cell, or None if it is empty."""
        if not (text := self.text(row, column)):
            return None
        if len(days := cells.dates(text)) != 1:
            doubt = f"may be {listing(map(str, days))}" if days else "is not a date"
            self.refuse(row, column, f"{quote(text)} {doubt}; write YYYY-MM-DD")
        return days[0]

    def _pad(self, line: int, found: list[str]) -> None:
        lacking, allowance = len(self.headings) - len(found), self.allowance
        if allowance.is_new(self.header_line, line) and not allowance.spend(lacking):
            cause = f"its header has {len(self.headings):,} columns, so delete the unused ones"
            raise allowance.refusal(self._reader.place(line, None), cause)
        found += [""] * lacking

    def _is_comment(self, found: list[str]) -> bool:
        """Whether a row is a comment. "#note", with no space, counts only as the sole cell."""
        if "#" not in "".join(found):
            return False
        if self._every_row and cells.is_remark(found):
            filled = [index for index, cell in enumerate(found) if tidy(cell)]
            return set(filled[1:]).isdisjoint(self._required)
        if found[0][:1] != "#" or cells.trouble(found[0]) or any(map(tidy, found[1:])):
            return False
        return len(self.columns) > 1 or found[0] == "#"

    def _misfit(self, found: list[str]) -> str:
        width = len(self.headings)
        count = f"{len(found)} cells under a header of {width}"
        spare = [i for i in (*self._unnamed, *range(width, len(found))) if i < len(found)]
        strays = [i for i in spare if found[i] and tidy(found[i])]
        if len(found) > width:
            # Even if the last cell is empty, a decimal comma may have moved the others along.
            if self.dialect.delimiter == "," and _SPLIT_NUMBER.search(",".join(found)):
                return f"{count}; put a number with a comma in quotation marks"
            if strays and strays[-1] >= width:
                return count
        if self._strict and strays:
            return f"{quote(found[strays[0]])} is in a column without a heading"
        return count if self._strict and len(found) <= max(self.columns.values()) else ""


def _renamed(names: list[str], taken: Mapping[int, str]) -> list[str]:
    """The names with those `taken`. A column that had such a name gives it up."""
    others = (f"other_{name}" if name in taken.values() else name for name in names)
    return [taken.get(index, name) for index, name in enumerate(others)]
