"""Frames: the distinct rows over which an expression is worked out."""

import math
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from operator import itemgetter
from typing import TypeAlias

import numpy as np

from axisfit.engine.compile import bitsets, relations
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.relations import Relation
from axisfit.memo import Memo

Picker: TypeAlias = Callable[[Sequence[int]], object]

_ALWAYS_SMALL_ENOUGH = 512


def picker(options: Sequence[int]) -> Picker:
    """A function that picks some options' codes out of those of all."""
    return itemgetter(*options) if options else lambda _: ()


class Frame:
    """The combinations of some options, as far as some tables allow them."""

    def __init__(self, relation: Relation, tables: frozenset[str] = frozenset()) -> None:
        self.relation = relation
        self.options = frozenset(relation.options)
        self.tables = tables
        self.all_rows = bitsets.below(relation.size)
        self._indices: dict[Frame, Indices] = {}
        self.key = picker(relation.options)

    def rows_in(self, part: "Frame") -> Indices:
        """For each row, the row of a frame of fewer options that it agrees with."""
        if part not in self._indices:
            self._indices[part] = relations.locate(self.relation, part.relation)
        return self._indices[part]

    def codes_at(self, row: int) -> dict[int, int]:
        """Each option's code in a row."""
        return dict(zip(self.relation.options, self.relation.codes[row].tolist(), strict=True))

    def codes_in(self, option: int, rows: int) -> list[int]:
        """The codes that an option has in a set of rows."""
        return [code for code, having in self.supports[option].items() if rows & having]

    def share(self, rows: int) -> float:
        """Which part of all rows some are."""
        return rows.bit_count() / max(1, self.relation.size)

    def point(self, row: int, width: int) -> "Point":
        """A row, with a 0 for each other option: enough for what reads only these."""
        codes = self.codes_at(row)
        return Point([codes.get(option, 0) for option in range(width)])

    @cached_property
    def supports(self) -> Mapping[int, Mapping[int, int]]:
        """For each option and each of its codes that occurs, the set of rows that have it."""
        return Memo(self._supports)

    @cached_property
    def rows(self) -> Mapping[object, int]:
        """The row for each `key`."""
        rows = self.relation.codes.tolist()
        single = len(self.options) == 1
        return {codes[0] if single else tuple(codes): row for row, codes in enumerate(rows)}

    def _supports(self, option: int) -> dict[int, int]:
        column = self.relation.column(option)
        occurring = np.bincount(column).nonzero()[0].tolist()
        return {code: bitsets.from_flags(column == code) for code in occurring}


SCALAR = Frame(relations.UNIT)


class Point:
    """A code for each option, and its row in each frame that has been asked about."""

    __slots__ = ("codes", "rows")

    def __init__(self, codes: Sequence[int]) -> None:
        self.codes = codes
        self.rows: dict[Frame, int | None] = {SCALAR: 0}

    def locate(self, frame: Frame) -> int | None:
        """Its row in a frame, if that has one."""
        row = self.rows[frame] = frame.rows.get(frame.key(self.codes))
        return row


class Frames:
    """Makes each of a pack's frames once."""

    def __init__(
        self, sizes: Sequence[int], tables: Mapping[str, Relation], scopes: Iterable[frozenset[int]]
    ) -> None:
        self._sizes = sizes
        self._tables = tables
        self._scopes = list(scopes)
        self._lock = threading.Lock()
        self._frames = {(SCALAR.options, SCALAR.tables): SCALAR}

    def of_option(self, option: int) -> Frame:
        """All values of one option."""
        return self._frame(frozenset([option]), frozenset())

    def of_table(self, rule: str) -> Frame:
        """The rows of a rule's table."""
        return self._frame(frozenset(self._tables[rule].options), frozenset([rule]))

    def union(self, frames: Sequence[Frame]) -> Frame | None:
        """The frame that holds all of these, unless no rule needs it and it may be large."""
        options = frozenset[int]().union(*(frame.options for frame in frames))
        tables = frozenset[str]().union(*(frame.tables for frame in frames))
        if (
            (options, tables) in self._frames
            or math.prod(self._sizes[option] for option in options) <= _ALWAYS_SMALL_ENOUGH
            or any(options <= scope for scope in self._scopes)
        ):
            return self._frame(options, tables)
        return None

    def _frame(self, options: frozenset[int], tables: frozenset[str]) -> Frame:
        with self._lock:
            if (options, tables) not in self._frames:
                parts = [self._tables[rule] for rule in sorted(tables)]
                parts += [relations.domain(o, self._sizes[o]) for o in sorted(options)]
                rows = relations.project(relations.join_all(parts), options)
                self._frames[options, tables] = Frame(rows, tables)
            return self._frames[options, tables]
