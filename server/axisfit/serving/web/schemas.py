"""The JSON Schemas of the API's messages, from the protos' descriptors and comments.

A request's schema takes what the server takes: no unknown field, but each spelling of protobuf's
JSON mapping. A response's is open, since a later release may add fields and values of enums.
"""

import json
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from typing import Any

from google.protobuf.descriptor import FieldDescriptor

from axisfit.messages.counts import is_ours, map_value

Json = dict[str, Any]

_SCALARS: dict[int, Json] = {
    FieldDescriptor.TYPE_BOOL: {"type": "boolean"},
    FieldDescriptor.TYPE_BYTES: {"type": "string", "contentEncoding": "base64"},
    FieldDescriptor.TYPE_DOUBLE: {"type": "number", "format": "double"},
    FieldDescriptor.TYPE_INT32: {"type": "integer", "format": "int32"},
    FieldDescriptor.TYPE_STRING: {"type": "string"},
}
_WELL_KNOWN: dict[str, Json] = {
    "google.protobuf.Struct": {"type": "object", "additionalProperties": True},
    "google.protobuf.ListValue": {"type": "array", "items": {}},
    "google.protobuf.Value": {},
}
_BASE64 = "^([A-Za-z0-9+/_-]{4})*([A-Za-z0-9+/_-]{2,3}={0,2})?$"
_NUMBER_AS_TEXT = r"^[-+]?[0-9]+(\.[0-9]*)?([eE][-+]?[0-9]+)?$"


def comment(name: str) -> str:
    """What the protos say of the thing with this full name."""
    return _comments()[name]


@cache
def _comments() -> dict[str, str]:
    found: dict[str, str] = json.loads((files("axisfit.v1") / "comments.json").read_bytes())
    return found


def reference(name: str) -> Json:
    """A reference to a schema among the document's components."""
    return {"$ref": f"#/components/schemas/{name.removeprefix('axisfit.v1.')}"}


def components(requests: Iterable[Any], responses: Iterable[Any]) -> Json:
    """The schemas of some messages, given as descriptors, and of all that they hold."""
    read, written = _with_contents(requests), _with_contents(responses)
    return {
        each.full_name.removeprefix("axisfit.v1."): _message(each, each in read, each in written)
        for each in read | written
    }


def _with_contents(messages: Iterable[Any]) -> set[Any]:
    found, waiting = set(), list(messages)
    while waiting:
        if (message := waiting.pop()) not in found:
            found.add(message)
            values = (map_value(field) or field for field in message.fields)
            waiting += (value.message_type for value in values if is_ours(value))
    return found


def _message(message: Any, is_read: bool, is_written: bool) -> Json:
    properties = {field.name: _described(_field(field, is_read), field) for field in message.fields}
    schema = {"type": "object", "description": comment(message.full_name), "properties": properties}
    if is_written:
        return schema
    # A name in camel case stands in for the field's own. As one of `properties` or
    # `patternProperties`, generators would make it a second field or an index signature.
    camel_case = {
        each.json_name: {"properties": {each.json_name: _field(each, is_read), each.name: False}}
        for each in message.fields
        if each.json_name != each.name
    }
    return schema | {"dependentSchemas": camel_case, "unevaluatedProperties": False}


def _described(schema: Json, field: Any) -> Json:
    enum = field.enum_type
    values = enum.values[1:] if enum else ()
    meanings = (f"`{each.name}`: {comment(f'{enum.full_name}.{each.name}')}" for each in values)
    return {"description": "\n\n".join([comment(field.full_name), *meanings])} | schema


def _field(field: Any, is_read: bool) -> Json:
    value = map_value(field)
    schema = _single(value or field, is_read)
    if value:
        schema = {"type": "object", "additionalProperties": schema}
    elif field.is_repeated:
        schema = {"type": "array", "items": schema}
    return _also(schema, "null") if is_read else schema


def _single(field: Any, is_read: bool) -> Json:
    if kind := field.message_type:
        return reference(kind.full_name) if is_ours(field) else _WELL_KNOWN[kind.full_name]
    if enum := field.enum_type:
        names = {"type": "string", "enum": [each.name for each in enum.values]}
        numbers = {"type": "integer", "enum": [each.number for each in enum.values]}
        return {"anyOf": [names, numbers if is_read else {"type": "string"}]}
    schema = _SCALARS[field.type]
    if is_read and schema["type"] in ("integer", "number"):
        return _also(schema, "string") | {"pattern": _NUMBER_AS_TEXT}
    if is_read and field.type == field.TYPE_BYTES:
        return schema | {"pattern": _BASE64}
    return schema


def _also(schema: Json, kind: str) -> Json:
    """A schema that takes one more type."""
    match schema.get("type"):
        case None:
            return {"anyOf": [schema, {"type": kind}]}
        case [*kinds]:
            return schema | {"type": [*kinds, kind]}
        case only:
            return schema | {"type": [only, kind]}
