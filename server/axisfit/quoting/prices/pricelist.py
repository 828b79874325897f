"""A seller's prices."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from axisfit.caches import SHARE, Store
from axisfit.cancellation import with_checkpoints
from axisfit.codes.spelling import unspaced
from axisfit.errors import Fault
from axisfit.quoting import currencies, money


class Offer(NamedTuple):
    """One row: an item's price from some quantity and some day on. An empty price is None."""

    item: str
    min_quantity: Decimal  # 0 for the base price
    list_price: Decimal | None = None  # of one unit
    lead_time_days: int | None = None
    valid_until: date | None = None
    valid_from: date | None = None
    discount_pct: Decimal | None = None
    trouble: str = ""  # why the price cannot be used
    doubts: tuple[str, ...] = ()  # why a person should review the price
    units: tuple[str, ...] = ()  # the sales units that the row names
    description: str = ""
    group: str = ""  # the item's group, which a discount may go by
    on_request: bool = False  # the row says so in place of a price
    doubtful_below: Decimal = Decimal(0)  # a minimum order that is not taken for min_quantity

    @property
    def net_price(self) -> Decimal | None:
        """The price of one unit, less the discount."""
        if self.list_price is None or not self.discount_pct:
            return self.list_price
        last_place = Decimal(1).scaleb(min(int(self.list_price.as_tuple().exponent), 0))
        return money.trimmed(money.less(self.list_price, self.discount_pct), last_place)

    @property
    def start(self) -> date:
        """The first day on which the offer is valid."""
        return self.valid_from or date.min

    def terms(self) -> list[str]:
        """The fields that decide the charge, for the digest."""
        basic = self.min_quantity, self.list_price, self.lead_time_days, self.valid_until
        further = self.valid_from, self.discount_pct, self.trouble
        # The further ones count only where they are used, so that lists keep their digests.
        terms = (*basic, *further) if any(further) else basic
        texts = [str(t.normalize(money.EXACT) if isinstance(t, Decimal) else t) for t in terms]
        return texts + ["on request"] * self.on_request


def item_key(item: str) -> str:
    """A key for comparing items, which ignores case and extra spaces."""
    return " ".join(item.casefold().split())


def _skeleton(item: str) -> str:
    return re.sub(r"[\W_]", "", item.casefold()).lstrip("0")


class PriceList:
    """Prices in one currency. `digest` is the same for the same prices, however they are saved."""

    short_row: Fault | None = None  # the last row of its file, if that looks cut off

    def __init__(self, currency: str, offers: Sequence[Offer]) -> None:
        self.currency = currency
        self.smallest_unit = currencies.smallest_unit(currency)
        self.items_with_breaks = {item_key(offer.item) for offer in offers if offer.min_quantity}
        # The days on which a price ends, or which precede the start of a price.
        self.last_days = {offer.valid_until for offer in offers if offer.valid_until}
        self.last_days |= {day_before(offer.start) for offer in offers if offer.start > date.min}
        self._offers: Mapping[str, list[Offer]] = defaultdict(list)
        digest = hashlib.sha256(currency.encode())
        keyed = ((item_key(offer.item), offer) for offer in with_checkpoints(offers))
        in_order = sorted(keyed, key=lambda pair: (pair[0], pair[1].min_quantity, pair[1].start))
        for key, offer in with_checkpoints(in_order):
            self._offers[key].append(offer)
            digest.update(repr([key, *offer.terms()]).encode())
        self.digest = digest.hexdigest()[:12]
        self.worked_out = Store(2 * SHARE)  # kept here by `Tariff`, to go with the list
        self._by_skeleton = {_skeleton(each.item): each.item for each in with_checkpoints(offers)}

    def offers(self, item: str) -> Sequence[Offer]:
        """An item's rows: the smallest quantity first and, for one quantity, the earliest."""
        return self._offers.get(item_key(item), ())

    def by_item(self) -> Iterable[Sequence[Offer]]:
        """The rows of each item."""
        return self._offers.values()

    @cached_property
    def by_number(self) -> Mapping[str, list[str]]:
        """The items, by a key that ignores spacing. Several may share one."""
        found = defaultdict(list)
        for first, *_ in self._offers.values():
            found[unspaced(first.item)].append(first.item)
        return dict(found)

    def description(self, item: str) -> str:
        """What the first row that says so calls an item."""
        return next((o.description for o in self.offers(item) if o.description), "")

    def group(self, item: str) -> str:
        """An item's group, from the first row that names one."""
        return next((o.group for o in self.offers(item) if o.group), "")

    def look_alike(self, item: str) -> str | None:
        """An item of the list that differs only in spaces, punctuation or leading zeros."""
        return self._by_skeleton.get(_skeleton(item))


def day_before(day: date) -> date:
    """The day before `day`: the last day of a price whose successor starts on `day`."""
    return day - timedelta(days=1)
