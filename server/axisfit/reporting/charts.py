"""Works out what a product's charts show, and has them drawn."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from axisfit import numbers
from axisfit.domain import Check, Outcome
from axisfit.domain.trials import Gap, Trial, Trials
from axisfit.errors import listing
from axisfit.expr.types import Expr
from axisfit.packs.model import Input, Labels, Limit, ListChart, Pack, Rule, SweepChart
from axisfit.reporting import titles
from axisfit.reporting.drawing import draw
from axisfit.reporting.plots import LARGEST, Axis, Line, Plot, Point

_STEPS = 48
_MARGIN = 0.08  # the share of the axis to leave free beyond the operating point
_WHOLE = 100
_COLUMNS = 100
_POINTS_IN_A_COLUMN = 4


class Chart(NamedTuple):
    """One chart."""

    labels: Labels
    plot: Plot
    svg: str


def charts(pack: Pack, trials: Trials) -> Iterator[Chart]:
    """The pack's charts for one product, leaving out those with nothing to show."""
    for each in pack.charts:
        plot = _profile(each, trials.given) if isinstance(each, ListChart) else _sweep(each, trials)
        if plot:
            labels = each.labels._replace(title=titles.titled(each.labels.title, each.labels.id))
            yield Chart(labels, plot, draw(plot, labels.title))


def _sweep(chart: SweepChart, product: Trials) -> Plot | None:
    """Plot the limits of rules as an input varies. None if no limit is known."""
    trial = product.given
    here = _drawable(trial.number(chart.at), chart)
    varied = {x: product.vary(chart.input.name, x) for x in _positions(chart, trial, here)}
    if here in varied and chart.input.nearest_steps(here):
        varied[here] = trial  # a value that the rules derive need not be on a step
    # Drop each x at which the rules use another value, as when a requirement overrides the input.
    trials = {
        x: each if each and math.isclose(each.number(chart.at) or 0, x) else None
        for x, each in varied.items()
    }
    checks = {r: found for r in chart.rules if (found := trial.check(r))}
    lines = [_line(chart, found, here, trials) for found in checks.values()]
    if not any(line.stretches for line in lines):
        return None
    unknown = [line.title for line in lines if not line.stretches]
    limit = chart.rules[0].limits[0]  # all of a chart's limits share a direction and a unit
    x_title = titles.titled(chart.labels.x_title, chart.input.name, chart.input.unit)
    x_axis = Axis(x_title, chart.input.unit, chart.logarithmic)
    y_axis = Axis(chart.labels.y_title, limit.unit, chart.logarithmic)
    return Plot(
        x_axis,
        y_axis,
        [line for line in lines if line.stretches],
        f"{y_axis.title} against {x_axis.title[:1].lower()}{x_axis.title[1:]}",
        f"No limit is known for: {listing(unknown, 'and')}" if unknown else "",
        limit.at_most,
    )


def _drawable(figure: float | None, chart: SweepChart) -> float | None:
    least = 1 / LARGEST if chart.logarithmic else -LARGEST
    return figure if figure is not None and least < figure < LARGEST else None


def _positions(chart: SweepChart, trial: Trial, here: float | None) -> list[float]:
    """The x values to evaluate: even steps on an axis widened to include `here`, and `here`."""
    ends = [x for end in chart.ends if (x := _drawable(trial.number(end), chart)) is not None]
    if len(ends) < len(chart.ends):
        return []
    forth, back = (math.log, math.exp) if chart.logarithmic else (float, float)
    if here is not None:
        margin = _MARGIN * abs(forth(ends[1]) - forth(ends[0]))
        ends += [back(forth(here) - margin), back(forth(here) + margin)]
    steps = (np.geomspace if chart.logarithmic else np.linspace)(min(ends), max(ends), _STEPS + 1)
    allowed = (x for x in _on_steps(steps, chart.input) if _drawable(x, chart) is not None)
    return sorted({*allowed, *([] if here is None else [here])})


def _on_steps(xs: NDArray[np.float64], declared: Input) -> list[float]:
    """Ascending values, moved to the input's steps if it has any. Both ends also move outwards."""
    if not (step := declared.step):
        return list(xs.tolist())
    counts = (xs - (origin := declared.min or 0)) / step
    whole = [np.floor(counts[0].round(9)), *counts.round(), np.ceil(counts[-1].round(9))]
    return [float(f"{origin + step * count:.15g}") for count in whole]


def _line(
    chart: SweepChart, found: Check, here: float | None, trials: dict[float, Trial | None]
) -> Line:
    limits = {x: _drawable(_limit(found.rule, t), chart) if t else None for x, t in trials.items()}
    runs = groupby(limits.items(), lambda pair: pair[1] is None)
    stretches = [[(x, y) for x, y in run if y is not None] for _, run in runs]
    point: Point | None = None
    note = ""
    if here is not None and (limit := limits.get(here)) is not None:
        shown = numbers.show(limit)
        if not found.missing_figures and (actual := _drawable(found.actual, chart)) is not None:
            point, shown = (here, actual), numbers.show_apart(actual, limit)[1]
        demand = found.rule.limits[0]
        note = f"at {'most' if demand.at_most else 'least'} {shown} {demand.unit}".rstrip()
        if found.outcome is not Outcome.PASSED:
            note += ", failed" if found.outcome is Outcome.FAILED else ", not checked"
    drawn = [stretch for stretch in stretches if len(stretch) > 1]
    return Line(titles.of(found.rule), note, drawn, found.rule.id, point)


def _limit(rule: Rule, trial: Trial) -> float | None:
    """The rule's limit. None if a clause that is not checked might have a tighter one."""
    if (found := trial.check(rule)) is None:
        return None
    applying = trial.clauses(rule)
    gaps = {gap for each in applying for gap in each.gaps} - {Gap.ABSENT}
    several = sum(isinstance(each.clause.demand, Limit) for each in applying) > 1
    return None if Gap.FIGURE in gaps or (gaps and several) else found.limit


def _profile(chart: ListChart, trial: Trial) -> Plot | None:
    """Plot a list's rows side by side. None if the figures are unknown or all zero."""
    widths = _figures(chart.width, trial) if trial.holds(chart.when) else None
    if widths is None or not widths.any():
        return None
    edges = np.concatenate([[0], np.cumsum(abs(widths))])
    edges = edges if chart.x_unit else edges / edges[-1] * _WHOLE
    figures = {
        title: _heights(ends, len(widths), trial)
        for title, ends in chart.lines.items()
        if not any(Gap.ABSENT in trial.gaps(end) for end in ends)
    }
    known = {title: heights for title, heights in figures.items() if heights is not None}
    if not any(heights.any() for heights in known.values()):
        return None
    y_axis = Axis(chart.labels.y_title, chart.unit)
    unknown = [title for title in figures if title not in known]
    x_axis = Axis(chart.labels.x_title, chart.x_unit or "%")
    rows = f"{len(widths):,} {'row' if len(widths) == 1 else 'rows'}"
    span = f"{x_axis.say(edges[-1])}, in {rows}" if chart.x_unit else rows
    return Plot(
        x_axis,
        y_axis,
        [Line(title, _extent(h, y_axis), [_corners(edges, h)]) for title, h in known.items()],
        f"{y_axis.title} over {span}",
        f"Not known: {listing(unknown, 'and')}" if unknown else "",
    )


def _figures(expr: Expr, trial: Trial) -> NDArray[np.float64] | None:
    values, known = trial.cells(expr)
    return values if known.all() and (abs(values) < LARGEST).all() else None


def _heights(ends: tuple[Expr, Expr], rows: int, trial: Trial) -> NDArray[np.float64] | None:
    """A line's figures at the start and the end of each row, or of all rows if they are alike."""
    start, end = (_figures(expr, trial) for expr in ends)
    if start is None or end is None:
        return None
    if len(start) == len(end) == 1 and start != end:
        start = np.repeat(start, rows)
    return np.column_stack(np.broadcast_arrays(start, end)).ravel()


def _extent(heights: NDArray[np.float64], axis: Axis) -> str:
    low, high = axis.say(heights.min()), axis.say(heights.max())
    return low if low == high else f"{low} to {high}"


def _corners(edges: NDArray[np.float64], ys: NDArray[np.float64]) -> list[Point]:
    """The corners of a line. A long list is thinned to each column's ends and extremes."""
    xs = np.repeat(edges if len(ys) > 2 else edges[[0, -1]], 2)[1:-1]
    kept = np.arange(len(xs))
    if len(xs) > _COLUMNS * _POINTS_IN_A_COLUMN:
        borders = np.searchsorted(xs, np.linspace(0, edges[-1], _COLUMNS + 1)[1:-1])
        columns = (each for each in np.split(kept, borders) if len(each))
        kept = np.unique([(c[0], c[ys[c].argmin()], c[ys[c].argmax()], c[-1]) for c in columns])
    return list(zip(xs[kept].tolist(), ys[kept].tolist(), strict=True))
