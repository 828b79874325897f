"""Sums up the answers to a request for quotation, for the person who runs the command."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from axisfit.errors import listing, quote
from axisfit.files.sheets import cells
from axisfit.quoting.document.texts import counted
from axisfit.quoting.money import EXACT
from axisfit.quoting.rfq.answers import STATUSES, Answered
from axisfit.quoting.rfq.reading.entries import Entry
from axisfit.v1 import quoting_pb2

_MOST_NAMED = 10
_MOST_UNPRINTED = 20
_LONGEST_WORDS = 200
_NOT_PRINTED = "Totals, footers and columns that are only copied do not go into the document."


@dataclass
class Summary:
    """The counts and the total of the rows answered so far."""

    remarks: Sequence[str]
    has_several_worksheets: bool = False
    has_terms: bool = False
    counts: Counter[str] = field(default_factory=Counter)
    not_recognised: int = 0
    alternatives: int = 0
    carried: int = 0
    first_carried: list[str] = field(default_factory=list)
    unprinted: list[str] = field(default_factory=list)  # the words of the first totals and footers
    total: Decimal = Decimal(0)
    price: quoting_pb2.Price | None = None  # the first price, for its day and its price list
    closing: list[str] = field(default_factory=list)  # what there is to say of a quotation
    is_draft: bool = False

    def counting(self, answered: Iterable[Answered]) -> Iterator[Answered]:
        """The same rows, each added to the counts and the total as it passes."""
        for entry, answers in answered:
            if not answers:
                self._carry(entry)
            for ask, answer in zip(entry.asks, answers, strict=True):
                self._add(answer, ask.line.alternative)
            yield entry, answers

    def lines(self, outs: Sequence[Path]) -> Iterator[str]:
        """The summary as a few lines of text."""
        yield from self.remarks
        if self.carried:
            more = self.carried - len(self.first_carried)
            places = listing(self.first_carried + [f"{more:,} more"] * bool(more), "and")
            rows = counted(self.carried, "row")
            yield f"Carried along as headings, totals or footers: {rows} ({places})."
        counts = {status: f"{self.counts[status]:,} {status}" for status in STATUSES.values()}
        if self.not_recognised:
            counts["invalid"] += f", of which {self.not_recognised:,} not recognised"
        yield f"{listing(map(str, outs), 'and')}: {', '.join(counts.values())}."
        if self.alternatives:
            rows = counted(self.alternatives, "row")
            yield f"Alternatives of a scale, left out of the total: {rows}."
        if price := self.price:
            basis = f"on {price.day} by price list {price.price_list}"
            basis += " and the terms" * self.has_terms
            yield f"The priced rows come to {self.total:,f} {price.currency}, {basis}."
        yield from self.closing

    def note_unprinted(self) -> None:
        """Show what a document leaves out, as a footer may say more of every product."""
        more = ["  and more"] * (len(self.unprinted) > _MOST_UNPRINTED)
        self.remarks = [*self.remarks, _NOT_PRINTED, *self.unprinted[:_MOST_UNPRINTED], *more]

    def _carry(self, entry: Entry) -> None:
        self.carried += 1
        if not entry.heading and len(self.unprinted) <= _MOST_UNPRINTED:
            words = " ".join(dict.fromkeys(filter(None, map(cells.tidy, entry.row.cells))))
            self.unprinted.append(f"  line {entry.row.line}: {quote(words, _LONGEST_WORDS)}")
        if self.carried <= _MOST_NAMED:
            title = f" of {quote(entry.table.sheet.title)}" * self.has_several_worksheets
            self.first_carried.append(f"line {entry.row.line}{title}")

    def _add(self, answer: quoting_pb2.QuoteResponse, is_alternative: bool) -> None:
        self.counts[STATUSES[answer.status]] += 1
        self.not_recognised += answer.cause == quoting_pb2.QUOTE_CAUSE_NOT_RECOGNISED
        self.alternatives += is_alternative
        if answer.HasField("price"):
            self.price = self.price or answer.price
            if not is_alternative:
                self.total = EXACT.add(self.total, Decimal(answer.price.total or 0))
