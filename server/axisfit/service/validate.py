"""The Validate call."""

from axisfit.domain.families import Families
from axisfit.domain.problem import Problem, Verdict
from axisfit.domain.requests import read_code, read_product, with_suggestion
from axisfit.service import fill
from axisfit.service.requests import product_request
from axisfit.v1.configurator_pb2 import ValidateRequest, ValidateResponse
from axisfit.v1.records_pb2 import ExportResponse


def validate(families: Families, request: ValidateRequest) -> ValidateResponse:
    """Whether the order code or choices give a valid product; if not, the reasons and repairs."""
    code = read_code(families, asked := product_request(request))
    _, problem, choices, _ = read_product(families, asked, code)
    verdict, response = problem.validate(choices), ValidateResponse()
    verdict = verdict._replace(reasons=with_suggestion(verdict.reasons, code))
    fill_verdict(problem, verdict, response, request.with_envelope)
    return response


def fill_verdict(
    problem: Problem, verdict: Verdict, into: ValidateResponse | ExportResponse, grown: bool = False
) -> None:
    """Write a verdict into the fields that the answers of Validate and Export share."""
    into.family, into.revision = problem.pack.family, problem.pack.revision
    into.valid, into.day = verdict.valid, problem.statement.day.isoformat()
    fill.requirements(problem.requirements, into.requirements)
    fill.rejection(verdict, into)
    if verdict.product:
        fill.product(verdict.product, into.configuration, grown=grown and verdict.valid)
