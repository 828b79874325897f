"""Finds a table's header among the first rows of a file."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from axisfit.errors import closest, listing, quote, unknown
from axisfit.files.sheets.cells import Record, tidy

MAX_TITLE_ROWS = 50

_GAPS = re.compile(r"[\s_\-–./:,()\[\]]+")
_TEMPERATURE = re.compile(r"°(?= ?[cf]\b)")
_SIGNS = str.maketrans({"°": " deg ", "%": " pct "})
_LONGEST_LISTING = 12
_LONGEST_HEADING = 200


class Header(NamedTuple):
    """A row that may be the header, with its counts of known and of filled headings."""

    is_exact: bool  # whether it has every required column under its own name
    required: int  # how many of those it has, also under other headings
    known: int
    filled: int
    line: int
    cells: list[str]
    rival: Record | None = None  # an earlier row that could be a header too

    @property
    def score(self) -> tuple[bool, int, int, int]:
        """Ranks candidate rows."""
        return self.is_exact, self.required, self.known, self.filled


class Wanted:
    """The columns by which a header is found. `usual` names those that a heading may stand for."""

    delimiters = ",;\t"  # of a CSV file; the first wins a tie

    def __init__(
        self,
        required: Collection[str],
        optional: Collection[str],
        usual: Callable[[str], Iterable[str]] = lambda _: (),
    ) -> None:
        self.required = frozenset(map(name_key, required))
        self.known = self.required.union(map(name_key, optional))
        self._usual = usual

    def find(self, records: Iterable[Record]) -> Header:
        """The row that is likeliest to be the header; the first wins a tie."""
        headers = [self._header(*record) for record in islice(records, MAX_TITLE_ROWS + 1)]
        best = max(headers, key=lambda h: h.score, default=Header(False, 0, 0, 0, 0, []))
        above = [header for header in headers if header.line < best.line][:-1]
        rivals = ((h.line, h.cells) for h in above if h.required == len(self.required) > 1)
        return best._replace(rival=next(rivals, None))

    def has_own_name(self, header: Header) -> bool:
        """Whether a header has any of the columns under its own name."""
        return not self.known.isdisjoint(map(name_key, header.cells))

    def _header(self, line: int, cells: list[str]) -> Header:
        keys = set(map(name_key, cells)) - {""}
        known = keys & self.known
        if not (is_exact := self.required <= keys):
            short = (cell for cell in cells if len(cell) <= _LONGEST_HEADING)
            known |= {name_key(name) for cell in short for name in self._usual(cell)}
        return Header(is_exact, len(known & self.required), len(known), len(keys), line, cells)


@lru_cache(maxsize=4096)
def column_name(heading: str) -> str:
    """The name of a column: "unit_price" for " Unit Price", and "lead_mm" for "Lead (mm)"."""
    text = unicodedata.normalize("NFKC", tidy(heading)).lower()
    return _GAPS.sub("_", _TEMPERATURE.sub(" ", text).translate(_SIGNS)).strip("_")


def name_key(heading: str) -> str:
    """A key for comparing headings, which ignores case, spaces and punctuation."""
    return column_name(heading).replace("_", "")


def plain_key(heading: str) -> str:
    """As `name_key`, and without accents: "gultigab" for "Gültig ab"."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", name_key(heading)))


def absent(name: str, columns: Collection[str]) -> str:
    """The message for a missing column, with the columns that the header has instead."""
    if closest(name, columns) or len(columns) > _LONGEST_LISTING:
        return unknown("column", name, columns)
    return f"no column {quote(name)}; the header has {listing(columns, 'and')}"
