"""Real server processes, for the tests that go over gRPC; and workbooks."""

import io
import os
import subprocess
import sys
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import IO, NamedTuple

import openpyxl
import pytest

import axisfit
from axisfit.domain import families

# These take seconds to compile, so a test's server has them only if the test asks for it.
LARGE = ("ball_screw_assembly", "ball_screw_axis", "plsa_axis")


@pytest.fixture(scope="session", autouse=True)
def bundled_packs_once() -> Iterator[None]:
    """Each Service in this process shares the bundled packs, and the large ones' compiled form."""
    load, compile_, packs, compiled = families.load_pack, families._compile, {}, {}

    def loaded(files, library=None):
        if not files.is_all_bundled:
            return load(files, library)
        if files.folder not in packs:
            packs[files.folder] = load(files, library)
        return packs[files.folder]

    def family(pack, files):
        if pack.family not in LARGE or not files.is_all_bundled:
            return compile_(pack, files)
        if files.folder not in compiled:
            compiled[files.folder] = compile_(pack, files)
        return compiled[files.folder]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(families, "load_pack", loaded)
        patch.setattr(families, "_compile", family)
        patch.setenv("AXISFIT_WITHOUT", " ".join(LARGE))
        yield


class Server(NamedTuple):
    process: subprocess.Popen[str]
    address: str

    def next_address(self) -> str:
        """What the next line of output ends in: the HTTP URL, then the health port."""
        assert self.process.stdout is not None
        return self.process.stdout.readline().split()[-1]


@pytest.fixture(scope="session")
def require() -> Callable[[object, str], None]:
    """Skips a test whose program was not found, but fails it in CI, which installs them all."""

    def require(found: object, program: str) -> None:
        if not found:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")

    return require


@pytest.fixture(scope="session")
def start_server() -> Iterator[Callable[..., Server]]:
    """Starts `axisfit serve --port 0` with further arguments, and stops it after the tests."""
    with ExitStack() as running:

        def start(*arguments: str, stderr: int | IO[str] | None = None, large=False) -> Server:
            # A log of calls would fill a pipe that the test does not read; --log-calls undoes this.
            serve = ["serve", "--port", "0", "--no-log-calls", *arguments]
            command = [sys.executable, "-m", "axisfit", *serve]
            settings = os.environ | ({"AXISFIT_WITHOUT": ""} if large else {})
            process = subprocess.Popen(
                command, stdout=subprocess.PIPE, stderr=stderr, text=True, env=settings
            )
            running.enter_context(process)
            running.callback(process.kill)
            assert process.stdout is not None
            ready = process.stdout.readline()
            assert ready, f"the server ended with status {process.wait()}"
            return Server(process, ready.split()[-1])

        yield start


@pytest.fixture(scope="session")
def bundled_server(start_server: Callable[..., Server]) -> Server:
    return start_server("--http-port", "0", large=True)


@pytest.fixture(scope="session")
def server_address(bundled_server: Server) -> str:
    """The HOST:PORT of a server with the bundled packs."""
    return bundled_server.address


@pytest.fixture(scope="session")
def server_url(bundled_server: Server) -> str:
    """The same server's HTTP address, as http://HOST:PORT."""
    return bundled_server.next_address()


@pytest.fixture(scope="session")
def client(server_address: str) -> Iterator[axisfit.Client]:
    with axisfit.Client(server_address) as connected:
        yield connected


@pytest.fixture
def workbook():
    """Makes an XLSX file from rows. `edit` changes the workbook, and `xml` its parts."""

    def make(rows, edit=None, xml=()):
        book, saved, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
        for row in rows:
            book.active.append(row)
        if edit:
            edit(book)
        book.save(saved)
        with (
            zipfile.ZipFile(saved) as old,
            zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new,
        ):
            for name in old.namelist():
                text = old.read(name).decode()
                for before, after in xml:
                    text = text.replace(before, after)
                new.writestr(name, text)
        return changed.getvalue()

    return make
