"""What a quotation's line says to the customer. No reason of the seller's is repeated here."""

from axisfit.packs.model import PIECES
from axisfit.v1 import quoting_pb2 as api
from axisfit.v1.quotation_pb2 import QuotationLine, QuoteBatchLine

LONGEST_REQUESTED = 500

_UNCLEAR = "The details of this line need to be clarified."
_BY_CAUSE = {
    api.QUOTE_CAUSE_UNSPECIFIED: _UNCLEAR,
    api.QUOTE_CAUSE_BAD_REQUEST: _UNCLEAR,
    api.QUOTE_CAUSE_NOT_RECOGNISED: "We could not identify this item.",
    api.QUOTE_CAUSE_OTHER_REVISION: "This line has yet to be checked.",
}
_REJECTED = "This item cannot be offered as specified."


def worded(line: QuoteBatchLine, response: api.QuoteResponse) -> QuotationLine:
    """A line of the quotation, without its prices."""
    item, description = _offered(response)
    words = line.requested or line.request.order_code or ("" if item else _choices(line.request))
    if "".join(words.casefold().split()) == "".join(item.casefold().split()):
        words = ""
    return QuotationLine(
        position=line.position,
        heading=line.heading,
        item=item,
        description=description,
        requested=words if len(words) <= LONGEST_REQUESTED else f"{words[:LONGEST_REQUESTED]}…",
        quantity=max(line.request.quantity, 0),
        unit=unit_of(response) if line.request.quantity > 0 else "",
        alternative=line.alternative,
        open_point=_open_point(response, line.reviewed),
    )


def _offered(response: api.QuoteResponse) -> tuple[str, list[str]]:
    """The item and its description. A product with no order code goes by its title and items."""
    description = list(response.description)
    if response.order_code or not description:
        return response.order_code, [text for text in description if text != response.order_code]
    items = dict.fromkeys(line.item for line in response.price.lines if line.quantity != "0")
    return description[0], description[1:] + [f"Items: {', '.join(items)}"] * bool(items)


def unit_of(response: api.QuoteResponse) -> str:
    """A product is counted in pieces. A bare item of the price list may be sold by the metre."""
    lines = response.price.lines
    return (lines[0].unit if len(lines) == 1 and not response.family else "") or PIECES


def _choices(request: api.QuoteRequest) -> str:
    chosen = (f"{name} {value}" for name, value in sorted(request.choices.items()))
    return ", ".join(filter(None, [request.family, *chosen]))


def _open_point(response: api.QuoteResponse, is_reviewed: bool) -> str:
    match response.status:
        case api.QUOTE_STATUS_QUOTED:
            return ""
        case api.QUOTE_STATUS_REVIEW:
            return "" if is_reviewed else "This line is subject to our confirmation."
        case api.QUOTE_STATUS_UNPRICED:
            return "The price is to follow."
    return _BY_CAUSE.get(response.cause, _REJECTED)
