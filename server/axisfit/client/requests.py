"""Request messages from a method's keywords, and from dicts that are shaped like the messages."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, TypeVar

from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass

from axisfit.errors import Fault, RequestError, unknown
from axisfit.messages.counts import map_value
from axisfit.messages.values import to_struct
from axisfit.v1.configurator_pb2 import Exclusion

_Request = TypeVar("_Request", bound=Message)


def from_keywords(
    kind: type[_Request], arguments: Mapping[str, Any], **converted: object
) -> _Request:
    """A request from a method's `locals()`, whose parameters are named like the fields."""
    fields = {name: _field(name, value) for name, value in arguments.items() if name != "self"}
    return kind(**fields | converted)


def from_data(kind: type[_Request], data: object, path: str = "") -> _Request:
    """A message from a dict, in which messages and dicts may be nested. None leaves a field out."""
    if isinstance(data, kind):
        return data
    if not isinstance(data, Mapping):
        raise RequestError(Fault(path, f"expected a {kind.__name__} or a dict"))
    known: Any = kind.DESCRIPTOR.fields_by_name
    message = kind()
    for name, value in data.items():
        where = f"{path}.{name}".removeprefix(".")
        if name not in known:
            raise RequestError(Fault(where, unknown("field", str(name), known)))
        try:
            if value is not None:
                message.MergeFrom(kind(**{name: _value(known[name], value, where)}))
        except (TypeError, ValueError, AttributeError):
            raise RequestError(Fault(where, f"cannot be a {type(value).__name__}")) from None
    return message


def whole(number: Any, path: str) -> int:
    """A number for an int32 field."""
    is_number = isinstance(number, Real)
    if not (is_number and abs(number) < 2**31 and number % 1 == 0):
        raise RequestError(Fault(path, "expected a whole number below 2**31"))
    return int(number)


def _value(field: Any, value: Any, path: str) -> object:
    if field.name == "application":
        return value if isinstance(value, Message) else to_struct(value, path)
    if field.name == "choices":
        return _field(field.name, value)
    if map_value(field):
        return {str(key): _text(each, f"{path}.{key}") for key, each in value.items()}
    if field.is_repeated:
        items = [value] if isinstance(value, str | Mapping) else value
        return [_single(field, each, f"{path}[{i}]") for i, each in enumerate(items)]
    return _single(field, value, path)


def _single(field: Any, value: object, path: str) -> object:
    if field.message_type:
        return from_data(GetMessageClass(field.message_type), value, path)
    if field.type == field.TYPE_INT32:
        return whole(value, path)
    return _text(value, path) if field.type == field.TYPE_STRING else value


def _text(value: object, path: str) -> str:
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, str | Integral | date):
        return str(value)
    # A float may hold 0.1 + 0.2, and has lost the last zero of position 1.10.
    expected = "text, a whole number, a Decimal or a date"
    raise RequestError(Fault(path, f"expected {expected}, not {type(value).__name__}"))


def _field(name: str, value: Any) -> object:
    match name:
        case "application":
            return to_struct(value or {})
        case "choices" | "assumed":
            return {option: str(chosen) for option, chosen in (value or {}).items()}
        case "explain_options" | "keep_choices" | "families" | "columns" if isinstance(value, str):
            return [value]
        case "exclusions":
            return [_exclusion(option, values) for option, values in (value or {}).items()]
        case "day" | "price_day":
            return str(value)
    return value


def _exclusion(option: str, values: object) -> Exclusion:
    several = values if isinstance(values, Iterable) and not isinstance(values, str) else [values]
    return Exclusion(option=option, values=map(str, several))
