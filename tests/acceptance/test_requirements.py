"""What a request demands and no rule could check is never passed over."""

import pytest

from axisfit.errors import FileError

ROPES = """
options:
  rope: {values: [hemp, steel]}
inputs:
  load_n: {}
  lifts: {requirement: true}
  cold_c: {requirement: true}
  hot_c: {requirement: true}
  crane: {type: boolean}
  safety: {default: 2, requirement: true}
requirements:
  - {id: crane.safety, when: crane, input: safety, at_least: 5, message: A crane needs 5.}
rules:
  - id: strength
    title: Strength
    actual: safety * load_n
    at_most: 1000
    unit: N
    title_with: a safety of {safety}
    message: Too weak.
  - id: life
    all:
      - {actual: 1000000 / load_n, at_least: lifts, message: It wears out.}
      - {when: rope == "hemp", require: unprinted("the wear of hemp"), not_checked: Hemp varies.}
  - id: climate
    all:
      - {actual: cold_c, at_least: -20, message: Too cold.}
      - {actual: hot_c, at_most: 60, message: Too hot.}
"""


@pytest.mark.parametrize(
    ("rope", "application", "unchecked", "is_nothing_checked"),
    [
        ("steel", {}, [], True),
        ("steel", {"load_n": 100}, [], False),
        ("steel", {"lifts": 10}, ["life"], True),
        ("steel", {"lifts": 10, "hot_c": 20}, ["life"], False),
        ("steel", {"lifts": 10, "load_n": 100}, [], False),
        # The formula is met, but is not known to hold.
        ("hemp", {"lifts": 10, "load_n": 100}, ["life"], False),
        ("hemp", {"load_n": 100}, [], False),
        # One end of a range is checked without the other.
        ("steel", {"hot_c": 20}, [], False),
        # A default asks for nothing, but the same number does when it is stated or implied.
        ("steel", {"safety": 2}, ["strength"], True),
        ("steel", {"crane": True}, ["strength"], True),
    ],
)
def test_unchecked(toy, rope, application, unchecked, is_nothing_checked):
    ropes, asked = toy(ROPES), {"choices": {"rope": rope}, "application": application}
    answer = ropes.validate(**asked)
    assert answer.valid
    for found in answer.configuration, ropes.configure(**asked).recommendations[0]:
        assert found.unchecked_requirements == unchecked
        assert found.nothing_checked == is_nothing_checked


def test_a_factor_in_a_figure_is_named(toy):
    check = toy(ROPES).validate(application={"load_n": 100}).configuration.checks[0]
    assert (check.title, check.actual) == ("Strength with a safety of 2", 200)
    assert check.message.startswith("It is 200 N with a safety of 2;")


def test_a_requirement_that_no_rule_reads_is_a_fault_of_the_pack(toy):
    with pytest.raises(FileError, match="reach_m is a requirement, but no rule reads it"):
        toy(
            ROPES.replace("  load_n: {}", "  load_n: {}\n  reach_m: {requirement: true}")
        ).validate()
