"""Limits on how much a message holds, which are checked before it is decoded or worked on.

A value can take two bytes to send and hundreds to hold, so a limit on bytes is not enough.
"""

from functools import cache
from typing import Any, NamedTuple

from google.protobuf.message import Message

from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.errors import Fault, RequestError

MAX_MESSAGE_BYTES = 8 * 2**20
# More than a message holds if it is full of duty cycles.
MAX_VALUES = 600_000
# As many as a pack has entries, so no request needs more names in one place.
MAX_ENTRIES = 30_000
TOO_MANY_VALUES = f"has more than {MAX_VALUES:,} values"

_CHUNK = 2**17
_DEEPEST = 100  # Protobuf's decoder refuses what is deeper.
_VARINT, _LENGTH = 0, 2
_FIXED_BYTES = {1: 8, 5: 4}


def check_binary(data: bytes, kind: type[Message]) -> None:
    """Refuse an encoded request with too many values. If it is malformed, decoding will say so."""
    if len(data) <= MAX_VALUES:
        return
    if _room_after(data, 0, len(data), kind.DESCRIPTOR, MAX_VALUES) < 0:
        raise RequestError(Fault("", f"the request {TOO_MANY_VALUES}"))


def is_json_too_full(text: str) -> bool:
    """Whether JSON text has more than MAX_VALUES values, by the punctuation outside its strings."""
    if len(text) <= MAX_VALUES:
        return False
    count, is_in_string, escape = 0, False, ""
    for start in with_checkpoints(range(0, len(text), _CHUNK)):
        chunk = (escape + text[start : start + _CHUNK]).replace("\\\\", "").replace('\\"', "")
        escape, pieces = "\\" * chunk.endswith("\\"), chunk.split('"')
        outside = '"'.join(pieces[is_in_string::2])
        is_in_string ^= len(pieces) % 2 == 0
        count += sum(map(outside.count, ",[{")) - sum(map(outside.count, ("[]", "{}")))
        if count > MAX_VALUES:
            return True
    return False


def check_entries(message: Message, path: str = "") -> None:
    """Refuse a message with an overlong list or map. Structs are checked as they are read."""
    for field, value in message.ListFields():
        if field.is_repeated:
            check_length(len(value), path + field.name)
        if is_ours(field) and field.is_repeated:
            for index, item in enumerate(with_checkpoints(value)):
                check_entries(item, f"{path}{field.name}[{index}].")
        elif is_ours(field):
            check_entries(value, f"{path}{field.name}.")


def check_length(length: int, where: str) -> None:
    """Refuse a list or a map of more than MAX_ENTRIES."""
    if length > MAX_ENTRIES:
        message = f"has {length:,} entries; no list or map may have more than {MAX_ENTRIES:,}"
        raise RequestError(Fault(where, message if where else f"an object {message}"))


@cache
def is_ours(field: Any) -> bool:
    """Whether a field holds messages of the API, and not a map or a Struct."""
    kind = field.message_type
    return bool(kind and kind.file.package != "google.protobuf" and not map_value(field))


def map_value(field: Any) -> Any:
    """The field of a map's values, or None if `field` is no map."""
    kind = field.message_type
    return kind.fields_by_name["value"] if kind and kind.GetOptions().map_entry else None


class _Shape(NamedTuple):
    """What the count needs to know of a message type."""

    free: int  # the fields that only spell out the value that the message is itself
    inner: dict[int, Any]  # descriptors, by field number
    packed: set[int]
    is_struct: bool


@cache
def _shape(descriptor: Any) -> _Shape:
    name, fields = descriptor.full_name, descriptor.fields
    return _Shape(
        free=2 if descriptor.GetOptions().map_entry else int(name == "google.protobuf.Value"),
        inner={field.number: field.message_type for field in fields if field.message_type},
        packed={field.number for field in fields if field.is_packed},
        is_struct=name == "google.protobuf.Struct",
    )


def _room_after(data: bytes, at: int, end: int, descriptor: Any, room: int, depth: int = 0) -> int:
    """How many more values are allowed after the message in data[at:end]. Stops below zero."""
    free, inner, packed, is_struct = _shape(descriptor)
    try:
        while at < end and room >= 0:
            if (free := free - 1) < 0 and (room := room - 1) % 1024 == 0:
                checkpoint()
            tag, at = (data[at], at + 1) if data[at] < 128 else _varint(data, at)
            if (form := tag & 7) not in (_VARINT, _LENGTH):
                at += _FIXED_BYTES.get(form, 0)
                continue
            size, at = (data[at], at + 1) if data[at] < 128 else _varint(data, at)
            if form == _LENGTH:
                if (of_field := inner.get(tag >> 3)) and size and depth < _DEEPEST:
                    room = _room_after(data, at, min(at + size, end), of_field, room, depth + 1)
                elif tag >> 3 in packed:
                    room -= min(size, end - at)
                at += size
    except IndexError:
        pass  # cut off
    if is_struct and room >= 0:
        check_length(-free, "application")  # Protobuf takes seconds to copy a very wide one.
    return room


def _varint(data: bytes, at: int) -> tuple[int, int]:
    number = 0
    for shift in range(0, 70, 7):
        number, at = number | (data[at] & 127) << shift, at + 1
        if data[at - 1] < 128:
            break
    return number, at
