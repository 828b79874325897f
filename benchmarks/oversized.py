"""Fills each field of each request up to the limits, and measures the work that it causes.

Each request is decoded, answered and encoded as a server would, in a process of its own.
It reads /proc, so it needs Linux.
"""

import argparse
import gc
import multiprocessing
import re
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from axisfit.cancellation import cancellation_check
from axisfit.errors import RequestError
from axisfit.messages.counts import MAX_ENTRIES, MAX_VALUES
from axisfit.messages.jsontext import to_data
from axisfit.service import Service
from axisfit.service.calls import Call
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.serving.rpc import wire
from axisfit.serving.web import bodies
from benchmarks import mix
from benchmarks.applications import LARGE
from benchmarks.fillings import Filling, as_binary, as_json, fillings

_TRIAL_COUNT = 4800
_GIVEN_UP_S = 20


class Cost(NamedTuple):
    """What one request took. A stretch lies between two checkpoints."""

    seconds: float
    stretch_ms: float
    megabytes: float
    outcome: str


def answer(service: Service, call: Call, transport: str, body: bytes) -> bytes:
    """A request's answer, by the steps that a server takes."""
    method = getattr(service, call.method)
    if transport == "http":
        return bodies.encode(method(bodies.decode(body, call.request)))
    request = wire.decode(call.request, body)
    response = next(method([request])) if call.streams else method(request)
    return bytes(response.SerializeToString())


def _bodies(filling: Filling, good: Any, encode: Callable[[Any], bytes]) -> Iterator[bytes]:
    """A full message; and for many values, also the most that each of the other limits lets by."""
    empty, trial = (len(encode(filling.make(good, count))) for count in (1, _TRIAL_COUNT))
    most = (MAX_REQUEST_BYTES - empty - 100) * (_TRIAL_COUNT - 1) // (trial - empty)
    counts = [MAX_VALUES - 5000, MAX_VALUES // 27, MAX_ENTRIES] if "many" in filling.name else []
    for count in [most, *(each for each in counts if each < most)]:
        while len(body := encode(filling.make(good, count))) > MAX_REQUEST_BYTES:
            count = count * (MAX_REQUEST_BYTES - 1000) // len(body)
        yield body


def _memory_mb(name: str) -> float:
    return int(re.findall(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def _cost(work: Callable[[], bytes]) -> Cost:
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    before_mb, start = _memory_mb("VmRSS"), time.thread_time()
    last, longest = start, 0.0

    def check() -> None:
        nonlocal last, longest
        longest, last = max(longest, (now := time.thread_time()) - last), now

    cancellation_check.set(check)
    try:
        outcome = f"answered in {len(work()):,} bytes"
    except RequestError as error:
        outcome = ascii(str(error.faults[0])[:100])
    check()
    return Cost(last - start, longest * 1000, _memory_mb("VmHWM") - before_mb, outcome)


def _apart(work: Callable[[], bytes]) -> Cost:
    forking = multiprocessing.get_context("fork")
    ours, theirs = forking.Pipe()
    child = forking.Process(target=lambda: theirs.send(_cost(work)))
    child.start()
    theirs.close()
    cost = Cost(_GIVEN_UP_S, 0, 0, "FAILED, or was given up")
    with suppress(EOFError):
        cost = ours.recv() if ours.poll(3 * _GIVEN_UP_S) else cost
    child.kill()
    child.join()
    return cost


def main() -> int:
    """Print a line for each request, and then the worst figures."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pattern", nargs="?", default="", help='such as "grpc Export.columns"')
    pattern, costs = parser.parse_args().pattern, []
    with tempfile.TemporaryDirectory() as folder:
        samples, prices = mix.samples(1, Path(folder))
        service = Service(prices=prices, without=list(LARGE))
    for call, request in dict(reversed(samples)).items():
        answer(service, call, "grpc", request.SerializeToString())
        gc.freeze()
        encoders = {"grpc": partial(as_binary, descriptor=request.DESCRIPTOR), "http": as_json}
        for filling in fillings(request.DESCRIPTOR):
            for transport in ["grpc"] if call.streams else encoders:
                if re.search(pattern, name := f"{transport} {call.name}.{filling.name}"):
                    for body in _bodies(filling, to_data(request), encoders[transport]):
                        costs.append(_apart(partial(answer, service, call, transport, body)))
                        line = "{:5.2f} s {:5.0f} ms {:4.0f} MiB  {name}, {size:,} bytes: {}"
                        print(line.format(*costs[-1], name=name, size=len(body)), flush=True)
    seconds, stretch_ms, megabytes, _ = map(max, zip(*costs, strict=True))
    print(f"{len(costs):,} requests took at most {seconds:.2f} s and {megabytes:.0f} MiB.")
    print(f"The longest stretch between two checkpoints was {stretch_ms:.0f} ms.")
    return int(seconds >= _GIVEN_UP_S)


if __name__ == "__main__":
    raise SystemExit(main())
