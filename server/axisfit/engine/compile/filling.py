"""Finds the combinations that exist in each bag of a tree decomposition."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.engine.compile import relations
from axisfit.engine.compile.elimination import Bag
from axisfit.engine.compile.relations import Relation, TooEntangledError

# With hidden variables, bags are filled in rounds. Each round allows this share of MAX_ROWS.
_ROUNDS = 1 / 400, 1 / 20, 1


class Tables(NamedTuple):
    """What exists: each variable's number of values, and the allowed and the forbidden rows."""

    sizes: Sequence[int]  # of the options, and then of the hidden variables
    option_count: int
    allowed: Sequence[Relation]
    forbidden: Sequence[Relation]
    definitions: Sequence[Relation] = ()  # those of `allowed` that define their last variable


def fill(forest: list[Bag], tables: Tables) -> dict[Bag, Relation]:
    """Each bag's rows, children first, reduced until every row is part of a solution."""
    filling = _Filling(forest, tables)
    rows = filling.rows
    if tables.definitions:
        filling.smallest_first()
        for bag in with_checkpoints(forest):
            if bag.parent:
                rows[bag.parent] = relations.semijoin(rows[bag.parent], rows[bag])
    else:
        for bag in forest:
            filling.fill(bag, relations.MAX_ROWS)
    for bag in with_checkpoints(reversed(forest)):
        if bag.parent:
            rows[bag] = relations.semijoin(rows[bag], rows[bag.parent])
    return {bag: rows[bag] for bag in forest}


class _Filling:
    def __init__(self, forest: list[Bag], tables: Tables) -> None:
        self.rows: dict[Bag, Relation] = {}
        self._tables, self._cells = tables, 0
        self._neighbours: dict[Bag, list[Bag]] = {bag: [] for bag in forest}
        for bag in forest:
            if bag.parent:
                self._neighbours[bag].append(bag.parent)
                self._neighbours[bag.parent].append(bag)
        self._allowed, self._forbidden = _Index(tables.allowed), _Index(tables.forbidden)

    def fill(self, bag: Bag, most_rows: int) -> None:
        """Join a bag's tables with what its filled neighbours leave."""
        checkpoint()
        options, rows = bag.options, self.rows
        filled = (other for other in self._neighbours[bag] if other in rows)
        parts = [relations.project(rows[other], options & other.options) for other in filled]
        # A table that only overlaps the bag still removes rows, which keeps the join small.
        parts += [
            relations.project(table, options.intersection(table.options))
            for table in self._allowed.touching(options)
            if len(options.intersection(table.options)) >= min(2, len(table.options))
        ]
        parts += [relations.domain(o, self._tables.sizes[o]) for o in sorted(options)]
        forbidden = (t for t in self._forbidden.touching(options) if options.issuperset(t.options))
        rows[bag] = relations.join_all(parts, forbidden, most_rows)
        self._cells += rows[bag].codes.size
        if self._cells > relations.MAX_CELLS:
            raise TooEntangledError(max(rows, key=lambda each: rows[each].codes.size).options)

    def smallest_first(self) -> None:
        """Fill outwards from the bags that are small by themselves.

        A bag of several hidden variables stays small only if the bag that they derive from has
        been filled before it.
        """
        rows, failures = self.rows, dict[Bag, TooEntangledError]()
        for share in _ROUNDS:
            pending = [bag for bag in reversed(self._neighbours) if bag not in rows]
            pending.sort(key=lambda bag: any(other in rows for other in self._neighbours[bag]))
            tried: set[tuple[Bag, int]] = set()
            while pending:
                bag = pending.pop()
                attempt = bag, sum(other in rows for other in self._neighbours[bag])
                if bag in rows or attempt in tried:
                    continue
                tried.add(attempt)
                try:
                    self.fill(bag, int(relations.MAX_ROWS * share))
                    pending += self._neighbours[bag]
                except TooEntangledError as error:
                    if self._cells > relations.MAX_CELLS:
                        raise
                    failures[bag] = TooEntangledError(error.options)
        for bag, failure in failures.items():
            if bag not in rows:
                raise failure


class _Index:
    def __init__(self, tables: Sequence[Relation]) -> None:
        self._tables, self._holding = tables, defaultdict[int, list[int]](list)
        for position, table in enumerate(tables):
            for option in table.options:
                self._holding[option].append(position)

    def touching(self, options: Iterable[int]) -> list[Relation]:
        """The tables that have one of these options, in their order."""
        positions = {position for option in options for position in self._holding[option]}
        return [self._tables[position] for position in sorted(positions)]
