"""Minimal sets of rules and choices that leave no solution."""

from bisect import bisect_left
from collections.abc import Callable, Mapping
from functools import partial
from itertools import accumulate
from operator import or_

from axisfit.checkpoints import checkpoint
from axisfit.engine.case import Case
from axisfit.engine.memo import Memo
from axisfit.engine.tree import Block, Component

MOST_PER_VALUE = 3
MOST_IN_ALL = 10


class Conflicts:
    """Finds conflicts as sets of assumptions. Background rules always hold, and are in none."""

    def __init__(self, case: Case, choices: Mapping[int, int]) -> None:
        self._case = case
        tree = case.tree
        passing = {
            1 << rule: _share(rows, tree.rule_homes[rule])
            for rule, rows in case.rule_rows.items()
            if not case.background >> rule & 1
        }
        for option, code in choices.items():
            pin = tree.pin(option, code)
            passing[pin] = _share(tree.pin_rows[pin.bit_length() - 1], tree.option_homes[option])
        # Trying the strictest first tends to give the shortest conflicts.
        self._left = Memo(partial(_left_by_each, case, sorted(passing, key=passing.__getitem__)))
        self._hopeless = not case.exists({})
        self._of_dead = {
            component: self._find(component.blocks[0], -1, component.assumptions, MOST_IN_ALL)
            for component in case.solver.dead(case.rules | case.pins(choices))
        }

    def of_all(self) -> list[int]:
        """Why nothing fits, the shorter first."""
        return self._shortest([], None, MOST_IN_ALL)

    def of_value(self, option: int, code: int, most: int = MOST_PER_VALUE) -> list[int]:
        """Why a value is not available, the shorter first."""
        checkpoint()
        tree = self._case.tree
        home = tree.option_homes[option]
        having = home.frame.supports[option].get(code, 0)
        among = home.component.assumptions & ~tree.pins(option)
        found = self._find(home, having, among, most)
        return self._shortest(found, home.component, most)

    def _shortest(self, found: list[int], but: Component | None, most: int) -> list[int]:
        if self._hopeless or found == [0]:
            return [0]
        others = [
            c for component, all_ in self._of_dead.items() if component is not but for c in all_
        ]
        return sorted(found + others, key=int.bit_count)[:most]

    def _find(self, block: Block, wanted: int, among: int, most: int) -> list[int]:
        """Conflicts that leave none of the wanted rows. Each has a cause of its own."""
        rows, background = self._case.solver.rows, self._case.background

        def blocks(assumptions: int) -> bool:
            return not rows(block, assumptions | background) & wanted

        if blocks(0):
            return [0]
        found: list[int] = []
        suspects: list[int] = []
        for suspect, left in self._left[block]:
            if suspect & among:
                (suspects if left & wanted else found).append(suspect)
                if len(found) == most:
                    break
        while len(found) < most and blocks(sum(suspects)):
            found.append(_minimal(suspects, blocks))
            # Set its rules aside, or else its last choice, to find a different cause next.
            spent = found[-1] & self._case.rules or 1 << found[-1].bit_length() - 1
            suspects = [suspect for suspect in suspects if not suspect & spent]
        return found


def _left_by_each(case: Case, suspects: list[int], block: Block) -> list[tuple[int, int]]:
    """The suspects in a block's component, each with the rows that it leaves on its own."""
    near = block.component.assumptions
    return [(s, case.solver.rows(block, s | case.background)) for s in suspects if s & near]


def _minimal(suspects: list[int], blocks: Callable[[int], bool]) -> int:
    """A minimal blocking subset. The last of the shortest blocking prefix is always needed."""
    prefixes = list(accumulate(suspects, or_))
    needed, end = 0, len(prefixes)
    # No suspect blocks on its own, so it takes two at least.
    while needed.bit_count() < 2 or not blocks(needed):
        start = 0 if needed else 1
        end = bisect_left(prefixes, True, start, end - 1, key=lambda p: blocks(p | needed))
        needed |= suspects[end]
    return needed


def _share(rows: int, block: Block) -> float:
    return rows.bit_count() / max(1, block.frame.relation.size)
