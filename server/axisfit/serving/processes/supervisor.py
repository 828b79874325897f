"""Keeps a number of workers running. It has no threads and never starts gRPC, so it can fork."""

import multiprocessing
import os
import signal
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress

from axisfit.errors import AxisfitError, Fault
from axisfit.serving.middleware import log, metrics
from axisfit.serving.processes.signals import Signals
from axisfit.serving.processes.state import ServerState
from axisfit.serving.processes.transports import FLUSH_S
from axisfit.serving.processes.worker import work

# A worker that dies as it starts is not replaced faster than this.
_SHORTEST_LIFE_S = 1


def run(state: ServerState, signals: Signals, say: Callable[[str], None]) -> None:
    """Serve until asked to stop: in this process, or in several supervised workers."""
    log.start()
    if state.settings.workers == 1:
        work(state, signals, lambda text: say(text) if text else None, lambda: True)
        return
    with tempfile.TemporaryDirectory(prefix="axisfit-metrics-") as folder:
        metrics.share_between_processes(folder)
        workers: list[_Worker] = []
        try:
            workers.extend(_Worker(state, signals) for _ in range(state.settings.workers))
            if not all(worker.await_report() for worker in workers) and not signals.stop:
                raise AxisfitError(Fault("", "a worker ended as it started"))
            say(state.start_message())
            while signals.tick():
                workers[:] = [_kept_alive(worker, state, signals) for worker in workers]
                if signals.take_reload():
                    _reload(state, workers, say)
        finally:
            _stop(state, workers)


class _Worker:
    def __init__(self, state: ServerState, signals: Signals) -> None:
        self._reports, sender = multiprocessing.Pipe(duplex=False)
        parent = os.getpid()
        self.started_at = time.monotonic()
        self.process = multiprocessing.get_context("fork").Process(
            target=work, args=(state, signals, sender.send, lambda: os.getppid() == parent)
        )
        self.process.start()
        sender.close()
        log.write("worker_started", worker=self.process.pid)

    def await_report(self) -> bool:
        """Wait for the worker to report its start or a reload, and return whether it worked."""
        with suppress(EOFError):
            return bool(self._reports.recv())
        return False

    def ask_to_reload(self) -> None:
        # First drop the worker's reports of reloads that someone else asked for.
        while self._reports.poll() and self.process.is_alive():
            self.await_report()
        if self.process.pid and self.process.is_alive():
            os.kill(self.process.pid, signal.SIGHUP)


def _kept_alive(worker: _Worker, state: ServerState, signals: Signals) -> _Worker:
    process = worker.process
    if process.is_alive() or time.monotonic() < worker.started_at + _SHORTEST_LIFE_S:
        return worker
    log.write("worker_ended", worker=process.pid, exit_status=process.exitcode)
    assert process.pid is not None
    metrics.forget_process(process.pid)
    successor = _Worker(state, signals)
    successor.await_report()
    return successor


def _reload(state: ServerState, workers: list[_Worker], say: Callable[[str], None]) -> None:
    # Reload the supervisor's own copy too, since replacement workers are forked from it.
    state.reload_tokens()
    message = state.reload_packs()
    for worker in workers:
        worker.ask_to_reload()
    outcomes = [worker.await_report() or not worker.process.is_alive() for worker in workers]
    if message and all(outcomes):
        say(message)


def _stop(state: ServerState, workers: list[_Worker]) -> None:
    for worker in workers:
        worker.process.terminate()
    if state.ports.http:
        state.ports.http.close()
    end = time.monotonic() + state.settings.drain_s + state.settings.call_timeout_s + 3 * FLUSH_S
    for worker in workers:
        worker.process.join(max(0, end - time.monotonic()))
        worker.process.kill()
