"""gRPC's health service, with slots of its own, so that checks and calls never crowd each other.

The library's servicer is of no use here. It cannot end the wait for a request, and it stops the
whole server if one watch ends as another begins.
"""

import threading
from collections.abc import Callable, Iterator
from typing import Any

import grpc
from grpc_health.v1 import health
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse

from axisfit.errors import RequestError
from axisfit.service.calls import SERVICE_NAME
from axisfit.serving.middleware.shared import Middleware
from axisfit.serving.middleware.slots import Wait
from axisfit.serving.rpc import wire

# Enough that a burst of stalled checks cannot push out a sound one before it is answered.
CHECKS_IN_FLIGHT = 256
_MOST_WATCHERS = 4096
# Anyone may check, so a newcomer is never refused: it ends the check that has waited longest.
_REQUEST = Wait("the request", patience_s=0, limit_s=5)
_WATCH = Wait("a change of health", patience_s=0)
# Watchers are told one after another, so none may hold up the rest.
_SENT = Wait("its answer to be read", patience_s=0, limit_s=1)

# Our client checks the health service itself, to learn that it is safe to watch this server.
_NAMES = health.OVERALL_HEALTH, SERVICE_NAME, health.SERVICE_NAME

_Send = Callable[[HealthCheckResponse], None]


class Health:
    """Whether this process serves, for all of its ports."""

    def __init__(self, middleware: Middleware) -> None:
        self._unlimited = middleware.unlimited
        self._request = _REQUEST._replace(limit_s=min(_REQUEST.limit_s, middleware.call_timeout_s))
        self._checks = middleware.new_slots(CHECKS_IN_FLIGHT)
        self._watches = middleware.new_slots(_MOST_WATCHERS)
        self._watchers: dict[grpc.ServicerContext, _Send] = {}
        # Keeps each watcher's answers in order. gRPC's own thread sends them, so never takes it.
        self._telling = threading.Lock()
        self.is_serving = True

    def set(self, is_serving: bool) -> None:
        """Set the status, and tell the watchers if it has changed."""
        if is_serving != self.is_serving:
            self.is_serving = is_serving
            with self._telling:
                for rpc, send in self._watchers.copy().items():
                    self._tell(rpc, send, self._status())

    def handler(self) -> grpc.GenericRpcHandler:
        """Check and Watch. Both read their request as a stream, so that the wait can be ended."""

        def watch(data: Iterator[bytes], rpc: grpc.ServicerContext, send: _Send) -> None:
            self._watch(self._is_known(data, rpc), rpc, send)

        # As in the library's servicer: a watcher holds no thread between two answers.
        watch.experimental_non_blocking = True  # type: ignore[attr-defined]
        encode = HealthCheckResponse.SerializeToString
        handlers: dict[str, Any] = {
            "Check": grpc.stream_unary_rpc_method_handler(self._check, None, encode),
            "Watch": grpc.stream_stream_rpc_method_handler(watch, None, encode),
        }
        return grpc.method_handlers_generic_handler(health.SERVICE_NAME, handlers)

    def _check(self, data: Iterator[bytes], rpc: grpc.ServicerContext) -> HealthCheckResponse:
        if not self._is_known(data, rpc):
            rpc.abort(grpc.StatusCode.NOT_FOUND, f'no such service; ask for "" or "{SERVICE_NAME}"')
        return self._status()

    def _watch(self, is_known: bool, rpc: grpc.ServicerContext, send: _Send) -> None:
        def forget() -> None:
            self._watchers.pop(rpc, None)

        with self._telling:
            if is_known:
                self._watchers[rpc] = send
            unknown = HealthCheckResponse(status=HealthCheckResponse.SERVICE_UNKNOWN)
            self._tell(rpc, send, self._status() if is_known else unknown)
        if not rpc.add_callback(forget):
            forget()
        wire.hold_until_ended(self._watches, _WATCH, rpc)

    def _is_known(self, data: Iterator[bytes], rpc: grpc.ServicerContext) -> bool:
        """Read the request, and say whether it names a service of ours."""
        try:
            with wire.holding(self._checks, self._request, rpc):
                request = wire.required(next(data, None))
            return wire.decode(HealthCheckRequest, request).service in _NAMES
        except RequestError as error:
            rpc.abort(grpc.StatusCode.INVALID_ARGUMENT, str(error))

    def _status(self) -> HealthCheckResponse:
        return HealthCheckResponse(status="SERVING" if self.is_serving else "NOT_SERVING")

    def _tell(self, rpc: grpc.ServicerContext, send: _Send, status: HealthCheckResponse) -> None:
        with wire.holding(self._unlimited, _SENT, rpc):
            send(status)
