"""The server's log: one JSON object a line, on standard error."""

import json
import logging
import os
from contextlib import suppress
from datetime import UTC, datetime

_STANDARD_ERROR = 2


def write(event: str, **facts: object) -> None:
    """Log an event. One write for each line keeps the lines of threads and workers apart."""
    time = datetime.now(UTC).isoformat(timespec="milliseconds")
    line = json.dumps({"time": time, "event": event, "pid": os.getpid(), **facts})
    # A full disk is no reason to fail a call.
    with suppress(OSError):
        os.write(_STANDARD_ERROR, f"{line}\n".encode())


class _Handler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        event = "error" if record.levelno >= logging.ERROR else "warning"
        write(event, source=record.name, message=self.format(record))


def capture_libraries() -> None:
    """Send the errors that libraries report through `logging` to this log."""
    logging.basicConfig(level=logging.ERROR, format="%(message)s", handlers=[_Handler()])
