"""The GetCharts and GetReport calls."""

from collections.abc import Sequence
from html import escape

from axisfit.engine.specimen import Specimen, Trial
from axisfit.inference.conclusions import tightened
from axisfit.messages import recast
from axisfit.reporting.charts import charts
from axisfit.service.families import Families
from axisfit.service.fields import within_bounds
from axisfit.service.question import Question
from axisfit.service.validate import completed, read_claim, read_code, validate
from axisfit.v1 import reporting_pb2 as api
from axisfit.v1.configurator_pb2 import ValidateRequest


def get_charts(families: Families, request: api.GetChartsRequest) -> api.GetChartsResponse:
    """The charts of a product, valid or not. One that does not exist has none."""
    asked = recast(request, ValidateRequest)
    claim = read_claim(families, read_code(families, asked), asked)
    codes = completed(claim)
    drawn = [] if codes is None else _examine(claim.question, codes)[1]
    return api.GetChartsResponse(revision=claim.revision, charts=drawn)


def _examine(question: Question, codes: Sequence[int]) -> tuple[Trial, list[api.Chart]]:
    """A configuration under the question's application, and its charts."""
    pack, model, conclusions = question.family
    specimen = Specimen(model, codes)

    def vary(name: str, figure: float) -> Trial | None:
        try:
            application = {**question.application, name: within_bounds(figure, pack.inputs[name])}
        except ValueError:
            return None
        stated = specimen.under(application)
        if any(stated.holds(c.broken) for c in pack.input_checks if name in c.broken.inputs):
            return None
        implied = tightened(application, conclusions.requirements(stated), stated)
        return specimen.under({**application, **implied})

    trial = specimen.under(question.case.application)
    return trial, list(charts(pack.charts, trial, vary))


def get_report(families: Families, request: api.GetReportRequest) -> api.GetReportResponse:
    """A product's report. So far it is the verdict as plain text."""
    verdict = validate(families, recast(request, ValidateRequest))
    response = recast(verdict, api.GetReportResponse)
    response.html = f"<!doctype html><meta charset=utf-8><pre>{escape(str(verdict))}</pre>"
    response.filename = "report.html"
    return response
