"""Keeps one copy of equal arrays. An assembly has many of the same arrays as its parts."""

import hashlib
from typing import Any
from weakref import WeakValueDictionary

from numpy.typing import NDArray

_arrays: WeakValueDictionary[tuple[object, ...], NDArray[Any]] = WeakValueDictionary()


def shared(array: NDArray[Any]) -> NDArray[Any]:
    """An equal array that is in use already, or else this one. Nobody may change it."""
    if array.dtype.hasobject:
        return array
    digest = hashlib.sha256(array.tobytes()).digest()
    return _arrays.setdefault((array.dtype, array.shape, digest), array)
