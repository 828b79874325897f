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
from axisfit.serving.processes.site import Site
from axisfit.serving.processes.worker import LAST_WORDS_S, work

# A worker that dies as it starts is not replaced faster than this.
_SHORTEST_LIFE_S = 1


def run(site: Site, signals: Signals, say: Callable[[str], None]) -> None:
    """Serve until asked to stop: in this process, or in several supervised workers."""
    log.capture_libraries()
    if site.settings.workers == 1:
        work(site, signals, lambda news: say(news) if news else None, lambda: True)
        return
    with tempfile.TemporaryDirectory(prefix="axisfit-metrics-") as folder:
        metrics.share_between_processes(folder)
        workers: list[_Worker] = []
        try:
            workers.extend(_Worker(site, signals) for _ in range(site.settings.workers))
            if not all(worker.hear() for worker in workers) and not signals.stop:
                raise AxisfitError(Fault("", "a worker ended as it started"))
            say(site.greeting())
            while signals.tick():
                workers[:] = [_kept_alive(worker, site, signals) for worker in workers]
                if signals.take_reload():
                    _reload(site, workers, say)
        finally:
            _stop(site, workers)


class _Worker:
    def __init__(self, site: Site, signals: Signals) -> None:
        self._news, teller = multiprocessing.Pipe(duplex=False)
        parent = os.getpid()
        self.born = time.monotonic()
        self.process = multiprocessing.get_context("fork").Process(
            target=work, args=(site, signals, teller.send, lambda: os.getppid() == parent)
        )
        self.process.start()
        teller.close()
        log.write("worker_started", worker=self.process.pid)

    def hear(self) -> bool:
        """Wait for the worker to report its start or a reload, and return whether it worked."""
        with suppress(EOFError):
            return bool(self._news.recv())
        return False

    def hang_up(self) -> None:
        if self.process.pid and self.process.is_alive():
            os.kill(self.process.pid, signal.SIGHUP)

    def forget_news(self) -> None:
        """Drop what it has told of reloads that someone else asked for."""
        while self._news.poll() and self.process.is_alive():
            self.hear()


def _kept_alive(worker: _Worker, site: Site, signals: Signals) -> _Worker:
    process = worker.process
    if process.is_alive() or time.monotonic() < worker.born + _SHORTEST_LIFE_S:
        return worker
    log.write("worker_ended", worker=process.pid, exit_status=process.exitcode)
    assert process.pid is not None
    metrics.forget_process(process.pid)
    successor = _Worker(site, signals)
    successor.hear()
    return successor


def _reload(site: Site, workers: list[_Worker], say: Callable[[str], None]) -> None:
    # Reload the supervisor's own copy too, since replacement workers are forked from it.
    site.reload_tokens()
    swapped = site.reload_packs()
    for worker in workers:
        worker.forget_news()
        worker.hang_up()
    outcomes = [worker.hear() or not worker.process.is_alive() for worker in workers]
    if swapped and all(outcomes):
        say(site.reloaded())


def _stop(site: Site, workers: list[_Worker]) -> None:
    for worker in workers:
        worker.process.terminate()
    if site.ports.http:
        site.ports.http.close()
    end = time.monotonic() + site.settings.drain_s + site.settings.call_timeout_s + 3 * LAST_WORDS_S
    for worker in workers:
        worker.process.join(max(0, end - time.monotonic()))
        worker.process.kill()
