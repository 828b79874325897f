"""Requests in which one text, list, map or Struct is filled up. The protos say which there are."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

from google.protobuf.json_format import ParseDict
from google.protobuf.message_factory import GetMessageClass

from axisfit.v1.records_pb2 import Record

_Make = Callable[[Any, int], Any]  # from a good request's value and a count, to the filled value
_STRUCT = "google.protobuf.Struct"
_DEEP = 12


class Filling(NamedTuple):
    """One way to fill one field. `make` gives a message's JSON data."""

    name: str
    make: _Make


def fillings(descriptor: Any, above: tuple[Any, ...] = ()) -> Iterator[Filling]:
    """Each way to fill each field of a message, and of the messages and the records within it."""
    for field in descriptor.fields:
        for name, make in _of_field(field, (*above, descriptor)):
            yield Filling(field.name + name, partial(_with, field.name, make))


def _with(key: str, make: _Make, good: Any, count: int) -> dict[str, Any]:
    return (good or {}) | {key: make((good or {}).get(key), count)}


def _in_first(make: _Make, good: Any, count: int) -> list[Any]:
    return [make(good[0] if good else None, count)]


def _in_record(make: _Make, good: str, count: int) -> str:
    return as_json(make(json.loads(good), count)).decode()


def _of_field(field: Any, above: tuple[Any, ...]) -> Iterator[tuple[str, _Make]]:
    kind = field.message_type
    if kind and kind.full_name == _STRUCT:
        yield from _of_map(1)
        yield from _of_application()
    elif kind and kind.GetOptions().map_entry:
        yield from _of_map("1" if kind.fields_by_name["value"].type == field.TYPE_STRING else 1)
    elif field.is_repeated:
        empty = {} if kind else "" if field.type == field.TYPE_STRING else 1
        yield ": many empty", lambda _, count: [empty] * count
        yield ": many good", lambda good, count: (good or [empty])[:1] * count
        for name, make in _of_one(field, above):
            yield f"[0]{name}", partial(_in_first, make)
    else:
        yield from _of_one(field, above)


def _of_one(field: Any, above: tuple[Any, ...]) -> Iterator[tuple[str, _Make]]:
    if field.type == field.TYPE_STRING:
        yield from _of_text()
    elif field.message_type and above.count(field.message_type) < 2:
        yield from ((f".{name}", make) for name, make in fillings(field.message_type, above))
    if field.name == "record":
        for name, make in fillings(Record.DESCRIPTOR):
            yield f".{name}", partial(_in_record, make)


def _of_text() -> Iterator[tuple[str, _Make]]:
    yield ": long number", lambda _, count: "9" * count
    yield ": long words", lambda _, count: "\ufdfa x" * count
    yield ": long blank", lambda good, count: f"{good or ''}{' ' * count}"


def _of_map(value: object) -> Iterator[tuple[str, _Make]]:
    yield ": many keys", lambda _, count: {f"{each:x}": value for each in range(count)}
    for name, make in _of_text():
        yield f".key{name}", lambda _, count, make=make: {make("a", count): value}
        if isinstance(value, str):
            yield f".value{name}", partial(_in_entry, make)


def _in_entry(make: _Make, good: Any, count: int) -> dict[str, Any]:
    return _with(min(good or "a"), make, good, count)


def _of_application() -> Iterator[tuple[str, _Make]]:
    rows: dict[str, _Make] = {
        "many empty rows": lambda _, count: [{}] * count,
        "many nulls": lambda _, count: [None] * count,
        "many good rows": lambda good, count: (good or [{}])[:1] * count,
        "many deep rows": lambda _, count: [_nested(_DEEP)] * (count // _DEEP),
        "many columns": lambda _, count: [{f"{each:x}": 1 for each in range(count)}],
        "many wide rows": lambda _, count: [dict.fromkeys("abcdefghijklmnopqrstuvwxyz")] * count,
    }
    for name, make in rows.items():
        yield f".duty_cycle: {name}", partial(_with, "duty_cycle", make)
    for name, make in _of_text():
        yield f".life_h{name}", partial(_with, "life_h", make)
        yield f".fixity{name}", partial(_with, "fixity", make)


def _nested(depth: int) -> dict[str, Any]:
    return {"": _nested(depth - 1)} if depth else {}


def as_json(data: Any) -> bytes:
    """A request as it is sent over HTTP."""
    return json.dumps(data, separators=(",", ":"), ensure_ascii=False).encode()


def as_binary(data: Any, descriptor: Any) -> bytes:
    """A request as it is sent over gRPC. ParseDict would take seconds for millions of items."""
    if descriptor.full_name == _STRUCT:
        data = {"fields": data}
    elif descriptor.full_name == "google.protobuf.Value":
        if not isinstance(data, dict | list):
            return _parsed(data, descriptor)
        data = {"struct_value": data} if isinstance(data, dict) else {"list_value": data}
    elif descriptor.full_name == "google.protobuf.ListValue":
        data = {"values": data}
    return b"".join(_field(descriptor.fields_by_name[key], value) for key, value in data.items())


def _parsed(data: Any, descriptor: Any) -> bytes:
    return ParseDict(data, GetMessageClass(descriptor)()).SerializeToString()


def _field(field: Any, value: Any) -> bytes:
    if not field.is_repeated:
        return _item(field, value)
    if not isinstance(value, dict):
        return b"".join(_item(field, item) * len([*same]) for item, same in groupby(value))
    of_value = field.message_type.fields_by_name["value"]
    return b"".join(
        b"".join(_framed(field.number, _framed(1, key.encode()) + tail) for key, _ in same)
        for item, same in groupby(value.items(), lambda pair: pair[1])
        for tail in [_item(of_value, item)]
    )


def _item(field: Any, value: Any) -> bytes:
    if field.message_type:
        return _framed(field.number, as_binary(value, field.message_type))
    if field.type == field.TYPE_STRING:
        return _framed(field.number, value.encode()) if value or field.is_repeated else b""
    return _parsed({field.name: [value] if field.is_repeated else value}, field.containing_type)


def _framed(number: int, content: bytes) -> bytes:
    return _varint(number << 3 | 2) + _varint(len(content)) + content


def _varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + _varint(number >> 7)
