"""Exact propagation on the junction tree, for one application."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from operator import and_
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions, RowSet
from axisfit.engine.compile.junction_tree import Clique, Component, JunctionTree, Separator

Costs: TypeAlias = Mapping[Clique, NDArray[np.float64]]

_COST_TOLERANCE = 1e-9
_LONGEST_KEPT = 2**17  # Reasons ask for a thousand row sets, each a few ANDs of kept messages.


class Solver:
    """Finds the rows that are left under any assumptions, and caches the messages on the way.

    `rule_rows` gives, for each rule, the rows of its home that pass. `within` restricts cliques
    to some rows, each of which must be part of a solution within these restrictions.
    """

    def __init__(
        self,
        tree: JunctionTree,
        rule_rows: Mapping[int, int],
        within: Mapping[Clique, int] | None = None,
    ) -> None:
        self.tree = tree
        self._rule_rows = rule_rows
        self._within = within or {}
        self._local: dict[int, int] = {}
        self._linked: dict[tuple[Clique, int], int] = {}
        self._messages: dict[tuple[Separator, int], int] = {}
        self._left: dict[tuple[Separator, int], NDArray[np.uint8]] = {}
        self._all_codes: dict[int, list[list[int]]] = {}

    def rows(self, clique: Clique, assumptions: Assumptions) -> RowSet:
        """The clique's rows that extend to a solution of its component."""
        if not clique.incoming:
            own = assumptions & clique.own
            rows = self._local.get(own)
            return self._local_rows(clique, own) if rows is None else rows
        if (rows := self._linked.get((clique, assumptions))) is None:
            self._pass_messages(clique, assumptions)
            rows = self._combined(clique, assumptions, None)
            if rows.bit_length() <= _LONGEST_KEPT:
                self._linked[clique, assumptions] = rows
        return rows

    def rows_with(
        self, clique: Clique, assumptions: Assumptions, choices: Iterable[tuple[int, int]]
    ) -> RowSet:
        """As `rows`, with (option, code) choices too. A choice in this clique needs no messages."""
        frame, having = clique.frame, []
        for option, code in choices:
            if option in frame.listable:
                having.append(frame.supports[option].get(code, 0))
            else:
                assumptions |= self.tree.pin(option, code)
        return reduce(and_, having, self.rows(clique, assumptions))

    def dead(self, assumptions: Assumptions) -> list[Component]:
        """The components that have no solution."""
        return [c for c in self.tree.components if not self.rows(c.cliques[0], assumptions)]

    def codes(self, option: int, assumptions: Assumptions) -> list[int]:
        """The codes that an option has in the solutions of its component."""
        if known := self._all_codes.get(assumptions):
            return known[option]
        clique = self.tree.option_homes[option]
        return clique.frame.codes_in(option, self.rows(clique, assumptions))

    def all_codes(self, assumptions: Assumptions) -> Sequence[list[int]]:
        """The `codes` of every option."""
        if assumptions not in self._all_codes:
            homes = self.tree.option_homes
            rows = {clique: self.rows(clique, assumptions) for clique in dict.fromkeys(homes)}
            found = [home.frame.codes_in(option, rows[home]) for option, home in enumerate(homes)]
            self._all_codes[assumptions] = found
        return self._all_codes[assumptions]

    def count(self, assumptions: Assumptions) -> int:
        """The exact number of solutions."""
        return math.prod(self._count(component, assumptions) for component in self.tree.components)

    def cheapest(self, costs: Costs, assumptions: Assumptions) -> "tuple[float, Solver]":
        """The least total cost, and a solver restricted to the solutions that have that cost."""
        total, within = 0.0, dict(self._within)
        for component in dict.fromkeys(clique.component for clique in costs):
            total += self._narrow(component, costs, assumptions, within)
        return total, Solver(self.tree, self._rule_rows, within)

    def under(self, assumptions: Assumptions) -> "Solver":
        """A solver restricted to the solutions under some assumptions, which then cost nothing."""
        cliques = (clique for each in self.tree.components for clique in each.cliques)
        return self.within({clique: self.rows(clique, assumptions) for clique in cliques})

    def within(self, rows: Mapping[Clique, RowSet]) -> "Solver":
        """A solver with these rows in place of its own, each of which is part of a solution."""
        return Solver(self.tree, self._rule_rows, {**self._within, **rows})

    def only(self, clique: Clique, rows: RowSet) -> "Solver":
        """A solver restricted to the solutions that have one of these rows of a clique."""
        return self.within(self.narrowed(clique, rows, 0))

    def narrowed(self, clique: Clique, rows: RowSet, assumptions: Assumptions) -> dict[Clique, int]:
        """The `rows` of the cliques that lose some if one clique keeps only these rows."""
        found = {}
        pending: list[tuple[Clique, RowSet, Clique | None]] = [(clique, rows, None)]
        for target, allowed, source in pending:
            before = self.rows(target, assumptions)
            if (left := before & allowed) != before:
                found[target] = left
                onward = (edge for edge in target.outgoing if edge.target is not source)
                pending += [(edge.target, self.tree.message(edge, left), target) for edge in onward]
        return found

    def solution(
        self, clique: Clique, row: int, assumptions: Assumptions, wanted: Assumptions = -1
    ) -> dict[int, int]:
        """The codes of a solution of a clique's component that has one of the clique's `rows`.

        `wanted` has the pins of the options whose codes are needed, if not all are.
        """
        self._pass_messages(clique, assumptions)
        codes: dict[int, int] = {}
        pending: list[tuple[Clique, int, Clique | None]] = [(clique, row, None)]
        for target, own, before in pending:
            codes |= target.frame.codes_at(own)
            for edge in target.incoming:
                if edge.source is not before and (wanted < 0 or edge.side & wanted):
                    pending.append((edge.source, self._partner(edge, own, assumptions), target))
        return codes

    def _partner(self, edge: Separator, row: int, assumptions: Assumptions) -> int:
        """The first row of an edge's source that agrees with a row of its target, and is left."""
        side = assumptions & edge.side
        agreeing = edge.at_source.rows_of(edge.target_keys.item(row))
        first: int = agreeing.item(0)
        if len(agreeing) == 1 or (not side and edge.source not in self._within):
            return first
        if (left := self._left.get((edge, side))) is None:
            rows = self._combined(edge.source, assumptions, edge.target)
            left = self._left[edge, side] = bitsets.to_bytes(rows, edge.source.frame.size)
        if left.item(first >> 3) >> (first & 7) & 1:
            return first
        return agreeing.item((left.take(agreeing >> 3) >> (agreeing & 7) & 1).argmax())

    def _local_rows(self, clique: Clique, own: Assumptions) -> RowSet:
        # Sets of assumptions mostly differ in their highest bits, so build on a cached subset.
        steps = []
        while own and own not in self._local:
            steps.append(own)
            own ^= 1 << own.bit_length() - 1
        rows = self._local[own] if own else self._within.get(clique, clique.frame.all_rows)
        for step in reversed(steps):
            last = step.bit_length() - 1
            passing = self._rule_rows.get(last, self.tree.pin_rows[last])
            rows = passing if rows is clique.frame.all_rows else rows & passing
            self._local[step] = rows
        return rows

    def _pass_messages(self, clique: Clique, assumptions: Assumptions) -> None:
        pending = list(clique.incoming)
        needed: list[Separator] = []
        for edge in pending:
            side = assumptions & edge.side
            if side and (edge, side) not in self._messages:
                needed.append(edge)
                pending += [m for m in edge.source.incoming if m.source is not edge.target]
        for edge in reversed(needed):
            rows = self._combined(edge.source, assumptions, edge.target)
            self._messages[edge, assumptions & edge.side] = self.tree.message(edge, rows)

    def _combined(self, clique: Clique, assumptions: Assumptions, but: Clique | None) -> RowSet:
        rows = self._local_rows(clique, assumptions & clique.own)
        for edge in clique.incoming:
            if edge.source is not but and (side := assumptions & edge.side):
                rows &= self._messages[edge, side]
        return rows

    def _live(
        self, component: Component, assumptions: Assumptions
    ) -> dict[Clique, bitsets.Indices]:
        return {b: bitsets.to_indices(self.rows(b, assumptions)) for b in component.cliques}

    def _count(self, component: Component, assumptions: Assumptions) -> int:
        root = component.cliques[0]
        if not component.upward:
            return self.rows(root, assumptions).bit_count()
        live = self._live(component, assumptions)
        weights = {clique: np.ones(len(rows), np.int64) for clique, rows in live.items()}
        for edge in reversed(component.upward):
            clique = edge.source
            terms = _exact(weights[clique], len(weights[clique]))
            sums = np.zeros(edge.key_count, terms.dtype)
            np.add.at(sums, edge.source_keys.take(live[clique]), terms)
            factors = sums.take(edge.target_keys.take(live[edge.target]))
            weights[edge.target] = _exact(weights[edge.target], int(sums.max(initial=0))) * factors
        return int(_exact(weights[root], len(weights[root])).sum())

    def _narrow(
        self,
        component: Component,
        costs: Costs,
        assumptions: Assumptions,
        within: dict[Clique, int],
    ) -> float:
        """The least cost, by min-sum message passing. Stores the cheapest rows in `within`."""
        root = component.cliques[0]
        live = self._live(component, assumptions)
        totals = {b: costs[b][r] if b in costs else np.zeros(len(r)) for b, r in live.items()}
        least: dict[Clique, NDArray[np.float64]] = {}
        for edge in reversed(component.upward):
            clique = edge.source
            least[clique] = np.full(edge.key_count, np.inf)
            np.minimum.at(least[clique], edge.source_keys[live[clique]], totals[clique])
            totals[edge.target] += least[clique][edge.target_keys[live[edge.target]]]
        best = float(totals[root].min())
        kept = {root: live[root][totals[root] <= best + _COST_TOLERANCE]}
        for edge in component.upward:
            clique = edge.source
            keys = edge.source_keys[live[clique]]
            wanted = np.isin(keys, edge.target_keys[kept[edge.target]])
            wanted &= totals[clique] <= least[clique][keys] + _COST_TOLERANCE
            kept[clique] = live[clique][wanted]
        within |= {b: bitsets.from_indices(r, b.frame.relation.size) for b, r in kept.items()}
        return best


def _exact(weights: NDArray[np.int64], factor: int) -> NDArray[np.int64]:
    """The weights as Python's unbounded integers, unless `factor` times them fits in their type."""
    return weights if int(weights.max(initial=0)) * factor < 2**63 else weights.astype(object)
