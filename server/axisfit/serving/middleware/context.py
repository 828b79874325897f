"""The life of a call on either transport: access, limits, deadline, metrics and log line."""

import math
import random
import re
import time
import traceback
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, suppress
from typing import Any, NamedTuple, Self

from google.protobuf.message import Message
from grpc import StatusCode

from axisfit.cancellation import cancellation_check
from axisfit.errors import RequestError
from axisfit.serving.middleware import log
from axisfit.serving.middleware.access import WITHOUT_PRICES, Caller, Tokens
from axisfit.serving.middleware.error_reasons import ErrorReason
from axisfit.serving.middleware.lanes import Job, OutgrownError
from axisfit.serving.middleware.refusals import RefusalError, refusal_of
from axisfit.serving.middleware.shared import CHECK_EVERY_S, Middleware
from axisfit.serving.middleware.slots import Interrupt, Wait

REQUEST_ID = "x-request-id"

_GOOD_ID = re.compile(r"[A-Za-z0-9._:-]{1,64}")
_UNIDENTIFIED = Caller("", sees_prices=False)
# These must work on a full server, and wait for no caller.
_WITHOUT_LIMIT = frozenset({"metrics", "openapi"})

# How long a call may wait for its caller before a new call can take its slot, on a full server.
_REQUEST_PATIENCE_S = 1
_STREAM_PATIENCE_S = 5
# A program may keep a stream open for its next line, as long as the slot is not needed.
_LONGEST_PAUSE_S = 3600


class Work(NamedTuple):
    """The steps from a request's bytes to its answer's. They may be run more than once."""

    decode: Callable[[bytes], Message]
    method: Callable[[Any], Message]
    encode: Callable[[Any], bytes]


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
        self._start = self._asked_at = time.monotonic()
        self._deadline = self._callers_deadline = self._start + time_left_s
        self._next_check = 0.0
        self._tokens: Tokens | None = None
        self._caller = _UNIDENTIFIED
        self._revision = ""
        self._has_answered = False

    def __enter__(self) -> Self:
        middleware = self._middleware
        slots = middleware.unlimited if self._method in _WITHOUT_LIMIT else middleware.in_flight
        try:
            self._identify()
            self._slot = slots.take(self._transport)
        except RefusalError as refusal:
            self._end(refusal.code)
            raise
        return self

    def __exit__(self, _kind: object, error: BaseException | None, frames: Any) -> None:
        self._slot.free()
        # An error is often part of a cycle, which would keep the call's request and arrays alive.
        traceback.clear_frames(frames)
        match error:
            case None:
                self._end(StatusCode.OK)
            case RefusalError():
                self._end(error.code)
            case RequestError():
                self._end(refusal_of(error).code)
                raise refusal_of(error) from None  # in a variable, it would be part of a cycle
            case Exception():
                trace = "".join(traceback.format_exception(error))
                log.write("error", request_id=self.id, message=trace)
                self._end(StatusCode.INTERNAL)
                message = f"a bug in axisfit; the server's log has it under request {self.id}"
                raise RefusalError(ErrorReason.BUG, message) from None
            case _:
                self._end(self.abandonment().code)

    def receiving(self, interrupt: Interrupt) -> AbstractContextManager[None]:
        """Bound the wait for the request, or for a stream's next one."""
        if self._has_answered:
            return self._pausing("the stream's next request", interrupt)
        wait = Wait("the request", _REQUEST_PATIENCE_S, self._middleware.call_timeout_s)
        return self._slot.waiting(wait, interrupt)

    def sending(self, interrupt: Interrupt) -> AbstractContextManager[None]:
        """Bound the wait for a stream's caller to take an answer."""
        return self._pausing("its answers to be read", interrupt)

    def _pausing(self, subject: str, interrupt: Interrupt) -> AbstractContextManager[None]:
        patience_s = min(self._middleware.call_timeout_s, _STREAM_PATIENCE_S)
        return self._slot.waiting(Wait(subject, patience_s, _LONGEST_PAUSE_S), interrupt)

    def answer(self, work: Work, data: bytes, streams: bool = False) -> bytes:
        """Answer a request within the server's time limit, which starts anew for a stream's."""
        middleware = self._middleware
        if streams:
            self._asked_at = time.monotonic()
        self._deadline = min(self._callers_deadline, self._asked_at + middleware.call_timeout_s)
        middleware.deadlines[self] = self._deadline
        job = middleware.lanes.job(len(data), self._raise_if_unwanted)
        earlier_check = cancellation_check.set(lambda: self._check(job))
        try:
            while True:
                self._await_turn(job)
                with suppress(OutgrownError):
                    return self._attempt(work, data, job)
        finally:
            cancellation_check.reset(earlier_check)
            middleware.lanes.leave(job)
            del middleware.deadlines[self]
            self._deadline = self._callers_deadline

    def abandonment(self) -> RefusalError:
        """The refusal for a call that has lost its slot or its caller, or is past its deadline."""
        if self._slot.refusal:
            return self._slot.refusal
        # The caller times out just before we do, and its disconnecting looks like a cancellation.
        if time.monotonic() < self._deadline - CHECK_EVERY_S:
            return RefusalError(ErrorReason.CALLER_GONE, "the caller has gone")
        message = f"no answer within {self._deadline - self._asked_at:.3g} s"
        return RefusalError(ErrorReason.OUT_OF_TIME, message)

    def _identify(self) -> None:
        """Check the token, and again after each reload: it may have been withdrawn."""
        if (tokens := self._middleware.tokens) is not self._tokens:
            self._tokens, self._caller = tokens, tokens.identify(self._authorization)
            if self._method not in WITHOUT_PRICES:
                self._caller.require_prices()

    def _attempt(self, work: Work, data: bytes, job: Job) -> bytes:
        middleware, request = self._middleware, work.decode(data)
        self._identify()
        if getattr(request, "rank_by_price", False):
            self._caller.require_prices()
        stated = tuple(field.number for field, _ in request.ListFields())
        middleware.lanes.classify(job, (self._method, getattr(request, "family", ""), stated))
        response = work.method(request)
        encoded = work.encode(response)
        middleware.lanes.succeeded(job)
        middleware.metrics.count_rejections(response)
        self._has_answered, self._revision = True, getattr(response, "revision", "")
        return encoded

    def _await_turn(self, job: Job) -> None:
        lanes = self._middleware.lanes
        if not lanes.join(job):
            self._middleware.refused(self._transport, "full")
            message = "the server has too many long requests waiting; try again"
            raise RefusalError(ErrorReason.SERVER_FULL, message)
        if not job.has_place:
            # A stream with answers behind it is not ended for a call that has none.
            patience_s = math.inf if self._has_answered else 0
            # Or under overload every call would start just too late, and none would finish.
            limit_s = self._middleware.call_timeout_s / 2
            in_queue = Wait("costly calls that came earlier", patience_s, limit_s, job.lane)
            with self._slot.waiting(in_queue, lambda _: job.woken.set()):
                lanes.await_place(job)
        lanes.begin(job)
        self._raise_if_unwanted()
        self._next_check = time.monotonic() + CHECK_EVERY_S

    def _check(self, job: Job) -> None:
        if time.monotonic() > self._next_check:
            self._raise_if_unwanted()
            self._middleware.lanes.pause(job)
            self._next_check = time.monotonic() + CHECK_EVERY_S

    def _raise_if_unwanted(self) -> None:
        if self._slot.refusal or time.monotonic() > self._deadline or not self._is_awaited():
            raise self.abandonment()

    def _end(self, code: StatusCode) -> None:
        middleware, seconds, status = self._middleware, time.monotonic() - self._start, code.name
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
