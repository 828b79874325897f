"""Finds a table's header among the first rows of a file."""

import re
import unicodedata
from collections.abc import Collection, Iterable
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


class Header(NamedTuple):
    """A row that may be the header, with its counts of known and of filled headings."""

    known: int
    filled: int
    line: int
    cells: list[str]

    @property
    def score(self) -> tuple[int, int]:
        """Ranks candidate rows: by known headings first, then by filled headings."""
        return self.known, self.filled


@lru_cache(maxsize=4096)
def column_name(heading: str) -> str:
    """The name of a column: "unit_price" for " Unit Price", and "lead_mm" for "Lead (mm)"."""
    text = unicodedata.normalize("NFKC", tidy(heading)).lower()
    return _GAPS.sub("_", _TEMPERATURE.sub(" ", text).translate(_SIGNS)).strip("_")


def name_key(heading: str) -> str:
    """A key for comparing headings, which ignores case, spaces and punctuation."""
    return column_name(heading).replace("_", "")


def absent(name: str, columns: Collection[str]) -> str:
    """The message for a missing column, with the columns that the header has instead."""
    if closest(name, columns) or len(columns) > _LONGEST_LISTING:
        return unknown("column", name, columns)
    return f"no column {quote(name)}; the header has {listing(columns, 'and')}"


def find(records: Iterable[Record], known: frozenset[str]) -> Header:
    """The row that is likeliest to be the header; the first wins a tie. `known` has name keys."""
    best = Header(0, 0, 0, [])
    for line, cells in islice(records, MAX_TITLE_ROWS + 1):
        keys = set(map(name_key, cells)) - {""}
        header = Header(len(keys & known), len(keys), line, cells)
        if header.score > best.score:
            best = header
    return best
