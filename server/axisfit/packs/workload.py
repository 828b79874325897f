"""Refuses formulas that would be worked out for too many combinations of options.

The engine evaluates each part of a formula for every combination of the options that it reads and
that its tables allow, and keeps the array. The estimate here errs on the low side.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from axisfit.errors import listing
from axisfit.expr.types import Expr, Op
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import error_at
from axisfit.packs.model import Pack, Rule

MAX_COMBINATIONS = 2_000_000
MAX_FIGURES = 50_000_000

_CHARACTERS_IN_FIGURE = 2
_FLAGS_IN_FIGURE = 64


class _Reach(NamedTuple):
    """The options that an expression reads, and the table rules that supply its figures."""

    options: frozenset[str]
    tables: frozenset[str]


def check_workload(pack: Pack, rules: Mapping[str, Node], others: Node) -> None:
    """Refuse a pack that exceeds a limit, pointing at the rule at fault or else at `others`."""
    workload = _Workload(pack)
    for rule in pack.rules:
        workload.add_rule(rule, rules[rule.id])
    ranking = [*pack.ranking.by, *pack.ranking.differ_in]
    workload.add(ranking, "the ranking", others)
    for name, expr in _reported(pack):
        if workload.is_in_a_scope(expr.options):
            workload.add([expr], name, others)


def _reported(pack: Pack) -> Iterator[tuple[str, Expr]]:
    yield from ((f"the result {r.name}", e) for r in pack.results for e in (r.when, r.value))
    for title, template in pack.repair_effects.items():
        yield from ((f"the effect {title}", expr) for expr in template.fields)
    for line in pack.bom:
        fields = (line.when, line.quantity, *line.item.fields, *line.description.fields)
        yield from ((f"the line {line.id}", expr) for expr in fields)
    for advisory in pack.advisories:
        fields = (advisory.when, *advisory.message.fields)
        yield from ((f"the advisory {advisory.id}", expr) for expr in fields)


class _Workload:
    def __init__(self, pack: Pack) -> None:
        self._sizes = {name: len(option.values) for name, option in pack.options.items()}
        self._tables = {table.id: table for table in pack.tables}
        self._reaches: dict[Expr, _Reach] = {}
        self._scopes: set[frozenset[str]] = set()
        self._figures = 0

    def add_rule(self, rule: Rule, node: Node) -> None:
        """Count a rule's clauses as one evaluation, and then each expression by itself."""
        name = f"the rule {rule.id}"
        deciding = [expr for clause in rule.clauses for expr in clause.deciding]
        self.add(deciding, name, node, times=len(rule.clauses))
        for expr in (expr for clause in rule.clauses for expr in clause.expressions()):
            self.add([expr], name, node)

    def add(self, exprs: list[Expr], name: str, node: Node, times: int = 0) -> None:
        """Count expressions that are worked out together."""
        reach = _union(map(self._reach, exprs))
        self._scopes.add(reach.options)
        rows = self._rows(reach)
        if times:
            # The engine also keeps one bit per option value for each combination.
            flags = sum(self._sizes[option] for option in reach.options)
            self._figures += rows * (times + flags // _FLAGS_IN_FIGURE)
        if rows > MAX_COMBINATIONS:
            limit = f"the limit is {MAX_COMBINATIONS:,}"
        elif self._figures > MAX_FIGURES:
            limit = f"with that the pack passes the limit of {MAX_FIGURES:,} calculated figures"
        else:
            return
        options = listing((option for option in self._sizes if option in reach.options), "and")
        count = f"{rows:,}" if rows < 10**15 else "over 10^15"
        raise error_at(
            node,
            f"{name} is worked out for {count} combinations of {options or 'no option'}; {limit}. "
            "Split it, or list the combinations in a table",
        )

    def is_in_a_scope(self, options: frozenset[str]) -> bool:
        """Whether expressions on these options are evaluated in bulk, not per configuration."""
        return len(options) == 1 or any(options <= scope for scope in self._scopes)

    def _reach(self, expr: Expr) -> _Reach:
        if expr not in self._reaches:
            tables = _union(map(self._reach, expr.args)).tables
            width = 1 + max(map(len, expr.texts), default=0) // _CHARACTERS_IN_FIGURE
            if expr.op is Op.FIGURE:
                lookup = expr.data.lookup
                tables |= {lookup.rule} if lookup.rule else set()
                self._figures += width * len(expr.data.cells)
                width += len(lookup.bands or ()) // 8
            self._reaches[expr] = _Reach(expr.options, tables)
            self._figures += width * self._rows(self._reaches[expr])
        return self._reaches[expr]

    def _rows(self, reach: _Reach) -> int:
        """The number of combinations. Of tables that share an option, only the first counts."""
        free, rows = set(reach.options), 1
        for table in (self._tables[rule] for rule in sorted(reach.tables)):
            rows *= len(table.rows) if free.issuperset(table.options) else 1
            free -= set(table.options)
        return rows * math.prod(self._sizes[option] for option in free)


def _union(reaches: Iterable[_Reach]) -> _Reach:
    options, tables = frozenset[str](), frozenset[str]()
    for reach in reaches:
        options, tables = options | reach.options, tables | reach.tables
    return _Reach(options, tables)
