"""The state of each value of an option."""

from collections.abc import Iterable

from axisfit.checkpoints import checkpoint
from axisfit.engine.reasons import Explainer
from axisfit.engine.vocabulary import Vocabulary
from axisfit.service.question import add_conflicts
from axisfit.v1.configurator_pb2 import Option


def fill_option(
    vocabulary: Vocabulary,
    option: int,
    available: Iterable[int],
    chosen: int | None,
    explainer: Explainer | None,
    into: Option,
) -> None:
    """List an option's values and, with an explainer, why those that are not available are not."""
    into.name = vocabulary.names[option]
    add, possible, codes = into.values.add, set(available), vocabulary.codes[option]
    for value in vocabulary.options[option].values:
        code = codes[value]
        state = add(value=value, available=code in possible, chosen=code == chosen)
        if explainer and code not in possible:
            checkpoint()
            add_conflicts(explainer.rejected(option, code), state.conflicts)
