"""Admission by cost. The tests look at the order of events, and at how many calls work at once."""

import math
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest
from grpc import StatusCode

from axisfit.cancellation import checkpoint
from axisfit.serving.middleware import lanes
from axisfit.serving.middleware.access import Tokens
from axisfit.serving.middleware.context import CallContext, Work
from axisfit.serving.middleware.metrics import Metrics
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.middleware.shared import Middleware
from axisfit.v1.configurator_pb2 import ConfigureRequest, ListFamiliesRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from benchmarks.nuisances import long_cycle, own_channel
from tests.waiting import eventually

LARGE = 2**20


class Busy:
    """Calls that compute until they are told to finish."""

    def __init__(self, max_calls):
        self.middleware = Middleware(Tokens(None), Metrics(shared=False), max_calls, 60, False)
        self.middleware.lanes._lanes[1].most_s = math.inf  # so that they stay in the second lane
        self.finish = threading.Event()
        self.under_way, self.starts = set(), Counter()
        self._pool = ThreadPoolExecutor(max_calls + 1)

    def close(self):
        self.finish.set()
        self._pool.shutdown()

    def call(self, method, size=0, family="", time_left_s=60):
        work = Work(lambda _: ConfigureRequest(family=family), method, lambda _: b"answer")
        with CallContext(self.middleware, "grpc", "Configure", {}, time_left_s=time_left_s) as call:
            return call.answer(work, bytes(size))

    def light(self, **more):
        return self.call(lambda request: request, **more)

    def start(self, name, size=0, family="costly"):
        """Start a call, and return once it works or waits for a place."""

        def method(request):
            self.starts[name] += 1
            self.under_way.add(name)
            try:
                while not self.finish.is_set():
                    checkpoint()
            finally:
                self.under_way.remove(name)
            return request

        queued = self.queued()
        future = self._pool.submit(self.call, method, size, family)
        eventually(lambda: self.starts[name] or self.queued() != queued or future.done())
        return future

    def queued(self):
        return [job for lane in self.middleware.lanes._lanes for job in [*lane.queued]]


@pytest.fixture
def busy():
    with ExitStack() as stack:

        def make(max_calls=64):
            stack.callback((made := Busy(max_calls)).close)
            return made

        yield make


def test_two_large_requests_are_worked_on_and_the_rest_wait_unread(busy):
    server = busy()
    calls = [server.start(number, LARGE) for number in range(6)]
    assert server.light() == b"answer"
    assert server.under_way == {0, 1}
    assert server.starts.keys() == {0, 1}
    server.finish.set()
    assert [call.result() for call in calls] == [b"answer"] * 6


def test_small_requests_that_prove_costly_drop_their_work_while_they_wait(busy):
    server = busy()
    calls = [server.start(number, family=f"kind {number}") for number in range(5)]
    eventually(lambda: len(server.queued()) == 3)
    assert len(server.under_way) == 2
    server.finish.set()
    assert [call.result() for call in calls] == [b"answer"] * 5
    assert sorted(server.starts.values()) == [1, 1, 2, 2, 2]


def test_a_kind_that_keeps_proving_costly_queues_at_once_and_last_until_one_is_light(busy):
    server = busy()
    calls = [server.start(number) for number in range(3)]
    eventually(server.queued)
    calls.append(server.start("late"))
    calls.append(server.start("unusual", size=1, family="another"))
    eventually(lambda: len(server.queued()) == 3)
    assert not server.starts["late"]
    assert [job.size for job in server.queued()] == [1, 0, 0]
    server.finish.set()
    assert [call.result() for call in calls] == [b"answer"] * 5
    assert not server.middleware.lanes._lanes[0].outgrown


def test_one_slow_call_of_a_light_kind_does_not_queue_but_the_next_does(busy):
    server = busy()
    for number in range(2):
        server.start(number, size=2**17)

    def slow(request):
        end = time.thread_time() + 0.06
        while time.thread_time() < end:
            checkpoint()
        return request

    assert server.light() == server.call(slow) == b"answer"
    with pytest.raises(RefusalError, match="no answer within 1 s"):
        server.call(slow, time_left_s=1)


def test_on_a_full_server_the_last_in_the_queue_gives_way(busy):
    server = busy(max_calls=4)
    calls = [server.start(number, LARGE) for number in range(4)]
    eventually(server.light)
    assert calls[3].exception().code == StatusCode.RESOURCE_EXHAUSTED
    server.finish.set()
    assert [call.result() for call in calls[:3]] == [b"answer"] * 3
    assert not server.middleware.in_flight


def test_waiting_requests_are_bounded_in_bytes_and_by_their_deadline(busy, monkeypatch):
    monkeypatch.setattr(lanes, "_MOST_WAITING_BYTES", 2 * LARGE)
    server = busy()
    for number in range(3):
        server.start(number, LARGE)
    with pytest.raises(RefusalError, match="too many long requests waiting; try again"):
        server.light(size=LARGE + 1)
    with pytest.raises(RefusalError, match=r"no answer within 0\.1 s"):
        server.light(size=LARGE, time_left_s=0.1)
    assert len(server.queued()) == 1


def test_a_call_that_has_queued_for_half_its_time_is_sent_away(busy):
    server = busy()
    for number in range(2):
        server.start(number, LARGE)
    server.middleware.call_timeout_s = 1
    late = server.start("late", LARGE)
    eventually(lambda: server.middleware.in_flight.end_overdue() or late.done())
    assert late.exception().code == StatusCode.RESOURCE_EXHAUSTED
    assert str(late.exception()).endswith("0.5 s for costly calls that came earlier; try again")


def test_work_that_reaches_no_checkpoint_keeps_nobody_out_for_good(busy):
    server, began = busy(), threading.Event()

    def blocked(request):
        began.set()
        return server.finish.wait() and request

    thread = threading.Thread(target=server.call, args=[blocked])
    thread.start()
    began.wait()
    assert server.light() == b"answer"
    assert thread.is_alive()


def test_background_work_stands_still_while_a_light_call_runs(busy, monkeypatch):
    monkeypatch.setattr(lanes, "_LONGEST_TURN_S", 60)
    server, steps = busy(), [0]

    def reload():
        while not server.finish.is_set():
            checkpoint()
            steps[0] += 1

    def light(request):
        before = steps[0]
        time.sleep(0.02)
        assert steps[0] == before
        return request

    threading.Thread(target=server.middleware.in_background, args=[reload]).start()
    eventually(lambda: steps[0])
    assert server.call(light) == b"answer"


def test_light_calls_pass_long_cycles_on_a_real_server(server_address):
    short, long = long_cycle("roller_bearing", 10_000)
    with own_channel(server_address) as channel:
        stub = ConfiguratorStub(channel)
        expected = stub.Configure(short).recommendations[0].id
        calls = [stub.Configure.future(long) for _ in range(8)]
        # They end one or two at a time, where threads that shared the processor would end together.
        eventually(lambda: any(call.done() for call in calls))
        for _ in range(3):
            assert stub.ListFamilies(ListFamiliesRequest()).families
        assert sum(call.done() for call in calls) <= 4
        assert {call.result().recommendations[0].id for call in calls} == {expected}
