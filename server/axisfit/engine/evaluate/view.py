"""The values of a graph for one configuration."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from sys import getsizeof
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from axisfit import numbers
from axisfit.engine.compile.frames import Point
from axisfit.engine.evaluate.application import Rows
from axisfit.engine.evaluate.evaluation import Evaluation, Sample
from axisfit.engine.evaluate.graph import APPLICATION, FALSE, MOST_CELLS, TRUE, Node, NoRowError
from axisfit.engine.evaluate.values import Dependence
from axisfit.expr import templates
from axisfit.expr.types import Expr, Op, Template

_RESULTS_KEPT = 8192  # within one call
_UNKNOWN: Any = object()
_T = TypeVar("_T")


class View:
    """Reads one configuration's values out of an evaluation of all candidates."""

    def __init__(self, evaluation: Evaluation, point: Point) -> None:
        self.codes = point.codes
        self.tracer = evaluation.tracer

        self._arrays = evaluation
        self._values = evaluation.tracer.values
        self._truths = evaluation.tracer.truths
        self._point = point
        self._rows, self._known = point.rows, evaluation.known
        self._within: tuple[Sample, int] | None = None  # a sample that has it, and its place there

    def at(self, node: Node) -> Any:
        """A node's value as a Python scalar, or None if its frame has no row for these codes."""
        row = self._rows.get(node.frame)
        if row is None and (row := self._point.locate(node.frame)) is None:
            return None
        if (array := self._known.get(node, node.constant)) is None:
            if node.per_point or self._arrays.is_dear(node):
                try:
                    return self._column(node).item()
                except NoRowError:
                    return None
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

    def cells(self, expr: Expr) -> tuple[NDArray[Any], NDArray[np.bool_]]:
        """An expression's values, one for each row of its list, and flags for the known ones."""
        rows = self._known[APPLICATION].get(expr.rows_of or "")
        shape = (rows.length if isinstance(rows, Rows) else 1, 1)
        nodes = self._values[expr].node, self._values[expr].unknown
        values, gaps = (np.broadcast_to(self._column(node), shape).ravel() for node in nodes)
        return values, ~gaps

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
        is_lasting = dependence.is_input_independent
        known = self.tracer.results if is_lasting else self._arrays.results
        result: _T = known.get(key := (dependence, tag, dependence.key(self.codes)), _UNKNOWN)
        if result is _UNKNOWN:
            result = work_out()
            if is_lasting:
                return self.tracer.results.keep(key, result, _weight(key, result))
            if len(known) >= _RESULTS_KEPT:
                known.clear()
            known[key] = result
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

    def _column(self, node: Node) -> Any:
        """A node's array, cut down to this configuration. Raises NoRowError."""
        if node.per_point:
            sample, place = self._within = self._within or (Sample(self._arrays, [self._point]), 0)
            return sample[node][..., place : place + 1]
        if (row := self._point.locate(node.frame)) is None:
            raise NoRowError
        return self._arrays.in_rows(node, np.array([row]))


def _weight(key: tuple[object, ...], result: object) -> int:
    """The bytes of a cached text or check. What a check's lists hold is the pack's."""
    parts = result if isinstance(result, tuple) else ()
    return getsizeof(key[-1]) + getsizeof(result) + sum(map(getsizeof, parts))


def share_work(some: Sequence[View]) -> None:
    """Let views of products that exist, in one evaluation, work out what they read together."""
    width = max(1, MOST_CELLS // some[0]._arrays.longest_list) if some else 1
    for start in range(0, len(some), width):
        together = some[start : start + width]
        sample = Sample(together[0]._arrays, [view._point for view in together])
        for place, view in enumerate(together):
            view._within = sample, place
