"""A full Configure call over gRPC, beside an empty call to a bare server.

The first rows ask for less and less of PLSA's answer, and so show where its time goes. Each family
then gets three kinds of traffic: all requests with its usual inputs; "varied", where each has its
own set of optional inputs; and "in runs", where such a set is kept for 20 requests. More inputs
reject more values and so give longer answers, which only the last two have in common. The large
families get the first two kinds. The server is new, and has seen only the 200 requests of each kind
that warm it up.
"""

from argparse import ArgumentParser
from itertools import product
from statistics import fmean, median, quantiles

from axisfit.v1.configurator_pb2 import ConfigureRequest, ListFamiliesRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from benchmarks import bare_server
from benchmarks.applications import FAMILIES, LARGE
from benchmarks.servers import WARM_UP, in_turns, running
from benchmarks.targets import at_most, positive
from benchmarks.workload import requests

CALLS = 1000
_IN_A_ROW = 50
_RUN = 20
_LESSER = {
    "plsa, varied, no reasons, 1 product": ConfigureRequest(skip_reasons=True, page_size=1),
    "plsa, varied, no reasons": ConfigureRequest(skip_reasons=True),
}


def main() -> None:
    """Time every kind of call in turns with the floor, so that a busy machine slows all alike."""
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=positive, default=CALLS, help="of each kind, once warm")
    count = WARM_UP + parser.parse_args().calls
    work: dict[str, list[ConfigureRequest]] = {}
    for seed, (name, less) in enumerate(_LESSER.items(), 2):
        work[name] = requests("plsa", count, seed, run=1)
        for request in work[name]:
            request.MergeFrom(less)
    for family in *FAMILIES, *LARGE:
        work[family] = requests(family, count)
        work[f"{family}, varied"] = requests(family, count, run=1)
    for family in FAMILIES:
        work[f"{family}, in runs"] = requests(family, count, run=_RUN)
    with running("axisfit", "serve", "--port", "0") as ours, running(bare_server.__name__) as bare:
        stub = ConfiguratorStub(ours.channel)
        times = in_turns(
            {
                "empty call": (bare.channel.unary_unary(bare_server.METHOD), [b""] * count),
                "ListFamilies": (stub.ListFamilies, [ListFamiliesRequest()] * count),
                **{name: (stub.Configure, each) for name, each in work.items()},
            },
            _IN_A_ROW,
        )
        memory = ours.peak_memory_mb()

    floor = median(times["empty call"])
    print(f"{'':36} median ms   x empty   mean ms  p99/median  slowest ms")
    for name, each in times.items():
        middle, p99 = median(each), quantiles(each, n=100)[-1]
        ratios = f"{middle / floor:10.1f}{fmean(each):10.2f}{p99 / middle:12.1f}{max(each):12.0f}"
        print(f"{name:36}{middle:10.2f}{ratios}")
    for family in FAMILIES:
        varied = median(times[f"{family}, varied"])
        for name in family, f"{family}, in runs":
            print(f"Varied against {name}: {at_most(varied / median(times[name]), 1.25, digits=2)}")
    for (family, target), kind in product(LARGE.items(), ("", ", varied")):
        ratio = median(times[family + kind]) / median(times[f"plsa{kind}"])
        print(f"{family}{kind} against PLSA: {at_most(ratio, target)}")
    print(f"The server's peak memory in MiB, with all families: {at_most(memory, 500)}")


if __name__ == "__main__":
    main()
