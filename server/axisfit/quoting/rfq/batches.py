"""Quotes batches of requests in parallel, and returns the answers in order."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import AbstractContextManager
from functools import partial
from typing import Protocol, TypeVar

from axisfit.v1.configurator_pb2 import GetFamilyRequest, ListFamiliesRequest, ListFamiliesResponse
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

_STREAMS = 4

_Label = TypeVar("_Label")


class Backend(Protocol):
    """The calls that an RFQ needs. A service in process has `prepare` too; a remote one has not."""

    def list_families(self, request: ListFamiliesRequest, /) -> ListFamiliesResponse: ...
    def get_family(self, request: GetFamilyRequest, /) -> Family: ...
    def quote_lines(self, requests: Iterable[QuoteRequest], /) -> Iterator[QuoteResponse]: ...


_inherited: Backend  # set in a worker process only


class Workers(AbstractContextManager["Workers"]):
    """Several streams to a server, or else a process for each core that there is work for."""

    def __init__(self, backend: Backend, batches: int) -> None:
        count = min(batches, _cores())
        self._executor: Executor
        self._answer: Callable[[list[bytes]], list[bytes]]  # bytes, to pass between processes
        if count > 1 and hasattr(backend, "prepare"):
            # The workers are forked, so all have the packs and the prices that were read here.
            # Each compiles only the families that its rows ask for.
            fork = multiprocessing.get_context("fork")
            self._executor = ProcessPoolExecutor(count, fork, _start_worker, (backend,))
            self._executor.submit(int).result()  # forks them now, before any thread is started
            self._answer = _answer_in_worker
        else:
            count = 1 if hasattr(backend, "prepare") else _STREAMS
            self._executor, self._answer = ThreadPoolExecutor(count), partial(_answer, backend)
        self._most_pending = 2 * count  # only a few batches ahead, so that memory stays flat

    def __exit__(self, *_: object) -> None:
        self._executor.shutdown(cancel_futures=True)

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


def _finished(label: _Label, future: Future[list[bytes]]) -> tuple[_Label, Iterator[QuoteResponse]]:
    return label, map(QuoteResponse.FromString, future.result())


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _answer(backend: Backend, batch: list[bytes]) -> list[bytes]:
    requests = [QuoteRequest.FromString(data) for data in batch]
    return [response.SerializeToString() for response in backend.quote_lines(requests)]


def _answer_in_worker(batch: list[bytes]) -> list[bytes]:
    return _answer(_inherited, batch)


def _start_worker(backend: Backend) -> None:
    global _inherited
    _inherited = backend
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """Exit with the parent, since a pool's workers would otherwise outlive a killed command."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
