"""Kinds of fault that other configurators have shipped, each on the smallest pack that shows it."""

import pytest

from axisfit.errors import FileError, RequestError

BOTTLE = """
options:
  body: {values: [glass, can]}
  cap: {values: [none, crown]}
rules:
  - {id: cap.fit, FORM: caps.csv, message: That cap does not fit.}
"""


def test_value_that_two_rows_share_stays_available(toy):
    bottle = toy(
        BOTTLE.replace("FORM", "table"), caps="body,cap\nglass,none\nglass,crown\ncan,none"
    )
    assert bottle.value("cap", "none", choices={"body": "glass"}).available
    assert not bottle.value("cap", "crown", choices={"body": "can"}).available


def test_rules_about_other_values_do_not_bind(toy):
    pack = toy("""
options:
  x: {values: [A, B, C]}
  y: {values: [1, 2], type: number}
rules:
  - {id: a, when: x == "A", require: y == 1, message: A needs 1.}
  - {id: b, when: x == "B", require: y == 2, message: B needs 2.}
""")
    assert [pack.value("y", y, choices={"x": "C"}).available for y in "12"] == [True, True]
    assert [pack.value("y", y, choices={"x": "B"}).available for y in "12"] == [False, True]


def test_clash_names_both_choices_and_has_a_repair_for_each(toy):
    answer = toy("""
options:
  size: {values: [S, M]}
  colour: {values: [blue, green]}
rules:
  - {id: m.blue, when: size == "M", require: colour == "blue", message: M is blue.}
""").configure(choices={"size": "M", "colour": "green"})
    [conflict] = answer.conflicts
    assert (answer.configuration_count, set(conflict.choices)) == ("0", {"size", "colour"})
    assert [reason.rule for reason in conflict.reasons] == ["m.blue"]
    changes = sorted(list(repair.changes.items()) for repair in answer.repairs)
    assert changes == [[("colour", "blue")], [("size", "S")]]


def test_input_with_a_minimum_and_no_maximum(toy):
    pack = toy("options: {x: {values: [A]}}\ninputs: {width_mm: {unit: mm, min: 100}}")
    for width in 100, 5000:
        assert pack.configure(application={"width_mm": width}).configuration_count == "1"
    with pytest.raises(RequestError, match=r"application\.width_mm: must be at least 100 mm"):
        pack.configure(application={"width_mm": 99})


def test_lines_with_the_same_condition_each_come_once(toy):
    pack = toy("""
options: {frame: {values: [steel, wood]}}
bom:
  - {id: bolts, when: frame == "steel", item: bolt, description: Bolt, quantity: 4}
  - {id: washers, when: frame == "steel", item: washer, description: Washer, quantity: 4}
""")
    for frame, lines in [("steel", [("bolt", 4), ("washer", 4)]), ("wood", [])] * 2:
        bom = pack.validate(choices={"frame": frame}).configuration.bom
        assert [(line.item, line.quantity) for line in bom] == lines


def test_conflict_cites_the_choice_and_not_what_was_inferred(toy):
    pack = toy("""
options:
  b: {values: [absent, fitted]}
  c1: {values: [absent, fitted]}
  c2: {values: [absent, fitted]}
rules:
  - {id: b.c2, when: b == "fitted", require: c2 == "fitted", message: b needs c2.}
  - {id: c1.c2, require: c1 == "absent" or c2 == "absent", message: c1 and c2 clash.}
""")
    [conflict] = pack.value("c1", "fitted", choices={"b": "fitted"}).conflicts
    assert conflict.choices == ["b"]
    assert {reason.rule for reason in conflict.reasons} == {"b.c2", "c1.c2"}


def test_table_with_no_rows(toy):
    answer = toy(BOTTLE.replace("FORM", "table"), caps="body,cap\n").configure()
    assert answer.configuration_count == "0"
    assert [r.rule for conflict in answer.conflicts for r in conflict.reasons] == ["cap.fit"]
    assert not any(value.available for option in answer.options for value in option.values)
    forbidding = toy(BOTTLE.replace("FORM", "forbid"), caps="body,cap\n")
    assert forbidding.configure().configuration_count == "4"


def test_table_that_repeats_a_column(toy):
    with pytest.raises(FileError, match=r"caps\.csv:2\b.*cap"):
        toy(BOTTLE.replace("FORM", "table"), caps="# Caps\nbody,cap,cap\ncan,none,none").configure()
