"""Plain Python data as protobuf's Struct, and back."""

from collections.abc import Mapping, Sequence
from typing import Any, SupportsFloat

from google.protobuf.struct_pb2 import NULL_VALUE, ListValue, Struct, Value

from axisfit.cancellation import checkpoint
from axisfit.errors import MAX_FAULTS, Fault, RequestError, path_to
from axisfit.messages.counts import check_length

# What a client sends for a field of Value that it does not know, such as number_value in Node.
_NO_KIND = object()
_NO_KIND_MESSAGE = (
    "is a Value with no kind; set one, such as number_value (numberValue in Node), "
    "or null_value to leave it out"
)


class _Items(Sequence[Any]):
    """A list whose items are converted when read, so that an overlong list is refused at once."""

    def __init__(self, values: Sequence[Value], path: str) -> None:
        self._values, self._path = values, path

    def __len__(self) -> int:
        return len(self._values)

    def __getitem__(self, index: Any) -> Any:
        if (item := _from_value(self._values[index], self._path, index)) is _NO_KIND:
            raise RequestError(Fault(_within(self._path, index), _NO_KIND_MESSAGE))
        return item


def from_struct(struct: Struct, path: str = "application") -> dict[str, Any]:
    """A Struct as plain Python data. Null becomes None, and a Value with no kind is refused."""
    checkpoint()
    check_length(len(fields := struct.fields), "application")
    entries = {name: _from_value(value, path, name) for name, value in fields.items()}
    if _NO_KIND in entries.values():
        names = sorted(name for name in entries if entries[name] is _NO_KIND)[:MAX_FAULTS]
        raise RequestError(*(Fault(_within(path, name), _NO_KIND_MESSAGE) for name in names))
    return entries


def _from_value(value: Value, path: str, key: str | int) -> Any:
    match value.WhichOneof("kind"):
        case "struct_value":
            return from_struct(value.struct_value, _within(path, key))
        case "list_value":
            return _Items(value.list_value.values, _within(path, key))
        case "null_value":
            return None
        case None:
            return _NO_KIND
        case kind:
            return getattr(value, kind)


def _within(path: str, key: str | int) -> str:
    return f"{path}[{key}]" if isinstance(key, int) else path_to(path, key)


def to_struct(entries: Mapping[str, object], path: str = "application") -> Struct:
    """Plain data as a Struct. Unlike Struct.update, it takes numpy's numbers and locates errors."""
    return Struct(fields={str(k): _to_value(v, f"{path}.{k}") for k, v in entries.items()})


def _to_value(value: object, path: str) -> Value:
    match value:
        case None:
            return Value(null_value=NULL_VALUE)
        case bool():
            return Value(bool_value=value)
        case str():
            return Value(string_value=value)
        case Mapping():
            return Value(struct_value=to_struct(value, path))
        case Value():
            return value
        case ListValue():
            return Value(list_value=value)
        case list() | tuple() | _Items():
            items = [_to_value(item, f"{path}[{i}]") for i, item in enumerate(value)]
            return Value(list_value=ListValue(values=items))
        case _ if hasattr(value, "tolist"):
            return _to_value(value.tolist(), path)
        case SupportsFloat():
            try:
                return Value(number_value=float(value))
            except (OverflowError, ValueError):
                raise RequestError(Fault(path, "is not a finite number")) from None
    expected = "a number, text, a boolean, a list or a mapping"
    raise RequestError(Fault(path, f"expected {expected}, not {type(value).__name__}"))
