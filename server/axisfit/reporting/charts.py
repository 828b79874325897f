"""A product's charts, as data and as drawings."""

from collections.abc import Iterable, Iterator

from axisfit.engine.evaluate.single import Trial
from axisfit.packs.read.charts import Labels, ListChart, SweepChart
from axisfit.reporting.drawing import draw
from axisfit.reporting.plots import Plot, Point
from axisfit.reporting.profiles import profile
from axisfit.reporting.sweeps import Vary, sweep
from axisfit.v1.reporting_pb2 import Chart, ChartAxis, ChartPoint


def charts(declared: Iterable[SweepChart | ListChart], trial: Trial, vary: Vary) -> Iterator[Chart]:
    """Those of a pack's charts that have something to show."""
    for chart in declared:
        plot = profile(chart, trial) if isinstance(chart, ListChart) else sweep(chart, trial, vary)
        if plot:
            yield _message(chart.labels, plot)


def _message(labels: Labels, plot: Plot) -> Chart:
    chart = Chart(
        id=labels.id,
        title=labels.title,
        description=plot.describe(),
        x_axis=ChartAxis(**plot.x_axis._asdict()),
        y_axis=ChartAxis(**plot.y_axis._asdict()),
        svg=draw(plot, labels.title),
    )
    for line in plot.lines:
        marked = _point(line.operating_point) if line.operating_point else None
        for stretch in line.stretches:
            points = map(_point, stretch)
            chart.series.add(
                title=line.title, rule=line.rule, points=points, operating_point=marked
            )
    return chart


def _point(point: Point) -> ChartPoint:
    return ChartPoint(x=point[0], y=point[1])
