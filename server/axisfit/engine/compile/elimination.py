"""Finds a tree decomposition: the sets of options that become the junction tree's cliques."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from axisfit.engine.compile.bitsets import members
from axisfit.engine.compile.weights import Weights

# Min-fill ordering takes cubic time on a dense graph. After this many steps the cheaper min-degree
# order takes over, so that a pack that is too entangled is refused quickly.
_FILL_STEPS = 2_000_000
_MOST_NEIGHBOURS_WEIGHED = 16  # for more, an upper bound serves


@dataclass(eq=False)
class Bag:
    """A node of the tree decomposition: a set of options."""

    options: frozenset[int]
    parent: "Bag | None" = None


def bags(
    variables: Sequence[int], scopes: Sequence[frozenset[int]], weights: Weights | None = None
) -> list[Bag]:
    """A forest of bags, children first, in which each scope (set of options) lies within a bag."""
    if not weights:
        return _forest(_eliminate(variables, scopes, None))
    # Each greedy order goes astray on some chains of totals, where the other does not.
    measures = (partial(measure, weights) for measure in (_new_edges, _new_bag))
    forests = (_forest(_eliminate(variables, scopes, measure)) for measure in measures)
    return min(forests, key=lambda f: sum(weights.rows(sum(1 << o for o in b.options)) for b in f))


def _new_edges(weights: Weights, adjacent: Mapping[int, int], option: int) -> float:
    """Weighted min-fill: each edge that eliminating an option adds, by the sizes of its ends."""
    sizes, around = weights.sizes, adjacent[option]
    if around.bit_count() > _MOST_NEIGHBOURS_WEIGHED:
        return sum(sizes[other] for other in members(around)) ** 2
    apart = ((one, around & ~adjacent[one] ^ 1 << one) for one in members(around))
    return sum(sizes[one] * sizes[other] for one, rest in apart for other in members(rest))


def _new_bag(weights: Weights, adjacent: Mapping[int, int], option: int) -> float:
    """Min-weight: the rows of the bag that eliminating an option makes."""
    return weights.rows(adjacent[option] | 1 << option)


def _forest(steps: Sequence[tuple[int, frozenset[int]]]) -> list[Bag]:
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
    variables: Sequence[int],
    scopes: Iterable[frozenset[int]],
    measure: Callable[[Mapping[int, int], int], float] | None,
) -> list[tuple[int, frozenset[int]]]:
    """The options in elimination order, each with the neighbours left at its step.

    Next is always one that adds no edge, or else the fewest edges or the least by `measure`.
    """
    adjacent = dict.fromkeys(variables, 0)
    for scope in scopes:
        bits = sum(1 << option for option in scope)
        for option in scope:
            adjacent[option] |= bits & ~(1 << option)

    effort = 0

    def cost(option: int) -> tuple[float, int, int]:
        nonlocal effort
        around = adjacent[option]
        degree = around.bit_count()
        effort += degree
        fill = degree * degree
        if effort <= _FILL_STEPS:
            fill = sum((around & ~adjacent[other]).bit_count() - 1 for other in members(around))
        return measure(adjacent, option) if measure and fill else fill, degree, option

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
