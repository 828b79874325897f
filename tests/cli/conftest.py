"""Ways to run the command."""

from pathlib import Path
from typing import NamedTuple

import pytest

from axisfit.cli import main


class Ended(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(scope="session")
def example():
    return Path(__file__).parents[2] / "examples" / "catalogue-example.yaml"


@pytest.fixture(scope="session")
def toy_packs():
    return Path(__file__).with_name("packs")


@pytest.fixture(scope="session")
def toy_server(start_server, toy_packs):
    """The address of a server with the bundled packs and the kettles."""
    return start_server("--packs", str(toy_packs), large=True).address


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    """Runs the command in an empty folder, with `file` as request.yaml in it."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, file=None):
        if file is not None:
            Path("request.yaml").write_bytes(file.encode() if isinstance(file, str) else file)
        return Ended(main([str(argument) for argument in arguments]), *capsys.readouterr())

    return run


@pytest.fixture
def ask(run, toy_server):
    """Runs the command against the server, which spares loading the packs for each test."""
    return lambda *arguments, file=None: run(*arguments, "--server", toy_server, file=file)


@pytest.fixture
def configure(ask):
    """Runs `configure` on a file with this content."""
    return lambda file, *arguments: ask("configure", "request.yaml", *arguments, file=file)
