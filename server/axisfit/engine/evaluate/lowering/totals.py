"""Turns long sums, and their like, into chains of running totals.

Each total is a hidden variable that reads only the total before it and one more term. Sums over
the same options share one chain, whose variables hold all their totals at once.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from axisfit.engine.compile.reach import Reaches, overlapping
from axisfit.engine.compile.relations import TooEntangledError
from axisfit.engine.evaluate.lowering.rewriting import Substitution, replaceable
from axisfit.engine.evaluate.lowering.tuples import Tuples
from axisfit.expr import operations, tolerance
from axisfit.expr.types import Expr, Op

# With fewer terms, a chain is no better than hidden variables for the terms themselves.
FEWEST_TERMS = 4
# Two sums share a chain only if the options that both read have more combinations than this.
# A shared chain has a value for each pair of totals.
_MOST_SHARED = 64
# A value that is used twice in each of several nested sums would unfold exponentially.
_MOST_TERMS = 20_000

_FAMILIES: dict[object, object] = dict.fromkeys(tolerance.IN_DECIMALS, tolerance.plus)
_FAMILIES |= {np.minimum: np.minimum, np.maximum: np.maximum}
_ZERO = operations.constant(0.0)


class _Term(NamedTuple):
    expr: Expr
    is_subtracted: bool = False


class _Sum(NamedTuple):
    """A flattened run of one associative operation: `+` and `-`, `and`, `min` or `max`."""

    root: Expr
    chained: list[_Term]  # the terms that read options and no input
    others: list[_Term]
    steps: list[Expr]  # the operations that were flattened


class Totals:
    """Chains the sums that read more than `wide` combinations. `order` ranks the options."""

    def __init__(
        self, reaches: Reaches, tuples: Tuples, wide: int, order: Mapping[int, int]
    ) -> None:
        self._reaches, self._tuples, self._wide, self._order = reaches, tuples, wide, order
        # The additions that a chain does in another order.
        self.reordered: set[Expr] = set()
        self._hopeless: set[Expr] = set()  # the sums with too many distinct totals

    def chained(self, roots: Sequence[Expr]) -> dict[Expr, Expr]:
        """Each expression with its long sums chained, the inner ones first."""
        current, rounds = {root: root for root in roots}, list[Substitution]()
        while sums := self._innermost(current.values()):
            totals: dict[Expr, Expr] = {}
            for group in self._groups(sums):
                with suppress(TooEntangledError):
                    totals |= self._chain(group)
            self._hopeless.update(each.root for each in sums if each.root not in totals)
            if not (sums := [each for each in sums if each.root in totals]):
                break
            substitute = _Totalled(sums, totals)
            current = {root: substitute(expr) for root, expr in current.items()}
            steps = frozenset(step for each in sums for step in each.steps)
            for earlier in reversed(rounds):
                steps = earlier.originals(steps)
            self.reordered.update(step for step in steps if step.data in tolerance.IN_DECIMALS)
            rounds.append(substitute)
        return current

    def _innermost(self, roots: Iterable[Expr]) -> list[_Sum]:
        """The long sums whose chained terms hold no other."""
        found, holding = list[_Sum](), dict[Expr, bool]()

        def holds_one(expr: Expr) -> bool:
            if expr in holding:
                return holding[expr]
            if self._reaches.rows([expr]) <= self._wide:
                holding[expr] = False
            elif (flat := _flattened(expr)) and self._is_long(flat):
                # A term that holds a long sum is added last, so that both sums can share a chain.
                inner = [term for term in flat.chained if holds_one(term.expr)]
                plain = [term for term in flat.chained if not holds_one(term.expr)]
                flat = flat._replace(chained=plain, others=[*flat.others, *inner])
                found.extend([flat] if self._is_long(flat) and expr not in self._hopeless else [])
                for term in flat.others:
                    holds_one(term.expr)
                holding[expr] = True
            else:
                holding[expr] = any([*map(holds_one, replaceable(expr))])
            return holding[expr]

        for root in roots:
            holds_one(root)
        return found

    def _is_long(self, flat: _Sum) -> bool:
        terms = [term.expr for term in flat.chained]
        distinct = len({term.options for term in terms})
        return distinct >= FEWEST_TERMS and self._reaches.rows(terms) > self._wide

    def _groups(self, sums: Sequence[_Sum]) -> Iterator[list[_Sum]]:
        """The sums that share a chain."""
        scopes = [self._reaches.of(term.expr for term in each.chained).variables for each in sums]
        links = [{own} for own in range(len(sums))]
        for one, other in combinations(range(len(sums)), 2):
            shared = scopes[one] & scopes[other]
            if self._reaches.combinations(shared) > min(_MOST_SHARED, self._wide):
                links[one].add(other)
        return ([sums[own] for own in group] for group in overlapping(map(frozenset, links)))

    def _chain(self, sums: Sequence[_Sum]) -> dict[Expr, Expr]:
        """For each sum's root, the total of its chained terms."""
        steps = self._steps(sums)
        last = {root: number for number, step in enumerate(steps) for root in step}
        running: dict[Expr, Expr] = {}
        totals = {}
        for number, step in enumerate(steps):
            added = self._tuples.condensed([_combined(root, step[root]) for root in step])
            for root, expr in zip(step, added, strict=True):
                running[root] = _operation(root, running[root], expr) if root in running else expr
            figures = self._tuples.tabulator.hidden([*running.values()], are_totals=True)
            running = dict(zip(running, figures, strict=True))
            for root in (root for root in step if last[root] == number):
                total = running.pop(root)
                is_alone = len(figures) == 1
                totals[root] = total if is_alone else self._tuples.tabulator.hidden([total])[0]
        return totals

    def _steps(self, sums: Sequence[_Sum]) -> list[dict[Expr, list[_Term]]]:
        """The terms to add at each step, by their sums' roots.

        A term goes with the option that the fewest terms read, not with one that they all share.
        """
        terms = [(each.root, term) for each in sums for term in each.chained]
        reads = [self._reaches.options([term.expr]) for _, term in terms]
        readers = Counter(option for options in set(reads) for option in options)
        steps: dict[int, dict[Expr, list[_Term]]] = {}
        for (root, term), options in zip(terms, reads, strict=True):
            own = min(options, key=lambda option: (readers[option], -self._order[option]))
            steps.setdefault(self._order[own], {}).setdefault(root, []).append(term)
        return [steps[place] for place in sorted(steps)]


class _Totalled(Substitution):
    """Replaces each sum by its total, combined with the terms that were not chained."""

    def __init__(self, sums: Iterable[_Sum], totals: Mapping[Expr, Expr]) -> None:
        super().__init__({})
        self._sums, self._totals = {each.root: each for each in sums}, totals

    def __call__(self, expr: Expr) -> Expr:
        if expr in self._sums and expr not in self._known:
            others = [term._replace(expr=self(term.expr)) for term in self._sums[expr].others]
            self._known[expr] = _combined(expr, [_Term(self._totals[expr]), *others])
        return super().__call__(expr)


def _family(expr: Expr) -> object:
    if expr.op is Op.APPLY:
        return _FAMILIES.get(expr.data)
    return Op.AND if expr.op is Op.AND else None


def _flattened(root: Expr) -> _Sum | None:
    if (family := _family(root)) is None:
        return None
    flat, pending = _Sum(root, [], [], []), [_Term(root)]
    while pending:
        expr, is_subtracted = term = pending.pop()
        if _family(expr) is not family:
            (flat.chained if expr.options and not expr.inputs else flat.others).append(term)
        elif len(flat.steps) == _MOST_TERMS:
            return None
        else:
            flat.steps.append(expr)
            left, right = expr.args
            flips = tolerance.IN_DECIMALS.get(expr.data) is tolerance.minus
            pending += [_Term(right, is_subtracted != flips), _Term(left, is_subtracted)]
    return flat


def _combined(root: Expr, terms: Sequence[_Term]) -> Expr:
    """The terms under the operation of `root`, as a balanced tree."""
    if len(terms) > 1:
        half = len(terms) // 2
        return _operation(root, _combined(root, terms[:half]), _combined(root, terms[half:]))
    ((expr, is_subtracted),) = terms
    return _operation(root, _ZERO, expr, tolerance.minus) if is_subtracted else expr


def _operation(
    root: Expr, left: Expr, right: Expr, function: Callable[..., Any] | None = None
) -> Expr:
    data = function or (None if root.op is Op.AND else _family(root))
    options, inputs = left.options | right.options, left.inputs | right.inputs
    rows_of = left.rows_of or right.rows_of
    return Expr(root.op, root.kind, (left, right), data, options, inputs, rows_of)
