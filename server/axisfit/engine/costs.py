"""Lists solutions by a cost that adds up over blocks, the cheapest first.

An infinite cost means that it is not known. Such solutions come last, in the usual order.
"""

import heapq
from collections.abc import Hashable, Iterator, Sequence
from itertools import chain, pairwise

import numpy as np
from numpy.typing import NDArray

from axisfit.engine import bitsets
from axisfit.engine.case import Case
from axisfit.engine.ranking import best_of_each, difference, heads, ranked, telling_options
from axisfit.engine.solver import Costs
from axisfit.engine.tree import Block, Link


def by_cost(case: Case, costs: Costs, assumptions: int) -> Iterator[tuple[int, ...]]:
    """The cheapest solution for each difference that the ranking knows. It also breaks ties."""
    seen: set[Hashable] = set()
    for codes in chain(_known(case, costs, assumptions), ranked(case, case.solver, assumptions)):
        if (key := difference(case, codes)) not in seen:
            seen.add(key)
            yield codes


def cheapest_of_each(case: Case, costs: Costs, option: int) -> Iterator[tuple[int, ...]]:
    """For each value of an option that has one, the cheapest valid configuration."""
    home, seen = case.tree.option_homes[option], set()
    rest = {**costs, home: costs.get(home, 0) + np.zeros(home.frame.relation.size)}
    while codes := next(_known(case, rest, case.rules), None):
        yield codes
        seen.add(codes[option])
        rest[home][home.frame.relation.column(option) == codes[option]] = np.inf
    if len(seen) < len(case.available({})[option]):
        yield from (codes for codes in best_of_each(case, option) if codes[option] not in seen)


def _known(case: Case, costs: Costs, assumptions: int) -> Iterator[tuple[int, ...]]:
    """A best-first search. Each step's cost is that of its cheapest solution, so none is wasted."""
    if case.solver.dead(assumptions):
        return
    options, starts = telling_options(case), enumerate(_starts(case, costs, assumptions))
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
            yield next(ranked(case, case.solver.cheapest(costs, pinned)[1], pinned))
            continue
        option = options[len(path) - 1]
        for code, cost in _by_value(case, costs, option, pinned):
            heapq.heappush(steps, (cost, (*path, code), pinned | case.tree.pin(option, code)))


def _starts(case: Case, costs: Costs, assumptions: int) -> Iterator[tuple[float, int]]:
    """The ranking's heads as assumptions, by the cost of their cheapest solutions."""
    least = _least(case, costs, case.model.ranking_home, assumptions)
    rows = np.flatnonzero(np.isfinite(least))
    rows = rows[np.argsort(least[rows])]
    bounds = [0, *(np.flatnonzero(np.diff(least[rows])) + 1).tolist(), len(rows)]
    tiers = (rows[a:b] for a, b in pairwise(bounds) if a < b)
    for row, head in heads(case, tiers):
        yield float(least[row]), assumptions | case.pins(head)


def _by_value(case: Case, costs: Costs, option: int, assumptions: int) -> list[tuple[int, float]]:
    """The least cost with each value of an option, where it is known."""
    home = case.tree.option_homes[option]
    least = np.full(case.tree.sizes[option], np.inf)
    np.minimum.at(least, home.frame.relation.column(option), _least(case, costs, home, assumptions))
    return [(code, cost) for code, cost in enumerate(least.tolist()) if cost < np.inf]


def _least(case: Case, costs: Costs, block: Block, assumptions: int) -> NDArray[np.float64]:
    """For each row of a block, the least cost of the solutions that have it."""
    others = {each.component for each in costs} - {block.component}
    rest = sum(_gathered(case, costs, other.blocks[0], assumptions).min() for other in others)
    return _gathered(case, costs, block, assumptions) + float(rest)


def _gathered(case: Case, costs: Costs, root: Block, assumptions: int) -> NDArray[np.float64]:
    """The same, counting only the block's own component."""
    links = _towards(root)
    totals = {}
    for block in [root, *(link.source for link in links)]:
        live = bitsets.to_indices(case.solver.rows(block, assumptions))
        totals[block] = np.full(block.frame.relation.size, np.inf)
        totals[block][live] = costs[block][live] if block in costs else 0
    for link in reversed(links):
        least = np.full(link.key_count, np.inf)
        np.minimum.at(least, link.source_keys, totals[link.source])
        totals[link.target] += least[link.target_keys]
    return totals[root]


def _towards(root: Block) -> Sequence[Link]:
    """The links that lead to a block, the nearest first."""
    links = list(root.incoming)
    for link in links:
        links += [other for other in link.source.incoming if other.source is not link.target]
    return links
