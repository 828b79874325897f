"""A backtracking search with arc consistency, which notes why each domain shrank.

A *blame* is a bit set of the constraints responsible. Branching decisions take the higher bits.
"""

from collections import deque
from collections.abc import Generator, Mapping, Sequence
from typing import TypeAlias

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import bitsets
from axisfit.engine.explain.constraints import Constraint, Domains, Revise

# A step costs as much as a pass over this many rows.
_ROWS_IN_A_STEP = 1000

# A node of the search. It yields each of its children, and is sent how that one came out.
_Branch: TypeAlias = Generator["_Branch", Domains | int, Domains | int]


class OutOfStepsError(Exception):
    """A search has taken all the steps that it may."""


class Effort:
    """The steps that some searches have left. They are counted alike whatever is cached."""

    def __init__(self, steps: float) -> None:
        self._left = steps

    def spend(self, constraint: Constraint) -> None:
        """Count one revision of a constraint."""
        self._left -= 1 + constraint.frame.size // _ROWS_IN_A_STEP
        if self._left < 0:
            raise OutOfStepsError


class Search:
    """Branches on the variables below `option_count`, from which the hidden ones follow.

    An option tries its code in `preferred` first.
    """

    def __init__(
        self,
        constraints: Sequence[Constraint],
        revise: Revise,
        effort: Effort,
        option_count: int,
        preferred: Mapping[int, int],
    ) -> None:
        self._constraints, self._revise, self._effort = constraints, revise, effort
        self._preferred = preferred
        self._watchers: dict[int, list[int]] = {}
        for position, constraint in enumerate(constraints):
            for option in constraint.frame.relation.options:
                self._watchers.setdefault(option, []).append(position)
        self._options = [option for option in self._watchers if option < option_count]
        # The options that matter only through hidden variables, such as the terms of a sum.
        self._terms = {
            o for o in self._options if all(constraints[p].defines for p in self._watchers[o])
        }

    def narrowed(self, domains: Domains) -> Domains:
        """The domains after propagation alone."""
        narrowed = dict(domains)
        self._propagate(narrowed, {}, range(len(self._constraints)))
        return narrowed

    def solve(self, domains: Domains) -> Domains | int:
        """Domains in which every combination is a solution, or the blame for there being none."""
        own = {option: domains[option] for option in self._watchers}
        # The path is kept in a list, as it can be longer than Python's stack allows.
        path = [self._branch(own, {}, range(len(self._constraints)), 0)]
        outcome: Domains | int | None = None
        while True:
            try:
                path.append(next(path[-1]) if outcome is None else path[-1].send(outcome))
                outcome = None
            except StopIteration as stop:
                path.pop()
                outcome = stop.value
                if not path:
                    return outcome if isinstance(outcome, int) else {**domains, **stop.value}

    def _branch(
        self, domains: dict[int, int], blames: dict[int, int], woken: Sequence[int], depth: int
    ) -> _Branch:
        checkpoint()
        if failure := self._propagate(domains, blames, woken):
            return failure
        open_options = [option for option in self._options if domains[option].bit_count() > 1]
        if not open_options:
            return domains
        others = [option for option in open_options if option not in self._terms]
        if not others and (guess := self._guess(domains, open_options)):
            return guess
        option = min(
            others or open_options, key=lambda o: domains[o].bit_count() / len(self._watchers[o])
        )
        decision = 1 << len(self._constraints) + depth
        failure = blames.get(option, 0)
        first = self._preferred.get(option)
        for code in sorted(bitsets.members(domains[option]), key=lambda code: code != first):
            outcome = yield self._branch(
                domains | {option: 1 << code},
                blames | {option: decision},
                self._watchers[option],
                depth + 1,
            )
            if not isinstance(outcome, int) or not outcome & decision:
                return outcome
            failure |= outcome & ~decision
        return failure

    def _guess(self, domains: dict[int, int], options: Sequence[int]) -> Domains | None:
        """A solution with the first, or else the last, code of each option, if either is one.

        A sum usually keeps its limit with one of them, which saves a pass over it for each term.
        """
        woken = sorted({position for option in options for position in self._watchers[option]})
        firsts = {option: domains[option] & -domains[option] for option in options}
        lasts = {option: 1 << domains[option].bit_length() - 1 for option in options}
        guesses = domains | firsts, domains | lasts
        return next((each for each in guesses if not self._propagate(each, {}, woken)), None)

    def _propagate(
        self, domains: dict[int, int], blames: dict[int, int], woken: Sequence[int]
    ) -> int:
        """Shrink the domains in place. Returns the blame if no combination is left, or else 0."""
        queue, waiting = deque(woken), set(woken)
        while queue:
            position = queue.popleft()
            constraint = self._constraints[position]
            options = constraint.frame.relation.options
            self._effort.spend(constraint)
            shrunk = self._revise(constraint, *map(domains.__getitem__, options))
            if shrunk == {}:
                waiting.remove(position)
                continue
            blame = 1 << position
            for option in options:
                blame |= blames.get(option, 0)
            if shrunk is None:
                return blame
            for option, codes in shrunk.items():
                domains[option], blames[option] = codes, blame
                for other in self._watchers[option]:
                    if other not in waiting:
                        waiting.add(other)
                        queue.append(other)
            waiting.remove(position)  # only now, so that it does not wake itself
        return 0
