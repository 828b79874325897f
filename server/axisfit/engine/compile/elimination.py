"""Finds a tree decomposition: the sets of options that become the junction tree's cliques."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from axisfit.engine.compile.bitsets import members
from axisfit.engine.compile.relations import Relation

# Min-fill ordering takes cubic time on a dense graph. After this many steps the cheaper min-degree
# order takes over, so that a pack that is too entangled is refused quickly.
_FILL_STEPS = 2_000_000


@dataclass(eq=False)
class Bag:
    """A node of the tree decomposition: a set of options."""

    options: frozenset[int]
    parent: "Bag | None" = None


class Weights:
    """Estimates a bag's size. A hidden variable adds nothing beside all that it reads."""

    def __init__(self, sizes: Sequence[int], definitions: Iterable[Relation]) -> None:
        self._logs = [math.log(max(size, 1)) for size in sizes]
        self._reads = {d.options[-1]: sum(1 << v for v in d.options[:-1]) for d in definitions}
        self._definitions = {d.options[-1]: math.log(max(d.size, 1)) for d in definitions}

    def of(self, bag: int) -> float:
        """The logarithm of the most rows that a set of variables can have."""
        total, covered = 0.0, 0
        for variable in members(bag):
            if not (reads := self._reads.get(variable, 0)) or reads & ~bag:
                total += self._logs[variable]
            elif not reads & covered:
                # Its definition has only the combinations that the tables of its figures allow.
                covered |= reads
                total += self._definitions[variable] - sum(self._logs[v] for v in members(reads))
        return total


def bags(
    variables: Sequence[int], scopes: Iterable[frozenset[int]], weights: Weights | None = None
) -> list[Bag]:
    """A forest of bags, children first, in which each scope (set of options) lies within a bag."""
    steps = _eliminate(variables, scopes, weights)
    when = {option: step for step, (option, _) in enumerate(steps)}
    found: list[Bag] = []
    holder: dict[int, Bag] = {}
    for option, neighbours in reversed(steps):
        parent = holder[min(neighbours, key=when.__getitem__)] if neighbours else None
        if parent and parent.options == neighbours:
            parent.options |= {option}
            holder[option] = parent
        else:
            holder[option] = Bag(neighbours | {option}, parent)
            found.append(holder[option])
    return found[::-1]


def _eliminate(
    variables: Sequence[int], scopes: Iterable[frozenset[int]], weights: Weights | None
) -> list[tuple[int, frozenset[int]]]:
    """The options in min-fill elimination order, each with the neighbours left at its step.

    With `weights`, the next is one that needs no fill, or else the one that gives the smallest bag.
    """
    adjacent = dict.fromkeys(variables, 0)
    for scope in scopes:
        bits = sum(1 << option for option in scope)
        for option in scope:
            adjacent[option] |= bits & ~(1 << option)

    effort = 0

    def cost(option: int) -> tuple[float, float, int]:
        nonlocal effort
        around = adjacent[option]
        degree = around.bit_count()
        effort += degree
        if effort > _FILL_STEPS:
            return degree * degree, degree, option
        fill = sum((around & ~adjacent[other]).bit_count() - 1 for other in members(around))
        if weights and fill:
            return 1 + max(0, weights.of(around | 1 << option)), fill, option
        return fill, degree, option

    costs = {option: cost(option) for option in variables}
    steps = []
    while costs:
        fill, _, option = min(costs.values())
        del costs[option]
        around = changed = adjacent[option]
        for other in members(around):
            adjacent[other] = (adjacent[other] | around) & ~(1 << other | 1 << option)
            changed |= adjacent[other] if fill and effort <= _FILL_STEPS else 0
        costs |= {other: cost(other) for other in members(changed)}
        steps.append((option, frozenset(members(around))))
    return steps
