"""Keeps a number of workers running. It never starts gRPC, so it can fork."""

import signal
import time

from axisfit.errors import AxisfitError, Fault
from axisfit.serving.middleware import log, metrics
from axisfit.serving.middleware.tallies import Tally
from axisfit.serving.processes import output
from axisfit.serving.processes.children import Child
from axisfit.serving.processes.links import Alone
from axisfit.serving.processes.reloads import Reloads
from axisfit.serving.processes.signals import Signals
from axisfit.serving.processes.state import ServerState
from axisfit.serving.processes.worker import work

# A worker that dies as it starts is not replaced faster than this.
_SHORTEST_LIFE_S = 1
# How long a worker's reload may outlast the supervisor's. It gives way to calls, so it is slower.
_LONGEST_LAG_S = 600


def run(state: ServerState, signals: Signals) -> None:
    """Serve until asked to stop: in this process, or in several supervised workers."""
    signals.defer_stop()
    with output.opened():
        if state.settings.workers == 1:
            work(state, signals, Alone())
        else:
            _Supervisor(state, signals).run()


class _Supervisor:
    """Its loop waits for nothing but the next tick."""

    def __init__(self, state: ServerState, signals: Signals) -> None:
        self._state, self._signals = state, signals
        self._workers: list[Child] = []
        # The supervisor reloads its own copy too, since replacement workers are forked from it.
        self._reloads = Reloads(state.reload_tokens, state.reload_packs)
        self._unsaid, self._reloaded_at = "", 0.0
        own, *self._tallies = Tally.group(1 + state.settings.workers)
        metrics.share_between_processes(own)
        self._metrics = metrics.Metrics(shared=True)
        # Whoever started us may have ignored it, and then no exit status would be kept.
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)

    def run(self) -> None:
        try:
            self._start()
            while self._tick():
                self._reload()
                self._replace()
        finally:
            self._stop()

    def _tick(self, is_stopping: bool = False) -> bool:
        goes_on = self._signals.tick()
        for worker in self._workers:
            worker.tick(is_end_expected=is_stopping or not goes_on)
        output.tick(self._metrics)
        return goes_on

    def _start(self) -> None:
        self._workers.extend(Child(self._state, self._signals, each) for each in self._tallies)
        while self._tick():
            if all(worker.has_started for worker in self._workers):
                output.say(self._state.start_message())
                return
            if any(worker.has_ended for worker in self._workers):
                raise AxisfitError(Fault("", "a worker ended as it started"))

    def _replace(self) -> None:
        if self._reloads.is_computing():
            return
        for place, worker in enumerate(self._workers):
            if not worker.has_ended or time.monotonic() < worker.started_at + _SHORTEST_LIFE_S:
                continue
            try:
                self._workers[place] = Child(self._state, self._signals, worker.tally)
            except OSError as error:
                log.write_sparingly("error", source="supervisor", message=f"cannot fork: {error}")
                return
            if self._reloads.is_under_way:
                self._workers[place].ask_to_reload()

    def _reload(self) -> None:
        if self._signals.take_reload():
            self._unsaid = ""
            self._reloads.ask()
            for worker in self._workers:
                worker.ask_to_reload()
        if (message := self._reloads.tick()) is not None:
            self._unsaid, self._reloaded_at = message, time.monotonic()
        if self._unsaid and all(worker.is_serving for worker in self._workers):
            self._conclude_reload()

    def _conclude_reload(self) -> None:
        if late := next((worker for worker in self._workers if worker.is_reloading), None):
            if time.monotonic() > self._reloaded_at + _LONGEST_LAG_S:
                message = "A worker's reload does not end, so the worker is replaced."
                log.write_sparingly("warning", worker=late.pid, message=message)
                late.ask_to_stop()
            return
        if all(worker.agrees_with(self._unsaid) for worker in self._workers):
            output.say(self._unsaid)
        else:
            message = "The workers did not all read the same files. Send SIGHUP again."
            log.write("reload_failed", message=message)
        self._unsaid = ""

    def _stop(self) -> None:
        if self._state.ports.http:
            self._state.ports.http.close()
        while not all(worker.has_ended for worker in self._workers):
            # Again and again, since a process loses a signal that comes just as it is forked.
            for worker in self._workers:
                worker.ask_to_stop()
            self._tick(is_stopping=True)
