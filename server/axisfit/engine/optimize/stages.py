"""Lists solutions by sort keys that lie in different cliques, best first.

The best solution is found by keeping only the best rows of one stage after another. What remains
is then split into parts that each differ from that solution, and so on (Lawler's method).
"""

import heapq
import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, count, groupby
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions, Indices
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.optimize.branching import branches
from axisfit.engine.optimize.terms import comparable, sort_keys
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.live_rows import LiveRows
from axisfit.engine.solve.solver import Costs, Solver
from axisfit.expr.types import Expr, Kind

_FEW_ROWS = 4096

# A solution's place in the order: its cost, each stage's values, and then its codes in tie order.
_Key: TypeAlias = tuple[Any, ...]
# Yields ever longer beginnings of the best key in some solutions, and returns if there are none.
_Descent: TypeAlias = Iterator[tuple[_Key, "_Best | None"]]


class _Best(NamedTuple):
    """The best codes among the solutions of a solver under some assumptions."""

    codes: tuple[int, ...]
    solver: Solver
    assumptions: Assumptions


class StagedSearch:
    """Orders solutions by `costs`, with an infinite one last, and then by the pack's ranking."""

    def __init__(self, instance: Instance, costs: Costs | None = None) -> None:
        self._instance, self._costs = instance, costs
        model = self._model = instance.model
        by_home = groupby(model.sort_terms, model.term_homes.__getitem__)
        self._stages = [(clique, [*terms]) for clique, terms in by_home if clique.frame.options]
        self._tie_order = list(chain(*model.ties))
        self._sort_keys: dict[Expr, Any] = {}

    def solutions(
        self, solver: Solver, assumptions: Assumptions
    ) -> Iterator[tuple[float, tuple[int, ...]]]:
        """(cost, codes) in order, with only the best of those that are the same recommendation."""
        if solver.dead(assumptions):
            return
        split = (
            self._split_by_terms if self._model.pack.ranking.differ_in else self._split_by_options
        )
        numbers = count()
        # Each part waits under a lower bound of its best key, and is looked into only as needed.
        waiting: list[tuple[_Key, int, _Descent, _Best | None]] = []
        waiting.append(
            ((), next(numbers), self._descend(lambda: solver.under(assumptions), 0), None)
        )
        while waiting:
            checkpoint()
            bound, _, descent, best = heapq.heappop(waiting)
            if best:
                yield bound[0], best.codes
                for least, part in split(best, bound):
                    heapq.heappush(waiting, (least, next(numbers), part, None))
            elif step := next(descent, None):
                key, best = step
                heapq.heappush(
                    waiting, (key if best else max(bound, key), next(numbers), descent, best)
                )

    def _descend(self, make: Callable[[], Solver], assumptions: Assumptions) -> _Descent:
        whole = make()
        if whole.dead(assumptions):
            return
        cost, solver = whole.cheapest(self._costs, assumptions) if self._costs else (0.0, whole)
        # Unknown costs are all alike.
        solver = solver if math.isfinite(cost) else whole
        key: _Key = (cost,)
        live = LiveRows(solver, assumptions)
        for clique, terms in self._stages:
            yield key, None
            rows = live.of(clique)
            for term in terms:
                values = self._sortable(term, clique, rows)
                key += (values.min().item(),)
                rows = rows[values == key[-1]]
            live.keep(clique, rows)
        yield key, None
        solver = live.solver()
        _, settled = next(branches(solver, assumptions, self._tie_order))
        codes = tuple(settled[option] for option in range(len(settled)))
        yield (*key, *settled.values()), _Best(codes, whole, assumptions)

    def _sortable(self, term: Expr, clique: Clique, rows: Indices) -> Any:
        value = self._instance.tracer.value(self._model.in_tree(term))
        # A text's sort key is its rank among all the clique's rows, so it needs them all.
        if term.kind is not Kind.TEXT and clique.frame.size > _FEW_ROWS:
            return sort_keys(self._instance, value, clique, rows)
        if term not in self._sort_keys:
            every = np.arange(clique.frame.size)
            self._sort_keys[term] = sort_keys(self._instance, value, clique, every)
        return self._sort_keys[term][rows]

    def _split_by_options(self, best: _Best, key: _Key) -> Iterator[tuple[_Key, _Descent]]:
        """For each option with no default, the solutions that first differ from the best in it."""
        (codes, solver, pinned), tree = best, self._instance.tree
        left, options = solver.all_codes(pinned), self._model.vocabulary.options
        for position, option in enumerate(self._tie_order, len(key) - len(self._tie_order)):
            if options[option].default is None and len(left[option]) > 1:
                home, code = tree.option_homes[option], codes[option]
                others = home.frame.all_rows ^ home.frame.supports[option][code]
                part = self._descend(partial(solver.only, home, others), pinned)
                yield (*key[:position], code + 1), part
                pinned |= tree.pin(option, code)

    def _split_by_terms(self, best: _Best, key: _Key) -> Iterator[tuple[_Key, _Descent]]:
        """For each term of `differ_in`, the solutions that first differ from the best in it."""
        instance, (codes, solver, assumptions) = self._instance, best
        pins = instance.pins(dict(enumerate(codes)))
        for term in self._model.pack.ranking.differ_in:
            clique = self._model.term_homes[term]
            value = instance.tracer.value(self._model.in_tree(term))
            own = bitsets.to_indices(instance.solver.rows(clique, pins))
            rows = bitsets.to_indices(solver.rows(clique, assumptions))
            ours, *values = comparable(instance, value, clique, np.append(own, rows))
            alike = rows[[each == ours for each in values]]
            same = bitsets.from_indices(alike, clique.frame.size)
            others = partial(solver.only, clique, clique.frame.all_rows ^ same)
            yield key, self._descend(others, assumptions)
            solver = solver.only(clique, same)
