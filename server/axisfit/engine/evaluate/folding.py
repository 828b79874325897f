"""Works out rules that read no input once, so that the junction tree can hold them as tables."""

from collections.abc import Mapping
from typing import NamedTuple

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import RowSet
from axisfit.engine.compile.frames import SCALAR, Frame, Frames
from axisfit.engine.compile.relations import Relation, TooEntangledError
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.evaluate.lowering.rewriting import deciding, with_deciding
from axisfit.engine.evaluate.rules import trace_rule
from axisfit.engine.evaluate.tracer import Tracer
from axisfit.engine.evaluate.traces import Traces
from axisfit.packs.model import Rule


class Folded(NamedTuple):
    """A rule as a table: the rows of a frame that it rejects, and the others."""

    frame: Frame
    rejected: RowSet
    passing: Relation


def folded(rules: Mapping[int, Rule], frames: Frames, vocabulary: Vocabulary) -> dict[int, Folded]:
    """The table of each of some numbered rules, unless the rule fails for all or for nothing."""
    tracer, found = Tracer(Traces(frames, vocabulary, {}), frozenset()), {}
    for number, rule in rules.items():
        # The messages are dropped, as they may read inputs even if the outcome does not.
        failed = trace_rule(tracer, with_deciding(rule, deciding(rule)), False).rejected
        if failed.per_point:
            raise TooEntangledError(
                vocabulary.scope(n for e in rule.expressions() for n in e.options)
            )
        if failed.frame is not SCALAR:
            options, codes = failed.frame.relation
            passing = Relation(options, codes[~failed.constant])
            found[number] = Folded(failed.frame, bitsets.from_flags(failed.constant), passing)
    return found
