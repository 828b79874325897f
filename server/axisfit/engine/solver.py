"""Exact propagation on the junction tree, for one application."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from axisfit.engine import bitsets
from axisfit.engine.tree import Block, Component, Link, Tree

Costs: TypeAlias = Mapping[Block, NDArray[np.float64]]

_COST_TOLERANCE = 1e-9


class Solver:
    """Answers under any assumptions, and remembers each message by those that it depends on.

    `rule_rows` has the rows of its home block that each rule lets pass. `within` narrows blocks
    for good; its rows must all extend to solutions within it.
    """

    def __init__(
        self, tree: Tree, rule_rows: Mapping[int, int], within: Mapping[Block, int] | None = None
    ) -> None:
        self.tree = tree
        self._rule_rows = rule_rows
        self._within = within or {}
        self._local: dict[int, int] = {}
        self._linked: dict[tuple[Block, int], int] = {}
        self._messages: dict[tuple[Link, int], int] = {}
        self._all_codes: dict[int, list[list[int]]] = {}

    def rows(self, block: Block, assumptions: int) -> int:
        """The block's rows that extend to a solution of its component."""
        if not block.incoming:
            own = assumptions & block.own
            rows = self._local.get(own)
            return self._local_rows(block, own) if rows is None else rows
        if (rows := self._linked.get((block, assumptions))) is None:
            self._pass_messages(block, assumptions)
            rows = self._linked[block, assumptions] = self._combined(block, assumptions, None)
        return rows

    def rows_with(self, block: Block, assumptions: int, choices: Iterable[tuple[int, int]]) -> int:
        """The same under some choices as well. One that the block holds costs no messages."""
        having = block.frame.all_rows
        for option, code in choices:
            if option in block.frame.options:
                having = having & block.frame.supports[option].get(code, 0)
            else:
                assumptions |= self.tree.pin(option, code)
        return self.rows(block, assumptions) & having

    def dead(self, assumptions: int) -> list[Component]:
        """The components that have no solution."""
        return [c for c in self.tree.components if not self.rows(c.blocks[0], assumptions)]

    def codes(self, option: int, assumptions: int) -> list[int]:
        """The values that an option has in the solutions of its component."""
        block = self.tree.option_homes[option]
        return block.frame.codes_in(option, self.rows(block, assumptions))

    def all_codes(self, assumptions: int) -> Sequence[list[int]]:
        """The `codes` of every option."""
        if assumptions not in self._all_codes:
            homes = self.tree.option_homes
            rows = {block: self.rows(block, assumptions) for block in dict.fromkeys(homes)}
            found = [home.frame.codes_in(option, rows[home]) for option, home in enumerate(homes)]
            self._all_codes[assumptions] = found
        return self._all_codes[assumptions]

    def count(self, assumptions: int) -> int:
        """The exact number of solutions."""
        return math.prod(self._count(component, assumptions) for component in self.tree.components)

    def cheapest(self, costs: Costs, assumptions: int) -> "tuple[float, Solver]":
        """The least sum of the rows' costs, and a solver for just the solutions that have it."""
        total, within = 0.0, dict(self._within)
        for component in dict.fromkeys(block.component for block in costs):
            total += self._narrow(component, costs, assumptions, within)
        return total, Solver(self.tree, self._rule_rows, within)

    def _local_rows(self, block: Block, own: int) -> int:
        # Pins come and go at the high end, so most sets are one step from a known one.
        steps = []
        while own and own not in self._local:
            steps.append(own)
            own ^= 1 << own.bit_length() - 1
        rows = self._local[own] if own else self._within.get(block, block.frame.all_rows)
        for step in reversed(steps):
            last = step.bit_length() - 1
            passing = self._rule_rows.get(last, self.tree.pin_rows[last])
            rows = passing if rows is block.frame.all_rows else rows & passing
            self._local[step] = rows
        return rows

    def _pass_messages(self, block: Block, assumptions: int) -> None:
        pending = list(block.incoming)
        needed: list[Link] = []
        for link in pending:
            side = assumptions & link.side
            if side and (link, side) not in self._messages:
                needed.append(link)
                pending += [m for m in link.source.incoming if m.source is not link.target]
        for link in reversed(needed):
            rows = self._combined(link.source, assumptions, link.target)
            self._messages[link, assumptions & link.side] = self.tree.message(link, rows)

    def _combined(self, block: Block, assumptions: int, but: Block | None) -> int:
        rows = self._local_rows(block, assumptions & block.own)
        for link in block.incoming:
            if link.source is not but and (side := assumptions & link.side):
                rows &= self._messages[link, side]
        return rows

    def _live(self, component: Component, assumptions: int) -> dict[Block, bitsets.Indices]:
        return {b: bitsets.to_indices(self.rows(b, assumptions)) for b in component.blocks}

    def _count(self, component: Component, assumptions: int) -> int:
        root = component.blocks[0]
        if not component.upward:
            return self.rows(root, assumptions).bit_count()
        live = self._live(component, assumptions)
        weights = {block: np.ones(len(rows), np.int64) for block, rows in live.items()}
        for link in reversed(component.upward):
            block = link.source
            sums: NDArray[np.int64] = np.zeros(
                link.key_count, _exact_type(weights[block], len(weights[block]))
            )
            np.add.at(sums, link.source_keys[live[block]], weights[block].astype(sums.dtype))
            exact = _exact_type(weights[link.target], int(sums.max(initial=0)))
            factors = sums[link.target_keys[live[link.target]]]
            weights[link.target] = weights[link.target].astype(exact) * factors.astype(exact)
        return int(sum(weights[root].tolist()))

    def _narrow(
        self, component: Component, costs: Costs, assumptions: int, within: dict[Block, int]
    ) -> float:
        """Min-sum: gather the least costs upward, then keep the rows that reach them."""
        root = component.blocks[0]
        live = self._live(component, assumptions)
        totals = {b: costs[b][r] if b in costs else np.zeros(len(r)) for b, r in live.items()}
        least: dict[Block, NDArray[np.float64]] = {}
        for link in reversed(component.upward):
            block = link.source
            least[block] = np.full(link.key_count, np.inf)
            np.minimum.at(least[block], link.source_keys[live[block]], totals[block])
            totals[link.target] += least[block][link.target_keys[live[link.target]]]
        best = float(totals[root].min())
        kept = {root: live[root][totals[root] <= best + _COST_TOLERANCE]}
        for link in component.upward:
            block = link.source
            keys = link.source_keys[live[block]]
            wanted = np.isin(keys, link.target_keys[kept[link.target]])
            kept[block] = live[block][
                wanted & (totals[block] <= least[block][keys] + _COST_TOLERANCE)
            ]
        within |= {b: bitsets.from_indices(r, b.frame.relation.size) for b, r in kept.items()}
        return best


def _exact_type(weights: NDArray[np.int64], factor: int) -> type:
    """Machine integers while the weights times `factor` fit in them, else Python's."""
    return np.int64 if int(weights.max(initial=0)) * factor < 2**63 else object
