"""Typed access to the YAML of a pack, with every fault tied to its place."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from itertools import islice
from typing import Any, ParamSpec, Self, TypeVar, cast

from axisfit.cancellation import with_checkpoints
from axisfit.days import parse_day
from axisfit.errors import Fault, FileError, listing, quote, unknown
from axisfit.files.yamlfile import Node
from axisfit.packs.schema import Schema

MAX_FAULTS = 100

_P = ParamSpec("_P")
_T = TypeVar("_T")
_R = TypeVar("_R")
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")


def error_at(node: Node, message: str) -> FileError:
    """An error that points at a node's place in its file."""
    return FileError(Fault(str(node.place), message))


def key_of(name: str, node: Node) -> Node:
    """The key of a mapping's entry, as a node of its own."""
    return Node(node.key_place or node.place, name)


def as_number(text: str) -> float | None:
    """The text as a finite number, or None if it is not a plain number."""
    return float(text) if _NUMBER.fullmatch(text) and math.isfinite(float(text)) else None


def text_of(node: Node) -> str:
    """A scalar's text."""
    if node.value is None:
        raise error_at(node, "is empty; expected text")
    if not isinstance(node.value, str):
        raise error_at(node, 'expected text; quote text that starts with "{" or "["')
    return node.value.strip()


def day_of(node: Node) -> date:
    """A scalar that is a day."""
    try:
        return parse_day(text_of(node))
    except ValueError as error:
        raise error_at(node, str(error)) from None


def items_of(node: Node) -> list[Node]:
    """A list's items."""
    if not isinstance(node.value, list | None):
        raise error_at(node, "expected a list")
    return node.value or []


def pairs_of(node: Node) -> dict[str, Node]:
    """A mapping's entries."""
    if not isinstance(node.value, dict | None):
        raise error_at(node, "expected entries of the form key: value")
    return node.value or {}


def plain_data(node: Node, scalar: Callable[[str | None], Any] = lambda text: text) -> Any:
    """A node as dicts and lists, with `scalar` applied to the text of each leaf."""
    if isinstance(node.value, dict):
        return {key: plain_data(each, scalar) for key, each in node.value.items()}
    if isinstance(node.value, list):
        return [plain_data(each, scalar) for each in node.value]
    return scalar(node.value)


class Faults:
    """Gathers faults, so that all of a pack's are reported at once."""

    def __init__(self) -> None:
        self.found: dict[Fault, None] = {}

    @classmethod
    @contextmanager
    def collect(cls) -> Iterator[Self]:
        """Collect faults during a block, and raise them all when the block ends."""
        with (faults := cls()).gathered():
            yield faults
        faults.stop_if_any()

    def add(self, error: FileError) -> None:
        """Record an error's faults. Raises them all once there are MAX_FAULTS."""
        self.found |= dict.fromkeys(error.faults)
        if len(self.found) >= MAX_FAULTS:
            raise FileError(*islice(self.found, MAX_FAULTS))

    def gathered(self) -> Self:
        """Record an error that the block raises, and continue after the block."""
        return self  # A pack has thousands of such blocks, for which a generator would be slow.

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> bool:
        if isinstance(error, FileError):
            self.add(error)
        return isinstance(error, FileError)

    def attempt(self, read: Callable[_P, _R], *args: _P.args, **named: _P.kwargs) -> _R:
        """The result of `read`. If it fails, record the fault and give None, typed as a result."""
        with self.gathered():
            return read(*args, **named)
        return cast(_R, None)

    def each(self, read: Callable[[_T], _R], items: Iterable[_T]) -> tuple[_R, ...]:
        """The results of `read` for the items where it succeeds. Other faults are recorded."""
        results = []
        for item in with_checkpoints(items):
            with self.gathered():
                results.append(read(item))
        return tuple(results)

    def stop_if_any(self) -> None:
        """Raise the recorded faults, if there are any."""
        if self.found:
            raise FileError(*self.found)


class Entry:
    """A YAML mapping with a schema from `spec`. Unknown keys are raised, or recorded in `faults`.

    Without a schema, any key is accepted.
    """

    def __init__(
        self, node: Node, schema: Schema | None = None, faults: Faults | None = None
    ) -> None:
        self.node = node
        self._pairs = pairs_of(node)
        self._known: dict[str, Any] = schema["properties"] if schema else self._pairs
        unknowns = (pair for pair in self._pairs.items() if pair[0] not in self._known)
        self._unknown_keys = [
            Fault(str(key_of(key, value).place), _unknown_key(key, value, self._known))
            for key, value in islice(unknowns, MAX_FAULTS)
        ]
        if faults is None:
            self.check_keys()
        elif self._unknown_keys:
            faults.add(FileError(*self._unknown_keys))

    @classmethod
    @contextmanager
    def open(cls, node: Node, schema: Schema) -> Iterator[tuple[Self, Faults]]:
        """An entry and a collector for its faults, which are all raised when the block ends."""
        with Faults.collect() as faults:
            yield cls(node, schema, faults), faults

    def check_keys(self) -> None:
        """Raise the unknown keys. Call it before reporting a missing key, which may be misspelt."""
        if self._unknown_keys:
            raise FileError(*self._unknown_keys)

    def __contains__(self, key: str) -> bool:
        return key in self._pairs

    def __getitem__(self, key: str) -> Node:
        if key not in self._pairs:
            self.check_keys()
            raise error_at(self.node, f'"{key}" is missing')
        return self._pairs[key]

    def one_of(self, *keys: str) -> str:
        """Which of these keys the entry has. It must have exactly one."""
        present = [key for key in keys if key in self]
        if not present:
            self.check_keys()
            raise error_at(self.node, f"expected one of {listing(keys)}")
        if len(present) > 1:
            raise error_at(self.node, f"expected only one of {listing(present, 'and')}")
        return present[0]

    def text(self, key: str, default: str = "") -> str:
        """Optional text."""
        return text_of(self[key]) if key in self else default

    def items(self, key: str) -> list[Node]:
        """An optional list."""
        return items_of(self[key]) if key in self else []

    def pairs(self, key: str) -> dict[str, Node]:
        """An optional mapping."""
        return pairs_of(self[key]) if key in self else {}

    def word(self, key: str, words: Iterable[str] | None = None, default: str = "") -> str:
        """An optional word, which must be in `words` or, by default, in the spec's list."""
        words = self._known[key]["enum"] if words is None else words
        if key in self and self.text(key) not in words:
            raise error_at(self[key], unknown("value", self.text(key), words))
        return self.text(key, default)

    def flag(self, key: str) -> bool:
        """True or false, and false if left out."""
        if (text := self.text(key).lower()) in ("true", "false"):
            return text == "true"
        return self.word(key, ("true", "false")) == "true"

    def number(self, key: str) -> float | None:
        """An optional number."""
        if key not in self:
            return None
        if (number := as_number(self.text(key))) is None:
            raise error_at(self[key], f"expected a number, not {quote(self.text(key))}")
        return number


def _unknown_key(key: str, value: Node, known: Iterable[str]) -> str:
    if value.value is None and not key.isidentifier():
        hint = "inside { } a comma ends a value, so write a decimal point or put the text in quotes"
        return f"no key {quote(key)}; {hint}"
    return unknown("key", key, known)
