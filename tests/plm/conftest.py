"""A toy family, and ways to export from one revision of it and recheck against another."""

from itertools import count
from pathlib import Path

import pytest

from axisfit.cli import main
from axisfit.service import Service
from axisfit.v1 import records_pb2 as api

PACKS = Path(__file__).with_name("packs")
KETTLE = (PACKS / "rules" / "kettle" / "kettle.yaml").read_text()
APPLICATION = {"supply_a": 10, "reach_mm": "0,7 m", "boils": [{"water_g": 500}]}


def request(choices=None, application=APPLICATION, **fields):
    asked = api.ExportRequest(family="kettle", choices=choices, **fields)
    asked.application.update(application)
    return asked


@pytest.fixture(scope="session")
def service():
    return Service([PACKS])


@pytest.fixture(scope="session")
def record(service):
    """Steel and 2,000 W are chosen, the lid is assumed, the plug forced, and the cord 800 mm."""
    response = service.export(request({"shell": "steel", "element_w": "2000"}))
    return response.files[0].content.decode()


@pytest.fixture
def revised(tmp_path):
    """A service for the kettles with some of their text replaced: old, new, old, new ..."""
    numbers = count()

    def revised(*edits):
        text = KETTLE
        for old, new in zip(edits[::2], edits[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        root = tmp_path / f"revision{next(numbers)}"
        (root / "rules" / "kettle").mkdir(parents=True)
        (root / "rules" / "kettle" / "kettle.yaml").write_text(text)
        return Service([root])

    return revised


def recheck(service, **stored):
    return service.recheck(api.RecheckRequest(products=[stored])).results[0]


@pytest.fixture
def command(capsys, monkeypatch, tmp_path):
    """Runs a command in an empty folder, and gives its status and all that it printed."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: (main(list(map(str, words))), "".join(capsys.readouterr()))
