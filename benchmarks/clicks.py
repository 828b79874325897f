"""A user's first Configure call and the next click, over gRPC, beside an empty call.

Each user has an application of their own: its loads, its set of optional inputs and its zero to six
choices are all drawn at random. The next click has the same application, with one choice made,
changed or taken back. Both get all reasons and three recommendations. Ten users at a time send
their first calls, and then their clicks. The server has seen only the 200 users who warm it up.
"""

from argparse import ArgumentParser
from statistics import median, quantiles

from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from benchmarks import bare_server
from benchmarks.servers import WARM_UP, in_turns, running
from benchmarks.targets import at_most, positive
from benchmarks.workload import next_clicks, requests

_USERS_AT_A_TIME = 10
_EMPTY_CALLS = {"first call": 12, "next click": 8}
_SLOWEST_IN_MEDIANS = 10


def main() -> None:
    """Time the calls, and set each figure beside its target."""
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--users", type=positive, default=5000, help="once the server is warm")
    parser.add_argument("--family", default="plsa", help="the targets are those for plsa")
    arguments = parser.parse_args()
    first = requests(arguments.family, WARM_UP + arguments.users, run=1)
    clicks = next_clicks(first)
    with running("axisfit", "serve", "--port", "0") as ours, running(bare_server.__name__) as bare:
        configure = ConfiguratorStub(ours.channel).Configure
        calls = {
            "empty call": (bare.channel.unary_unary(bare_server.METHOD), [b""] * len(first)),
            "first call": (configure, first),
            "next click": (configure, clicks),
        }
        times = in_turns(calls, _USERS_AT_A_TIME)

    print(f"{'':12} median ms    p99 ms  slowest ms")
    for name, each in times.items():
        print(f"{name:12}{median(each):10.2f}{quantiles(each, n=100)[-1]:10.1f}{max(each):12.1f}")
    for name, target in _EMPTY_CALLS.items():
        middle = median(times[name])
        print(
            f"The {name}, in empty calls: {at_most(middle / median(times['empty call']), target)}"
        )
        print(
            f"  the slowest, in medians: {at_most(max(times[name]) / middle, _SLOWEST_IN_MEDIANS)}"
        )


if __name__ == "__main__":
    main()
