"""What a server's process writes. None of it can make the process wait or fail."""

from collections.abc import Iterator
from contextlib import contextmanager

from axisfit.serving.middleware import log
from axisfit.serving.middleware.metrics import Metrics
from axisfit.serving.middleware.outlet import Outlet

_STANDARD_OUTPUT = 1

_outlet = Outlet(_STANDARD_OUTPUT)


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
