"""gRPC's health service, with slots of its own, so that checks and calls never crowd each other."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace
from typing import Any

import grpc
from grpc_health.v1 import health
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse

from axisfit.errors import RequestError
from axisfit.service.calls import SERVICE_NAME
from axisfit.serving.middleware.shared import Middleware
from axisfit.serving.middleware.slots import Wait
from axisfit.serving.rpc import wire

# So many that a sound check is answered before a burst of stalled ones has made it the oldest.
CHECKS_IN_FLIGHT = 256
_MOST_WATCHERS = 4096
# Anyone may check, so a newcomer is never refused: it ends the check that has waited longest.
_REQUEST = Wait("the request", patience_s=0, limit_s=5)
_WATCH = Wait("a change of health", patience_s=0)
# Watchers are told one after another, so none may hold up the rest.
_SENT = Wait("its answer to be read", patience_s=0, limit_s=1)

_Send = Callable[[HealthCheckResponse | None], None]


class Health:
    """Whether this process serves, for all of its ports."""

    def __init__(self, middleware: Middleware) -> None:
        self._middleware = middleware
        self._request = _REQUEST._replace(limit_s=min(_REQUEST.limit_s, middleware.call_timeout_s))
        self._checks = middleware.new_slots(CHECKS_IN_FLIGHT)
        self._watchers = middleware.new_slots(_MOST_WATCHERS)
        self._servicer: Any = health.HealthServicer()
        self._forgetting = ThreadPoolExecutor(1)
        self.is_serving = False
        self.set(True)

    def set(self, is_serving: bool) -> None:
        """Set the status, and tell the watchers if it has changed."""
        if is_serving != self.is_serving:
            self.is_serving = is_serving
            status = HealthCheckResponse.SERVING if is_serving else HealthCheckResponse.NOT_SERVING
            # Our client asks for the last, to learn that it is safe to watch this server.
            for service in health.OVERALL_HEALTH, SERVICE_NAME, health.SERVICE_NAME:
                self._servicer.set(service, status)

    def handler(self) -> grpc.GenericRpcHandler:
        """Check and Watch. Both read their request as a stream, so that the wait can be ended."""

        def check(data: Iterator[bytes], rpc: grpc.ServicerContext) -> Any:
            return self._servicer.Check(self._receive(data, rpc), rpc)

        def watch(data: Iterator[bytes], rpc: grpc.ServicerContext, send: _Send) -> None:
            self._servicer.Watch(
                self._receive(data, rpc), self._aside(rpc), self._bounded(send, rpc)
            )
            wire.hold_until_ended(self._watchers, _WATCH, rpc)

        # As in gRPC's own servicer: a watcher holds no thread between two answers.
        watch.experimental_non_blocking = True  # type: ignore[attr-defined]
        encode = HealthCheckResponse.SerializeToString
        handlers: dict[str, Any] = {
            "Check": grpc.stream_unary_rpc_method_handler(check, None, encode),
            "Watch": grpc.stream_stream_rpc_method_handler(watch, None, encode),
        }
        return grpc.method_handlers_generic_handler(health.SERVICE_NAME, handlers)

    def _receive(self, data: Iterator[bytes], rpc: grpc.ServicerContext) -> HealthCheckRequest:
        try:
            with wire.holding(self._checks, self._request, rpc):
                return wire.decode(HealthCheckRequest, wire.required(next(data, None)))
        except RequestError as error:
            rpc.abort(grpc.StatusCode.INVALID_ARGUMENT, str(error))

    def _aside(self, rpc: grpc.ServicerContext) -> object:
        """A watch's context, whose end the servicer learns of in another thread than gRPC's.

        It holds a lock until gRPC's thread has sent a status, and takes the same to forget a
        watcher. In that thread, one watch that ends as another begins would stop the server.
        """

        def add_callback(forget: Callable[[], None]) -> None:
            def later() -> None:
                self._forgetting.submit(forget)

            if not rpc.add_callback(later):
                later()

        return SimpleNamespace(add_callback=add_callback)

    def _bounded(self, send: _Send, rpc: grpc.ServicerContext) -> _Send:
        def bounded(response: HealthCheckResponse | None) -> None:
            with wire.holding(self._middleware.unlimited, _SENT, rpc):
                send(response)

        return bounded
