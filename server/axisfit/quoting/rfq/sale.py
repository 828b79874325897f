"""Puts the answers to a request under the seller's terms, and makes the quotation of them."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal

from axisfit.errors import AxisfitError, Fault, quote, some_of
from axisfit.packs.model import PIECES
from axisfit.quoting.rfq.answers import STATUSES, Answered
from axisfit.quoting.rfq.reading.entries import Entry
from axisfit.quoting.sales import Builder, Tally, Terms
from axisfit.quoting.sales.wording import unit_of
from axisfit.v1.quotation_pb2 import Quotation, QuotationLine, QuoteBatchLine
from axisfit.v1.quoting_pb2 import QUOTE_STATUS_REVIEW, QuoteResponse

_MOST_NAMED = 20


class Sale:
    """Builds a quotation from the rows as they pass.

    `reviewed` has the positions whose reasons for review a person has read and accepts.
    """

    def __init__(self, terms: Terms, day: date, reviewed: Sequence[str], is_printed: bool) -> None:
        self._builder = Builder(terms, day, keep_lines=is_printed)
        self._is_printed = is_printed
        self._reviewed, self._met = set(reviewed), set[str]()
        self._accepted: dict[str, None] = {}
        self._open: list[str] = []

    def priced(self, answered: Iterable[Answered]) -> Iterator[Answered]:
        """The same rows, each with the price that the quotation prints in place of the list's."""
        for entry, answers in answered:
            if entry.heading:
                self._builder.add(QuoteBatchLine(heading=entry.heading), None)
            for ask, answer in zip(entry.asks, answers, strict=True):
                if unit_of(answer) != PIECES:  # the customer may have counted in another
                    ask.line.requested = ask.line.requested or entry.table.rows.words(entry.row)
                printed = self._add(ask.line, answer)
                if printed.amount:
                    answer.price.unit_price, answer.price.total = printed.unit_price, printed.amount
                    answer.price.currency = self._builder.currency
            yield entry, answers
        if strays := sorted(self._reviewed - self._met):
            positions = some_of([*map(quote, strays)], _MOST_NAMED)
            raise AxisfitError(Fault("--reviewed", f"the request has no position {positions}"))

    def finish(self) -> tuple[Quotation, list[str]]:
        """The quotation, and lines for the seller: the totals and what keeps it a draft."""
        quotation, remarks = self._builder.finish()
        report = [*_totals(quotation)]
        if self._accepted:
            report.append(f"Taken as reviewed: {some_of([*self._accepted], _MOST_NAMED, 'and')}.")
        report += [*remarks, *self._open[:_MOST_NAMED]]
        if (more := len(self._open) - _MOST_NAMED) > 0:
            report.append(f"  {more:,} more; a further --out FILE.xlsx has all the reasons.")
        return quotation, report

    def _add(self, line: QuoteBatchLine, answer: QuoteResponse) -> QuotationLine:
        if line.position in self._reviewed:
            line.reviewed = True
            self._met.add(line.position)
            if answer.status == QUOTE_STATUS_REVIEW:
                self._accepted[line.position] = None
        printed = self._builder.add(line, answer)
        if printed.open_point and self._is_printed:
            reasons = " | ".join(reason.message for reason in answer.reasons)
            self._open.append(f"  {line.position} ({STATUSES[answer.status]}): {reasons}")
        return printed


def counted_together(first_pass: Iterable[Answered], entries: Iterable[Entry]) -> Iterator[Entry]:
    """The entries again, each told what the other rows order of its items.

    All of them are then priced again, as keeping the first answers would take memory for each row.
    """
    tally, index = Tally(), 0
    for entry, answers in first_pass:
        for ask, answer in zip(entry.asks, answers, strict=True):
            tally.add(ask.line, answer)
    for entry in entries:
        for ask in entry.asks:
            ask.line.request.also_ordered.update(tally.also_ordered(index))
            index += 1
        yield entry


def _totals(quotation: Quotation) -> Iterator[str]:
    if quotation.currency and (quotation.surcharges or quotation.freight or quotation.vat):
        totals = {"net": quotation.net, "VAT": quotation.vat, "gross": quotation.gross}
        named = (f"{name} {Decimal(total):,f}" for name, total in totals.items() if total)
        yield f"With the terms' charges, in {quotation.currency}: {', '.join(named)}."
