"""Traces rules into nodes for where each rule fails or is not checked, and by how much it fails."""

from dataclasses import dataclass, replace
from functools import reduce
from sys import getsizeof
from typing import Any

import numpy as np

from axisfit.engine.evaluate.graph import FALSE, TRUE, Node, constant
from axisfit.engine.evaluate.tracer import Tracer
from axisfit.engine.evaluate.values import Dependence, Gap, Lack, Value
from axisfit.expr import tolerance
from axisfit.expr.types import Kind
from axisfit.packs.model import Clause, Limit, Rule

# The strain of a failure that has no numbers: far worse than any limit that is merely exceeded.
_HOPELESS = constant(1e30)
# A temperature scale's zero is arbitrary, so "80 % of the limit" would mean nothing.
_INTERVAL_UNITS = ("°C", "°F")

_NOTHING = constant(np.nan)


@dataclass(frozen=True, eq=False, slots=True)
class TracedClause:
    """The nodes that give a clause's outcome for every candidate."""

    clause: Clause
    skipped: Node
    failed: Node
    unchecked: Node
    lacks: tuple[tuple[Lack, Node], ...]
    utilisation: Node
    strain: Node  # how far a limit is missed: the utilisation, or else `_excess` or `_HOPELESS`

    def __sizeof__(self) -> int:
        return object.__sizeof__(self) + getsizeof(self.lacks) + sum(map(getsizeof, self.lacks))


@dataclass(frozen=True, eq=False, slots=True)
class TracedRule:
    """The nodes that give a rule's outcome for every candidate."""

    rule: Rule
    clauses: tuple[TracedClause, ...]
    rejected: Node
    unprinted: Node  # where a clause lacks a figure of the maker's
    miss: Node  # where rejected: the greatest strain among the clauses that fail
    dependence: Dependence
    # `rejected` and `miss` are for the rule's clique, and may read hidden variables.
    rejects: Node  # as `rejected`, for a View

    def __sizeof__(self) -> int:
        return object.__sizeof__(self) + getsizeof(self.clauses) + getsizeof(self.dependence)


def trace_rule(tracer: Tracer, rule: Rule, verified_only: bool) -> TracedRule:
    """Build a rule's nodes. Call this through `Tracer.shared`, which caches the result."""
    graph = tracer.graph
    traced = (tracer.shared(_trace_clause, clause) for clause in rule.clauses)
    clauses = tuple(each for each in traced if each.skipped is not TRUE)
    failed = graph.some(*(each.failed for each in clauses))
    lacks = (pair for each in clauses for pair in each.lacks)
    unprinted = graph.some(*(flags for lack, flags in lacks if lack.gap is Gap.FIGURE))
    strains = [graph.where(c.failed, c.strain, _NOTHING) for c in clauses if c.failed is not FALSE]
    worst = reduce(lambda a, b: graph.apply(np.fmax, a, b), strains or [_NOTHING])
    rejected = graph.some(failed, unprinted) if verified_only else failed
    miss = graph.apply(np.fmin, worst, _HOPELESS)
    dependence = tracer.dependence([expr for c in clauses for expr in c.clause.expressions()])
    return TracedRule(rule, clauses, rejected, unprinted, miss, dependence, rejected)


def _trace_clause(tracer: Tracer, clause: Clause) -> TracedClause:
    graph, demand = tracer.graph, clause.demand
    when = tracer.value(clause.when)
    skipped = tracer.certainly(when, False)
    utilisation, strain = _NOTHING, _HOPELESS
    if skipped is TRUE:
        breach = Value(FALSE)
    elif isinstance(demand, Limit):
        sides = [tracer.value(demand.actual), tracer.value(demand.limit)]
        load, capacity = sides if demand.at_most else sides[::-1]
        allowed = tracer.apply(Kind.NUMBER, tolerance.upper, capacity)
        # "not (load <= allowed)" makes NaN fail the limit, which "load > allowed" would not.
        kept = tracer.compare(np.less_equal, load, allowed)
        breach = replace(kept, node=graph.negate(kept.node))
        if demand.is_fit or demand.unit in _INTERVAL_UNITS:
            strain = graph.apply(_excess, load.node, capacity.node)
        else:
            utilisation = graph.apply(_utilisation, load.node, capacity.node)
            strain = graph.apply(_strain, load.node, capacity.node, utilisation)
    else:
        breach = tracer.apply(Kind.CONDITION, np.logical_not, tracer.value(demand))
    broken = tracer.both(when, breach)
    failed = graph.some(tracer.certainly(broken), tracer.missing(broken, Gap.RESULT))
    unchecked = tracer.missing(broken, Gap.INPUT, Gap.FIGURE)
    lacks = tuple(pair for pair in broken.lacks.items() if pair[0].gap is not Gap.RESULT)
    return TracedClause(clause, skipped, failed, unchecked, lacks, utilisation, strain)


def _utilisation(load: Any, capacity: Any) -> Any:
    share, negative = load / capacity, np.minimum(load, capacity) < 0
    return np.where(negative, np.nan, share) if np.count_nonzero(negative) else share


def _excess(load: Any, capacity: Any) -> Any:
    return 1 + (load - capacity) / np.maximum(abs(capacity), 1)


def _strain(load: Any, capacity: Any, utilisation: Any) -> Any:
    if not np.count_nonzero(np.minimum(load, capacity) <= 0):
        return utilisation
    return np.where(np.isnan(utilisation), _excess(load, capacity), utilisation)
