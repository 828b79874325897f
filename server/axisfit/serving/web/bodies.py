"""Messages and refusals as JSON bodies, by protobuf's JSON mapping."""

import json
from collections import Counter
from itertools import chain
from typing import Any, NoReturn

from google.protobuf import json_format
from google.protobuf.descriptor import FieldDescriptor
from google.protobuf.message import Message
from starlette.responses import Response

from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.errors import MAX_FAULTS, Fault, RequestError, quote, unknown
from axisfit.messages.counts import (
    TOO_MANY_VALUES,
    check_length,
    is_json_too_full,
    is_ours,
    map_value,
)
from axisfit.messages.jsontext import from_data, to_compact_json
from axisfit.serving.middleware.limits import MAX_NESTING
from axisfit.serving.middleware.refusals import RefusalError

JSON = "application/json"

_HEADERS = {401: {"www-authenticate": "Bearer"}, 429: {"retry-after": "1"}}
_CONTAINERS = dict, list
_TOO_DEEP = f"the request is nested more than {MAX_NESTING} levels deep"
_EXPECTED = {
    FieldDescriptor.TYPE_BOOL: "true or false",
    FieldDescriptor.TYPE_BYTES: "text in base64",
    FieldDescriptor.TYPE_DOUBLE: "a number",
    FieldDescriptor.TYPE_MESSAGE: "an object",
    FieldDescriptor.TYPE_STRING: "text",
}


def encode(message: Message) -> bytes:
    """A message as compact JSON, with the proto's field names and with false and empty fields."""
    return to_compact_json(message).encode()


def refused(refusal: RefusalError) -> Response:
    """The HTTP response for a refusal, with the google.rpc.Status as JSON."""
    status = refusal.reason.http_status
    return Response(encode(refusal.status()), status, _HEADERS.get(status), JSON)


def decode(body: bytes, request_type: type[Message]) -> Message:
    """Parse a body into a request. An empty body is an empty request."""
    data = _parse(body) if body.strip() else {}
    if not isinstance(data, dict):
        _refuse("the request must be a JSON object")
    _check_depth(data)
    request, faults = request_type(), list[Fault]()
    _fill(request, data, "", faults)
    if faults:
        raise RequestError(*faults)
    return request


def _refuse(message: str) -> NoReturn:
    raise RequestError(Fault("", message)) from None


def _parse(body: bytes) -> Any:
    try:
        text = body.decode(json.detect_encoding(body), "surrogatepass")
        if is_json_too_full(text):
            _refuse(f"the request {TOO_MANY_VALUES}")
        # Parse long integers as floats: no field holds more, and int() limits the digits.
        return json.loads(
            text,
            object_pairs_hook=_without_repeats,
            parse_int=lambda digits: int(digits) if len(digits) < 20 else float(digits),
            parse_constant=lambda word: _refuse(f"the request is not JSON: it holds {word}"),
        )
    except json.JSONDecodeError as error:
        _refuse(f"the request is not JSON: line {error.lineno}, column {error.colno}: {error.msg}")
    except UnicodeDecodeError:
        _refuse("the request is not UTF-8")
    except RecursionError:
        _refuse(_TOO_DEEP)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    checkpoint()
    check_length(len(pairs), "")
    if len(entries := dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        _refuse(f"the key {quote(key)} is given twice in one object")
    return entries


def _check_depth(data: dict[str, Any]) -> None:
    level: list[Any] = [data]
    for _ in range(MAX_NESTING):
        inner = (each.values() if type(each) is dict else each for each in with_checkpoints(level))
        level = [each for each in chain.from_iterable(inner) if type(each) in _CONTAINERS]
        if not level:
            return
    _refuse(_TOO_DEEP)


def _fill(message: Message, data: dict[str, Any], path: str, faults: list[Fault]) -> None:
    """Set fields one by one, since json_format stops at the first fault and gives no path."""
    checkpoint()
    fields: Any = message.DESCRIPTOR.fields
    by_key = {key: field for field in fields for key in (field.name, field.json_name)}
    for key, value in data.items():
        if len(faults) >= MAX_FAULTS:
            return
        where = path + quote(key)[1:-1]
        if (field := by_key.get(key)) and field.is_repeated and isinstance(value, list):
            check_length(len(value), where)
        if field is None:
            faults.append(Fault(where, unknown("field", key, (each.name for each in fields))))
        elif key != field.name and field.name in data:
            faults.append(Fault(where, f'is given as "{field.name}" too'))
        elif is_ours(field) and not field.is_repeated and isinstance(value, dict):
            getattr(message, field.name).SetInParent()
            _fill(getattr(message, field.name), value, f"{where}.", faults)
        elif is_ours(field) and field.is_repeated and _is_list_of_objects(value):
            for index, item in enumerate(value):
                _fill(getattr(message, field.name).add(), item, f"{where}[{index}].", faults)
        elif not _set(message, field, value):
            faults.append(Fault(where, f"expected {_expected(field)}"))


def _set(message: Message, field: Any, value: Any) -> bool:
    # The library would read an empty list or text as an empty message.
    if field.message_type and not field.is_repeated and not isinstance(value, dict | None):
        return False
    # It would also read true as an enum's first value, and 2.5 as its second.
    items = value if isinstance(value, list) else [value]
    if field.enum_type and any(map(_is_truth_or_fraction, items)):
        return False
    try:
        from_data({field.name: value}, message)
    except (json_format.ParseError, OverflowError, SystemError):
        return False
    return True


def _is_truth_or_fraction(value: Any) -> bool:
    return isinstance(value, bool) or (isinstance(value, float) and not value.is_integer())


def _is_list_of_objects(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, dict) for item in value)


def _expected(field: Any) -> str:
    if value := map_value(field):
        return f"an object in which each value is {_expected(value)}"
    if field.enum_type:
        one = "one of " + ", ".join(value.name for value in field.enum_type.values[1:])
    else:
        one = _EXPECTED.get(field.type, "a whole number in range")
    return f"a list in which each item is {one}" if field.is_repeated else one
