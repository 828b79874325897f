"""The Configure call."""

from itertools import islice

from axisfit.domain.envelope import add_envelope
from axisfit.domain.families import Compiled
from axisfit.domain.inputs import Fields, check_application
from axisfit.domain.problem import Question, add_conflicts
from axisfit.engine.explain.reasons import Explainer
from axisfit.engine.optimize.line_costs import PriceRanking
from axisfit.engine.optimize.ranking import ranked
from axisfit.engine.optimize.repairs import closest
from axisfit.errors import quote, unknown
from axisfit.quoting.pricelist import PriceList
from axisfit.service import paging
from axisfit.service.options import fill_options
from axisfit.service.prices import tariff_on
from axisfit.service.revisions import revision_of
from axisfit.v1 import configurator_pb2 as api


def configure(
    family: Compiled, request: api.ConfigureRequest, prices: PriceList | None = None
) -> api.ConfigureResponse:
    """Every value's state, and the best configurations or else what stands in their way."""
    pack, fields = family.pack, Fields(family.pack)
    revision = revision_of([pack], request.revision)
    choices = fields.choices(request.choices)
    application = fields.application(request.application)
    for index, name in enumerate(request.explain_options):
        if name not in pack.options:
            fields.refuse(f"explain_options[{index}]", unknown("option", name, pack.options))
    for index, name in enumerate(request.keep_choices):
        if name not in request.choices:
            fields.refuse(f"keep_choices[{index}]", f"{quote(name)} is not among the choices")
    statement = fields.statement(application)
    check_application(family.model, application)
    tariff = tariff_on(request.price_day, prices) if request.rank_by_price else None
    page = paging.Page(request, f"{revision} {tariff.edition()}" if tariff else revision)

    question = Question(family, statement, request.verified_only)
    instance, chosen = question.instance, family.model.vocabulary.encode(choices)
    count, available = instance.count(chosen), instance.available(chosen)
    response = api.ConfigureResponse(
        revision=revision, configuration_count=str(count), requirements=question.requirements
    )
    explainer = Explainer(instance, chosen)
    explained = () if request.skip_reasons else set(request.explain_options or pack.options)
    vocabulary = family.model.vocabulary
    states = {option: response.options.add() for option in range(len(vocabulary.names))}
    fill_options(vocabulary, available, chosen, explainer, explained, states)
    if count:
        by_price = PriceRanking(question, tariff) if tariff else None
        solutions = (
            by_price.ranked(chosen)
            if by_price
            else ranked(instance, instance.solver, instance.rules | instance.pins(chosen))
        )
        assumed = question.assumed(chosen, available)
        for codes in islice(solutions, page.start, page.end):
            question.describe(codes, assumed, response.recommendations.add())
            if by_price:
                by_price.add_price(codes, response.recommendations[-1])
            if request.with_envelope and len(response.recommendations) == 1:
                add_envelope(question, codes, response.recommendations[0])
        if next(solutions, None) is not None:
            response.next_page_token = page.next_token()
        return response
    add_conflicts(explainer.nothing_fits(), response.conflicts)
    question.add_repairs(choices, response.repairs, request.keep_choices)
    if not response.repairs and (nearest := closest(instance, chosen)) is not None:
        question.describe_invalid(nearest, chosen, response.closest)
    return response
