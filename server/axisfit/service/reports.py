"""The GetCharts and GetReport calls."""

from collections.abc import Sequence

from axisfit.domain.families import Families
from axisfit.domain.inputs import within_bounds
from axisfit.domain.problem import Question
from axisfit.engine.evaluate.single import SingleEvaluator, Trial
from axisfit.inference.conclusions import tightened
from axisfit.messages import recast
from axisfit.reporting.charts import charts
from axisfit.reporting.document import Asked, document, filename
from axisfit.service.validate import completed, read_claim, read_code, verdict_on
from axisfit.v1 import reporting_pb2 as api
from axisfit.v1.configurator_pb2 import ValidateRequest


def get_charts(families: Families, request: api.GetChartsRequest) -> api.GetChartsResponse:
    """The charts of a product, valid or not. One that does not exist has none."""
    asked = recast(request, ValidateRequest)
    claim = read_claim(families, read_code(families, asked), asked)
    codes = completed(claim)
    drawn = [] if codes is None else _examine(claim.question, codes)[1]
    return api.GetChartsResponse(revision=claim.revision, charts=drawn)


def get_report(families: Families, request: api.GetReportRequest) -> api.GetReportResponse:
    """The calculation report of a product, valid or not."""
    asked = recast(request, ValidateRequest)
    reading = read_code(families, asked)
    claim = read_claim(families, reading, asked)
    question, verdict = claim.question, verdict_on(claim)
    codes = question.instance.model.vocabulary.encode(verdict.configuration.choices)
    trial, drawn = None, list[api.Chart]()
    if verdict.HasField("configuration"):
        trial, drawn = _examine(question, list(codes.values()))
    premises = Asked(
        order_code=request.order_code,
        typed=request.application,
        coded=reading.numbers,
        choices=claim.choices,
        stated=question.application,
        applied=question.instance.application,
        verified_only=request.verified_only,
    )
    return api.GetReportResponse(
        revision=verdict.revision,
        html=document(question.family.pack, premises, verdict, trial, drawn),
        filename=filename(question.family.pack, verdict),
        valid=verdict.valid,
        unchecked_requirements=verdict.configuration.unchecked_requirements,
        nothing_checked=verdict.configuration.nothing_checked,
    )


def _examine(question: Question, codes: Sequence[int]) -> tuple[Trial, list[api.Chart]]:
    """A configuration under the question's application, and its charts."""
    pack, model, conclusions = question.family
    evaluator = SingleEvaluator(model, codes)

    def vary(name: str, figure: float) -> Trial | None:
        try:
            application = {**question.application, name: within_bounds(figure, pack.inputs[name])}
        except ValueError:
            return None
        stated = evaluator.under(application)
        if any(stated.holds(c.broken) for c in pack.input_checks if name in c.broken.inputs):
            return None
        implied = tightened(application, conclusions.requirements(stated), stated)
        return evaluator.under({**application, **implied})

    trial = evaluator.under(question.instance.application)
    return trial, list(charts(pack.charts, trial, vary))
