"""A seller's price list, read and checked."""

import hashlib
import logging
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, NoReturn

from axisfit.errors import Fault, FileError, closest, listing, quote
from axisfit.quoting import money
from axisfit.sheets import Numbers, Row, Sheet

REQUIRED = ("item", "unit_price", "currency")
OPTIONAL = ("min_quantity", "lead_time_days", "valid_until")
FOR_PEOPLE = ("unit", "family", "description")  # the template's further columns

MAX_PRICE = 10**10
MAX_LEAD_TIME_DAYS = 9999
_MAX_FAULTS = 20
_SEVERAL_UNITS = re.compile(r"(?:per |je |pro |/ ?)?(?:1[0-9]|[2-9]|1[., ]000)", re.IGNORECASE)

_log = logging.getLogger("axisfit.prices")
_log.setLevel(logging.WARNING)


class Offer(NamedTuple):
    """One row: an item's price from some quantity on. An empty price is None."""

    item: str
    min_quantity: Decimal  # 0 for the base price
    unit_price: Decimal | None
    lead_time_days: int | None
    valid_until: date | None


@lru_cache(maxsize=4096)
def item_key(item: str) -> str:
    """What all spellings of an item have in common."""
    return " ".join(item.casefold().split())


def _skeleton(item: str) -> str:
    return re.sub(r"[\W_]", "", item.casefold()).lstrip("0")


class PriceList:
    """Prices in one currency. `digest` is the same for the same prices, however they are saved."""

    def __init__(self, currency: str, offers: Sequence[Offer]) -> None:
        self.currency = currency
        self.smallest_unit = money.smallest_unit(currency)
        self.has_breaks = any(offer.min_quantity for offer in offers)
        self.last_days = {offer.valid_until for offer in offers if offer.valid_until}
        self._offers: Mapping[str, list[Offer]] = defaultdict(list)
        digest = hashlib.sha256(currency.encode())
        for offer in sorted(offers, key=lambda each: (item_key(each.item), each.min_quantity)):
            key = item_key(offer.item)
            self._offers[key].append(offer)
            terms = (t.normalize(money.EXACT) if isinstance(t, Decimal) else t for t in offer[1:])
            digest.update(repr([key, *map(str, terms)]).encode())
        self.digest = digest.hexdigest()[:12]
        self._by_skeleton = {_skeleton(offer.item): offer.item for offer in offers}

    def offers(self, item: str) -> Sequence[Offer]:
        """An item's rows, the smallest quantity first."""
        return self._offers.get(item_key(item), ())

    def look_alike(self, item: str) -> str | None:
        """An item of the list that differs only in spaces, punctuation or leading zeros."""
        return self._by_skeleton.get(_skeleton(item))


def read_price_list(path: Path) -> PriceList:
    """The price list in a CSV or XLSX file. One faulty row refuses all of it."""
    sheet = Sheet(path, required=REQUIRED[:2], optional=(*REQUIRED, *OPTIONAL))
    _check_other_columns(sheet)
    reader = _Reader(sheet)
    faults: list[Fault] = []
    for row in sheet:
        try:
            reader.add(row)
        except FileError as error:
            faults += error.faults
        if len(faults) >= _MAX_FAULTS:
            break
    if faults:
        raise FileError(*faults)
    return reader.price_list()


def _check_other_columns(sheet: Sheet) -> None:
    """A break or a last day under a misspelt heading would make a price hold where it does not."""
    lacking = [name for name in ("min_quantity", "valid_until") if name not in sheet.columns]
    others = [name for name in sheet.columns if name not in (*REQUIRED, *OPTIONAL, *FOR_PEOPLE)]
    messages = [
        f"{quote(name)} would not be read; name it {meant}, or add an empty column of that name"
        for name in others
        if (meant := closest(name, lacking))
    ]
    if messages:
        raise FileError(*(sheet.fault(sheet.header_line, message) for message in messages))
    if lacking and others:
        unread = listing(map(quote, others), "and")
        _log.warning("%s has no column %s. Not read: %s.", sheet.name, listing(lacking), unread)


class _Reader:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._numbers = Numbers(sheet, ["unit_price", "min_quantity", "lead_time_days"])
        self._offers: dict[tuple[str, Decimal], tuple[int, Offer]] = {}
        self._currencies: list[str] = []  # those that the rows so far leave possible

    def add(self, row: Row) -> None:
        item, price = self._sheet.text(row, "item"), self._numbers.money(row, "unit_price")
        least = self._numbers.number(row, "min_quantity") or Decimal(0)
        if least < 0:
            self._refuse(row, "min_quantity", "must not be negative")
        # "From 1" is how lists say "any quantity", and must hold for 0.8 m as well.
        least = least if least > 1 else Decimal(0)
        if price is None:
            # An empty break is kept, or else a larger order would get the price before it.
            if item and least:
                self._keep(row, Offer(item, least, None, None, None))
            return
        if not item:
            self._refuse(row, "item", "is empty, but the row has a price")
        if not 0 <= price.amount <= MAX_PRICE:
            self._refuse(row, "unit_price", f"must be from 0 to {MAX_PRICE:,}")
        if _SEVERAL_UNITS.match(unit := self._sheet.text(row, "unit")):
            self._refuse(row, "unit", f"is {quote(unit)}, but unit_price is the price of one")
        self._note_currency(row, price.sign)
        until = self._sheet.day(row, "valid_until")
        self._keep(row, Offer(item, least, price.amount.copy_abs(), self._lead_time(row), until))

    def price_list(self) -> PriceList:
        if len(self._currencies) == 1:
            return PriceList(self._currencies[0], [offer for _, offer in self._offers.values()])
        doubt = f"the currency may be {listing(self._currencies)}; write its code under currency"
        raise FileError(Fault(self._sheet.name, doubt if self._currencies else "has no prices"))

    def _lead_time(self, row: Row) -> int | None:
        if (days := self._numbers.number(row, "lead_time_days")) is None:
            return None
        if not 0 <= days <= MAX_LEAD_TIME_DAYS or days != int(days):
            message = f"must be a whole number from 0 to {MAX_LEAD_TIME_DAYS:,}"
            self._refuse(row, "lead_time_days", message)
        return int(days)

    def _note_currency(self, row: Row, sign: str) -> None:
        named = {"currency": self._sheet.text(row, "currency"), "unit_price": sign}
        if not any(named.values()):
            self._refuse(row, "unit_price", "has no currency; write its code under currency")
        for column, text in named.items():
            try:
                codes = money.meanings(text) if text else self._currencies
            except ValueError as error:
                self._refuse(row, column, str(error))
            possible = [code for code in self._currencies or codes if code in codes]
            if text and not possible:
                before = listing(self._currencies)
                message = f"{quote(text)} is not {before}; a price list has one currency"
                self._refuse(row, column, message)
            self._currencies = possible

    def _keep(self, row: Row, offer: Offer) -> None:
        key = item_key(offer.item), offer.min_quantity
        line, first = self._offers.setdefault(key, (row.line, offer))
        if first[1:] != offer[1:]:
            message = f"{quote(offer.item)} has other terms for this quantity on line {line}"
            self._refuse(row, "item", message)

    def _refuse(self, row: Row, column: str, message: str) -> NoReturn:
        raise FileError(self._sheet.fault(row.line, message, column))
