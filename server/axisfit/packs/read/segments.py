"""Builds the segments of an order code, and works out what it means to leave their fields out."""

import re
from collections.abc import Mapping, Sequence

from axisfit import numbers
from axisfit.errors import quote
from axisfit.expr.types import NO, YES
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import error_at
from axisfit.packs.model import ABSENT, DEFAULT_OR_ABSENT, Field, Input, Option, Segment

# The spaces and dashes that reading a code ignores: all but those between digits, and signs.
_IGNORED = re.compile(r"[ _-]+(?![0-9])|(?<=[^0-9])[ _-]+")


def segment(pieces: Sequence[str | Field], optional: bool) -> Segment:
    """A segment of these fixed words and fields."""
    fields = [piece for piece in pieces if isinstance(piece, Field)]

    def marked(field: Field) -> Field:
        # An optional segment is written for a field that is there. Others may be empty beside it.
        own = set(field.declared.conditions)
        is_alone = optional and all(own.issubset(each.declared.conditions) for each in fields)
        return field._replace(may_be_empty=ABSENT in field.unspelt and not is_alone)

    omitted = {field.declared.name: when_omitted(field.declared) for field in fields}
    defaults = {name: value for name, value in omitted.items() if optional and value is not None}
    return Segment(
        tuple(p if isinstance(p, str) else marked(p) for p in pieces), optional, defaults
    )


def when_omitted(declared: Option | Input) -> str | None:
    """What a code means by leaving a field out; None if it stays open."""
    if isinstance(declared, Option):
        if declared.conditions:
            return DEFAULT_OR_ABSENT if declared.default else ABSENT
        return declared.default
    return numbers.exact(declared.default) if isinstance(declared.default, float) else None


def of_members(
    node: Node, name: str, fields: Mapping[str, Field], words: Mapping[str, str], has_sign: bool
) -> dict[str, Field]:
    """The fields of a list's members, each of which is written as its word if it is chosen."""
    refuse_lookalikes(node, name, words)
    found = {}
    for value, word in words.items():
        longer = tuple(
            w for w in words.values() if w != word and w.upper().startswith(word.upper())
        )
        if longer and not has_sign:
            message = f"{quote(longer[0])} starts like {quote(word)}; put a sign before the field"
            raise error_at(node, message)
        unspelt = frozenset([ABSENT, NO])
        found[value] = Field(fields[value].declared, {YES: word}, unspelt, False, longer, name)
    return found


def refuse_lookalikes(node: Node, name: str, spellings: Mapping[str, str]) -> None:
    """Refuse two values of a field whose spellings differ only in case, spaces or dashes."""
    seen: dict[str, str] = {}
    for value, spelling in spellings.items():
        if not (bare := _IGNORED.sub("", spelling.upper())):
            message = "has no spelling; to leave a default out, put its field in [brackets]"
            raise error_at(node, f"{name} {quote(value)} {message}")
        if (twin := seen.setdefault(bare, value)) != value:
            raise error_at(node, f"{name} {quote(twin)} and {quote(value)} are spelt alike")
