"""One process that answers calls."""

from axisfit.serving.processes import output
from axisfit.serving.processes.links import Alone, Supervised
from axisfit.serving.processes.reloads import Reloads
from axisfit.serving.processes.signals import Signals
from axisfit.serving.processes.state import ServerState
from axisfit.serving.processes.transports import Transports


def work(state: ServerState, signals: Signals, link: Alone | Supervised) -> None:
    """Serve until asked to stop. The main loop waits for nothing but its next tick."""
    transports = Transports(state)
    middleware = transports.middleware

    def reload_tokens() -> bool:
        is_sound = state.reload_tokens()
        middleware.tokens = state.tokens
        return is_sound

    def reload_packs() -> str:
        message = middleware.in_background(state.reload_packs)
        middleware.metrics.set_revisions(state.revisions())
        return message

    reloads = Reloads(reload_tokens, reload_packs)
    try:
        link.started(state.start_message())
        while signals.tick() and link.beat():
            transports.tick()
            output.tick(middleware.metrics)
            if any([signals.take_reload(), link.take_reload()]):
                reloads.ask()
            if (message := reloads.tick()) is not None:
                link.reloaded(message)
    finally:
        link.leaving()
        transports.close()
