"""The items that a family's bill of materials can name, for a price list."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from axisfit import engine
from axisfit.domain.problem import Family
from axisfit.expr import templates
from axisfit.packs.model import BomLine


def items(family: Family) -> Iterator[tuple[BomLine, list[tuple[str, str]] | None]]:
    """Each top line with its (item, description) pairs, or None if inputs decide its item."""
    for top in family.model.top_lines:
        pairs = ((item, text) for item, text, _ in described(family.model, top))
        yield top.line, list(pairs) if top.is_listable else None


def as_top_line(model: engine.Model, line: BomLine) -> engine.TopLine:
    """Any line with what decides its item. A nested one is there where its parent is."""
    if line.part_of is None:
        return next(top for top in model.top_lines if top.line is line)
    parent = as_top_line(model, next(each for each in model.pack.bom if each.id == line.part_of))
    names = (name for expr in (line.when, *line.item.fields) for name in expr.options)
    return parent._replace(
        line=line,
        conditions=(*parent.conditions, line.when),
        item_scope=parent.item_scope | model.vocabulary.scope(names),
        is_listable=not any(field.inputs for field in line.item.fields),
    )


def described(model: engine.Model, top: engine.TopLine) -> Iterator[tuple[str, str, Sequence[int]]]:
    """Each item with its description, and the codes of a configuration that has it.

    The description is cut before any field that reads inputs or other options.
    """
    description = top.line.description
    vocabulary, fields = model.vocabulary, description.fields
    foreign = [f for f in fields if f.inputs or not vocabulary.scope(f.options) <= top.item_scope]
    pieces = (piece for part in description.parts for piece in part.pieces)
    if foreign:
        description = templates.of(*takewhile(lambda p: p not in foreign, pieces))
    for item, view in engine.occurrences(model, top):
        text = view.render(description)
        yield item, re.sub("[,;][^,;]*$", "", text).strip() if foreign else text, view.codes
