"""The values of a graph: for one application, and then for one configuration."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, TypeVar

from axisfit import numbers
from axisfit.engine.compile.frames import Point
from axisfit.engine.evaluate.graph import APPLICATION, FALSE, POINTS, TRUE, Node, NoRowError
from axisfit.engine.evaluate.tracer import Dependence, Tracer
from axisfit.expr import templates
from axisfit.expr.types import Expr, Op, Template

_RESULTS_KEPT = 8192
_UNKNOWN: Any = object()
_T = TypeVar("_T")


class Evaluation:
    """The nodes' arrays for one application, each worked out when it is first asked for."""

    def __init__(self, tracer: Tracer, application: object) -> None:
        self.tracer = tracer
        self.results: dict[object, Any] = {}  # see View.cached
        self.known: dict[Node, Any] = {APPLICATION: application}

    def __getitem__(self, node: Node) -> Any:
        array = self.known.get(node, node.constant)
        return self.work_out(node) if array is None else array

    def work_out(self, node: Node) -> Any:
        """Work out a node that is not known yet, and keep its array."""
        known = self.known
        if len(node.args) == 2:  # most nodes, and the loop below costs as much as their arithmetic
            one, other = node.args
            if (left := known.get(one, one.constant)) is None:
                left = self.work_out(one)
            if (right := known.get(other, other.constant)) is None:
                right = self.work_out(other)
            array = known[node] = node.function(left, right)
            return array
        args = []
        for arg in node.args:
            array = known.get(arg, arg.constant)
            args.append(self.work_out(arg) if array is None else array)
        array = known[node] = node.function(*args)
        return array


class Sample(Evaluation):
    """The arrays of the `per_point` nodes, with an entry for each of some configurations."""

    def __init__(self, whole: Evaluation, points: Sequence[Point]) -> None:
        self._whole, self.known = whole, {POINTS: points}

    def work_out(self, node: Node) -> Any:
        """Work out a node for the configurations, or take it from the whole evaluation."""
        if node.per_point:
            return Evaluation.work_out(self, node)
        array = self.known[node] = self._whole[node]
        return array


class View:
    """Reads one configuration's values out of an evaluation of all candidates.

    `within` is a sample that has the configuration, and its place there.
    """

    def __init__(
        self, evaluation: Evaluation, point: Point, within: tuple[Sample, int] | None = None
    ) -> None:
        self.codes = point.codes
        self.tracer = evaluation.tracer

        self._arrays = evaluation
        self._values = evaluation.tracer.values
        self._truths = evaluation.tracer.truths
        self._point = point
        self._rows, self._known = point.rows, evaluation.known
        self._within = within

    def at(self, node: Node) -> Any:
        """A node's value as a Python scalar, or None if its frame has no row for these codes."""
        row = self._rows.get(node.frame)
        if row is None and (row := self._point.locate(node.frame)) is None:
            return None
        if (array := self._known.get(node, node.constant)) is None:
            if node.per_point:
                return self._in_sample(node)
            array = self._arrays.work_out(node)
        return array.item(row)

    def value(self, expr: Expr) -> Any:
        """An expression's value, or None if it is missing."""
        value = self._values[expr]
        return self.at(value.node) if value.unknown is FALSE or not self.at(value.unknown) else None

    def holds(self, condition: Expr) -> bool:
        """Whether a condition is known to be true."""
        node = self._truths[condition]
        return node is TRUE or (node is not FALSE and bool(self.at(node)))

    def number(self, expr: Expr) -> float | None:
        """A number, if it is known and finite."""
        value = self.value(expr)
        return float(value) if value is not None and math.isfinite(value) else None

    def render(
        self,
        template: Template,
        *,
        shown: Mapping[Expr, str] = {},
        show: Callable[[float], str] = numbers.show,
    ) -> str:
        """Fill in a template. `show` formats numbers; `shown` overrides the text of some fields."""
        if shown or not (dependence := self.tracer.dependences[template]).is_input_independent:
            return self._fill(template, show, shown)
        return self.cached(dependence, partial(self._fill, template, show, {}), show)

    def cached(self, dependence: Dependence, work_out: Callable[[], _T], tag: object = None) -> _T:
        """`work_out()`, cached for all configurations that agree on the options in `dependence`.

        A result that no numeric input affects is kept for later requests too.
        """
        known = self.tracer.results if dependence.is_input_independent else self._arrays.results
        result: _T = known.get(key := (dependence, tag, dependence.key(self.codes)), _UNKNOWN)
        if result is _UNKNOWN:
            if len(known) >= _RESULTS_KEPT:
                known.clear()
            result = known[key] = work_out()
        return result

    def _fill(
        self, template: Template, show: Callable[[float], str], shown: Mapping[Expr, str]
    ) -> str:
        vocabulary = self.tracer.vocabulary
        texts: list[str | None] = []
        for field in template.fields:
            if field.op is Op.OPTION:
                option = vocabulary.index[field.data.name]
                texts.append(vocabulary.values[option][self.codes[option]] or None)
            elif field in shown:
                texts.append(shown[field])
            elif (kind := type(value := self.value(field))) is float:
                texts.append(show(value))
            else:
                texts.append(("yes" if value else "no") if kind is bool else value)
        return templates.render(template, texts)

    def _in_sample(self, node: Node) -> Any:
        sample, place = self._within = self._within or (Sample(self._arrays, [self._point]), 0)
        try:
            return sample[node].item(place)
        except NoRowError:
            return None
