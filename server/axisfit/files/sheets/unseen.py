"""Where a workbook's table is not what its reader sees on opening it."""

from collections.abc import Collection, Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from axisfit.errors import listing, quote

_MOST_NAMED = 10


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
