"""A new pack in an empty folder, and the command to run on it."""

import json
import shutil
from pathlib import Path

import pytest

from axisfit.cli import main


class Desk:
    """The current folder, with the pack "shelf" in it."""

    rules = Path("rules/shelf/pack.yaml")
    table = Path("catalogs/shelf/products.csv")
    cases = Path("rules/shelf/cases/cases.yaml")

    def __init__(self, capsys):
        self._capsys = capsys
        self.run("pack", "new", "shelf")

    def run(self, *arguments):
        """Gives the exit status, and keeps what was printed."""
        status = main(list(map(str, arguments)))
        self.out, self.err = self._capsys.readouterr()
        return status

    def report(self, tool, *arguments):
        self.status = self.run("pack", tool, "--json", *arguments)
        return json.loads(self.out)

    def edit(self, path, old, new):
        text = Path(path).read_text()
        assert old in text
        Path(path).write_text(text.replace(old, new))

    def add(self, text):
        """Adds a second file to the pack."""
        self.rules.with_name("more.yaml").write_text(text)


@pytest.fixture
def desk(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    return Desk(capsys)


@pytest.fixture
def tea(desk):
    """The desk with two copies of the urn, the cup and the station: in old/ and in new/."""
    for root in "old", "new":
        shutil.copytree(Path(__file__).parents[1] / "cli" / "tea", root)
    return desk
