"""The Configure call."""

from itertools import islice

from axisfit.domain.families import revision_of
from axisfit.domain.inputs import Reader
from axisfit.domain.problem import Family, Problem
from axisfit.errors import quote, unknown
from axisfit.messages.values import from_struct
from axisfit.quoting.pricelist import PriceList
from axisfit.service import fill, paging
from axisfit.service.requests import tariff_on
from axisfit.v1 import configurator_pb2 as api


def configure(
    family: Family, request: api.ConfigureRequest, prices: PriceList | None = None
) -> api.ConfigureResponse:
    """Each value's availability, and the best products or else the conflicts and repairs."""
    pack, revision = family.pack, revision_of([family.pack], request.revision)
    problem, choices = _read(family, request)
    tariff = tariff_on(request.price_day, prices) if request.rank_by_price else None
    page = paging.Page(request, f"{revision} {tariff.edition()}" if tariff else revision)

    count, available = problem.count(choices), problem.available(choices)
    explained = () if request.skip_reasons else dict.fromkeys(request.explain_options or available)
    rejected = [(n, v) for n in explained for v in pack.options[n].values if v not in available[n]]
    explanation = problem.explain(choices, rejected)
    response = api.ConfigureResponse(revision=revision, configuration_count=str(count))
    fill.requirements(problem.requirements, response.requirements)
    for name, option in pack.options.items():
        fill.option(option, available[name], choices, explanation, response.options.add())

    if count:
        products = problem.recommend(choices, tariff.for_ranking() if tariff else None)
        for place, product in enumerate(islice(products, page.start, page.end)):
            grown = request.with_envelope and not place
            fill.product(product, response.recommendations.add(), tariff, grown)
        if next(products, None):
            response.next_page_token = page.next_token()
    else:
        fill.conflicts(explanation.of_all, response.conflicts)
        fill.repairs(problem.repair(choices, request.keep_choices), response.repairs)
        if not response.repairs and (closest := problem.closest(choices)):
            fill.product(closest, response.closest)
    return response


def _read(family: Family, request: api.ConfigureRequest) -> tuple[Problem, dict[str, str]]:
    reader, options = Reader(family.pack), family.pack.options
    choices = reader.choices(request.choices)
    application = reader.application(from_struct(request.application))
    for index, name in enumerate(request.explain_options):
        if name not in options:
            reader.refuse(f"explain_options[{index}]", unknown("option", name, options))
    for index, name in enumerate(request.keep_choices):
        if name not in request.choices:
            reader.refuse(f"keep_choices[{index}]", f"{quote(name)} is not among the choices")
    return Problem(family, reader.statement(application), request.verified_only), choices
