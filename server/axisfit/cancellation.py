"""Places in long loops at which work stops if nobody waits for it any more."""

from collections.abc import Callable
from contextvars import ContextVar

# A door sets this to a function that raises once its caller has gone or run out of time.
watchdog: ContextVar[Callable[[], None] | None] = ContextVar("watchdog", default=None)


def checkpoint() -> None:
    """Raise if the call at hand has been abandoned. Outside a server, do nothing."""
    if check := watchdog.get():
        check()
