"""The Select call."""

import math
from collections.abc import Sequence
from decimal import Decimal
from itertools import islice

from axisfit.domain.days import read_day
from axisfit.domain.families import Families, revision_of
from axisfit.domain.problem import Problem
from axisfit.domain.relevance import relevance
from axisfit.errors import Fault, NotFoundError, RequestError, unknown
from axisfit.messages.values import from_struct
from axisfit.packs.model import ABSENT
from axisfit.quoting.prices.pricelist import PriceList
from axisfit.service import fill, paging
from axisfit.service.requests import tariff_on
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.configuration_pb2 import Configuration


def select(
    families: Families, request: api.SelectRequest, prices: PriceList | None
) -> api.SelectResponse:
    """The best sizes of each family that applies. If no family has any, the nearest misses."""
    names = _names(families, request.families)
    revision = revision_of([*map(families.pack, names)], request.revision)
    if not 0 <= request.sizes_per_family <= paging.MAX_SIZE:
        message = f"must be from 1 to {paging.MAX_SIZE}, not {request.sizes_per_family}"
        raise RequestError(Fault("sizes_per_family", message))
    wanted = request.sizes_per_family or paging.DEFAULT_SIZE
    tariff = tariff_on(request, prices) if request.rank_by_price else None
    pricing, stated = tariff.for_ranking() if tariff else None, from_struct(request.application)

    day, applying, placed = read_day(request.day), [], []
    response = api.SelectResponse(revision=revision, day=day.isoformat())
    for each in relevance(families, names, stated, request.verified_only, day):
        pack, problem = each.pack, each.problem
        verdict = response.families.add(family=pack.family, revision=pack.revision)
        verdict.message = each.why_not
        if problem and pack.selection:
            verdict.ignored_inputs.extend(each.ignored)
            _fill_sizes(problem, option := pack.selection.option, verdict)
            applying.append((problem, option))
            for rank, product in enumerate(islice(problem.best_of_each(option, pricing), wanted)):
                found = Configuration()
                fill.product(product, found, tariff, request.with_envelope and not rank)
                price = Decimal(found.price.unit_price or math.inf)
                placed.append(((price, product.size(), -pack.selection.precedence, rank), found))
    response.recommendations.extend(found for _, found in sorted(placed, key=lambda p: p[0]))
    for problem, option in () if placed else applying:
        for product in islice(problem.closest_of_each(option), wanted):
            fill.product(product, response.nearest_misses.add())
    response.nearest_misses.sort(key=lambda m: -m.margin if m.HasField("margin") else math.inf)
    return response


def _names(families: Families, asked: Sequence[str]) -> list[str]:
    for index, name in enumerate(asked):
        if name not in families.names:
            message = unknown("family", name, families.names)
            raise NotFoundError(Fault(f"families[{index}]", message))
    return [name for name in families.names if name in asked or not asked]


def _fill_sizes(problem: Problem, name: str, into: api.FamilyVerdict) -> None:
    """Write which values of the size option `name` fit, and why the others do not."""
    sizes, fitting = problem.pack.options[name], problem.available({})[name]
    count = len(fitting - {ABSENT})
    explanation = problem.explain({}, [(name, v) for v in sizes.values if v not in fitting])
    into.applies, into.configuration_count = True, str(problem.count({}))
    into.message = f"Sizes that fit: {count or 'none'} of {len(sizes.values)}."
    fill.requirements(problem.requirements, into.requirements)
    fill.option(sizes, fitting, {}, explanation, into.sizes)
    fill.conflicts(explanation.of_all, into.conflicts)
