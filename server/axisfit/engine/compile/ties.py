"""The order in which options break a tie in the ranking."""

from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.packs.model import Pack


def branching_order(pack: Pack, vocabulary: Vocabulary) -> tuple[list[int], list[int]]:
    """The options with no default, and then the others.

    The options that decide whether another exists go before it, so that they keep their defaults.
    """
    order: dict[int, None] = {}

    def add(option: int) -> None:
        if option not in order:
            condition = pack.conditions.get(vocabulary.names[option])
            for decider in sorted(vocabulary.scope(condition.options if condition else ())):
                add(decider)
            order[option] = None

    for option, declared in enumerate(vocabulary.options):
        if declared.default is None:
            add(option)
    first = list(order)
    for option in range(len(vocabulary.options)):
        add(option)
    return first, list(order)[len(first) :]
