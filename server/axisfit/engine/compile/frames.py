"""Frames: the distinct rows over which an expression is worked out."""

import math
import threading
from array import array
from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from operator import itemgetter
from sys import getsizeof
from typing import TypeAlias

import numpy as np

from axisfit.caches import Account, Store
from axisfit.engine.compile import bitsets, relations
from axisfit.engine.compile.bitsets import Indices, RowSet
from axisfit.engine.compile.relations import Relation, TooEntangledError
from axisfit.engine.compile.sharing import shared
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.memo import Memo

Picker: TypeAlias = Callable[[Sequence[int]], object]

_ALWAYS_SMALL_ENOUGH = 512
_LEAST_BLOCK = 4096
_MOST_ROWS_LISTED = 1024
_ROWS_CHARGED_AT_ONCE, _BYTES_FOR_A_ROW = 8, 90
# The most bits in the row sets of one option's values, which grow with values times rows.
MOST_SUPPORT_BITS = 2**27


def are_listable(values: int, rows: int) -> bool:
    """Whether a row set may be kept for each of so many values."""
    return values * rows <= MOST_SUPPORT_BITS


def picker(options: Sequence[int]) -> Picker:
    """A function that picks the codes of these options out of a whole configuration."""
    return itemgetter(*options) if options else lambda _: ()


class Frame:
    """The combinations of a few options' codes that the tables named in `tables`, if any, allow."""

    def __init__(self, relation: Relation, tables: frozenset[str] = frozenset()) -> None:
        self.relation, self.size = relation, relation.size
        self.options = frozenset(relation.options)
        self.tables = tables
        self.all_rows = bitsets.below(relation.size)
        self._indices: dict[Frame, Indices] = {}

    def rows_in(self, part: "Frame") -> Indices:
        """For each of this frame's rows, the matching row of a frame over fewer options."""
        if part not in self._indices:
            self._indices[part] = shared(relations.locate(self.relation, part.relation))
        return self._indices[part]

    def slices(self, width: int) -> Iterator[slice]:
        """Its rows, up to `width` at a time. No slice crosses from one `_block` to the next."""
        block = self._block or self.size
        for start in range(0, block, width):
            for first in range(0, self.size, block):
                yield slice(first + start, first + min(start + width, block))

    def slice_in(self, part: "Frame", rows: slice) -> Indices | slice:
        """As `rows_in`, for one of `slices`. A row that they all match may come only once."""
        found = self.rows_in(part)[rows]
        if self._block and len(part.options) == 1:
            first, last = found.item(0), found.item(-1)
            if first == last or last - first == len(found) - 1:
                return slice(first, last + 1)
        return found

    @cached_property
    def _block(self) -> int:
        """The number of rows for each value of the first variable, or else 0.

        It is 0 unless the frame has two variables, and that number is large and the same for all.
        """
        if len(self.options) != 2:
            return 0
        counts = np.bincount(self.relation.codes[:, 0])
        return int(counts[0]) if counts.min() == counts.max() >= _LEAST_BLOCK else 0

    def codes_at(self, row: int) -> dict[int, int]:
        """Each option's code in a row."""
        return dict(zip(self.relation.options, self.relation.codes[row].tolist(), strict=True))

    def codes_in(self, option: int, rows: RowSet) -> list[int]:
        """The codes that an option has in a set of rows."""
        return [code for code, having in self.supports[option].items() if rows & having]

    def having(self, option: int, code: int) -> RowSet:
        """The rows in which an option has a code."""
        if option in self.listable:
            return self.supports[option].get(code, 0)
        return bitsets.from_flags(self.relation.column(option) == code)

    def share(self, rows: RowSet) -> float:
        """The size of a set of rows, as a fraction of the whole frame."""
        return rows.bit_count() / max(1, self.size)

    @cached_property
    def value_counts(self) -> Mapping[int, int]:
        """For each option, one more than its highest code."""
        highest = self.relation.codes.max(0, initial=0).tolist()
        return {o: code + 1 for o, code in zip(self.relation.options, highest, strict=True)}

    @cached_property
    def most_values(self) -> int:
        """The highest of `value_counts`."""
        return max(self.value_counts.values(), default=0)

    @cached_property
    def listable(self) -> frozenset[int]:
        """The options whose `supports` are small enough to keep."""
        counts = self.value_counts.items()
        return frozenset(o for o, count in counts if are_listable(count, self.size))

    @cached_property
    def supports(self) -> Mapping[int, Mapping[int, int]]:
        """For each option and each of its codes that occurs, the set of rows that have it."""
        return Memo(self._supports)

    @cached_property
    def row_of(self) -> Callable[[Sequence[int]], int | None]:
        """A function that gives a configuration's row, or None if there is none."""
        options, codes = self.relation
        counts = [self.value_counts[option] + 1 for option in options]
        if self.size <= _MOST_ROWS_LISTED or math.prod(counts) >= 2**63:
            key, is_single = picker(options), len(options) == 1
            rows = {c[0] if is_single else tuple(c): row for row, c in enumerate(codes.tolist())}
            return lambda configuration: rows.get(key(configuration))
        # A dictionary would take twenty times the memory.
        numbers = array("q", np.ravel_multi_index(tuple(codes.T), counts).tolist())

        def search(configuration: Sequence[int]) -> int | None:
            number = 0
            for option, count in zip(options, counts, strict=True):
                number = number * count + min(configuration[option], count - 1)
            row = bisect_left(numbers, number, hi=len(numbers) - 1)
            return row if numbers[row] == number else None

        return search

    def _supports(self, option: int) -> dict[int, int]:
        column = self.relation.column(option)
        occurring = np.bincount(column).nonzero()[0].tolist()
        return {code: bitsets.from_flags(column == code) for code in occurring}


SCALAR = Frame(relations.UNIT)


class Point:
    """A configuration's codes, with a cache of its row number in each frame."""

    __slots__ = ("_account", "codes", "rows")

    def __init__(self, codes: Sequence[int], account: Account | None = None) -> None:
        self.codes, self._account = codes, account
        self.rows: dict[Frame, int | None] = {SCALAR: 0}

    def locate(self, frame: Frame) -> int | None:
        """The configuration's row in a frame, or None if the frame's tables exclude it."""
        row = self.rows[frame] = frame.row_of(self.codes)
        if not len(self.rows) % _ROWS_CHARGED_AT_ONCE and self._account:
            self._account.charge(_ROWS_CHARGED_AT_ONCE * _BYTES_FOR_A_ROW)
        return row


class Points:
    """A cache of the points of a pack with `width` options."""

    def __init__(self, width: int) -> None:
        self._width, self._known = width, Store()
        self._size = getsizeof([0] * width) + _ROWS_CHARGED_AT_ONCE * _BYTES_FOR_A_ROW

    def of(self, codes: Sequence[int]) -> Point:
        """The point with these codes."""
        key = tuple(codes)
        return self._known.get(key) or self._new(key, key)

    def at(self, frame: Frame, row: int) -> Point:
        """A row as a configuration. Options outside the frame get code 0."""
        if (point := self._known.get((frame, row))) is None:
            codes = [0] * self._width
            for option, code in frame.codes_at(row).items():
                if option < self._width:
                    codes[option] = code
            point = self._new((frame, row), tuple(codes))
        return point

    def _new(self, key: Hashable, codes: Sequence[int]) -> Point:
        return self._known.keep(key, Point(codes, self._known.account), self._size)


class Frames:
    """Builds a pack's frames on demand and caches them, so that frames compare by identity."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        tables: Mapping[str, Relation],
        scopes: Iterable[frozenset[int]],
    ) -> None:
        self._vocabulary, self._sizes = vocabulary, vocabulary.variable_sizes
        self._tables = tables
        self._scopes = list(scopes)
        self._lock = threading.Lock()
        self._frames = {(SCALAR.options, SCALAR.tables): SCALAR}
        self._unions: dict[tuple[Frame, ...], Frame | None] = {}

    def of_option(self, option: int) -> Frame:
        """The frame with one row for each value of an option."""
        return self._frame(frozenset([option]), frozenset())

    def of_table(self, rule: str) -> Frame:
        """The frame with the rows of a rule's table."""
        return self._frame(frozenset(self._tables[rule].options), frozenset([rule]))

    def union(self, frames: Sequence[Frame]) -> Frame | None:
        """The frame over all the frames' options; None if it may be large and no scope holds it."""
        key = tuple(frames)
        if (found := self._unions.get(key)) is None:
            found = self._unions[key] = self._union(frames)
        return found

    def _union(self, frames: Sequence[Frame]) -> Frame | None:
        options = frozenset[int]().union(*(frame.options for frame in frames))
        tables = frozenset[str]().union(*(frame.tables for frame in frames))
        if (
            (options, tables) in self._frames
            or math.prod(self._sizes[option] for option in options) <= _ALWAYS_SMALL_ENOUGH
            or any(options <= scope for scope in self._scopes)
        ):
            # A scope's own tables may be what keeps it small.
            with suppress(TooEntangledError):
                return self._frame(options, tables)
        return None

    def _frame(self, options: frozenset[int], tables: frozenset[str]) -> Frame:
        with self._lock:
            if (options, tables) not in self._frames:
                parts = [self._tables[rule] for rule in sorted(tables)]
                parts += self._extents(options) if len(options) > 1 else []
                free = options.difference(*(part.options for part in parts))
                parts += [relations.domain(o, self._sizes[o]) for o in sorted(free)]
                rows = relations.project(relations.join_all(parts), options)
                self._frames[options, tables] = Frame(rows, tables)
            return self._frames[options, tables]

    def _extents(self, options: frozenset[int]) -> list[Relation]:
        return self._vocabulary.extents_of(options)


class FramesWithin(Frames):
    """Frames that have only the combinations that occur in some rows."""

    def __init__(
        self, vocabulary: Vocabulary, tables: Mapping[str, Relation], rows: Relation
    ) -> None:
        super().__init__(vocabulary, tables, [frozenset(rows.options)])
        self._rows = rows

    def _extents(self, options: frozenset[int]) -> list[Relation]:
        return [relations.project(self._rows, options)]
