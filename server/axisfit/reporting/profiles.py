"""Lays the rows of a list side by side, each as wide as its share."""

import numpy as np
from numpy.typing import NDArray

from axisfit.domain import Trial
from axisfit.errors import listing
from axisfit.expr.types import Expr
from axisfit.packs.read.charts import ListChart
from axisfit.reporting.plots import LARGEST, Axis, Line, Plot, Point

_WHOLE = 100
_COLUMNS = 100
_POINTS_IN_A_COLUMN = 4


def profile(chart: ListChart, trial: Trial) -> Plot | None:
    """The chart's plot, unless its figures are unknown or all zero."""
    widths = _figures(chart.width, trial)
    if widths is None or not widths.any():
        return None
    edges = np.concatenate([[0], np.cumsum(abs(widths))])
    edges = edges / edges[-1] * _WHOLE
    figures = {title: _figures(expr, trial) for title, expr in chart.lines.items()}
    known = {title: heights for title, heights in figures.items() if heights is not None}
    if not any(heights.any() for heights in known.values()):
        return None
    y_axis = Axis(chart.labels.y_title, chart.unit)
    unknown = [title for title in figures if title not in known]
    return Plot(
        Axis(chart.labels.x_title, "%"),
        y_axis,
        [Line(title, _extent(h, y_axis), [_steps(edges, h)]) for title, h in known.items()],
        f"{y_axis.title} over {len(widths):,} {'row' if len(widths) == 1 else 'rows'}",
        f"Not known: {listing(unknown, 'and')}" if unknown else "",
    )


def _figures(expr: Expr, trial: Trial) -> NDArray[np.float64] | None:
    values, known = trial.cells(expr)
    return values if known.all() and (abs(values) < LARGEST).all() else None


def _extent(heights: NDArray[np.float64], axis: Axis) -> str:
    low, high = axis.say(heights.min()), axis.say(heights.max())
    return low if low == high else f"{low} to {high}"


def _steps(edges: NDArray[np.float64], heights: NDArray[np.float64]) -> list[Point]:
    """Both corners of each step. A long list keeps, in each column, its ends and its extremes."""
    xs = np.repeat(edges if len(heights) > 1 else edges[[0, -1]], 2)[1:-1]
    ys = np.repeat(heights, 2)
    kept = np.arange(len(xs))
    if len(xs) > _COLUMNS * _POINTS_IN_A_COLUMN:
        borders = np.searchsorted(xs, np.linspace(0, _WHOLE, _COLUMNS + 1)[1:-1])
        columns = (each for each in np.split(kept, borders) if len(each))
        kept = np.unique([(c[0], c[ys[c].argmin()], c[ys[c].argmax()], c[-1]) for c in columns])
    return list(zip(xs[kept].tolist(), ys[kept].tolist(), strict=True))
