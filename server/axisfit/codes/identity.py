"""Writes a product's order code and its id."""

import base64
import hashlib
import json
from collections.abc import Mapping

from axisfit.packs.model import Layout, Pack, Segment

_ID_BYTES = 10
_COMPACT = json.JSONEncoder(separators=(",", ":"), sort_keys=True)


def order_code(pack: Pack, fields: Mapping[str, str]) -> str:
    """The order code for the values of all options and product inputs, if a template fits."""
    for layout in pack.order_code.layouts if pack.order_code else ():
        if _can_express(layout, fields):
            return " ".join("".join(_written(s, fields) for s in layout.segments).split())
    return ""


def _can_express(layout: Layout, fields: Mapping[str, str]) -> bool:
    return layout.implied.items() <= fields.items() and all(
        fields[name] in field.spellings for name, field in layout.fields.items() if field.spellings
    )


def _written(segment: Segment, fields: Mapping[str, str]) -> str:
    words, significant = [], not segment.optional
    for piece in segment.pieces:
        if isinstance(piece, str):
            words.append(piece)
            continue
        value = fields[piece.declared.name]
        words.append(piece.spellings.get(value, value))
        significant |= value != segment.defaults.get(piece.declared.name)
    return "".join(words) if significant else ""


def configuration_id(pack: Pack, fields: Mapping[str, str]) -> str:
    """A hash of the product. Defaults are left out, so that a new option keeps old ids."""
    options = pack.options
    significant = {n: v for n, v in fields.items() if n not in options or options[n].default != v}
    text = _COMPACT.encode([pack.family, significant])
    return base64.b32encode(hashlib.sha256(text.encode()).digest()[:_ID_BYTES]).decode()
