"""A server's resident memory with all bundled families, which the Kubernetes manifest asks for.

The caches are filled with requests that never repeat: each has its own numbers, choices and set of
optional inputs. A call's own memory is the peak while it runs less what was resident before, in a
server that has answered the family once. That server gives back all that it frees, or a call would
reuse what an earlier one left. A call that takes over 30 s is given up, as usual. The reload
changes every pack, so that two sets exist at once.
"""

import os
import shutil
import signal
import tempfile
from argparse import ArgumentParser
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from unittest import mock

import grpc

import axisfit
from axisfit.packs.files import bundled_root
from axisfit.v1.configurator_pb2 import ConfigureRequest
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from benchmarks.applications import FAMILIES, LARGE
from benchmarks.servers import Server, running
from benchmarks.targets import positive
from benchmarks.workload import requests

_PRICES = bundled_root() / "examples" / "invented-prices.csv"
_SERVE = "axisfit", "serve", "--port", "0", "--prices", str(_PRICES)
_MOST_ROWS = {"duty_cycle": 20_000, "moves": 200}
_TOO_SLOW = grpc.StatusCode.DEADLINE_EXCEEDED, grpc.StatusCode.RESOURCE_EXHAUSTED
_GIVING_BACK = {"MALLOC_TRIM_THRESHOLD_": "0", "MALLOC_MMAP_THRESHOLD_": "16384"}


def main() -> None:
    """Print the figures of a server that is used ever harder, and then those of single calls."""
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=positive, default=300, help="for each family")
    count = parser.parse_args().calls
    work = {family: requests(family, count, run=1) for family in (*FAMILIES, *LARGE)}
    usual = {family: requests(family, 1)[0] for family in work}
    longest = [*map(_longest, usual.values())]
    print(f"{'MiB':48} resident    peak")
    with tempfile.TemporaryDirectory() as root:
        # The server runs from a copy, whose bundled packs can be changed.
        data = shutil.copytree(Path(axisfit.__file__).parent, Path(root, "axisfit")) / "data"
        for folder in "rules", "catalogs":
            shutil.copytree(bundled_root() / folder, data / folder)
        with mock.patch.dict(os.environ, PYTHONPATH=root), running(*_SERVE) as server:
            for state in _states(server, data, work, longest):
                print(f"{state:48}{server.memory_mb():9.0f}{server.peak_memory_mb():8.0f}")
                _forget_peak(server)
    with mock.patch.dict(os.environ, _GIVING_BACK), running(*_SERVE) as server:
        print(f"{'MiB that one call adds':48}    usual longest")
        for short, long in zip(usual.values(), longest, strict=True):
            _, first, second = (_added(server, each) for each in (short, short, long))
            print(f"{short.family:48}{first:9.0f}{second:8.0f}")


def _states(
    server: Server,
    root: Path,
    work: dict[str, list[ConfigureRequest]],
    longest: list[ConfigureRequest],
) -> Iterator[str]:
    """Bring the server into one state after another, and name each."""
    configure = partial(_configure, server)
    yield "After start"
    for each in zip(*work.values(), strict=True):
        list(map(configure, each))
    yield "With the caches full"
    for family, asked in work.items():
        for request in asked[:20]:
            request.rank_by_price = True
            configure(request)
        yield f"After rank_by_price on {family}"
    with ThreadPoolExecutor(32) as threads:
        crowd = [*longest, *work["ball_screw_axis"][20:29]]
        list(threads.map(configure, crowd))
        yield "The longest lists and nine axes at once"
        answers = threads.map(configure, crowd)
        for file in root.glob("rules/*/*.yaml"):
            file.write_text(file.read_text() + "# changed\n")
        os.kill(server.pid, signal.SIGHUP)
        server.next_line()
        list(answers)
    yield "The same during a reload of every pack"


def _longest(usual: ConfigureRequest) -> ConfigureRequest:
    """The request with its list repeated as far as is allowed, and with the envelope."""
    request = ConfigureRequest(family=usual.family, application=usual.application)
    request.with_envelope = True
    for name in _MOST_ROWS.keys() & request.application.keys():
        rows = request.application.fields[name].list_value.values
        times = _MOST_ROWS[name] // len(rows)
        for fields in (row.struct_value.fields for row in rows):
            if "share_pct" in fields:
                fields["share_pct"].number_value /= times
        rows.extend([*rows] * (times - 1))
    return request


def _configure(server: Server, request: ConfigureRequest) -> None:
    try:
        ConfiguratorStub(server.channel).Configure(request)
    except grpc.RpcError as error:
        if error.code() not in _TOO_SLOW:
            raise


def _added(server: Server, request: ConfigureRequest) -> float:
    _forget_peak(server)
    before = server.memory_mb()
    _configure(server, request)
    return server.peak_memory_mb() - before


def _forget_peak(server: Server) -> None:
    Path(f"/proc/{server.pid}/clear_refs").write_text("5")


if __name__ == "__main__":
    main()
