"""The Quote and QuoteLines calls."""

from collections.abc import Iterator, Mapping, Sequence

from axisfit import numbers
from axisfit.codes import identity
from axisfit.domain.families import Families
from axisfit.domain.problem import Question
from axisfit.engine.compile.bills import TopLine
from axisfit.engine.evaluate.checks import Check, check
from axisfit.engine.evaluate.graph import Node
from axisfit.engine.evaluate.tracer import Gap
from axisfit.engine.evaluate.verdicts import TracedRule
from axisfit.engine.evaluate.view import View
from axisfit.engine.optimize.ranking import ranked, variations
from axisfit.engine.solve.instance import Instance
from axisfit.errors import Fault, RequestError, listing, quote
from axisfit.messages import recast
from axisfit.quoting.pricelist import PriceList
from axisfit.service.prices import fill_price, tariff_on
from axisfit.service.validate import Claim, read_claim, read_code, verdict_on
from axisfit.v1 import quoting_pb2 as api
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED
from axisfit.v1.configurator_pb2 import ValidateRequest
from axisfit.v1.reasons_pb2 import Reason


def quote_line(
    families: Families, prices: PriceList, request: api.QuoteRequest
) -> api.QuoteResponse:
    """As `quote_product`, but a bad request is answered as invalid."""
    try:
        return quote_product(families, prices, request)
    except RequestError as error:
        reasons = [Reason(rule="quote.request", message=str(fault)) for fault in error.faults]
        return api.QuoteResponse(status=api.QUOTE_STATUS_INVALID, reasons=reasons)


def quote_product(
    families: Families, prices: PriceList | None, request: api.QuoteRequest
) -> api.QuoteResponse:
    """The price of the configuration that Validate would give, and what to know about it."""
    tariff = tariff_on(request.price_day, prices)
    if request.quantity < 1:
        raise RequestError(Fault("quantity", f"must be at least 1, not {request.quantity}"))
    product = recast(request, ValidateRequest)
    claim = read_claim(families, read_code(families, product), product)
    if not claim.valid:
        return _invalid(claim)

    question, chosen = claim.question, claim.chosen
    pack, instance = question.family.pack, question.instance
    codes, assumed = _completed(instance, chosen)
    view, choices = instance.view(codes), instance.model.vocabulary.decode(codes)
    response = api.QuoteResponse(revision=claim.revision, family=pack.family)
    response.assumed.update({name: choices[name] for name in assumed})
    if (written := identity.product_numbers(pack, view)) is not None:
        response.id = identity.configuration_id(pack, choices | written)
        response.order_code = identity.order_code(pack, choices | written)

    lines, advisories = question.conclusions(view)
    fill_price(tariff, lines, request.quantity, response.price)
    response.reasons.extend(_price_reasons(response.price))
    if assumed:
        response.reasons.extend(_assumed_parts(question, chosen, assumed, view))
    unchecked = [*question.unchecked_requirements(view), *_unverified(instance, view)]
    for rule, found in {found.rule: found for found in unchecked}.items():
        message = f"Not checked: {found.title}. {found.message}"
        response.reasons.add(rule=rule.id, message=message, source=rule.source)
    for each in question.advice((each for each in advisories if each.needs_review), view):
        response.reasons.add(rule=each.id, message=each.message, source=each.source)
    if not response.price.total:
        response.status = api.QUOTE_STATUS_UNPRICED
    else:
        response.status = api.QUOTE_STATUS_REVIEW if response.reasons else api.QUOTE_STATUS_QUOTED
    return response


def _invalid(claim: Claim) -> api.QuoteResponse:
    verdict, pack = verdict_on(claim), claim.question.family.pack
    sources = {rule.id: rule.source for rule in pack.rules}
    # A minimal conflict drops choices, so its figures may be those of a neighbouring product.
    reasons = [
        Reason(rule=found.rule, message=found.message, source=sources[found.rule])
        for found in verdict.configuration.checks
        if found.outcome == OUTCOME_FAILED
    ] or {r.message: r for conflict in verdict.conflicts for r in conflict.reasons}.values()
    return api.QuoteResponse(
        revision=claim.revision,
        status=api.QUOTE_STATUS_INVALID,
        reasons=reasons,
        repairs=verdict.repairs,
    )


def _completed(instance: Instance, chosen: Mapping[int, int]) -> tuple[Sequence[int], list[str]]:
    """The best configuration, and the options that had a choice. Mostly none has."""
    pinned, names = instance.rules | instance.pins(chosen), instance.model.vocabulary.names
    left = [
        [chosen[o]] if o in chosen else instance.solver.codes(o, pinned) for o in range(len(names))
    ]
    if assumed := [name for name, codes in zip(names, left, strict=True) if len(codes) > 1]:
        return next(ranked(instance, instance.solver, pinned)), assumed
    return [code for (code,) in left], []


def _price_reasons(price: api.Price) -> Iterator[Reason]:
    if not price.lines:
        yield Reason(rule="quote.unpriced", message="The product has no bill of materials.")
    for message in dict.fromkeys(line.why_unpriced for line in price.lines if line.why_unpriced):
        yield Reason(rule="quote.unpriced", message=message)
    for message in dict.fromkeys(line.why_review for line in price.lines if line.why_review):
        yield Reason(rule="quote.price", message=message)
    if price.total and float(price.unit_price) and not float(price.total):
        yield Reason(rule="quote.free", message="The total is so small that it is rounded to zero.")
    # Lists often hold a zero where the price is still to come.
    free = (line.item for line in price.lines if line.unit_price and not float(line.unit_price))
    for item in dict.fromkeys(free):
        yield Reason(rule="quote.free", message=f"{quote(item)} has a price of zero.")


def _assumed_parts(
    question: Question, chosen: Mapping[int, int], assumed: Sequence[str], view: View
) -> Iterator[Reason]:
    """A reason for each set of open options that would change what is paid for."""
    instance, vocabulary = question.instance, question.instance.model.vocabulary
    pinned, open_options = instance.rules | instance.pins(chosen), vocabulary.scope(assumed)
    told = set()
    for top in instance.model.top_lines:
        options = tuple(sorted(top.scope & open_options))
        if not options or options in told or not top.requirements.issubset(question.applied):
            continue
        ours = _need(top, view)
        others = map(instance.view, variations(instance, pinned, options, view.codes))
        if any(_need(top, other) != ours for other in others):
            told.add(options)
            values = (
                f"{vocabulary.names[o]}={vocabulary.values[o][view.codes[o]]}" for o in options
            )
            message = (
                f"The price assumes {listing(values, 'and')}; another choice takes other parts."
            )
            yield Reason(rule="quote.assumed", message=message)


def _need(top: TopLine, view: View) -> tuple[str, float | None] | None:
    if not all(map(view.holds, top.conditions)):
        return None
    return view.render(top.line.item, show=numbers.exact), view.number(top.line.quantity)


def _unverified(instance: Instance, view: View) -> Iterator[Check]:
    """The checks that lack a figure of the maker's. The others are not even put into words."""
    for verdict, gaps in instance.tracer.recall(
        (_figure_gaps, instance.verified_only), _figure_gaps, instance
    ):
        if any(map(view.at, gaps)) and (found := check(verdict, view)) and found.missing_figures:
            yield found


def _figure_gaps(instance: Instance) -> list[tuple[TracedRule, list[Node]]]:
    """The rules that may lack a figure, each with the flags for where it does."""
    gaps = (
        (each, [flags for f in each.findings for lack, flags in f.lacks if lack.gap is Gap.FIGURE])
        for each in instance.verdicts
    )
    return [(verdict, flags) for verdict, flags in gaps if flags]
