"""What a product is called: its order code and its id."""

import base64
import hashlib
import json
from collections.abc import Mapping

from axisfit import numbers
from axisfit.engine.view import View
from axisfit.packs.model import Expr
from axisfit.packs.pack import Pack

_ID_BYTES = 10


def product_numbers(pack: Pack, view: View) -> dict[str, str] | None:
    """The inputs that are part of the product, as they are written; None if one is unknown."""
    written = {}
    for name, product in pack.product_inputs.items():
        if (number := view.number(product.value)) is None:
            return None
        written[name] = numbers.exact(number)
    return written


def order_code(pack: Pack, fields: Mapping[str, str]) -> str:
    """The order code for the values of all options and product inputs."""
    if pack.order_code is None:
        return ""
    written = []
    for pieces, optional in pack.order_code.template.parts:
        names = [piece.data.name for piece in pieces if isinstance(piece, Expr)]
        if not (optional and all(_is_default(pack, name, fields[name]) for name in names)):
            written += [p if isinstance(p, str) else fields[p.data.name] for p in pieces]
    return "".join(written).strip()


def configuration_id(pack: Pack, fields: Mapping[str, str]) -> str:
    """A hash of the product. Defaults are left out, so that a new option keeps old ids."""
    telling = sorted(pair for pair in fields.items() if not _is_default(pack, *pair))
    text = json.dumps([pack.family, dict(telling)], separators=(",", ":"))
    return base64.b32encode(hashlib.sha256(text.encode()).digest()[:_ID_BYTES]).decode()


def _is_default(pack: Pack, name: str, value: str) -> bool:
    return name in pack.options and pack.options[name].default == value
