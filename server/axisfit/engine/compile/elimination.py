"""Finds a tree decomposition: the sets of options that become the junction tree's cliques."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from axisfit.engine.compile.bitsets import members

# Min-fill ordering takes cubic time on a dense graph. After this many steps the cheaper min-degree
# order takes over, so that a pack that is too entangled is refused quickly.
_FILL_STEPS = 2_000_000


@dataclass(eq=False)
class Bag:
    """A node of the tree decomposition: a set of options."""

    options: frozenset[int]
    parent: "Bag | None" = None


def bags(
    variables: Sequence[int], scopes: Iterable[frozenset[int]], sizes: Sequence[int] = ()
) -> list[Bag]:
    """A forest of bags, children first, in which each scope (set of options) lies within a bag."""
    steps = _eliminate(variables, scopes, sizes)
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
    variables: Sequence[int], scopes: Iterable[frozenset[int]], sizes: Sequence[int]
) -> list[tuple[int, frozenset[int]]]:
    """The options in min-fill elimination order, each with the neighbours left at its step.

    With `sizes`, each new edge counts as the product of its ends' sizes (weighted min-fill).
    """
    adjacent = dict.fromkeys(variables, 0)
    for scope in scopes:
        bits = sum(1 << option for option in scope)
        for option in scope:
            adjacent[option] |= bits & ~(1 << option)

    effort = 0

    def cost(option: int) -> tuple[int, int, int]:
        nonlocal effort
        around = adjacent[option]
        degree = around.bit_count()
        effort += degree
        if effort > _FILL_STEPS:
            return degree * degree, degree, option
        fill = sum((around & ~adjacent[other]).bit_count() - 1 for other in members(around))
        if sizes and fill:
            effort += fill
            apart = ((one, around & ~adjacent[one] ^ 1 << one) for one in members(around))
            fill = sum(sizes[one] * sizes[other] for one, rest in apart for other in members(rest))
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
