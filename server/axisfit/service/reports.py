"""The GetCharts and GetReport calls."""

from axisfit.domain.answers import Configuration
from axisfit.domain.families import Families
from axisfit.domain.requests import read_product
from axisfit.domain.trials import Trials
from axisfit.reporting.charts import Chart, charts
from axisfit.reporting.document import document, filename
from axisfit.reporting.plots import Point
from axisfit.service.requests import product_request
from axisfit.v1 import reporting_pb2 as api


def get_charts(families: Families, request: api.GetChartsRequest) -> api.GetChartsResponse:
    """The charts of a product, valid or not; no charts if the product does not exist."""
    _, problem, choices, _ = read_product(families, product_request(request))
    product = problem.complete(choices)
    drawn = charts(problem.pack, Trials(product)) if product else []
    revision, day = problem.pack.revision, problem.statement.day.isoformat()
    return api.GetChartsResponse(revision=revision, day=day, charts=map(_message, drawn))


def get_report(families: Families, request: api.GetReportRequest) -> api.GetReportResponse:
    """The calculation report of a product, valid or not."""
    named = read_product(families, product_request(request))
    pack, verdict = named.problem.pack, named.verdict()
    found = verdict.product.describe() if verdict.product else Configuration()
    return api.GetReportResponse(
        revision=pack.revision,
        day=named.problem.statement.day.isoformat(),
        html=document(named, verdict, found),
        filename=filename(pack, found, verdict.valid),
        valid=verdict.valid,
        unchecked_requirements=found.unchecked_requirements,
        nothing_checked=found.nothing_checked,
    )


def _message(chart: Chart) -> api.Chart:
    labels, plot, svg = chart
    message = api.Chart(id=labels.id, title=labels.title, description=plot.describe(), svg=svg)
    message.x_axis.CopyFrom(api.ChartAxis(**plot.x_axis._asdict()))
    message.y_axis.CopyFrom(api.ChartAxis(**plot.y_axis._asdict()))
    for line in plot.lines:
        marked = _point(line.operating_point) if line.operating_point else None
        for points in (map(_point, stretch) for stretch in line.stretches):
            message.series.add(
                title=line.title, rule=line.rule, points=points, operating_point=marked
            )
    return message


def _point(point: Point) -> api.ChartPoint:
    return api.ChartPoint(x=point[0], y=point[1])
