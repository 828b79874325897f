"""The fields of a request that is written in YAML: their values, and where they stand."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from axisfit.errors import Fault, RequestError
from axisfit.files.yamlfile import Node, Place

# A leading zero makes it a code, such as 002, whose text matters.
_NUMBER = re.compile(r"[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][+-]?\d+)?", re.ASCII)
BOOLEANS = {"true": True, "false": False}


class Origin:
    """Where the fields of a request stand in its file."""

    def __init__(self, places: dict[str, Place]) -> None:
        self._places = places

    def forget(self, path: str) -> None:
        """Note that this field now comes from somewhere else."""
        replaced = [known for known in self._places if known.partition("[")[0] == path]
        for known in replaced:
            del self._places[known]

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Put file and line before the service's faults, and give them in the file's order."""
        try:
            yield
        except RequestError as error:
            placed = [(self._place(fault.where), fault) for fault in error.faults]
            placed.sort(key=lambda pair: (pair[0] is None, pair[0] or ()))
            faults = [Fault(str(place), str(fault)) if place else fault for place, fault in placed]
            raise type(error)(*faults) from None

    def _place(self, path: str) -> Place | None:
        # A fault about something that an application lacks points at what should hold it.
        while path not in self._places and path.startswith("application."):
            path = path[: max(path.rfind("."), path.rfind("["))]
        return self._places.get(path)


def places_in(node: Node, path: str) -> dict[str, Place]:
    """Where a field and all below it stand, by their paths."""
    return {inner: each.key_place or each.place for inner, each in walk(node, path)}


def walk(node: Node, path: str = "") -> Iterator[tuple[str, Node]]:
    """A node and all below it, each with its path as the service writes it."""
    yield path, node
    if isinstance(node.value, dict):
        for key, child in node.value.items():
            yield from walk(child, join(path, key))
    elif isinstance(node.value, list):
        for index, child in enumerate(node.value):
            yield from walk(child, f"{path}[{index}]")


def join(path: str, key: str) -> str:
    """The path of a mapping's entry."""
    return f"{path}.{key}" if path else key


def doubting_points(node: Node, doubts: Callable[[str], bool]) -> Node:
    """Keep the likes of 50.000 as text, for the service to judge: it may well mean 50000."""
    match node.value:
        case dict(entries):
            return node._replace(value={k: doubting_points(v, doubts) for k, v in entries.items()})
        case list(items):
            return node._replace(value=[doubting_points(item, doubts) for item in items])
        case str(text) if doubts(text.lstrip("+-")):
            return node._replace(plain=False)
    return node


def value_of(node: Node) -> Any:
    """A node as JSON would have it."""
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
