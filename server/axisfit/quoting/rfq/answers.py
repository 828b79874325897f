"""Gets the answer to each row of a request for quotation."""

from collections.abc import Iterable, Iterator
from itertools import islice

from axisfit.errors import AxisfitError, Fault
from axisfit.quoting.rfq.reading.entries import Entry
from axisfit.quoting.rfq.workers import Workers
from axisfit.v1 import quoting_pb2
from axisfit.v1.family_pb2 import Family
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


class Basis:
    """The packs and the price list that all answers must come from.

    Each batch has its own stream, which may meet a reload or another replica.
    """

    def __init__(self, families: Iterable[Family]) -> None:
        self._revisions = {"", *(family.revision for family in families)}
        self._price_list = ""  # that of the first price

    def checked(self, rows: Iterable[Answered]) -> Iterator[Answered]:
        """The same rows. Raises AxisfitError at the first that has another basis."""
        for entry, answers in rows:
            for answer in answers:
                if answer.revision not in self._revisions:
                    raise AxisfitError(Fault("", "the server's packs have changed; start again"))
                if answer.HasField("price"):
                    self._check_price_list(answer.price.price_list)
            yield entry, answers

    def _check_price_list(self, digest: str) -> None:
        self._price_list = self._price_list or digest
        if digest != self._price_list:
            raise AxisfitError(Fault("", "the server's price list has changed; start again"))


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
