"""The Configure call."""

from collections.abc import Container
from itertools import islice

from axisfit.domain.days import read_day
from axisfit.domain.families import revision_of
from axisfit.domain.inputs import Reader
from axisfit.domain.problem import Choices, Family, Problem
from axisfit.domain.product import side_by_side
from axisfit.errors import quote, unknown
from axisfit.messages.values import from_struct
from axisfit.packs.model import Pack
from axisfit.quoting.prices.pricelist import PriceList
from axisfit.service import fill, paging
from axisfit.service.ranges import fill_ranges
from axisfit.service.requests import tariff_on
from axisfit.v1 import configurator_pb2 as api


def configure(
    family: Family, request: api.ConfigureRequest, prices: PriceList | None = None
) -> api.ConfigureResponse:
    """Each value's availability, and the best products or else the conflicts and repairs."""
    revision, day = revision_of([family.pack], request.revision), read_day(request.day)
    reader = Reader(family.pack, day)
    choices = reader.choices(request.choices)
    exclusions = reader.exclusions([(e.option, e.values) for e in request.exclusions], choices)

    # A user's next click has the same problem. The key has all that one is made from.
    stated = request.application.SerializeToString(deterministic=True)
    excluded = tuple((name, frozenset(values)) for name, values in exclusions.items())
    recent, key = family.model.recent, (stated, day, request.verified_only, excluded)
    if problem := recent.take(key):
        _check_names(request, family.pack, exclusions, reader)
        reader.stop_if_faulty()
    else:
        application = reader.application(from_struct(request.application))
        _check_names(request, family.pack, exclusions, reader)
        problem = Problem(family, reader.statement(application), request.verified_only, exclusions)

    response = _answer(problem, choices, request, revision, prices)
    # The application is held twice: in the key, and as it was read.
    recent.keep(key, problem, problem.lighten() + 2 * len(stated))
    return response


def _answer(
    problem: Problem,
    choices: Choices,
    request: api.ConfigureRequest,
    revision: str,
    prices: PriceList | None,
) -> api.ConfigureResponse:
    pack = problem.pack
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


def _check_names(
    request: api.ConfigureRequest, pack: Pack, excluded: Container[str], reader: Reader
) -> None:
    for index, name in enumerate(request.explain_options):
        if name not in pack.options:
            reader.refuse(f"explain_options[{index}]", unknown("option", name, pack.options))
    for index, name in enumerate(request.keep_choices):
        if name not in request.choices and name not in excluded:
            reader.refuse(f"keep_choices[{index}]", f"{quote(name)} is not among the choices")
