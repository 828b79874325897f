"""Shares traced expressions between applications of different shapes.

An expression is traced once for each state of the inputs that it reads. An application with a new
mix of optional inputs therefore finds nearly all of its expressions traced already.
"""

import math
from collections.abc import Hashable, Mapping
from functools import reduce
from operator import or_
from typing import Any, TypeAlias

from axisfit.caches import Store
from axisfit.engine.compile.frames import Frames
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.evaluate.application import Shape
from axisfit.engine.evaluate.graph import Graph
from axisfit.engine.evaluate.lookups import Finder
from axisfit.expr.types import Expr, Lookup, Op, Template
from axisfit.memo import Memo
from axisfit.packs.model import DAY, Clause, Input, Rule

Traceable: TypeAlias = Expr | Template | Clause | Rule


class Traces:
    """One graph, and everything that has been traced into it.

    `reordered` has the additions that a chain of totals does in another order. They are done in
    decimals, as the chain's are, so that check and chain agree where a limit is met exactly.
    """

    def __init__(
        self,
        frames: Frames,
        vocabulary: Vocabulary,
        inputs: Mapping[str, Input],
        reordered: frozenset[Expr] = frozenset(),
        most_kept: float = math.inf,
    ) -> None:
        self.graph, self.vocabulary = Graph(frames, most_kept), vocabulary
        self.reordered = reordered
        self.known: dict[Hashable, Any] = {}
        self.finders = Memo[Lookup, Finder](Finder)
        self.results = Store()  # checks and texts that no numeric input affects
        # Each state of each input has a bit.
        self._bits: dict[str, dict[object, int]] = {}
        self._bits[DAY], count = {None: 1}, 1
        for name, declared in inputs.items():
            columns = {f"{name}.{column}": () for column in declared.columns}
            for key, texts in {name: declared.values, **columns}.items():
                states = (None, False, True, *texts)
                self._bits[key] = {state: 1 << bit for bit, state in enumerate(states, count)}
                count += len(states)
        self.reads = _Reads(self._bits)

    def bits(self, shape: Shape) -> int:
        """A shape as a bit set, which is quick to cut down to the inputs of one expression."""
        return sum(self._bits[name][state] for name, state in shape)


class _Reads(dict[Traceable, int]):
    """For each subject, all bits of the inputs that it reads."""

    def __init__(self, bits: Mapping[str, Mapping[object, int]]) -> None:
        self._bits = bits

    def __missing__(self, subject: Traceable) -> int:
        found = self[subject] = self._of(subject)
        return found

    def _of(self, subject: Traceable) -> int:
        if not isinstance(subject, Expr):
            parts = subject.fields if isinstance(subject, Template) else subject.expressions()
            return reduce(or_, map(self.__getitem__, parts), 0)
        names = []
        if subject.op is Op.INPUT:
            names = [subject.data.name]
        elif subject.op is Op.COLUMN:
            names = [subject.rows_of, f"{subject.rows_of}.{subject.data.name}"]
        own = sum(sum(self._bits.get(name, {}).values()) for name in names)
        return reduce(or_, map(self.__getitem__, subject.args), own)
