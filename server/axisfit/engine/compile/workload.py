"""Refuses formulas that would be worked out for too many combinations of options.

The engine evaluates each part of a formula for every combination of the variables that it reads
and that its tables allow, and keeps the array.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

from axisfit.engine.compile import relations
from axisfit.engine.compile.reach import Reaches
from axisfit.errors import Fault, FileError, some_of
from axisfit.expr.types import Expr, Op
from axisfit.packs.entries import error_at
from axisfit.packs.model import Pack, Rule

MAX_FIGURES = 50_000_000
# Python neither writes nor reads a whole number of much more than this many digits.
MAX_DIGITS = 4_000

_CHARACTERS_IN_FIGURE = 2
_CLUSTERED_PER_FIGURE = 5
_MOST_OPTIONS_NAMED = 40


class Workload:
    """Counts calculated figures, and raises FileError at the entry that passes a limit."""

    def __init__(self, pack: Pack, reaches: Reaches) -> None:
        self._pack, self._reaches = pack, reaches
        self._counted: set[Expr] = set()
        self._scopes: set[frozenset[str]] = set()
        self._figures = self._most_rows = 0

    def add_rule(self, rule: Rule) -> None:
        """Count a rule's clauses as one evaluation, and then each expression of its messages."""
        name = f"the rule {rule.id}"
        deciding = [expr for clause in rule.clauses for expr in clause.deciding]
        self._add(deciding, name, rule.id, times=len(rule.clauses))
        for expr in rule.expressions():
            if expr not in self._counted:
                self._add([expr], name, rule.id)

    def add_ranking(self, terms: Sequence[Expr]) -> None:
        """Count terms of the ranking that lie in one clique."""
        self._add(terms, "the ranking")

    def add_reported(self) -> None:
        """Count what is only reported, unless it is worked out for one configuration at a time."""
        for name, expr in _reported(self._pack):
            if len(expr.options) <= 1 or any(map(expr.options.issubset, self._scopes)):
                self._add([expr], name)

    def is_affordable(self, exprs: Sequence[Expr]) -> bool:
        """Count expressions that are worked out together; false if that passes a limit."""
        self._count(exprs)
        self._most_rows = max(self._most_rows, self._reaches.rows(exprs))
        return self._most_rows <= relations.MAX_ROWS and self._figures <= MAX_FIGURES

    def _add(self, exprs: Sequence[Expr], name: str, rule: str = "", times: int = 0) -> None:
        self._scopes.add(frozenset[str]().union(*(expr.options for expr in exprs)))
        self._figures += self._reaches.rows(exprs) * times // self._discount(exprs)
        if self.is_affordable(exprs):
            return
        rows = (
            self._most_rows if self._most_rows > relations.MAX_ROWS else self._reaches.rows(exprs)
        )
        limit = f"with that the pack passes the limit of {MAX_FIGURES:,} calculated figures"
        limit = f"the limit is {relations.MAX_ROWS:,}" if rows > relations.MAX_ROWS else limit
        every_name = self._reaches.vocabulary.names
        names = some_names([every_name[option] for option in sorted(self._reaches.options(exprs))])
        count = f"{rows:,}" if rows < 10**15 else "over 10^15"
        raise error_at(
            self._pack.places.get(rule) or self._pack.places[""],
            f"{name} is worked out for {count} combinations of {names or 'no option'}; {limit}. "
            "Split it, keep inputs out of its long sums, or list the combinations in a table",
        )

    def _discount(self, exprs: Sequence[Expr]) -> int:
        """How many figures count as one. Those of a cluster are cheap, as they need no lookup."""
        vocabulary = self._reaches.vocabulary
        is_clustered = vocabulary.extents and vocabulary.extents_of(
            self._reaches.of(exprs).variables
        )
        return _CLUSTERED_PER_FIGURE if is_clustered else 1

    def _count(self, exprs: Iterable[Expr]) -> None:
        for expr in exprs:
            if expr in self._counted:
                continue
            self._counted.add(expr)
            self._count(expr.args)
            width = 1 + max(map(len, expr.texts), default=0) // _CHARACTERS_IN_FIGURE
            if expr.op is Op.FIGURE:
                self._figures += width * len(expr.data.cells)
                width += len(expr.data.lookup.bands or ()) // 8
            # A part can have more rows than the whole, if it lacks the tables that limit them.
            rows = self._reaches.rows_of(expr)
            self._figures += width * rows // self._discount([expr])
            self._most_rows = max(self._most_rows, rows)


def check_countable(pack: Pack, sizes: Iterable[int]) -> None:
    """Refuse a pack whose count might be too long to write."""
    if sum(map(math.log10, filter(None, sizes))) >= MAX_DIGITS:
        message = f"the number of combinations of all options has more than {MAX_DIGITS:,} digits"
        raise FileError(Fault(f"rules/{pack.family}", message))


def some_names(names: Sequence[str]) -> str:
    """Names for a refusal, the first of them if they are very many."""
    return some_of(names, _MOST_OPTIONS_NAMED, "and")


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
