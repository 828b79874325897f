"""Mistakes with `at_best` and `needs` are refused, each at its line."""

import pytest

from tests.packs.toy import HEAD, faults, line_of, write

START = f"""{HEAD}\
options:
  rope: {{values: [hemp, steel]}}
inputs:
  load_n: {{}}
  reach_mm: {{}}
  room_mm: {{}}
  duty: {{values: [light, heavy]}}
  lifts: {{columns: {{force_n: {{}}}}}}
"""
LOAD = "at_best: {load_n: 0}\nrules: [{id: it, message: No., at_best: true, "


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("at_best: {lod_n: 0}", 'no name "lod_n"; did you mean "load_n"?'),
        ("at_best: {load_n: reach_mm}", "the units disagree: N against mm"),
        ("at_best: {load_n: '\"light\"'}", "expected a number"),
        ("at_best: {duty: '\"lihgt\"'}", "lihgt"),
        ("at_best: {load_n: lifts.force_n}", "neither a list nor its rows can stand in"),
        ("at_best: {reach_mm: room_mm, room_mm: reach_mm}", "reach_mm -> room_mm"),
        ("values: {x: 'at_best(load_n, 1)'}", "at_best takes one argument"),
        (LOAD.replace("true", "no") + "actual: load_n, at_most: 5}]", "expected true or false"),
        (LOAD + "require: load_n < 5}]", '"at_best" is for a limit, with at_most or at_least'),
        (LOAD + "actual: reach_mm, at_most: 5}]", "nothing that this limit reads has an entry"),
        (LOAD + "actual: count(given(load_n)), at_most: 5}]", "nothing that this limit reads"),
        ("values: {x: {formula: 1, needs: [lod_n]}}", 'no name "lod_n"; did you mean "load_n"?'),
        ("values: {x: {formula: 1, needs: load_n}}", "expected a list"),
        ("rules: [{id: it, needs: [lifts.force_n]}]", "name the list itself"),
        ("rules: [{id: it, needs: []}]", "require"),
    ],
)
def test_a_mistake_is_one_fault_at_its_line(tmp_path, text, message):
    [(_, line, found)] = faults(write(tmp_path, START + text, {}))
    assert message in found
    assert line == line_of(START + text, text.splitlines()[-1])
