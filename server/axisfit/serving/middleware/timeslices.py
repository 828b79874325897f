"""Time slices, which let short calls run one after another.

numpy releases the GIL hundreds of times in a call. Waiting threads then pass the GIL from core to
core, and together answer far fewer calls than one thread would.
"""

import threading
import time

# A call that takes longer releases the lock and runs on, so that it delays no other call.
_SLICE_S = 0.03
# Some work cannot be interrupted to release the lock. After this wait, a call starts without it.
_LONGEST_WAIT_S = 0.5


class TimeSlice:
    """One call's hold on the lock that all calls share. The lock schedules, and guards no data."""

    def __init__(self, lock: threading.Lock) -> None:
        self._lock = lock
        self._ends_at: float | None = None

    def __enter__(self) -> None:
        if self._lock.acquire(timeout=_LONGEST_WAIT_S):
            self._ends_at = time.monotonic() + _SLICE_S

    def __exit__(self, *_: object) -> None:
        if self._ends_at is not None:
            self._ends_at = None
            self._lock.release()

    def end_if_due(self, now: float) -> None:
        """Let the next call start, if this call has used up its slice."""
        if self._ends_at is not None and now > self._ends_at:
            self.__exit__()
