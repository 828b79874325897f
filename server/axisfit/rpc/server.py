"""The gRPC server: the service's calls, health and reflection, on loopback."""

import socket
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

import grpc
from google.protobuf.message import DecodeError, Message
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from axisfit.errors import AxisfitError, Fault, RequestError
from axisfit.rpc.status import to_status
from axisfit.service import Service
from axisfit.service.calls import CALLS, SERVICE_NAME

_HOST = "127.0.0.1"
# Calls take turns at the interpreter lock, but each open reflection stream holds a thread.
_THREADS = 32
_GRACE_S = 5

_Request = TypeVar("_Request", bound=Message)


@contextmanager
def serving(service: Service, port: int) -> Iterator[str]:
    """Serve on `port`, or on a free one for 0, and give the address. Leaving lets calls finish."""
    # With SO_REUSEPORT, gRPC's default, a second server would silently share a busy port.
    server = grpc.server(ThreadPoolExecutor(_THREADS), options=[("grpc.so_reuseport", 0)])
    _add_calls(server, service)
    checker = health.HealthServicer()
    checker.set(SERVICE_NAME, health_pb2.HealthCheckResponse.SERVING)
    health_pb2_grpc.add_HealthServicer_to_server(checker, server)
    names = [SERVICE_NAME, health.SERVICE_NAME, reflection.SERVICE_NAME]
    reflection.enable_server_reflection(names, server)
    address = _bind(server, port)
    try:
        server.start()
        yield address
    finally:
        checker.enter_graceful_shutdown()
        server.stop(_GRACE_S).wait()


def _bind(server: grpc.Server, port: int) -> str:
    address = f"{_HOST}:{port}"
    try:
        # gRPC tells why it cannot bind only in its log, so a plain socket tries first.
        socket.create_server((_HOST, port)).close()
        return f"{_HOST}:{server.add_insecure_port(address)}"
    except (OSError, RuntimeError) as error:
        cause = getattr(error, "strerror", "Address already in use").partition(" (")[0]
        message = f"cannot listen: {cause.lower()}; choose another port, or 0 for a free one"
        raise AxisfitError(Fault(address, message)) from None


def _add_calls(server: grpc.Server, service: Service) -> None:
    handlers = {
        call.name: (_stream_handler if call.streams else _handler)(
            getattr(service, call.method), call.request
        )
        for call in CALLS
    }
    server.add_generic_rpc_handlers([grpc.method_handlers_generic_handler(SERVICE_NAME, handlers)])


def _handler(
    call: Callable[[_Request], Message], request_type: type[_Request]
) -> "grpc.RpcMethodHandler[bytes, bytes]":
    # It decodes the request itself, because gRPC would answer an undecodable one with INTERNAL.
    def handle(data: bytes, context: grpc.ServicerContext) -> bytes:
        try:
            return call(_decode(data, request_type)).SerializeToString()
        except RequestError as error:
            context.abort_with_status(to_status(error))

    return grpc.unary_unary_rpc_method_handler(handle)


def _stream_handler(
    call: Callable[[Iterator[_Request]], Iterator[Message]], request_type: type[_Request]
) -> "grpc.RpcMethodHandler[bytes, bytes]":
    def handle(stream: Iterator[bytes], context: grpc.ServicerContext) -> Iterator[bytes]:
        try:
            for response in call(_decode(data, request_type) for data in stream):
                yield response.SerializeToString()
        except RequestError as error:
            context.abort_with_status(to_status(error))

    return grpc.stream_stream_rpc_method_handler(handle)


def _decode(data: bytes, request_type: type[_Request]) -> _Request:
    try:
        return request_type.FromString(data)
    except DecodeError:
        message = f"the request is not a {request_type.__name__}, or is nested too deeply"
        raise RequestError(Fault("", message)) from None
