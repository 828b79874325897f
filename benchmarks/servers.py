"""Server processes on loopback, and timed calls to them."""

import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import grpc

WARM_UP = 200

_ROUTINE = re.compile('"event": "(call|refused|worker_started)"')


class Server(NamedTuple):
    """A running process and a channel to it."""

    pid: int
    address: str
    channel: grpc.Channel
    next_line: Callable[[], str]  # of its output

    def peak_memory_mb(self) -> float:
        """The most that has been resident at once."""
        return peak_memory_mb(self.pid)

    def memory_mb(self) -> float:
        """What is resident now."""
        return _megabytes(self.pid, "VmRSS")


def peak_memory_mb(pid: int) -> float:
    """The most of a process that has been resident at once. Linux only."""
    return _megabytes(pid, "VmHWM")


def _megabytes(pid: int, key: str) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.split(f"{key}:")[1].split()[0]) / 1024


@contextmanager
def running(module: str, *arguments: str) -> Iterator[Server]:
    """Run a module whose first line of output ends in the address that it listens on."""
    command = [sys.executable, "-m", module, *arguments]
    # The log is written, as it would be in production, but only what is not a call is shown.
    with (
        tempfile.TemporaryFile("w+") as log,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True) as process,
    ):
        try:
            assert process.stdout is not None
            address = process.stdout.readline().split()[-1]
            with grpc.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
                yield Server(process.pid, address, channel, process.stdout.readline)
        finally:
            process.terminate()
            process.wait()
            log.seek(0)
            sys.stderr.writelines(line for line in log if not _ROUTINE.search(line))


def milliseconds(call: Callable[..., object], *arguments: object) -> float:
    """How long one call takes."""
    start = time.perf_counter()
    call(*arguments)
    return (time.perf_counter() - start) * 1000


def in_turns(
    calls: Mapping[str, tuple[Callable[..., Any], Sequence[Any]]], in_a_row: int
) -> dict[str, list[float]]:
    """The milliseconds for each request of each call, without the first WARM_UP of each.

    The calls take turns, so that a busy machine slows all alike.
    """
    times: dict[str, list[float]] = {name: [] for name in calls}
    for start in range(0, max(len(sent) for _, sent in calls.values()), in_a_row):
        for name, (call, sent) in calls.items():
            times[name] += [milliseconds(call, each) for each in sent[start : start + in_a_row]]
    return {name: each[WARM_UP:] for name, each in times.items()}
