"""The price of a valid product, and why a person should look at it before it goes out."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from axisfit.domain import Line, Need, Reason
from axisfit.domain.product import Product
from axisfit.errors import listing, quote
from axisfit.quoting.description import description
from axisfit.quoting.money import EXACT, trimmed
from axisfit.quoting.pricing import Charge, Tariff, unit_price


class PricedLine(NamedTuple):
    """A top line of the bill of materials, with its charge."""

    line: Line
    charge: Charge
    why_review: str


class Price(NamedTuple):
    """The price of a number of pieces. The amounts are None unless every line has a price."""

    tariff: Tariff
    lines: list[PricedLine]
    unit_price: Decimal | None = None
    total: Decimal | None = None
    lead_time_days: int | None = None
    valid_until: date | None = None


class Order(NamedTuple):
    """How many pieces a line asks for, and at which prices."""

    tariff: Tariff
    pieces: int
    also_ordered: Mapping[str, Decimal]  # beside the line, by `item_key`


class Quote(NamedTuple):
    """A price, the reasons that it is missing or needs review, and what it is for."""

    price: Price
    reasons: list[Reason]
    description: list[str]


def price_of(
    tariff: Tariff, bom: Sequence[Line], pieces: int, also_ordered: Mapping[str, Decimal] = {}
) -> Price:
    """The price of a number of pieces of the product that has this bill of materials."""
    bom = [*Line.ordered(bom)]
    charges = tariff.charges([Need(line.item, line.quantity) for line in bom], pieces, also_ordered)
    for position, line in enumerate(bom):
        if line.is_piece:  # one with lines of its own is priced by those
            why = f"{quote(line.item)} has no bill of materials."
            charges[position] = Charge(charges[position].quantity, why_unpriced=why)
    lines = [
        PricedLine(line, charge, tariff.why_review(charge.offer, line.unit) if charge.offer else "")
        for line, charge in zip(bom, charges, strict=True)
    ]
    if (each := unit_price(charges)) is None:
        return Price(tariff, lines)
    smallest = tariff.prices.smallest_unit
    total = EXACT.quantize(EXACT.multiply(each, pieces), smallest)
    offers = [charge.offer for charge in charges if charge.offer]
    days = [offer.lead_time_days for offer in offers if offer.lead_time_days is not None]
    lead_time = max(days) if 0 < len(days) == len(offers) else None
    valid_until = min(filter(None, (charge.valid_until for charge in charges)), default=None)
    return Price(tariff, lines, trimmed(each, smallest), total, lead_time, valid_until)


def product_quote(
    product: Product, chosen: Iterable[str], stated: Container[str], order: Order
) -> Quote:
    """A valid product's quote. Of the `chosen` options, some are `stated` beside its code."""
    bom, advisories = product.conclusions(only_for_review=True)
    price = price_of(order.tariff, bom, order.pieces, order.also_ordered)
    reasons = list(doubts(price))
    for options in product.assumed_parts(chosen) if product.assumed else ():
        values = listing((f"{name}={product.choices[name]}" for name in options), "and")
        message = f"The price assumes {values}; another choice takes other parts."
        reasons.append(Reason("quote.assumed", message))
    unchecked = [*product.unchecked_requirements(), *product.unverified()]
    for rule, check in {check.rule: check for check in unchecked}.items():
        reasons.append(Reason(rule.id, f"Not checked: {check.title}. {check.message}", rule.source))
    reasons += [Reason(each.id, each.message, each.source) for each in advisories]
    return Quote(price, reasons, description(product, bom, stated, order.tariff.prices))


def doubts(price: Price) -> Iterator[Reason]:
    """Why a price is missing, or needs review."""
    if not price.lines:
        yield Reason("quote.unpriced", "The product has no bill of materials.")
    for message in dict.fromkeys(filter(None, (each.charge.why_unpriced for each in price.lines))):
        yield Reason("quote.unpriced", message)
    for message in dict.fromkeys(filter(None, (each.why_review for each in price.lines))):
        yield Reason("quote.price", message)
    if price.unit_price and price.total == 0:
        yield Reason("quote.free", "The total is so small that it is rounded to zero.")
    # Lists often hold a zero where the price is still to come.
    free = (line.item for line, c, _ in price.lines if c.offer and c.offer.net_price == 0)
    for item in dict.fromkeys(free):
        yield Reason("quote.free", f"{quote(item)} has a price of zero.")
