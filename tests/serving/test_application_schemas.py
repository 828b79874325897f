"""A family's JSON Schema takes its applications, and refuses what the family refuses."""

import itertools
import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

import axisfit
from axisfit.cli import main
from axisfit.messages.applications import schema_text
from tests.serving.servers import BUNDLED

EXAMPLES = Path(__file__).parents[2] / "examples"
CRANE = """
format: 1
family: crane
title: Cranes
source: invented
options:
  size: {values: [1, 2]}
inputs:
  reach_mm: {title: Reach, unit: mm, min: 100, max: 900, step: 50}
  gap_mm: {title: Gap, unit: mm, min: 1, step: 2}
  play_mm: {title: Play, unit: mm, above: 0, step: 0.1, default: 0.2}
  outdoors: {title: Outdoors, type: boolean}
  duty: {title: Duty, values: {light: now and then, heavy: all day}}
  ropes: {title: Ropes, values: [2, 0.5, "007"]}
  lifts:
    title: Lifts
    columns:
      load_kg: {title: Load, unit: kg, min: 0}
      time_s: {title: Time, unit: s}
      share_pct: {title: Share, unit: "%"}
      height_mm: {title: Height, unit: mm, default: 5}
    forms: [[load_kg, time_s, height_mm], [load_kg, share_pct, height_mm]]
"""


@pytest.mark.parametrize("family", BUNDLED)
def test_each_familys_schema_takes_its_examples_and_the_manuals(web, family):
    schema = web.get(f"/schemas/{family}.json").json
    Draft202012Validator.check_schema(schema)
    requests = [yaml.safe_load(path.read_bytes()) for path in EXAMPLES.glob("*.yaml")]
    own = [each["application"] for each in requests if each.get("family") == family]
    assert schema["examples"]
    for application in [*schema["examples"], *own]:
        Draft202012Validator(schema).validate(application)


def test_the_command_prints_the_same(web, server_address, capsys):
    for where in [], ["--server", server_address]:
        assert main(["families", "plsa", "--schema", *where]) == 0
        assert json.loads(capsys.readouterr().out) == web.get("/schemas/plsa.json").json
    assert main(["families", "--schema"]) == 2
    assert "--schema needs a family's NAME" in capsys.readouterr().err


def test_an_unknown_family(web):
    reply = web.get("/schemas/plsaa.json")
    assert (reply.status, reply.reason) == (404, "UNKNOWN_FAMILY")


@pytest.fixture(scope="module")
def cranes(tmp_path_factory):
    root = tmp_path_factory.mktemp("cranes")
    (root / "rules" / "crane").mkdir(parents=True)
    (root / "rules" / "crane" / "crane.yaml").write_text(CRANE)
    local = axisfit.Local(root)
    validator = Draft202012Validator(json.loads(schema_text(local.family("crane"))))

    def verdicts(application):
        try:
            local.configure("crane", application=application)
        except axisfit.RequestError:
            return validator.is_valid(application), False
        return validator.is_valid(application), True

    return verdicts


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("reach_mm", [100, 900, 150, "0.2 m", None], [50, 950, 160, True, [100], {}]),
        ("gap_mm", [1, 3], [0]),
        ("play_mm", [0.3, 0.7], [0, -0.1]),
        ("outdoors", [True, False, None], ["maybe", 2]),
        ("duty", ["light", None], ["medium", 3]),
        ("ropes", [2, "2", 0.5, "007"], [3, 7]),
        ("lifts", [None], [[], [{}], [None], {}, [{"load_kg": -1, "time_s": 1}]]),
        ("lifts", [[{"load_kg": "2 t", "time_s": 1}]], [[{"load_kg": 1, "time_s": 1, "x": 1}]]),
        ("reach", [], [100, None]),
    ],
)
def test_the_schema_and_the_family_agree(cranes, name, good, bad):
    expected = [(True, True)] * len(good) + [(False, False)] * len(bad)
    assert [cranes({name: value}) for value in [*good, *bad]] == expected


def test_they_agree_on_every_form_of_a_row(cranes):
    columns = "load_kg", "time_s", "share_pct", "height_mm"
    verdicts = [
        cranes({"lifts": [{c: cell for c, cell in zip(columns, cells, strict=True) if cell != ""}]})
        for cells in itertools.product([1, None, ""], repeat=4)
    ]
    # Two forms, each with two ways to leave out the other's column, and any of three heights.
    assert sorted(verdicts) == [(False, False)] * 69 + [(True, True)] * 12
