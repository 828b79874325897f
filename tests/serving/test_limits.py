"""Limits, deadlines and cancellation. A call whose work ran to its end is logged as OK."""

import json
import queue
from contextlib import closing

import grpc
import pytest

from axisfit.serving.middleware.access import Tokens
from axisfit.serving.middleware.context import CallContext
from axisfit.serving.middleware.metrics import Metrics
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.middleware.shared import Middleware
from axisfit.v1.configurator_pb2 import ConfigureRequest, ListFamiliesRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.quoting_pb2 import QuoteRequest
from benchmarks import malformed, mix
from benchmarks.nuisances import own_channel
from tests.serving.servers import DESIGN, SALES, TOKENS, bearer

SLOW = {"family": "rope", "with_envelope": True}  # see Guarded


def headers(request_id):
    return bearer(SALES) | {"x-request-id": request_id}


def metadata(request_id):
    return [*headers(request_id).items()]


@pytest.fixture
def stub(guarded):
    with guarded.channel() as channel:
        yield ConfiguratorStub(channel)


def test_the_callers_deadline_stops_the_work(guarded, stub):
    with pytest.raises(grpc.RpcError):
        stub.Configure(ConfigureRequest(**SLOW), timeout=0.5, metadata=metadata("late"))
    line = guarded.logged("late")
    assert line["status"] in ("DEADLINE_EXCEEDED", "CANCELLED")
    assert line["revision"] == ""


def test_the_servers_own_timeout_stops_the_work(guarded):
    reply = guarded.web.call("Configure", SLOW, bearer(SALES))
    assert (reply.status, reply.json["message"]) == (504, "no answer within 2 s")
    assert reply.reason == "OUT_OF_TIME"


def test_hanging_up_stops_the_work(guarded):
    with closing(guarded.web.connect()) as connection:
        sent = headers("gone") | {"Content-Type": "application/json"}
        connection.request("POST", "/v1/Configure", json.dumps(SLOW), sent)
    assert guarded.logged("gone")["status"] == "CANCELLED"


def test_calls_past_the_limit_are_refused_until_a_stream_is_cancelled(guarded, stub):
    lines = [queue.Queue(), queue.Queue()]
    streams = []
    for number, each in enumerate(lines):
        each.put(QuoteRequest(family="rope", quantity=1))
        streams.append(stub.QuoteLines(iter(each.get, None), metadata=metadata(f"held-{number}")))
        next(streams[-1])
    with pytest.raises(grpc.RpcError) as raised:
        stub.ListFamilies(ListFamiliesRequest(), metadata=metadata("third"))
    assert raised.value.code() == grpc.StatusCode.RESOURCE_EXHAUSTED
    assert ("x-request-id", "third") in raised.value.trailing_metadata()
    reply = guarded.web.call("ListFamilies", b"", bearer(DESIGN))
    assert (reply.status, reply.reason) == (429, "SERVER_FULL")
    assert guarded.web.get("/healthz").status == 200

    streams[0].cancel()
    for each in lines:
        each.put(None)
    assert guarded.logged("held-1")["status"] == "OK"
    guarded.logged("held-0")
    assert stub.ListFamilies(ListFamiliesRequest(), metadata=metadata("fourth")).families


def test_a_long_message_is_refused(stub):
    with pytest.raises(grpc.RpcError) as raised:
        stub.Configure(ConfigureRequest(family="x" * 8 * 2**20), metadata=metadata("long"))
    assert raised.value.code() == grpc.StatusCode.RESOURCE_EXHAUSTED


def test_malformed_requests(server_address, server_url, client, tmp_path):
    samples, _ = mix.samples(1, tmp_path)
    with own_channel(server_address) as channel:
        seen = malformed.outcomes(channel, server_url, 300, samples)
    assert {"400", "413", "INVALID_ARGUMENT", "RESOURCE_EXHAUSTED"} <= seen.keys()
    assert seen.keys() <= malformed.ACCEPTED
    assert client.families()


@pytest.fixture
def middleware(tmp_path):
    (tmp_path / "tokens").write_text(TOKENS)
    return Middleware(Tokens(tmp_path / "tokens"), Metrics(shared=False), 1, 30, log_calls=False)


def test_a_new_call_is_closed_until_it_is_classified(middleware):
    with (
        pytest.raises(RefusalError, match="prices"),
        CallContext(middleware, "grpc", "New", bearer(DESIGN)),
    ):
        pass


def test_a_bug_is_logged_and_not_shown_and_frees_its_place(middleware, capfd):
    with (
        pytest.raises(RefusalError) as raised,
        CallContext(middleware, "grpc", "Quote", headers("oops")),
    ):
        raise KeyError("inner detail")
    assert (raised.value.code, raised.value.reason.name) == (grpc.StatusCode.INTERNAL, "BUG")
    assert "inner detail" not in str(raised.value)
    line = json.loads(capfd.readouterr().err)
    assert (line["request_id"], "inner detail" in line["message"]) == ("oops", True)
    assert not middleware.in_flight
