"""The Configure call."""

from itertools import islice

from axisfit.domain.days import read_day
from axisfit.domain.families import revision_of
from axisfit.domain.inputs import Reader
from axisfit.domain.problem import Family, Problem
from axisfit.domain.product import side_by_side
from axisfit.errors import quote, unknown
from axisfit.messages.values import from_struct
from axisfit.quoting.prices.pricelist import PriceList
from axisfit.service import fill, paging
from axisfit.service.ranges import fill_ranges
from axisfit.service.requests import tariff_on
from axisfit.v1 import configurator_pb2 as api


def configure(
    family: Family, request: api.ConfigureRequest, prices: PriceList | None = None
) -> api.ConfigureResponse:
    """Each value's availability, and the best products or else the conflicts and repairs."""
    pack, revision = family.pack, revision_of([family.pack], request.revision)
    problem, choices = _read(family, request)
    tariff = tariff_on(request, prices) if request.rank_by_price else None
    day = problem.statement.day.isoformat()
    editions = [revision, tariff.edition() if tariff else "", day if pack.has_dates else ""]
    page = paging.Page(request, " ".join(filter(None, editions)))

    count, available = problem.count(choices), problem.available(choices)
    explained = () if request.skip_reasons else dict.fromkeys(request.explain_options or available)
    rejected = [(n, v) for n in explained for v in pack.options[n].values if v not in available[n]]
    explanation = problem.explain(choices, rejected)
    response = api.ConfigureResponse(revision=revision, configuration_count=str(count), day=day)
    fill.requirements(problem.requirements, response.requirements)
    for name, option in pack.options.items():
        fill.option(option, available[name], choices, explanation, response.options.add())
    if request.with_ranges:
        fill_ranges(problem, choices, response.ranges)

    if count:
        products = problem.recommend(choices, tariff.for_ranking() if tariff else None)
        for place, product in enumerate(side_by_side(islice(products, page.start, page.end))):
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
    reader, options = Reader(family.pack, read_day(request.day)), family.pack.options
    choices = reader.choices(request.choices)
    exclusions = reader.exclusions([(e.option, e.values) for e in request.exclusions], choices)
    application = reader.application(from_struct(request.application))
    for index, name in enumerate(request.explain_options):
        if name not in options:
            reader.refuse(f"explain_options[{index}]", unknown("option", name, options))
    for index, name in enumerate(request.keep_choices):
        if name not in request.choices and name not in exclusions:
            reader.refuse(f"keep_choices[{index}]", f"{quote(name)} is not among the choices")
    statement = reader.statement(application)
    return Problem(family, statement, request.verified_only, exclusions), choices
