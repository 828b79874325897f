"""Errors must fit into gRPC's trailers, or the client sees RESOURCE_EXHAUSTED instead."""

import base64
from urllib.parse import quote

import pytest
from google.rpc.error_details_pb2 import BadRequest
from google.rpc.status_pb2 import Status
from grpc_status import rpc_status

from axisfit import Fault, RequestError
from axisfit.serving.middleware.refusals import refusal_of

METADATA_LIMIT = 8192
OTHER_HEADERS = 400


@pytest.mark.parametrize("count", [1, 2, 5000])
@pytest.mark.parametrize("text", ["x", "x" * 40, "€" * 40, "€" * 20_000], ids=len)
def test_trailers_stay_under_the_limit(count, text):
    status = rpc_status.to_status(refusal_of(RequestError(*[Fault(text, text)] * count)).status())
    [(_, details)] = status.trailing_metadata
    size = len(quote(status.details)) + len(base64.b64encode(details))
    assert size < METADATA_LIMIT - OTHER_HEADERS


def test_faults_that_do_not_fit_are_counted():
    faults = [Fault(f"choices.c{n}", "no such option") for n in range(2000)]
    status = rpc_status.to_status(refusal_of(RequestError(*faults)).status())
    details = BadRequest()
    Status.FromString(status.trailing_metadata[0][1]).details[0].Unpack(details)
    *sent, last = [Fault(v.field, v.description) for v in details.field_violations]
    assert len(sent) > 50
    assert sent == faults[: len(sent)]
    assert last == ("", f"and {2000 - len(sent):,} more faults")
    assert status.details == "choices.c0: no such option (and 1,999 more faults)"
