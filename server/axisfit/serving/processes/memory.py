"""Keeps a server's memory flat over many calls and reloads."""

import ctypes
import gc
import platform

# More objects than a call has alive at once, but too few for garbage to hold much memory.
_OBJECTS_BETWEEN_COLLECTIONS = 5000
# Every call waits for a collection, so the second generation is kept small, and the third rare.
_COLLECTIONS_BETWEEN_OLDER_ONES = 2, 40
_M_ARENA_MAX = -8  # from malloc.h

_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None


def share_one_heap() -> None:
    """Make all threads share one glibc heap. Call this before any thread starts.

    Otherwise each thread's heap grows to its largest call, and under the GIL that gains nothing.
    """
    if _GLIBC:
        _GLIBC.mallopt(_M_ARENA_MAX, 1)


def settle() -> None:
    """Free all garbage, and exempt the remaining objects from later collections.

    Packs hold reference cycles, so this looks at every object, and all threads wait meanwhile.
    """
    gc.unfreeze()
    sweep()
    gc.freeze()


def collect_often() -> None:
    """From now on, collect in small steps. Compiling the packs is quicker without."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, *_COLLECTIONS_BETWEEN_OLDER_ONES)


def sweep() -> None:
    """Free the garbage that is not exempt, such as the user's packs that a reload has replaced."""
    gc.collect()
    if _GLIBC:
        _GLIBC.malloc_trim(0)
