"""Messages as JSON, and back. Protobuf's own conversions get checkpoints here."""

import json
from collections.abc import Iterator
from itertools import islice
from typing import Any, TypeVar

from google.protobuf.json_format import MessageToDict, ParseDict
from google.protobuf.message import Message
from google.protobuf.struct_pb2 import ListValue, Struct, Value

from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.messages.counts import is_ours

_Message = TypeVar("_Message", bound=Message)

# What is converted, or written, in a few milliseconds.
_BYTES_AT_ONCE = 2**15
_PIECES_AT_ONCE = 2**12
_COMPACT = ",", ":"


def to_json(message: Message, indented: bool = True) -> str:
    """JSON with the proto's field names and order, false and empty fields, and sorted maps.

    The text is pure ASCII, so it survives any encoding and holds no control character.
    """
    return _written(_ordered(to_data(message), message.DESCRIPTOR), indented)


def to_compact_json(message: Message) -> str:
    """The fields that `to_json` writes, without spaces and in no particular order."""
    if message.ByteSize() > 16 * _BYTES_AT_ONCE:
        return _written(to_data(message), indented=False)
    return json.dumps(to_data(message), separators=_COMPACT)


def _written(data: object, indented: bool) -> str:
    encoder = json.JSONEncoder(indent=2) if indented else json.JSONEncoder(separators=_COMPACT)
    pieces = encoder.iterencode(data)
    return "".join(with_checkpoints(iter(lambda: "".join(islice(pieces, _PIECES_AT_ONCE)), "")))


def to_data(message: Message) -> dict[str, Any]:
    """The fields that `to_json` writes, as a dict in no particular order."""
    data: dict[str, Any] = _in_parts(message)
    return data


def _in_parts(message: Message) -> Any:
    checkpoint()
    if message.ByteSize() <= _BYTES_AT_ONCE:
        return _at_once(message)
    match message:
        case Struct():
            return {key: _in_parts(value) for key, value in message.fields.items()}
        case ListValue():
            return [_in_parts(value) for value in message.values]
        case Value():
            [(field, content)] = message.ListFields()
            return _in_parts(content) if field.message_type else content
    data, plain = {}, {}
    for field, value in message.ListFields():
        if is_ours(field) or isinstance(value, Message):
            data[field.name] = [*map(_in_parts, value)] if field.is_repeated else _in_parts(value)
        else:
            plain[field.name] = value
    return _at_once(type(message)(**plain)) | data


def _at_once(message: Message) -> Any:
    return MessageToDict(
        message, preserving_proto_field_name=True, always_print_fields_with_no_presence=True
    )


def from_data(data: dict[str, Any], into: _Message) -> _Message:
    """As protobuf's ParseDict, which reaches a checkpoint whenever it takes an item or a key."""
    return ParseDict(_paced(data), into)


class _PacedList(list[Any]):
    def __iter__(self) -> Iterator[Any]:
        return map(_paced, with_checkpoints(super().__iter__()))


class _PacedDict(dict[str, Any]):
    def __getitem__(self, key: str) -> Any:
        checkpoint()
        return _paced(super().__getitem__(key))


# Protobuf's error messages name the type of a value that does not fit.
_PacedList.__name__, _PacedDict.__name__ = "list", "dict"


def _paced(data: Any) -> Any:
    kind = type(data)
    return _PacedDict(data) if kind is dict else _PacedList(data) if kind is list else data


def _ordered(data: Any, descriptor: Any) -> Any:
    if isinstance(data, list):
        return [_ordered(item, descriptor) for item in with_checkpoints(data)]
    if not isinstance(data, dict):
        return data
    if descriptor.GetOptions().map_entry:
        values = descriptor.fields_by_name["value"].message_type
        return {key: _ordered(data[key], values) for key in sorted(data)}
    if descriptor.file.package == "google.protobuf":  # a Struct, whose order differs in each run
        return {key: _ordered(data[key], descriptor) for key in sorted(data)}
    fields = (field for field in descriptor.fields if field.name in data)
    return {field.name: _ordered(data[field.name], field.message_type) for field in fields}
