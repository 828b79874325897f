"""Reads and checks a seller's price list."""

import logging
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path

from axisfit.errors import Fault, FileError, listing, quote
from axisfit.files.changes import IF_WHOLE
from axisfit.files.sheets import Money, Numbers, Row, Sheet, cells, opening
from axisfit.files.sheets.header import Wanted
from axisfit.files.sheets.mapping import ColumnMap, taken_for
from axisfit.quoting import currencies, headings, money
from axisfit.quoting.prices.columns import OPTIONAL, REQUIRED, find_columns
from axisfit.quoting.prices.leadtimes import LeadTimes
from axisfit.quoting.prices.names import NEEDED, PriceNames, usual
from axisfit.quoting.prices.periods import Periods
from axisfit.quoting.prices.pricelist import Offer, PriceList, item_key
from axisfit.quoting.prices.terms import RowTerms

MAX_PRICE = 10**10
_MAX_FAULTS = 20
# A list may repeat a long description in every row, so it may expand further than other tables.
_MORE_GROWTH = 20
_SEVERAL_UNITS = re.compile(r"(?:per |je |pro |/ ?)?(?:1[0-9]|[2-9]|1[., ]000)", re.IGNORECASE)
_ON_REQUEST = re.compile(
    r"(price |preis |precio )?((up)?on (request|application|demand|[ei]nquiry)|call( for price)?"
    r"|p\.? ?o\.? ?[ar]|(auf|a\.) ?anfr(age)?|a\.? ?a|nach vereinbarung|tagespreis"
    r"|(a )?consultar( precio)?|(bajo|sobre|a) (pedido|consulta|demanda|petici[oó]n))[.!*]?",
    re.IGNORECASE,
)

_log = logging.getLogger("axisfit.prices")
_log.setLevel(logging.WARNING)


def read_price_list(path: Path, columns: ColumnMap | None = None) -> PriceList:
    """Read the price list in a CSV or XLSX file, and log how it is read and what is unused."""
    mapped, known = columns or ColumnMap(), (*REQUIRED, *OPTIONAL)
    wanted = Wanted(NEEDED, known, lambda h: chain(mapped.names(h), usual(h)))
    table = opening.only_table(path, str(path), wanted)
    table.allowance.widen(_MORE_GROWTH)
    names = PriceNames(table, mapped)
    sheet = Sheet(table, str(path), optional=known, taken=names.in_sheet())
    reader = _Reader(sheet, names)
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
    # Only a warning, as a list that is typed by hand may end so too. A reload refuses it.
    if line := table.short_last_row():
        message = f"the last row is short, as if the file's writing was cut off; {IF_WHOLE}"
        prices.short_row = sheet.fault(line, message)
        _log.warning("%s.", prices.short_row)
    return prices


class _Reader:
    def __init__(self, sheet: Sheet, names: PriceNames) -> None:
        self._sheet, self._names = sheet, names
        self._columns = columns = find_columns(sheet, names)
        terms = [*columns.of["price_per"], *columns.of["discount_pct"]]
        self._numbers = Numbers(sheet, [*columns.prices, "min_quantity", "lead_time_days"], terms)
        self._lead_times = LeadTimes(sheet, self._numbers)
        self._periods = Periods()
        self._currencies: list[str] = []  # the currencies that fit all rows so far
        self._troubles: list[Fault] = []
        self._narrowed: dict[str, Fault] = {}  # by item
        self._unnamed = [i for i in range(len(sheet.headings)) if not sheet.headings[i].strip()]
        self._has_strays = False

    def add(self, row: Row) -> None:
        item = cells.shown(self._sheet.text(row, "item"))
        if self._is_no_item(row, item):
            return
        least = self._numbers.number(row, "min_quantity") or Decimal(0)
        if least < 0:
            self._sheet.refuse(row, "min_quantity", "must not be negative")
        self._has_strays |= any(row.cells[index].strip() for index in self._unnamed)
        # "From 1" is how lists say "any quantity", and must hold for 0.8 m as well.
        offer = Offer(item, least if least > 1 else Decimal(0))
        description, group = self._text(row, "description"), self._text(row, "group")
        offer = offer._replace(description=description, group=group)
        for column in self._columns.prices:
            terms = RowTerms(self._sheet, self._numbers, self._columns, row, column)
            if _is_on_request(self._sheet.text(row, column)):
                self._add_unpriced(row, offer._replace(on_request=True), terms)
            elif price := self._numbers.money(row, column):
                self._add_priced(row, offer, terms, column, price)
            else:
                self._add_unpriced(row, offer, terms)

    def _is_no_item(self, row: Row, item: str) -> bool:
        """Whether a row is a section's heading, perhaps in merged cells, or a total."""
        prices = {self._sheet.text(row, column) for column in self._columns.prices}
        if item[:1].isalpha() and prices == {item}:
            return True
        if self._names.is_exact:  # to drop a row would change such a list's digest
            return False
        if re.fullmatch(f"({headings.SUM}):?", item, re.IGNORECASE):
            return True
        terms = ("min_quantity", *self._columns.of["valid_from"])
        return prices == {""} and not any(self._sheet.text(row, column) for column in terms)

    def _add_unpriced(self, row: Row, offer: Offer, terms: RowTerms) -> None:
        """Keep a row without a price, or larger or later orders would get the previous price."""
        offer, last_day = self._with_terms(offer, terms, None), None
        with suppress(FileError):
            last_day = terms.day("valid_until")
        if offer.item and (offer.min_quantity or offer.valid_from or offer.on_request):
            self._keep(row, offer, last_day)

    def _add_priced(
        self, row: Row, offer: Offer, terms: RowTerms, column: str, price: Money
    ) -> None:
        if not offer.item:
            self._sheet.refuse(row, "item", "is empty, but the row has a price")
        if not 0 <= price.amount <= MAX_PRICE:
            self._sheet.refuse(row, column, f"must be from 0 to {MAX_PRICE:,}")
        self._note_currency(row, column, [price.sign, *terms.signs()])
        if "valid_until" not in self._names.stated.values():
            self._sheet.day(row, "valid_until")  # a bad date under this heading refuses the list
        offer = offer._replace(lead_time_days=self._lead_times.read(row))
        offer = self._with_terms(offer, terms, price.amount.copy_abs())
        unit = self._sheet.text(row, "unit")
        if _SEVERAL_UNITS.match(unit):
            self._sheet.refuse(row, "unit", f"is {quote(unit)}, but unit_price is the price of one")
        self._keep(row, offer, offer.valid_until)

    def price_list(self) -> PriceList:
        if len(self._currencies) == 1:
            doubtful = {item: fault.message for item, fault in self._narrowed.items()}
            return PriceList(self._currencies[0], list(self._periods.offers(doubtful)))
        doubt = f"the currency may be {listing(self._currencies)}; write its code under currency"
        raise FileError(Fault(self._sheet.name, doubt if self._currencies else "has no prices"))

    def warnings(self) -> Iterator[str]:
        sheet, columns = self._sheet, self._columns
        unread = [quote(sheet.headings[sheet.columns[name]].strip()) for name in columns.unread]
        terms = {sheet.columns[c]: term for term, found in columns.of.items() for c in found}
        remarks = taken_for(sheet.headings, terms | self._names.taken)
        remarks += [f"Columns that are not read: {listing(unread, 'and')}."] * bool(unread)
        remarks += self._names.remarks
        remarks += ["A column without a heading is not read."] * self._has_strays
        remarks += sheet.remarks(sheet.columns.keys() - {*columns.unread, "family", "description"})
        yield from (f"{sheet.name}: {remark}" for remark in remarks)
        for faults, what in (
            (self._troubles, "Its price is not used"),
            (self._narrowed.values(), "Its price is used only where both readings agree"),
            (self._lead_times.unread, "Its lead time is left open"),
        ):
            yield from (f"{fault}. {what}." for fault in islice(faults, _MAX_FAULTS))

    def _text(self, row: Row, column: str) -> str:
        """A cell that is only shown, and so never refuses the list."""
        try:
            return str(cells.shown(self._sheet.text(row, column)))
        except FileError:
            return ""

    def _with_terms(self, offer: Offer, terms: RowTerms, price: Decimal | None) -> Offer:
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
                doubtful_below=terms.minimum(),
            )
        except FileError as error:
            self._troubles += error.faults
            return offer._replace(trouble=error.faults[0].message)
        finally:
            for fault in terms.narrowed:
                self._narrowed.setdefault(item_key(offer.item), fault)

    def _note_currency(self, row: Row, price: str, signs: list[str]) -> None:
        named = [("currency", self._sheet.text(row, "currency"))]
        named += [(price, sign) for sign in signs]
        if not any(text for _, text in named):
            self._sheet.refuse(row, price, "has no currency; write its code under currency")
        for column, text in named:
            try:
                if text:
                    self._currencies = currencies.narrowed(self._currencies, text)
            except ValueError as error:
                self._sheet.refuse(row, column, str(error))

    def _keep(self, row: Row, offer: Offer, last_day: date | None) -> None:
        if len(self._columns.prices) > 1 and last_day and last_day < offer.start:
            return  # the row's dates lie outside this column's year
        if contradiction := self._periods.add(row.line, offer, last_day):
            self._sheet.refuse(row, "item", contradiction)


def _is_on_request(cell: str) -> bool:
    """Whether a price says "on request", also as the words that a format shows for a zero."""
    look = cells.look_of(cell)
    return any(_ON_REQUEST.fullmatch(text.strip()) for text in (cell, look.before + look.after))
