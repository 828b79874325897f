"""The keys of a clique's rows on one separator, and the two halves of a message across it."""

from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Flags, Indices, RowSet
from axisfit.engine.compile.sharing import shared

Words: TypeAlias = NDArray[np.unsignedinteger[Any]]  # each holds several flags as its bits

# Up to this many rows, the fewest numpy calls are the quickest way.
FEW_ROWS = 4096


class Keys:
    """Each row's key, from 0 to below `count`. Every key has a row."""

    def __init__(self, of_rows: Indices, count: int) -> None:
        self.of_rows, self.count = shared(of_rows), count

    def present_in(self, rows: RowSet) -> Flags:
        """Flags for the keys that some of these rows have. There is at least one row."""
        present = np.zeros(self.count, np.bool_)
        present[self.of_rows[bitsets.to_indices(rows)]] = True
        return present

    def rows_with(self, present: Flags) -> RowSet:
        """The rows that have one of these keys. There is at least one key."""
        return bitsets.from_flags(present[self.of_rows])

    def spread(self, words: Words) -> Words:
        """For each row, the word of its key."""
        return words.take(self.of_rows)

    def united(self, words: Words) -> Words:
        """For each key, the bits that the word of any of its rows has."""
        order, starts = self._by_key
        return np.bitwise_or.reduceat(words.take(order), starts[:-1])

    def rows_of(self, key: int) -> Indices:
        """The rows that have one key, ascending."""
        order, starts = self._by_key
        return order[starts.item(key) : starts.item(key + 1)]

    @cached_property
    def _by_key(self) -> tuple[Indices, Indices]:
        order = shared(np.argsort(self.of_rows, kind="stable"))
        return order, np.append(0, np.bincount(self.of_rows).cumsum())


class _Many(Keys):
    """For many rows. They are sorted, so only the stretch that holds those wanted is read."""

    def present_in(self, rows: RowSet) -> Flags:
        present, skipped = np.zeros(self.count, np.bool_), bitsets.lowest(rows)
        present[self.of_rows[skipped:].take(bitsets.to_indices(rows >> skipped))] = True
        return present

    def rows_with(self, present: Flags) -> RowSet:
        (firsts, lasts), flags = self._spans, present.tobytes()
        first, last = firsts.item(flags.find(1)), lasts.item(flags.rfind(1))
        return bitsets.from_flags(present.take(self.of_rows[first : last + 1])) << first

    @cached_property
    def _spans(self) -> tuple[Indices, Indices]:
        """For each key, the first row with at least that key, and the last with at most that."""
        keys, highest = np.arange(self.count), np.maximum.accumulate(self.of_rows)
        lowest = np.minimum.accumulate(self.of_rows[::-1])[::-1]
        return highest.searchsorted(keys), lowest.searchsorted(keys, "right") - 1


class _InTurn(Keys):
    """The keys repeat in order, as in a cross product: 0, 1, 2, 0, 1, 2."""

    def present_in(self, rows: RowSet) -> Flags:
        runs = -(-rows.bit_length() // self.count)
        while runs > 1:
            runs = -(-runs // 2)
            rows = rows >> runs * self.count | rows & bitsets.below(runs * self.count)
        return bitsets.to_flags(rows, self.count)

    def rows_with(self, present: Flags) -> RowSet:
        rows, filled, size = bitsets.from_flags(present), self.count, len(self.of_rows)
        while 2 * filled <= size:
            rows, filled = rows | rows << filled, 2 * filled
        return rows | rows << size - filled

    def spread(self, words: Words) -> Words:
        return np.tile(words, len(self.of_rows) // self.count)

    def united(self, words: Words) -> Words:
        return np.asarray(np.bitwise_or.reduce(words.reshape(-1, self.count), 0))

    def rows_of(self, key: int) -> Indices:
        return np.arange(key, len(self.of_rows), self.count)


class _InBlocks(Keys):
    """The keys ascend, and each has the same number of rows."""

    def present_in(self, rows: RowSet) -> Flags:
        return np.asarray(bitsets.to_flags(rows, len(self.of_rows)).reshape(self.count, -1).any(1))

    def rows_with(self, present: Flags) -> RowSet:
        flags = np.zeros((self.count, len(self.of_rows) // self.count), np.bool_)
        flags[present] = True
        return bitsets.from_flags(flags.ravel())

    def spread(self, words: Words) -> Words:
        return words.repeat(len(self.of_rows) // self.count)

    def united(self, words: Words) -> Words:
        return np.asarray(np.bitwise_or.reduce(words.reshape(self.count, -1), 1))

    def rows_of(self, key: int) -> Indices:
        each = len(self.of_rows) // self.count
        return np.arange(key * each, (key + 1) * each)


def keys_of(of_rows: Indices, count: int) -> Keys:
    """The kind of Keys that is quickest for these."""
    if len(of_rows) <= FEW_ROWS:
        return Keys(of_rows, count)
    if count and len(of_rows) % count == 0:
        if (of_rows.reshape(-1, count) == np.arange(count)).all():
            return _InTurn(of_rows, count)
        if (np.arange(count) == of_rows.reshape(count, -1).T).all():
            return _InBlocks(of_rows, count)
    return _Many(of_rows, count)
