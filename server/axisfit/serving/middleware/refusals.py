"""Failed calls, and the google.rpc.Status that both transports send for them."""

from collections.abc import Sequence

from google.rpc import status_pb2  # type: ignore[import-untyped]
from google.rpc.error_details_pb2 import BadRequest, ErrorInfo  # type: ignore[import-untyped]
from grpc import Call
from grpc_status import rpc_status

from axisfit.errors import (
    Fault,
    NoPriceListError,
    NotFoundError,
    RequestError,
    RevisionError,
    UnreadableCodeError,
)
from axisfit.serving.middleware.error_reasons import DOMAIN, ErrorReason

# gRPC sends a status in the trailers, and clients drop trailers above 8 KiB. The summary goes
# twice, once percent-encoded (up to three times as long); the details grow by a third in base64.
_SUMMARY_BYTES = 500
_VIOLATIONS_BYTES = 3800
_FIELD_BYTES = 300
_DESCRIPTION_BYTES = 1500
_FRAMING_BYTES = 3

_KINDS = NotFoundError, NoPriceListError, RevisionError, UnreadableCodeError, RequestError
_BY_REASON = {kind.reason: kind for kind in _KINDS}
# For an older server, which sends no reason. Of the kinds with one code, the last counts.
_BY_CODE = {ErrorReason[kind.reason].code: kind for kind in _KINDS}


class RefusalError(Exception):
    """Ends a call with an error status. It has `faults` if the request's fields are to blame."""

    def __init__(self, reason: ErrorReason, message: str, faults: Sequence[Fault] = ()) -> None:
        super().__init__(message)
        self.reason, self.code, self.faults = reason, reason.code, faults

    def status(self) -> status_pb2.Status:
        """The status to send, with a field violation for as many faults as fit, and the reason."""
        status = status_pb2.Status(code=self.code.value[0], message=str(self))
        if self.faults:  # first, where clients look for it
            status.details.add().Pack(BadRequest(field_violations=_violations(self.faults)))
        status.details.add().Pack(ErrorInfo(reason=self.reason.name, domain=DOMAIN))
        return status


def refusal_of(error: RequestError) -> RefusalError:
    """Convert a bad request's error to a refusal with the matching reason."""
    return RefusalError(ErrorReason[error.reason], _summary(error.faults), error.faults)


def request_error_of(call: Call) -> RequestError | None:
    """The reverse, for a client: the error behind a failed call, if the request was at fault."""
    if call.code() not in _BY_CODE:
        return None
    bad_request, info = BadRequest(), ErrorInfo()
    if status := rpc_status.from_call(call):
        for detail in status.details:
            detail.Unpack(bad_request)
            detail.Unpack(info)
    faults = [Fault(each.field, each.description) for each in bad_request.field_violations]
    kind = _BY_REASON.get(info.reason, _BY_CODE[call.code()])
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
