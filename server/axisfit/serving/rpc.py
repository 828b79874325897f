"""The gRPC transport: the service's calls, health and reflection."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

import grpc
from google.protobuf.message import DecodeError, Message
from grpc_health.v1 import health, health_pb2_grpc
from grpc_reflection.v1alpha import reflection
from grpc_reflection.v1alpha.reflection_pb2 import ServerReflectionRequest, ServerReflectionResponse
from grpc_status import rpc_status

from axisfit.errors import Fault, RequestError
from axisfit.service import Service
from axisfit.service.calls import CALLS, SERVICE_NAME, Call
from axisfit.serving.middleware.context import REQUEST_ID, CallContext, Middleware
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.serving.middleware.refusals import RefusalError

# Threads beyond the limit of calls in flight, for health checks and for refusing calls.
_SPARE_THREADS = 32
# Keepalive pings detect streams whose caller has vanished, each of which holds a thread.
_PING_EVERY_MS = 60_000


def build(
    service: Service, middleware: Middleware, checker: health.HealthServicer, shared: bool
) -> grpc.Server:
    """A server with no port yet. If `shared`, other workers may bind the same port."""
    server = health_only(checker, shared, middleware.max_calls + _SPARE_THREADS)
    handlers = {c.name: _handler(middleware, c, getattr(service, c.method)) for c in CALLS}
    server.add_generic_rpc_handlers(
        [grpc.method_handlers_generic_handler(SERVICE_NAME, handlers), _reflection(middleware)]
    )
    return server


def health_only(
    checker: health.HealthServicer, shared: bool, threads: int = _SPARE_THREADS
) -> grpc.Server:
    """A server that answers health checks and nothing else."""
    options: Sequence[tuple[str, int]] = [
        # With SO_REUSEPORT, gRPC's default, a second server would silently share a busy port.
        ("grpc.so_reuseport", int(shared)),
        ("grpc.max_receive_message_length", MAX_REQUEST_BYTES),
        ("grpc.keepalive_time_ms", _PING_EVERY_MS),
    ]
    pool = ThreadPoolExecutor(threads)
    server = grpc.server(pool, options=options, maximum_concurrent_rpcs=threads)
    health_pb2_grpc.add_HealthServicer_to_server(checker, server)
    return server


def _reflection(middleware: Middleware) -> grpc.GenericRpcHandler:
    servicer: Any = reflection.ReflectionServicer(
        [SERVICE_NAME, health.SERVICE_NAME, reflection.SERVICE_NAME]
    )
    call = Call("reflection", "", ServerReflectionRequest, ServerReflectionResponse, streams=True)
    handler = _handler(middleware, call, lambda asked: servicer.ServerReflectionInfo(asked, None))
    handlers = {"ServerReflectionInfo": handler}
    return grpc.method_handlers_generic_handler(reflection.SERVICE_NAME, handlers)


def _handler(
    middleware: Middleware, call: Call, method: Callable[[Any], Any]
) -> "grpc.RpcMethodHandler[bytes, bytes]":
    def unary(data: Iterator[bytes], rpc: grpc.ServicerContext) -> bytes:
        with _enter(middleware, call.name, rpc) as context:
            if (request := _receive(data, call.request, context)) is None:
                raise RequestError(Fault("", "the call ended without a request"))
            return context.answer(method, request).SerializeToString()

    def stream(data: Iterator[bytes], rpc: grpc.ServicerContext) -> Iterator[bytes]:
        with _enter(middleware, call.name, rpc) as context:
            requests = iter(lambda: _receive(data, call.request, context), None)
            for response in context.answers(method, requests):
                yield response.SerializeToString()

    if call.streams:
        return grpc.stream_stream_rpc_method_handler(stream)
    # The same as unary on the wire, but access and limits are checked before the request is read.
    return grpc.stream_unary_rpc_method_handler(unary)


@contextmanager
def _enter(middleware: Middleware, name: str, rpc: grpc.ServicerContext) -> Iterator[CallContext]:
    """Enter a call's context, and end the gRPC call with a status if the call is refused."""
    headers: dict[str, Any] = dict(rpc.invocation_metadata())
    context = CallContext(middleware, "grpc", name, headers, rpc.is_active, rpc.time_remaining())
    rpc.set_trailing_metadata(((REQUEST_ID, context.id),))
    try:
        with context:
            yield context
    except RefusalError as refusal:
        status = rpc_status.to_status(refusal.status())
        rpc.set_trailing_metadata((*status.trailing_metadata, (REQUEST_ID, context.id)))
        rpc.abort(status.code, status.details)


def _receive(data: Iterator[bytes], kind: type[Message], context: CallContext) -> Message | None:
    # Left to decode the request itself, gRPC would answer an undecodable one with INTERNAL.
    try:
        return kind.FromString(next(data))
    except StopIteration:
        return None
    except grpc.RpcError:
        raise context.abandonment() from None
    except DecodeError:
        message = f"the request is not a {kind.__name__}, or is nested too deeply"
        raise RequestError(Fault("", message)) from None
