"""Adds up a quotation, one line at a time."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from axisfit.errors import closest, quote
from axisfit.quoting import currencies
from axisfit.quoting.money import EXACT, plain
from axisfit.quoting.prices.pricelist import item_key
from axisfit.quoting.sales.prices import line_price, share
from axisfit.quoting.sales.terms import Terms
from axisfit.quoting.sales.wording import worded
from axisfit.v1.quotation_pb2 import Quotation, QuotationLine, QuoteBatchLine
from axisfit.v1.quoting_pb2 import Price, QuoteResponse

_COPIED = ("seller", "customer", "number", "customer_reference", "delivery", "payment")


class Builder:
    """The quotation of one day, from answers of one price list and one revision of each pack.

    Without `keep_lines` it has only the totals, and no remark says why it is a draft.

    Terms that do not fit the day raise RequestError at once. Those that do not fit the price
    list's currency raise it with the first price, unless `listed_currency` names it beforehand.
    """

    def __init__(
        self, terms: Terms, day: date, *, keep_lines: bool = True, listed_currency: str = ""
    ) -> None:
        self._terms, self._day, self._keep_lines = terms, day, keep_lines
        self._last_day = terms.last_day(day)
        self._lines: list[QuotationLine] = []
        self._first = Price()  # its currency and day hold for all lines
        self.currency = (
            terms.currency(listed_currency) if listed_currency else terms.stated.currency
        )
        self._subtotal = Decimal(0)
        self._priced = self._open = 0
        self._groups: set[str] = set()  # those of the priced items
        self._first_to_end: tuple[date, str] | None = None  # a price's last day, and its item

    def add(self, line: QuoteBatchLine, response: QuoteResponse | None) -> QuotationLine:
        """The next line as it is printed. One that is only a heading has no response."""
        if response is None:
            printed = QuotationLine(position=line.position, heading=line.heading)
        else:
            if response.HasField("price") and not self._first.currency:
                self.currency = self._terms.currency(response.price.currency)
                self._first.CopyFrom(response.price)
            printed = worded(line, response)
            self._open += bool(printed.open_point)
            if response.price.unit_price:
                self._price(printed, response.price)
        if self._keep_lines:
            self._lines.append(printed)
        return printed

    def finish(self) -> tuple[Quotation, list[str]]:
        """The quotation for the customer, and remarks for the seller."""
        stated = self._terms.stated
        copied = {
            field.name: value for field, value in stated.ListFields() if field.name in _COPIED
        }
        quotation = Quotation(
            **copied, day=self._day.isoformat(), currency=self.currency, lines=self._lines
        )
        ends = self._last_day, self._first_to_end and self._first_to_end[0]
        quotation.valid_until = str(min(filter(None, ends), default=""))
        self._add_up(quotation)
        lacks = list(self._lacks())
        quotation.draft = bool(lacks or self._open)
        quotation.notes.extend([*lacks, *self._notes()])
        drafts = [self._why_draft()] if quotation.draft and self._keep_lines else []
        return quotation, [*self._remarks(), *drafts]

    def _why_draft(self) -> str:
        lines = f"{self._open:,} {'line is' if self._open == 1 else 'lines are'} open."
        return " ".join(["The quotation is a draft.", *self._lacks(), *[lines] * bool(self._open)])

    def _price(self, printed: QuotationLine, price: Price) -> None:
        smallest = currencies.smallest_unit(self.currency)
        found = line_price(price, printed.quantity, self._terms, smallest)
        printed.list_price = plain(found.list_price)
        printed.discount_pct = plain(found.discount_pct)
        printed.unit_price, printed.amount = plain(found.unit_price), plain(found.amount)
        if price.HasField("lead_time_days"):
            printed.lead_time_days = price.lead_time_days
        if not printed.alternative:
            self._subtotal = EXACT.add(self._subtotal, found.amount)
        self._priced += 1
        self._groups.update(line.group for line in price.lines if Decimal(line.amount))
        if price.valid_until:
            end = date.fromisoformat(price.valid_until), printed.item
            self._first_to_end = min(end, self._first_to_end or end)

    def _add_up(self, quotation: Quotation) -> None:
        terms = self._terms
        # With no price there may be no currency. Every total is then a share of the freight.
        smallest = currencies.smallest_unit(self.currency) if self.currency else Decimal("0.01")
        net = subtotal = EXACT.quantize(self._subtotal, smallest)
        for stated, pct in zip(terms.stated.surcharges, terms.surcharges_pct, strict=True):
            amount = share(subtotal, pct, smallest)
            quotation.surcharges.add(title=stated.title, pct=plain(pct), amount=plain(amount))
            net = EXACT.add(net, amount)
        if terms.freight is not None:
            freight = EXACT.quantize(terms.freight, smallest)
            quotation.freight, net = plain(freight), EXACT.add(net, freight)
        quotation.subtotal, quotation.net = plain(subtotal), plain(net)
        if terms.vat_pct is not None:
            vat = share(net, terms.vat_pct, smallest)
            quotation.vat_pct, quotation.vat = plain(terms.vat_pct), plain(vat)
            quotation.gross = plain(EXACT.add(net, vat))

    def _lacks(self) -> Iterator[str]:
        """What keeps the whole a draft, in words that the customer may see."""
        if not self._terms.stated.seller.name:
            yield "The seller is not named."
        if not self._priced:
            yield "No line has a price."
        if self._first_to_end and self._first_to_end[0] < self._day:
            yield "A price has ended before the day of this quotation."

    def _notes(self) -> Iterator[str]:
        if not self._priced:
            return
        if (listed := self._first.currency) != self.currency:
            rate = plain(self._terms.exchange_rate)
            yield f"Prices are converted at 1 {listed} = {rate} {self.currency}."
        if self._first.day != self._day.isoformat():
            yield f"Prices are those in effect on {self._first.day}."
        if self._terms.stated.combine_quantities:
            yield "Prices hold if all lines are ordered together."

    def _remarks(self) -> Iterator[str]:
        used, vat_pct = set(map(item_key, self._groups)), self._terms.vat_pct
        for group in sorted(self._terms.stated.group_discounts_pct):
            if item_key(group) not in used:
                alike = closest(group, sorted(filter(None, self._groups)))
                hint = f"; the price list has {quote(alike)}" if alike else ""
                yield f"The discount for the group {quote(group)} applied to no line{hint}."
        if end := self._first_to_end:
            why = f"{end[0]}, the last day of the price of {quote(end[1])}"
            if not self._last_day:
                yield f"The terms give no validity, so the quotation holds until {why}."
            elif end[0] < self._last_day:
                yield f"The validity is shortened from {self._last_day} to {why}."
        if vat_pct and vat_pct < 1:
            yield f"VAT is charged at {vat_pct:f} %, not at {vat_pct.scaleb(2, EXACT):f} %."
