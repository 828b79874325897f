"""Questions about a product family and their answers, as plain Python objects.

`Problem` is the one place where inputs are checked, requirements applied and rules evaluated.
The layers above reach the engine only through it, and know only these of the engine's types.
"""

from axisfit.engine import (
    Application,
    Check,
    ClauseOutcome,
    Conflict,
    Gap,
    Need,
    Outcome,
    Pricing,
    Reason,
    Rows,
    Trial,
)  # fmt: skip
from axisfit.inference.conclusions import Line

__all__ = [
    "Application", "Check", "ClauseOutcome", "Conflict", "Gap", "Line", "Need", "Outcome",
    "Pricing", "Reason", "Rows", "Trial",
]  # fmt: skip
