"""Lets short calls run one after another.

numpy gives up the interpreter hundreds of times in a call. Threads that wait for it then hand it
from core to core, and together answer far fewer calls than one thread would.
"""

import threading
import time

# A call that takes longer goes on without its turn, so that it holds nobody up.
_TURN_S = 0.03
# Some work cannot be interrupted to give up a turn. Past this, a call starts without one.
_LONGEST_WAIT_S = 0.5


class Turn:
    """One call's hold on the lock that all calls share. It is a courtesy and guards nothing."""

    def __init__(self, lock: threading.Lock) -> None:
        self._lock = lock
        self._ends_at: float | None = None

    def __enter__(self) -> None:
        if self._lock.acquire(timeout=_LONGEST_WAIT_S):
            self._ends_at = time.monotonic() + _TURN_S

    def __exit__(self, *_: object) -> None:
        if self._ends_at is not None:
            self._ends_at = None
            self._lock.release()

    def end_if_due(self, now: float) -> None:
        """Let the next call start, if this one has had its time."""
        if self._ends_at is not None and now > self._ends_at:
            self.__exit__()
