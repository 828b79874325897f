"""Caches: a dictionary that computes missing entries, and a bounded store for results."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

_K = TypeVar("_K")
_V = TypeVar("_V")
_UNKNOWN: Any = object()


class Memo(dict[_K, _V]):
    """Remembers the results of a function of one argument. A hit costs no Python call.

    Passing a method of the Memo's owner makes a reference cycle. Avoid that in per-request objects,
    whose arrays would then stay in memory until the next garbage collection.
    """

    def __init__(self, work_out: Callable[[_K], _V]) -> None:
        self._work_out = work_out

    def __missing__(self, key: _K) -> _V:
        value = self[key] = self._work_out(key)
        return value


class Store:
    """Caches results across requests. A key must hold everything that its result depends on.

    Unlike `lru_cache`, it can pass a request's objects to the function without keying on them.
    """

    def __init__(self, most: int) -> None:
        self._most = most
        self._known: dict[Hashable, Any] = {}

    def recall(self, key: Hashable, work_out: Callable[..., _V], *args: object) -> _V:
        """The cached result for a key, or else `work_out(*args)`. A full store is emptied first."""
        result: _V = self._known.get(key, _UNKNOWN)
        if result is _UNKNOWN:
            if len(self._known) >= self._most:
                self._known.clear()
            result = self._known[key] = work_out(*args)
        return result
