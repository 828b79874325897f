"""Asks the service whether a text names a product, for what a file's layout leaves open."""

from collections.abc import Iterable
from typing import NamedTuple

from axisfit.codes.searching import MAX_LENGTH
from axisfit.quoting.rfq.backend import Backend
from axisfit.quoting.rfq.days import Days
from axisfit.quoting.sales.wording import unit_of
from axisfit.v1 import quoting_pb2 as api

_REMEMBERED = 4096


class Finding(NamedTuple):
    """What a text names."""

    product: str  # its order code, or empty if it is not valid
    is_whole: bool  # whether the text says nothing else
    unit: str  # in which it is ordered
    revision: str  # of its family, or of the one that has it as an item; else empty


class Probe:
    """Looks texts up, and remembers them: a file repeats its texts, and is read more than once."""

    def __init__(self, backend: Backend, days: Days) -> None:
        self._backend, self._days = backend, days
        self._found: dict[str, Finding | None] = {}

    def find(self, texts: Iterable[str]) -> list[Finding | None]:
        """For each text what it names, or None if it is not recognised."""
        asked = [text[:MAX_LENGTH] for text in texts]
        if len(self._found) > _REMEMBERED:
            self._found.clear()
        if new := [text for text in dict.fromkeys(asked) if text and text not in self._found]:
            requests = [
                api.QuoteRequest(order_code=t, quantity=1, **self._days._asdict()) for t in new
            ]
            answers = map(_finding, self._backend.quote_lines(requests))
            self._found.update(zip(new, answers, strict=True))
        return [self._found.get(text) for text in asked]


def _finding(answer: api.QuoteResponse) -> Finding | None:
    # An older server gives no cause, but a revision only for a code that it could read.
    is_unread = answer.status == api.QUOTE_STATUS_INVALID and not (answer.cause or answer.revision)
    is_misspelt = any(not (repair.changes or repair.input_changes) for repair in answer.repairs)
    if (is_unread or answer.cause == api.QUOTE_CAUSE_NOT_RECOGNISED) and not is_misspelt:
        return None
    is_whole = all(reason.rule != "quote.text" for reason in answer.reasons)
    return Finding(answer.order_code, is_whole, unit_of(answer), answer.revision)
