"""The OpenAPI document: every unary call, with the schemas of its messages and an example."""

import json
from collections.abc import Callable, Mapping
from functools import lru_cache
from importlib.metadata import version

from google.protobuf.json_format import MessageToDict
from google.protobuf.message import Message

from axisfit.errors import Fault, RequestError, unknown
from axisfit.messages.jsontext import to_data
from axisfit.service import Service
from axisfit.service.calls import CALLS, SERVICE_NAME, Call
from axisfit.service.examples import example_requests
from axisfit.serving.middleware.error_reasons import DOMAIN, ErrorReason
from axisfit.serving.middleware.refusals import refusal_of
from axisfit.serving.web.schemas import Json, comment, components, reference
from axisfit.v1.configurator_pb2 import ListFamiliesRequest

_APPLICATIONS = "`GET /schemas/{family}.json` gives the JSON Schema of a family's `application`."
_VIOLATION = "google.rpc.BadRequest.FieldViolation"


def writer(service: Service) -> Callable[[], bytes]:
    """A function that gives the document. A reload renews it, as the packs give its examples."""

    @lru_cache(1)
    def written(_families: bytes) -> bytes:
        return json.dumps(_document(example_requests(service)), indent=2).encode()

    return lambda: written(service.list_families(ListFamiliesRequest()).SerializeToString())


def _document(examples: Mapping[str, Message]) -> Json:
    calls = [call for call in CALLS if not call.streams]
    schemas = _errors() | components(
        (call.request.DESCRIPTOR for call in calls), (call.response.DESCRIPTOR for call in calls)
    )
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "axisfit",
            "version": version("axisfit"),
            "description": f"{comment(SERVICE_NAME)}\n\n{_APPLICATIONS}",
        },
        "paths": {
            f"/v1/{call.name}": {"post": _operation(call, examples.get(call.name))}
            for call in calls
        },
        "components": {
            "schemas": dict(sorted(schemas.items())),
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
        "security": [{"token": []}, {}],
    }


def _operation(call: Call, example: Message | None) -> Json:
    request, response = call.request.DESCRIPTOR.full_name, call.response.DESCRIPTOR.full_name
    asked = None if example is None else MessageToDict(example, preserving_proto_field_name=True)
    misspelt = Fault("famly", unknown("field", "famly", ["family"]))
    error = to_data(refusal_of(RequestError(misspelt)).status())
    return {
        "operationId": call.name,
        "description": comment(f"{SERVICE_NAME}.{call.name}"),
        "requestBody": _content(request, asked),
        "responses": {
            "200": {"description": "The answer."} | _content(response, None),
            "default": {"description": "Why there is no answer."} | _content("Status", error),
        },
    }


def _content(schema: str, example: Json | None) -> Json:
    media = {"schema": reference(schema)}
    if example is not None:
        media["example"] = json.loads(json.dumps(example, sort_keys=True))  # a Struct has no order
    return {"content": {"application/json": media}}


def _errors() -> Json:
    """The schemas of a google.rpc.Status, as far as axisfit fills it."""
    reasons = "\n\n".join(f"`{each.name}`: {each.meaning}." for each in ErrorReason)
    detail = _object(
        "A google.rpc.BadRequest or a google.rpc.ErrorInfo.",
        {
            "@type": _text("The URL of its type."),
            "field_violations": _list("In a BadRequest: the faults.", reference(_VIOLATION)),
            "reason": _text(f"In an ErrorInfo: why the call failed. More may come.\n\n{reasons}"),
            "domain": _text(f"In an ErrorInfo: `{DOMAIN}`."),
            "metadata": _object("In an ErrorInfo: empty.", {}),
        },
    )
    status = {
        "code": {"description": "The gRPC status code.", "type": "integer"},
        "message": _text("What is wrong, for people."),
        "details": _list("The faults, if the request has any, and the reason.", detail),
    }
    violation = {
        "field": _text("The field's path, or empty for the request as a whole."),
        "description": _text("What is wrong with it."),
        "reason": _text("Always empty."),
    }
    return {
        "Status": _object("A google.rpc.Status.", status),
        _VIOLATION: _object("One fault of a request.", violation),
    }


def _object(description: str, properties: Json) -> Json:
    return {"type": "object", "description": description, "properties": properties}


def _list(description: str, items: Json) -> Json:
    return {"description": description, "type": "array", "items": items}


def _text(description: str) -> Json:
    return {"description": description, "type": "string"}
