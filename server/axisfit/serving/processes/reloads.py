"""Reloads on threads, so that a process's main loop goes on while a file is slow or hangs."""

import threading
import time
from collections.abc import Callable
from typing import Generic, TypeVar

from axisfit.serving.middleware import log

_SLOW_S = 60
# A reload that gets less processor time than this within a second is waiting for a file.
_LEAST_WORK_S = 0.005

_T = TypeVar("_T")


class _Job(Generic[_T]):
    """Runs a function on a thread: never twice at once, but always after it was last asked for."""

    def __init__(self, work: Callable[[], _T]) -> None:
        self._work = work
        self._thread = threading.Thread()
        self.is_asked = False
        self.result: _T | None = None

    def advance(self) -> bool:
        """Start the function if that is due, and return whether it is running."""
        if self._thread.is_alive():
            return True
        if not self.is_asked:
            return False
        self.is_asked, self.result = False, None
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()
        return True

    def _run(self) -> None:
        self.result = self._work()


class Reloads:
    """The reloads of one process. The tokens do not wait for the packs, which take far longer."""

    def __init__(self, tokens: Callable[[], bool], packs: Callable[[], str]) -> None:
        """`tokens` says whether it worked, and `packs` gives the message to print, or ""."""
        self._tokens, self._packs = _Job(tokens), _Job(packs)
        self.is_under_way = False
        self._warn_at = self._worked_at = self._worked_s = 0.0

    def ask(self) -> None:
        """Reload, starting with the next tick. One that is under way ends first."""
        self._tokens.is_asked = self._packs.is_asked = self.is_under_way = True
        self._worked_at = time.monotonic()
        self._warn_at = self._worked_at + _SLOW_S

    def tick(self) -> str | None:
        """If all that was asked for has just ended: the message to print, or "" after a fault."""
        if not self.is_under_way:
            return None
        if not any([self._tokens.advance(), self._packs.advance()]):
            self.is_under_way = False
            return (self._tokens.result and self._packs.result) or ""
        if time.monotonic() > self._warn_at:
            self._warn_at += _SLOW_S
            log.write("warning", message="A reload has not ended yet. Does a file hang?")
        return None

    def is_computing(self) -> bool:
        """Whether a reload may hold a lock, which would stay locked in a process forked now."""
        now, worked_s = time.monotonic(), time.process_time() - time.thread_time()
        if worked_s > self._worked_s + _LEAST_WORK_S:
            self._worked_at, self._worked_s = now, worked_s
        return self.is_under_way and now < self._worked_at + 1
