"""Faulty charts are refused with their place and a hint."""

import pytest

from tests.packs import toy
from tests.reporting.samples import CHARTED

WIND = "  - {id: wind, actual: height_m, at_most: 80, unit: m, message: Too high.}\nresults:"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("sweep: height_m", "sweep: hight_m", 'did you mean "height_m"?'),
        ("sweep: height_m", "sweep: outdoors", "expected a numeric input"),
        ("sweep: height_m", "sweep: lifts.time_s", "expected a numeric input"),
        ("sweep: height_m", "swep: height_m", 'did you mean "sweep"?'),
        ("from: 10", "from: load_n", "the units disagree: m against N"),
        ("from: 10", "at: 2 * safety\n    from: 10", "does not read height_m"),
        ("to: 100", "logarithmic: yes\n    to: 100", "expected true or false"),
        ("[rope.strength]", "[rope.strenght]", 'did you mean "rope.strength"?'),
        ("[rope.strength]", "[brake.torque]", "no limit to draw"),
        ("[rope.strength]", "[drum.rope]", "no limit to draw"),
        ("[rope.strength]", "[ ]", "expected 1 to 5 rules"),
        ("[rope.strength]", "[rope.strength, wind]", "at most in N and at most in m"),
        ("width: lifts.time_s", "width: safety", "expected a figure for each row"),
        ("Peak: peak_n", "Peak: peak", 'did you mean "peak_n"?'),
        ("Peak: peak_n", "Peak: rope", "expected a number, not text"),
        ("Peak: peak_n", "Peak: lifts.time_s", "the units disagree: N against s"),
        ("unit: N\n    lines", "unit: kN\n    lines", "the unit is kN, but the figure is in N"),
        ("  cycle:", "  my cycle:", "cannot be a name"),
    ],
)
def test_a_fault(tmp_path, old, new, message):
    text = toy.changed((old, new), ("results:", WIND), text=CHARTED)
    [(file, line, said)] = toy.faults(toy.write(tmp_path, text))
    assert (file, line) == ("hoist.yaml", toy.line_of(text, new))
    assert message in said


def test_a_chart_of_a_faulty_rule_adds_no_fault(tmp_path):
    text = toy.changed(("20 * height_m", "20 * hight_m"), text=CHARTED)
    assert len(toy.faults(toy.write(tmp_path, text))) == 1


def test_too_many_charts(tmp_path):
    more = "".join(f"  c{i}: {{width: lifts.time_s, lines: {{A: 1}}}}\n" for i in range(19))
    [(_, _, said)] = toy.faults(toy.write(tmp_path, CHARTED + more))
    assert said == "a pack can have at most 20 charts"
