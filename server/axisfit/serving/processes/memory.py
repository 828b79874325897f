"""Keeps a server's memory flat over many calls and reloads."""

import ctypes
import gc
import platform

# More than a call has alive at once, and few enough that garbage never holds much memory.
_OBJECTS_BETWEEN_COLLECTIONS = 5000
_M_ARENA_MAX = -8  # from malloc.h

_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None


def share_one_heap() -> None:
    """glibc gives threads heaps of their own, each of which grows to the largest call it has seen.

    Python runs one thread at a time, so they gain nothing by that. Call this before they start.
    """
    if _GLIBC:
        _GLIBC.mallopt(_M_ARENA_MAX, 1)


def settle() -> None:
    """Free what a reload has replaced, and spare later collections the walk through the rest."""
    gc.unfreeze()
    gc.collect()
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    if _GLIBC:
        _GLIBC.malloc_trim(0)
