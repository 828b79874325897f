"""A worker as its supervisor sees it. Nothing here waits."""

import os
import signal
import time
import traceback
from typing import NoReturn

from axisfit.serving.middleware import log, metrics
from axisfit.serving.middleware.tallies import Tally
from axisfit.serving.processes import output
from axisfit.serving.processes.links import Supervised
from axisfit.serving.processes.signals import TICK_S, Signals
from axisfit.serving.processes.state import ServerState
from axisfit.serving.processes.transports import FLUSH_S
from axisfit.serving.processes.worker import work

# How long a worker may give no sign of life: as it starts, and after that.
_START_S = 60
_SILENCE_S = 10
# A process that waits for a dead disk can outlast even SIGKILL, but runs no more of our code.
_DYING_S = 2


class Child:
    """A forked worker, which is killed if its main loop stands still."""

    def __init__(self, state: ServerState, signals: Signals, tally: Tally) -> None:
        self.tally, self.started_at = tally, time.monotonic()
        self.has_ended = False
        self._link = Supervised.shared()
        self._leaving_s = state.settings.drain_s + state.settings.call_timeout_s + 3 * FLUSH_S
        self._sign_of_life, self._silent_s = (0, False), 0.0
        self._is_killed = False
        self.pid = os.fork()
        if not self.pid:
            self._run(state, signals)
        log.write("worker_started", worker=self.pid)

    def _run(self, state: ServerState, signals: Signals) -> NoReturn:
        status = 1
        try:
            with output.opened():
                try:
                    metrics.share_between_processes(self.tally)
                    work(state, signals, self._link)
                    status = 0
                except Exception:
                    log.write("error", source="worker", message=traceback.format_exc())
        finally:
            os._exit(status)

    @property
    def has_started(self) -> bool:
        """Whether it has begun to take calls."""
        return bool(self._link.beats)

    @property
    def is_serving(self) -> bool:
        """Whether it takes calls, as far as is known."""
        return self.has_started and not (self._link.is_leaving or self._is_killed or self.has_ended)

    @property
    def is_reloading(self) -> bool:
        """Whether it has yet to end a reload that it was asked for."""
        return bool(self._link.ended != self._link.asked)

    def agrees_with(self, message: str) -> bool:
        """Whether its last reload gave this message, or it was forked after the last reload."""
        return not self._link.asked or self._link.message_hash == hash(message)

    def ask_to_reload(self) -> None:
        """Have it read the files again."""
        self._link.asked += 1

    def ask_to_stop(self) -> None:
        """Have it finish its calls and end."""
        if not self.has_ended:
            os.kill(self.pid, signal.SIGTERM)

    def tick(self, is_end_expected: bool = False) -> None:
        """Note whether it has ended, and kill it if it hangs."""
        if self.has_ended:
            return
        # Counted in ticks and not by the clock, so a pause of the whole server kills no worker.
        self._silent_s += TICK_S
        pid, status = os.waitpid(self.pid, os.WNOHANG)
        if pid or (self._is_killed and self._silent_s > _DYING_S):
            self.has_ended = True
            self.tally.clear_gauges()
            if not is_end_expected:
                exit_status = os.waitstatus_to_exitcode(status) if pid else -signal.SIGKILL
                log.write("worker_ended", worker=self.pid, exit_status=exit_status)
        elif (sign := (self._link.beats, self._link.is_leaving)) != self._sign_of_life:
            self._sign_of_life, self._silent_s = sign, 0
        elif self._silent_s > self._patience_s and not self._is_killed:
            log.write("worker_hung", worker=self.pid, silent_s=round(self._silent_s))
            os.kill(self.pid, signal.SIGKILL)
            self._is_killed, self._silent_s = True, 0

    @property
    def _patience_s(self) -> float:
        if self._link.is_leaving:
            return self._leaving_s
        return _SILENCE_S if self.has_started else _START_S
