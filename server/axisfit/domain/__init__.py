"""Questions about a product family and their answers, as plain Python objects.

`Problem` is the one place where inputs are checked, requirements applied and rules evaluated.
Higher layers reach the engine only through the domain. The types below are plain data in answers.
"""

from axisfit.engine import Check, Conflict, Need, Outcome, Pricing, Reason, Rows
from axisfit.inference.conclusions import Line

__all__ = ["Check", "Conflict", "Line", "Need", "Outcome", "Pricing", "Reason", "Rows"]
