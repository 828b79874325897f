"""Refusals as gRPC statuses, and back."""

import grpc
from google.rpc.error_details_pb2 import BadRequest  # type: ignore[import-untyped]
from grpc_status import rpc_status

from axisfit.errors import Fault, NoPriceListError, RequestError, RevisionError
from axisfit.serving.middleware.refusals import CODES, RefusalError

_KINDS = {code: kind for kind, code in CODES.items()}


def to_status(refusal: RefusalError) -> grpc.Status:
    """The status that ends a refused call."""
    return rpc_status.to_status(refusal.status())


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
