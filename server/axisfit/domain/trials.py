"""Evaluates one product in detail, and with an input varied, for charts and reports."""

from axisfit.domain.product import Product
from axisfit.engine import ClauseOutcome, Gap, SingleEvaluator, Trial

__all__ = ["ClauseOutcome", "Gap", "Trial", "Trials"]


class Trials:
    """Evaluates one product. `given` is its trial under the request's own application."""

    def __init__(self, product: Product) -> None:
        self._problem = product.problem
        self._evaluator = SingleEvaluator(self._problem.family.model.new_traces(), product.codes)
        self.given = self._evaluator.under(self._problem.application)

    def vary(self, name: str, figure: float) -> Trial | None:
        """The trial with input `name` set to `figure`; None if such a request would be refused."""
        variant = self._problem.with_input(name, figure)
        return self._evaluator.under(variant.application) if variant else None
