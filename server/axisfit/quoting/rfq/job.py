"""Turns a file with a request for quotation (RFQ) into a file with the answers, row by row."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice
from pathlib import Path

from tqdm import tqdm

from axisfit import numbers
from axisfit.errors import AxisfitError, Fault, FileError, listing
from axisfit.files import sheets
from axisfit.files.sheets import Row, Value
from axisfit.files.sheets.header import name_key
from axisfit.quoting.money import EXACT
from axisfit.quoting.rfq.batches import Backend, Workers
from axisfit.quoting.rfq.rows import Days, Rfq
from axisfit.v1 import configurator_pb2, quoting_pb2
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse
from axisfit.v1.reasons_pb2 import Reason, Repair

COLUMNS = ("status", "unit_price", "total", "currency", "reasons", "suggested_code")

_BATCH = 200
_STATUSES = {
    number: name.removeprefix("QUOTE_STATUS_").lower()
    for name, number in quoting_pb2.QuoteStatus.items()
    if number
}


@dataclass
class Summary:
    """The counts and the total of the rows answered so far."""

    read_columns: Sequence[str]
    copied_columns: Sequence[str]
    remarks: Sequence[str]
    counts: Counter[str] = field(default_factory=Counter)
    total: Decimal = Decimal(0)
    price: quoting_pb2.Price | None = None  # the first price, for its day and its price list

    def add(self, answer: QuoteResponse) -> None:
        """Add a row's answer to the counts and the total."""
        self.counts[_STATUSES[answer.status]] += 1
        if answer.HasField("price"):
            self.price = self.price or answer.price
            if answer.price.price_list != self.price.price_list:
                raise AxisfitError(Fault("", "the server's price list has changed; start again"))
            self.total = EXACT.add(self.total, Decimal(answer.price.total or 0))

    def lines(self, out: Path) -> Iterator[str]:
        """The summary as a few lines of text."""
        yield f"Read: {listing(self.read_columns, 'and')}."
        if self.copied_columns:
            yield f"Only copied: {listing(self.copied_columns, 'and')}."
        yield from self.remarks
        counts = (f"{self.counts[status]:,} {status}" for status in _STATUSES.values())
        yield f"{out}: {', '.join(counts)}."
        if price := self.price:
            basis = f"on {price.day} by price list {price.price_list}"
            yield f"The priced rows come to {self.total:,f} {price.currency}, {basis}."


def quote_file(
    backend: Backend, path: Path, out: Path, days: Days, ignored: Sequence[str]
) -> Summary:
    """Write an answer for each row of the file at `path`. `out` is replaced only at the end."""
    listed = backend.list_families(configurator_pb2.ListFamiliesRequest()).families
    asked = (configurator_pb2.GetFamilyRequest(family=family.name) for family in listed)
    families = [backend.get_family(request) for request in asked]
    rfq = Rfq(path, families, ignored)
    # This first pass also finds a damaged file before any work is done.
    if not (count := sum(1 for _ in rfq.sheet)):
        raise FileError(Fault(str(path), "has no rows below its header"))
    copied = [column for column in rfq.sheet.columns if column not in rfq.read_columns]
    remarks = rfq.sheet.remarks(rfq.read_columns)
    values = (value for each in families for option in each.options for value in option.values)
    if any(value.valid_from or value.valid_until for value in values):
        remarks.append(f"Checked for the values in effect on {days.day}.")
    summary = Summary(rfq.read_columns, copied, remarks)
    with Workers(backend, math.ceil(count / _BATCH)) as pool:
        answered = _answered(rfq, pool, days)
        with tqdm(answered, total=count, unit=" rows", leave=False, disable=None) as progress:
            sheets.write(out, _table(rfq.sheet.headings, progress, summary), rfq.numbers.dialect())
    return summary


def _answered(rfq: Rfq, pool: Workers, days: Days) -> Iterator[tuple[Row, QuoteResponse]]:
    read = ((row, *_read(rfq, row, days)) for row in rfq.sheet)
    batches = (
        (batch, [each for _, each, _ in batch if isinstance(each, QuoteRequest)])
        for batch in iter(lambda: list(islice(read, _BATCH)), [])
    )
    for batch, answers in pool.answers(batches):
        for row, each, doubts in batch:
            answer = next(answers) if isinstance(each, QuoteRequest) else each
            if doubts:
                answer.reasons.extend(Reason(message=doubt) for doubt in doubts)
                # The statuses are numbered from good to bad.
                answer.status = max(answer.status, quoting_pb2.QUOTE_STATUS_REVIEW)
            yield row, answer


def _read(rfq: Rfq, row: Row, days: Days) -> tuple[QuoteRequest | QuoteResponse, list[str]]:
    """The row's request and any doubts about it, or an "invalid" answer for an unreadable row."""
    try:
        return rfq.request(row, days)
    except FileError as error:
        reasons = [Reason(message=fault.message) for fault in error.faults]
        return QuoteResponse(status=quoting_pb2.QUOTE_STATUS_INVALID, reasons=reasons), []


def _table(
    headings: Sequence[str], answered: Iterable[tuple[Row, QuoteResponse]], summary: Summary
) -> Iterator[list[Value]]:
    yield [*_without_clashes(headings), *COLUMNS]
    for row, answer in answered:
        summary.add(answer)
        # Cells without a heading go last, where they cannot be mistaken for the answer's columns.
        own, spare = row.cells[: len(headings)], row.cells[len(headings) :]
        yield [*own, *_cells(answer), *(spare if any(spare) else ())]


def _without_clashes(headings: Sequence[str]) -> Iterator[str]:
    """The customer's headings, prefixed with "customer" where they clash with the answer's."""
    ours, taken = set(map(name_key, COLUMNS)), set(map(name_key, headings))
    for heading in headings:
        if name_key(heading) in ours:
            while name_key(heading) in taken:
                heading = f"customer {heading}"
        yield heading


def _cells(answer: QuoteResponse) -> list[Value]:
    price, sentences = answer.price, [reason.message for reason in answer.reasons]
    suggested = ""
    for repair in answer.repairs[:1]:
        change = f"It would be valid with {listing(_changes(repair), 'and')}."
        sentences.append(" ".join([change, *repair.effects]))
        suggested = repair.order_code
    money: list[Value] = (
        [Decimal(price.unit_price), Decimal(price.total), price.currency] if price.total else []
    )
    return [_STATUSES[answer.status], *(money or [None] * 3), " | ".join(sentences), suggested]


def _changes(repair: Repair) -> list[str]:
    inputs = {name: numbers.exact(value) for name, value in repair.input_changes.items()}
    changes = sorted({**repair.changes, **inputs}.items())
    return [f"{name}={value}" if value else f"no {name}" for name, value in changes]
