"""Figures as a case expects them: 46.2, 46.2 ± 0.3 or 46.2 ± 1 %."""

import re
from decimal import Decimal

from axisfit.errors import quote
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import as_number, refusal, text_of

# Rounding alone would let 1 stand for 1.4.
_WIDEST_ROUNDING = 0.01
_ARITHMETIC_ERROR = 1e-9


def agrees(node: Node, actual: float | None) -> bool:
    """Whether a number is within the tolerance, or else rounds to the figure as it is written."""
    figure, *rest = (part.strip() for part in re.split(r"±|\+/?-", text_of(node), maxsplit=1))
    expected = as_number(figure)
    allowed = as_number(rest[0].removesuffix("%").strip()) if rest else 0
    if expected is None or allowed is None or allowed < 0:
        forms = "46.2, 46.2 ± 0.3 or 46.2 ± 1 %, with no unit and no comma"
        raise refusal(node, f"expected a figure such as {forms}, not {quote(text_of(node))}")
    if not rest and expected:
        last_digit = float(Decimal(1).scaleb(int(Decimal(figure).as_tuple().exponent)))
        allowed = min(last_digit / 2, abs(expected) * _WIDEST_ROUNDING)
    elif rest and rest[0].endswith("%"):
        allowed *= abs(expected) / 100
    slack = _ARITHMETIC_ERROR * (abs(expected) or 1)
    return actual is not None and abs(actual - expected) <= allowed + slack
