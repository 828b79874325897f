"""Describes the shape of a YAML file, in the terms of JSON Schema."""

from typing import Any, TypeAlias

Schema: TypeAlias = dict[str, Any]


def text(description: str = "") -> Schema:
    """Any scalar: axisfit keeps the text of 412 or true, but an editor gives it a type."""
    return _described({"type": ["string", "number", "boolean"]}, description)


def number(description: str) -> Schema:
    """A number. Some YAML readers take 1e6 for text."""
    return _described({"type": ["number", "string"], "pattern": "^[-+.0-9eE]+$"}, description)


def word(description: str, *words: object) -> Schema:
    """One of some words."""
    return _described({"enum": list(words)}, description)


def flag(description: str) -> Schema:
    """True or false."""
    return word(description, True, False, "true", "false")


def list_of(item: Schema, description: str = "") -> Schema:
    """A list, which may be left empty."""
    return _described({"type": ["array", "null"], "items": item}, description)


def named(item: Schema, description: str = "") -> Schema:
    """A mapping whose keys are the author's."""
    return _described({"type": ["object", "null"], "additionalProperties": item}, description)


def entry(keys: dict[str, Schema], *required: str, one_of: tuple[str, ...] = ()) -> Schema:
    """A mapping with these keys and no others."""
    schema: Schema = {"type": "object", "properties": keys, "additionalProperties": False}
    if required:
        schema["required"] = list(required)
    if one_of:
        schema["oneOf"] = [{"required": [key]} for key in one_of]
    return schema


def either(*forms: Schema, description: str = "") -> Schema:
    """Any of some forms."""
    return _described({"anyOf": list(forms)}, description)


def by_key(keys: tuple[str, ...], having: Schema, otherwise: Schema) -> Schema:
    """Two forms that a key tells apart, so that an editor objects only to the one that is meant."""
    test = {"anyOf": [{"required": [key]} for key in keys]}
    return {"if": test, "then": having, "else": otherwise}


def _described(schema: Schema, description: str) -> Schema:
    return {"description": description} | schema if description else schema


NOTHING: Schema = {"type": "null"}
