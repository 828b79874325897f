"""A family's application as a JSON Schema, from the description that GetFamily gives."""

import json
import re
from collections.abc import Sequence
from typing import Any

from google.protobuf.json_format import MessageToDict

from axisfit.domain.inputs import MAX_ROWS
from axisfit.messages.jsontext import to_json
from axisfit.v1 import family_pb2 as api

_Json = dict[str, Any]

_BOUNDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum"}
# Values that a request may give without quotes.
_BARE = re.compile(r"0|-?[1-9][0-9]{0,8}(\.[0-9]{0,5}[1-9])?|-?0\.[0-9]{0,3}[1-9]|true|false")


def schema_text(family: api.Family) -> str:
    """The schema as JSON text. Every input is optional, and null leaves it out."""
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": family.title,
        "description": f"The application of {family.name}, in revision {family.revision}.",
        **_record(family.inputs),
        "examples": [json.loads(to_json(each.application)) for each in family.examples],
    }
    return json.dumps(schema, indent=2)


def _record(inputs: Sequence[api.InputDefinition]) -> _Json:
    properties = {each.name: _input(each) for each in inputs}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _input(declared: api.InputDefinition) -> _Json:
    schema: _Json = {"title": declared.title}
    sentences = [declared.description]
    match declared.type:
        case api.INPUT_TYPE_NUMBER:
            schema |= _number(declared)
            if declared.unit:
                sentences.append(f"A number in {declared.unit}, or text with a number and a unit.")
        case api.INPUT_TYPE_BOOLEAN:
            schema["type"] = ["boolean", "null"]
        case api.INPUT_TYPE_TEXT:
            texts = [each.value for each in declared.values]
            schema["enum"] = [*texts, *map(json.loads, filter(_BARE.fullmatch, texts)), None]
            sentences += (f"{v.value}: {v.description}" for v in declared.values if v.description)
        case api.INPUT_TYPE_LIST:
            row = _record(declared.columns) | {"anyOf": _forms(declared)}
            schema |= {"type": ["array", "null"], "minItems": 1, "maxItems": MAX_ROWS, "items": row}
    if description := "\n\n".join(filter(None, sentences)):
        schema["description"] = description
    if declared.HasField("default_value"):
        schema["default"] = MessageToDict(declared.default_value)
    return schema


def _number(declared: Any) -> _Json:
    schema = {"type": ["number", "string", "null"]}
    schema |= {_BOUNDS[own]: getattr(declared, own) for own in _BOUNDS if declared.HasField(own)}
    # Validators divide floats, so they would refuse 0.3 for a step of 0.1.
    if declared.step and declared.step.is_integer() and not declared.min % declared.step:
        schema["multipleOf"] = declared.step
    return schema | ({"x-unit": declared.unit} if declared.unit else {})


def _forms(declared: api.InputDefinition) -> list[_Json]:
    """A row has all columns of one form, and none that only the other forms have."""
    telling = dict.fromkeys(column for form in declared.forms for column in form.columns)
    defaulted = {each.name for each in declared.columns if each.HasField("default_value")}
    forms = []
    for form in declared.forms:
        needed = [column for column in form.columns if column not in defaulted]
        given = {column: {"not": {"type": "null"}} for column in needed}
        others = {column: {"type": "null"} for column in telling if column not in form.columns}
        forms.append({"required": needed, "properties": given | others})
    return forms
