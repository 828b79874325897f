"""Lowers rules that read several large tables which share an option.

Tables are joined into clusters, two at a time, until each rule lies within one. Where a join would
be large, each side first shrinks to the distinct figures that the rules still read of it.
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import chain, combinations
from typing import NamedTuple, TypeAlias

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import relations
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.reach import Reaches
from axisfit.engine.compile.relations import Relation, TooEntangledError
from axisfit.engine.evaluate.lowering.rewriting import Substitution, parts_of, replaceable
from axisfit.engine.evaluate.lowering.tabulation import Tabulator
from axisfit.expr.types import Expr
from axisfit.memo import Memo

# A join of up to this many rows keeps its options.
MOST_PLAIN_ROWS = 20_000
# Each step weighs all pairs of clusters.
MOST_CLUSTERS = 40
# Two cliques in place of one must save this share of its rows, as messages then take a step more.
LEAST_SAVING = 1 / 3

_Subject: TypeAlias = Hashable  # a rule, a term of the ranking, or the like


class _Side(NamedTuple):
    """A cluster's rows, and the variables that must stay as they are, as others have them too."""

    rows: Relation
    kept: frozenset[int]


class Clustering:
    """Rewrites `roots`, the expressions of each subject. Raises TooEntangledError if it cannot."""

    def __init__(
        self,
        reaches: Reaches,
        tabulator: Tabulator,
        tables: Iterable[Relation],
        roots: Mapping[_Subject, Sequence[Expr]],
    ) -> None:
        self._reaches, self._tabulator, self._vocabulary = reaches, tabulator, reaches.vocabulary
        self.roots = {subject: list(own) for subject, own in roots.items()}
        self.plain: list[frozenset[int]] = []  # the clusters that hold no hidden variable
        self._open = list(roots)
        self._scopes = Memo[tuple[Expr, ...], frozenset[int]](lambda own: reaches.of(own).variables)
        self._clusters = list(tables)
        read = frozenset[int]().union(*map(self._scope, roots))
        alone = read.difference(*(table.options for table in self._clusters))
        self._clusters += [relations.domain(o, self._vocabulary.sizes[o]) for o in sorted(alone)]
        if len(self._clusters) > MOST_CLUSTERS:
            raise TooEntangledError(read)
        while self._settle():
            self._merge(*min(combinations(self._clusters, 2), key=self._distance))

    def _scope(self, subject: _Subject) -> frozenset[int]:
        return self._scopes[tuple(self.roots[subject])]

    def _settle(self) -> bool:
        """Drop the subjects that fit a cluster, and unneeded clusters. True if subjects remain."""
        held = [frozenset[int](), *(frozenset(cluster.options) for cluster in self._clusters)]
        self.plain += [each for each in held if each.isdisjoint(self._vocabulary.definitions)]
        self._open = [s for s in self._open if not any(map(self._scope(s).issubset, held))]
        read = frozenset[int]().union(*map(self._scope, self._open))
        for cluster in list(self._clusters):
            others = [each for each in self._clusters if each is not cluster]
            shared = _variables(others).intersection(cluster.options)
            own = set(cluster.options) - shared
            if own and own.isdisjoint(read) and any(shared <= {*o.options} for o in others):
                self._clusters = others
        return bool(self._open)

    def _distance(self, pair: tuple[Relation, Relation]) -> tuple[bool, bool, bool, int]:
        """A sort key for what to join next: within a part, small or of use, and the fewest rows."""
        left, right = (frozenset(each.options) for each in pair)
        both, size = left | right, relations.join_size(*pair)
        scopes = [self._scope(subject) for subject in self._open]
        is_read = any(scope & left - right and scope & right - left for scope in scopes)
        is_small = bool(left & right) and size <= MOST_PLAIN_ROWS
        is_of_use = any(scope <= both for scope in scopes)
        spans_parts = self._vocabulary.spans_parts(both)
        return not (is_read or left & right), spans_parts, not (is_small or is_of_use), size

    def _merge(self, left: Relation, right: Relation) -> None:
        others = [each for each in self._clusters if each is not left and each is not right]
        is_plain = _variables([left, right]).isdisjoint(self._vocabulary.definitions)
        if is_plain and relations.join_size(left, right) <= MOST_PLAIN_ROWS:
            self._clusters = [*others, relations.join(left, right)]
            return
        sides = (self._side(one, [*others, other]) for one, other in ((left, right), (right, left)))
        self._clusters = [*others, self._joined(*(self._shrunk(s, self._open) for s in [*sides]))]

    def _side(self, rows: Relation, others: Iterable[Relation]) -> _Side:
        roots = chain.from_iterable(self.roots[subject] for subject in self._open)
        # A figure whose band reads an input still needs its table's own options.
        banded = (e for e in parts_of(roots, lambda e: not e.inputs) if e.inputs and e.options)
        keys = (arg for e in banded for arg in e.args[: len(e.args) - len(replaceable(e))])
        needed = _variables(others) | self._reaches.of(keys).variables
        return _Side(rows, needed.intersection(rows.options))

    def _figures(self, side: _Side, subjects: Iterable[_Subject]) -> list[Expr]:
        """The largest parts of the subjects that read this side alone, and no input."""

        def is_leaf(expr: Expr) -> bool:
            scope = self._vocabulary.scope(expr.options)
            return not scope or (not expr.inputs and scope.issubset(side.rows.options))

        leaves = filter(is_leaf, parts_of(chain(*map(self.roots.__getitem__, subjects)), is_leaf))
        return [each for each in leaves if not self._vocabulary.scope(each.options) <= side.kept]

    def _hide(self, side: _Side, subjects: Sequence[_Subject]) -> tuple[Relation, frozenset[int]]:
        """Make the subjects read a side through a new hidden variable, if they read any figure.

        Returns the side's rows with a column for that variable, and a set that holds the variable.
        """
        if not (figures := self._figures(side, subjects)):
            return side.rows, frozenset()
        hidden = self._tabulator.hidden_in(side.rows, figures)
        substitute = Substitution(dict(zip(figures, hidden, strict=True)))
        self.roots |= {subject: [*map(substitute, self.roots[subject])] for subject in subjects}
        (variable,) = new = self._vocabulary.scope(hidden[0].options)
        return self._vocabulary.definitions[variable], new

    def _shrunk(self, side: _Side, subjects: Sequence[_Subject]) -> _Side:
        rows, new = self._hide(side, subjects)
        return side._replace(rows=relations.project(rows, side.kept | new))

    def _joined(self, left: _Side, right: _Side) -> Relation:
        """The rows of the clique that the open subjects go on from.

        If some subjects read much of the left side and others much of the right, each kind gets a
        clique with only the little that it reads of the other side.
        """
        both = _variables([left.rows, right.rows])
        within = [subject for subject in self._open if self._scope(subject) <= both]
        further = [subject for subject in self._open if subject not in within]
        leftish, rightish = self._split(left, right, [further, *([each] for each in within)])
        self._open = further
        if not rightish:
            return self._extent(left.rows, right.rows, both)
        fine_left, coarse_left = self._hide(left, rightish)
        fine_right, coarse_right = self._hide(right, leftish)
        little_left = relations.project(fine_left, left.kept | coarse_left)
        little_right = relations.project(fine_right, right.kept | coarse_right)
        first = self._extent(fine_left, little_right, coarse_right.union(left.rows.options))
        second = self._extent(little_left, fine_right, coarse_left.union(right.rows.options))
        return second if further and further[0] in rightish else first

    def _split(
        self, left: _Side, right: _Side, groups: Sequence[Sequence[_Subject]]
    ) -> tuple[list[_Subject], list[_Subject]]:
        """The subjects for two cliques. The second has none if one clique is about as small."""
        every = [subject for group in groups for subject in group]
        # Without a variable in common, the sides are parts, and each rule reads much of both.
        is_small = (whole := relations.join_size(left.rows, right.rows)) <= MOST_PLAIN_ROWS
        if is_small or not left.kept & right.kept:
            return every, []
        lefts, rights = (
            [self._tabulator.kinds_in(side.rows, self._figures(side, group)) for group in groups]
            for side in (left, right)
        )

        def rows(on_left: Sequence[int] | None, on_right: Sequence[int] | None) -> int:
            """The size of a clique with what some groups read of each side, or with all of it."""
            return relations.join_size(
                _distinct(left, lefts, on_left, -1), _distinct(right, rights, on_right, -2)
            )

        order = sorted(range(len(groups)), key=lambda g: rows([], [g]) / max(1, rows([g], [])))
        costs = {len(order): whole * (1 - LEAST_SAVING)}
        for cut in range(1, len(order)):
            costs[cut] = rows(None, order[:cut]) + rows(order[cut:], None)
        cut = min(costs, key=costs.__getitem__)
        first = [subject for group in order[:cut] for subject in groups[group]]
        return first, [subject for subject in every if subject not in first]

    def _extent(self, left: Relation, right: Relation, read: frozenset[int]) -> Relation:
        """Join two sides, and note the result as the extent of the hidden variables in `read`."""
        rows = relations.join(left, right)
        self._vocabulary.extents |= dict.fromkeys(read & self._vocabulary.definitions.keys(), rows)
        return rows


def _variables(clusters: Iterable[Relation]) -> frozenset[int]:
    return frozenset[int]().union(*(cluster.options for cluster in clusters))


def _distinct(
    side: _Side, kinds: Sequence[Indices], groups: Sequence[int] | None, name: int
) -> Relation:
    """A side's kept variables, and one called `name` for the kinds of rows that some groups see."""
    if groups is None:
        return side.rows
    kept = sorted(side.kept)
    columns = [*map(side.rows.column, kept), *(kinds[group] for group in groups)]
    checkpoint()
    firsts, _ = relations.numbered(columns, side.rows.size)
    codes = [*(column[firsts] for column in columns[: len(kept)]), np.arange(len(firsts))]
    return Relation((*kept, name), np.column_stack(codes))
