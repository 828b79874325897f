"""Callers that misbehave, for the long run and the tests. Each aims at a server on loopback."""

import random
import socket
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import grpc

from axisfit.service.calls import SERVICE_NAME
from axisfit.v1.configurator_pb2 import ConfigureRequest

CHECK = "/grpc.health.v1.Health/Check"
WATCH = "/grpc.health.v1.Health/Watch"
CONFIGURE = f"/{SERVICE_NAME}/Configure"
QUOTE_LINES = f"/{SERVICE_NAME}/QuoteLines"
HALF_A_HEAD = b"POST /v1/Configure HTTP/1.1\r\nHost: localhost\r\nContent-"
HALF_A_BODY = HALF_A_HEAD + b'Type: application/json\r\nContent-Length: 99\r\n\r\n{"family":'
# The receiver's window stays this small, so the server soon has to wait for a caller to read.
SMALL_WINDOW = [("grpc.http2.bdp_probe", 0), ("grpc.http2.lookahead_bytes", 1024)]


def own_channel(address: str, options: Sequence[tuple[str, int]] = ()) -> grpc.Channel:
    """A channel that shares its connection with no other."""
    own = [("grpc.enable_http_proxy", 0), ("grpc.use_local_subchannel_pool", 1)]
    return grpc.insecure_channel(address, [*own, *options])


@contextmanager
def stalled(
    channel: grpc.Channel, method: str, count: int, sent: Sequence[bytes] = (), **options: Any
) -> Iterator[list[Any]]:
    """Calls that send `sent` and then neither more nor an end, and that read nothing."""
    over = threading.Event()

    def requests() -> Iterator[bytes]:
        yield from sent
        over.wait()

    calls = [channel.stream_stream(method)(requests(), **options) for _ in range(count)]
    try:
        yield calls
    finally:
        for call in calls:
            call.cancel()
        over.set()


@contextmanager
def silent(address: str, count: int, sent: bytes = b"") -> Iterator[list[socket.socket]]:
    """TCP connections that send `sent` and then nothing."""
    host, _, port = address.rpartition("//")[2].rpartition(":")
    connections: list[socket.socket] = []
    try:
        for _ in range(count):
            connections.append(socket.create_connection((host, int(port)), timeout=60))
            connections[-1].sendall(sent)
        yield connections
    finally:
        for connection in connections:
            connection.close()


def long_cycle(family: str, rows: int) -> tuple[ConfigureRequest, ConfigureRequest]:
    """A request, and the same with its cycle cut into about so many rows, which changes nothing."""
    short = import_module(f"benchmarks.applications.{family}").application(random.Random(1))
    times = rows // len(short["duty_cycle"])
    shared = "distance_mm" if family == "ball_spline" else "share_pct"  # which the rows divide up
    cut = [row | {shared: row[shared] / times} for row in short["duty_cycle"]]
    long = short | {"duty_cycle": cut * times}
    return (
        ConfigureRequest(family=family, application=short),
        ConfigureRequest(family=family, application=long),
    )
