"""The values of expressions for one configuration."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from axisfit import numbers
from axisfit.engine.graph import Evaluation, Point
from axisfit.engine.tracer import Tracer
from axisfit.engine.vocabulary import Vocabulary
from axisfit.packs import templates
from axisfit.packs.model import Expr, Op, Template


class View(Point):
    """Reads from the same evaluation that decided which configurations are valid."""

    def __init__(
        self, vocabulary: Vocabulary, tracer: Tracer, evaluation: Evaluation, codes: Sequence[int]
    ) -> None:
        super().__init__(evaluation, codes)
        self._vocabulary = vocabulary
        self._tracer = tracer

    def value(self, expr: Expr) -> Any:
        """An expression's value, or None if it is missing."""
        node, _, unknown = self._tracer.value(expr)
        return None if self.at(unknown) else self.at(node)

    def holds(self, condition: Expr) -> bool:
        """Whether a condition is known to be true."""
        return bool(self.value(condition))

    def number(self, expr: Expr) -> float | None:
        """A number, if it is known and finite."""
        value = self.value(expr)
        return value if value is not None and math.isfinite(value) else None

    def render(
        self,
        template: Template,
        *,
        shown: Mapping[Expr, str] | None = None,
        show: Callable[[float], str] = numbers.show,
    ) -> str:
        """Fill a template in; `shown` has the text for fields that need special care."""

        def text_of(field: Expr) -> str | None:
            if field.op is Op.OPTION:
                option = self._vocabulary.index[field.data.name]
                return self._vocabulary.values[option][self.codes[option]]
            if shown and field in shown:
                return shown[field]
            value: str | float | None = self.value(field)
            if isinstance(value, bool):
                return "yes" if value else "no"
            return show(value) if isinstance(value, float) else value

        return templates.render(template, text_of)
