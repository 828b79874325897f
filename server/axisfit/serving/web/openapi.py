"""The OpenAPI document, from the protos' descriptors."""

from importlib.metadata import version
from typing import Any

from google.protobuf.descriptor import FieldDescriptor
from google.rpc.error_details_pb2 import BadRequest  # type: ignore[import-untyped]

from axisfit.service.calls import CALLS, Call

_Json = dict[str, Any]

_SCALARS: dict[int, _Json] = {
    FieldDescriptor.TYPE_BOOL: {"type": "boolean"},
    FieldDescriptor.TYPE_BYTES: {"type": "string", "contentEncoding": "base64"},
    FieldDescriptor.TYPE_DOUBLE: {"type": "number", "format": "double"},
    FieldDescriptor.TYPE_INT32: {"type": "integer", "format": "int32"},
    FieldDescriptor.TYPE_INT64: {"type": "string", "format": "int64"},
    FieldDescriptor.TYPE_STRING: {"type": "string"},
    FieldDescriptor.TYPE_UINT32: {"type": "integer", "minimum": 0},
    FieldDescriptor.TYPE_UINT64: {"type": "string", "format": "uint64"},
}
_WELL_KNOWN: dict[str, _Json] = {
    "google.protobuf.Struct": {"type": "object", "additionalProperties": True},
    "google.protobuf.ListValue": {"type": "array", "items": {}},
    "google.protobuf.Value": {},
}


def document() -> _Json:
    """The OpenAPI document: every unary call, with the schemas of its messages."""
    schemas: _Json = {}
    schemas["Status"] = _status(schemas)
    paths = {
        f"/v1/{call.name}": {"post": _operation(call, schemas)}
        for call in CALLS
        if not call.streams
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "axisfit", "version": version("axisfit")},
        "paths": paths,
        "components": {
            "schemas": dict(sorted(schemas.items())),
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
        "security": [{"token": []}, {}],
    }


def _operation(call: Call, schemas: _Json) -> _Json:
    return {
        "operationId": call.name,
        "requestBody": _content(_message(call.request.DESCRIPTOR, schemas)),
        "responses": {
            "200": {"description": "The answer."}
            | _content(_message(call.response.DESCRIPTOR, schemas)),
            "default": {"description": "Why there is no answer."} | _content(_reference("Status")),
        },
    }


def _content(schema: _Json) -> _Json:
    return {"content": {"application/json": {"schema": schema}}}


def _reference(name: str) -> _Json:
    return {"$ref": f"#/components/schemas/{name}"}


def _status(schemas: _Json) -> _Json:
    violation = _message(BadRequest.FieldViolation.DESCRIPTOR, schemas)
    detail = {
        "@type": {"type": "string"},
        "field_violations": {"type": "array", "items": violation},
    }
    return _object(
        {
            "code": {"type": "integer", "description": "The gRPC status code."},
            "message": {"type": "string"},
            "details": {"type": "array", "items": _object(detail)},
        }
    )


def _object(properties: _Json) -> _Json:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _message(descriptor: Any, schemas: _Json) -> _Json:
    if descriptor.full_name in _WELL_KNOWN:
        return _WELL_KNOWN[descriptor.full_name]
    name = descriptor.full_name.removeprefix("axisfit.v1.")
    if name not in schemas:
        # A message may contain itself, so register its name before describing its fields.
        schemas[name] = {}
        schemas[name] = _object({each.name: _field(each, schemas) for each in descriptor.fields})
    return _reference(name)


def _field(field: Any, schemas: _Json) -> _Json:
    kind = field.message_type
    if kind and kind.GetOptions().map_entry:
        value = _field(kind.fields_by_name["value"], schemas)
        return {"type": "object", "additionalProperties": value}
    if kind:
        one = _message(kind, schemas)
    elif field.enum_type:
        one = {"type": "string", "enum": [value.name for value in field.enum_type.values]}
    else:
        one = _SCALARS[field.type]
    return {"type": "array", "items": one} if field.is_repeated else one
