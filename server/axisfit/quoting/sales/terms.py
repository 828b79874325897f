"""Checks a seller's terms, and holds their figures as decimals."""

import re
from collections.abc import Callable, Iterator, Sized
from datetime import date, timedelta
from decimal import Decimal

from axisfit.days import parse_day
from axisfit.errors import Fault, RequestError, listing, quote
from axisfit.quoting import currencies
from axisfit.quoting.money import EXACT
from axisfit.quoting.prices.pricelist import item_key
from axisfit.v1.quotation_pb2 import Party, QuoteTerms

LONGEST_NAME = 60  # of a number, a reference, a position or a group
LONGEST_LINE = 200
LONGEST_TEXT = 1000
MAX_PARTY_LINES = 8
MAX_GROUPS = 1000
MAX_SURCHARGES = 10
MAX_VALID_DAYS = 3650

_DECIMAL = re.compile(r"[0-9]{1,12}(\.[0-9]{1,12})?")


def too_long(text: str, most: int) -> str:
    """Why a text is refused for its length, or else ""."""
    return f"has {len(text):,} characters; the limit is {most:,}" if len(text) > most else ""


class Terms:
    """Terms that have been checked. Raises RequestError with all their faults.

    `locate` turns a field's path into the place that a fault names.
    """

    def __init__(
        self, stated: QuoteTerms, locate: Callable[[str], str] = "terms.{}".format
    ) -> None:
        self.stated, self._locate = stated, locate
        self._faults: list[Fault] = []
        self._check_texts()
        self._last_day = self._validity()
        self.discount_pct = self._percentage("discount_pct", stated.discount_pct) or Decimal(0)
        self.group_discounts_pct = self._groups()  # by `item_key`
        self.surcharges_pct = list(self._surcharges())
        amount, _, self._freight_sign = stated.freight.partition(" ")
        self.freight = self._decimal("freight", amount or stated.freight)
        self.vat_pct = self._percentage("vat_pct", stated.vat_pct)
        self.exchange_rate = self._exchange_rate()
        if stated.currency in currencies.meanings(stated.currency):
            self._check_freight(stated.currency)
        elif self._freight_sign and not currencies.meanings(self._freight_sign):
            self._refuse("freight", f"{quote(self._freight_sign)} is no currency of ISO 4217")
        self._finish()

    def last_day(self, day: date) -> date | None:
        """The last day of a quotation of `day`. Raises RequestError if that is before it."""
        if self.stated.HasField("valid_days"):
            return day + min(timedelta(self.stated.valid_days), date.max - day)
        if self._last_day and self._last_day < day:
            self._refuse("valid_until", f"{self._last_day} is before the quotation's day, {day}")
        self._finish()
        return self._last_day

    def currency(self, listed: str) -> str:
        """The quotation's currency, given the price list's. Raises RequestError on a conflict."""
        if self.stated.currency == listed and self.exchange_rate != 1:
            self._refuse("exchange_rate", f"needs another currency; the prices are in {listed}")
        self._check_freight(currency := self.stated.currency or listed)
        self._finish()
        return currency

    def _refuse(self, field: str, message: str) -> None:
        if message:
            self._faults.append(Fault(self._locate(field), message))

    def _finish(self) -> None:
        faults, self._faults = self._faults, []
        if faults:
            raise RequestError(*faults)

    def _is_few(self, field: str, entries: Sized, most: int) -> bool:
        if len(entries) > most:
            self._refuse(field, f"has {len(entries):,} entries; the limit is {most:,}")
        return len(entries) <= most

    def _check_texts(self) -> None:
        self._check_party("seller", self.stated.seller)
        self._check_party("customer", self.stated.customer)
        limits = {"number": LONGEST_NAME, "customer_reference": LONGEST_LINE}
        for field, most in (limits | {"delivery": LONGEST_TEXT, "payment": LONGEST_TEXT}).items():
            self._refuse(field, too_long(getattr(self.stated, field), most))

    def _check_party(self, field: str, party: Party) -> None:
        if party.ByteSize() and not party.name.strip():
            self._refuse(f"{field}.name", "is missing")
        self._refuse(f"{field}.name", too_long(party.name, LONGEST_LINE))
        self._refuse(f"{field}.vat_id", too_long(party.vat_id, LONGEST_NAME))
        for name, lines in ("address", party.address), ("contact", party.contact):
            if self._is_few(f"{field}.{name}", lines, MAX_PARTY_LINES):
                for index, line in enumerate(lines):
                    self._refuse(f"{field}.{name}[{index}]", too_long(line, LONGEST_LINE))

    def _validity(self) -> date | None:
        stated = self.stated
        if stated.HasField("valid_days") and stated.valid_until:
            self._refuse("valid_days", "stands beside valid_until; give one of the two")
        elif not 0 <= stated.valid_days <= MAX_VALID_DAYS:
            message = f"must be from 0 to {MAX_VALID_DAYS:,}, not {stated.valid_days}"
            self._refuse("valid_days", message)
        try:
            return parse_day(stated.valid_until) if stated.valid_until else None
        except ValueError as error:
            self._refuse("valid_until", str(error))
            return None

    def _decimal(self, field: str, text: str) -> Decimal | None:
        if _DECIMAL.fullmatch(text):
            return Decimal(text)
        if text.startswith("-"):
            self._refuse(field, f"must not be negative, as {quote(text)} is")
        elif text:
            form = 'a decimal such as "12.5", with up to 12 digits on either side of the point'
            self._refuse(field, f"expected {form}, not {quote(text)}")
        return None

    def _percentage(self, field: str, text: str, is_needed: bool = False) -> Decimal | None:
        if is_needed and not text:
            self._refuse(field, "is missing its percentage")
        if (number := self._decimal(field, text)) is None:
            return None
        if number > 100:
            self._refuse(field, f"must be from 0 to 100 %, not {text}")
        return number.normalize(EXACT)

    def _groups(self) -> dict[str, Decimal]:
        stated, names, discounts = self.stated.group_discounts_pct, dict[str, str](), {}
        is_few = self._is_few("group_discounts_pct", stated, MAX_GROUPS)
        for name in sorted(stated) if is_few else ():
            field = f"group_discounts_pct.{name[:LONGEST_NAME]}"
            if fault := too_long(name, LONGEST_LINE):
                self._refuse(field, fault)
            elif not (key := item_key(name)):
                self._refuse(field, "has no name; discount_pct is for the items without a group")
            elif names.setdefault(key, name) != name:
                self._refuse(field, f"is the same group as {quote(names[key])}")
            else:
                discounts[key] = self._percentage(field, stated[name], True) or Decimal(0)
        return discounts

    def _surcharges(self) -> Iterator[Decimal]:
        is_few = self._is_few("surcharges", self.stated.surcharges, MAX_SURCHARGES)
        for index, each in enumerate(self.stated.surcharges if is_few else ()):
            field = f"surcharges[{index}]"
            if not each.title.strip():
                self._refuse(f"{field}.title", "is missing")
            self._refuse(f"{field}.title", too_long(each.title, LONGEST_LINE))
            if each.amount:
                self._refuse(f"{field}.amount", "is worked out; give only the title and pct")
            yield self._percentage(f"{field}.pct", each.pct, True) or Decimal(0)

    def _exchange_rate(self) -> Decimal | None:
        currency, text = self.stated.currency, self.stated.exchange_rate
        if currency and currency not in (codes := currencies.meanings(currency)):
            hint = listing(codes) if codes else "one such as EUR"
            self._refuse("currency", f"{quote(currency)} is no code of ISO 4217; write {hint}")
        if currency and not text:
            message = "needs an exchange_rate; leave it out to quote in the price list's currency"
            self._refuse("currency", message)
        if text and not currency:
            self._refuse("exchange_rate", "needs the currency that it leads to")
        if (rate := self._decimal("exchange_rate", text)) == 0:
            self._refuse("exchange_rate", "must be above 0")
        return rate

    def _check_freight(self, currency: str) -> None:
        sign, smallest = self._freight_sign, currencies.smallest_unit(currency)
        if sign and currency not in currencies.meanings(sign):
            self._refuse("freight", f"is in {quote(sign)}, but the quotation is in {currency}")
        elif self.freight and EXACT.quantize(self.freight, smallest) != self.freight:
            self._refuse("freight", f"{self.freight} has more decimals than {currency} has")
