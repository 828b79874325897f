"""Table cores: the fewest background rules, mostly tables, that a conflict rests on.

The junction tree has every table built in, so it cannot say what would hold without some table.
A small backtracking solver can. It is slower, and is used only to explain conflicts.
"""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import count
from sys import getsizeof
from typing import NamedTuple

from axisfit.caches import cached
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.frames import Frame
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.explain.backtracking import Effort, Search
from axisfit.engine.explain.constraints import Constraint, Domains, revised
from axisfit.memo import Memo

# A search among more constraints than this takes in each only once a solution breaks it.
MOST_AT_ONCE = 400
# The steps that one core may take, where hidden variables or a great many rules make it slow.
MOST_STEPS = 100_000


class Cause(NamedTuple):
    """A background rule that a conflict needs, and values that this rule alone excludes.

    If the rule reads hidden variables, the domains are of all the options behind them.
    """

    constraint: Constraint
    domains: Domains


class Constraints:
    """What all of a pack's searches share. `base` is a solution that meets `met`, or is empty."""

    def __init__(
        self, vocabulary: Vocabulary, base: Mapping[int, int], met: Collection[Constraint]
    ) -> None:
        self.vocabulary, self.met = vocabulary, met
        self.has_base, options = bool(base), range(len(vocabulary.sizes))
        self.base = {option: base.get(option, 0) for option in options}
        self.base_domains = {option: 1 << code for option, code in self.base.items()}
        # For each option, those of `met` that read it.
        self.reading: dict[int, list[Constraint]] = {option: [] for option in options}
        for constraint in met:
            for option in constraint.frame.options.intersection(options):
                self.reading[option].append(constraint)
        self.revise = cached(revised, _weight)
        self._definitions = Memo[int, Constraint](self._definition)
        # A hidden variable has one code more, for where it is not defined.
        hidden = vocabulary.variable_sizes[len(vocabulary.sizes) :]
        sizes = [*vocabulary.sizes, *(size + 1 for size in hidden)]
        self._domains = dict(enumerate(map(bitsets.below, sizes)))

    def domains(self, pins: Iterable[tuple[int, int]]) -> Domains:
        """Each variable's domain: its pinned code, or else all of its codes."""
        return self._domains | {option: 1 << code for option, code in pins}

    def is_lowered(self, constraint: Constraint) -> bool:
        """Whether a constraint reads a hidden variable."""
        return max(constraint.frame.options, default=-1) >= len(self.vocabulary.sizes)

    def definitions(self, constraints: Iterable[Constraint]) -> list[Constraint]:
        """The definitions of the hidden variables that some constraints rest on."""
        if not self.vocabulary.definitions:
            return []
        read = (variable for each in constraints for variable in each.frame.options)
        return [self._definitions[hidden] for hidden in self.vocabulary.hidden_behind(read)]

    def _definition(self, hidden: int) -> Constraint:
        return Constraint("", Frame(self.vocabulary.definitions[hidden]), 0, defines=True)


def _weight(narrowed: Domains | None, constraint: Constraint, *domains: int) -> int:
    """The bytes of a cached revision. No domain grows by it."""
    return 2 * sum(map(int.__sizeof__, domains)) + getsizeof(narrowed) + constraint.weight()


class CoreSearch:
    """Finds which constraints leave no solution with `pins` and `given`.

    Its methods raise OutOfStepsError rather than run away.
    """

    def __init__(
        self, shared: Constraints, pins: Iterable[tuple[int, int]], given: Sequence[Constraint]
    ) -> None:
        self._shared, self._given, self._pins = shared, given, dict(pins)
        self._domains = shared.domains(self._pins.items())
        is_bounded = shared.vocabulary.definitions or len(shared.met) > MOST_AT_ONCE
        self._effort = Effort(MOST_STEPS if is_bounded else math.inf)
        self._outcomes: dict[tuple[Constraint, ...], Domains | list[Constraint]] = {}

    def smallest(
        self, background: Sequence[Constraint], dearer: Sequence[Constraint] = ()
    ) -> list[Cause]:
        """A minimal core. It has one of `dearer` only if all of `background` cannot replace it."""
        if isinstance(self._solve(), list):
            return []
        core = self._solve(*background, *dearer)
        assert isinstance(core, list), "a conflict has no solution"
        costly = set(dearer)
        for constraint in [each for each in reversed(core) if each in costly]:
            others = [each for each in core if each in costly and each is not constraint]
            if constraint in core and isinstance(rest := self._solve(*background, *others), list):
                core = rest
        for constraint in [each for each in reversed(core) if each not in costly]:
            if constraint in core and isinstance(
                rest := self._solve(*_without(core, constraint)), list
            ):
                core = rest
        return [self._cause(constraint, _without(core, constraint)) for constraint in core]

    def alone(self, constraint: Constraint) -> Cause | None:
        """The cause, if a constraint excludes the pins by itself."""
        if self._shared.is_lowered(constraint):
            excludes = isinstance(self._solve(constraint), list)
        else:
            excludes = constraint.excludes(self._domains)
        return Cause(constraint, self._domains) if excludes else None

    def _cause(self, constraint: Constraint, others: Sequence[Constraint]) -> Cause:
        example = self._solve(*others)
        assert not isinstance(example, list), "the core is minimal"
        if self._shared.is_lowered(constraint):
            return Cause(constraint, example)
        widest = self._search(others)[0].narrowed(self._domains)
        return Cause(constraint, _widened(constraint, example, widest))

    def _solve(self, *constraints: Constraint) -> Domains | list[Constraint]:
        """A solution, or some of the constraints that leave none."""
        if (found := self._outcomes.get(constraints)) is None:
            is_many = len(constraints) > MOST_AT_ONCE
            found = self._lazily(constraints) if is_many else self._at_once(constraints)
            self._outcomes[constraints] = found
        return found

    def _search(
        self, constraints: Sequence[Constraint], preferred: Mapping[int, int] = {}
    ) -> tuple[Search, int]:
        """A search, and the position of the first of `constraints` in it."""
        shared = self._shared
        fixed = [*shared.definitions([*self._given, *constraints]), *self._given]
        options = len(shared.vocabulary.sizes)
        search = Search([*fixed, *constraints], shared.revise, self._effort, options, preferred)
        return search, len(fixed)

    def _at_once(
        self, constraints: Sequence[Constraint], preferred: Mapping[int, int] = {}
    ) -> Domains | list[Constraint]:
        search, first = self._search(constraints, preferred)
        if isinstance(outcome := search.solve(self._domains), int):
            return [each for bit, each in enumerate(constraints, first) if outcome >> bit & 1]
        return outcome

    def _lazily(self, constraints: Sequence[Constraint]) -> Domains | list[Constraint]:
        """Departs from the base solution only as far as the constraints taken in so far demand."""
        shared, places = self._shared, dict(zip(constraints, count()))
        codes = shared.base | self._pins
        point = shared.base_domains | {option: 1 << code for option, code in self._pins.items()}
        active = set(
            filter(shared.is_lowered, constraints if shared.vocabulary.definitions else ())
        )
        unmet = {*places}.difference(shared.met)
        doubtful, changed = {*(unmet if shared.has_base else places)}, {*self._pins}
        while True:
            taken = sorted(active, key=places.__getitem__)
            if isinstance(outcome := self._at_once(taken, codes), list):
                return outcome
            read = (*shared.definitions([*self._given, *taken]), *self._given, *taken)
            for option in codes.keys() & {option for c in read for option in c.frame.options}:
                if point[option] != outcome[option]:
                    point[option], codes[option] = outcome[option], outcome[option].bit_length() - 1
                    changed.add(option)
            doubtful.update(c for c in unmet if not changed.isdisjoint(c.frame.options))
            doubtful.update(c for option in changed for c in shared.reading[option] if c in places)
            if not (broken := [each for each in doubtful - active if each.excludes(point)]):
                return point
            active.update(broken)
            doubtful, changed = set(), set()


def _widened(constraint: Constraint, example: Domains, widest: Domains) -> Domains:
    """Grow one excluded combination to the largest sets of values that are all excluded."""
    options = constraint.frame.relation.options
    domains = {option: example[option] for option in options}
    steps = [(option, widest[option]) for option in options]
    steps += [(option, 1 << code) for option in options for code in bitsets.members(widest[option])]
    for option, codes in steps:
        wider = domains | {option: domains[option] | codes}
        if wider != domains and constraint.excludes(wider):
            domains = wider
    return domains


def _without(constraints: Sequence[Constraint], one: Constraint) -> list[Constraint]:
    return [constraint for constraint in constraints if constraint is not one]
