"""A line's price under the terms. Each printed figure follows from those printed before it."""

from collections.abc import Iterator
from decimal import Decimal
from functools import reduce
from itertools import count
from typing import NamedTuple

from axisfit.quoting.money import EXACT, is_near, less, trimmed
from axisfit.quoting.prices.pricelist import item_key
from axisfit.quoting.sales.terms import Terms
from axisfit.v1.quoting_pb2 import Price

# A price for 12 pieces gives an endless decimal for one. It is cut to this many places, or more.
_MOST_PLACES = 6


class LinePrice(NamedTuple):
    """The figures of one line, in the quotation's currency."""

    list_price: Decimal | None  # None without a discount
    discount_pct: Decimal | None  # None unless one rate holds for all of the line
    unit_price: Decimal
    amount: Decimal


def line_price(price: Price, quantity: int, terms: Terms, smallest_unit: Decimal) -> LinePrice:
    """Convert a price, take off the discounts and multiply by the quantity."""
    listed, rate = Decimal(price.unit_price), terms.exchange_rate or Decimal(1)
    if rate == 1:
        listed = _shortened(listed, quantity, smallest_unit)
    else:
        listed = _rounded(EXACT.multiply(listed, rate), smallest_unit)
    parts = [
        (amount, terms.group_discounts_pct.get(item_key(line.group), terms.discount_pct))
        for line in price.lines
        if (amount := Decimal(line.amount))
    ]
    discounts = {pct for _, pct in parts}
    if not any(discounts):
        return LinePrice(None, None, listed, _amount(listed, quantity, smallest_unit))
    if len(discounts) == 1:
        exact = less(listed, only := discounts.pop())
    else:
        only, net = None, reduce(EXACT.add, (less(*part) for part in parts))
        exact = EXACT.multiply(net, rate)
    # With fewer decimals than the list price, a small discount could be rounded to a rise.
    each = trimmed(_rounded(exact, listed), smallest_unit)
    return LinePrice(listed, only, each, _amount(each, quantity, smallest_unit))


def share(amount: Decimal, pct: Decimal, smallest_unit: Decimal) -> Decimal:
    """So many per cent of an amount, rounded half up."""
    return EXACT.quantize(EXACT.multiply(amount, pct).scaleb(-2, EXACT), smallest_unit)


def _amount(each: Decimal, quantity: int, smallest_unit: Decimal) -> Decimal:
    return EXACT.quantize(EXACT.multiply(each, quantity), smallest_unit)


def _roundings(price: Decimal, places: int) -> Iterator[Decimal]:
    """The price at ever more places, without those that move it by 0.1 % or more."""
    for each in count(places):
        rounded = EXACT.quantize(price, Decimal(1).scaleb(-each))
        if rounded == price or is_near(rounded, price):
            yield rounded


def _rounded(price: Decimal, like: Decimal) -> Decimal:
    """The price with the decimals of `like`, or as many more as a small price needs."""
    return next(_roundings(price, -int(like.as_tuple().exponent)))


def _shortened(price: Decimal, quantity: int, smallest_unit: Decimal) -> Decimal:
    """The price without those far decimals that make no difference to the line's amount."""
    if -int(price.as_tuple().exponent) > _MOST_PLACES:
        amount, shorter = _amount(price, quantity, smallest_unit), _roundings(price, _MOST_PLACES)
        price = next(each for each in shorter if _amount(each, quantity, smallest_unit) == amount)
    return trimmed(price, smallest_unit)
