"""Compiles a pack and answers questions about it. The engine knows no particular product.

The domain uses only the names below. The engine knows options and values by number (`Vocabulary`).
"""

from axisfit.engine.compile.bills import Need, TopLine
from axisfit.engine.evaluate.application import Application, Rows
from axisfit.engine.evaluate.checks import Check, Outcome, Reason, governing
from axisfit.engine.evaluate.single import ClauseOutcome, SingleEvaluator, Trial
from axisfit.engine.evaluate.values import Gap
from axisfit.engine.evaluate.view import View, share_work
from axisfit.engine.explain.reasons import Conflict, Explainer
from axisfit.engine.model import Model, view_of_inputs
from axisfit.engine.optimize.items import deciding_options, occurrences
from axisfit.engine.optimize.line_costs import Pricing, by_price
from axisfit.engine.optimize.nearness import closest, closest_of_each
from axisfit.engine.optimize.ranking import best_first, best_of_each
from axisfit.engine.optimize.repairs import repairs
from axisfit.engine.ranges.grid import Grid
from axisfit.engine.ranges.search import RangeSearch
from axisfit.engine.ranges.work import TooMuchWorkError
from axisfit.engine.solve.instance import Instance

__all__ = [
    "Application", "Check", "ClauseOutcome", "Conflict", "Explainer", "Gap", "Grid", "Instance",
    "Model", "Need", "Outcome", "Pricing", "RangeSearch", "Reason", "Rows", "SingleEvaluator",
    "TooMuchWorkError", "TopLine", "Trial", "View", "best_first", "best_of_each", "by_price",
    "closest", "closest_of_each", "deciding_options", "governing", "occurrences", "repairs",
    "share_work", "view_of_inputs",
]  # fmt: skip
