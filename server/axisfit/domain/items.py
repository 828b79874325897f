"""The items that a family's bill of materials can name, for a price list."""

import re
from collections.abc import Iterator
from itertools import takewhile

from axisfit import engine
from axisfit.domain.problem import Family
from axisfit.expr import templates
from axisfit.packs.model import BomLine


def items(family: Family) -> Iterator[tuple[BomLine, Iterator[tuple[str, str]] | None]]:
    """Each top line with its (item, description) pairs, or None if inputs decide its item."""
    for top in family.model.top_lines:
        yield top.line, _described(family.model, top) if top.is_listable else None


def _described(model: engine.Model, top: engine.TopLine) -> Iterator[tuple[str, str]]:
    """Each item with its description, cut before any field that reads inputs or other options."""
    description = top.line.description
    vocabulary, fields = model.vocabulary, description.fields
    foreign = [f for f in fields if f.inputs or not vocabulary.scope(f.options) <= top.item_scope]
    pieces = (piece for part in description.parts for piece in part.pieces)
    if foreign:
        description = templates.of(*takewhile(lambda p: p not in foreign, pieces))
    for item, view in engine.occurrences(model, top):
        text = view.render(description)
        yield item, re.sub("[,;][^,;]*$", "", text).strip() if foreign else text
