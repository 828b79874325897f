"""Request errors as gRPC statuses, and back."""

from collections.abc import Sequence

import grpc
from google.rpc import status_pb2  # type: ignore[import-untyped]
from google.rpc.error_details_pb2 import BadRequest  # type: ignore[import-untyped]
from grpc_status import rpc_status

from axisfit.errors import Fault, NoPriceListError, NotFoundError, RequestError, RevisionError

# A status travels in the trailers, and clients drop trailers above 8 KiB. The summary goes twice,
# once percent-encoded (up to three times as long); the details grow by a third in base64.
_SUMMARY_BYTES = 500
_VIOLATIONS_BYTES = 3800
_FIELD_BYTES = 300
_DESCRIPTION_BYTES = 1500
_FRAMING_BYTES = 3

_CODES = {
    RequestError: grpc.StatusCode.INVALID_ARGUMENT,
    NotFoundError: grpc.StatusCode.NOT_FOUND,
    NoPriceListError: grpc.StatusCode.FAILED_PRECONDITION,
    RevisionError: grpc.StatusCode.FAILED_PRECONDITION,
}
_KINDS = {code: kind for kind, code in _CODES.items()}


def to_status(error: RequestError) -> grpc.Status:
    """The status for an error, with a field violation for each fault that there is room for."""
    status = status_pb2.Status(code=_CODES[type(error)].value[0], message=_summary(error.faults))
    details = BadRequest(field_violations=_violations(error.faults))
    status.details.add().Pack(details)
    return rpc_status.to_status(status)


def from_call(call: grpc.Call) -> RequestError | None:
    """The error that a failed call stands for, if the request was at fault."""
    if call.code() not in _KINDS:
        return None
    bad_request = BadRequest()
    if status := rpc_status.from_call(call):
        for detail in status.details:
            detail.Unpack(bad_request)
    faults = [Fault(each.field, each.description) for each in bad_request.field_violations]
    kind = _KINDS[call.code()]
    if kind is RevisionError and faults and faults[0].where != "revision":
        kind = NoPriceListError
    return kind(*faults or [Fault("", call.details())])


def _summary(faults: Sequence[Fault]) -> str:
    first = _clip(str(faults[0]), _SUMMARY_BYTES)
    return f"{first} ({_more(len(faults) - 1)})" if len(faults) > 1 else first


def _violations(faults: Sequence[Fault]) -> list[BadRequest.FieldViolation]:
    violations: list[BadRequest.FieldViolation] = []
    room = _VIOLATIONS_BYTES
    for where, message in faults:
        violation = BadRequest.FieldViolation(
            field=_clip(where, _FIELD_BYTES), description=_clip(message, _DESCRIPTION_BYTES)
        )
        room -= violation.ByteSize() + _FRAMING_BYTES
        if room < 0:
            rest = _more(len(faults) - len(violations))
            return [*violations, BadRequest.FieldViolation(description=rest)]
        violations.append(violation)
    return violations


def _more(count: int) -> str:
    return f"and {count:,} more {'fault' if count == 1 else 'faults'}"


def _clip(text: str, size: int) -> str:
    data = text.encode()
    return text if len(data) <= size else data[:size].decode(errors="ignore") + "…"
