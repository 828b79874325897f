"""The top lines of a pack's bill of materials, and the options that each depends on."""

from typing import NamedTuple

from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.expr.types import Expr
from axisfit.packs.model import BomLine, Inference, Pack, Requirement


class Need(NamedTuple):
    """An item, and how much of it one piece of the product takes, if that is known."""

    item: str
    quantity: float | None


class TopLine(NamedTuple):
    """A line that is ordered, if all its conditions hold and all its requirements apply."""

    line: BomLine
    conditions: tuple[Expr, ...]
    requirements: frozenset[Requirement]
    item_scope: frozenset[int]  # the options that decide whether the line is there, and its item
    scope: frozenset[int]  # `item_scope`, plus the options that decide the line's quantity
    is_listable: bool  # whether the item reads no input, so that all its items can be listed


def top_lines(pack: Pack, vocabulary: Vocabulary) -> list[TopLine]:
    """The lines that are not nested in another line."""
    found = []
    entries: dict[str, Inference] = {
        entry.id: entry for entry in (*pack.requirements, *pack.bom, *pack.advisories)
    }
    for line in pack.bom:
        if line.part_of is None:
            chain: list[Inference] = [line]
            for entry in chain:
                chain += [
                    entries[n] for n in dict.fromkeys(entry.follows) if entries[n] not in chain
                ]
            conditions = tuple(each.when for each in chain if not isinstance(each, Requirement))
            requirements = frozenset(each for each in chain if isinstance(each, Requirement))
            names = (name for expr in (*conditions, *line.item.fields) for name in expr.options)
            item_scope = vocabulary.scope(names)
            scope = item_scope | vocabulary.scope(line.quantity.options)
            is_listable = not any(field.inputs for field in line.item.fields)
            found.append(TopLine(line, conditions, requirements, item_scope, scope, is_listable))
    return found
