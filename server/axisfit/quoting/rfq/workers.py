"""Quotes batches of requests in parallel, and returns the answers in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from functools import partial
from typing import TypeVar

from axisfit.quoting.rfq import forks
from axisfit.quoting.rfq.backend import Backend
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

_STREAMS = 4

_Label = TypeVar("_Label")


class Workers(AbstractContextManager["Workers"]):
    """Several streams to a server, or else a process for each core that there is work for."""

    def __init__(self, backend: Backend, batches: int, is_remote: bool) -> None:
        count = _STREAMS if is_remote else min(batches, forks.available())
        self._answer: forks.Work = partial(_answer, backend)  # bytes, to pass between processes
        self._forks = None
        if count > 1 and not is_remote:
            # Each compiles only the families that its rows ask for.
            self._forks = forks.Forks(self._answer, count)
            self._answer = self._forks.run
        # The threads only wait for others. One that worked could not be stopped by a signal.
        self._threads = ThreadPoolExecutor(count) if count > 1 else None
        self._most_pending = 2 * count  # only a few batches ahead, so that memory stays flat

    def __exit__(self, *_: object) -> None:
        if self._threads:
            # A thread that waits for a server ends when the connection is closed.
            self._threads.shutdown(wait=False, cancel_futures=True)
        if self._forks:
            self._forks.kill()

    def answers(
        self, batches: Iterable[tuple[_Label, list[QuoteRequest]]]
    ) -> Iterator[tuple[_Label, Iterator[QuoteResponse]]]:
        """Each batch's label, with the answers to its requests."""
        pending: deque[tuple[_Label, Callable[[], list[bytes]]]] = deque()
        for label, requests in batches:
            data = [request.SerializeToString() for request in requests]
            pending.append((label, self._begin(data)))
            if len(pending) > self._most_pending:
                yield _finished(*pending.popleft())
        while pending:
            yield _finished(*pending.popleft())

    def _begin(self, batch: list[bytes]) -> Callable[[], list[bytes]]:
        answer = partial(self._answer, batch)
        return self._threads.submit(answer).result if self._threads else answer


def _finished(
    label: _Label, result: Callable[[], list[bytes]]
) -> tuple[_Label, Iterator[QuoteResponse]]:
    return label, map(QuoteResponse.FromString, result())


def _answer(backend: Backend, batch: list[bytes]) -> list[bytes]:
    requests = [QuoteRequest.FromString(data) for data in batch]
    return [response.SerializeToString() for response in backend.quote_lines(requests)]
