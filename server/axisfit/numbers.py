"""Numbers as people read them."""

import math

_FIGURES = 3
_MOST_FIGURES = 15
_FORMATS = [f",.{figures}g" for figures in range(_MOST_FIGURES + 1)]


def show(value: float, figures: int = _FIGURES) -> str:
    """Three significant figures, but never fewer than the digits before the point.

    >>> show(49.886), show(53749.2), show(0.03), show(4.3776e8)
    ('49.9', '53,749', '0.03', '437,760,000')
    """
    size = abs(value)
    if size < 10 ** (figures - 1) or 1e12 <= size < math.inf:
        return format(value + 0.0, _FORMATS[figures])
    if size < 1e12:
        return format(round(value), ",")
    return "infinite" if size == math.inf else "undefined"


def show_apart(first: float, second: float) -> tuple[str, str]:
    """Two numbers, with as many figures as it takes to tell them apart.

    >>> show_apart(46.204, 46.2)
    ('46.204', '46.2')
    """
    for figures in range(_FIGURES, _MOST_FIGURES):
        shown = show(first, figures), show(second, figures)
        if shown[0] != shown[1] or math.isclose(first, second, rel_tol=1e-12):
            break
    return shown


def exact(value: float) -> str:
    """A number as it goes into a code: no separators, and no rounding that matters.

    >>> exact(1250.0), exact(12 * 25.4)
    ('1250', '304.8')
    """
    return f"{value:.6f}".rstrip("0").rstrip(".")
