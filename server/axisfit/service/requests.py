"""The fields that several request messages share, as the domain takes them."""

import re
from decimal import Decimal
from typing import Any

from axisfit.domain.days import read_day
from axisfit.domain.requests import ProductRequest
from axisfit.errors import MAX_FAULTS, Fault, NoPriceListError, RequestError, quote
from axisfit.messages.values import from_struct
from axisfit.quoting.money import EXACT
from axisfit.quoting.prices.pricelist import PriceList, item_key
from axisfit.quoting.pricing import Tariff
from axisfit.quoting.quotes import Order
from axisfit.v1.quoting_pb2 import QuoteRequest

_AMOUNT = re.compile(r"[0-9]{1,30}(\.[0-9]{1,30})?")


def product_request(message: Any) -> ProductRequest:
    """The product that a message names."""
    return ProductRequest(
        message.family,
        message.order_code,
        message.choices,
        from_struct(message.application),
        message.verified_only,
        message.revision,
        read_day(message.day),
        getattr(message, "assumed", {}),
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


def order_of(request: QuoteRequest, prices: PriceList | None) -> Order:
    """A request's prices and quantities, checked."""
    tariff, faults = tariff_on(request, prices), []
    if request.quantity < 1:
        faults.append(Fault("quantity", f"must be at least 1, not {request.quantity}"))
    others: dict[str, Decimal] = {}
    for item, amount in sorted(request.also_ordered.items()) if request.also_ordered else ():
        if not (key := item_key(item)):
            faults.append(Fault("also_ordered", "has an item without a name"))
        elif _AMOUNT.fullmatch(amount):
            others[key] = EXACT.add(others.get(key, 0), Decimal(amount))
        else:
            message = f'must be a decimal from 0 up, such as "12.5", not {quote(amount)}'
            faults.append(Fault(f"also_ordered[{quote(item)}]", message))
    if faults:
        raise RequestError(*faults[:MAX_FAULTS])
    return Order(tariff, request.quantity, others)
