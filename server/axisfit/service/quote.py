"""The Quote and QuoteLines calls."""

from axisfit.domain.families import Families
from axisfit.domain.requests import read_product
from axisfit.errors import RequestError, RevisionError
from axisfit.quoting.pricelist import PriceList
from axisfit.quoting.quotation import quotation
from axisfit.service import fill
from axisfit.service.requests import order_of, product_request
from axisfit.v1 import quoting_pb2 as api
from axisfit.v1.reasons_pb2 import Reason


def quote_line(
    families: Families, prices: PriceList, request: api.QuoteRequest
) -> api.QuoteResponse:
    """As `quote_product`, but a RequestError becomes an INVALID response, so the stream goes on."""
    try:
        return quote_product(families, prices, request)
    except RequestError as error:
        reasons = [Reason(rule="quote.request", message=str(fault)) for fault in error.faults]
        is_stale = isinstance(error, RevisionError)
        cause = api.QUOTE_CAUSE_OTHER_REVISION if is_stale else api.QUOTE_CAUSE_BAD_REQUEST
        return api.QuoteResponse(status=api.QUOTE_STATUS_INVALID, reasons=reasons, cause=cause)


def quote_product(
    families: Families, prices: PriceList | None, request: api.QuoteRequest
) -> api.QuoteResponse:
    """The product's price and any reasons for review; or why it is invalid, and repairs."""
    order = order_of(request, prices)
    _, problem, choices, _ = read_product(families, product_request(request))
    valid, product, reasons, _, repairs = problem.validate(choices)
    response = api.QuoteResponse(revision=problem.pack.revision, status=api.QUOTE_STATUS_INVALID)
    response.day = problem.statement.day.isoformat()
    if valid and product:
        price, reasons, description = quotation(product, choices, request.choices, order)
        response.description.extend(description)
        response.family, response.id = problem.pack.family, product.id
        response.order_code = product.order_code
        response.assumed.update({name: product.choices[name] for name in product.assumed})
        fill.price(price, response.price)
        priced = api.QUOTE_STATUS_REVIEW if reasons else api.QUOTE_STATUS_QUOTED
        response.status = api.QUOTE_STATUS_UNPRICED if price.total is None else priced
    else:
        response.cause = api.QUOTE_CAUSE_REJECTED
    fill.reasons(reasons, response.reasons)
    fill.repairs(repairs, response.repairs)
    return response
