"""Server processes on loopback, and timed calls to them."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import grpc


class Server(NamedTuple):
    """A running process and a channel to it."""

    pid: int
    address: str
    channel: grpc.Channel

    def peak_memory_mb(self) -> float:
        """The most that has been resident at once."""
        return peak_memory_mb(self.pid)


def peak_memory_mb(pid: int) -> float:
    """The most of a process that has been resident at once. Linux only."""
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) / 1024


@contextmanager
def running(module: str, *arguments: str) -> Iterator[Server]:
    """Run a module whose first line of output ends in the address that it listens on."""
    command = [sys.executable, "-m", module, *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout is not None
            address = process.stdout.readline().split()[-1]
            with grpc.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
                yield Server(process.pid, address, channel)
        finally:
            process.terminate()


def milliseconds(call: Callable[..., object], *arguments: object) -> float:
    """How long one call takes."""
    start = time.perf_counter()
    call(*arguments)
    return (time.perf_counter() - start) * 1000
