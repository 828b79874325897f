"""The client and nginx in front of real replicas that are full, frozen, draining or killed."""

import queue
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from itertools import count

import grpc
import pytest
import trustme
from grpc_health.v1 import health, health_pb2_grpc
from grpc_health.v1.health_pb2 import HealthCheckRequest

import axisfit
from axisfit.cli import main
from axisfit.client import channels
from axisfit.quoting.rfq.job import families_of
from axisfit.v1.configurator_pb2_grpc import (
    ConfiguratorServicer,
    ConfiguratorStub,
)
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse
from benchmarks import replicas
from benchmarks.nuisances import own_channel
from tests.quoting.conftest import PRICES, RACKS
from tests.rpc.fakes import fake_server
from tests.selection import hoists
from tests.serving.servers import FolderServer
from tests.waiting import eventually

OTHER_RACKS = RACKS.replace("100}", "101}")


class Replica(FolderServer):
    """A server with only the racks."""

    def __init__(self, folder, *flags):
        self._write(folder)
        super().__init__(folder, *flags)

    @staticmethod
    def _write(folder, pack=RACKS, prices=PRICES):
        hoists.write(folder, rack=pack)
        (folder / "prices.csv").write_text(prices)

    def logged(self, status="OK"):
        return [call for call in self.events("call") if call["status"] == status]

    def calls(self, status="OK"):
        return len(self.logged(status))

    @contextmanager
    def changed(self, **files):
        self._write(self.folder, **files)
        self.reload()
        try:
            yield
        finally:
            self._write(self.folder)
            self.reload()

    @contextmanager
    def frozen(self):
        self.process.send_signal(signal.SIGSTOP)
        try:
            yield
        finally:
            self.process.send_signal(signal.SIGCONT)

    @contextmanager
    def full(self):
        """Holds the one place of a replica that has no more."""
        with own_channel(self.address) as channel:
            lines = queue.Queue()
            lines.put(line(1))
            stream = ConfiguratorStub(channel).QuoteLines(iter(lines.get, None), timeout=60)
            next(stream)
            yield
            lines.put(None)
            assert list(stream) == []


@pytest.fixture(scope="module")
def start(tmp_path_factory):
    with ExitStack() as running:

        def start(*flags):
            replica = Replica(tmp_path_factory.mktemp("replica"), *flags)
            return running.enter_context(replica).await_start()

        yield start


@pytest.fixture(scope="module")
def small(start):
    return start("--max-calls=1")


@pytest.fixture(scope="module")
def steady(start):
    return start()


@pytest.fixture
def quick_pings(monkeypatch):
    monkeypatch.setattr(channels, "_ASKING_S", 0.1)
    monkeypatch.setattr(channels, "_PING_AFTER_MS", 300)
    monkeypatch.setattr(channels, "_PING_TIMEOUT_MS", 500)


def line(pieces):
    return QuoteRequest(order_code="light pad 1000", choices={"right_foot": "pad"}, quantity=pieces)


def pieces(answer):
    """How many the answer is for, by its total and unit price."""
    return round(float(answer.price.total) / float(answer.price.unit_price))


def reach(client, *wanted):
    """Call until each of some replicas has answered."""
    before = {each: each.calls() for each in wanted}
    eventually(lambda: client.families() and all(each.calls() > n for each, n in before.items()))


def from_threads(client, calls=40):
    with ThreadPoolExecutor(8) as pool:
        return set(pool.map(lambda _: client.families()[0].name, range(calls)))


@contextmanager
def cut_off(client, first, other):
    """A stream that has had one answer from a replica, and a second line since that has frozen."""
    lines = queue.Queue()
    answers = client.quote_lines(iter(lines.get, None))
    with other.frozen():
        lines.put(line(1))
        assert pieces(next(answers)) == 1
    with first.frozen():
        lines.put(line(2))
        lines.put(None)
        yield answers


def command(folder, rows, *servers):
    (folder / "rfq.csv").write_text("order_code,quantity\n" + "light pad 1000,1\n" * rows)
    addresses = ",".join(each.address for each in servers)
    return ["quote", str(folder / "rfq.csv"), f"--out={folder / 'out.csv'}", "--server", addresses]


def test_a_full_replica_fails_no_call(small, steady):
    with axisfit.Client([small.address, steady.address]) as client:
        reach(client, small, steady)
        with small.full():
            assert from_threads(client) == {"rack"}
            for _ in range(2):
                assert [*map(pieces, client.quote_lines(map(line, [1, 2, 3])))] == [1, 2, 3]


def test_quote_waits_for_a_place(small, tmp_path):
    with ThreadPoolExecutor(1) as pool:
        with small.full():
            refused = small.calls("RESOURCE_EXHAUSTED")
            status = pool.submit(main, command(tmp_path, 300, small))
            # That is more than gRPC's own attempts.
            eventually(lambda: status.done() or small.calls("RESOURCE_EXHAUSTED") > refused + 5)
        assert status.result() == 0
    assert len((tmp_path / "out.csv").read_text().splitlines()) == 301


def test_streams_that_compete_for_a_place_lose_no_line(small):
    wanted = [*range(1, 31)]
    with axisfit.Client(small.address) as client, ThreadPoolExecutor(6) as pool:
        answers = pool.map(lambda _: [*client.quote_lines(map(line, wanted))], range(12))
        assert all([*map(pieces, each)] == wanted for each in answers)


def test_a_server_that_stays_full_is_said_to_be(small):
    with (
        small.full(),
        axisfit.Client(small.address, timeout_s=1.7) as client,
        pytest.raises(ConnectionError, match=r"RESOURCE_EXHAUSTED.*try again"),
    ):
        client.families()


def test_a_request_that_is_too_large_is_sent_once(steady):
    text = "x" * 9 * 2**20
    message = r"takes requests of up to 8,388,608 bytes, and this one has 9,437,\d+"
    with axisfit.Client(steady.address) as client:
        with pytest.raises(ConnectionError, match=message):
            client.validate(text)
        with pytest.raises(ConnectionError, match=message):
            list(client.quote_lines([QuoteRequest(order_code=text)]))
        reach(client, steady)
    assert steady.log.read_text().count('"Validate"') <= 1


def test_calls_on_a_frozen_replica_go_to_another(small, steady, quick_pings):
    with axisfit.Client([small.address, steady.address], timeout_s=30) as client:
        reach(client, small, steady)
        with small.frozen():
            assert from_threads(client) == {"rack"}
        reach(client, small)


def test_a_draining_replica_gets_calls_only_if_there_is_no_other(start, steady, monkeypatch):
    monkeypatch.setattr(channels, "_ASKING_S", 30)
    draining = start("--drain-s=100")
    with axisfit.Client([draining.address, steady.address]) as client:
        reach(client, draining, steady)
        draining.process.terminate()

        def is_spared():
            before = draining.calls()
            return all(client.families() for _ in range(20)) and draining.calls() == before

        eventually(is_spared)
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        for others in [], [f"127.0.0.1:{unused.getsockname()[1]}"]:
            with axisfit.Client([draining.address, *others]) as client:
                assert [*map(pieces, client.quote_lines([line(2)]))] == [2]


def test_watchers_that_come_and_go_do_not_stop_a_server(steady):
    def watch(_):
        with own_channel(steady.address) as channel:
            return next(health_pb2_grpc.HealthStub(channel).Watch(HealthCheckRequest(), 30)).status

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(watch, range(100)))) == 1


def test_an_older_replica_is_not_watched(steady, monkeypatch):
    class Older(health.HealthServicer):
        def Watch(self, *_):  # noqa: N802
            watches.append(1)

    monkeypatch.setattr(channels, "_ASKING_S", 30)
    watches = []
    # It has none of the calls, so this error shows that it got one.
    with (
        fake_server(Older(), health_pb2_grpc.add_HealthServicer_to_server) as address,
        axisfit.Client([address, steady.address]) as client,
        pytest.raises(ConnectionError, match="too old for this call"),
    ):
        eventually(lambda: not client.families())
    assert not watches


def test_a_client_that_stays_connected_comes_to_another_worker(start):
    server = start("--workers=2", "--max-connection-age-s=1")
    with axisfit.Client(server.address) as client:
        eventually(lambda: client.families() and len({e["pid"] for e in server.logged()}) == 2)


def test_a_slow_stream_goes_on_after_it_has_lost_its_place(start):
    server, lines = start("--max-calls=1", "--call-timeout-s=1"), queue.Queue()
    with axisfit.Client(server.address) as client:
        answers = client.quote_lines(iter(lines.get, None))
        lines.put(line(1))
        assert pieces(next(answers)) == 1
        assert client.families()
        lines.put(line(2))
        lines.put(None)
        assert [*map(pieces, answers)] == [2]


def test_a_stream_goes_on_after_a_pause_that_the_server_ends():
    """The real server waits an hour."""

    class Impatient(ConfiguratorServicer):
        def QuoteLines(self, requests, context):  # noqa: N802
            for request in requests:
                yield QuoteResponse(description=[str(request.quantity)])
                if request.quantity == 2:
                    context.abort(grpc.StatusCode.DEADLINE_EXCEEDED, "the server waited 3600 s")

    with fake_server(Impatient()) as address, axisfit.Client(address) as client:
        answers = [*client.quote_lines(map(line, [1, 2, 3]))]
    assert [each.description[0] for each in answers] == ["1", "2", "3"]


def test_a_stream_outlives_its_replica(start, steady, monkeypatch):
    monkeypatch.setattr(channels, "_ASKING_S", 0.1)
    doomed = start()
    with steady.frozen(), axisfit.Client([doomed.address, steady.address]) as client:
        request = line(0)  # one message for all lines, as a caller may have it
        requests = (setattr(request, "quantity", n) or request for n in range(1, 301))
        answers = client.quote_lines(requests)
        first = next(answers)
        doomed.process.kill()
        steady.process.send_signal(signal.SIGCONT)
        assert [*map(pieces, [first, *answers])] == [*range(1, 301)]


@pytest.mark.parametrize(
    "change",
    [{}, {"prices": PRICES.replace("20.00", "21.00")}, {"pack": OTHER_RACKS}],
    ids=["nothing", "prices", "pack"],
)
def test_a_stream_goes_on_only_with_the_same_files(small, steady, quick_pings, change):
    client = axisfit.Client([small.address, steady.address], timeout_s=30)
    with client, steady.changed(**change), cut_off(client, small, steady) as answers:
        if change:
            with pytest.raises(ConnectionError, match="have changed in mid-stream"):
                next(answers)
        else:
            assert [*map(pieces, answers)] == [2]


def test_quote_mixes_no_revisions(steady, tmp_path, capsys, monkeypatch):
    def before_a_reload(backend):
        with steady.changed(pack=OTHER_RACKS):
            return families_of(backend)

    monkeypatch.setattr("axisfit.quoting.rfq.job.families_of", before_a_reload)
    assert main(command(tmp_path, 1, steady)) == 2
    assert capsys.readouterr().err == "error: the server's packs have changed; start again\n"
    assert not (tmp_path / "out.csv").exists()


def test_a_stream_that_waits_for_its_requests(steady):
    def failing():
        yield line(1)
        raise KeyError("the caller's own")

    never = queue.Queue()
    with axisfit.Client(steady.address) as client:
        assert list(client.quote_lines([])) == []
        answers = client.quote_lines(failing())
        assert pieces(next(answers)) == 1
        with pytest.raises(KeyError, match="the caller's own"):
            next(answers)
        assert pieces(next(client.quote_lines(map(line, count(1))))) == 1
    with axisfit.Client(steady.address, timeout_s=0.1) as client, pytest.raises(TimeoutError):
        next(client.quote_lines(iter(never.get, None)))
    never.put(None)


def test_a_server_that_is_lost_is_not_suspected_of_needing_tls(start, tmp_path):
    doomed = start()
    arguments = [sys.executable, "-m", "axisfit", *command(tmp_path, 5000, doomed)]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True) as quoting:
        eventually(lambda: list(tmp_path.glob(".*/new")))
        doomed.process.kill()
        try:
            _, said = quoting.communicate(timeout=90)
        finally:
            quoting.kill()
    assert quoting.returncode == 2
    assert "cannot be reached any more; the server has stopped" in said
    assert [path.name for path in tmp_path.iterdir()] == ["rfq.csv"]


@pytest.fixture
def nginx(require, tmp_path):
    require(replicas.NGINX, "nginx")
    return lambda *behind, **edits: replicas.behind_nginx(
        [each.address for each in behind], tmp_path, edits
    )


def test_a_full_or_frozen_replica_behind_nginx(nginx, small, steady):
    with nginx(small, steady, **{"timeout 35s": "timeout 1s"}) as client:
        channel = client._service._connection.channels.all[-1]
        watch = health_pb2_grpc.HealthStub(channel).Watch
        # gRPC would read an answer with a body as UNKNOWN, but only now and then.
        codes = {watch(HealthCheckRequest(), 30).code() for _ in range(50)}
        assert codes == {grpc.StatusCode.UNIMPLEMENTED}
        with small.full():
            assert from_threads(client) == {"rack"}
        with cut_off(client, small, steady) as answers:
            assert [*map(pieces, answers)] == [2]
            assert from_threads(client) == {"rack"}


def test_nginx_calls_no_replica_with_a_wrong_certificate(nginx, start, tmp_path):
    ours, theirs = trustme.CA(), trustme.CA()
    ours.cert_pem.write_to_path(tmp_path / "replicas-ca.pem")
    holders = []
    for name, issuer in ("right", ours), ("wrong", theirs):
        certificate = issuer.issue_cert("axisfit.internal")
        certificate.cert_chain_pems[0].write_to_path(chain := tmp_path / f"{name}.crt")
        certificate.private_key_pem.write_to_path(key := tmp_path / f"{name}.key")
        holders.append(start(f"--tls-cert={chain}", f"--tls-key={key}"))
    right, wrong = holders
    secure = {"grpc_pass grpc:": "grpc_pass grpcs:"}
    with nginx(wrong, right, **secure) as client:
        assert from_threads(client) == {"rack"}
    with (
        nginx(wrong, right, **secure, **{"name axisfit.internal": "name other"}) as client,
        pytest.raises(ConnectionError, match="the proxy there gets no answer"),
    ):
        client.families()
    eventually(lambda: right.calls() == 40)
    assert wrong.calls() == 0
