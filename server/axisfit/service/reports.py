"""The GetCharts and GetReport calls."""

from html import escape

from axisfit.messages import recast
from axisfit.service.families import Families
from axisfit.service.validate import validate
from axisfit.v1 import reporting_pb2 as api
from axisfit.v1.configurator_pb2 import ValidateRequest


def get_charts(families: Families, request: api.GetChartsRequest) -> api.GetChartsResponse:
    """A product's charts. No pack has any yet."""
    return recast(validate(families, recast(request, ValidateRequest)), api.GetChartsResponse)


def get_report(families: Families, request: api.GetReportRequest) -> api.GetReportResponse:
    """A product's report. So far it is the verdict as plain text."""
    verdict = validate(families, recast(request, ValidateRequest))
    response = recast(verdict, api.GetReportResponse)
    response.html = f"<!doctype html><meta charset=utf-8><pre>{escape(str(verdict))}</pre>"
    response.filename = "report.html"
    return response
