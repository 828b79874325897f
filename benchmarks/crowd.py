"""A crowd of misbehaving callers, in a process of its own, until it is told to stop."""

import multiprocessing
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from multiprocessing.connection import Connection
from typing import NamedTuple

import grpc
from google.protobuf.struct_pb2 import ListValue, Struct, Value
from grpc_health.v1.health_pb2 import HealthCheckResponse

from axisfit.service.calls import SERVICE_NAME
from axisfit.v1.configurator_pb2 import ConfigureResponse, SelectRequest
from axisfit.v1.quoting_pb2 import QuoteRequest
from axisfit.v1.records_pb2 import ExportRequest, RecheckRequest, StoredProduct
from benchmarks import nuisances
from benchmarks.applications import FAMILIES
from benchmarks.nuisances import CHECK, CONFIGURE, QUOTE_LINES, own_channel, silent, stalled

WRONG = "WRONG"

_LONG_CALLERS = 32
# Longer than the server lets a caller stall, so that both ways of ending a wait are seen.
_STALL_S = 40


class Addresses(NamedTuple):
    """A server's three ports."""

    grpc: str
    http: str
    health: str


@contextmanager
def misbehaving(addresses: Addresses, code: str) -> Iterator[Counter[str]]:
    """Let the crowd loose, with a `code` to quote. The counter gets how its calls ended."""
    ours, theirs = multiprocessing.Pipe()
    spawn = multiprocessing.get_context("spawn")
    process = spawn.Process(target=_run, args=(addresses, code, theirs), daemon=True)
    process.start()
    theirs.close()
    outcomes = Counter[str]()
    ours.recv()
    try:
        yield outcomes
    finally:
        ours.send("stop")
        outcomes.update(ours.recv())
        process.join()


def _run(addresses: Addresses, code: str, parent: Connection) -> None:
    crowd = _Crowd(addresses)
    habits = [*crowd.stalls(code), *crowd.costly_calls(), *crowd.probes()]
    threads = [threading.Thread(target=crowd.repeat, args=[habit]) for habit in habits]
    for thread in threads:
        thread.start()
    parent.send("started")
    try:
        parent.recv()
    finally:
        crowd.over.set()
    for thread in threads:
        thread.join()
    parent.send(crowd.outcomes)


class _Crowd:
    def __init__(self, addresses: Addresses) -> None:
        self._addresses, self._channel = addresses, own_channel(addresses.grpc)
        self.over = threading.Event()
        self.outcomes = Counter[str]()

    def repeat(self, habit: Callable[[], None]) -> None:
        while not self.over.is_set():
            habit()

    def stalls(self, code: str) -> Iterator[Callable[[], None]]:
        address, http, health = self._addresses
        channel, line = self._channel, QuoteRequest(order_code=code, quantity=1).SerializeToString()
        unread = own_channel(address, nuisances.SMALL_WINDOW)
        for stall in (
            partial(stalled, channel, CHECK, 96),
            partial(stalled, own_channel(health), CHECK, 32),
            partial(stalled, channel, CONFIGURE, 32),
            partial(stalled, channel, QUOTE_LINES, 16, [line]),
            partial(stalled, unread, QUOTE_LINES, 2, [line] * 1000),
            partial(silent, address, 100),
            partial(silent, http, 520),
            partial(silent, http, 520, nuisances.HALF_A_HEAD),
            partial(silent, http, 16, nuisances.HALF_A_BODY),
        ):
            yield partial(self._hold, stall)

    def _hold(self, stall: Callable[[], AbstractContextManager[object]]) -> None:
        with stall():
            self.over.wait(_STALL_S)

    def costly_calls(self) -> Iterator[Callable[[], None]]:
        for family in FAMILIES:
            body = nuisances.long_cycle(family, 20_000)[1].SerializeToString()
            lone = ConfigureResponse.FromString(self._channel.unary_unary(CONFIGURE)(body))
            ask = partial(self._ask, "long cycle", self._channel, CONFIGURE, body, lone)
            yield from [ask] * (_LONG_CALLERS // len(FAMILIES))
        columns = {f"{number}": "x" for number in range(400_000)}
        record = '{"format": 1, "chosen": [' + ",".join(['"a"'] * 1_900_000) + "]}"
        rows = ListValue(values=[Value()] * 4_000_000)
        for name, request in (
            ("Export", ExportRequest(family="plsa", columns=columns)),
            ("Recheck", RecheckRequest(products=[StoredProduct(record=record)])),
            (
                "Select",
                SelectRequest(application=Struct(fields={"duty_cycle": {"list_value": rows}})),
            ),
        ):
            method, body = f"/{SERVICE_NAME}/{name}", request.SerializeToString()
            yield partial(self._ask, f"huge {name}", self._channel, method, body, None, pause_s=5)

    def probes(self) -> Iterator[Callable[[], None]]:
        serving = HealthCheckResponse(status=HealthCheckResponse.SERVING)
        for address in self._addresses.grpc, self._addresses.health:
            yield partial(self._ask, "health", own_channel(address), CHECK, b"", serving)

    def _ask(
        self,
        kind: str,
        channel: grpc.Channel,
        method: str,
        body: bytes,
        expected: ConfigureResponse | HealthCheckResponse | None,
        pause_s: float = 1,
    ) -> None:
        try:
            data = channel.unary_unary(method)(body, timeout=60)
            outcome = "OK" if expected is None or expected.FromString(data) == expected else WRONG
        except grpc.RpcError as error:
            outcome = error.code().name
        self.outcomes[f"{kind}: {outcome}"] += 1
        self.over.wait(pause_s)
