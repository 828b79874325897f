"""Sweeps an input through a pack's rules, and notes their limits."""

import math
from itertools import groupby

import numpy as np

from axisfit import numbers
from axisfit.domain import Check, Gap, Outcome, Trial
from axisfit.domain.trials import Trials
from axisfit.errors import listing
from axisfit.packs.model import Limit, Rule
from axisfit.packs.read.charts import SweepChart, limits_of
from axisfit.reporting.plots import LARGEST, Axis, Line, Plot, Point

_STEPS = 48
_MARGIN = 0.08  # of the axis, beside an operating point at its end


def sweep(chart: SweepChart, product: Trials) -> Plot | None:
    """The chart's plot, unless none of its limits is known."""
    trial = product.given
    here = _drawable(trial.number(chart.at), chart)
    varied = {x: product.vary(chart.input.name, x) for x in _positions(chart, trial, here)}
    # Where the rules go by another figure than the one put in, the axis would mislead.
    trials = {
        x: each if each and math.isclose(each.number(chart.at) or 0, x) else None
        for x, each in varied.items()
    }
    checks = {r: found for r in chart.rules if (found := trial.check(r))}
    lines = [_line(chart, found, here, trials) for found in checks.values()]
    if not any(line.stretches for line in lines):
        return None
    unknown = [line.title for line in lines if not line.stretches]
    x_axis, y_axis = _axes(chart)
    return Plot(
        x_axis,
        y_axis,
        [line for line in lines if line.stretches],
        f"{y_axis.title} against {x_axis.title[:1].lower()}{x_axis.title[1:]}",
        f"No limit is known for: {listing(unknown, 'and')}" if unknown else "",
        limits_of(chart.rules[0])[0].at_most,
    )


def _axes(chart: SweepChart) -> tuple[Axis, Axis]:
    return (
        Axis(chart.labels.x_title, chart.input.unit, chart.logarithmic),
        Axis(chart.labels.y_title, limits_of(chart.rules[0])[0].unit, chart.logarithmic),
    )


def _drawable(figure: float | None, chart: SweepChart) -> float | None:
    least = 1 / LARGEST if chart.logarithmic else -LARGEST
    return figure if figure is not None and least < figure < LARGEST else None


def _positions(chart: SweepChart, trial: Trial, here: float | None) -> list[float]:
    """Even steps along the axis, which grows to hold the operating point; and that point."""
    ends = [x for end in chart.ends if (x := _drawable(trial.number(end), chart)) is not None]
    if len(ends) < len(chart.ends):
        return []
    forth, back = (math.log, math.exp) if chart.logarithmic else (float, float)
    if here is not None:
        margin = _MARGIN * abs(forth(ends[1]) - forth(ends[0]))
        ends += [back(forth(here) - margin), back(forth(here) + margin)]
    steps = (np.geomspace if chart.logarithmic else np.linspace)(min(ends), max(ends), _STEPS + 1)
    return sorted({*steps.tolist(), *([] if here is None else [here])})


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
        demand = limits_of(found.rule)[0]
        note = f"at {'most' if demand.at_most else 'least'} {shown} {demand.unit}".rstrip()
        if found.outcome is not Outcome.PASSED:
            note += ", failed" if found.outcome is Outcome.FAILED else ", not checked"
    return Line(found.rule.title, note, [s for s in stretches if len(s) > 1], found.rule.id, point)


def _limit(rule: Rule, trial: Trial) -> float | None:
    """The limit of the rule's check, unless a clause that cannot be decided might be tighter."""
    if (found := trial.check(rule)) is None:
        return None
    applying = trial.clauses(rule)
    gaps = {gap for each in applying for gap in each.gaps}
    several = sum(isinstance(each.clause.demand, Limit) for each in applying) > 1
    return None if Gap.FIGURE in gaps or (gaps and several) else found.limit
