"""Removes the inputs from a pack's rules, so that one solve covers all applications."""

from collections.abc import Iterable, Set
from dataclasses import replace

import numpy as np

from axisfit.domain.problem import Family
from axisfit.expr import operations
from axisfit.expr.types import Expr, Op, Template
from axisfit.packs.model import DAY, Clause, Limit, Pack, Ranking, Rule


def best_case(family: Family, keeps_dates: bool = False) -> Family:
    """The family with only the clauses that read no input. What it rejects is always rejected."""
    pack, known = family.pack, {DAY} if keeps_dates else set()
    if not pack.inputs and not pack.has_dates:
        return family  # a large pack takes long to compile
    return _with_rules(pack, _certain(pack.rules, known))


def worst_case(family: Family, rules: Iterable[Rule]) -> Family:
    """The family with some of its rules, each rejecting all that it does in any application."""
    pack, clause = family.pack, _WorstCase(family.pack).clause
    if not pack.inputs and not pack.has_dates:
        return family
    return _with_rules(pack, [replace(r, clauses=tuple(map(clause, r.clauses))) for r in rules])


def _certain(rules: Iterable[Rule], known: Set[str] = frozenset()) -> list[Rule]:
    kept = (replace(r, clauses=tuple(c for c in r.clauses if c.inputs <= known)) for r in rules)
    return [rule for rule in kept if rule.clauses]


def _with_rules(pack: Pack, rules: list[Rule]) -> Family:
    bare = replace(pack, input_checks=(), requirements=(), bom=(), advisories=(), ranking=Ranking())
    # Implied rules say what exists, so in either case only what they always reject may go.
    implied = tuple(_certain(pack.implied_rules))
    return Family(replace(bare, rules=tuple(rules), implied_rules=implied))


class _WorstCase:
    """Replaces each expression that reads an input with its least favourable value."""

    def __init__(self, pack: Pack) -> None:
        # A requirement can push an input past its own bounds.
        self._unbounded = {requirement.input for requirement in pack.requirements}
        self._relaxations: dict[tuple[Expr, bool], Expr] = {}

    def clause(self, clause: Clause) -> Clause:
        when, demand = self._relaxed(clause.when, True), clause.demand
        worst = self._limit(demand) if isinstance(demand, Limit) else self._relaxed(demand, False)
        return Clause(when, worst, Template(()), None)

    def _relaxed(self, condition: Expr, truth: bool) -> Expr:
        """A condition without inputs that equals `truth` wherever the original one could."""
        if not condition.inputs:
            return condition
        if (condition, truth) not in self._relaxations:
            if condition.op is Op.AND:
                found = operations.both(*(self._relaxed(arg, truth) for arg in condition.args))
            elif condition.data is np.logical_not:
                found = operations.negation(self._relaxed(condition.args[0], not truth))
            else:
                found = operations.constant(truth)
            self._relaxations[condition, truth] = found
        return self._relaxations[condition, truth]

    def _limit(self, limit: Limit) -> Limit | Expr:
        actual = self._extreme(limit.actual, highest=limit.at_most)
        bound = self._extreme(limit.limit, highest=not limit.at_most)
        if actual is None or bound is None:
            return operations.constant(False)
        return limit._replace(actual=actual, limit=bound)

    def _extreme(self, number: Expr, highest: bool) -> Expr | None:
        if not number.inputs:
            return number
        if number.op is not Op.INPUT or number.data.name in self._unbounded:
            return None
        bounds = [number.data.max] if highest else [number.data.min, number.data.above]
        known = [bound for bound in bounds if bound is not None]
        return operations.constant(max(known)) if known else None
