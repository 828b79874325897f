"""Builds the JSON Schemas of a pack's YAML and of its cases."""

from typing import Any, TypeAlias

Schema: TypeAlias = dict[str, Any]

NOTHING: Schema = {"type": "null"}


def text(description: str = "") -> Schema:
    """Any scalar: axisfit keeps the text of 412 or true, but an editor gives it a type."""
    return _described({"type": ["string", "number", "boolean"]}, description)


def number(description: str) -> Schema:
    """A number. Some YAML readers take 1e6 for text."""
    return _described({"type": ["number", "string"], "pattern": "^[-+.0-9eE]+$"}, description)


def word(description: str, *words: object) -> Schema:
    """One of the given words."""
    return _described({"enum": list(words)}, description)


def flag(description: str) -> Schema:
    """True or false."""
    return word(description, True, False, "true", "false")


def list_of(item: Schema, description: str = "") -> Schema:
    """A list, which may be left empty."""
    return _described({"type": ["array", "null"], "items": item}, description)


def named(item: Schema, description: str = "") -> Schema:
    """A mapping whose keys the author chooses."""
    return _described({"type": ["object", "null"], "additionalProperties": item}, description)


def entry(**keys: Schema) -> Schema:
    """A mapping with these keys and no others."""
    return {"type": "object", "properties": keys, "additionalProperties": False}


def requiring(*keys: str) -> Schema:
    """Joined to an entry with |, makes all these keys required."""
    return {"required": list(keys)}


def one_of(*keys: str) -> Schema:
    """Joined to an entry with |, requires exactly one of these keys."""
    return {"oneOf": list(map(requiring, keys))}


def either(*forms: Schema, description: str = "") -> Schema:
    """Any of the given forms."""
    return _described({"anyOf": list(forms)}, description)


def by_key(keys: tuple[str, ...], having: Schema, otherwise: Schema) -> Schema:
    """`having` if one of `keys` is present, else `otherwise`. Editors then report on one form."""
    return {"if": either(*map(requiring, keys)), "then": having, "else": otherwise}


def _described(schema: Schema, description: str) -> Schema:
    return {"description": description} | schema if description else schema
