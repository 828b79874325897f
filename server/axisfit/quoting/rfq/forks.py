"""Forked processes that each run one function on what they are sent.

ProcessPoolExecutor's workers share a pipe, so it waits for ever if one is killed as it answers.
"""

import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import SimpleQueue

Work = Callable[[list[bytes]], list[bytes]]


def available() -> int:
    """How many can run at once."""
    if not (hasattr(os, "fork") and "fork" in multiprocessing.get_all_start_methods()):
        return 0
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Forks:
    """Processes that have all that this one has read so far. Start them before any thread."""

    def __init__(self, work: Work, count: int) -> None:
        self._processes: list[BaseProcess] = []
        self._idle: SimpleQueue[tuple[BaseProcess, Connection]] = SimpleQueue()
        for _ in range(count):
            ours, theirs = multiprocessing.Pipe()
            fork = multiprocessing.get_context("fork")
            process = fork.Process(target=_serve, args=(work, theirs), daemon=True)
            with theirs:
                process.start()
            self._processes.append(process)
            self._idle.put((process, ours))

    def run(self, batch: list[bytes]) -> list[bytes]:
        """What an idle process makes of a batch. Threads may call this at once."""
        process, pipe = self._idle.get()
        try:
            pipe.send(batch)
            answer: list[bytes] | Exception = pipe.recv()
        except (EOFError, OSError):
            process.join()
            raise ChildProcessError(_why_lost(process.exitcode or 0)) from None
        finally:
            self._idle.put((process, pipe))
        if isinstance(answer, Exception):
            raise answer
        return answer

    def kill(self) -> None:
        """End them all, in the middle of a batch too."""
        for process in self._processes:
            process.kill()
        for process in self._processes:
            process.join()


def _why_lost(status: int) -> str:
    how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
    hint = ", perhaps for lack of memory" if status == -signal.SIGKILL else ""
    return f"a worker process {how}{hint}; start again"


def _serve(work: Work, pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):  # the parent has gone
        while True:
            pipe.send(_outcome(work, pipe.recv()))


def _outcome(work: Work, batch: list[bytes]) -> list[bytes] | Exception:
    try:
        return work(batch)
    except Exception as error:
        error.add_note(traceback.format_exc())  # a pickled exception loses its traceback
        return error


def _end_with_parent() -> None:
    """Exit with the parent, since the workers would otherwise outlive a killed command."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
