"""Real server processes, for the tests that go over gRPC."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import NamedTuple

import pytest

import axisfit


class Server(NamedTuple):
    process: subprocess.Popen[str]
    address: str


@pytest.fixture(scope="session")
def start_server() -> Iterator[Callable[..., Server]]:
    """Starts `axisfit serve --port 0` with further arguments, and stops it after the tests."""
    with ExitStack() as running:

        def start(*arguments: str, stderr: int | None = None) -> Server:
            command = [sys.executable, "-m", "axisfit", "serve", "--port", "0", *arguments]
            process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=stderr, text=True)
            running.enter_context(process)
            running.callback(process.kill)
            assert process.stdout is not None
            ready = process.stdout.readline()
            assert ready, f"the server ended with status {process.wait()}"
            return Server(process, ready.split()[-1])

        yield start


@pytest.fixture(scope="session")
def server_address(start_server: Callable[..., Server]) -> str:
    """The HOST:PORT of a server with the bundled packs."""
    return start_server().address


@pytest.fixture(scope="session")
def client(server_address: str) -> Iterator[axisfit.Client]:
    with axisfit.Client(server_address) as connected:
        yield connected
