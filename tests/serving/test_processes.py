"""Workers and replicas: real processes that are reloaded, killed and stopped."""

import os
import queue
import signal
from collections import Counter

import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc

import axisfit
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.quoting_pb2 import QuoteRequest
from benchmarks import replicas
from benchmarks.nuisances import own_channel
from tests.selection import hoists
from tests.serving.servers import PRICES, ROPE, FolderServer, only
from tests.serving.web import Web
from tests.waiting import eventually


@pytest.fixture
def two_workers(tmp_path):
    hoists.write(tmp_path, rope=ROPE)
    (tmp_path / "prices.csv").write_text(PRICES)
    with FolderServer(tmp_path, "--workers=2", "--http-port=0", "--drain-s=1") as server:
        yield server.await_start()


def counts_from_each_worker(server):
    """Connect anew until two processes have answered."""
    counts = {}
    for _ in range(100):
        with axisfit.Client(server.address) as client:
            count = client.configure("rope", application=hoists.lifting(60)).configuration_count
        counts[server.events("call")[-1]["pid"]] = count
        if len(counts) == 2:
            break
    return counts


def test_the_life_of_two_workers(two_workers, tmp_path):
    server = two_workers
    first, second = server.workers()
    assert counts_from_each_worker(server) == {first: "8", second: "8"}

    # The metrics add up what both have done.
    made = len(server.events("call"))
    assert server.metric("calls_total", method="Configure", status="OK") == made
    assert server.metric("call_duration_seconds_count", method="Configure") == made
    server.web.call("Configure", {"family": "rope", "application": hoists.lifting(500)})
    assert server.metric("rejections_total") == 1
    assert server.metric("rejections_total", rule="line.load") == 1

    # SIGHUP reloads both.
    hoists.write(tmp_path, rope=ROPE.replace("1 * diameter_mm", "4 * diameter_mm"))
    revision = server.reload().split("rope ")[1][:16]
    assert counts_from_each_worker(server) == {first: "10", second: "10"}

    # A successor serves what the others do, even if the files are broken by then.
    hoists.write(tmp_path, rope="broken")
    os.kill(first, signal.SIGKILL)
    [third] = eventually(lambda: server.workers()[2:])
    expected = {second: "10", third: "10"}
    eventually(lambda: counts_from_each_worker(server) == expected)
    assert server.metric("revision_workers", family="rope") == 2
    assert server.metric("revision_workers", revision=revision) == 2

    assert_sigterm_lets_a_stream_finish(server.process, server.address, server.web)
    for pid in expected:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


def assert_sigterm_lets_a_stream_finish(process, address, web):
    lines, line = queue.Queue(), QuoteRequest(family="rope", quantity=2)
    with own_channel(address) as channel:
        health = health_pb2_grpc.HealthStub(channel).Watch(health_pb2.HealthCheckRequest())
        answers = ConfiguratorStub(channel).QuoteLines(iter(lines.get, None))
        lines.put(line)
        before = next(answers)
        assert next(health).status == health_pb2.HealthCheckResponse.SERVING
        process.terminate()
        assert next(health).status == health_pb2.HealthCheckResponse.NOT_SERVING
        eventually(lambda: web.get("/healthz").status == 503)
        eventually(lambda: is_closed(web))
        lines.put(line)
        lines.put(None)
        assert list(answers) == [before]
        assert process.wait(60) == 0


def is_closed(web):
    try:
        web.get("/healthz")
    except OSError:
        return True
    return False


def test_the_client_takes_replicas_in_turn_and_outlives_one(start_server, server_address, tmp_path):
    hoists.write(tmp_path, rope=ROPE)
    doomed = start_server("--packs", str(tmp_path), *only("plsa"))
    named = doomed.address.replace("127.0.0.1", "localhost")
    with axisfit.Client([named, server_address]) as client:
        # Only one of the two has the ropes.
        eventually(lambda: len({len(client.families()) for _ in range(2)}) == 2)
        assert list(Counter(len(client.families()) for _ in range(10)).values()) == [5, 5]
        assert replicas.failures(client, 100, doomed.process.kill) == []


def test_no_call_fails_behind_nginx(require, start_server, server_address, tmp_path):
    require(replicas.NGINX, "nginx")
    doomed = start_server("--http-port=0", *only("plsa"))
    with replicas.behind_nginx([doomed.address, server_address], tmp_path) as client:
        assert replicas.failures(client, 10, lambda: None) == []
        assert Web(doomed.next_address()).metric("calls_total", door="grpc") > 0
        assert replicas.failures(client, 200, doomed.process.kill) == []
        with pytest.raises(axisfit.RequestError) as raised:
            client.configure("plsa", choices={f"{'ö' * 50}{n}": "x" for n in range(300)})
        assert len(raised.value.faults) > 5
