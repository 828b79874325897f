"""A dictionary that works out what it lacks. A hit costs no Python call."""

from collections.abc import Callable
from typing import TypeVar

_K = TypeVar("_K")
_V = TypeVar("_V")


class Memo(dict[_K, _V]):
    """Remembers the results of a function of one argument.

    One that holds a method of its owner makes a cycle. For a request's objects, that would keep
    their arrays until the next collection, which costs both memory and time.
    """

    def __init__(self, work_out: Callable[[_K], _V]) -> None:
        self._work_out = work_out

    def __missing__(self, key: _K) -> _V:
        value = self[key] = self._work_out(key)
        return value
