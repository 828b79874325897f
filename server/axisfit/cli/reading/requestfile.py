"""Reads request files into messages. The service checks the `choices` and the `application`."""

import re
from collections.abc import Sequence
from typing import Any, TypeVar

from axisfit.cli.reading import document
from axisfit.errors import Fault, FileError, closest, listing, quote, unknown
from axisfit.files.requestnodes import BOOLEANS, Origin, places_in, value_of
from axisfit.files.yamlfile import Node, Place
from axisfit.messages.values import to_struct
from axisfit.v1.configurator_pb2 import ConfigureRequest, Exclusion, SelectRequest, ValidateRequest

_Request = TypeVar("_Request", bound=ConfigureRequest | ValidateRequest | SelectRequest)

_WHOLE_NUMBER = re.compile(r"[+-]?[0-9]{1,9}(\.0*)?")
_SWITCHES = BOOLEANS | {"yes": True, "no": False}

_CONFIGURE_FIELDS = list(ConfigureRequest.DESCRIPTOR.fields_by_name)
_FIELDS = {
    field.name: field
    for request in (ConfigureRequest, ValidateRequest, SelectRequest)
    for field in request.DESCRIPTOR.fields
}
# Proto JSON, as other tools write it, has the names in camel case.
_BY_JSON_NAME = {field.json_name: name for name, field in _FIELDS.items()}


def read_request(file: str) -> tuple[ConfigureRequest, Origin]:
    """The request in a file, and the places of its fields."""
    return _build(ConfigureRequest, _entries(file, "a request"))


def read_application(file: str) -> tuple[ValidateRequest, Origin, Sequence[Exclusion]]:
    """A Validate request from a bare application or a whole request, and any exclusions."""
    entries = _application(file)
    request, origin = _build(ValidateRequest, entries)
    own = {key: node for key, node in entries.items() if key == "exclusions"}
    return request, origin, _build(ConfigureRequest, own)[0].exclusions


def read_selection(file: str) -> tuple[SelectRequest, Origin]:
    """A Select request from an application or a whole request, whose `family` is ignored."""
    entries = _application(file)
    for key in "choices", "exclusions":
        if (node := entries.get(key)) and node.value:
            message = 'select makes all the choices; use "axisfit configure" to keep these'
            raise FileError(Fault(str(node.key_place), f"{key}: {message}"))
    return _build(SelectRequest, entries)


def override_day(request: _Request, origin: Origin, day: str | None) -> None:
    """Put the day from the command line, if there is one, in place of the file's."""
    if day:
        request.day = day
        origin.forget("day")


def _application(file: str) -> dict[str, Node]:
    entries = _entries(file, "an application")
    if entries.keys().isdisjoint([*_FIELDS, *_BY_JSON_NAME]):
        first = next(iter(entries.values()))
        return {"application": Node(first.key_place or first.place, entries)}
    return entries


def _entries(file: str, what: str) -> dict[str, Node]:
    root = document.read(file)
    if not root.value:
        raise FileError(Fault(root.place.file, f"is empty; expected {what}"))
    if not isinstance(root.value, dict):
        message = f'expected {what} as "name: value" entries, not {_kind(root)}'
        raise FileError(Fault(str(root.place), message))
    return root.value


def _build(kind: type[_Request], entries: dict[str, Node]) -> tuple[_Request, Origin]:
    # Every command accepts a request file that was written for `configure`.
    fields = list(dict.fromkeys([*kind.DESCRIPTOR.fields_by_name, *_CONFIGURE_FIELDS]))
    reader = _Reader()
    values: dict[str, Any] = {}
    places: dict[str, Place] = {}
    for key, node in entries.items():
        name = _BY_JSON_NAME.get(key, key)
        if name not in fields:
            reader.faults.append(Fault(str(node.key_place), _no_field(key, fields)))
        elif name in places:
            reader.refuse(node, key, f"duplicate key; it is already on line {places[name].line}")
        else:
            places |= places_in(node, name)
            if node.value is not None:
                values[name] = reader.field(name, node)
    if reader.faults:
        raise FileError(*reader.faults)
    own = {name: values[name] for name in kind.DESCRIPTOR.fields_by_name if name in values}
    return kind(**own), Origin(places | reader.places)


def _no_field(key: str, fields: list[str]) -> str:
    if closest(key, fields):
        return unknown("field", key, fields)
    return (
        f'no field {quote(key)}; inputs go under "application" and options under "choices", '
        f"beside {listing([f for f in fields if f not in ('application', 'choices')], 'and')}"
    )


class _Reader:
    """Converts a request's fields to their proto types, and collects a fault for each bad one."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self.places: dict[str, Place] = {}  # of fields that a file writes in another shape

    def refuse(self, node: Node, path: str, message: str) -> None:
        self.faults.append(Fault(str(node.key_place or node.place), f"{path}: {message}"))

    def field(self, name: str, node: Node) -> object:
        declared = _FIELDS[name]
        is_switch = declared.type == declared.TYPE_BOOL
        is_count = declared.type == declared.TYPE_INT32
        match name, node.value:
            case "application", dict():
                return to_struct(value_of(node))
            case "choices", dict(entries):
                return {key: self._text(each, f"choices.{key}") for key, each in entries.items()}
            case "exclusions", dict(entries):
                pairs = enumerate(entries.items())
                return [self._exclusion(index, key, each) for index, (key, each) in pairs]
            case "exclusions", list(items):
                return [self._proto_exclusion(f"{name}[{i}]", each) for i, each in enumerate(items)]
            case "application" | "choices" | "exclusions", _:
                expected = '"name: value" entries'
            case _ if declared.is_repeated:
                return self._texts(node, name)
            case _, str(text) if is_switch and text.lower() in _SWITCHES:
                return _SWITCHES[text.lower()]
            case _ if is_switch:
                expected = "true or false"
            case _, str(text) if is_count and _WHOLE_NUMBER.fullmatch(text):
                return int(float(text))
            case _ if is_count:
                expected = "a small whole number"
            case _:
                return self._text(node, name)
        self.refuse(node, name, f"expected {expected}, not {_kind(node)}")
        return None

    def _exclusion(self, index: int, option: str, node: Node) -> Exclusion:
        """An exclusion that is written as "option: values"."""
        for field in "option", "values":
            self.places[f"exclusions[{index}].{field}"] = node.key_place or node.place
        return Exclusion(option=option, values=self._texts(node, f"exclusions.{option}"))

    def _proto_exclusion(self, path: str, node: Node) -> Exclusion:
        """An exclusion as the proto has it."""
        if not isinstance(node.value, dict) or node.value.keys() != {"option", "values"}:
            self.refuse(node, path, 'expected "option" and "values", or "name: values" with no "-"')
            return Exclusion()
        option = self._text(node.value["option"], f"{path}.option")
        return Exclusion(option=option, values=self._texts(node.value["values"], f"{path}.values"))

    def _texts(self, node: Node, path: str) -> list[str]:
        if isinstance(node.value, list):
            return [self._text(each, f"{path}[{i}]") for i, each in enumerate(node.value)]
        return [self._text(node, path)]

    def _text(self, node: Node, path: str) -> str:
        if isinstance(node.value, str):
            return node.value
        if node.value is None:
            self.refuse(node, path, "has no value; give it one, or leave it out")
        else:
            name = path.removeprefix("choices.")
            hint = f'; choose each of several by its name, as in "{name}.NAME: yes"'
            message = f"expected one value, not {_kind(node)}"
            self.refuse(node, path, message + hint if name != path else message)
        return ""


def _kind(node: Node) -> str:
    if isinstance(node.value, str):
        return quote(node.value)
    return "a list" if isinstance(node.value, list) else "a mapping"
