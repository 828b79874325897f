"""Sparse tables of value codes, and the relational algebra on them."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from axisfit.engine.compile.bitsets import Indices

MAX_ROWS = 2_000_000
MAX_CELLS = 40_000_000

_MANY_ROWS = 200_000
_LARGEST_KEY = 2**62
_LARGEST_LISTED_KEY = 2**20


class TooEntangledError(Exception):
    """A set of options has more combinations than the engine's limits allow."""

    def __init__(self, options: Iterable[int]) -> None:
        self.options = frozenset(options)


class Relation(NamedTuple):
    """Distinct rows of value codes, with a column for each option, ordered by option number."""

    options: tuple[int, ...]
    codes: NDArray[np.signedinteger]  # in the narrowest type that holds them, to save memory

    @property
    def size(self) -> int:
        """The number of rows."""
        return len(self.codes)

    def column(self, option: int) -> NDArray[np.signedinteger]:
        """One option's code in each row."""
        return self.codes[:, self.options.index(option)]


UNIT = Relation((), np.zeros((1, 0), np.int8))


def code_type(size: int) -> type[np.signedinteger]:
    """The narrowest type for the codes of so many values."""
    return np.int8 if size <= 2**7 else np.int16 if size <= 2**15 else np.int32


def from_rows(options: Sequence[int], rows: Sequence[Sequence[int]]) -> Relation:
    """A relation from rows whose columns are in any order."""
    codes = np.array(rows, np.int32).reshape(len(rows), len(options))
    narrow = codes.astype(code_type(int(codes.max(initial=0)) + 1))
    return project(Relation(tuple(options), narrow), options)


def domain(option: int, size: int) -> Relation:
    """All the values of one option."""
    return Relation((option,), np.arange(size, dtype=code_type(size))[:, None])


def keys(options: Iterable[int], *relations: Relation) -> list[NDArray[np.int64]]:
    """For each relation, one integer per row. Equal codes for `options` give equal integers."""
    key = np.zeros(sum(relation.size for relation in relations), np.int64)
    bound = 1
    for option in options:
        column = np.concatenate([relation.column(option) for relation in relations])
        radix = int(column.max(initial=0)) + 1
        if bound * radix > _LARGEST_KEY:
            key, bound = np.unique(key, return_inverse=True)[1], len(key)
        key = key * radix + column
        bound *= radix
    return np.split(key, np.cumsum([relation.size for relation in relations])[:-1])


def numbered(columns: Sequence[Any], size: int) -> tuple[Indices, Indices]:
    """For `size` rows of whole numbers: the first of each distinct row, and each row's number."""
    table = Relation(tuple(range(len(columns))), np.column_stack([*columns, np.zeros(size, int)]))
    _, firsts, numbers = np.unique(
        keys(table.options, table)[0], return_index=True, return_inverse=True
    )
    return firsts, numbers


def shared(left: Relation, right: Relation) -> list[int]:
    """The options that two relations have in common."""
    return sorted({*left.options} & {*right.options})


def project(relation: Relation, options: Iterable[int]) -> Relation:
    """The distinct rows over the given options, sorted."""
    kept = tuple(sorted(options))
    (found,) = keys(kept, relation)
    is_sorted = (found[1:] > found[:-1]).all()
    first = slice(None) if is_sorted else np.unique(found, return_index=True)[1]
    columns = np.array([relation.options.index(option) for option in kept], np.intp)
    return Relation(kept, np.asfortranarray(relation.codes[first][:, columns]))


def semijoin(left: Relation, right: Relation, invert: bool = False) -> Relation:
    """The rows of `left` that agree with some row of `right` or, inverted, with none."""
    left_keys, right_keys = keys(shared(left, right), left, right)
    if (bound := 1 + int(right_keys.max(initial=0))) <= _LARGEST_LISTED_KEY:
        listed = np.zeros(bound + 1, np.bool_)
        listed[right_keys] = True
        return Relation(left.options, left.codes[listed.take(left_keys, mode="clip") != invert])
    # np.isin would do, but its first call imports numpy.ma, which slows the start.
    known = np.append(np.sort(right_keys), -1)
    agrees = known[known[:-1].searchsorted(left_keys)] == left_keys
    return Relation(left.options, left.codes[agrees != invert])


def _matches(left: Relation, right: Relation) -> tuple[Indices, Indices, Indices]:
    """The sort order of `right`; and per left row, its first match in that order and its count."""
    left_keys, right_keys = keys(shared(left, right), left, right)
    order = np.argsort(right_keys, kind="stable")
    starts, ends = (np.searchsorted(right_keys[order], left_keys, s) for s in ("left", "right"))
    return order, starts, ends - starts


def join_size(left: Relation, right: Relation) -> int:
    """How many rows the join would have."""
    return int(_matches(left, right)[2].sum())


def join(left: Relation, right: Relation, most_rows: int = 0) -> Relation:
    """Every pair of rows that agree on the options in common. `most_rows` lowers the limit."""
    options = tuple(sorted({*left.options, *right.options}))
    order, starts, counts = _matches(left, right)
    size = int(counts.sum())
    if size > (most_rows or MAX_ROWS) or size * len(options) > MAX_CELLS:
        raise TooEntangledError(options)
    left_rows = np.repeat(np.arange(left.size), counts)
    right_rows = order[np.arange(size) + np.repeat(starts - (np.cumsum(counts) - counts), counts)]
    codes = np.empty((size, len(options)), np.result_type(left.codes, right.codes), order="F")
    for position, option in enumerate(options):
        side, rows = (left, left_rows) if option in left.options else (right, right_rows)
        codes[:, position] = side.column(option)[rows]
    return Relation(options, codes)


def join_all(
    relations: Iterable[Relation], forbidden: Iterable[Relation] = (), most_rows: int = 0
) -> Relation:
    """The join of all relations without the forbidden rows, in an order that keeps it small."""
    joined, waiting, exclusions = UNIT, list(relations), list(forbidden)
    while waiting:
        growth = [_growth(joined, relation) for relation in waiting]
        joined = join(joined, waiting.pop(growth.index(min(growth))), most_rows)
        joined, waiting = _filtered(joined, waiting)
        joined, exclusions = _filtered(joined, exclusions, invert=True)
    return joined


def _filtered(
    joined: Relation, relations: list[Relation], invert: bool = False
) -> tuple[Relation, list[Relation]]:
    """Returns `joined` filtered by the relations that add no option, and the other relations."""
    have, others = set(joined.options), []
    for relation in relations:
        if have.issuperset(relation.options):
            joined = semijoin(joined, relation, invert)
        else:
            others.append(relation)
    return joined, others


def _growth(joined: Relation, relation: Relation) -> tuple[int, float]:
    """A sort key for what to join next: overlapping tables that add few rows come first."""
    common = shared(joined, relation)
    if len(relation.options) == 1:
        return 3, relation.size
    if not common:
        return 2, -len(relation.options)
    return 1, relation.size / max(1, project(relation, common).size)


def locate(whole: Relation, part: Relation) -> Indices:
    """For each row of `whole`, the index of its match in the sorted `part`. Each must have one."""
    whole_keys, part_keys = keys(part.options, whole, part)
    found = np.searchsorted(part_keys, whole_keys)
    # A narrow type saves memory. It is no slower for a long array, which is read in slices.
    return cast(Indices, found.astype(code_type(part.size))) if len(found) > _MANY_ROWS else found
