"""A full Configure call over gRPC, beside an empty call to a bare server."""

import pkgutil
from statistics import median, quantiles

from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from benchmarks import applications, bare_server
from benchmarks.servers import milliseconds, running
from benchmarks.workload import requests

WARM_UP = 200
CALLS = 1000
_IN_A_ROW = 50


def main() -> None:
    """Time every family in turns with the floor, so that a busy machine slows all alike."""
    families = [module.name for module in pkgutil.iter_modules(applications.__path__)]
    work = {family: requests(family, WARM_UP + CALLS) for family in families}
    times: dict[str, list[float]] = {name: [] for name in ["empty call", *families]}
    with running("axisfit", "serve", "--port", "0") as ours, running(bare_server.__name__) as bare:
        configure = ConfiguratorStub(ours.channel).Configure
        nothing = bare.channel.unary_unary(bare_server.METHOD)
        for start in range(0, WARM_UP + CALLS, _IN_A_ROW):
            times["empty call"] += [milliseconds(nothing, b"") for _ in range(_IN_A_ROW)]
            for family in families:
                batch = work[family][start : start + _IN_A_ROW]
                times[family] += [milliseconds(configure, request) for request in batch]
        memory = ours.peak_memory_mb()

    floor, plsa = (median(times[name][WARM_UP:]) for name in ("empty call", "plsa"))
    print(f"{'':16}{'median ms':>10}{'x empty':>10}{'x plsa':>10}{'p99/median':>12}")
    for name, each in times.items():
        middle, p99 = median(each[WARM_UP:]), quantiles(each[WARM_UP:], n=100)[-1]
        ratios = f"{middle / floor:10.1f}{middle / plsa:10.2f}{p99 / middle:12.1f}"
        print(f"{name:16}{middle:10.2f}{ratios}")
    print(f"The server's peak memory: {memory:.0f} MB")


if __name__ == "__main__":
    main()
