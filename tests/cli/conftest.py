"""Ways to run the command, and to read what it prints."""

from pathlib import Path
from typing import NamedTuple

import pytest

from axisfit.cli import main

TEA = Path(__file__).with_name("tea")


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
    """The address of a server with the kettles, and the bundled packs but for the large ones."""
    return start_server("--packs", str(toy_packs)).address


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


@pytest.fixture
def tea(run):
    return lambda *arguments, file=None: run(*arguments, "--packs", TEA, file=file)


@pytest.fixture
def urns(tea):
    """Runs `configure` for urns on a day when all seals are in effect."""

    def configure(lines, *arguments):
        file = f"family: urn\nday: 2030-03-01\n{lines}"
        return tea("configure", "request.yaml", *arguments, file=file)

    return configure


def section(text, heading):
    """The lines under a heading, with single spaces."""
    (found,) = (each for each in text.split("\n\n") if each.startswith(heading))
    return [" ".join(line.split()) for line in found.splitlines()[1:]]
