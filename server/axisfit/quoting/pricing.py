"""Prices the top lines of a bill of materials."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache, reduce
from typing import NamedTuple

from axisfit import numbers
from axisfit.errors import quote
from axisfit.quoting.money import EXACT, plain
from axisfit.quoting.pricelist import Offer, PriceList, item_key


class Need(NamedTuple):
    """How much of an item one piece takes, if that is known."""

    item: str
    quantity: float | None


class Charge(NamedTuple):
    """What a line adds to the price of one piece, or else why that is not known."""

    quantity: Decimal | None
    offer: Offer | None = None
    amount: Decimal | None = None
    why_unpriced: str = ""


class Tariff(NamedTuple):
    """A price list on one day."""

    prices: PriceList
    day: date

    def edition(self) -> str:
        """A text that changes when the list does, or when a price of it ends."""
        return f"{self.prices.digest} {sum(last < self.day for last in self.prices.last_days)}"

    def charges(self, needs: Sequence[Need], pieces: int) -> list[Charge]:
        """A charge for each need. All that the order takes of an item counts towards its break."""
        quantities = [_exact(need.quantity) for need in needs]
        ordered: dict[str, Decimal] = defaultdict(Decimal)
        for need, quantity in zip(needs, quantities, strict=True):
            key = item_key(need.item)
            ordered[key] = EXACT.fma(quantity or 0, pieces, ordered[key])
        return [
            self._charge(need.item, quantity, ordered[item_key(need.item)])
            for need, quantity in zip(needs, quantities, strict=True)
        ]

    def _charge(self, item: str, quantity: Decimal | None, ordered: Decimal) -> Charge:
        if quantity == 0:
            return Charge(quantity, amount=EXACT.quantize(quantity, self.prices.smallest_unit))
        offers = self.prices.offers(item)
        offer = next((each for each in reversed(offers) if each.min_quantity <= ordered), None)
        if not offers:
            other = self.prices.look_alike(item)
            why = "is not in the price list" + (f", which has {quote(other)}" if other else "")
        elif quantity is None:
            why = "is needed in a quantity that is not known"
        elif offer is None:
            why = f"has no price below a quantity of {plain(offers[0].min_quantity)}"
        elif offer.unit_price is None:
            why = f"has no price from a quantity of {plain(offer.min_quantity)}"
        elif offer.valid_until and offer.valid_until < self.day:
            why = f"has a price that ended on {offer.valid_until}"
        else:
            amount = EXACT.multiply(quantity, offer.unit_price)
            return Charge(quantity, offer, EXACT.quantize(amount, self.prices.smallest_unit))
        return Charge(quantity, why_unpriced=f"{quote(item)} {why}.")


def unit_price(charges: Sequence[Charge]) -> Decimal | None:
    """The price of one piece, if there is something to pay for and all of it has a price."""
    amounts = [charge.amount for charge in charges if charge.amount is not None]
    return reduce(EXACT.add, amounts) if 0 < len(amounts) == len(charges) else None


@lru_cache(maxsize=256)
def _exact(quantity: float | None) -> Decimal | None:
    """The decimal that a calculated quantity stands for: 1.005, not 1.00499999999999989."""
    return None if quantity is None or quantity < 0 else Decimal(numbers.exact(quantity))
