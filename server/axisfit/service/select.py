"""The Select call."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from axisfit.domain.envelope import add_envelope
from axisfit.domain.families import Families
from axisfit.domain.problem import Question, add_conflicts
from axisfit.domain.relevance import relevance
from axisfit.engine.explain.reasons import Explainer
from axisfit.engine.optimize.line_costs import PriceRanking
from axisfit.engine.optimize.ranking import best_of_each
from axisfit.engine.optimize.repairs import closest_of_each
from axisfit.errors import Fault, NotFoundError, RequestError, listing, unknown
from axisfit.packs.model import Selection
from axisfit.quoting.pricelist import PriceList
from axisfit.quoting.pricing import Tariff
from axisfit.service import paging
from axisfit.service.options import fill_options
from axisfit.service.prices import tariff_on
from axisfit.service.revisions import revision_of
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.configuration_pb2 import Configuration


class _Placed(NamedTuple):
    size: float
    rank: int  # within its family
    configuration: Configuration


def select(
    families: Families, request: api.SelectRequest, prices: PriceList | None
) -> api.SelectResponse:
    """The best sizes of every family that applies, or else the nearest misses."""
    considered = [families.compiled(name) for name in _names(families, request.families)]
    revision = revision_of([family.pack for family in considered], request.revision)
    if not 0 <= request.sizes_per_family <= paging.MAX_SIZE:
        message = f"must be from 1 to {paging.MAX_SIZE}, not {request.sizes_per_family}"
        raise RequestError(Fault("sizes_per_family", message))
    wanted = request.sizes_per_family or paging.DEFAULT_SIZE
    tariff = tariff_on(request.price_day, prices) if request.rank_by_price else None

    response = api.SelectResponse(revision=revision)
    entrants = []
    for family, statement, ignored, why_not, _ in relevance(
        considered, request.application, families.packs()
    ):
        pack = family.pack
        verdict = response.families.add(family=pack.family, revision=pack.revision, message=why_not)
        if statement and pack.selection:
            question = Question(family, statement, request.verified_only)
            entrants.append(_Entrant(question, pack.selection, ignored))
            entrants[-1].judge(verdict)

    placed = [
        p for each in entrants for p in islice(each.best(request.with_envelope, tariff), wanted)
    ]
    placed.sort(key=lambda each: (_price(each.configuration), each.size, each.rank))
    response.recommendations.extend(each.configuration for each in placed)
    if not placed:
        misses = [miss for each in entrants for miss in islice(each.misses(), wanted)]
        response.nearest_misses.extend(sorted(misses, key=_shortfall))
    return response


def _names(families: Families, asked: Sequence[str]) -> list[str]:
    for index, name in enumerate(asked):
        if name not in families.names:
            message = unknown("family", name, families.names)
            raise NotFoundError(Fault(f"families[{index}]", message))
    return [name for name in families.names if name in asked or not asked]


def _price(configuration: Configuration) -> Decimal:
    return Decimal(configuration.price.unit_price or math.inf)


def _shortfall(miss: Configuration) -> float:
    return -miss.margin if miss.HasField("margin") else math.inf


class _Entrant:
    """A family that applies."""

    def __init__(self, question: Question, selection: Selection, ignored: Sequence[str]) -> None:
        self._question, self._instance = question, question.instance
        self._by, self._ignored = selection.by, ignored
        self._option = self._instance.model.vocabulary.index[selection.option]
        self._available = self._instance.available({})

    def judge(self, into: api.FamilyVerdict) -> None:
        """Say which sizes fit, and why the others do not."""
        instance, fitting = self._instance, self._available[self._option]
        explainer, sizes = Explainer(instance, {}), instance.tree.sizes[self._option]
        into.applies = True
        into.message = f"Sizes that fit: {len(fitting) or 'none'} of {sizes}."
        into.configuration_count = str(instance.count({}))
        into.ignored_inputs.extend(self._ignored)
        into.requirements.extend(self._question.requirements)
        vocabulary, states = instance.model.vocabulary, {self._option: into.sizes}
        fill_options(vocabulary, self._available, {}, explainer, vocabulary.index, states)
        if not fitting:
            add_conflicts(explainer.nothing_fits(), into.conflicts)

    def best(self, with_envelope: bool, tariff: Tariff | None) -> Iterator[_Placed]:
        """The best configuration of each size that fits, the best first."""
        assumed = self._question.assumed({}, self._available)
        by_price = PriceRanking(self._question, tariff) if tariff else None
        found = (
            by_price.best_of_each(self._option)
            if by_price
            else best_of_each(self._instance, self._option)
        )
        for rank, codes in enumerate(found):
            configuration = self._blank()
            self._question.describe(codes, assumed, configuration)
            if by_price:
                by_price.add_price(codes, configuration)
            if with_envelope and not rank:
                add_envelope(self._question, codes, configuration)
            size = self._instance.view(codes).number(self._by)
            yield _Placed(math.inf if size is None else size, rank, configuration)

    def misses(self) -> Iterator[Configuration]:
        """The nearest miss of each size, the nearest first."""
        for codes in closest_of_each(self._instance, self._option):
            configuration = self._blank()
            self._question.describe_invalid(codes, {}, configuration)
            yield configuration

    def _blank(self) -> Configuration:
        configuration = Configuration()
        if self._ignored:
            configuration.advisories.add(
                id="application.ignored",
                message=f"This family has no input {listing(self._ignored)}: that is not checked.",
                needs_review=True,
            )
        return configuration
