"""Reads from a gRPC call and ends it, in ways that gRPC's own handlers do not offer."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

import grpc
from google.protobuf.message import DecodeError, Message

from axisfit.errors import Fault, RequestError
from axisfit.messages.counts import check_binary, check_entries
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.middleware.slots import Interrupt, Slots, Wait, Waiting

_M = TypeVar("_M", bound=Message)

TRANSPORT = "grpc"


def decode(kind: type[_M], data: bytes) -> _M:
    """A request. Left to decode it, gRPC would answer an undecodable one with INTERNAL."""
    check_binary(data, kind)
    try:
        request = kind.FromString(data)
    except DecodeError:
        message = f"the request is not a {kind.__name__}, or is nested too deeply"
        raise RequestError(Fault("", message)) from None
    check_entries(request)
    return request


def required(data: bytes | None) -> bytes:
    """The request of a call that needs exactly one."""
    if data is None:
        raise RequestError(Fault("", "the call ended without a request"))
    return data


def interrupter(rpc: grpc.ServicerContext) -> Interrupt:
    """What ends a call from another thread, while its own thread waits for the caller."""
    return partial(_interrupt, rpc)


def _interrupt(rpc: Any, refusal: RefusalError) -> None:
    try:
        # The public `cancel` takes no status, so its caller would not learn the cause.
        rpc._rpc_event.call.cancel(refusal.code.value[0], str(refusal).encode())
    except (AttributeError, TypeError):
        rpc.cancel()


@contextmanager
def holding(slots: Slots, wait: Wait, rpc: grpc.ServicerContext) -> Iterator[None]:
    """Keep a slot for a wait within the block."""
    slot = slots.take(TRANSPORT, Waiting.now(wait, interrupter(rpc)))
    try:
        yield
    finally:
        slot.free()


def hold_until_ended(slots: Slots, wait: Wait, rpc: grpc.ServicerContext) -> None:
    """Keep a slot for a call that goes on in gRPC, after its handler has returned."""
    slot = slots.take(TRANSPORT, Waiting.now(wait, interrupter(rpc)))
    if not rpc.add_callback(slot.free):
        slot.free()
