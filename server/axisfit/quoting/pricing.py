"""Prices the top lines of a bill of materials."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache, reduce
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple, TypeVar

from axisfit import numbers
from axisfit.caches import weight
from axisfit.domain import Need, Pricing
from axisfit.errors import quote
from axisfit.quoting import measures
from axisfit.quoting.money import EXACT, line_amount, plain
from axisfit.quoting.prices.pricelist import Offer, PriceList, day_before, item_key

_PARTS_OF_A_UNIT = 10**6

_T = TypeVar("_T")


class Charge(NamedTuple):
    """A line's share of the price of one piece, or the reason that the line has no price."""

    quantity: Decimal | None
    offer: Offer | None = None
    amount: Decimal | None = None
    valid_until: date | None = None
    why_unpriced: str = ""


class Tariff(NamedTuple):
    """A price list on one day."""

    prices: PriceList
    day: date

    def edition(self) -> str:
        """A text that changes when the list does, or when a price of it starts or ends."""
        return f"{self.prices.digest} {sum(last < self.day for last in self.prices.last_days)}"

    def for_ranking(self) -> Pricing:
        """The prices of one piece, in whole millionths of the currency's smallest unit."""

        def cost(needs: Sequence[Need]) -> float:
            if (price := unit_price(self.charges(needs, 1))) is None:
                return math.inf
            return float(round(price / self.prices.smallest_unit * _PARTS_OF_A_UNIT))

        return Pricing(cost, item_key, self.prices.items_with_breaks)

    def charges(
        self, needs: Sequence[Need], pieces: int, also_ordered: Mapping[str, Decimal] = {}
    ) -> list[Charge]:
        """A charge for each need. Quantity breaks go by the order's total quantity of an item.

        `also_ordered` is what the order holds beside these pieces, by `item_key`.
        """
        quantities = [_exact(need.quantity) for need in needs]
        ordered: dict[str, Decimal] = defaultdict(Decimal, also_ordered)
        for need, quantity in zip(needs, quantities, strict=True):
            key = item_key(need.item)
            ordered[key] = EXACT.fma(quantity or 0, pieces, ordered[key])
        return [
            self._kept(Tariff._charge, need.item, quantity, ordered[item_key(need.item)])
            for need, quantity in zip(needs, quantities, strict=True)
        ]

    def _charge(self, item: str, quantity: Decimal | None, ordered: Decimal) -> Charge:
        if quantity == 0:
            return Charge(quantity, amount=EXACT.quantize(quantity, self.prices.smallest_unit))
        offers = self.prices.offers(item)
        offer = self._in_force(offers, ordered)
        if not offers:
            other = self.prices.look_alike(item)
            why = "is not in the price list" + (f", which has {quote(other)}" if other else "")
        elif quantity is None:
            why = "is needed in a quantity that is not known"
        elif offer is None and (starts := self._starts(offers, ordered)):
            why = f"has a price that starts on {min(starts)}"
        elif offer is None:
            why = f"has no price below a quantity of {plain(offers[0].min_quantity)}"
        elif offer.trouble:
            why = f"has terms that cannot be read ({offer.trouble})"
        elif offer.on_request:
            since = f" from a quantity of {plain(offer.min_quantity)}"
            why = "is priced on request" + since * bool(offer.min_quantity)
        elif offer.list_price is None or offer.net_price is None:
            since = f"a quantity of {plain(offer.min_quantity)}"
            why = f"has no price from {since if offer.min_quantity else offer.valid_from}"
        elif self._has_ended(offer):
            why = f"has a price that ended on {offer.valid_until}"
        else:
            exact = EXACT.multiply(quantity, offer.net_price)
            amount = line_amount(exact, offer.list_price, self.prices.smallest_unit)
            if ordered < offer.doubtful_below:
                doubt = f"may have a minimum order of {plain(offer.doubtful_below)}"
                offer = offer._replace(doubts=(*offer.doubts, doubt))
            ends = [offer.valid_until, *map(day_before, self._starts(offers, ordered))]
            return Charge(quantity, offer, amount, min(filter(None, ends), default=None))
        return Charge(quantity, why_unpriced=f"{quote(item)} {why}.")

    def why_review(self, offer: Offer, unit: str) -> str:
        """Why a person should review an offer that is charged per `unit`, or else ""."""
        return self._kept(Tariff._review, offer, unit)

    def _kept(self, method: Callable[..., _T], *args: Hashable) -> _T:
        """A method's result, kept for later lines: a long request names few items."""
        known = self.prices.worked_out
        found: _T | None = known.get(key := (method, self.day, args))
        if found is None:
            found = method(self, *args)
            known.keep(key, found, weight(key, found))
        return found

    def _review(self, offer: Offer, unit: str) -> str:
        doubts = list(offer.doubts)
        doubts += [
            f"has a price for each {quote(other)}, which is taken as 1 {unit}"
            for other in offer.units
            if not measures.is_same(other, unit)
        ]
        breaks = list(self._breaks(offer.item))
        newer = [o.start for o in breaks if o.min_quantity < offer.min_quantity]
        if max(newer, default=date.min) > offer.start:
            doubts.append(f"has a break that is older than its price of {max(newer)}")
        # A price that rises with the quantity is suspect, and either row may have the typo.
        for other in breaks:
            low, high = sorted((offer, other), key=attrgetter("min_quantity"))
            if (high.net_price or 0) > (low.net_price or math.inf):
                dear = f"{plain(high.net_price)} from a quantity of {plain(high.min_quantity)}"
                doubts.append(f"costs {dear}, but only {plain(low.net_price)} below it")
                break
        return f"{quote(offer.item)} {' and '.join(doubts)}." if doubts else ""

    def _breaks(self, item: str) -> Iterator[Offer]:
        """The offer in force on this day at each quantity break of an item."""
        for quantity, offers in groupby(self.prices.offers(item), attrgetter("min_quantity")):
            if (offer := self._in_force(list(offers), quantity)) and not self._has_ended(offer):
                yield offer

    def _in_force(self, offers: Sequence[Offer], ordered: Decimal) -> Offer | None:
        """The latest offer at the highest break reached. An expired offer is a last resort.

        An offer with unreadable terms wins at its break, since it might be the one in force.
        """
        return max(
            (o for o in offers if o.min_quantity <= ordered and o.start <= self.day),
            key=lambda o: (o.min_quantity, bool(o.trouble), not self._has_ended(o), o.start),
            default=None,
        )

    def _starts(self, offers: Sequence[Offer], ordered: Decimal) -> list[date]:
        """The future days on which another offer for this quantity starts."""
        return [o.start for o in offers if o.min_quantity <= ordered and o.start > self.day]

    def _has_ended(self, offer: Offer) -> bool:
        return offer.valid_until is not None and offer.valid_until < self.day


def unit_price(charges: Sequence[Charge]) -> Decimal | None:
    """The price of one piece. None if there are no lines, or if a line has no price."""
    amounts = [charge.amount for charge in charges if charge.amount is not None]
    return reduce(EXACT.add, amounts) if 0 < len(amounts) == len(charges) else None


@lru_cache(maxsize=256)
def _exact(quantity: float | None) -> Decimal | None:
    """The decimal that a calculated quantity stands for: 1.005, not 1.00499999999999989."""
    return None if quantity is None or quantity < 0 else Decimal(numbers.exact(quantity))
