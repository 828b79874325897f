"""What docs/answers.md promises, on a pack small enough to work out by hand."""

import base64
import hashlib

import pytest

from axisfit.errors import RequestError
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED, OUTCOME_NOT_CHECKED, OUTCOME_PASSED

SHELF = """
options:
  board: {values: [pine, oak, glass]}
  bracket: {values: [small, large]}
  finish: {values: [raw, oiled], default: raw}
inputs:
  load_kg: {unit: kg, min: 0}
  width_mm: {unit: mm, above: 0, product: {value: width_mm}}
lookups:
  - table: boards.csv
rules:
  - {id: bracket.fit, table: brackets.csv, message: No such bracket for that board.}
  - id: board.load
    actual: load_kg
    at_most: rating_kg
    unit: kg
    message: "{board} carries {limit} kg, not {actual} kg."
order_code:
  template: "{board} {finish} {width_mm}"
ranking:
  by: [bracket == "large"]
"""
# Five pairs in two finishes. The maker prints no rating for glass.
TABLES = {
    "boards": "board,rating_kg\npine,20\noak,50\nglass,",
    "brackets": "board,bracket\npine,small\npine,large\noak,large\nglass,small\nglass,large",
}


@pytest.fixture
def shelf(toy):
    return toy(SHELF, **TABLES)


def load(kg):
    return {"load_kg": kg, "width_mm": 800}


def outcome(configuration):
    [check] = configuration.checks
    return check.outcome


def test_alternatives_to_a_choice_stay_visible(shelf):
    choices = {"board": "pine", "bracket": "small"}
    states = [shelf.value("board", v, choices=choices) for v in ("pine", "oak", "glass")]
    assert [(v.available, v.chosen) for v in states] == [
        (True, True),
        (False, False),
        (True, False),
    ]
    assert [conflict.choices for conflict in states[1].conflicts] == [["bracket"]]


def test_a_limit_may_be_reached_but_not_passed(shelf):
    assert shelf.value("board", "pine", application=load(20)).available
    [[reason]] = (
        c.reasons for c in shelf.value("board", "pine", application=load(20.001)).conflicts
    )
    assert (reason.rule, reason.actual, reason.limit, reason.unit) == (
        "board.load",
        20.001,
        20,
        "kg",
    )
    assert reason.message == "pine carries 20 kg, not 20.001 kg."


def test_reason_is_that_of_the_candidate_that_comes_closest(shelf):
    large = shelf.value("bracket", "large", application=load(60), verified_only=True)
    assert [reason.limit for reason in large.conflicts[0].reasons] == [50]


def test_missing_input_is_not_checked_but_verified(shelf):
    found = shelf.validate(order_code="pine raw 800", verified_only=True).configuration
    assert (outcome(found), found.verified) == (OUTCOME_NOT_CHECKED, True)
    assert (found.checks[0].missing_inputs, found.checks[0].missing_figures) == (["load_kg"], [])


def test_missing_figure_rejects_only_under_verified_only(shelf):
    question = {"order_code": "glass raw 800", "application": load(900)}
    verdict = shelf.validate(**question)
    found = verdict.configuration
    assert (verdict.valid, outcome(found), found.verified) == (True, OUTCOME_NOT_CHECKED, False)
    assert found.checks[0].missing_figures and not found.checks[0].HasField("limit")
    strict = shelf.validate(**question, verified_only=True)
    assert not strict.valid and strict.conflicts[0].reasons[0].rule == "board.load"
    assert shelf.configure(application=load(30)).configuration_count == "6"
    assert shelf.configure(application=load(30), verified_only=True).configuration_count == "2"


@pytest.mark.parametrize(
    ("choices", "assumed"),
    [
        ({}, ["board", "bracket", "finish"]),
        ({"board": "pine", "finish": "raw"}, ["bracket"]),
        ({"board": "oak"}, ["finish"]),
    ],
)
def test_assumed_is_what_was_picked_among_several(shelf, choices, assumed):
    assert shelf.configure(choices=choices).recommendations[0].assumed == assumed
    assert shelf.validate(choices=choices).configuration.assumed == assumed


def test_option_outside_the_code_takes_its_best_valid_value(shelf):
    for board, bracket in ("pine", "small"), ("oak", "large"):
        found = shelf.validate(order_code=f"{board} raw 800", application=load(5)).configuration
        assert (found.choices["bracket"], outcome(found)) == (bracket, OUTCOME_PASSED)


def test_invalid_product_comes_with_its_checks_if_it_exists(shelf):
    weak = shelf.validate(order_code="pine raw 800", application=load(30))
    assert (weak.valid, outcome(weak.configuration)) == (False, OUTCOME_FAILED)
    assert weak.configuration.checks[0].utilisation == 1.5
    unmade = shelf.validate(order_code="oak raw 800", choices={"bracket": "small"})
    assert not unmade.valid and not unmade.HasField("configuration")


def test_undefined_value_in_a_code_is_invalid_and_repaired(shelf):
    verdict = shelf.validate(order_code="oak waxed 800")
    assert (verdict.valid, verdict.conflicts[0].choices) == (False, ["finish"])
    assert shelf.validate(order_code=verdict.repairs[0].order_code).valid


@pytest.mark.parametrize(
    ("fields", "where"),
    [
        ({"choices": {"board": "oak"}}, "choices.board"),
        ({"application": {"width_mm": 801}}, "application.width_mm"),
    ],
)
def test_code_must_agree_with_the_rest_of_the_request(shelf, fields, where):
    with pytest.raises(RequestError) as refusal:
        shelf.validate(order_code="pine raw 800", **fields)
    assert [fault.where for fault in refusal.value.faults] == [where]
    agreeing = {"choices": {"board": "pine"}, "application": {"width_mm": "0.8 m"}}
    assert shelf.validate(order_code="pine raw 800", **agreeing).valid


POLE = """
options:
  size: {values: [10]}
inputs:
  height_mm: {default: 500, requirement: true, product: }
  wind: {}
rules:
  - {id: sway, actual: height_mm * wind, at_most: 1000, message: It sways.}
order_code: {template: "POLE {size}[ {height_mm}]"}
"""


@pytest.mark.parametrize(
    ("height", "complaint"),
    [(500, "is 500, but the order code says 600"), ("0.5 m", "is 500, but"), ("tall", "tall")],
)
def test_code_must_agree_with_a_default_that_is_stated(toy, height, complaint):
    with pytest.raises(RequestError, match=complaint) as refusal:
        toy(POLE).validate(order_code="POLE 10 600", application={"height_mm": height})
    assert [fault.where for fault in refusal.value.faults] == ["application.height_mm"]


@pytest.mark.parametrize(
    ("code", "unchecked"), [("POLE 10 600", ["sway"]), ("POLE 10 500", []), ("POLE 10", [])]
)
def test_number_in_a_code_is_stated_unless_it_is_the_default(toy, code, unchecked):
    found = toy(POLE).validate(order_code=code, application={"height_mm": None}).configuration
    assert found.unchecked_requirements == unchecked


def test_closest_candidate_comes_only_where_no_repair_helps(shelf):
    question = {"choices": {"board": "pine"}, "verified_only": True}
    mendable = shelf.configure(application=load(30), **question)
    assert [repair.changes for repair in mendable.repairs] == [{"board": "oak"}]
    assert not mendable.HasField("closest")
    hopeless = shelf.configure(application=load(60), **question)
    assert (hopeless.configuration_count, hopeless.repairs, hopeless.recommendations) == (
        "0",
        [],
        [],
    )
    assert (hopeless.closest.choices["board"], outcome(hopeless.closest)) == (
        "pine",
        OUTCOME_FAILED,
    )


def test_closest_candidate_misses_by_least(toy):
    rated = toy(SHELF, **TABLES | {"boards": "board,rating_kg\npine,20\noak,50\nglass,10"})
    assert rated.configure(application=load(60)).closest.choices["board"] == "oak"


def test_narrowing_the_reasons_changes_nothing_else(shelf):
    question = {"application": load(30), "choices": {"board": "oak"}}
    expected = shelf.configure(**question)
    assert expected.options[0].values[0].conflicts and expected.options[1].values[0].conflicts
    expected.options[0].values[0].ClearField("conflicts")
    assert shelf.configure(**question, explain_options=["bracket"]) == expected
    expected.options[1].values[0].ClearField("conflicts")
    assert shelf.configure(**question, skip_reasons=True) == expected


def test_skip_reasons_still_says_why_nothing_fits(shelf):
    assert shelf.configure(
        choices={"board": "oak", "bracket": "small"}, skip_reasons=True
    ).conflicts


def test_pages_hold_each_recommendation_once(shelf):
    first = shelf.configure()
    rest = shelf.configure(page_token=first.next_page_token, page_size=2, skip_reasons=True)
    found = [*first.recommendations, *rest.recommendations]
    assert (len(first.recommendations), rest.next_page_token) == (3, "")
    assert found == list(shelf.configure(page_size=100).recommendations)
    assert len({(each.choices["board"], each.choices["bracket"]) for each in found}) == 5
    assert [each.choices["bracket"] for each in found] == ["small"] * 2 + ["large"] * 3
    assert {each.choices["finish"] for each in found} == {"raw"}


def test_page_token_is_tied_to_question_and_revision(toy, shelf):
    token = shelf.configure().next_page_token
    for pack, fields in [
        (shelf, {"application": load(1)}),
        (shelf, {"choices": {"finish": "raw"}}),
        (shelf, {"verified_only": True}),
        (toy(SHELF.replace("No such", "No"), **TABLES), {}),
    ]:
        with pytest.raises(RequestError, match="page_token"):
            pack.configure(page_token=token, **fields)


def test_revision_follows_the_content(toy, shelf):
    assert toy(SHELF, **TABLES).configure() == shelf.configure()
    stronger = toy(SHELF, **TABLES | {"boards": TABLES["boards"].replace("50", "55")})
    assert stronger.configure().revision != shelf.configure().revision


def test_id_is_the_documented_hash_whatever_the_loads(shelf):
    text = b'["toy",{"board":"oak","bracket":"large","width_mm":"800"}]'
    expected = base64.b32encode(hashlib.sha256(text).digest()[:10]).decode()
    for kg in 1, 2:
        found = shelf.validate(choices={"board": "oak"}, application=load(kg)).configuration
        assert found.id == expected
    unsized = shelf.validate(choices={"board": "oak"}).configuration
    assert (unsized.id, unsized.order_code) == ("", "")


def test_id_survives_a_new_option_at_its_default(toy, shelf):
    later = toy(
        SHELF.replace("inputs:", "  lip: {values: [flat, up], default: flat}\ninputs:"), **TABLES
    )
    old = shelf.validate(order_code="oak raw 800").configuration.id
    assert later.validate(order_code="oak raw 800").configuration.id == old
    assert later.validate(order_code="oak raw 800", choices={"lip": "up"}).configuration.id != old
