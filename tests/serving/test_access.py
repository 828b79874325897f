"""Tokens, certificates and the right to prices, on every call and route."""

import grpc
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc

import axisfit
from axisfit.cli import main
from axisfit.errors import AxisfitError
from axisfit.service.calls import CALLS, SERVICE_NAME
from axisfit.serving.middleware.access import WITHOUT_PRICES
from axisfit.v1.configurator_pb2 import ConfigureRequest
from benchmarks.nuisances import own_channel
from tests.selection import hoists
from tests.serving.servers import DESIGN, PRICE, SALES, TOKENS, bearer
from tests.serving.web import Web

REFLECTION = [
    f"/grpc.reflection.{version}.ServerReflection/ServerReflectionInfo"
    for version in ("v1", "v1alpha")
]
METHODS = [*REFLECTION, *(f"/{SERVICE_NAME}/{call.name}" for call in CALLS)]
UNARY = [call.name for call in CALLS if not call.streams]
PRODUCT = {"family": "rope", "choices": {"diameter_mm": "8"}}
PRICED = [
    ("Quote", PRODUCT | {"quantity": 1}),
    ("QuoteBatch", {"lines": [{"request": PRODUCT | {"quantity": 1}}]}),
    ("Configure", PRODUCT | {"rank_by_price": True}),
    ("Configure", PRODUCT | {"rankByPrice": True}),
    ("Select", {"application": hoists.lifting(60), "rank_by_price": True}),
]


def status(channel, method, token, body=b""):
    try:
        list(channel.stream_stream(method)(iter([body]), metadata=[*bearer(token).items()]))
    except grpc.RpcError as error:
        return error.code().name
    return "OK"


@pytest.mark.parametrize("token", [None, "wrong-0123456789abcdef", SALES[:-1], SALES + "0"])
def test_every_call_and_route_refuses_a_missing_or_wrong_token(guarded, token):
    with guarded.channel() as channel:
        assert {status(channel, method, token) for method in METHODS} == {"UNAUTHENTICATED"}
    replies = [guarded.web.call(name, b"{}", bearer(token)) for name in UNARY]
    paths = "/metrics", "/openapi.json", "/schemas/rope.json"
    replies += [guarded.web.get(path, bearer(token)) for path in paths]
    assert {each.reason for each in replies} == {"UNKNOWN_TOKEN" if token else "NO_TOKEN"}
    assert {(each.status, each.headers["www-authenticate"]) for each in replies} == {
        (401, "Bearer")
    }


@pytest.mark.parametrize("holder", [None, "unknown"])
def test_a_good_token_does_not_make_up_for_the_certificate(guarded, holder):
    with guarded.channel(holder) as channel:
        assert {status(channel, method, SALES) for method in METHODS} == {"UNAVAILABLE"}
    for path in "/metrics", "/openapi.json", "/healthz", *(f"/v1/{name}" for name in UNARY):
        with pytest.raises(OSError):
            Web(guarded.web.url, guarded.tls(holder)).send("POST", path, b"{}", bearer(SALES))


def test_health_needs_no_token_and_its_own_port_offers_nothing_else(guarded):
    assert guarded.web.get("/healthz").json == {"status": "SERVING"}
    plain = own_channel(guarded.health_address)
    with guarded.channel() as secure, plain:
        for channel in secure, plain:
            answer = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest())
            assert answer.status == health_pb2.HealthCheckResponse.SERVING
        assert {status(plain, method, SALES) for method in METHODS} == {"UNIMPLEMENTED"}


@pytest.mark.parametrize(("method", "body"), PRICED)
def test_prices_need_their_right(guarded, method, body):
    assert PRICE in guarded.web.call(method, body, bearer(SALES)).body.decode()
    refused = guarded.web.call(method, body, bearer(DESIGN))
    assert (refused.status, refused.json["code"]) == (403, 7)
    assert refused.reason == "NO_RIGHT_TO_PRICES"


def test_prices_need_their_right_over_grpc_too(guarded):
    ranked = ConfigureRequest(family="rope", rank_by_price=True).SerializeToString()
    with guarded.channel() as channel:
        assert {status(channel, method, DESIGN) for method in REFLECTION} == {"OK"}
        quotes = [(name, b"") for name in ("Quote", "QuoteLines", "QuoteBatch")]
        for name, body in *quotes, ("Configure", ranked):
            method = f"/{SERVICE_NAME}/{name}"
            assert status(channel, method, DESIGN, body) == "PERMISSION_DENIED"
            assert status(channel, method, SALES, body) in ("OK", "INVALID_ARGUMENT")


def test_what_is_open_to_all_tokens_holds_no_price(guarded):
    bodies = {
        "ListFamilies": {},
        "GetFamily": {"family": "rope"},
        "Configure": PRODUCT | {"price_day": "2030-01-01"},
        "Validate": PRODUCT,
        "Select": {"application": hoists.lifting(60)},
        "Export": PRODUCT | {"formats": ["EXPORT_FORMAT_RECORD", "EXPORT_FORMAT_CSV"]},
        "GetCharts": PRODUCT,
        "GetReport": PRODUCT,
        "Recheck": {"products": [{"order_code": "2 LBS40 UU CL +600L"}]},
        "ReadTable": {"family": "rope", "input": "lifts", "text": "load_n\n1"},
    }
    assert bodies.keys() == WITHOUT_PRICES & {call.name for call in CALLS}
    for method, body in bodies.items():
        reply = guarded.web.call(method, body, bearer(DESIGN))
        assert reply.status == 200
        assert not any(word in reply.body.decode() for word in (f'"{PRICE}', "EUR"))


def test_a_call_is_logged_by_its_callers_name_and_never_with_a_token(guarded):
    for request_id, token in ("good-1", DESIGN), ("bad-1", SALES + "0"):
        guarded.web.call(
            "GetFamily", {"family": "rope"}, bearer(token) | {"x-request-id": request_id}
        )
    good, bad = guarded.logged("good-1"), guarded.logged("bad-1")
    assert (good["caller"], good["method"], good["status"]) == ("design", "GetFamily", "OK")
    assert len(good["revision"]) == 16
    assert (bad["caller"], bad["status"]) == ("", "UNAUTHENTICATED")
    assert "0123456789abcdef" not in guarded.log.read_text()


def test_sighup_withdraws_a_token(guarded):
    for text, expected in (TOKENS + "guest guest-0123456789abcdef\n", 200), (TOKENS, 401):
        guarded.tokens.write_text(text)
        guarded.reload()
        assert guarded.web.get("/metrics", bearer("guest-0123456789abcdef")).status == expected


def test_the_client(guarded):
    with guarded.client(f"{DESIGN}\n") as client:
        assert client.family("rope").name == "rope"
    with guarded.client(None) as client, pytest.raises(PermissionError, match="needs a token"):
        client.families()
    with (
        guarded.client(SALES, None) as client,
        pytest.raises(ConnectionError, match="certificates"),
    ):
        client.families()
    with (
        axisfit.Client(guarded.address) as client,
        pytest.raises(ConnectionError, match="need TLS"),
    ):
        client.families()


def test_the_client_keeps_a_token_off_an_open_network(monkeypatch):
    monkeypatch.setattr(grpc, "insecure_channel", lambda *_: pytest.fail("it would connect"))
    with pytest.raises(AxisfitError, match="unencrypted"):
        axisfit.Client("server.test:50051", token=SALES)


def test_the_command_line(guarded, monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(guarded.folder)
    command = ["families", "--server", guarded.address, "--server-ca", "ca.pem"]
    command += ["--client-cert", "friend.crt"]
    monkeypatch.setenv("AXISFIT_CLIENT_KEY", "friend.key")
    assert main(command) == 2
    assert "needs a token" in capsys.readouterr().err
    (tmp_path / "token").write_text(f"{DESIGN}\r\n", "utf-8-sig")
    assert main([*command, "--token-file", str(tmp_path / "token")]) == 0
    monkeypatch.setenv("AXISFIT_TOKEN", DESIGN)
    assert main(command) == 0
    assert capsys.readouterr().out.count("Hoists") == 2
