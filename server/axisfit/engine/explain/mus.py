"""Minimal unsatisfiable subsets (MUS): sets of rules and choices that leave no solution."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate
from operator import or_
from typing import TypeAlias

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.junction_tree import Clique, Component
from axisfit.engine.solve.instance import Instance
from axisfit.memo import Memo

MOST_PER_VALUE = 3
MOST_IN_ALL = 10


# A rule or a choice, as its bit, and the rows of a clique that it leaves on its own.
_Suspect: TypeAlias = tuple[int, int]


class Conflicts:
    """Finds conflicts as sets of assumptions. Background rules always hold, and are in none."""

    def __init__(self, instance: Instance, choices: Mapping[int, int]) -> None:
        self._instance, self._pins = instance, instance.pins(choices)
        passing = {
            1 << rule: mask.share
            for rule, mask in instance.masks.items()
            if not instance.background >> rule & 1
        }
        for option, code in choices.items():
            pin = instance.tree.pin(option, code)
            passing[pin] = instance.tree.pin_shares[pin.bit_length() - 1]
        # Trying the strictest first tends to give the shortest conflicts.
        self._left = Memo(
            partial(_left_by_each, instance, sorted(passing, key=passing.__getitem__))
        )
        self._hopeless = not instance.exists({})
        self._of_dead: dict[Component, list[int]] = {}
        for dead in instance.solver.dead(instance.rules | instance.pins(choices)):
            root = dead.cliques[0]
            self._of_dead[dead] = self._find(
                root, root.frame.all_rows, dead.assumptions, MOST_IN_ALL
            )

    def of_all(self) -> list[int]:
        """Why nothing fits, the shorter first."""
        return self._shortest([], None, MOST_IN_ALL)

    def of_value(self, option: int, code: int, most: int = MOST_PER_VALUE) -> list[int]:
        """Why a value is not available, the shorter first."""
        checkpoint()
        tree = self._instance.tree
        home = tree.option_homes[option]
        having = home.frame.supports[option].get(code, 0)
        among = home.component.assumptions & ~tree.pins(option)
        found = self._find(home, having, among, most)
        return self._shortest(found, home.component, most)

    def keeping_choices(self, about: Sequence[tuple[int, int]]) -> int:
        """A conflict whose rules are each needed even with all the choices in force.

        Each of its rules therefore rejects a candidate that keeps every choice. `about` holds the
        option and code of the value to explain, or nothing.
        """
        instance, tree = self._instance, self._instance.tree
        pins = self._pins & ~sum(tree.pins(option) for option, _ in about)
        cliques = [tree.option_homes[option] for option, _ in about]
        cliques += [component.cliques[0] for component in self._of_dead]

        def rules_out(clique: Clique, assumptions: int) -> bool:
            return not instance.solver.rows_with(clique, assumptions | instance.background, about)

        conflict = instance.rules & ~instance.background | pins
        clique = next(each for each in cliques if rules_out(each, conflict))
        conflict &= clique.component.assumptions
        # Rules have the lower bits, so they are dropped while all choices are still in force.
        for bit in bitsets.members(conflict):
            if rules_out(clique, conflict ^ 1 << bit):
                conflict ^= 1 << bit
        return conflict

    def _shortest(self, found: list[int], but: Component | None, most: int) -> list[int]:
        if self._hopeless or found == [0]:
            return [0]
        for component, conflicts in self._of_dead.items():
            if component is not but:
                found += conflicts
        return sorted(found, key=int.bit_count)[:most]

    def _find(self, clique: Clique, wanted: int, among: int, most: int) -> list[int]:
        """Conflicts that leave none of the wanted rows. Each has a cause of its own."""
        instance = self._instance
        if instance.background:
            wanted &= instance.solver.rows(clique, instance.background)
        if not wanted:
            return [0]
        found: list[int] = []
        suspects: list[_Suspect] = []
        rest = wanted  # what the suspects so far leave together, at most
        for bit, left in self._left[clique]:
            if not bit & among:
                continue
            if (both := rest & left) or left & wanted:
                rest = both
                suspects.append((bit, left))
            else:
                found.append(bit)
                if len(found) == most:
                    return found
        if rest and not clique.incoming:
            return found
        minimal = partial(_by_messages, instance, clique) if clique.incoming else _by_rows
        while len(found) < most and (conflict := minimal(suspects, wanted)):
            found.append(conflict)
            # Set its rules aside, or else its last choice, to find a different cause next.
            spent = conflict & instance.rules or 1 << conflict.bit_length() - 1
            suspects = [(bit, left) for bit, left in suspects if not bit & spent]
        return found


def _left_by_each(instance: Instance, bits: list[int], clique: Clique) -> list[_Suspect]:
    """The suspects in a clique's component."""
    near = clique.component.assumptions
    return [(b, instance.solver.rows(clique, b | instance.background)) for b in bits if b & near]


def _by_rows(suspects: list[_Suspect], wanted: int) -> int:
    """A minimal set that leaves none of the wanted rows of a lone clique; 0 if there is none.

    The last of the shortest run of suspects that leaves none is always needed.
    """
    needed = 0
    while wanted:
        rest = wanted
        for bit, left in suspects:
            if not (rest := rest & left):
                needed, wanted = needed | bit, wanted & left
                break
        else:
            return 0
    return needed


def _by_messages(instance: Instance, clique: Clique, suspects: list[_Suspect], wanted: int) -> int:
    """The same for a linked clique, where suspects can rule out more together than each does."""

    def rules_out(assumptions: int) -> bool:
        return not instance.solver.rows(clique, assumptions | instance.background) & wanted

    runs = list(accumulate((bit for bit, _ in suspects), or_))
    if not runs or not rules_out(runs[-1]):
        return 0
    needed, end = 0, len(runs)
    # No suspect cliques on its own, so it takes two at least.
    while needed.bit_count() < 2 or not rules_out(needed):
        start = 0 if needed else 1
        end = bisect_left(runs, True, start, end - 1, key=lambda run: rules_out(run | needed))
        needed |= suspects[end][0]
    return needed
