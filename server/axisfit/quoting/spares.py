"""Quotes an item on its own, which no rule can check."""

from collections.abc import Iterator
from typing import NamedTuple

from axisfit.domain import Line, Reason
from axisfit.domain.part_numbers import Item
from axisfit.domain.requests import ProductRequest
from axisfit.errors import quote, some_of
from axisfit.packs.model import PIECES
from axisfit.quoting import measures
from axisfit.quoting.description import for_customers
from axisfit.quoting.prices.pricelist import PriceList
from axisfit.quoting.quotes import Order, Quote, doubts, price_of

_MOST_NAMED = 6


class Spare(NamedTuple):
    """An item of the price list or of a pack, with what a pack knows of it."""

    name: str
    known: Item | None


def spare_quote(spare: Spare, request: ProductRequest, order: Order) -> Quote:
    """An item's quote. The order's pieces count the unit that the item is sold in."""
    (name, known), prices = spare, order.tariff.prices
    wording = for_customers(known.description) if known else ""
    wording = wording or prices.description(name)
    line = Line(name, wording, 1, known.unit if known else _unit(name, prices), [])
    price = price_of(order.tariff, [line], order.pieces, order.also_ordered)
    warnings = [*_misleading(line, known, order.pieces), *_unchecked(name, request)]
    reasons = [*doubts(price), *(Reason("quote.item", message) for message in warnings)]
    notes = ["This part alone, not the complete product"] * bool(known and not known.is_part_number)
    notes += [f"Quantity in {line.unit}, price per {line.unit}"] * (line.unit != PIECES)
    return Quote(price, reasons, [wording or name, *notes])


def _unit(item: str, prices: PriceList) -> str:
    units = (unit for offer in prices.offers(item) for unit in offer.units)
    unit = next((unit for unit in units if not measures.is_piece(unit)), PIECES)
    return "m" if measures.is_same(unit, "m") else unit


def _misleading(line: Line, known: Item | None, pieces: int) -> Iterator[str]:
    item = quote(line.item)
    if known and not known.name:
        yield f"{item} is named like an item of {known.pack.title}, but no rule has checked it."
    elif known and not known.is_part_number:
        yield f"{item} is priced alone, but is only a part of a product ({known.pack.title})."
    if line.unit != PIECES:
        yield f"{item} is not sold by the piece: the quantity is taken as {pieces:,} {line.unit}."


def _unchecked(item: str, request: ProductRequest) -> Iterator[str]:
    stated = ["family"] * bool(request.family) + sorted([*request.choices, *request.application])
    if stated:
        names = some_of([*map(quote, stated)], _MOST_NAMED, "and")
        yield f"Not checked: {names}. {quote(item)} is a single item, for which there are no rules."
