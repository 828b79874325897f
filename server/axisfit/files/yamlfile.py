"""Strict YAML. Scalars keep their text and place, and the caller decides their type.

PyYAML's own loaders read 002 as 2 and NO as false, let a repeated key win silently, and
expand aliases without bound, so only its parser is used.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import yaml

from axisfit.errors import Fault, FileError, path_to, quote
from axisfit.files import textfile

MAX_DEPTH = 24
MAX_NODES = 200_000
MAX_CHARACTERS = 2 * textfile.MAX_BYTES

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


class Place(NamedTuple):
    """A position in a file. Lines and columns count from 1; 0 stands for all of them."""

    file: str
    line: int
    column: int

    def __str__(self) -> str:
        return ":".join([self.file, *(str(n) for n in (self.line, self.column) if n)])


class Node(NamedTuple):
    """A scalar's text, a list, a mapping or None. `plain` marks a scalar without quotes."""

    place: Place
    value: "str | list[Node] | dict[str, Node] | None"
    plain: bool = False
    key_place: Place | None = None


class Limits(NamedTuple):
    """What a document may hold, with its aliases expanded."""

    nodes: int = MAX_NODES
    characters: int = MAX_CHARACTERS
    rows: int = sys.maxsize  # in one list


def read(path: Path) -> Node:
    """The one document in a file."""
    return parse(textfile.read_bytes(path), str(path))


def parse(data: bytes, name: str) -> Node:
    """The one document in `data`. Errors give `name` as the file's name."""
    return parse_text(textfile.decode(data, name), name)


def parse_text(text: str, name: str, limits: Limits | None = None) -> Node:
    """As `parse`, for a file that is decoded already."""
    try:
        return _Composer(yaml.parse(text, _PARSER), name, limits or Limits()).document()
    except yaml.MarkedYAMLError as error:
        raise FileError(_syntax_fault(error, text, name)) from None
    except yaml.YAMLError as error:
        raise FileError(Fault(name, f"is not YAML: {str(error).splitlines()[0]}")) from None


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, name: str) -> Fault:
    mark = error.problem_mark
    if mark is None:
        return Fault(name, f"is not YAML: {error.problem}")
    message = " ".join(filter(None, [error.problem, error.context]))
    line = "".join(text.split("\n")[mark.line : mark.line + 1])
    if set(line[: len(line) - len(line.lstrip())]) - {" "}:
        message += "; indent with ordinary spaces, not tabs or no-break spaces"
    elif line.count(": ") > 1 and "mapping values are not allowed" in message:
        message += '; put text that holds ": " in quotes'
    elif "flow" in message and re.search(r"\w\[[0-9]+\]\.", line):
        message += '; inside { } or [ ], put a name such as "bag[1].size" in quotes'
    return Fault(str(Place(name, mark.line + 1, mark.column + 1)), f"not valid YAML: {message}")


class _Composer:
    """Builds nodes from the parser's events, within the limits."""

    def __init__(self, events: Iterator[yaml.Event], name: str, limits: Limits) -> None:
        self._events = events
        self._name = name
        self._limits = limits
        self._anchors: dict[str, tuple[Node, int, int]] = {}  # node, node count, characters
        self._nodes = self._characters = 0  # so far, with aliases expanded
        self._faults: list[Fault] = []

    def document(self) -> Node:
        root = Node(Place(self._name, 1, 1), None)
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, "", 0)
                if root.value is None:
                    root = node
                elif node.value is not None:
                    raise _refusal(node.place, "", "a second document; a file holds only one")
        if self._faults:
            raise FileError(*self._faults)
        return root

    def _node(self, event: yaml.Event, path: str, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent) and event.start_mark
        place = Place(self._name, event.start_mark.line + 1, event.start_mark.column + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _refusal(place, path, f"no finished anchor {quote(str(event.anchor))}")
            node, nodes, characters = self._anchors[event.anchor]
            self._grow(nodes, characters, place, path)
            if depth + _depth(node) > MAX_DEPTH:
                raise _refusal(place, path, f"nested more than {MAX_DEPTH} deep by its aliases")
            return node
        if depth > MAX_DEPTH:
            raise _refusal(place, path, f"nested more than {MAX_DEPTH} deep")
        nodes, characters = self._nodes, self._characters
        self._grow(1, len(getattr(event, "value", "")), place, path)
        if isinstance(event, yaml.ScalarEvent):
            plain = not event.style and event.tag is None
            node = Node(place, None if plain and event.value in _NULLS else event.value, plain)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node(place, self._list(place, path, depth + 1))
        else:
            node = Node(place, self._mapping(path, depth + 1))
        if event.anchor:
            self._anchors[event.anchor] = node, self._nodes - nodes, self._characters - characters
        return node

    def _children(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _list(self, place: Place, path: str, depth: int) -> list[Node]:
        items: list[Node] = []
        for event in self._children():
            if len(items) == self._limits.rows:
                raise _refusal(place, path, f"has more than the limit of {len(items):,} rows")
            items.append(self._node(event, f"{path}[{len(items)}]", depth))
        return items

    def _mapping(self, path: str, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for event in self._children():
            key = self._node(event, path, depth)
            if not isinstance(key.value, str):
                raise _refusal(key.place, path, 'a key must be text; quote text that starts "{"')
            inner = path_to(path, key.value).removeprefix(".")
            value = self._node(next(self._events), inner, depth)
            if key.value == "<<" and key.plain and isinstance(value.value, dict):
                merged |= value.value
            elif first := entries.get(key.value):
                line = (first.key_place or first.place).line
                message = f"{inner}: duplicate key; it is already on line {line}"
                self._faults.append(Fault(str(key.place), message))
            else:
                entries[key.value] = Node(value.place, value.value, value.plain, key.place)
        return merged | entries

    def _grow(self, nodes: int, characters: int, place: Place, path: str) -> None:
        self._nodes += nodes
        self._characters += characters
        most = self._limits
        if self._nodes > most.nodes or self._characters > most.characters:
            limit = f"{most.nodes:,} values or {most.characters:,} characters"
            raise _refusal(place, path, f"more than the limit of {limit}, aliases expanded")


def _depth(node: Node) -> int:
    if isinstance(node.value, str | None):
        return 0
    children = node.value.values() if isinstance(node.value, dict) else node.value
    return 1 + max(map(_depth, children), default=0)


def _refusal(place: Place, path: str, message: str) -> FileError:
    return FileError(Fault(str(place), f"{path}: {message}" if path else message))
