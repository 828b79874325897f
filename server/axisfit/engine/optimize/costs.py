"""Lists solutions by a cost that adds up over cliques, the cheapest first.

An infinite cost means that it is not known. Such solutions come last, in the usual order.
"""

import heapq
from collections.abc import Hashable, Iterator, Sequence
from itertools import chain, pairwise

import numpy as np
from numpy.typing import NDArray

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions
from axisfit.engine.compile.junction_tree import Clique, Separator
from axisfit.engine.optimize.ranking import best_of_each, difference, heads, ranked, telling_options
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Costs


def by_cost(
    instance: Instance, costs: Costs, assumptions: Assumptions
) -> Iterator[tuple[int, ...]]:
    """Solutions by cost, with one for each `difference`. The pack's ranking breaks ties."""
    seen: set[Hashable] = set()
    for codes in chain(
        _known(instance, costs, assumptions), ranked(instance, instance.solver, assumptions)
    ):
        if (key := difference(instance, codes)) not in seen:
            seen.add(key)
            yield codes


def cheapest_of_each(instance: Instance, costs: Costs, option: int) -> Iterator[tuple[int, ...]]:
    """For each available value of an option, its cheapest valid configuration."""
    home, seen = instance.tree.option_homes[option], set()
    rest = {**costs, home: costs.get(home, 0) + np.zeros(home.frame.relation.size)}
    while codes := next(_known(instance, rest, instance.rules), None):
        yield codes
        seen.add(codes[option])
        rest[home][home.frame.relation.column(option) == codes[option]] = np.inf
    if len(seen) < len(instance.available({})[option]):
        yield from (codes for codes in best_of_each(instance, option) if codes[option] not in seen)


def _known(instance: Instance, costs: Costs, assumptions: Assumptions) -> Iterator[tuple[int, ...]]:
    """The solutions of known cost, cheapest first, by a best-first search with exact bounds."""
    if instance.solver.dead(assumptions):
        return
    options, starts = telling_options(instance), enumerate(_starts(instance, costs, assumptions))
    steps: list[tuple[float, tuple[int, ...], int]] = []  # cost, path, assumptions

    def start_another() -> None:
        if found := next(starts, None):
            rank, (cost, pinned) = found
            heapq.heappush(steps, (cost, (rank,), pinned))

    start_another()
    while steps:
        _, path, pinned = heapq.heappop(steps)
        if len(path) == 1:
            start_another()
        if len(path) > len(options):
            yield next(ranked(instance, instance.solver.cheapest(costs, pinned)[1], pinned))
            continue
        option = options[len(path) - 1]
        for code, cost in _by_value(instance, costs, option, pinned):
            heapq.heappush(steps, (cost, (*path, code), pinned | instance.tree.pin(option, code)))


def _starts(
    instance: Instance, costs: Costs, assumptions: Assumptions
) -> Iterator[tuple[float, int]]:
    """The search's start nodes: each of the ranking's `heads` with its least cost, in order."""
    least = _least(instance, costs, instance.model.ranking_home, assumptions)
    rows = np.flatnonzero(np.isfinite(least))
    rows = rows[np.argsort(least[rows])]
    bounds = [0, *(np.flatnonzero(np.diff(least[rows])) + 1).tolist(), len(rows)]
    tiers = (rows[a:b] for a, b in pairwise(bounds) if a < b)
    for row, head in heads(instance, tiers):
        yield float(least[row]), assumptions | instance.pins(head)


def _by_value(
    instance: Instance, costs: Costs, option: int, assumptions: Assumptions
) -> list[tuple[int, float]]:
    """The least cost with each value of an option, where it is known."""
    home = instance.tree.option_homes[option]
    least = np.full(instance.tree.sizes[option], np.inf)
    np.minimum.at(
        least, home.frame.relation.column(option), _least(instance, costs, home, assumptions)
    )
    return [(code, cost) for code, cost in enumerate(least.tolist()) if cost < np.inf]


def _least(
    instance: Instance, costs: Costs, clique: Clique, assumptions: Assumptions
) -> NDArray[np.float64]:
    """For each row of a clique, the least cost of the solutions that have it."""
    others = {each.component for each in costs} - {clique.component}
    rest = sum(_gathered(instance, costs, other.cliques[0], assumptions).min() for other in others)
    return _gathered(instance, costs, clique, assumptions) + float(rest)


def _gathered(
    instance: Instance, costs: Costs, root: Clique, assumptions: Assumptions
) -> NDArray[np.float64]:
    """As `_least`, but counting only the costs within the clique's own component."""
    separators = _towards(root)
    totals = {}
    for clique in [root, *(separator.source for separator in separators)]:
        live = bitsets.to_indices(instance.solver.rows(clique, assumptions))
        totals[clique] = np.full(clique.frame.relation.size, np.inf)
        totals[clique][live] = costs[clique][live] if clique in costs else 0
    for separator in reversed(separators):
        least = np.full(separator.key_count, np.inf)
        np.minimum.at(least, separator.source_keys, totals[separator.source])
        totals[separator.target] += least[separator.target_keys]
    return totals[root]


def _towards(root: Clique) -> Sequence[Separator]:
    """The separators that lead to a clique, the nearest first."""
    separators = list(root.incoming)
    for separator in separators:
        separators += [
            other for other in separator.source.incoming if other.source is not separator.target
        ]
    return separators
