"""How many combinations an expression is worked out for, told without building its frame."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from axisfit.engine.compile import relations
from axisfit.engine.compile.relations import Relation, TooEntangledError
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.expr.types import Expr, Op


class Reach(NamedTuple):
    """The variables that expressions read, and the table rules that supply their figures."""

    variables: frozenset[int]
    tables: frozenset[str]


class Reaches:
    """Measures expressions. `tables` has the allowed rows of each table rule."""

    def __init__(self, vocabulary: Vocabulary, tables: Mapping[str, Relation]) -> None:
        self.vocabulary, self.tables = vocabulary, tables
        self._tables_read: dict[Expr, frozenset[str]] = {}
        self._rows: dict[tuple[frozenset[str], frozenset[str]], int] = {}
        self._joined: dict[frozenset[str], tuple[int, frozenset[int]]] = {}

    def of(self, exprs: Iterable[Expr]) -> Reach:
        """What some expressions read together."""
        names, tables = set[str](), set[str]()
        for expr in exprs:
            names |= expr.options
            tables |= self._tables_of(expr)
        return Reach(self.vocabulary.scope(names), frozenset(tables))

    def options(self, exprs: Iterable[Expr]) -> frozenset[int]:
        """The options that some expressions read, directly or through hidden variables."""
        return self.vocabulary.options_behind(self.of(exprs).variables)

    def spans_parts(self, exprs: Iterable[Expr]) -> bool:
        """Whether some expressions read the options of several parts of an assembly."""
        return self.vocabulary.spans_parts(self.of(exprs).variables)

    def rows(self, exprs: Iterable[Expr]) -> int:
        """The number of combinations that the expressions read and that their tables allow."""
        variables, tables = self.of(exprs)
        if tables not in self._joined:
            self._joined[tables] = self._join(tables)
        rows, listed = self._joined[tables]
        bounds = [rows * self.combinations(variables - listed)]
        for extent in self.vocabulary.extents_of(variables):
            bounds.append(extent.size * self.combinations(variables.difference(extent.options)))
        return min(bounds)

    def rows_of(self, expr: Expr) -> int:
        """As `rows`, for one expression. Most read the same options and tables as many others."""
        if (key := (expr.options, self._tables_of(expr))) not in self._rows:
            self._rows[key] = self.rows([expr])
        return self._rows[key]

    def combinations(self, variables: Iterable[int]) -> int:
        """The number of combinations of some variables, whatever the tables allow."""
        return math.prod(map(self.vocabulary.variable_sizes.__getitem__, variables))

    def _tables_of(self, expr: Expr) -> frozenset[str]:
        if expr not in self._tables_read:
            own = [expr.data.lookup.rule] if expr.op is Op.FIGURE and expr.data.lookup.rule else []
            self._tables_read[expr] = frozenset(own).union(*map(self._tables_of, expr.args))
        return self._tables_read[expr]

    def _join(self, rules: frozenset[str]) -> tuple[int, frozenset[int]]:
        """The size of the tables' join, and its options."""
        tables = [self.tables[rule] for rule in sorted(rules)]
        rows = 1
        for group in overlapping([frozenset(table.options) for table in tables]):
            first, *others = members = [tables[index] for index in group]
            try:
                rows *= relations.join_all(members).size if others else first.size
            except TooEntangledError:
                rows *= self.combinations({option for each in members for option in each.options})
        return rows, frozenset(option for table in tables for option in table.options)


def overlapping(scopes: Iterable[frozenset[int]]) -> list[list[int]]:
    """The scopes' positions, in groups that are connected by the variables that they share."""
    listed, holders = list(scopes), dict[int, list[int]]()
    for position, scope in enumerate(listed):
        for variable in scope:
            holders.setdefault(variable, []).append(position)
    groups, seen = [], set[int]()
    for start in range(len(listed)):
        if start not in seen:
            seen.add(start)
            group = [start]
            for position in group:
                fresh = {other for v in listed[position] for other in holders.pop(v, ())} - seen
                seen |= fresh
                group += fresh
            groups.append(sorted(group))
    return groups
