"""Calls with long duty cycles, over gRPC to a server that has answered one such call of each kind.

Each request is a feed axis of its own, whose rows all have other forces and speeds. `Select` with
the envelope gets cycles of 2,000 rows and of 20,000, the most that are allowed, in turns. Then each
screw gets the longest in `Configure`.
"""

import random
from argparse import ArgumentParser
from statistics import median
from typing import Any

from axisfit.domain.inputs import MAX_ROWS
from axisfit.v1.configurator_pb2 import ConfigureRequest, SelectRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from benchmarks.servers import milliseconds, running
from benchmarks.targets import at_most, positive

_FAMILIES = "plsa", "ball_screw", "ball_screw_assembly"
_TIMES = 10
_DEFAULT_DEADLINE_S = 30


def application(rng: random.Random, rows: int) -> dict[str, Any]:
    """Loads that some product of each screw carries."""
    cycle = [
        {
            "force_n": rng.uniform(-6_000, 6_000),
            "speed_rpm": rng.uniform(50, 1_000),
            "share_pct": 100 / rows,
        }
        for _ in range(rows)
    ]
    return {
        "duty_cycle": cycle,
        "life_h": rng.uniform(5_000, 20_000),
        "stroke_mm": rng.uniform(200, 1_000),
    }


def main() -> None:
    """Time the calls, and set `Select` beside its targets."""
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=positive, default=5, help="of each kind")
    calls, rng = parser.parse_args().calls, random.Random(1)
    with running("axisfit", "serve", "--port", "0", "--call-timeout-s", "600") as server:
        stub = ConfiguratorStub(server.channel)

        def select(rows: int) -> float:
            request = SelectRequest(application=application(rng, rows), with_envelope=True)
            return milliseconds(stub.Select, request) / 1000

        def configure(family: str, more: bool) -> float:
            request = ConfigureRequest(family=family, with_envelope=more, with_ranges=more)
            request.application.update(application(rng, MAX_ROWS))
            return milliseconds(stub.Configure, request) / 1000

        turns = [(select(MAX_ROWS // _TIMES), select(MAX_ROWS)) for _ in range(1 + calls)]
        short, long = zip(*turns[1:], strict=True)
        print(f"Select with the envelope: {median(short):.2f} s and {median(long):.2f} s")
        print(f"  growth: {at_most(median(long) / median(short), _TIMES)}")
        print(f"  the slowest, s: {at_most(max(long), _DEFAULT_DEADLINE_S)}")
        print(f"{'Configure, median s':20}   alone  with envelope and ranges")
        for family in _FAMILIES:
            turns = [(configure(family, False), configure(family, True)) for _ in range(1 + calls)]
            alone, more = map(median, zip(*turns[1:], strict=True))
            print(f"{family:20}{alone:8.2f}{more:8.2f}", flush=True)


if __name__ == "__main__":
    main()
