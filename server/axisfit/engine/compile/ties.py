"""The order in which options break a tie in the ranking."""

from typing import NamedTuple

from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.packs.model import Pack


class TieOrder(NamedTuple):
    """All options, in three runs.

    The options that decide whether another exists go before it, so that they keep their defaults.
    """

    ranked: list[int]  # those that the ranking reads
    telling: list[int]  # the others with no default
    untelling: list[int]  # the others with a default


def tie_order(pack: Pack, vocabulary: Vocabulary, ranked: frozenset[int]) -> TieOrder:
    """The order of the options, given those that the ranking reads."""
    order, placed = TieOrder([], [], []), set[int]()

    def place(option: int) -> tuple[int, int]:
        has_default = vocabulary.options[option].default is not None
        return 0 if option in ranked else 1 + has_default, option

    def add(option: int, run: list[int]) -> None:
        if option not in placed:
            condition = pack.conditions.get(vocabulary.names[option])
            for decider in sorted(
                vocabulary.scope(condition.options if condition else ()), key=place
            ):
                add(decider, run)
            placed.add(option)
            run.append(option)

    for run, option in sorted(map(place, range(len(vocabulary.options)))):
        add(option, order[run])
    return order
