"""A failed call says why in a word that programs can rely on."""

import re
from pathlib import Path

import grpc
import pytest
from google.protobuf.json_format import ParseDict
from google.rpc.error_details_pb2 import ErrorInfo
from grpc_status import rpc_status

from axisfit.service.calls import CALLS
from axisfit.serving.middleware.error_reasons import ErrorReason
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from tests.serving.web import Web

REQUESTS = {call.name: call.request for call in CALLS}


@pytest.mark.parametrize(
    ("call", "body", "reason"),
    [
        ("Configure", {"family": "plsa", "choices": {"size": "31x5R"}}, "BAD_REQUEST"),
        ("Configure", {"family": "plsaa"}, "UNKNOWN_FAMILY"),
        ("Select", {"families": ["plsaa"]}, "UNKNOWN_FAMILY"),
        ("GetFamily", {"family": "plsa", "revision": "old"}, "OTHER_REVISION"),
        ("Quote", {"family": "plsa", "quantity": 1}, "NO_PRICE_LIST"),
        ("Validate", {"order_code": "no such thing"}, "CODE_NOT_RECOGNISED"),
        ("Validate", {"order_code": "FEM-E-S 20x5R", "family": "plsa"}, "CODE_NOT_RECOGNISED"),
        ("GetReport", {"order_code": "no such thing"}, "CODE_NOT_RECOGNISED"),
    ],
)
def test_both_transports_give_the_reason(server_address, server_url, call, body, reason):
    assert Web(server_url).call(call, body).reason == reason
    with (
        grpc.insecure_channel(server_address, [("grpc.enable_http_proxy", 0)]) as channel,
        pytest.raises(grpc.RpcError) as raised,
    ):
        getattr(ConfiguratorStub(channel), call)(ParseDict(body, REQUESTS[call]()))
    info = ErrorInfo()
    assert rpc_status.from_call(raised.value).details[-1].Unpack(info)
    assert info == ErrorInfo(reason=reason, domain="axisfit")


def test_the_manual_has_each_reason_with_its_statuses():
    text = (Path(__file__).parents[2] / "docs" / "api.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `([A-Z_]+)` \| `([A-Z_]+)` \| ([0-9]+) \|", text, re.MULTILINE)
    assert rows == [(each.name, each.code.name, str(each.http_status)) for each in ErrorReason]
