"""What a server's process writes. None of it can make the process wait or fail."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from axisfit.serving.middleware import log
from axisfit.serving.middleware.metrics import Metrics
from axisfit.serving.middleware.outlet import Outlet

_STANDARD_OUTPUT, _STANDARD_ERROR = 1, 2

_outlet = Outlet(_STANDARD_OUTPUT)


def reserve_closed_streams() -> None:
    """Keep a file or a socket from getting a closed stream's number, and with it the log."""
    while (descriptor := os.open(os.devnull, os.O_RDONLY)) <= _STANDARD_ERROR:
        pass
    os.close(descriptor)


@contextmanager
def opened() -> Iterator[None]:
    """Take over this process's standard output and error, and write the last lines at the end."""
    log.start()
    _outlet.open()
    try:
        yield
    finally:
        _outlet.flush()
        log.flush()


def say(text: str) -> None:
    """Write to standard output."""
    _outlet.put(f"{text}\n".encode())


def tick(metrics: Metrics) -> None:
    """Account for the lines that could not be written."""
    if _outlet.take_dropped():
        log.write("warning", message="A message was dropped: standard output cannot be written.")
    metrics.count_dropped_lines(log.tick())
