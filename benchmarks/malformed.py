"""Malformed and oversized requests over both transports. None may get a server error."""

import argparse
import json
import random
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

import grpc
from google.protobuf.json_format import ParseDict, ParseError
from grpc_health.v1 import health_pb2, health_pb2_grpc

from axisfit.messages.jsontext import to_data
from axisfit.service.calls import CALLS, SERVICE_NAME, Call
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from benchmarks import mix
from benchmarks.servers import running

ACCEPTED = {
    *("OK", "INVALID_ARGUMENT", "NOT_FOUND", "FAILED_PRECONDITION", "RESOURCE_EXHAUSTED"),
    *("200", "400", "404", "413"),
}

_ODD_NUMBERS = [0, -1, 1e-320, 1e-9, 1e15, 1e308, -1e308, 2**31, 2**63, 10**400, float("nan")]
_ODD_TEXTS = ["", " ", "\0", "\x1b[2J", "\ud800", "💥" * 99, "9" * 5000, "1e999 kN", "{x}", "=1+1"]
_ODD_SHAPES = [None, True, [], {}, [[]], [None], [{}], {"": {}}, ["x"] * 3000]


def requests(count: int, samples: mix.Samples) -> Iterator[tuple[Call, str, bytes]]:
    """Good requests, damaged in their structure or in their bytes, for each transport in turn."""
    rng = random.Random(6)  # Maps are sorted, as protobuf orders them anew in each process.
    for number in range(count):
        call, good = rng.choice(samples)
        transport = "grpc" if number % 2 or call.streams else "http"
        data = to_data(good)
        for _ in range(rng.randint(1, 3)):
            data = _malformed(data, rng)
        if transport == "http":
            body = json.dumps(data, sort_keys=True).encode()
        else:
            body = _binary(data, call) or _garbled(good.SerializeToString(deterministic=True), rng)
        if number % 199 == 0:
            body += b" " * (MAX_REQUEST_BYTES + 1)
        elif rng.random() < 0.2:
            body = _garbled(body, rng)
        yield (
            rng.choice(CALLS) if transport == "grpc" and rng.random() < 0.05 else call,
            transport,
            body,
        )


def _malformed(data: Any, rng: random.Random) -> Any:
    if isinstance(data, dict) and data:
        # Mostly what holds something, since that is where the service has work to do.
        key = rng.choice([key for key in sorted(data) for _ in range(5 if data[key] else 1)])
        rest = {name: value for name, value in data.items() if name != key}
        ways = [rest, rest | {rng.choice(_ODD_TEXTS): data[key]}, data | {key: _odd(rng)}]
        return rng.choice(ways) if rng.random() < 0.2 else data | {key: _malformed(data[key], rng)}
    if isinstance(data, list) and data:
        return [_malformed(data[0], rng), *data[1:]]
    if isinstance(data, str) and rng.random() < 0.7:
        at = rng.randint(0, len(data))
        return data[:at] + rng.choice(_ODD_TEXTS) + data[at + rng.randint(0, 3) :]
    return rng.choice(_ODD_NUMBERS) if isinstance(data, float) else _odd(rng)


def _odd(rng: random.Random) -> Any:
    value = rng.choice(_ODD_NUMBERS + _ODD_TEXTS + _ODD_SHAPES)
    for _ in range(rng.choice([0] * 8 + [10, 40])):
        value = {"a": value}
    return value


def _binary(data: Any, call: Call) -> bytes:
    try:
        return ParseDict(data, call.request()).SerializeToString(deterministic=True)
    except (ParseError, OverflowError, SystemError, TypeError, ValueError):
        return b""


def _garbled(body: bytes, rng: random.Random) -> bytes:
    at, noise = rng.randint(0, len(body)), rng.randbytes(rng.randint(1, 8))
    return rng.choice([body[:at], body[:at] + noise + body[at + len(noise) :], body + body, noise])


def outcomes(channel: grpc.Channel, url: str, count: int, samples: mix.Samples) -> Counter[str]:
    """How often each status came back. The first request with a wrong one is printed."""
    seen: Counter[str] = Counter()
    with closing(HTTPConnection(url.partition("//")[2], timeout=60)) as web:
        for call, transport, body in requests(count, samples):
            status = _post(web, call, body) if transport == "http" else _call(channel, call, body)
            seen[status] += 1
            if status not in ACCEPTED and seen[status] == 1:
                print(status, "from", call.name, "for", body[:2000])
    return seen


def _post(web: HTTPConnection, call: Call, body: bytes) -> str:
    web.request("POST", f"/v1/{call.name}", body, {"Content-Type": "application/json"})
    response = web.getresponse()
    json.loads(response.read())
    return str(response.status)


def _call(channel: grpc.Channel, call: Call, body: bytes) -> str:
    try:
        list(channel.stream_stream(f"/{SERVICE_NAME}/{call.name}")(iter([body]), timeout=60))
    except grpc.RpcError as error:
        return str(error.code().name)
    return "OK"


def main() -> int:
    """The exit status is 1 for any wrong status, or if the server is not healthy afterwards."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--requests", type=int, default=10_000)
    count = parser.parse_args().requests
    with tempfile.TemporaryDirectory() as folder:
        samples, prices = mix.samples(5, Path(folder))
        serve = "serve", "--port", "0", "--http-port", "0", "--prices", str(prices)
        with running("axisfit", *serve) as server:
            seen = outcomes(server.channel, server.next_line().split()[-1], count, samples)
            health = health_pb2_grpc.HealthStub(server.channel)
            answer = health.Check(health_pb2.HealthCheckRequest())
            is_healthy = answer.status == answer.SERVING
    for status, times in sorted(seen.items()):
        print(f"{status:20}{times:8,}")
    print("The server is", "healthy" if is_healthy else "NOT healthy")
    return int(bool(seen.keys() - ACCEPTED) or not is_healthy)


if __name__ == "__main__":
    raise SystemExit(main())
