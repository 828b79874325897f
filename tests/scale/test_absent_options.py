"""What reasons and repairs say of options that exist only under a condition."""

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ValidateRequest
from tests.scale import invented

TEXT = """
options:
  sensors: {values: [0, 1], type: number}
  lead_m: {values: [2, 1, 5], type: number, when: sensors > 0}
  plug: {values: [bare, round], when: sensors > 0}
inputs:
  most_m: {}
ranking: {by: [lead_m]}
repair_effects:
  The cable: "{lead_m + 1} m"
rules:
  - {id: leads, table: leads.csv, message: "No {lead_m} m lead has a {plug} plug."}
  - {id: cable, actual: lead_m + 1, at_most: most_m, message: It takes too much cable.}
"""


@pytest.fixture
def validate(tmp_path):
    rows = [("lead_m", "plug"), (1, "bare"), (2, "bare"), (5, "bare"), (5, "round")]
    invented.write(tmp_path, "toy", TEXT, leads=rows)
    service = Service([tmp_path])
    return lambda **fields: service.validate(ValidateRequest(family="toy", **fields))


def test_that_an_option_must_have_a_value_goes_without_saying(validate):
    [conflict] = validate(choices={"sensors": "1"}, application={"most_m": 1.5}).conflicts
    assert [reason.rule for reason in conflict.reasons] == ["cable"]


def test_a_table_does_not_object_to_an_absent_key(validate):
    answer = validate(choices={"sensors": "1", "lead_m": "", "plug": "round"})
    assert [reason.rule for reason in answer.reasons] == ["lead_m.when"]


def test_a_repair_fills_an_absent_option_by_the_ranking_and_compares_nothing(validate):
    [repair] = validate(choices={"sensors": "1", "lead_m": "", "plug": "bare"}).repairs
    assert (dict(repair.changes), list(repair.effects)) == ({"lead_m": "1"}, [])
