"""Writes a product's order code and its id."""

import base64
import hashlib
import json
from collections.abc import Container, Mapping

from axisfit.codes import reading
from axisfit.errors import RequestError
from axisfit.packs.model import ABSENT, DEFAULT_OR_ABSENT, Layout, Pack, Segment

_ID_BYTES = 10
_COMPACT = json.JSONEncoder(separators=(",", ":"), sort_keys=True)


def order_code(pack: Pack, fields: Mapping[str, str]) -> str:
    """The order code for the values of all options and product inputs, if a template fits.

    Defaults are written out where the code would otherwise be read as another product.
    """
    code = pack.order_code
    for layout in code.layouts if code else ():
        if not _can_express(layout, fields, pack):
            continue
        in_doubt = [name for name in pack.conditions if _is_in_doubt(name, layout, pack)]
        for shown in in_doubt, layout.fields:
            words = [_written(segment, fields, pack, shown) for segment in layout.segments]
            text = " ".join("".join(words).split())
            if not (code and code.may_omit_more and _is_misread(text, fields, pack)):
                return text
    return ""


def _is_in_doubt(name: str, layout: Layout, pack: Pack) -> bool:
    """Whether a code does not tell if the product has an option, unless it writes the option."""
    deciders = pack.conditions[name].options if name in layout.fields else ()
    return any(each not in layout.fields and each not in layout.implied for each in deciders)


def _is_misread(text: str, fields: Mapping[str, str], pack: Pack) -> bool:
    try:
        found = reading.read(text, {pack.family: pack.order_code})
    except RequestError:
        return False
    sizes = {name: size for name, size in found.numbers.items() if name in fields}
    meant = found.choices | sizes | dict.fromkeys(found.unwritten, DEFAULT_OR_ABSENT)
    return not all(_is(value, name, fields, pack) for name, value in meant.items())


def _can_express(layout: Layout, fields: Mapping[str, str], pack: Pack) -> bool:
    return all(_is(value, name, fields, pack) for name, value in layout.implied.items()) and all(
        (value := fields.get(name, ABSENT)) in field.spellings or value in field.unspelt
        for name, field in layout.fields.items()
        if field.spellings
    )


def _is(meant: str | None, name: str, fields: Mapping[str, str], pack: Pack) -> bool:
    """Whether a product has the value that a code means by leaving the field out."""
    value = fields.get(name, ABSENT)
    return (
        value in (ABSENT, pack.options[name].default)
        if meant == DEFAULT_OR_ABSENT
        else value == meant
    )


def _written(segment: Segment, fields: Mapping[str, str], pack: Pack, shown: Container[str]) -> str:
    words, significant = [], not segment.optional
    for piece in segment.pieces:
        if isinstance(piece, str):
            words.append(piece)
        elif (name := piece.declared.name) in fields:
            words.append(piece.spellings.get(fields[name], fields[name]))
            significant = significant or (name in shown and fields[name] not in piece.unspelt)
            significant = significant or not _is(segment.defaults.get(name), name, fields, pack)
    return "".join(words) if significant else ""


def configuration_id(pack: Pack, fields: Mapping[str, str]) -> str:
    """A hash of the product. Defaults are left out, so that a new option keeps old ids."""
    options = pack.options
    significant = {n: v for n, v in fields.items() if n not in options or options[n].default != v}
    text = _COMPACT.encode([pack.family, significant])
    return base64.b32encode(hashlib.sha256(text.encode()).digest()[:_ID_BYTES]).decode()
