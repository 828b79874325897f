"""A repaired input is held to all that a stated one is. The figures are worked out by hand."""

import pytest

POLES = """
options:
  size: {{values: [10, 20], type: number}}
inputs:
  length_mm: {{above: 0, max: {most}, product: {{repair_from: {start}}}}}
  sway: {{default: 2}}
rules:
  - {{id: reach, actual: length_mm, at_least: {least}, message: It does not reach.}}
  - {{id: stiffness, actual: sway, at_most: size, message: It sways.}}
order_code: {{template: "POLE {{size}} {{length_mm}}"}}
"""
TALL_POLES_SWAY = """
requirements:
  - {id: tall, when: length_mm > 900, input: sway, at_least: 12, message: Tall poles sway more.}
"""


def poles(toy, more="", most=5000, least="1200", start="1200"):
    return toy(POLES.format(most=most, least=least, start=start) + more)


def repairs(family, size, length_mm=500):
    found = family.validate(order_code=f"POLE {size} {length_mm}").repairs
    assert all(family.validate(order_code=each.order_code).valid for each in found)
    return [(dict(each.changes), dict(each.input_changes)) for each in found]


def test_a_length_that_brings_a_requirement_into_force_takes_the_size_that_meets_it(toy):
    assert repairs(poles(toy), 10) == [({}, {"length_mm": 1200})]
    assert repairs(poles(toy, TALL_POLES_SWAY), 10) == [({"size": "20"}, {"length_mm": 1200})]


def test_a_repair_stops_short_of_a_requirement_that_it_need_not_bring_into_force(toy):
    assert repairs(poles(toy, TALL_POLES_SWAY, least="800"), 10) == [({}, {"length_mm": 800})]


def test_a_length_that_ends_a_requirement_is_a_repair(toy):
    family = poles(toy, TALL_POLES_SWAY, least="800", start="800")
    assert repairs(family, 10, 1000) == [({"size": "20"}, {}), ({}, {"length_mm": 900})]


@pytest.mark.parametrize("size", [10, 20])
def test_a_length_beyond_the_bound_is_not_offered(toy, size):
    assert repairs(poles(toy, most=1000, least="120 * size", start="120 * size"), size) == []


def test_a_bound_leaves_the_size_that_is_short_enough(toy):
    family = poles(toy, most=1500, least="120 * size", start="120 * size")
    assert repairs(family, 20) == [({"size": "10"}, {"length_mm": 1200})]


def test_a_length_within_the_bound_is_offered_although_the_search_starts_beyond_it(toy):
    family = poles(toy, most=1000, least="800", start="3000")
    assert repairs(family, 10) == [({}, {"length_mm": 800})]


def test_a_length_that_an_input_check_refuses_is_not_offered(toy):
    check = "input_checks: [{field: length_mm, require: length_mm <= 500 * sway, message: No.}]"
    assert repairs(poles(toy, check), 10) == []


def test_an_envelope_stops_where_a_request_would_be_refused(toy):
    family = poles(toy, "envelope: {length: {multiplies: [length_mm]}}", most=3000)
    response = family.validate(order_code="POLE 10 2000", with_envelope=True)
    [headroom] = response.configuration.envelope
    assert (headroom.factor, headroom.rule) == (1.5, "application.length_mm")


def test_no_repair_is_offered_whose_code_rounds_the_input_out_of_range(toy):
    """Only 605 to 607 mm fits, and the code has whole centimetres."""
    family = toy("""
options:
  size: {values: [10]}
inputs:
  length_mm: {product: {value: ceil(length_mm / 10) * 10, repair_from: 605}}
rules:
  - {id: fit, require: 605 <= length_mm <= 607, message: It does not fit.}
order_code: {template: "POLE {size} {length_mm}"}
""")
    response = family.validate(order_code="POLE 10 50")
    assert not response.valid
    assert not response.repairs


def test_a_start_far_beyond_the_bounds_still_leads_to_a_repair(toy):
    [repair] = poles(toy, start="1e305").validate(order_code="POLE 10 500").repairs
    assert repair.order_code == "POLE 10 1200"
