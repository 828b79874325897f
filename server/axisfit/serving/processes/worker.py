"""One process that answers calls."""

from collections.abc import Callable

from axisfit.serving.middleware import log
from axisfit.serving.processes.signals import Signals
from axisfit.serving.processes.state import ServerState
from axisfit.serving.processes.transports import Transports


def work(
    state: ServerState, signals: Signals, tell: Callable[[str], None], is_wanted: Callable[[], bool]
) -> None:
    """Serve until asked to stop. `tell` gets the start's message, and each reload's or ""."""
    if state.settings.workers > 1:
        log.start()
    transports = Transports(state)
    try:
        tell(state.start_message())
        while signals.tick() and is_wanted():
            log.tick()
            transports.tick()
            if signals.take_reload():
                state.reload_tokens()
                transports.middleware.tokens = state.tokens
                message = state.reload_packs()
                transports.middleware.metrics.set_revisions(state.revisions())
                tell(message)
    finally:
        transports.close()
        log.flush()
