"""Writes lines to standard output or error without ever waiting for their reader."""

import os
import stat
import threading
import time
from collections import deque
from collections.abc import Callable

# POSIX's PIPE_BUF on Linux: a pipe takes a write of this size whole, whoever else writes to it.
WHOLE_BYTES = 4096
_BACKLOG_BYTES = 2**20
# Lines are gathered for this long, since a thread that woke for each would slow the calls.
_GATHER_S = 0.02
_FLUSH_S = 1


class Outlet:
    """A descriptor that may be full or closed. Lines that it cannot take are dropped and counted.

    It does not set O_NONBLOCK, which would also affect the shell that shares the descriptor.
    """

    def __init__(self, descriptor: int, recovered: Callable[[int], None] = lambda _: None) -> None:
        """`recovered` gets the number of lines that were dropped, once lines get through again."""
        self._descriptor, self._recovered = descriptor, recovered
        self._reset()

    def _reset(self) -> None:
        self._lock = threading.RLock()  # a finaliser that fails is logged wherever it runs
        self._arrived = threading.Event()
        self._backlog: deque[bytes] = deque()
        self._backlog_bytes = 0  # including the lines that are being written
        self._untaken = self._unreported = 0
        self._has_reader = self._is_mid_line = False

    def open(self) -> None:
        """Leave the waiting to a thread from now on. A forked process must call this again."""
        self._reset()
        # A file waits for no reader, and lines that go straight to it outlive a crash.
        if not stat.S_ISREG(os.fstat(self._descriptor).st_mode):
            self._has_reader = True
            threading.Thread(target=self._write_backlog, daemon=True).start()

    @property
    def may_split_lines(self) -> bool:
        """Whether another process's line can land within one that is longer than WHOLE_BYTES."""
        return self._has_reader

    def put(self, line: bytes) -> None:
        """Write a line, or queue it for the thread. If the backlog is full, drop it."""
        if not self._has_reader:
            if self._write(line):
                self._report()
            return
        with self._lock:
            if fits := self._backlog_bytes + len(line) <= _BACKLOG_BYTES:
                self._backlog.append(line)
                self._backlog_bytes += len(line)
        if fits:
            self._arrived.set()
        else:
            self._drop(1)

    def take_dropped(self) -> int:
        """The number of lines that were dropped since the last call of this method."""
        with self._lock:
            count, self._untaken = self._untaken, 0
        return count

    def flush(self) -> None:
        """Wait briefly for the backlog to be written."""
        end = time.monotonic() + _FLUSH_S
        while self._backlog_bytes and time.monotonic() < end:
            time.sleep(_GATHER_S)

    def _write_backlog(self) -> None:
        while self._arrived.wait():
            time.sleep(_GATHER_S)
            self._arrived.clear()
            while self._backlog:
                lines = self._backlog.popleft()
                while self._backlog and len(lines) + len(self._backlog[0]) <= WHOLE_BYTES:
                    lines += self._backlog.popleft()
                if self._write(lines) and not self._backlog:
                    self._report()
                with self._lock:
                    self._backlog_bytes -= len(lines)

    def _write(self, lines: bytes) -> bool:
        # A full disk can cut a line short. The next one then starts on a line of its own.
        rest = b"\n" + lines if self._is_mid_line else lines
        while rest:
            try:
                written = os.write(self._descriptor, rest)
            except OSError as error:
                if self._has_reader and isinstance(error, BlockingIOError):
                    time.sleep(_GATHER_S)
                    continue
                self._drop(min(rest.count(b"\n"), lines.count(b"\n")))
                return False
            self._is_mid_line, rest = not rest[:written].endswith(b"\n"), rest[written:]
        return True

    def _drop(self, count: int) -> None:
        with self._lock:
            self._untaken += count
            self._unreported += count

    def _report(self) -> None:
        with self._lock:
            count, self._unreported = self._unreported, 0
        if count:
            self._recovered(count)
