"""Says what is offered, in the few lines that a customer reads on a quotation."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence

from axisfit import numbers
from axisfit.domain import Line
from axisfit.domain.product import Product
from axisfit.expr.types import Op
from axisfit.packs.model import PIECES
from axisfit.quoting.prices.pricelist import PriceList

_JOINED_WORDS = re.compile("(?<=[a-z])_(?=[a-z])")


def description(
    product: Product, bom: Sequence[Line], stated: Container[str], prices: PriceList
) -> list[str]:
    """What the product is, what comes with it, and the `stated` choices that neither tells."""
    own = [line for line in bom if not line.is_piece and line.quantity != 0]
    pieces = [line for line in bom if line.is_piece]
    heading = _wording(own[0], prices) if own and not pieces and _is_one(own[0]) else ""
    lines = [heading or product.problem.pack.title]
    codes = {piece.name: piece.order_code for piece in product.pieces} if pieces else {}
    for line in pieces:
        named = ", ".join(filter(None, [line.description, codes[line.piece]]))
        parts = _listed(Line.ordered(line.parts), prices)
        lines.append(f"{named}: {parts}" if parts else named)
    if rest := _listed(own[1:] if heading else own, prices):
        lines.append(f"Includes: {rest}")
    if stated and (untold := "; ".join(_untold(product, stated))):
        lines.append(untold)
    return lines


def for_customers(text: str) -> str:
    """A pack's description up to its first semicolon, after which it speaks to the engineer."""
    return _in_words(text.partition(";")[0])


def _in_words(text: str) -> str:
    return _JOINED_WORDS.sub(" ", text) if "_" in text else text


def _is_one(line: Line) -> bool:
    return line.quantity == 1 and line.unit == PIECES


def _wording(line: Line, prices: PriceList) -> str:
    return for_customers(line.description) or prices.description(line.item)


def _listed(lines: Iterable[Line], prices: PriceList) -> str:
    texts = []
    for line in lines:
        text = _wording(line, prices) or line.item
        if line.quantity is None or _is_one(line):
            texts.append(text)
        elif line.quantity:
            texts.append(f"{text} ({numbers.exact(line.quantity)} {line.unit})")
    return "; ".join(texts)


def _untold(product: Product, stated: Container[str]) -> Iterator[str]:
    """The stated choices that neither the order code nor the description of a top line holds."""
    pack = product.problem.pack
    told = set(pack.order_code.names if pack.order_code and product.order_code else ())
    for line in pack.bom:
        fields = () if line.part_of else line.description.fields
        told.update(field.data.name for field in fields if field.op is Op.OPTION)
    for name, value in product.choices.items():
        option = pack.options[name]
        is_left_out = option.is_opt_in and value == option.default
        if name in stated and name not in told and not is_left_out:
            yield f"{option.title}: {_in_words(value)}"
