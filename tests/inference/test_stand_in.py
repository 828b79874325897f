"""Without durable-rules, axisfit gives the same answers and says what runs."""

import os
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import pytest

from axisfit.inference import chaining
from axisfit.packs.files import find_packs
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, GetFamilyRequest
from tests.conftest import LARGE

VERSION = metadata.version("axisfit")
ROOT = Path(__file__).parents[2]
FAMILIES = [name for name in find_packs([]) if name not in LARGE]


@pytest.fixture
def has_durable(require):
    require(chaining.is_durable(), "durable-rules")


def answers(family):
    service = Service()
    return [
        service.configure(
            ConfigureRequest(
                family=family, application=each.application, choices=each.choices, page_size=30
            )
        )
        for each in service.get_family(GetFamilyRequest(family=family)).examples
    ]


@pytest.mark.parametrize("family", FAMILIES)
def test_the_examples_of_a_family_get_the_same_answers(has_durable, family, monkeypatch):
    expected = answers(family)
    assert any(product.bom for each in expected for product in each.recommendations)
    monkeypatch.setattr(chaining.durable, "Rules", None)  # so that no use of it goes unnoticed
    monkeypatch.setattr(chaining, "durable", None)
    assert answers(family) == expected


def axisfit(*arguments, first_on_path=None):
    settings = os.environ | ({"PYTHONPATH": str(first_on_path)} if first_on_path else {})
    command = [sys.executable, "-m", "axisfit", *arguments]
    return subprocess.run(command, env=settings, capture_output=True, text=True, check=True).stdout


def test_the_version_names_durable_rules(has_durable):
    assert axisfit("--version") == f"axisfit {VERSION}\ninference: durable-rules 2.0.28\n"


@pytest.mark.parametrize(
    ("module", "error"),
    [
        ("durable", "ModuleNotFoundError('No module named durable')"),
        ("durable_rules_engine", "ImportError('undefined symbol: PyEval_CallObject')"),
    ],
    ids=["not installed", "built without its flag"],
)
def test_plain_chaining_stands_in_and_the_version_says_so(tmp_path, module, error):
    (tmp_path / f"{module}.py").write_text(f"raise {error}")
    version = axisfit("--version", first_on_path=tmp_path)
    assert version == f"axisfit {VERSION}\ninference: plain chaining\n"
    job = "configure", str(ROOT / "examples" / "catalogue-example.yaml"), "--json"
    assert axisfit(*job, first_on_path=tmp_path) == axisfit(*job)
