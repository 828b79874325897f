"""Lets a command clean up after SIGTERM or SIGHUP, and then ends the process by that signal."""

import atexit
import os
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
# `timeout` and a closing terminal send their signal twice, which must not cut the clean-up short.
_REPEATS_IGNORED_S = 2


class _Termination:
    def __init__(self) -> None:
        self.number = 0
        self._pid, self._time = os.getpid(), 0.0

    def __call__(self, number: int, _frame: object) -> None:
        is_forked = os.getpid() != self._pid  # then the files are the parent's to remove
        if is_forked or (self.number and time.monotonic() > self._time + _REPEATS_IGNORED_S):
            _end_by(number)
        elif not self.number:
            self.number, self._time = number, time.monotonic()
            raise SystemExit(128 + number)

    def finish(self) -> None:
        _end_by(self.number)


def _end_by(number: int) -> None:
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


@contextmanager
def unwinding() -> Iterator[None]:
    """Raise SystemExit at either signal, unless it is ignored, as under `nohup`, or handled."""
    termination = _Termination()
    is_main = threading.current_thread() is threading.main_thread()
    caught = [n for n in _SIGNALS if is_main and signal.getsignal(n) == signal.SIG_DFL]
    # The first to be registered runs last: after openpyxl's, which removes its temporary files.
    atexit.register(termination.finish)
    try:
        for number in caught:
            signal.signal(number, termination)
        yield
    finally:
        if not termination.number:
            atexit.unregister(termination.finish)
            for number in caught:
                if signal.getsignal(number) is termination:  # `serve` keeps handlers of its own
                    signal.signal(number, signal.SIG_DFL)
