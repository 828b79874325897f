"""Callers that stall, against a real server with four slots and a timeout of two seconds."""

import queue
import signal
import subprocess
import sys

import grpc
import pytest
from grpc import StatusCode
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse
from grpc_health.v1.health_pb2_grpc import HealthStub

from axisfit.service.calls import SERVICE_NAME
from axisfit.v1.configurator_pb2 import ListFamiliesRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.quoting_pb2 import QuoteRequest
from benchmarks import nuisances
from benchmarks.nuisances import CHECK, CONFIGURE, QUOTE_LINES, WATCH, own_channel, silent, stalled
from tests.selection import hoists
from tests.serving.guarded import DESIGN, ROPE, SALES, bearer, eventually
from tests.serving.test_processes import events, metric
from tests.serving.web import Web

SLOTS = 4
LINE = QuoteRequest(family="rope", quantity=1)
SERVING, NOT_SERVING = HealthCheckResponse.SERVING, HealthCheckResponse.NOT_SERVING
AS_SALES = [*bearer(SALES).items()]


class Small:
    def __init__(self, start_server, folder):
        self.tokens, self.log = folder / "tokens", folder / "log"
        hoists.write(folder, rope=ROPE)
        self.tokens.write_text(f"sales {SALES} prices\n")
        (folder / "prices.csv").write_text("item,unit_price,currency\nline,5,EUR\n")
        flags = [f"--packs={folder}", f"--tokens={self.tokens}", f"--prices={folder}/prices.csv"]
        flags += ["--http-port=0", "--health-port=0", f"--max-calls={SLOTS}", "--call-timeout-s=2"]
        with self.log.open("w") as log:
            server = start_server(*flags, "--log-calls", stderr=log)
        self.process, self.address = server
        self.web, self.health_address = Web(server.next_address()), server.next_address()

    def refusals(self, **labels):
        return metric(self.web, "axisfit_refusals_total", bearer(SALES), **labels)

    def status(self):
        """How a good call ends now."""
        with own_channel(self.address) as channel:
            ask = ConfiguratorStub(channel).ListFamilies
            return ask.future(ListFamiliesRequest(), metadata=AS_SALES, timeout=60).code()

    def reload_tokens(self, text):
        self.tokens.write_text(text)
        self.process.send_signal(signal.SIGHUP)
        assert self.process.stdout.readline().startswith("Reloaded")


@pytest.fixture(scope="module")
def server(start_server, tmp_path_factory):
    return Small(start_server, tmp_path_factory.mktemp("small"))


@pytest.fixture
def channel(server):
    with own_channel(server.address, nuisances.SMALL_WINDOW) as opened:
        yield opened


def health(address):
    with own_channel(address) as channel:
        return HealthStub(channel).Check(HealthCheckRequest(), timeout=60).status


def test_a_request_that_never_arrives_ends_its_call(server, channel):
    before = server.refusals(cause="stalled")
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
    assert server.refusals(cause="stalled") >= before + 5
    logged = {(line["door"], line["cause"]) for line in events(server.log, "refused")}
    assert logged >= {("grpc", "stalled"), ("http", "stalled")}
    [line] = eventually(lambda: [e for e in events(server.log, "call") if "never" in e.values()])
    assert line["status"] == "DEADLINE_EXCEEDED"


@pytest.mark.parametrize("port", ["address", "health_address"])
def test_stalled_health_checks_keep_out_neither_calls_nor_probes(server, port):
    address = getattr(server, port)
    with own_channel(address) as channel, stalled(channel, CHECK, 130) as checks:
        eventually(lambda: any(check.done() for check in checks))
        assert (health(address), server.status()) == (SERVING, StatusCode.OK)
        assert StatusCode.RESOURCE_EXHAUSTED in {each.code() for each in checks if each.done()}


def test_a_full_server_gives_health_and_metrics_and_then_a_stalled_calls_slot(server, channel):
    before = server.refusals(cause="full")
    with stalled(channel, CONFIGURE, SLOTS + 1, metadata=AS_SALES) as calls:
        [refused, *_] = eventually(lambda: [call for call in calls if call.done()])
        assert refused.details().endswith("calls in flight (4); try again")
        assert health(server.address) == SERVING
        assert server.refusals(cause="full") == before + 1
        eventually(lambda: server.status() == StatusCode.OK)
        eventually(lambda: any("waited for the request; try" in c.details() for c in calls))


def test_an_idle_stream_keeps_its_slot_only_while_nobody_needs_it(server, channel):
    lines = [queue.Queue() for _ in range(SLOTS)]
    ask = ConfiguratorStub(channel).QuoteLines
    streams = []
    for each in lines:
        each.put(LINE)
        streams.append(ask(iter(each.get, None), metadata=AS_SALES))
        answer = next(streams[-1])
    eventually(lambda: server.status() == StatusCode.OK)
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
        before = server.refusals(cause="stalled")
        eventually(lambda: server.status() == StatusCode.OK)
        assert server.refusals(cause="stalled") == before + 1
    assert not events(server.log, "error")


@pytest.mark.parametrize(
    ("left", "status"),
    [("", StatusCode.UNAUTHENTICATED), (f"design {DESIGN}\n", StatusCode.PERMISSION_DENIED)],
)
def test_an_open_stream_gets_no_price_once_its_right_is_withdrawn(server, channel, left, status):
    kept = f"sales {SALES} prices\n"
    server.reload_tokens(f"{kept}design {DESIGN} prices\n")
    lines = queue.Queue()
    ask = ConfiguratorStub(channel).QuoteLines
    stream = ask(iter(lines.get, None), metadata=[*bearer(DESIGN).items()])
    lines.put(LINE)
    assert next(stream).HasField("price")
    server.reload_tokens(kept + left)
    lines.put(LINE)
    lines.put(None)
    with pytest.raises(grpc.RpcError) as raised:
        next(stream)
    assert raised.value.code() == status


# A server whose Validate hangs until it gets a line on standard input.
_HANGING = """
import sys
from axisfit.cli import main
from axisfit.service import Service
from axisfit.serving.middleware import shared
shared._HUNG_AFTER_S = 0.1
Service.prepare = lambda _: None
Service.validate = lambda _, request: sys.stdin.readline() and request
main(["serve", "--port=0", "--no-log-calls", "--call-timeout-s=1", "--max-connection-age-s=1"])
"""


def test_health_fails_while_a_call_is_hung_and_other_calls_go_on():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", _HANGING], **pipes) as process:
        try:
            address = process.stdout.readline().split()[-1]
            with own_channel(address) as channel:
                hung = channel.unary_unary(f"/{SERVICE_NAME}/Validate").future(b"")
                eventually(lambda: health(address) == NOT_SERVING)
                assert ConfiguratorStub(channel).ListFamilies(ListFamiliesRequest()).families
                print(file=process.stdin, flush=True)
                eventually(lambda: health(address) == SERVING)
                # The connection has outlived its greatest age, and the call on it was not cut.
                assert hung.code() == StatusCode.OK
        finally:
            process.kill()
