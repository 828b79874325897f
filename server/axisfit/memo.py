"""A dictionary that computes the entries that it lacks."""

from collections.abc import Callable
from typing import TypeVar

_K = TypeVar("_K")
_V = TypeVar("_V")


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
