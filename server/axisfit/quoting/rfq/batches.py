"""Answers batches of requests side by side, and hands them back in order."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import TypeAlias, TypeVar

from axisfit.cli.backend import Backend
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

_STREAMS = 4

_Label = TypeVar("_Label")
# Messages pass between processes as bytes.
_Answer: TypeAlias = Callable[[list[bytes]], list[bytes]]

_inherited: Backend  # in a worker process only


class Workers:
    """An executor that is never more than a few batches ahead, so that memory stays flat."""

    def __init__(self, executor: Executor, answer: _Answer, count: int) -> None:
        self._executor, self._answer, self._most_pending = executor, answer, 2 * count

    def answers(
        self, batches: Iterable[tuple[_Label, list[QuoteRequest]]]
    ) -> Iterator[tuple[_Label, Iterator[QuoteResponse]]]:
        """Each batch's label, with the answers to its requests."""
        pending: deque[tuple[_Label, Future[list[bytes]]]] = deque()
        for label, requests in batches:
            data = [request.SerializeToString() for request in requests]
            pending.append((label, self._executor.submit(self._answer, data)))
            if len(pending) > self._most_pending:
                yield _finished(*pending.popleft())
        while pending:
            yield _finished(*pending.popleft())


@contextmanager
def workers(backend: Backend, batches: int) -> Iterator[Workers]:
    """Streams to a server, or else a process for each core that there is work for."""
    executor: Executor
    count = min(batches, _cores())
    if count > 1 and hasattr(backend, "prepare"):
        # The workers are forked, so all have the packs and the prices that were read here.
        backend.prepare()
        executor = ProcessPoolExecutor(
            count, multiprocessing.get_context("fork"), _adopt, (backend,)
        )
        executor.submit(int).result()  # which forks them before any thread is started
        answer: _Answer = _answer_in_worker
    else:
        count = 1 if hasattr(backend, "prepare") else _STREAMS
        executor, answer = ThreadPoolExecutor(count), partial(_answer, backend)
    try:
        yield Workers(executor, answer, count)
    finally:
        executor.shutdown(cancel_futures=True)


def _finished(label: _Label, future: Future[list[bytes]]) -> tuple[_Label, Iterator[QuoteResponse]]:
    return label, map(QuoteResponse.FromString, future.result())


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _answer(backend: Backend, batch: list[bytes]) -> list[bytes]:
    requests = [QuoteRequest.FromString(data) for data in batch]
    return [response.SerializeToString() for response in backend.quote_lines(requests)]


def _answer_in_worker(batch: list[bytes]) -> list[bytes]:
    return _answer(_inherited, batch)


def _adopt(backend: Backend) -> None:
    global _inherited
    _inherited = backend
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A pool's workers would wait for ever if the command were killed."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
