"""The fields that several request messages share, as the domain takes them."""

from typing import Any

from axisfit.domain.days import read_day
from axisfit.domain.requests import ProductRequest
from axisfit.errors import Fault, NoPriceListError
from axisfit.messages.values import from_struct
from axisfit.quoting.pricelist import PriceList
from axisfit.quoting.pricing import Tariff


def product_request(message: Any) -> ProductRequest:
    """The product that a message names. A QuoteRequest has no `verified_only`."""
    application, strict = from_struct(message.application), getattr(message, "verified_only", False)
    return ProductRequest(
        message.family,
        message.order_code,
        message.choices,
        application,
        strict,
        message.revision,
        read_day(message.day),
    )


def required(prices: PriceList | None) -> PriceList:
    """Returns the price list, or raises NoPriceListError if none is loaded."""
    if prices is None:
        raise NoPriceListError(Fault("", "there is no price list; give one with --prices FILE"))
    return prices


def tariff_on(request: Any, prices: PriceList | None) -> Tariff:
    """The prices on a request's `price_day`, or else on its `day`."""
    field = "price_day" if request.price_day else "day"
    return Tariff(required(prices), read_day(getattr(request, field), field))
