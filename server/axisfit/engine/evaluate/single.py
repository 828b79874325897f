"""Evaluates one configuration on its own, without the cost of all the other candidates."""

from collections.abc import Sequence
from typing import NamedTuple

from axisfit.cancellation import checkpoint
from axisfit.engine.compile.frames import SCALAR, Frame, Point
from axisfit.engine.evaluate.application import Application, Shape, shape_of
from axisfit.engine.evaluate.checks import Check, check
from axisfit.engine.evaluate.evaluation import Evaluation
from axisfit.engine.evaluate.rules import trace_rule
from axisfit.engine.evaluate.tracer import Tracer
from axisfit.engine.evaluate.traces import Traces
from axisfit.engine.evaluate.values import Gap
from axisfit.engine.evaluate.view import View
from axisfit.expr.types import Expr
from axisfit.memo import Memo
from axisfit.packs.model import Clause, Rule


class ClauseOutcome(NamedTuple):
    """How a clause that applies came out."""

    clause: Clause
    failed: bool
    unchecked: bool
    gaps: set[Gap]


class _SingleTracer(Tracer):
    """Traces each option as a constant, so that every array holds a single candidate."""

    def __init__(self, traces: Traces, shape: Shape, codes: Sequence[int]) -> None:
        super().__init__(traces, shape)
        self._codes = codes

    def _candidates(self, option: int) -> tuple[Sequence[str], Frame]:
        return [self.vocabulary.values[option][self._codes[option]]], SCALAR


class Trial(View):
    """One configuration evaluated on its own. It can also tell how each clause came out."""

    def __init__(self, tracer: Tracer, application: Application, codes: Sequence[int]) -> None:
        super().__init__(Evaluation(tracer, application), Point(codes))

    def check(self, rule: Rule) -> Check | None:
        """A rule's check, or None if the rule does not apply."""
        return check(self.tracer.shared(trace_rule, rule, False), self)

    def clauses(self, rule: Rule) -> list[ClauseOutcome]:
        """The outcomes of a rule's clauses, leaving out any clause whose `when` is false."""
        return [
            ClauseOutcome(
                each.clause,
                self.at(each.failed),
                self.at(each.unchecked),
                {lack.gap for lack, flags in each.lacks if self.at(flags)},
            )
            for each in self.tracer.shared(trace_rule, rule, False).clauses
            if not self.at(each.skipped)
        ]

    def gaps(self, expr: Expr) -> set[Gap]:
        """The kinds of gap that leave an expression unknown in any row; empty if it is known."""
        lacks = self._values[expr].lacks
        return {lack.gap for lack, flags in lacks.items() if self._arrays[flags].any()}


class SingleEvaluator:
    """Evaluates one configuration under many applications. No other tracer may use `traces`."""

    def __init__(self, traces: Traces, codes: Sequence[int]) -> None:
        self._codes = codes
        self._tracers = Memo[Shape, Tracer](lambda shape: _SingleTracer(traces, shape, codes))

    def under(self, application: Application) -> Trial:
        """The trial of the configuration under an application."""
        checkpoint()
        return Trial(self._tracers[shape_of(application)], application, self._codes)
