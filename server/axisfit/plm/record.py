"""Reads and writes a record's JSON file. Every format ever released must stay readable."""

import json
import math
from collections.abc import Iterable
from typing import Any, NoReturn

from google.protobuf.json_format import ParseError

from axisfit.cancellation import checkpoint
from axisfit.errors import Fault, RequestError, listing, quote, unknown
from axisfit.messages.counts import (
    MAX_MESSAGE_BYTES,
    TOO_MANY_VALUES,
    check_length,
    is_json_too_full,
)
from axisfit.messages.jsontext import from_data, to_json
from axisfit.v1.configuration_pb2 import BomLine
from axisfit.v1.records_pb2 import Record

FORMAT = 1
# Leaves room for the rest of the request in which a record is sent back for a recheck.
MAX_BYTES = MAX_MESSAGE_BYTES - 64 * 1024
# The same, for the longest answer that gRPC's clients take unless they are told otherwise.
_MOST_BYTES_INDENTED = 4 * 2**20 - 64 * 1024

_KEYS = [field.name for field in Record.DESCRIPTOR.fields]
_LONGEST_CAUSE = 200
# These bound a recheck's work, as it repeats a unit for each row and an item for each line below.
_LONGEST_UNIT = 200
_MOST_REPEATS = 4


def dump(record: Record) -> bytes:
    """The record's file. The same record always gives the same bytes."""
    data = (to_json(record) + "\n").encode()
    if len(data) > _MOST_BYTES_INDENTED:
        data = (to_json(record, indented=False) + "\n").encode()
    if len(data) > MAX_BYTES:
        message = f"is too large for a record, which holds {MAX_BYTES:,} bytes; use fewer rows"
        raise RequestError(Fault("application", message))
    return data


def load(text: str) -> Record:
    """Parse a record's file. An unknown or missing field is an error."""
    data = _object(text)
    number = data.get("format")
    if isinstance(number, bool) or not isinstance(number, int | float) or number < 1:
        _refuse('is not a record of "axisfit export": it has no format number')
    if number != FORMAT:
        _refuse(f"has format {number}, and this release reads up to {FORMAT}; upgrade axisfit")
    if unknown_keys := [key for key in data if key not in _KEYS]:
        _refuse(f"is damaged: a record has {unknown('field', unknown_keys[0], _KEYS)}")
    if lacking := [key for key in _KEYS if data.get(key) is None]:
        _refuse(f"is damaged: it lacks {listing(lacking, 'and')}")
    try:
        record = from_data(data, Record())
    except (ParseError, TypeError, ValueError, OverflowError, RecursionError) as error:
        _refuse(f"is damaged: {str(error).splitlines()[0][:_LONGEST_CAUSE]}")
    if not all(map(math.isfinite, record.product_inputs.values())):
        _refuse("is damaged: a product input is not a finite number")
    if not (record.family and record.id):
        _refuse("is damaged: its family or its id is empty")
    if lacking := sorted({*record.chosen, *record.assumed} - record.choices.keys()):
        _refuse(f"is damaged: its choices lack {quote(lacking[0])}")
    if any(len(unit) > _LONGEST_UNIT for unit in record.units.values()):
        _refuse(f"is damaged: a unit has more than {_LONGEST_UNIT} characters")
    if _length_of_paths(record.bom) > _MOST_REPEATS * len(text):
        _refuse("is damaged: its bill of materials is too deep, or has too long an item")
    return record


def _length_of_paths(lines: Iterable[BomLine], above: int = 0) -> int:
    checkpoint()
    paths = ((above + len(f"{line.item} > "), line.parts) for line in lines)
    return sum(length + _length_of_paths(parts, length) for length, parts in paths)


def _object(text: str) -> dict[str, Any]:
    if not text.strip():
        _refuse("is empty")
    if is_json_too_full(text):
        _refuse(TOO_MANY_VALUES)
    try:
        text = text.lstrip("\ufeff")
        data = json.loads(text, object_pairs_hook=_entries, parse_constant=_not_finite)
    except json.JSONDecodeError as error:
        _refuse(f"is not valid JSON: {error.msg} (line {error.lineno}, column {error.colno})")
    except (RecursionError, ValueError):
        _refuse("is nested too deeply, or has too long a number")
    if not isinstance(data, dict):
        _refuse('is not a record of "axisfit export", which is one JSON object')
    return data


def _entries(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    checkpoint()
    check_length(len(pairs), "record")
    entries: dict[str, Any] = {}
    for key, value in pairs:
        if type(value) is list:
            check_length(len(value), "record")
        if key in entries:
            _refuse(f"is damaged: it has {quote(key)} twice")
        entries[key] = value
    return entries


def _not_finite(constant: str) -> NoReturn:
    _refuse(f"is damaged: {constant} is not a finite number")


def _refuse(message: str) -> NoReturn:
    raise RequestError(Fault("record", message))
