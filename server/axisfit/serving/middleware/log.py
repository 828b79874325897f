"""The server's log: one JSON object a line, on standard error. Writing never waits or fails."""

import json
import logging
import os
import sys
import threading
import time
import traceback
from collections.abc import Hashable
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from axisfit.serving.middleware.outlet import WHOLE_BYTES, Outlet

_STANDARD_ERROR = 2
_REPEAT_AFTER_S = 1
# So many characters fit into one write, however they are escaped.
_SHORT_MESSAGE = 256


@dataclass
class _Repeats:
    """An event that was written lately, and how often it has come again."""

    event: str
    facts: dict[str, object]
    written_at: float
    left_out: int = 0


_outlet = Outlet(_STANDARD_ERROR, lambda count: write("log_lines_dropped", count=count))
_repeats: dict[Hashable, _Repeats] = {}
_lock = threading.RLock()


def write(event: str, **facts: object) -> None:
    """Log an event. One write for each line keeps the lines of threads and workers apart."""
    now = datetime.now(UTC).isoformat(timespec="milliseconds")
    line = json.dumps({"time": now, "event": event, "pid": os.getpid(), **facts}) + "\n"
    message = str(facts.get("message", ""))
    if len(line) > WHOLE_BYTES and len(message) > _SHORT_MESSAGE and _outlet.may_split_lines:
        half = len(message) // 2
        write(event, **facts | {"message": message[:half], "continues": True})
        write(event, **facts | {"message": message[half:]})
    else:
        _outlet.put(line.encode())


def write_sparingly(event: str, **facts: object) -> None:
    """Log an event, but with the same facts only once a second. `left_out` counts the others."""
    _write_sparingly((event, repr(facts)), event, facts)


def _write_sparingly(kind: Hashable, event: str, facts: dict[str, object]) -> None:
    _write_repeats(_REPEAT_AFTER_S)
    with _lock:
        if repeats := _repeats.get(kind):
            repeats.facts = facts
            repeats.left_out += 1
            return
        _repeats[kind] = _Repeats(event, facts, time.monotonic())
    write(event, **facts)


def _write_repeats(after_s: float) -> None:
    now, due = time.monotonic(), []
    with _lock:
        for kind, repeats in list(_repeats.items()):
            if now < repeats.written_at + after_s:
                continue
            if repeats.left_out:
                due.append(repeats)
                _repeats[kind] = _Repeats(repeats.event, repeats.facts, now)
            else:
                del _repeats[kind]
    for repeats in due:
        # This line stands for the last of them.
        write(repeats.event, **repeats.facts, left_out=repeats.left_out - 1)


def tick() -> int:
    """Write the repeats that are due. Return the number of lines dropped since the last tick."""
    _write_repeats(_REPEAT_AFTER_S)
    return _outlet.take_dropped()


def start() -> None:
    """Take over standard error, also from libraries. A forked process must call this again."""
    global _lock
    _lock = threading.RLock()
    _repeats.clear()
    _outlet.open()
    logging.basicConfig(level=logging.ERROR, format="%(message)s", handlers=[_Handler()])
    # Python would print these to standard error itself, and wait if that is full.
    logging.captureWarnings(True)
    logging.getLogger("py.warnings").setLevel(logging.WARNING)
    threading.excepthook = sys.unraisablehook = _write_uncaught


def flush() -> None:
    """Write the last lines before the process ends, unless nobody reads them."""
    _write_repeats(0)
    _outlet.flush()


def _write_uncaught(uncaught: Any) -> None:
    trace = "".join(traceback.format_exception(uncaught.exc_value))
    write("error", source="python", message=trace)


class _Handler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        event = "error" if record.levelno >= logging.ERROR else "warning"
        facts: dict[str, object] = {"source": record.name, "message": self.format(record)}
        if record.name.startswith("axisfit"):
            write(event, **facts)
        else:
            # By its place in the library, since the text may name a connection.
            _write_sparingly((record.pathname, record.lineno), event, facts)
