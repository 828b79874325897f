"""Lists solutions by a cost that adds up over cliques, the cheapest first.

An infinite cost stands for an unknown one. Such solutions come last, in the pack's ranking order.
"""

import heapq
from collections.abc import Hashable, Iterator, Mapping
from itertools import chain, islice, pairwise, takewhile

import numpy as np
from numpy.typing import NDArray

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.optimize import ranking
from axisfit.engine.optimize.stages import StagedSearch
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Costs

_Step = tuple[float, tuple[int, ...], Assumptions]  # least cost; head's rank and codes; assumptions


class CostSearch:
    """Searches an instance by cost. `costs` gives some of its cliques a cost for each row."""

    def __init__(self, instance: Instance, costs: Costs) -> None:
        self._instance, self._costs = instance, costs
        self._solver, self._tree = instance.solver, instance.tree

    def cheapest_first(self, choices: Mapping[int, int]) -> Iterator[tuple[int, ...]]:
        """Solutions, cheapest first, one per `ranking.difference`. The ranking breaks ties."""
        seen: set[Hashable] = set()
        for codes in chain(self._known(choices), ranking.best_first(self._instance, choices)):
            if (key := ranking.difference(self._instance, codes)) not in seen:
                seen.add(key)
                yield codes

    def cheapest_of_each(self, option: int) -> Iterator[tuple[int, ...]]:
        """The cheapest valid configuration per available value of an option, cheapest first."""
        instance, home, seen = self._instance, self._tree.option_homes[option], set()
        rest = {**self._costs, home: self._costs.get(home, 0) + np.zeros(home.frame.size)}
        while codes := next(CostSearch(instance, rest)._known({}), None):
            yield codes
            seen.add(codes[option])
            rest[home][home.frame.relation.column(option) == codes[option]] = np.inf
        if len(seen) < len(instance.available({})[option]):
            yield from (
                each for each in ranking.best_of_each(instance, option) if each[option] not in seen
            )

    def _known(self, choices: Mapping[int, int]) -> Iterator[tuple[int, ...]]:
        """The solutions of known cost, cheapest first, by a best-first search with exact bounds."""
        if not (instance := self._instance).fits(choices):
            return
        if instance.model.is_staged:
            search, pins = StagedSearch(instance, self._costs), instance.pins(choices)
            found = search.solutions(self._solver, instance.rules | pins)
            yield from (codes for _, codes in takewhile(lambda each: each[0] < np.inf, found))
            return
        options, starts = ranking.telling_options(instance), self._starts(instance.pins(choices))
        steps = list(islice(starts, 1))
        while steps:
            _, path, pinned = heapq.heappop(steps)
            if len(path) == 1 and (another := next(starts, None)):
                heapq.heappush(steps, another)
            if len(path) > len(options):
                yield next(
                    ranking.ranked(instance, self._solver.cheapest(self._costs, pinned)[1], pinned)
                )
                continue
            home = self._tree.option_homes[option := options[len(path) - 1]]
            least = np.full(self._tree.sizes[option], np.inf)
            np.minimum.at(least, home.frame.relation.column(option), self._least(home, pinned))
            for code in np.flatnonzero(np.isfinite(least)).tolist():
                step = least.item(code), (*path, code), pinned | self._tree.pin(option, code)
                heapq.heappush(steps, step)

    def _starts(self, pins: Assumptions) -> Iterator[_Step]:
        """The search's first steps: each of `ranking.heads` with its least cost, cheapest first."""
        instance, assumptions = self._instance, self._instance.rules | pins
        least = self._least(instance.model.ranking_home, assumptions)
        rows = np.flatnonzero(np.isfinite(least))
        rows = rows[np.argsort(least[rows])]
        bounds = [0, *(np.flatnonzero(np.diff(least[rows])) + 1).tolist(), len(rows)]
        tiers = (rows[a:b] for a, b in pairwise(bounds) if a < b)
        for rank, (row, head) in enumerate(ranking.heads(instance, tiers)):
            yield least.item(row), (rank,), assumptions | instance.pins(head)

    def _least(self, clique: Clique, assumptions: Assumptions) -> NDArray[np.float64]:
        """For each row of a clique, the least cost of a solution with that row; inf if none."""
        others = {each.component for each in self._costs} - {clique.component}
        rest = sum(self._gathered(other.cliques[0], assumptions).min() for other in others)
        return self._gathered(clique, assumptions) + float(rest)

    def _gathered(self, root: Clique, assumptions: Assumptions) -> NDArray[np.float64]:
        """As `_least`, but counting only the costs within the clique's own component."""
        inward, totals = list(root.incoming), {}
        for edge in inward:
            inward += [other for other in edge.source.incoming if other.source is not edge.target]
        for clique in [root, *(edge.source for edge in inward)]:
            live = bitsets.to_indices(self._solver.rows(clique, assumptions))
            totals[clique] = np.full(clique.frame.size, np.inf)
            totals[clique][live] = self._costs[clique][live] if clique in self._costs else 0
        for edge in reversed(inward):
            least = np.full(edge.key_count, np.inf)
            np.minimum.at(least, edge.source_keys, totals[edge.source])
            totals[edge.target] += least[edge.target_keys]
        return totals[root]
