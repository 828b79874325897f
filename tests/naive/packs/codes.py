"""Writes order codes and ids."""

import base64
import hashlib
import json
import re

from tests.naive.model import NO_VALUE

_FIELD = re.compile(r"{([^}]+)}")
_OPTIONAL = re.compile(r"\[((?:{[^}]*}|[^]{])*)\]|{[^}]*}")


def identifier(family, fields):
    text = json.dumps([family, fields], sort_keys=True, separators=(",", ":"))
    return base64.b32encode(hashlib.sha256(text.encode()).digest()[:10]).decode()


def fields_in(order_code):
    """The names in any template."""
    return {name for each in _layouts(order_code) for name in _FIELD.findall(each["template"])}


def written(order_code, fields, defaults):
    """By the first template that can say the product. A list's field holds its chosen members."""

    def is_default(name):
        return fields[name] in (NO_VALUE, [], defaults.get(name))

    for layout in _layouts(order_code):
        only = layout.get("only", {})
        lacking = fields_in(order_code) - {*_FIELD.findall(layout["template"]), *only}
        if all(fields[name] in only[name] for name in only) and all(map(is_default, lacking)):
            return _filled(layout["template"], fields, is_default, order_code.get("spellings", {}))
    return ""


def _layouts(order_code):
    layouts = order_code.get("templates") or [order_code["template"]]
    return [{"template": each} if isinstance(each, str) else each for each in layouts]


def _filled(template, fields, is_default, spellings):
    def spelt(text, values):
        return _FIELD.sub(lambda m: spellings.get(m[1], {}).get(values[m[1]], values[m[1]]), text)

    def part(match):
        if match[1] is None:
            return spelt(match[0], fields)
        names = _FIELD.findall(match[1])
        if isinstance(members := fields[names[0]], list):
            return "".join(spelt(match[1], {names[0]: member}) for member in members)
        return "" if all(map(is_default, names)) else spelt(match[1], fields)

    return " ".join(_OPTIONAL.sub(part, template).split())
