"""The Python client, against a real server."""

import socket
from decimal import Decimal

import numpy as np
import pytest
from google.protobuf.json_format import MessageToDict

import axisfit

CYCLE = [
    {"force_n": 50000, "speed_rpm": 10, "share_pct": 6},
    {"force_n": 25000, "speed_rpm": 30, "share_pct": 22},
    {"force_n": 8000, "speed_rpm": 100, "share_pct": 47},
    {"force_n": 2000, "speed_rpm": 1000, "share_pct": 25},
]
EXAMPLE = {
    "duty_cycle": CYCLE,
    "life_h": 40000,
    "operating_share_pct": 60,
    "free_length_mm": 1200,
    "stroke_mm": 900,
}


def explained(answer):
    return {o.name for o in answer.options if any(value.conflicts for value in o.values)}


def test_families(client):
    assert "plsa" in [family.name for family in client.families()]
    assert "size" in [option.name for option in client.family(family="plsa").options]


def test_configure_then_validate(client):
    answer = client.configure("plsa", choices={"size": "30x5R"}, application=EXAMPLE)
    assert answer.configuration_count == "4608"
    code = answer.recommendations[0].order_code
    assert client.validate(code, application=EXAMPLE).valid
    assert not client.validate(code, application=EXAMPLE | {"life_h": 4e6}).valid


def test_validate_choices_without_a_code(client):
    assert client.validate(family="plsa", choices={"nut": "FDM-E-S", "preload": 1}).valid
    assert not client.validate(family="plsa", choices={"nut": "FDM-E-S", "preload": 0}).valid


def test_verified_only_is_passed_on(client):
    # The example's loads on this size need a bearing unit that has no printed speed limit.
    question = {"choices": {"size": "30x5R"}, "application": EXAMPLE, "verified_only": True}
    assert client.configure("plsa", **question).configuration_count == "0"
    assert not client.validate(family="plsa", **question).valid


def test_reasons_can_be_narrowed(client):
    assert explained(client.configure("plsa", application=EXAMPLE, skip_reasons=True)) == set()
    for options in ["size"], "size":
        answer = client.configure("plsa", application=EXAMPLE, explain_options=options)
        assert explained(answer) == {"size"}


def test_paging(client):
    both = client.configure("plsa", page_size=2).recommendations
    token = client.configure("plsa", page_size=1).next_page_token
    assert list(client.configure("plsa", page_size=1, page_token=token).recommendations) == both[1:]


def test_application_takes_the_numbers_of_other_libraries(client):
    others = {
        "duty_cycle": tuple(CYCLE),
        "life_h": np.int64(40000),
        "stroke_mm": Decimal(900),
        "vertical": np.True_,
    }
    plain = client.configure("plsa", application=EXAMPLE | {"vertical": True})
    assert client.configure("plsa", application=EXAMPLE | others) == plain


def test_value_that_cannot_be_sent_is_named(client):
    with pytest.raises(axisfit.RequestError, match=r"application.duty_cycle\[0\].force_n: .* set"):
        client.configure("plsa", application={"duty_cycle": [{"force_n": {1}}]})


def test_bad_request_raises_its_faults(client):
    with pytest.raises(axisfit.RequestError) as raised:
        client.configure("plsa", application={"life_h": float("nan"), "strok_mm": 1})
    assert type(raised.value) is axisfit.RequestError
    faults = dict(raised.value.faults)
    assert faults.keys() == {"application.life_h", "application.strok_mm"}
    assert '"stroke_mm"' in faults["application.strok_mm"]


def test_unknown_family(client):
    with pytest.raises(axisfit.NotFoundError, match='did you mean "plsa"'):
        client.family("pls")


def test_no_server():
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{unused.getsockname()[1]}"
        with axisfit.Client(address) as client, pytest.raises(ConnectionError, match=address):
            client.families()


def test_server_that_never_answers():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        address = f"127.0.0.1:{silent.getsockname()[1]}"
        with axisfit.Client(address, timeout_s=0.05) as client, pytest.raises(TimeoutError):
            client.families()


def test_loopback_calls_bypass_a_proxy(server_address, monkeypatch):
    with socket.socket() as dead_proxy:
        dead_proxy.bind(("127.0.0.1", 0))
        monkeypatch.setenv("grpc_proxy", f"http://127.0.0.1:{dead_proxy.getsockname()[1]}")
        monkeypatch.setenv("no_grpc_proxy", "")
        with axisfit.Client(server_address) as client:
            assert client.family("plsa").name == "plsa"


def test_the_application_of_an_example_can_be_sent_back(client):
    (example, *_) = client.family(family="plsa").examples
    assert "duty_cycle" in example.application
    counts = {
        client.configure("plsa", application=application, skip_reasons=True).configuration_count
        for application in (
            example.application,
            dict(example.application.items()),
            example.application.fields,
            MessageToDict(example.application),
        )
    }
    assert len(counts) == 1
