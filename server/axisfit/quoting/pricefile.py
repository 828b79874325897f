"""Reads and checks a seller's price list."""

import logging
import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import islice
from pathlib import Path

from axisfit.errors import Fault, FileError, listing, quote
from axisfit.files.sheets import Numbers, Row, Sheet, cells
from axisfit.quoting import currencies, money
from axisfit.quoting.pricecolumns import OPTIONAL, REQUIRED, find_columns
from axisfit.quoting.pricelist import Offer, PriceList, item_key
from axisfit.quoting.priceterms import Terms

MAX_PRICE = 10**10
MAX_LEAD_TIME_DAYS = 9999
_MAX_FAULTS = 20
_SEVERAL_UNITS = re.compile(r"(?:per |je |pro |/ ?)?(?:1[0-9]|[2-9]|1[., ]000)", re.IGNORECASE)
_WEEKS = re.compile(r"\s*(weeks?|wks?|wochen?|wo|kw|semanas?|sem)\b", re.IGNORECASE)

_log = logging.getLogger("axisfit.prices")
_log.setLevel(logging.WARNING)


def read_price_list(path: Path) -> PriceList:
    """Read the price list in a CSV or XLSX file, and log a warning for anything unused."""
    sheet = Sheet(path, required=REQUIRED[:2], optional=(*REQUIRED, *OPTIONAL))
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
    prices = reader.price_list()
    for warning in reader.warnings():
        _log.warning("%s", warning)
    return prices


class _Reader:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._columns = columns = find_columns(sheet)
        terms = [*columns.of["price_per"], *columns.of["discount_pct"]]
        self._numbers = Numbers(sheet, ["unit_price", "min_quantity", "lead_time_days"], terms)
        self._offers: dict[tuple[str, Decimal, date], tuple[int, Offer]] = {}
        self._currencies: list[str] = []  # the currencies that fit all rows so far
        self._troubles: list[Fault] = []
        self._narrowed: dict[str, Fault] = {}  # by item
        self._unnamed = [i for i in range(len(sheet.headings)) if not sheet.headings[i].strip()]
        self._has_strays = False

    def add(self, row: Row) -> None:
        item = cells.shown(self._sheet.text(row, "item"))
        price = self._numbers.money(row, "unit_price")
        least = self._numbers.number(row, "min_quantity") or Decimal(0)
        if least < 0:
            self._sheet.refuse(row, "min_quantity", "must not be negative")
        # "From 1" is how lists say "any quantity", and must hold for 0.8 m as well.
        offer = Offer(item, least if least > 1 else Decimal(0))
        terms = Terms(self._sheet, self._numbers, self._columns, row)
        self._has_strays |= any(row.cells[index].strip() for index in self._unnamed)
        if price is None:
            # Keep a row without a price, or larger or later orders would get the previous price.
            offer = self._with_terms(offer, terms, None)
            if item and (offer.min_quantity or offer.valid_from):
                self._keep(row, offer)
            return
        if not item:
            self._sheet.refuse(row, "item", "is empty, but the row has a price")
        if not 0 <= price.amount <= MAX_PRICE:
            self._sheet.refuse(row, "unit_price", f"must be from 0 to {MAX_PRICE:,}")
        self._note_currency(row, [price.sign, *terms.signs()])
        self._sheet.day(row, "valid_until")  # a bad date under this exact heading refuses the list
        offer = offer._replace(lead_time_days=self._lead_time(row))
        offer = self._with_terms(offer, terms, price.amount.copy_abs())
        unit = self._sheet.text(row, "unit")
        if _SEVERAL_UNITS.match(unit):
            self._sheet.refuse(row, "unit", f"is {quote(unit)}, but unit_price is the price of one")
        self._keep(row, offer)

    def price_list(self) -> PriceList:
        if len(self._currencies) == 1:
            return PriceList(self._currencies[0], list(self._in_order()))
        doubt = f"the currency may be {listing(self._currencies)}; write its code under currency"
        raise FileError(Fault(self._sheet.name, doubt if self._currencies else "has no prices"))

    def warnings(self) -> Iterator[str]:
        sheet, columns = self._sheet, self._columns
        unread = [quote(sheet.headings[sheet.columns[name]].strip()) for name in columns.unread]
        remarks = [f"Columns that are not read: {listing(unread, 'and')}."] * bool(unread)
        remarks += ["A column without a heading is not read."] * self._has_strays
        remarks += sheet.remarks(sheet.columns.keys() - {*columns.unread, "family", "description"})
        yield from (f"{sheet.name}: {remark}" for remark in remarks)
        for faults, what in (
            (self._troubles, "Its price is not used"),
            (self._narrowed.values(), "Its price is used only where both readings agree"),
        ):
            yield from (f"{fault}. {what}." for fault in islice(faults, _MAX_FAULTS))

    def _in_order(self) -> Iterator[Offer]:
        """The offers. An item with several periods and an ambiguous date gets no usable price."""
        starts: dict[str, set[date]] = defaultdict(set)
        for item, _, start in self._offers:
            starts[item].add(start)
        for (item, _, _), (_, offer) in self._offers.items():
            if len(starts[item]) > 1 and (fault := self._narrowed.get(item)):
                offer = offer._replace(valid_from=None, trouble=fault.message)
            yield offer

    def _with_terms(self, offer: Offer, terms: Terms, price: Decimal | None) -> Offer:
        """Add a row's terms to its offer. Unreadable terms make only this row's price unusable."""
        try:
            offer = offer._replace(valid_from=terms.day("valid_from"))
            if price is None:
                return offer
            return offer._replace(
                list_price=money.price_of_one(price, terms.price_per()),
                valid_until=terms.day("valid_until"),
                discount_pct=terms.discount_pct() or None,
                doubts=tuple(terms.doubts()),
                units=terms.units(),
            )
        except FileError as error:
            self._troubles += error.faults
            return offer._replace(trouble=error.faults[0].message)
        finally:
            for fault in terms.narrowed:
                self._narrowed.setdefault(item_key(offer.item), fault)

    def _lead_time(self, row: Row) -> int | None:
        if (days := self._numbers.number(row, "lead_time_days")) is None:
            return None
        if _WEEKS.match(cells.look_of(self._sheet.text(row, "lead_time_days")).after):
            days *= 7
        if not 0 <= days <= MAX_LEAD_TIME_DAYS or days != int(days):
            message = f"must be a whole number from 0 to {MAX_LEAD_TIME_DAYS:,}"
            self._sheet.refuse(row, "lead_time_days", message)
        return int(days)

    def _note_currency(self, row: Row, signs: list[str]) -> None:
        named = [("currency", self._sheet.text(row, "currency"))]
        named += [("unit_price", sign) for sign in signs]
        if not any(text for _, text in named):
            self._sheet.refuse(row, "unit_price", "has no currency; write its code under currency")
        for column, text in named:
            try:
                if text:
                    self._currencies = currencies.narrowed(self._currencies, text)
            except ValueError as error:
                self._sheet.refuse(row, column, str(error))

    def _keep(self, row: Row, offer: Offer) -> None:
        key = item_key(offer.item), offer.min_quantity, offer.start
        line, first = self._offers.setdefault(key, (row.line, offer))
        if first.trouble or first.terms() == offer.terms():
            return
        message = f"{quote(offer.item)} has other terms for this quantity on line {line}"
        if not offer.trouble and first._replace(discount_pct=offer.discount_pct) != offer:
            self._sheet.refuse(row, "item", message)
        self._offers[key] = line, offer._replace(trouble=offer.trouble or message)
