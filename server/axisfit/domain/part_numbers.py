"""Finds what the packs know of an item: a part number, or a name that a bill of materials gives.

A pattern of each line tells cheaply which lines could name a text. Only for those is the family
compiled, and its items are listed.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import takewhile
from typing import NamedTuple

from axisfit import engine
from axisfit.codes.reading import Reading
from axisfit.codes.spelling import unspaced
from axisfit.domain import items
from axisfit.domain.inputs import Reader
from axisfit.domain.problem import Family, Problem
from axisfit.errors import RequestError
from axisfit.expr.types import Expr, Kind, Op, Template
from axisfit.inference.conclusions import Line
from axisfit.packs.model import BomLine, Pack

_LOOSE_END = re.compile(r"(?:[ ,;]+(?:for|of|at|on|in|to|with|the|an?))*[ ,;]*$")


class Item(NamedTuple):
    """An item of a family's bills of materials."""

    pack: Pack
    name: str  # empty if the text looks like one of the line's items, but is none of them
    description: str
    unit: str
    is_part_number: bool  # or else it is a name that the pack makes up from a product's options
    product: Reading | None = None  # if the item is all of one product


class _Use(NamedTuple):
    name: str
    description: str
    codes: Sequence[int]


class PartNumbers:
    """The items of some families. All keys are `unspaced`."""

    def __init__(self, packs: Iterable[Pack], compiled: Callable[[str], Family]) -> None:
        self._compiled = compiled
        # An assembly's pieces are known from their own families.
        lines = ((pack, line) for pack in packs for line in pack.bom if not line.part)
        self._lines = [(pack, line, re.compile(_pattern(line.item))) for pack, line in lines]
        self._found: dict[str, list[Item]] = {}

    def within(self, key: str) -> list[Mapping[str, object]]:
        """The items, by key, of each line whose pattern occurs somewhere in a text."""
        return [self._uses(pack, line) for pack, line, form in self._lines if form.search(key)]

    def named(self, key: str) -> list[Item]:
        """What each family that knows an item says of it. Whole products come first."""
        if key in self._found:
            return self._found[key]
        lines = defaultdict(list)
        for pack, line, form in self._lines:
            if form.fullmatch(key):
                lines[pack].append(line)
        found = [item for pack in lines if (item := self._item(pack, lines[pack], key))]
        found.sort(key=lambda item: (not item.product, not item.name))
        if any(item.name for item in found):  # Other keys could fill the cache without end.
            self._found[key] = found
        return found

    def _uses(self, pack: Pack, line: BomLine) -> Mapping[str, list[_Use]]:
        return self._compiled(pack.family).model.derived(_uses, line)

    def _item(self, pack: Pack, lines: Sequence[BomLine], key: str) -> Item | None:
        pairs = [(line, use) for line in lines for use in self._uses(pack, line).get(key, ())]
        if not pairs:
            return _unused(pack, lines[0], key)
        line, first = pairs[0]
        description = _common_start({use.description for _, use in pairs})
        uses = [use for each, use in pairs if each is line]
        product = None if line.part_of else _whole(self._compiled(pack.family), line, uses)
        return Item(pack, first.name, description, line.unit, _is_number(line.item), product)


def _uses(model: engine.Model, line: BomLine) -> Mapping[str, list[_Use]]:
    found, top = defaultdict(list), items.as_top_line(model, line)
    for use in map(_Use._make, items.described(model, top) if top.is_listable else ()):
        found[unspaced(use.name)].append(use)
    return dict(found)


def _unused(pack: Pack, line: BomLine, key: str) -> Item | None:
    """An item that no valid product is known to have, though it has the form of a line's."""
    if not _is_number(line.item):
        return Item(pack, "", "", line.unit, False)
    texts = (text for field in line.item.fields for text in field.texts)
    name = next((text for text in sorted(texts) if unspaced(text) == key), None)
    words = line.description.pattern.partition("%")[0]
    return Item(pack, name, _LOOSE_END.sub("", words), line.unit, True) if name else None


def _common_start(descriptions: Iterable[str]) -> str:
    """The words that an item's descriptions start with, wherever it is used."""
    columns = zip(*map(str.split, descriptions), strict=False)
    common = takewhile(lambda words: len(set(words)) == 1, columns)
    return _LOOSE_END.sub("", " ".join(words[0] for words in common))


def _whole(family: Family, line: BomLine, uses: Sequence[_Use]) -> Reading | None:
    """The product that an item leads to, if nothing else is ordered for it."""
    names, values = family.model.vocabulary.names, family.model.vocabulary.values
    scope = sorted(items.as_top_line(family.model, line).item_scope)
    settled = (option for option in scope if len({use.codes[option] for use in uses}) == 1)
    choices = {names[option]: values[option][uses[0].codes[option]] for option in settled}
    reader = Reader(family.pack)
    with suppress(RequestError):
        if product := Problem(family, reader.statement(reader.application({}))).complete(choices):
            ordered = Line.ordered(product.conclusions()[0])
            if [(each.item, each.quantity) for each in ordered] == [(uses[0].name, 1)]:
                return Reading(family.pack.family, choices, {})
    return None


def _is_number(item: Template) -> bool:
    """Whether an item is one fixed text or one figure, and not put together from options."""
    pieces = [piece for part in item.parts for piece in part.pieces]
    return not item.fields or (len(pieces) == 1 and item.fields[0].op is not Op.OPTION)


def _pattern(item: Template) -> str:
    """A pattern that matches every key that a template can give, and some more."""
    parts = (("".join(_patterns(pieces)), optional) for pieces, optional in item.parts)
    return "".join(f"(?:{pattern})?" if optional else pattern for pattern, optional in parts)


def _patterns(pieces: Iterable[str | Expr]) -> Iterator[str]:
    for piece in pieces:
        if isinstance(piece, str):
            yield re.escape(unspaced(piece))
        elif piece.kind is Kind.NUMBER:
            yield "-?[0-9.]{1,20}"
        else:
            texts = piece.texts if piece.kind is Kind.TEXT else ("yes", "no")
            yield f"(?:{'|'.join(sorted({re.escape(unspaced(t)) for t in texts})) or '(?!)'})"
