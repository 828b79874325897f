"""QuoteLines over as many streams as it takes. Lines without an answer are sent again."""

import threading
import time
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

import grpc

from axisfit.client import failures
from axisfit.client.backlog import Backlog
from axisfit.client.channels import SERVICE_NAME
from axisfit.client.connection import Connection
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

_METHOD = f"/{SERVICE_NAME}/QuoteLines"
_TICK_S = 0.1
_TRIES = 5

_Basis = tuple[str, str]  # an answer's revision and price list


def answered(
    connection: Connection, requests: Iterable[QuoteRequest]
) -> Iterator[tuple[bytes, QuoteResponse]]:
    """Each request as it was sent, and its answer. All are from one revision and one price list."""
    lines = _Lines(connection, requests)
    try:
        yield from lines.answered()
    finally:
        lines.close()


class _Lines:
    def __init__(self, connection: Connection, requests: Iterable[QuoteRequest]) -> None:
        self._connection, self._deadline = connection, connection.deadline()
        self._backlog = Backlog(requests)
        self._samples: dict[_Basis, bytes] = {}  # for each basis so far, a request that had it
        self._stream: Any = None

    def answered(self) -> Iterator[tuple[bytes, QuoteResponse]]:
        # Even without requests there is one stream, which says if there are no prices.
        while self._has_request() or not self._stream:
            responses = self._connection.call(self._open, self._deadline, _TRIES)
            try:
                for response in responses:
                    request = self._backlog.answer()
                    self._samples.setdefault(_basis(response), request)
                    yield request, response
            except grpc.RpcError as error:
                if not failures.is_resumable(error):
                    raise self._connection.failure(error) from None
            else:
                if not self._backlog.is_done:
                    raise self._error("ended the stream before it had answered every line")
        if self._backlog.error:
            raise self._backlog.error

    def close(self) -> None:
        if self._stream:
            self._stream.cancel()
        self._backlog.close()

    def _has_request(self) -> bool:
        """Wait for one, as a stream without any would only take up a place on the server."""
        while not self._backlog.wait(_TICK_S):
            if self._connection.closed.is_set():
                raise self._error("the connection has been closed")
            if time.monotonic() > self._deadline:
                raise self._connection.timeout()
        return not self._backlog.is_done

    def _open(self, channel: grpc.Channel, **keywords: Any) -> Iterator[QuoteResponse]:
        """A new stream's answers. It counts as open only once it has answered a new request."""
        method: Any = channel.stream_stream(_METHOD, response_deserializer=QuoteResponse.FromString)
        # A stream keeps to one revision and one price list, so a few samples stand for all lines.
        samples = dict(self._samples)
        requests = chain(samples.values(), self._backlog.restart())
        has_answered = threading.Event()
        try:
            self._stream = method(_first_alone(requests, has_answered), **keywords)
            first = [*islice(self._stream, 1)]
        finally:
            has_answered.set()
        responses: Iterator[QuoteResponse] = chain(first, self._stream)
        if [*map(_basis, islice(responses, len(samples)))] != [*samples]:
            raise self._error("the packs or the price list have changed in mid-stream; start again")
        return chain([*islice(responses, 1)], responses)

    def _error(self, cause: str) -> ConnectionError:
        return ConnectionError(f"{self._connection.address}: {cause}")


def _first_alone(requests: Iterator[bytes], has_answered: threading.Event) -> Iterator[bytes]:
    """Hold back all but the first request until it is answered.

    Until then gRPC may move a stream to a new connection by itself, even without a retry policy.
    That uses the code of its retries, which can lose a request if several are under way.
    """
    for first in islice(requests, 1):
        yield first
        has_answered.wait()
    yield from requests


def _basis(response: QuoteResponse) -> _Basis:
    return response.revision, response.price.price_list
