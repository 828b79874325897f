"""Finds the shape of a junction tree: which options go together, and what hangs from what."""

from collections.abc import Iterable
from dataclasses import dataclass

from axisfit.engine.compile.bitsets import members

# Keeping the fill up to date takes cubic time in a dense graph. After this many steps the order
# goes by the number of neighbours alone, so that a hopeless pack soon reaches its refusal.
_FILL_STEPS = 2_000_000


@dataclass(eq=False)
class Bag:
    """Options that are looked at together."""

    options: frozenset[int]
    parent: "Bag | None" = None


def bags(option_count: int, scopes: Iterable[frozenset[int]]) -> list[Bag]:
    """A forest in which every scope lies within one bag. Children come before parents."""
    steps = _eliminate(option_count, scopes)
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
    option_count: int, scopes: Iterable[frozenset[int]]
) -> list[tuple[int, frozenset[int]]]:
    """The options in min-fill order, each with the neighbours that it has when its turn comes."""
    adjacent = [0] * option_count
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
        return fill, degree, option

    costs = {option: cost(option) for option in range(option_count)}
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
