"""The caches hold no more than their budget, whatever is asked, and emptying them is harmless."""

import gc
import random
import sys
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count
from pathlib import Path

import grpc
import pytest

from axisfit import caches
from axisfit.caches import MIB, Store, cached
from axisfit.cancellation import cancellation_check
from axisfit.engine.evaluate.graph import Graph
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.quoting_pb2 import QuoteRequest
from axisfit.v1.reporting_pb2 import GetReportRequest
from benchmarks.applications import roller_bearing
from benchmarks.servers import peak_memory_mb
from tests.selection.hoists import write

_PRICES = Path(__file__).parents[2] / "examples" / "invented-prices.csv"
_INPUTS = [f"load{number}" for number in range(16)]
_DECLARED = ", ".join(f"{name}: {{min: 0}}" for name in _INPUTS)
_LOAD = " + ".join(f"({name} if given({name}) else 0)" for name in _INPUTS)
_EXTRA = " + ".join(f"({2**n / 1000} if given({name}) else 0)" for n, name in enumerate(_INPUTS))
# Each mix of inputs has traces of its own, and constant arrays of 2,000 candidates.
_PACK = f"""
format: 1
family: beam
title: Beams
options:
  width: {{values: {[*range(1, 51)]}, type: number}}
  height: {{values: {[*range(1, 41)]}, type: number}}
inputs: {{{_DECLARED}}}
rules:
  - id: beam.load
    actual: {_LOAD}
    at_most: width * height + {_EXTRA}
    message: Too heavy.
ranking:
  by: [width, height]
"""


@pytest.fixture
def service(tmp_path):
    write(tmp_path, beam=_PACK)
    return Service([tmp_path])


def beams(number):
    rng = random.Random(0)
    for _ in range(number):
        application = {name: rng.uniform(1, 200) for name in _INPUTS if rng.random() < 0.5}
        yield ConfigureRequest(family="beam", application=application, skip_reasons=True)


@pytest.fixture
def without_collections():
    gc.disable()
    yield
    gc.enable()


def test_memory_stops_growing_at_the_budget(service, monkeypatch, without_collections):
    monkeypatch.setattr(caches, "BUDGET", 3 * MIB)
    first, *others = beams(100)
    service.configure(first)
    readings = []
    tracemalloc.start()
    try:
        for each in others:
            service.configure(each)
            readings.append(tracemalloc.get_traced_memory()[0])
    finally:
        tracemalloc.stop()
    # The tracers, and the first shape of each graph, count as part of the pack.
    assert 2 * MIB < max(readings) < 4 * MIB


def test_answers_do_not_depend_on_when_caches_are_emptied(service, monkeypatch):
    asked = list(beams(24))
    expected = list(map(service.configure, asked))
    monkeypatch.setattr(caches, "BUDGET", 50_000)

    def answer(request):
        calls = count()

        def give_up():
            if next(calls) == 1:
                raise TimeoutError

        cancellation_check.set(give_up)
        with pytest.raises(TimeoutError):
            service.configure(request)
        return service.configure(request)

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as threads:
            assert list(threads.map(answer, asked)) == expected
    finally:
        sys.setswitchinterval(interval)


def test_a_pack_that_exceeds_the_budget_is_not_traced_for_every_request(service, monkeypatch):
    monkeypatch.setattr(caches, "BUDGET", 100_000)
    graphs, build = [], Graph.__init__
    request = next(beams(1))
    service.configure(request)
    monkeypatch.setattr(Graph, "__init__", lambda *args: graphs.append(build(*args)))
    service.configure(request)
    assert not graphs


def test_a_report_leaves_no_graph_to_the_garbage_collector(without_collections):
    def graphs():
        return sum(type(each) is Graph for each in gc.get_objects())

    service = Service()
    application = roller_bearing.application(random.Random(0))
    request = GetReportRequest(family="roller_bearing", application=application)
    service.get_report(request)
    before = graphs()
    service.get_report(request)
    assert graphs() == before


def test_a_cache_is_emptied_when_its_share_is_full():
    asked = []
    twice = cached(lambda text: asked.append(text[0]) or 2 * text, most=10_000)
    for letter in "abacba":
        assert twice(letter * 1200) == letter * 2400
    assert "".join(asked) == "abcba"


def test_the_cache_that_has_been_filling_for_longest_makes_room(monkeypatch):
    monkeypatch.setattr(caches, "BUDGET", 3 * MIB)
    old, gone, young, new = (Store() for _ in range(4))
    for store in old, gone, young:
        store.keep("key", "value", MIB - 1000)
    del store, gone
    new.keep("first", "value", MIB - 1000)
    assert old
    new.keep("second", "value", MIB - 1000)
    assert [len(old), len(young), len(new)] == [0, 1, 2]


def test_a_server_keeps_none_of_its_callers_long_texts(start_server):
    server = start_server("--prices", str(_PRICES))
    with grpc.insecure_channel(server.address) as channel:

        def peak_after(numbers):
            for number in numbers:
                others = {f"{number} {'x' * MIB}": "1"}
                request = QuoteRequest(order_code="nothing", quantity=1, also_ordered=others)
                with suppress(grpc.RpcError):
                    ConfiguratorStub(channel).Quote(request)
            return peak_memory_mb(server.process.pid)

        before = peak_after(range(5))
        assert peak_after(range(5, 55)) < before + 40
