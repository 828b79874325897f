"""Dictionaries that work out what they lack."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

_K = TypeVar("_K")
_V = TypeVar("_V")
_UNKNOWN: Any = object()


class Memo(dict[_K, _V]):
    """Remembers the results of a function of one argument. A hit costs no Python call.

    One that holds a method of its owner makes a cycle. For a request's objects, that would keep
    their arrays until the next collection, which costs both memory and time.
    """

    def __init__(self, work_out: Callable[[_K], _V]) -> None:
        self._work_out = work_out

    def __missing__(self, key: _K) -> _V:
        value = self[key] = self._work_out(key)
        return value


class Store:
    """Keeps results across requests, under keys that say all on which they depend.

    It is for work that needs a request's objects, which an `lru_cache` would take as its key.
    """

    def __init__(self, most: int) -> None:
        self._most = most
        self._known: dict[Hashable, Any] = {}

    def recall(self, key: Hashable, work_out: Callable[..., _V], *args: object) -> _V:
        """The result for a key. A store that is full starts afresh."""
        result: _V = self._known.get(key, _UNKNOWN)
        if result is _UNKNOWN:
            if len(self._known) >= self._most:
                self._known.clear()
            result = self._known[key] = work_out(*args)
        return result
