"""Counts like lines together for their quantity breaks, which takes two passes over the lines."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from axisfit.cancellation import checkpoint
from axisfit.quoting.money import EXACT, plain
from axisfit.quoting.prices.pricelist import item_key
from axisfit.v1.quotation_pb2 import QuoteBatchLine
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

QuoteLines = Callable[[Iterable[QuoteRequest]], Iterator[QuoteResponse]]
_Needs = tuple[tuple[str, Decimal], ...]  # the items of one piece, by key, with their quantities


class _Order(NamedTuple):
    needs: _Needs
    pieces: int


class Tally:
    """How much of each item a request orders. An alternative orders nothing."""

    def __init__(self) -> None:
        self._totals: dict[str, Decimal] = defaultdict(Decimal)
        # For each line: what it needs, and the order that it is or stands in place of.
        self._lines: list[tuple[_Needs, _Order]] = []
        self._known: dict[_Needs, _Needs] = {}  # so that like lines share their memory
        self._last = _Order((), 0)

    def add(self, line: QuoteBatchLine, response: QuoteResponse | None) -> None:
        """Count the next line, with its answer from the first pass, or None for a heading."""
        parts = response.price.lines if response else ()
        needs = tuple((item_key(p.item), Decimal(p.quantity)) for p in parts if p.quantity)
        needs = self._known.setdefault(needs, needs)
        if response and not line.alternative:
            self._last = _Order(needs, line.request.quantity)
            for key, quantity in needs:
                self._totals[key] = EXACT.fma(quantity, self._last.pieces, self._totals[key])
        self._lines.append((needs, self._last))

    def also_ordered(self, index: int) -> dict[str, str]:
        """What the other lines order of a line's items. Lines count from 0, as they were added.

        If it is empty, the line's first answer stands. An alternative takes the place of the last
        line before it that is none, so that line does not count for it.
        """
        needs, own = self._lines[index]
        rest = {key: self._totals[key] for key, _ in needs}
        for key, quantity in own.needs:
            if key in rest:
                rest[key] = EXACT.fma(quantity, -own.pieces, rest[key])
        return {key: plain(total) for key, total in rest.items() if total}


def answers(
    quote_lines: QuoteLines, lines: Sequence[QuoteBatchLine], combine_quantities: bool
) -> list[QuoteResponse | None]:
    """The answer to each line, or None for a heading, from a service in process or on a server."""
    asked = {index: line.request for index, line in enumerate(lines) if line.HasField("request")}
    found = dict(_answered(quote_lines, asked))
    if combine_quantities:
        tally, again = Tally(), {}
        for index, line in enumerate(lines):
            tally.add(line, found.get(index))
        for index, request in asked.items():
            if beside := tally.also_ordered(index):
                again[index] = QuoteRequest(also_ordered=beside)
                again[index].MergeFrom(request)
        found.update(_answered(quote_lines, again))
    return [found.get(index) for index in range(len(lines))]


def _answered(
    quote_lines: QuoteLines, requests: dict[int, QuoteRequest]
) -> Iterator[tuple[int, QuoteResponse]]:
    for pair in zip(requests, quote_lines(requests.values()), strict=True):
        checkpoint()
        yield pair
