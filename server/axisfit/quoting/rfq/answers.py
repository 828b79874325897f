"""Gets the answer to each row of a request for quotation."""

from collections.abc import Iterable, Iterator
from itertools import islice

from axisfit.quoting.rfq.reading.entries import Entry
from axisfit.quoting.rfq.workers import Workers
from axisfit.v1 import quoting_pb2
from axisfit.v1.quoting_pb2 import QuoteResponse
from axisfit.v1.reasons_pb2 import Reason

BATCH = 200
STATUSES = {
    number: name.removeprefix("QUOTE_STATUS_").lower()
    for name, number in quoting_pb2.QuoteStatus.items()
    if number
}

Answered = tuple[Entry, list[QuoteResponse]]  # an answer for each of the entry's asks


def answered(entries: Iterable[Entry], pool: Workers) -> Iterator[Answered]:
    """The entries in their order. An answer includes the doubts and faults of the reading."""
    rest = iter(entries)
    batches = (
        (batch, [ask.line.request for entry in batch if not entry.faults for ask in entry.asks])
        for batch in iter(lambda: list(islice(rest, BATCH)), [])
    )
    for batch, answers in pool.answers(batches):
        for entry in batch:
            if entry.faults:
                yield entry, [_unreadable(entry.faults)]
            else:
                yield entry, [_with_doubts(next(answers), ask.doubts) for ask in entry.asks]


def _unreadable(faults: Iterable[str]) -> QuoteResponse:
    return QuoteResponse(
        status=quoting_pb2.QUOTE_STATUS_INVALID,
        cause=quoting_pb2.QUOTE_CAUSE_BAD_REQUEST,
        reasons=[Reason(message=fault) for fault in faults],
    )


def _with_doubts(answer: QuoteResponse, doubts: Iterable[str]) -> QuoteResponse:
    for doubt in doubts:
        answer.reasons.add(message=doubt)
        # The statuses are numbered from good to bad.
        answer.status = max(answer.status, quoting_pb2.QUOTE_STATUS_REVIEW)
    return answer
