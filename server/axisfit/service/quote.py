"""The Quote and QuoteLines calls."""

from axisfit.domain.families import Families
from axisfit.domain.requests import read_product
from axisfit.errors import Fault, RequestError
from axisfit.quoting.pricelist import PriceList
from axisfit.quoting.quotation import quotation
from axisfit.service import fill
from axisfit.service.requests import product_request, tariff_on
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
        return api.QuoteResponse(status=api.QUOTE_STATUS_INVALID, reasons=reasons)


def quote_product(
    families: Families, prices: PriceList | None, request: api.QuoteRequest
) -> api.QuoteResponse:
    """The product's price and any reasons for review; or why it is invalid, and repairs."""
    tariff = tariff_on(request, prices)
    if request.quantity < 1:
        raise RequestError(Fault("quantity", f"must be at least 1, not {request.quantity}"))
    _, problem, choices, _ = read_product(families, product_request(request))
    valid, product, reasons, _, repairs = problem.validate(choices)
    response = api.QuoteResponse(revision=problem.pack.revision, status=api.QUOTE_STATUS_INVALID)
    response.day = problem.statement.day.isoformat()
    if valid and product:
        price, reasons = quotation(product, choices, tariff, request.quantity)
        response.family, response.id = problem.pack.family, product.id
        response.order_code = product.order_code
        response.assumed.update({name: product.choices[name] for name in product.assumed})
        fill.price(price, response.price)
        priced = api.QUOTE_STATUS_REVIEW if reasons else api.QUOTE_STATUS_QUOTED
        response.status = api.QUOTE_STATUS_UNPRICED if price.total is None else priced
    fill.reasons(reasons, response.reasons)
    fill.repairs(repairs, response.repairs)
    return response
