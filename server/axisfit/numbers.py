"""Formats numbers for people, and detects ambiguous thousands separators."""

import math
import re

_FIGURES = 3
_MOST_FIGURES = 15
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_FORMATS = [f",.{figures}g" for figures in range(_MOST_FIGURES + 1)]
_LEAST_WHOLE = [10.0 ** (figures - 1) for figures in range(_MOST_FIGURES + 1)]


def show(value: float, figures: int = _FIGURES) -> str:
    """Three significant figures, but never fewer than the digits before the point.

    >>> show(49.886), show(53749.2), show(0.03), show(4.3776e8)
    ('49.9', '53,749', '0.03', '437,760,000')
    """
    size = abs(value)
    if size < _LEAST_WHOLE[figures] or 1e12 <= size < math.inf:
        return format(value + 0.0, _FORMATS[figures])
    if size < 1e12:
        return format(round(value), ",")
    return "infinite" if size == math.inf else "undefined"


def show_apart(first: float, second: float) -> tuple[str, str]:
    """Two numbers, with as many figures as it takes to tell them apart.

    >>> show_apart(46.204, 46.2)
    ('46.204', '46.2')
    """
    figures, one, other = _FIGURES, show(first), show(second)
    while (
        one == other
        and figures < _MOST_FIGURES - 1
        and not math.isclose(first, second, rel_tol=1e-12)
    ):
        figures += 1
        one, other = show(first, figures), show(second, figures)
    return one, other


def exact(value: float) -> str:
    """A number for an order code: no thousands separators, and up to six decimals.

    >>> exact(1250.0), exact(12 * 25.4)
    ('1250', '304.8')
    """
    return f"{round(value, 6) + 0.0:.6f}".rstrip("0").rstrip(".")


def may_mark_thousands(digits: str) -> bool:
    """Whether a number has a single separator that could mark thousands, as 1.200 has."""
    return bool(_THOUSANDS_OR_DECIMAL.fullmatch(digits))


def is_ambiguous(digits: str) -> bool:
    """Whether a number's separator is as likely to mark thousands as decimals.

    A point counts as a decimal point unless the number ends in a needless zero.

    >>> is_ambiguous("1,200"), is_ambiguous("50.000"), is_ambiguous("3.175"), is_ambiguous("0,250")
    (True, True, False, False)
    """
    return may_mark_thousands(digits) and ("," in digits or digits.endswith("0"))


def finite(value: float | None) -> float | None:
    """The number, or None if it is infinite or NaN."""
    return float(value) if value is not None and math.isfinite(value) else None
