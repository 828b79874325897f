"""One configuration on its own, without the cost of all the other candidates."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from axisfit.cancellation import checkpoint
from axisfit.engine.compile.frames import Point
from axisfit.engine.evaluate.application import Application, Rows, Shape, shape_of
from axisfit.engine.evaluate.graph import constant
from axisfit.engine.evaluate.tracer import Gap, Tracer, Value
from axisfit.engine.evaluate.verdicts import TracedRule, judge
from axisfit.engine.evaluate.view import Evaluation, View
from axisfit.engine.model import Model
from axisfit.expr.types import Expr, Kind
from axisfit.memo import Memo
from axisfit.packs.model import Rule


class _Settled(Tracer):
    """Traces with each option as a constant, so that every array has a single candidate."""

    def __init__(self, model: Model, codes: Sequence[int], shape: Shape) -> None:
        super().__init__(model.own_graph(), model.vocabulary, dict(shape))
        self._choices = model.vocabulary.decode(codes)
        self._options = model.pack.options
        self.verdicts = Memo[Rule, TracedRule](lambda rule: judge(rule, self, verified_only=False))

    def _option(self, name: str) -> Value:
        value = self._choices[name]
        return Value(constant(float(value) if self._options[name].kind is Kind.NUMBER else value))


class Trial(View):
    """A evaluator under one application. Unlike other views, it also gives the rows of lists."""

    def __init__(self, tracer: _Settled, application: Application, codes: Sequence[int]) -> None:
        super().__init__(Evaluation(tracer, application), Point(codes))
        self.application = application
        self.verdicts = tracer.verdicts

    def cells(self, expr: Expr) -> tuple[NDArray[Any], NDArray[np.bool_]]:
        """An expression's value in each row of its list, or its only one; and which are known."""
        rows = self.application.get(expr.rows_of or "")
        shape = (rows.length if isinstance(rows, Rows) else 1, 1)
        nodes = self._values[expr].node, self._values[expr].unknown
        values, gaps = (np.broadcast_to(self._arrays[node], shape).ravel() for node in nodes)
        return values, ~gaps

    def gaps(self, expr: Expr) -> set[Gap]:
        """Why an expression has no value."""
        lacks = self._values[expr].lacks
        return {lack.gap for lack, flags in lacks.items() if self._arrays[flags].any()}


class SingleEvaluator:
    """A configuration that is put to one application after another."""

    def __init__(self, model: Model, codes: Sequence[int]) -> None:
        self.pack = model.pack
        self._codes = codes
        self._tracers = Memo[Shape, _Settled](lambda shape: _Settled(model, codes, shape))

    def under(self, application: Application) -> Trial:
        """Its figures under an application."""
        checkpoint()
        return Trial(self._tracers[shape_of(application)], application, self._codes)
