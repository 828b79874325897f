"""Failed calls, and the google.rpc.Status that both transports send for them."""

from collections.abc import Sequence

from google.rpc import status_pb2  # type: ignore[import-untyped]
from google.rpc.error_details_pb2 import BadRequest  # type: ignore[import-untyped]
from grpc import Call, StatusCode
from grpc_status import rpc_status

from axisfit.errors import Fault, NoPriceListError, NotFoundError, RequestError, RevisionError

# gRPC sends a status in the trailers, and clients drop trailers above 8 KiB. The summary goes
# twice, once percent-encoded (up to three times as long); the details grow by a third in base64.
_SUMMARY_BYTES = 500
_VIOLATIONS_BYTES = 3800
_FIELD_BYTES = 300
_DESCRIPTION_BYTES = 1500
_FRAMING_BYTES = 3

_CODES = {
    NotFoundError: StatusCode.NOT_FOUND,
    NoPriceListError: StatusCode.FAILED_PRECONDITION,
    RevisionError: StatusCode.FAILED_PRECONDITION,
    RequestError: StatusCode.INVALID_ARGUMENT,
}
_KINDS = {code: kind for kind, code in _CODES.items()}


class RefusalError(Exception):
    """Ends a call with an error status. It has `faults` if the request's fields are to blame."""

    def __init__(
        self, code: StatusCode, message: str, faults: Sequence[Fault] = (), http_status: int = 0
    ) -> None:
        super().__init__(message)
        self.code = code
        self.faults = faults
        self.http_status = http_status  # set where HTTP has a more exact status than gRPC

    def status(self) -> status_pb2.Status:
        """The status to send, with a field violation for as many faults as fit."""
        status = status_pb2.Status(code=self.code.value[0], message=str(self))
        if self.faults:
            status.details.add().Pack(BadRequest(field_violations=_violations(self.faults)))
        return status


def refusal_of(error: RequestError) -> RefusalError:
    """Convert a bad request's error to a refusal with the matching status code."""
    code = next(code for kind, code in _CODES.items() if isinstance(error, kind))
    return RefusalError(code, _summary(error.faults), error.faults)


def request_error_of(call: Call) -> RequestError | None:
    """The reverse, for a client: the error behind a failed call, if the request was at fault."""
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
