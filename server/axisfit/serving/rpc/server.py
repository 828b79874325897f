"""The gRPC transport: the service's calls, health and reflection."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NoReturn

import grpc
from google.protobuf.message import DecodeError, Message
from grpc_health.v1 import health, health_pb2_grpc
from grpc_reflection.v1alpha import reflection, reflection_pb2

from axisfit.errors import Fault, RequestError
from axisfit.service import Service
from axisfit.service.calls import CALLS, SERVICE_NAME
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.middleware.visits import REQUEST_ID, Gate, Visit
from axisfit.serving.rpc.status import to_status

# Threads beyond the limit of calls in flight, for health checks and for refusing calls.
_SPARE_THREADS = 32
# Keepalive pings detect streams whose caller has vanished, each of which holds a thread.
_PING_EVERY_MS = 60_000


def build(
    service: Service, gate: Gate, checker: health.HealthServicer, shared: bool
) -> grpc.Server:
    """A server with no port yet. If `shared`, other workers may bind the same port."""
    server = health_only(checker, shared, gate.max_calls + _SPARE_THREADS)
    handlers = {
        call.name: _handler(
            gate, call.name, getattr(service, call.method), call.request, call.streams
        )
        for call in CALLS
    }
    server.add_generic_rpc_handlers(
        [grpc.method_handlers_generic_handler(SERVICE_NAME, handlers), _reflection(gate)]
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


def _reflection(gate: Gate) -> grpc.GenericRpcHandler:
    mirror: Any = reflection.ReflectionServicer(
        [SERVICE_NAME, health.SERVICE_NAME, reflection.SERVICE_NAME]
    )
    handler = _handler(
        gate,
        "reflection",
        lambda requests: mirror.ServerReflectionInfo(requests, None),
        reflection_pb2.ServerReflectionRequest,
        streams=True,
    )
    handlers = {"ServerReflectionInfo": handler}
    return grpc.method_handlers_generic_handler(reflection.SERVICE_NAME, handlers)


def _handler(
    gate: Gate, name: str, method: Callable[[Any], Any], request: type[Message], streams: bool
) -> "grpc.RpcMethodHandler[bytes, bytes]":
    def arrive(context: grpc.ServicerContext) -> Visit:
        headers: dict[str, Any] = dict(context.invocation_metadata())
        visit = Visit(gate, "grpc", name, headers, context.is_active, context.time_remaining())
        context.set_trailing_metadata(((REQUEST_ID, visit.id),))
        return visit

    def unary(data: Iterator[bytes], context: grpc.ServicerContext) -> bytes:
        visit = arrive(context)
        try:
            with visit:
                if (first := _receive(data, request, visit)) is None:
                    raise RequestError(Fault("", "the call ended without a request"))
                return visit.answer(method, first).SerializeToString()
        except RefusalError as refusal:
            _abort(context, refusal, visit)

    def stream(data: Iterator[bytes], context: grpc.ServicerContext) -> Iterator[bytes]:
        visit = arrive(context)
        try:
            with visit:
                requests = iter(lambda: _receive(data, request, visit), None)
                for response in visit.answers(method, requests):
                    yield response.SerializeToString()
        except RefusalError as refusal:
            _abort(context, refusal, visit)

    if streams:
        return grpc.stream_stream_rpc_method_handler(stream)
    # The same as unary on the wire, but access and limits are checked before the request is read.
    return grpc.stream_unary_rpc_method_handler(unary)


def _receive(data: Iterator[bytes], request: type[Message], visit: Visit) -> Message | None:
    # Left to decode the request itself, gRPC would answer an undecodable one with INTERNAL.
    try:
        return request.FromString(next(data))
    except StopIteration:
        return None
    except grpc.RpcError:
        raise visit.abandonment() from None
    except DecodeError:
        message = f"the request is not a {request.__name__}, or is nested too deeply"
        raise RequestError(Fault("", message)) from None


def _abort(context: grpc.ServicerContext, refusal: RefusalError, visit: Visit) -> NoReturn:
    status = to_status(refusal)
    context.set_trailing_metadata((*status.trailing_metadata, (REQUEST_ID, visit.id)))
    context.abort(status.code, status.details)
