"""Messages as JSON."""

import json
from typing import Any

from google.protobuf.json_format import MessageToDict
from google.protobuf.message import Message


def to_json(message: Message) -> str:
    """JSON with the proto's field names and order, false and empty fields, and sorted maps.

    The text is pure ASCII, so it survives any encoding and holds no control character.
    """
    return json.dumps(_ordered(to_data(message), message.DESCRIPTOR), indent=2)


def to_data(message: Message) -> dict[str, Any]:
    """The fields that `to_json` writes, as a dict in no particular order."""
    return MessageToDict(
        message, preserving_proto_field_name=True, always_print_fields_with_no_presence=True
    )


def records_to_json(data: object) -> str:
    """JSON for plain data, in which named tuples become objects."""
    return json.dumps(_plain(data), indent=2)


def _plain(data: Any) -> Any:
    if hasattr(data, "_asdict"):
        data = data._asdict()
    if isinstance(data, dict):
        return {key: _plain(value) for key, value in data.items()}
    return list(map(_plain, data)) if isinstance(data, list | tuple) else data


def _ordered(data: Any, descriptor: Any) -> Any:
    if isinstance(data, list):
        return [_ordered(item, descriptor) for item in data]
    if not isinstance(data, dict):
        return data
    if descriptor.GetOptions().map_entry:
        values = descriptor.fields_by_name["value"].message_type
        return {key: _ordered(data[key], values) for key in sorted(data)}
    if descriptor.file.package == "google.protobuf":  # a Struct, whose order differs in each run
        return {key: _ordered(data[key], descriptor) for key in sorted(data)}
    fields = (field for field in descriptor.fields if field.name in data)
    return {field.name: _ordered(data[field.name], field.message_type) for field in fields}
