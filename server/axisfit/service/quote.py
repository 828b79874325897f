"""The Quote and QuoteLines calls."""

from collections.abc import Sequence

from axisfit.domain.families import Families, revision_of
from axisfit.domain.requests import ProductRequest, read_product, with_suggestion
from axisfit.errors import RequestError, RevisionError, UnreadableCodeError
from axisfit.messages.lines import refused_line
from axisfit.quoting.meaning import Meaning, meaning, only_valid
from axisfit.quoting.prices.pricelist import PriceList
from axisfit.quoting.quotes import Order, Quote, product_quote
from axisfit.quoting.spares import Spare, spare_quote
from axisfit.service import fill
from axisfit.service.requests import order_of, product_request
from axisfit.v1 import quoting_pb2 as api


def quote_line(
    families: Families, prices: PriceList, request: api.QuoteRequest
) -> api.QuoteResponse:
    """As `quote_product`, but a RequestError becomes an INVALID response, so the stream goes on."""
    try:
        return quote_product(families, prices, request)
    except UnreadableCodeError as error:
        try:
            _check_revision(families, request.revision)  # the other one may know the text
        except RevisionError as stale:
            return refused_line(stale, api.QUOTE_CAUSE_OTHER_REVISION)
        response = refused_line(error, api.QUOTE_CAUSE_NOT_RECOGNISED)
        _suggest(families, product_request(request), error.suggestions, response)
        return response
    except RevisionError as error:
        return refused_line(error, api.QUOTE_CAUSE_OTHER_REVISION)
    except RequestError as error:
        return refused_line(error, api.QUOTE_CAUSE_BAD_REQUEST)


def quote_product(
    families: Families, prices: PriceList | None, request: api.QuoteRequest
) -> api.QuoteResponse:
    """The product's price and any reasons for review; or why it is invalid, and repairs."""
    order, asked = order_of(request, prices), product_request(request)
    meant, response = meaning(families, order.tariff.prices, asked), api.QuoteResponse()
    if meant.doubts:
        fill.reasons(meant.doubts, response.reasons)
    if meant.spare:
        _quote_spare(families, meant.spare, asked, order, response)
    else:
        _quote_product(families, meant, asked, order, response)
    return response


def _quote_product(
    families: Families, meant: Meaning, asked: ProductRequest, order: Order, into: api.QuoteResponse
) -> None:
    _, problem, choices, _ = read_product(families, asked, meant.product)
    valid, product, reasons, _, repairs = problem.validate(choices)
    into.revision, into.day = problem.pack.revision, problem.statement.day.isoformat()
    if valid and product:
        into.family, into.id, into.order_code = problem.pack.family, product.id, product.order_code
        into.assumed.update({name: product.choices[name] for name in product.assumed})
        _fill(product_quote(product, choices, asked.choices, order), into)
        return
    into.status = api.QUOTE_STATUS_INVALID
    into.cause = api.QUOTE_CAUSE_REJECTED if meant.is_recognised else api.QUOTE_CAUSE_NOT_RECOGNISED
    fill.reasons(with_suggestion(reasons, meant.product), into.reasons)
    _suggest(families, asked, meant.product.suggestions if meant.product else (), into)
    fill.repairs(repairs, into.repairs)


def _quote_spare(
    families: Families, spare: Spare, asked: ProductRequest, order: Order, into: api.QuoteResponse
) -> None:
    _check_revision(families, asked.revision)
    into.revision = asked.revision or (spare.known.pack.revision if spare.known else "")
    into.order_code, into.day = spare.name, str(asked.day)
    _fill(spare_quote(spare, asked, order), into)


def _fill(found: Quote, into: api.QuoteResponse) -> None:
    fill.price(found.price, into.price)
    fill.reasons(found.reasons, into.reasons)
    into.description.extend(found.description)
    priced = api.QUOTE_STATUS_REVIEW if into.reasons else api.QUOTE_STATUS_QUOTED
    into.status = api.QUOTE_STATUS_UNPRICED if found.price.total is None else priced


def _check_revision(families: Families, revision: str) -> None:
    """For a line that is no family's: raise RevisionError unless some family has the revision."""
    if revision and all(pack.revision != revision for pack in families.packs()):
        revision_of(families.packs(), revision)


def _suggest(
    families: Families, asked: ProductRequest, codes: Sequence[str], into: api.QuoteResponse
) -> None:
    """Add a repair without changes, if just one of some codes is valid for the request."""
    if code := only_valid(families, asked, codes):
        into.repairs.add(order_code=code)
