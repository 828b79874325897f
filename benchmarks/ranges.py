"""A Configure call with `with_ranges`, beside a plain one, both over gRPC to one server.

The requests are the usual and the "varied" ones of `configure`. Those with and those without ranges
are drawn alike, but with different seeds, so that neither finds caches that the other has filled.
"""

from statistics import fmean, median, quantiles

from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from benchmarks.servers import WARM_UP, in_turns, running
from benchmarks.targets import at_most
from benchmarks.workload import requests

FAMILIES = ("plsa", "ball_screw", "ball_spline")
CALLS = 400
_IN_A_ROW = 50


def main() -> None:
    """Time both kinds of call in turns, so that a busy machine slows them alike."""
    print(f"{'':20}  plain ms  ranges ms   medians     means  p99/median")
    ratios = {}
    with running("axisfit", "serve", "--port", "0") as server:
        stub = ConfiguratorStub(server.channel)
        for family in FAMILIES:
            for name, run in (family, 0), (f"{family}, varied", 1):
                plain, ranged = _times(stub, family, run)
                ratios[name] = median(ranged) / median(plain)
                tail = quantiles(ranged, n=100)[-1] / median(ranged)
                times = f"{median(plain):10.2f}{median(ranged):11.2f}"
                means = fmean(ranged) / fmean(plain)
                print(f"{name:20}{times}{ratios[name]:10.1f}{means:10.1f}{tail:12.1f}")
    for name in "plsa", "plsa, varied":
        print(f"With ranges against plain, {name}: {at_most(ratios[name], 5)}")


def _times(stub: ConfiguratorStub, family: str, run: int) -> tuple[list[float], list[float]]:
    plain, ranged = (requests(family, WARM_UP + CALLS, seed, run) for seed in (1, 2))
    for request in ranged:
        request.with_ranges = True
    calls = {"plain": (stub.Configure, plain), "ranged": (stub.Configure, ranged)}
    times = in_turns(calls, _IN_A_ROW)
    return times["plain"], times["ranged"]


if __name__ == "__main__":
    main()
