"""Caches that outlive a call. All of a process's together hold at most `BUDGET` bytes.

An entry is weighed once, when it is added, so a hit costs what a dictionary's does. For the same
reason nothing records which entries are in use, and a cache is emptied as a whole. `Recent`, whose
entries are few and large, is the exception.
"""

import math
import threading
import weakref
from collections.abc import Callable, Hashable
from functools import lru_cache, wraps
from operator import methodcaller
from sys import getsizeof
from typing import Any, Generic, TypeVar

MIB = 2**20
# With half of this, varied requests to all bundled families take up to a fifth longer.
BUDGET = 256 * MIB
# One cache's part, so that a cache whose entries seldom come again does not push out the others.
SHARE = 8 * MIB

_ENTRY_BYTES = 200  # a place in a dictionary, the spare places beside it, and a key's tuple
_ROUNDING_BYTES = 8  # what the allocator adds to an object, on average
_COLLECTIONS = (tuple, list, set, frozenset, dict)

_T = TypeVar("_T")

_lock = threading.RLock()  # a garbage collection can free a cache in the middle of `charge`
_filling: dict["Account", None] = {}  # in the order in which they began to fill
_total = 0


class Account:
    """The bytes in one cache. It does not keep the cache alive, and is safe on any thread.

    `empty(cache)` is called when the cache would exceed `most` bytes, or when the budget is used
    up and this cache has been filling for longest. It runs under a lock, so it must not reach a
    checkpoint, where a call may be paused.
    """

    def __init__(self, cache: _T, empty: Callable[[_T], object], most: float = math.inf) -> None:
        self._cache: Callable[[], Any] = weakref.ref(cache, self._release)
        self._empty, self._most, self.size = empty, most, 0

    def charge(self, size: int) -> None:
        """Make room for so many bytes, which the caller then adds to the cache."""
        global _total
        with _lock:
            if self.size + size > self._most:
                self._release()
            while _total + size > BUDGET and _filling:
                next(iter(_filling))._release()
            _filling[self] = None
            self.size += size
            _total += size

    def refund(self, size: int) -> None:
        """Take note that the caller has removed so many bytes from the cache."""
        global _total
        with _lock:
            self.size -= size
            _total -= size

    def _release(self, _: object = None) -> None:
        global _total
        with _lock:
            _filling.pop(self, None)
            _total -= self.size
            self.size = 0
            if (cache := self._cache()) is not None:
                self._empty(cache)


def weight(*things: object) -> int:
    """The bytes of some objects, with all that their tuples, lists, sets and dictionaries hold.

    What other objects refer to is taken to be the pack's.

    >>> 1000 < weight({"rows": [(1 << 8000,)]}) < 2000
    True
    """
    parts = list(things)
    for part in parts:
        if isinstance(part, _COLLECTIONS):
            parts += [*part, *part.values()] if isinstance(part, dict) else part
    return sum(map(getsizeof, parts)) + _ROUNDING_BYTES * len(parts)


def cached(
    function: Callable[..., _T], weigh: Callable[..., int] = weight, most: int = SHARE
) -> Callable[..., _T]:
    """As `functools.cache`, for positional arguments, but it holds at most `most` bytes.

    `weigh(result, *args)` gives an entry's bytes. Where misses are many and cheap, one that knows
    the entry's form is worth writing: `weight` takes several microseconds.
    """

    @lru_cache(None)
    @wraps(function)
    def remembered(*args: Hashable) -> _T:
        result = function(*args)
        account.charge(_ENTRY_BYTES + weigh(result, *args))
        return result

    account = Account(remembered, methodcaller("cache_clear"), most)
    return remembered


class Store(dict[Hashable, Any]):
    """A cache that is read as a dictionary, and filled through `keep`."""

    def __init__(self, most: int = SHARE) -> None:
        self.account = Account(self, dict.clear, most)

    def keep(self, key: Hashable, value: _T, size: int) -> _T:
        """Add an entry whose key and value have `size` bytes, and return the value."""
        self.account.charge(_ENTRY_BYTES + size)
        self[key] = value
        return value


class Recent(Generic[_T]):
    """Lends objects to one call at a time, which may change them. The longest unused goes first."""

    def __init__(self, most: int) -> None:
        self._most, self._entries = most, dict[Hashable, tuple[_T, int]]()
        self._account = Account(self, lambda recent: recent._entries.clear())

    def take(self, key: Hashable) -> _T | None:
        """Remove an entry, and return its value if there was one."""
        with _lock:
            if (entry := self._entries.pop(key, None)) is None:
                return None
            self._account.refund(entry[1])
            return entry[0]

    def keep(self, key: Hashable, value: _T, size: float) -> None:
        """Add an entry of `size` bytes, unless that is over a quarter of the cache's size."""
        if size > self._most / 4:
            return
        with _lock:
            self.take(key)
            while self._entries and self._account.size + size > self._most:
                self.take(next(iter(self._entries)))
            self._account.charge(int(size))
            self._entries[key] = value, int(size)
