"""A product's charts, as data and as drawings."""

from collections.abc import Iterator
from typing import NamedTuple

from axisfit.domain.trials import Trials
from axisfit.packs.pack import Pack
from axisfit.packs.read.charts import Labels, ListChart
from axisfit.reporting.drawing import draw
from axisfit.reporting.plots import Plot
from axisfit.reporting.profiles import profile
from axisfit.reporting.sweeps import sweep


class Chart(NamedTuple):
    """One chart."""

    labels: Labels
    plot: Plot
    svg: str


def charts(pack: Pack, trials: Trials) -> Iterator[Chart]:
    """Those of a pack's charts that have something to show."""
    for each in pack.charts:
        plot = profile(each, trials.given) if isinstance(each, ListChart) else sweep(each, trials)
        if plot:
            yield Chart(each.labels, plot, draw(plot, each.labels.title))
