"""Records signals as they arrive, for a process's main loop to act on between two steps."""

import signal
import time

# A signal that lands on one of gRPC's threads is handled only once the main thread wakes.
TICK_S = 0.1
# Windows has no SIGHUP, and only it has SIGBREAK, for Ctrl+Break.
_NAMES = "SIGINT", "SIGTERM", "SIGBREAK", "SIGHUP"


class Signals:
    """SIGHUP asks to reload, and the others to stop."""

    def __init__(self) -> None:
        self.stop = False
        self._reload = self._is_stop_deferred = False
        for name in _NAMES:
            if hasattr(signal, name):
                signal.signal(getattr(signal, name), self._note)

    def _note(self, number: int, _frame: object) -> None:
        if signal.Signals(number).name == "SIGHUP":
            self._reload = True
        else:
            self.stop = True
            if not self._is_stop_deferred:
                raise SystemExit(0)

    def defer_stop(self) -> None:
        """Leave stopping to the main loop. Until now it ends the process, even if a file hangs."""
        self._is_stop_deferred = True

    def tick(self) -> bool:
        """Sleep briefly, and return False if a stop has been requested."""
        time.sleep(TICK_S)
        return not self.stop

    def take_reload(self) -> bool:
        """Whether a reload has been requested since the last call of this method."""
        if asked := self._reload:
            self._reload = False
        return asked
