"""Minimal unsatisfiable subsets (MUS): sets of rules and choices that leave no solution."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate
from operator import or_
from typing import TypeAlias

from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions, RowSet
from axisfit.engine.compile.junction_tree import Clique, Component
from axisfit.engine.explain import effects
from axisfit.engine.solve.instance import Instance
from axisfit.memo import Memo

MOST_PER_VALUE = 3
MOST_IN_ALL = 10
# With more rules and choices, it is quicker to follow each one's effect until it dies away.
_FEW_SUSPECTS = 100
# Among many rules, those of one conflict are often neighbours, so the search looks nearby first.
# The steps must add up to less than _FEW_SUSPECTS.
_STEPS_BACK = 1, 8


# A pair: the assumption bit of a rule or choice, and a clique's rows that pass if only it applies.
_Suspect: TypeAlias = tuple[int, int]


class Conflicts:
    """Finds conflicts as sets of assumptions. Background rules always hold, and are left out."""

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
        for option in instance.excluded:
            bit, frame = instance.tree.exclusion(option), instance.tree.option_homes[option].frame
            passing[bit] = frame.share(instance.passing[bit.bit_length() - 1])
        # Trying the strictest rules and choices first tends to give the shortest conflicts.
        order = sorted(passing, key=passing.__getitem__)
        self._left = Memo(partial(_left_by_each, instance, order))
        self._runs = Memo(partial(_runs, order))
        if len(order) > _FEW_SUSPECTS:
            by_component = Memo(partial(_left_by_effects, instance, order))
            self._left = Memo(lambda clique: by_component[clique.component][clique])
        if (
            instance.model.is_terse
            and not instance.background
            and len(order) <= effects.MOST_AT_ONCE
        ):
            self._left = Memo(partial(_left_at_once, effects.Effects(instance, order), order))
        self._pins_left = Memo(partial(_pins_left, instance, self._left))
        # An exclusion says nothing more about an option that is chosen, except of its other values.
        idle = (o for o, bad in instance.excluded.items() if o in choices and choices[o] not in bad)
        self._idle = sum(map(instance.tree.exclusion, idle))
        self._of_dead: dict[Component, list[int]] = {}
        for dead in instance.solver.dead(instance.rules | self._pins):
            root, rows = dead.cliques[0], dead.cliques[0].frame.all_rows
            self._of_dead[dead] = self._find(
                root, rows, dead.assumptions & ~self._idle, MOST_IN_ALL
            )
        self._hopeless = bool(self._of_dead) and not instance.exists({})

    def of_all(self) -> list[int]:
        """The conflicts that make the whole request unsatisfiable, the shorter first."""
        return self._shortest([], None, MOST_IN_ALL)

    def of_value(self, option: int, code: int, most: int = MOST_PER_VALUE) -> list[int]:
        """Up to `most` conflicts that rule out a value, shortest first; [0] if it is never made."""
        checkpoint()
        tree = self._instance.tree
        home = tree.option_homes[option]
        having = home.frame.supports[option].get(code, 0)
        idle = self._idle & ~tree.exclusion(option) if self._idle else 0
        among = home.component.assumptions & ~(tree.pins(option) | idle)
        found = self._find(home, having, among, most, tree.pin(option, code))
        return self._shortest(found, home.component, most)

    def keeping_choices(self, about: Sequence[tuple[int, int]]) -> Assumptions:
        """A conflict whose rules are each needed even with all the choices in force.

        Each rule in the conflict thus rejects a candidate that keeps every choice. `about` has the
        option and code of the value to explain, or nothing.
        """
        instance, tree = self._instance, self._instance.tree
        pins = self._pins & ~sum(tree.pins(option) for option, _ in about)
        cliques = [tree.option_homes[option] for option, _ in about]
        cliques += [component.cliques[0] for component in self._of_dead]

        def rules_out(clique: Clique, assumptions: Assumptions) -> bool:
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
        return sorted(found, key=int.bit_count)[:most] if len(found) > 1 else found

    def _find(
        self, clique: Clique, wanted: RowSet, among: Assumptions, most: int, pin: Assumptions = 0
    ) -> list[int]:
        """Up to `most` conflicts, with no rule in common, that each rule out all `wanted` rows.

        `pin` is that of the value, if these are the rows that have one.
        """
        instance = self._instance
        if instance.background:
            wanted &= instance.solver.rows(clique, instance.background)
        if not wanted:
            return [0]
        found: list[int] = []
        # Without neighbours, a suspect mostly leaves the same rows in request after request. The
        # pins that those have are then known, and far shorter than the rows.
        by_pins = pin and not clique.incoming
        suspects, sought = (self._pins_left, pin) if by_pins else (self._left, wanted)
        for bit, left in suspects[clique]:
            if bit & among and not left & sought:
                found.append(bit)
                if len(found) == most:
                    return found
                among ^= bit
        while len(found) < most and (
            conflict := self._by_messages(clique, among, wanted)
            if clique.incoming
            else _by_rows(self._left[clique], among, wanted)
        ):
            found.append(conflict)
            # Drop this conflict's rules (its last choice if it has none), so that the next differs.
            rules = instance.rules & ~instance.exclusions
            among ^= conflict & rules or 1 << conflict.bit_length() - 1
        return found

    def _by_messages(self, clique: Clique, among: Assumptions, wanted: RowSet) -> Assumptions:
        """As `_by_rows`, for a clique with neighbours, where suspects interact through messages."""
        solver, background = self._instance.solver, self._instance.background
        order, runs = self._runs[clique.component]
        needed, end = 0, len(runs)

        def rules_out(run: Assumptions) -> bool:
            return not solver.rows(clique, run & among | needed | background) & wanted

        if not runs or not rules_out(runs[-1]):
            return 0
        # No suspect rules the rows out alone, so the set has at least two.
        while needed.bit_count() < 2 or not rules_out(0):
            start, end = 0 if needed else 1, end - 1
            for step in _STEPS_BACK if needed and end > _FEW_SUSPECTS else ():
                if not rules_out(runs[end - step]):
                    start = end - step + 1
                    break
                end -= step
            end = bisect_left(runs, True, start, end, key=rules_out)
            needed |= order[end]
        return needed


def _runs(bits: list[int], component: Component) -> tuple[list[int], list[Assumptions]]:
    """The rules and choices of a component, and each together with all before it."""
    own = [bit for bit in bits if bit & component.assumptions]
    return own, list(accumulate(own, or_))


def _left_by_each(instance: Instance, bits: list[int], clique: Clique) -> list[_Suspect]:
    """Each rule and choice of a clique's component, with the rows left if only that one applies."""
    near, solver = clique.component.assumptions, instance.solver
    return [(b, solver.rows(clique, b | instance.background)) for b in bits if b & near]


def _left_by_effects(
    instance: Instance, bits: list[int], component: Component
) -> Mapping[Clique, list[_Suspect]]:
    """The same for all cliques of a component, each with only the suspects that narrow it."""
    found, tree = defaultdict(list), instance.tree
    for bit in with_checkpoints(bit for bit in bits if bit & component.assumptions):
        number = bit.bit_length() - 1
        home, rows = (
            tree.assumption_homes[number],
            instance.passing.get(number, tree.pin_rows[number]),
        )
        for clique, left in instance.solver.narrowed(home, rows, instance.background).items():
            found[clique].append((bit, left))
    return found


def _left_at_once(all_effects: effects.Effects, bits: list[int], clique: Clique) -> list[_Suspect]:
    pairs = zip(bits, all_effects.left(clique), strict=True)
    return [(bit, left) for bit, left in pairs if bit & clique.component.assumptions]


def _pins_left(
    instance: Instance, left: Mapping[Clique, list[_Suspect]], clique: Clique
) -> list[_Suspect]:
    """A clique's suspects, each with the pins that its rows have in place of those rows."""
    return [(bit, instance.tree.pins_in(clique, rows)) for bit, rows in left[clique]]


def _by_rows(suspects: list[_Suspect], among: Assumptions, wanted: RowSet) -> Assumptions:
    """A minimal set of suspects that rules out all wanted rows, or 0. The clique has no neighbour.

    Suspects are applied in order, and the one that removes the last row is certainly needed.
    """
    needed = 0
    while wanted:
        rest = wanted
        for bit, left in suspects:
            if bit & among and not (rest := rest & left):
                needed, wanted = needed | bit, wanted & left
                break
        else:
            return 0
    return needed
