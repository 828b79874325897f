"""Signals, noted when they come and acted on between two steps of a process's main loop."""

import signal
import time

# A signal that lands on one of gRPC's threads is handled only once the main thread wakes.
_TICK_S = 0.1


class Signals:
    """SIGTERM and SIGINT ask to stop, and SIGHUP to reload."""

    def __init__(self) -> None:
        self.stop = False
        self._reload = False
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            signal.signal(number, self._note)

    def _note(self, number: int, _frame: object) -> None:
        if number == signal.SIGHUP:
            self._reload = True
        else:
            self.stop = True

    def tick(self) -> bool:
        """Wait a moment, and say whether to go on."""
        time.sleep(_TICK_S)
        return not self.stop

    def take_reload(self) -> bool:
        """Whether a reload has been asked for since the last."""
        if asked := self._reload:
            self._reload = False
        return asked
