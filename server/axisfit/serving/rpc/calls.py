"""The gRPC handlers of the service's calls and of reflection."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import grpc
from google.protobuf.message import Message
from grpc_status import rpc_status

from axisfit.service import Service
from axisfit.service.calls import CALLS, SERVICE_NAME, Call
from axisfit.serving.middleware.context import REQUEST_ID, CallContext, Work
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.middleware.shared import Middleware
from axisfit.serving.middleware.slots import Wait
from axisfit.serving.rpc import reflection, wire


def handlers(service: Service, middleware: Middleware) -> list[grpc.GenericRpcHandler]:
    """A handler for the service, and one for each version of reflection."""
    ours = {c.name: _handler(middleware, c, getattr(service, c.method)) for c in CALLS}
    theirs = {"ServerReflectionInfo": _handler(middleware, reflection.CALL, reflection.answerer())}
    services = {SERVICE_NAME: ours} | dict.fromkeys(reflection.SERVICE_NAMES, theirs)
    return [grpc.method_handlers_generic_handler(*each) for each in services.items()]


def _handler(
    middleware: Middleware, call: Call, method: Callable[[Any], Any]
) -> "grpc.RpcMethodHandler[bytes, bytes]":
    work = Work(partial(wire.decode, call.request), method, call.response.SerializeToString)
    unread = Wait("its answer to be read", 0, middleware.call_timeout_s)

    def unary(data: Iterator[bytes], rpc: grpc.ServicerContext) -> bytes:
        with _enter(middleware, call.name, rpc) as context:
            answer = context.answer(work, wire.required(_receive(data, context, rpc)))
        wire.hold_until_ended(middleware.unlimited, unread, rpc)
        return answer

    def stream(data: Iterator[bytes], rpc: grpc.ServicerContext) -> Iterator[bytes]:
        with _enter(middleware, call.name, rpc) as context:
            each = work._replace(method=_one_at_a_time(method))
            while (request := _receive(data, context, rpc)) is not None:
                answer = context.answer(each, request, streams=True)
                with context.sending(wire.interrupter(rpc)):
                    yield answer

    if call.streams:
        return grpc.stream_stream_rpc_method_handler(stream)
    # The same as unary on the wire, but access and limits are checked before the request is read.
    return grpc.stream_unary_rpc_method_handler(unary)


def _one_at_a_time(
    method: Callable[[Iterable[Message]], Iterator[Message]],
) -> Callable[[Message], Message]:
    """A streaming method, which answers each request in turn, as a function of one request."""
    asked: list[Message] = []
    responses = method(iter(asked.pop, None))

    def answer(request: Message) -> Message:
        asked.append(request)
        return next(responses)

    return answer


@contextmanager
def _enter(middleware: Middleware, name: str, rpc: grpc.ServicerContext) -> Iterator[CallContext]:
    """Enter a call's context, and end the gRPC call with a status if the call is refused."""
    headers: dict[str, Any] = dict(rpc.invocation_metadata())
    time_left_s = rpc.time_remaining()
    context = CallContext(middleware, wire.TRANSPORT, name, headers, rpc.is_active, time_left_s)
    rpc.set_trailing_metadata(((REQUEST_ID, context.id),))
    try:
        with context:
            yield context
    except RefusalError as refusal:
        status = rpc_status.to_status(refusal.status())
        rpc.set_trailing_metadata((*status.trailing_metadata, (REQUEST_ID, context.id)))
        rpc.abort(status.code, status.details)


def _receive(
    data: Iterator[bytes], context: CallContext, rpc: grpc.ServicerContext
) -> bytes | None:
    with context.receiving(wire.interrupter(rpc)):
        try:
            return next(data, None)
        except grpc.RpcError:
            raise context.abandonment() from None
