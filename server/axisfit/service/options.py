"""The state of each value of some options."""

from collections.abc import Collection, Mapping, Sequence

from axisfit.domain.problem import add_conflicts
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.explain.reasons import Explainer
from axisfit.v1.configurator_pb2 import Option, OptionValue


def fill_options(
    vocabulary: Vocabulary,
    available: Sequence[list[int]],
    chosen: Mapping[int, int],
    explainer: Explainer,
    explained: Collection[str],
    into: Mapping[int, Option],
) -> None:
    """List each option's values and, if it is to be explained, why some are not available."""
    rejected: dict[tuple[int, int], OptionValue] = {}
    for option, message in into.items():
        message.name = name = vocabulary.names[option]
        add, codes = message.values.add, vocabulary.codes[option]
        possible, choice = set(available[option]), chosen.get(option)
        for value in vocabulary.options[option].values:
            code = codes[value]
            state = add(value=value, available=code in possible, chosen=code == choice)
            if code not in possible and name in explained:
                rejected[option, code] = state
    for state, conflicts in zip(rejected.values(), explainer.rejected([*rejected]), strict=True):
        add_conflicts(conflicts, state.conflicts)
