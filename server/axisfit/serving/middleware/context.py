"""The life of a call on either transport: access, limits, deadline, metrics and log line."""

import math
import random
import re
import threading
import time
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from google.protobuf.message import Message
from grpc import StatusCode

from axisfit.cancellation import cancellation_check
from axisfit.errors import RequestError
from axisfit.serving.middleware import log
from axisfit.serving.middleware.access import WITHOUT_PRICES, Caller, Tokens
from axisfit.serving.middleware.metrics import Metrics
from axisfit.serving.middleware.refusals import RefusalError, refusal_of
from axisfit.serving.middleware.timeslices import TimeSlice

REQUEST_ID = "x-request-id"

_GOOD_ID = re.compile(r"[A-Za-z0-9._:-]{1,64}")
_CHECK_EVERY_S = 0.01
_UNIDENTIFIED = Caller("", sees_prices=False)


@dataclass
class Middleware:
    """The settings and state that all calls of one process share."""

    tokens: Tokens
    metrics: Metrics
    max_calls: int
    call_timeout_s: float
    log_calls: bool
    in_flight: set["CallContext"] = field(default_factory=set)
    lock: threading.Lock = field(default_factory=threading.Lock)
    slice_lock: threading.Lock = field(default_factory=threading.Lock)

    def refused(self, transport: str, cause: str) -> None:
        """Count and log a call or a connection that was turned away."""
        self.metrics.count_refusal(transport, cause)


class CallContext:
    """One call. A transport enters the context before reading the request, and answers inside it.

    Any exception raised inside comes out as a RefusalError.
    """

    def __init__(
        self,
        middleware: Middleware,
        transport: str,
        method: str,
        headers: Mapping[str, Any],
        is_awaited: Callable[[], bool] = lambda: True,
        time_left_s: float = math.inf,
    ) -> None:
        given = headers.get(REQUEST_ID, "")
        self.id: str = given if _GOOD_ID.fullmatch(given) else f"{random.getrandbits(64):016x}"
        self._middleware, self._transport, self._method = middleware, transport, method
        self._authorization = headers.get("authorization", "")
        self._is_awaited = is_awaited
        self._start = time.monotonic()
        self._deadline = self._start + time_left_s
        self._next_check = self._start + _CHECK_EVERY_S
        self._time_slice = TimeSlice(middleware.slice_lock)
        self._caller = _UNIDENTIFIED
        self._revision = ""

    def __enter__(self) -> Self:
        try:
            self._admit()
        except RefusalError as refusal:
            self._end(refusal.code)
            raise
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        match error:
            case None:
                self._end(StatusCode.OK)
            case RefusalError():
                self._end(error.code)
            case RequestError():
                refusal = refusal_of(error)
                self._end(refusal.code)
                raise refusal from None
            case Exception():
                trace = "".join(traceback.format_exception(error))
                log.write("error", request_id=self.id, message=trace)
                self._end(StatusCode.INTERNAL)
                message = f"a bug in axisfit; the server's log has it under request {self.id}"
                raise RefusalError(StatusCode.INTERNAL, message) from None
            case _:
                self._end(self.abandonment().code)

    def answer(self, method: Callable[[Message], Message], request: Message) -> Message:
        """Run a unary call, within the server's time limit."""
        self._deadline = min(self._deadline, self._start + self._middleware.call_timeout_s)
        cancellation_check.set(self._check)
        with self._time_slice:
            return self._recorded(method(self._allowed(request)))

    def answers(
        self, method: Callable[[Iterable[Any]], Iterator[Message]], requests: Iterable[Message]
    ) -> Iterator[Message]:
        """Run a streaming call, which may last for as long as its caller wants."""
        cancellation_check.set(self._check)
        return map(self._recorded, method(map(self._allowed, requests)))

    def abandonment(self) -> RefusalError:
        """The refusal for a call that the caller has cancelled or that is past its deadline."""
        # The caller times out just before we do, and its disconnecting looks like a cancellation.
        if time.monotonic() < self._deadline - _CHECK_EVERY_S:
            return RefusalError(StatusCode.CANCELLED, "the caller has gone")
        message = f"no answer within {self._deadline - self._start:.3g} s"
        return RefusalError(StatusCode.DEADLINE_EXCEEDED, message)

    def _admit(self) -> None:
        middleware = self._middleware
        self._caller = middleware.tokens.identify(self._authorization)
        if self._method not in WITHOUT_PRICES:
            self._caller.require_prices()
        with middleware.lock:
            if len(middleware.in_flight) >= middleware.max_calls:
                message = f"the server is at its limit of calls in flight ({middleware.max_calls})"
                raise RefusalError(StatusCode.RESOURCE_EXHAUSTED, f"{message}; try again")
            middleware.in_flight.add(self)

    def _allowed(self, request: Message) -> Message:
        if not self._caller.sees_prices and getattr(request, "rank_by_price", False):
            self._caller.require_prices()
        self._check()
        return request

    def _check(self) -> None:
        if (now := time.monotonic()) > self._next_check:
            self._next_check = now + _CHECK_EVERY_S
            self._time_slice.end_if_due(now)
            if now > self._deadline or not self._is_awaited():
                raise self.abandonment()

    def _recorded(self, response: Message) -> Message:
        self._revision = getattr(response, "revision", "")
        self._middleware.metrics.count_rejections(response)
        return response

    def _end(self, code: StatusCode) -> None:
        middleware, seconds, status = self._middleware, time.monotonic() - self._start, code.name
        middleware.in_flight.discard(self)
        middleware.metrics.count_call(self._transport, self._method, status, seconds)
        if middleware.log_calls:
            log.write(
                "call",
                request_id=self.id,
                door=self._transport,
                method=self._method,
                caller=self._caller.name,
                status=status,
                duration_ms=round(seconds * 1000, 2),
                revision=self._revision,
            )
