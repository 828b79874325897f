"""Table cores: the fewest background rules, mostly tables, that a conflict rests on.

The junction tree has every table built in, so it cannot say what would hold without some table.
The small backtracking solver here can. It is slower, and is used only to explain conflicts.
"""

import math
from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import RowSet
from axisfit.engine.compile.frames import Frame

Domains: TypeAlias = Mapping[int, int]  # for each option, the set of its codes that are left
Revise: TypeAlias = Callable[..., Domains | None]  # the function `revised`, with a cache


class Constraint(NamedTuple):
    """A set of a frame's rows: the only allowed ones or, with `forbids`, the forbidden ones."""

    rule: str
    frame: Frame
    rows: RowSet
    forbids: bool = False

    def pinned(self, pins: Iterable[tuple[int, int]]) -> "Constraint":
        """The constraint, with only the rows that agree with these options' codes."""
        rule, frame, rows, forbids = self
        for option, code in pins:
            if option in frame.options:
                rows &= frame.supports[option].get(code, 0)
        return Constraint(rule, frame, rows, forbids)

    def live_rows(self, domains: Domains) -> RowSet:
        """The constraint's rows whose values are all still in the domains."""
        rows = self.rows
        for option in self.frame.relation.options:
            domain, supports = domains[option], self.frame.supports[option]
            if not domain & domain - 1:
                rows &= supports.get(domain.bit_length() - 1, 0)
            elif ~domain & bitsets.below(max(supports, default=0) + 1):
                rows &= sum([having for code, having in supports.items() if domain >> code & 1])
        return rows

    def combinations(self, domains: Domains) -> int:
        """How many combinations of the constraint's options the domains hold."""
        return math.prod(domains[option].bit_count() for option in self.frame.options)

    def excludes(self, domains: Domains) -> bool:
        """Whether the constraint rules out every combination within the domains."""
        live = self.live_rows(domains).bit_count()
        return live == (self.combinations(domains) if self.forbids else 0)


class Cause(NamedTuple):
    """A background rule that a conflict needs, and values that this rule alone excludes."""

    constraint: Constraint
    domains: Domains


def pinned_domains(sizes: Sequence[int], pins: Iterable[tuple[int, int]]) -> Domains:
    """Each option's domain: its pinned code, or else all of its codes."""
    return dict(enumerate(map(bitsets.below, sizes))) | {option: 1 << code for option, code in pins}


def smallest_core(
    sizes: Sequence[int],
    pins: tuple[tuple[int, int], ...],
    given: tuple[Constraint, ...],
    background: Sequence[Constraint],
    revise: Revise,
) -> tuple[Cause, ...]:
    """A minimal subset of `background` that leaves no solution, with `pins` and `given`."""
    domains = pinned_domains(sizes, pins)

    @cache
    def solve(*constraints: Constraint) -> Domains | list[Constraint]:
        outcome = _Search([*given, *constraints], revise).solve(domains)
        if isinstance(outcome, int):
            return [c for bit, c in enumerate(constraints, len(given)) if outcome >> bit & 1]
        return outcome

    if isinstance(solve(), list):
        return ()
    # Tables with fewer columns go first, as their messages are easier to follow.
    core = solve(*sorted(background, key=lambda constraint: len(constraint.frame.options)))
    assert isinstance(core, list), "a conflict has no solution"
    for constraint in reversed(core):
        if constraint in core and isinstance(rest := solve(*_without(core, constraint)), list):
            core = rest
    causes = []
    for constraint in core:
        others = _without(core, constraint)
        example, widest = solve(*others), _Search([*given, *others], revise).narrowed(domains)
        assert not isinstance(example, list), "the core is minimal"
        causes.append(Cause(constraint, _widened(constraint, example, widest)))
    return tuple(causes)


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


class _Search:
    """A backtracking search with arc consistency, which notes why each domain shrank.

    A *blame* is a bit set of the constraints responsible. Branching decisions take the higher bits.
    """

    def __init__(self, constraints: Sequence[Constraint], revise: Revise) -> None:
        self._constraints = constraints
        self._revise = revise
        self._watchers: dict[int, list[int]] = {}
        for position, constraint in enumerate(constraints):
            for option in constraint.frame.relation.options:
                self._watchers.setdefault(option, []).append(position)

    def narrowed(self, domains: Domains) -> Domains:
        """The domains after propagation alone."""
        narrowed = dict(domains)
        self._propagate(narrowed, {}, range(len(self._constraints)))
        return narrowed

    def solve(self, domains: Domains) -> Domains | int:
        """Domains in which every combination is a solution, or the blame for there being none."""
        return self._branch(dict(domains), {}, range(len(self._constraints)), 0)

    def _branch(
        self, domains: dict[int, int], blames: dict[int, int], woken: Sequence[int], depth: int
    ) -> Domains | int:
        checkpoint()
        if failure := self._propagate(domains, blames, woken):
            return failure
        open_options = [option for option in self._watchers if domains[option].bit_count() > 1]
        if not open_options:
            return domains
        option = min(open_options, key=lambda o: domains[o].bit_count() / len(self._watchers[o]))
        decision = 1 << len(self._constraints) + depth
        failure = blames.get(option, 0)
        for code in bitsets.members(domains[option]):
            outcome = self._branch(
                domains | {option: 1 << code},
                blames | {option: decision},
                self._watchers[option],
                depth + 1,
            )
            if not isinstance(outcome, int) or not outcome & decision:
                return outcome
            failure |= outcome & ~decision
        return failure

    def _propagate(
        self, domains: dict[int, int], blames: dict[int, int], woken: Sequence[int]
    ) -> int:
        """Shrink the domains in place. Returns the blame if no combination is left, or else 0."""
        queue, waiting = deque(woken), set(woken)
        while queue:
            position = queue.popleft()
            waiting.remove(position)
            constraint = self._constraints[position]
            options, blame = constraint.frame.relation.options, 1 << position
            for option in options:
                blame |= blames.get(option, 0)
            shrunk = self._revise(constraint, *map(domains.__getitem__, options))
            if shrunk is None:
                return blame
            for option, codes in shrunk.items():
                domains[option], blames[option] = codes, blame
                fresh = [p for p in self._watchers[option] if p not in waiting and p != position]
                queue.extend(fresh)
                waiting.update(fresh)
        return 0


def revised(constraint: Constraint, *own_domains: int) -> Domains | None:
    """The new domain of each option that a constraint narrows; None if no combination is left."""
    domains = dict(zip(constraint.frame.relation.options, own_domains, strict=True))
    live = constraint.live_rows(domains)
    combinations = constraint.combinations(domains) if constraint.forbids else 0
    if live.bit_count() == combinations:
        return None
    shrunk = {}
    for option, domain in domains.items():
        if not domain & domain - 1:
            continue
        supports = constraint.frame.supports[option].items()
        if constraint.forbids:
            each = combinations // domain.bit_count()
            lost = sum([1 << code for code, rows in supports if (live & rows).bit_count() == each])
            left = domain & ~lost
        else:
            left = sum([1 << code for code, rows in supports if live & rows])
        if left != domain:
            shrunk[option] = left
    return shrunk
