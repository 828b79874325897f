"""What a failed gRPC call means: whether to send it again, and what to tell the user."""

import re
from typing import cast

import grpc
from grpc import StatusCode

from axisfit.client.channels import Credentials
from axisfit.serving.middleware.refusals import request_error_of

# Our server's words, and gRPC's own. A message that is too large has the same status.
_FULL = re.compile(r"try again$|Concurrent RPC limit")
_TOO_LARGE = re.compile(r"larger than max \((\d+) vs\. (\d+)\)")
_BAD_GATEWAY = re.compile(r"status: 50[234]")


def is_full(error: grpc.RpcError) -> bool:
    """Whether the server had no place for the call."""
    call = cast(grpc.Call, error)
    return call.code() == StatusCode.RESOURCE_EXHAUSTED and bool(_FULL.search(call.details()))


def is_lost(error: grpc.RpcError) -> bool:
    """Whether the server could not be reached, or went away. A proxy then resets the stream."""
    call = cast(grpc.Call, error)
    is_reset = call.code() == StatusCode.INTERNAL and "RST_STREAM" in call.details()
    return is_reset or call.code() == StatusCode.UNAVAILABLE


def is_resumable(error: grpc.RpcError) -> bool:
    """Whether a stream has ended through no fault of its lines, as after a long pause."""
    call = cast(grpc.Call, error)
    was_idle = call.code() == StatusCode.DEADLINE_EXCEEDED and "the server waited" in call.details()
    return was_idle or is_full(error) or is_lost(error)


def error_of(
    error: grpc.RpcError, address: str, credentials: Credentials, has_answered: bool
) -> Exception:
    """A RequestError or an OSError. `has_answered` says whether an earlier call got through."""
    call = cast(grpc.Call, error)
    if refusal := request_error_of(call):
        return refusal
    details = call.details()
    match call.code():
        case StatusCode.UNAUTHENTICATED if not credentials.metadata():
            return PermissionError(f"{address}: this server needs a token")
        case StatusCode.UNAUTHENTICATED | StatusCode.PERMISSION_DENIED:
            return PermissionError(f"{address}: {details}")
        case StatusCode.UNIMPLEMENTED:
            cause = "answers, but not as an axisfit server, or as one too old for this call"
        case StatusCode.RESOURCE_EXHAUSTED if sizes := _TOO_LARGE.search(details):
            size, limit = map(int, sizes.groups())
            cause = f"takes requests of up to {limit:,} bytes, and this one has {size:,}"
            cause += " (RESOURCE_EXHAUSTED)"
        case _ if is_lost(error):
            cause = _why_lost(details, credentials.uses_tls, has_answered)
        case code:
            cause = f"the call failed with {code.name}: {details}"
    return ConnectionError(f"{address}: {cause}")


def _why_lost(details: str, uses_tls: bool, has_answered: bool) -> str:
    if _BAD_GATEWAY.search(details):
        return f"cannot be reached; the proxy there gets no answer from a server ({details})"
    if has_answered:
        return f"cannot be reached any more; the server has stopped or is cut off ({details})"
    if "Connection refused" in details:
        return 'cannot be reached; is "axisfit serve" running there?'
    if re.search("timed out|timeout", details, re.IGNORECASE):
        return f"cannot be reached; it does not answer ({details})"
    hint = "does it accept these certificates" if uses_tls else "does it need TLS"
    return f"cannot be reached; {hint}? ({details})"
