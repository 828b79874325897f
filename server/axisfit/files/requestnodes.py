"""Reads a request's fields from YAML nodes: their values, and their places in the file."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from axisfit.errors import Fault, RequestError
from axisfit.files.yamlfile import Node, Place

# A number with a leading zero, such as 002, is a code and stays text.
_NUMBER = re.compile(r"[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][+-]?\d+)?", re.ASCII)
BOOLEANS = {"true": True, "false": False}


class Origin:
    """Maps the fields of a request to their places in its file."""

    def __init__(self, places: dict[str, Place]) -> None:
        self._places = places

    def forget(self, path: str) -> None:
        """Forget a field's place, because the command line has overridden the field."""
        self._places = {k: v for k, v in self._places.items() if not is_within(k, path)}

    def add(self, places: dict[str, Place]) -> None:
        """Note the places of fields that come from another file."""
        self._places |= places

    def folder_of(self, path: str) -> Path:
        """The folder of the file that has a field. For standard input it is the current one."""
        return Path(self._places[path].file).parent

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Prefix the faults of a RequestError with file and line, and sort them by place."""
        try:
            yield
        except RequestError as error:
            placed = [(self._place(fault.where), fault) for fault in error.faults]
            placed.sort(key=lambda pair: (pair[0] is None, pair[0] or ()))
            faults = [Fault(str(place), str(fault)) if place else fault for place, fault in placed]
            raise type(error)(*faults) from None

    def _place(self, path: str) -> Place | None:
        # A fault about a missing input points at the nearest enclosing entry.
        while path not in self._places and path.startswith("application."):
            path = path[: max(path.rfind("."), path.rfind("["))]
        return self._places.get(path)


def places_in(node: Node, path: str) -> dict[str, Place]:
    """The places of a field and of everything nested in it, by path."""
    return {inner: each.key_place or each.place for inner, each in walk(node, path)}


def walk(node: Node, path: str = "") -> Iterator[tuple[str, Node]]:
    """A node and all its descendants, each with its path as the service's faults spell it."""
    yield path, node
    if isinstance(node.value, dict):
        for key, child in node.value.items():
            yield from walk(child, join(path, key))
    elif isinstance(node.value, list):
        for index, child in enumerate(node.value):
            yield from walk(child, f"{path}[{index}]")


def is_within(path: str, field: str) -> bool:
    """Whether a path is a field's own, or that of something in the field's list."""
    return path == field or path.startswith(f"{field}[")


def join(path: str, key: str) -> str:
    """The path of a mapping's entry."""
    return f"{path}.{key}" if path else key


def doubting_points(node: Node, doubts: Callable[[str], bool]) -> Node:
    """Keep ambiguous numbers such as 50.000 as text, so that the service judges what they mean."""
    match node.value:
        case dict(entries):
            return node._replace(value={k: doubting_points(v, doubts) for k, v in entries.items()})
        case list(items):
            return node._replace(value=[doubting_points(item, doubts) for item in items])
        case str(text) if doubts(text.lstrip("+-")):
            return node._replace(plain=False)
    return node


def value_of(node: Node) -> Any:
    """A node as plain Python data. Unquoted numbers and booleans are converted."""
    match node.value:
        case dict(entries):
            return {key: value_of(child) for key, child in entries.items()}
        case list(items):
            return list(map(value_of, items))
        case str(text) if node.plain and text.lower() in BOOLEANS:
            return BOOLEANS[text.lower()]
        case str(text) if node.plain and _NUMBER.fullmatch(text) and math.isfinite(float(text)):
            return float(text)
    return node.value
