"""Callers that stall, against a real server with four slots and a timeout of two seconds."""

import queue
import time

import grpc
import pytest
from grpc import StatusCode
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse
from grpc_health.v1.health_pb2_grpc import HealthStub

from axisfit.service.calls import SERVICE_NAME
from axisfit.serving.rpc.health import CHECKS_IN_FLIGHT
from axisfit.v1.configurator_pb2 import ListFamiliesRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.quoting_pb2 import QuoteRequest
from benchmarks import nuisances
from benchmarks.nuisances import CHECK, CONFIGURE, QUOTE_LINES, WATCH, own_channel, silent, stalled
from tests.serving.servers import DESIGN, SALES, RopeServer, bearer
from tests.waiting import eventually

SLOTS = 4
LINE = QuoteRequest(family="rope", quantity=1)
SERVING, NOT_SERVING = HealthCheckResponse.SERVING, HealthCheckResponse.NOT_SERVING
AS_SALES = [*bearer(SALES).items()]


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    flags = "--health-port=0", f"--max-calls={SLOTS}", "--call-timeout-s=2"
    with RopeServer(tmp_path_factory.mktemp("stalls"), *flags) as started:
        yield started.await_start()


def is_answered(server):
    with own_channel(server.address) as channel:
        ask = ConfiguratorStub(channel).ListFamilies
        return not ask.future(ListFamiliesRequest(), metadata=AS_SALES, timeout=60).exception()


def reload_tokens(server, text):
    server.tokens.write_text(text)
    server.reload()


@pytest.fixture
def channel(server):
    with own_channel(server.address, nuisances.SMALL_WINDOW) as opened:
        yield opened


def health(address):
    with own_channel(address) as channel:
        return HealthStub(channel).Check(HealthCheckRequest(), timeout=60).status


def test_a_request_that_never_arrives_ends_its_call(server, channel):
    before = server.metric("refusals_total", cause="stalled")
    named = [*AS_SALES, ("x-request-id", "never")]
    head = f"\r\nAuthorization: Bearer {SALES}\r\n\r\n".encode()
    with (
        stalled(channel, CONFIGURE, 1, metadata=named) as [unary],
        stalled(channel, QUOTE_LINES, 1, metadata=AS_SALES) as [stream],
        stalled(channel, CHECK, 1) as [check],
        stalled(channel, WATCH, 1) as [watch],
        silent(server.web.url, 1, nuisances.HALF_A_BODY.replace(b"\r\n\r\n", head)) as [http],
    ):
        for call in unary, stream, check, watch:
            assert call.code() == StatusCode.DEADLINE_EXCEEDED
            assert call.details() == "no answer: the server waited 2 s for the request"
        assert http.recv(12) == b"HTTP/1.1 504"
    assert server.metric("refusals_total", cause="stalled") >= before + 5
    logged = {(line["door"], line["cause"]) for line in server.events("refused")}
    assert logged >= {("grpc", "stalled"), ("http", "stalled")}
    [line] = eventually(lambda: [e for e in server.events("call") if "never" in e.values()])
    assert line["status"] == "DEADLINE_EXCEEDED"


@pytest.mark.parametrize("port", ["address", "health_address"])
def test_stalled_health_checks_keep_out_neither_calls_nor_probes(server, port):
    address = getattr(server, port)
    with own_channel(address) as channel, stalled(channel, CHECK, CHECKS_IN_FLIGHT + 20) as checks:
        eventually(lambda: any(check.done() for check in checks))
        assert health(address) == SERVING
        assert is_answered(server)
        assert StatusCode.RESOURCE_EXHAUSTED in {each.code() for each in checks if each.done()}


def test_the_health_of_an_unknown_service(channel):
    stub, request = HealthStub(channel), HealthCheckRequest(service="another")
    assert stub.Check.future(request).code() == StatusCode.NOT_FOUND
    assert next(stub.Watch(request)).status == HealthCheckResponse.SERVICE_UNKNOWN


def test_a_full_server_gives_health_and_metrics_and_then_a_stalled_calls_slot(server, channel):
    before = server.metric("refusals_total", cause="full")
    with stalled(channel, CONFIGURE, SLOTS + 1, metadata=AS_SALES) as calls:
        [refused, *_] = eventually(lambda: [call for call in calls if call.done()])
        assert refused.details().endswith("calls in flight (4); try again")
        assert health(server.address) == SERVING
        assert server.metric("refusals_total", cause="full") == before + 1
        eventually(lambda: is_answered(server))
        eventually(lambda: any("waited for the request; try" in c.details() for c in calls))


def test_an_idle_stream_keeps_its_slot_only_while_nobody_needs_it(server, channel):
    lines = [queue.Queue() for _ in range(SLOTS)]
    ask = ConfiguratorStub(channel).QuoteLines
    streams = []
    for each in lines:
        each.put(LINE)
        streams.append(ask(iter(each.get, None), metadata=AS_SALES, timeout=60))
        answer = next(streams[-1])
        if each is lines[0]:
            time.sleep(0.5)  # Or the next stream's thread may begin its wait before this one's.
    eventually(lambda: is_answered(server))
    assert streams[0].code() == StatusCode.RESOURCE_EXHAUSTED
    assert streams[0].details().endswith("waited for the stream's next request; try again")
    for each, stream in zip(lines[1:], streams[1:], strict=True):
        each.put(LINE)
        each.put(None)
        assert list(stream) == [answer]
    lines[0].put(None)


def test_a_stream_that_is_not_read_gives_up_its_slot(server, channel):
    sent = [LINE.SerializeToString()] * 2000
    with stalled(channel, QUOTE_LINES, SLOTS, sent, metadata=AS_SALES) as streams:
        for stream in streams:
            next(stream)
        before = server.metric("refusals_total", cause="stalled")
        eventually(lambda: is_answered(server))
        assert server.metric("refusals_total", cause="stalled") == before + 1
    assert not server.events("error")


@pytest.mark.parametrize(
    ("left", "status"),
    [("", StatusCode.UNAUTHENTICATED), (f"design {DESIGN}\n", StatusCode.PERMISSION_DENIED)],
)
def test_an_open_stream_gets_no_price_once_its_right_is_withdrawn(server, channel, left, status):
    kept = f"sales {SALES} prices\n"
    reload_tokens(server, f"{kept}design {DESIGN} prices\n")
    lines = queue.Queue()
    ask = ConfiguratorStub(channel).QuoteLines
    stream = ask(iter(lines.get, None), metadata=[*bearer(DESIGN).items()])
    lines.put(LINE)
    assert next(stream).HasField("price")
    reload_tokens(server, kept + left)
    lines.put(LINE)
    lines.put(None)
    with pytest.raises(grpc.RpcError) as raised:
        next(stream)
    assert raised.value.code() == status


# Validate hangs for as long as there is a token file.
_HANGING = """
import os, time
from axisfit.service import Service
from axisfit.serving.middleware import shared
shared._HUNG_AFTER_S = 0.1
def hang(_, request):
    while os.path.exists({tokens!r}):
        time.sleep(0.01)
    return request
Service.validate = hang
"""


def test_health_fails_while_a_call_is_hung_and_other_calls_go_on(tmp_path):
    first = _HANGING.format(tokens=str(tmp_path / "tokens"))
    flags = "--call-timeout-s=1", "--max-connection-age-s=1"
    with (
        RopeServer(tmp_path, *flags, first=first) as server,
        own_channel(server.await_start().address) as channel,
    ):
        hung = channel.unary_unary(f"/{SERVICE_NAME}/Validate").future(b"", metadata=AS_SALES)
        eventually(lambda: health(server.address) == NOT_SERVING)
        assert server.web.get("/healthz").status == 503
        assert is_answered(server)
        server.tokens.unlink()
        eventually(lambda: health(server.address) == SERVING)
        # The connection has outlived its greatest age, and the call on it was not cut.
        assert hung.code() == StatusCode.OK
