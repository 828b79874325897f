"""Plain Python data as protobuf's Struct, and back."""

from collections.abc import Mapping, Sequence
from typing import Any, SupportsFloat

from google.protobuf.struct_pb2 import NULL_VALUE, ListValue, Struct, Value

from axisfit.cancellation import checkpoint
from axisfit.errors import Fault, RequestError
from axisfit.messages.counts import check_length


class _Items(Sequence[Any]):
    """A list whose items are converted when read, so that an overlong list is refused at once."""

    def __init__(self, values: Sequence[Value]) -> None:
        self._values = values

    def __len__(self) -> int:
        return len(self._values)

    def __getitem__(self, index: Any) -> Any:
        return _from_value(self._values[index])


def from_struct(struct: Struct) -> dict[str, Any]:
    """A Struct as plain Python data. An entry with no value becomes None."""
    checkpoint()
    check_length(len(fields := struct.fields), "application")
    return {name: _from_value(value) for name, value in fields.items()}


def _from_value(value: Value) -> Any:
    match value.WhichOneof("kind"):
        case "struct_value":
            return from_struct(value.struct_value)
        case "list_value":
            return _Items(value.list_value.values)
        case None | "null_value":
            return None
        case kind:
            return getattr(value, kind)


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
            return Value(number_value=float(value))
    expected = "a number, text, a boolean, a list or a mapping"
    raise RequestError(Fault(path, f"expected {expected}, not {type(value).__name__}"))
