"""The QuoteBatch call."""

from collections.abc import Callable, Iterator
from datetime import date
from functools import partial
from itertools import islice
from typing import TypeVar

from axisfit.cancellation import checkpoint
from axisfit.domain.days import read_day
from axisfit.domain.families import Families
from axisfit.errors import MAX_FAULTS, Fault, RequestError, quote
from axisfit.quoting import document
from axisfit.quoting.prices.pricelist import PriceList
from axisfit.quoting.sales import Builder, Terms, answers
from axisfit.quoting.sales.terms import LONGEST_LINE, LONGEST_NAME, too_long
from axisfit.quoting.sales.wording import LONGEST_REQUESTED
from axisfit.service.quote import quote_line
from axisfit.v1.quotation_pb2 import (
    DOCUMENT_FORMAT_HTML,
    DOCUMENT_FORMAT_PDF,
    QuoteBatchLine,
    QuoteBatchRequest,
    QuoteBatchResponse,
)

MAX_LINES = 1000

_T = TypeVar("_T")
_FORMATS = {DOCUMENT_FORMAT_PDF: "pdf", DOCUMENT_FORMAT_HTML: "html"}
_LONGEST = {"position": LONGEST_NAME, "heading": LONGEST_LINE, "requested": LONGEST_REQUESTED}


def quote_batch(
    families: Families, prices: PriceList, request: QuoteBatchRequest
) -> QuoteBatchResponse:
    """Each line's answer, and the quotation. A bad product is an invalid line, not an error."""
    terms, day, price_day = _checked(request, prices)
    lines = [_on(line, day, price_day) for line in request.lines]
    quote_lines = partial(map, partial(quote_line, families, prices))
    builder, response = Builder(terms, day, listed_currency=prices.currency), QuoteBatchResponse()
    found = answers(quote_lines, lines, request.terms.combine_quantities)
    for line, answer in zip(lines, found, strict=True):
        builder.add(line, answer)
        if answer is not None:
            response.answers.add(position=line.position, response=answer)
    quotation, remarks = builder.finish()
    response.quotation.CopyFrom(quotation)
    response.remarks.extend(remarks)
    if request.format:
        checkpoint()
        response.document = document.render(quotation, _FORMATS[request.format])
    return response


def _checked(request: QuoteBatchRequest, prices: PriceList) -> tuple[Terms, date, date]:
    """The terms, the day and the day that is priced for. Raises all faults before any work."""
    if not 0 < (count := len(request.lines)) <= MAX_LINES:
        raise RequestError(Fault("lines", f"expected 1 to {MAX_LINES:,} lines, not {count:,}"))
    faults: list[Fault] = []

    def tried(read: Callable[..., _T], *arguments: object) -> _T | None:
        try:
            return read(*arguments)
        except RequestError as error:
            faults.extend(error.faults)
            return None

    day = tried(read_day, request.day)
    price_day = tried(read_day, request.price_day, "price_day") if request.price_day else day
    if request.format and request.format not in _FORMATS:
        faults.append(Fault("format", f"there is no format {request.format}"))
    if terms := tried(Terms, request.terms):
        tried(terms.currency, prices.currency)
        tried(terms.last_day, day or date.min)
    faults += islice(_line_faults(request, {"day": day, "price_day": price_day}), MAX_FAULTS)
    if faults or not (terms and day and price_day):
        raise RequestError(*faults[:MAX_FAULTS])
    return terms, day, price_day


def _line_faults(request: QuoteBatchRequest, days: dict[str, date | None]) -> Iterator[Fault]:
    for index, line in enumerate(request.lines):
        where = f"lines[{index}]"
        if not line.HasField("request") and (line.requested or not line.heading.strip()):
            yield Fault(f"{where}.request", "is missing; only a bare heading needs none")
        for field, most in _LONGEST.items():
            if message := too_long(getattr(line, field), most):
                yield Fault(f"{where}.{field}", message)
        for field, day in days.items():
            if day and (own := getattr(line.request, field)) not in ("", day.isoformat()):
                message = f"is {quote(own)}, but all lines have the {field} of the batch, {day}"
                yield Fault(f"{where}.request.{field}", message)
        if line.request.also_ordered and request.terms.combine_quantities:
            message = "is worked out from the other lines, as the terms have combine_quantities"
            yield Fault(f"{where}.request.also_ordered", message)


def _on(line: QuoteBatchLine, day: date, price_day: date) -> QuoteBatchLine:
    """A copy of the line with the batch's days, so that midnight cannot fall between two lines."""
    dated = QuoteBatchLine()
    dated.CopyFrom(line)
    if line.HasField("request"):
        dated.request.day, dated.request.price_day = day.isoformat(), price_day.isoformat()
    return dated
