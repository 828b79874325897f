"""The reports for people. The kettles' figures are worked out by hand."""

import re

import pytest

from axisfit.cli.output.words import caveat, spans
from axisfit.v1.configuration_pb2 import Configuration

KETTLE = "family: kettle\napplication: {supply_a: 12, hotel: true}\n"
WEAK = "FEM-E-S 30x5R 1 0 T5 R 812Z205 412Z200 1300 1 1"


def unsigned(report):
    return report.partition("\nRules and figures: revision ")[0]


def test_what_fits(configure):
    assert unsigned(configure(KETTLE).out) == """\
Kettles (kettle): 4 configurations fit
  A hotel kettle needs 1,500 W.

Recommended
  1. steel 2000 L001
  2. plastic 2000 L001
     as no. 1, but shell=plastic

Share of each limit that is used (no. 1)
  83 %  ████████░░  Current  10 A, max 12 A
  75 %  ████████░░  Power    2,000 W, min 1,500 W

Not checked (no. 1)
  - Without altitude_m: Altitude

Needs review before ordering (no. 1)
  - Descale monthly.

Bill of materials (no. 1)
  1  pcs  KETTLE steel  Kettle body

Still possible
  element_w  2000
  Every value of shell, lid

Ruled out, by cause
  - Power
    element_w: 1000
    > The element gives 1000 W; 1,500 W are wanted.
  - Current
    element_w: 3000, 4000
    > e.g. element_w=3000: The element draws 15 A; the supply gives 12 A.
"""  # fmt: skip


def test_nothing_fits(configure):
    assert unsigned(configure(KETTLE + "choices: {element_w: 3000, shell: plastic}").out) == """\
Kettles (kettle): nothing fits
  Chosen: shell=plastic, element_w=3000
  A hotel kettle needs 1,500 W.

Why (each of these alone rules it out)
  With element_w=3000
    - The element draws 15 A; the supply gives 12 A.
  With shell=plastic, element_w=3000
    - A plastic shell takes 2,000 W at most.

What would fit
  - element_w=2000 (was 3000)
    plastic 2000 L001
"""  # fmt: skip


def test_closest_candidate_is_marked_as_not_valid(configure):
    out = configure("family: kettle\napplication: {supply_a: 4}").out
    assert "Closest candidate (not valid: do not order it)\n  steel 1000 L001" in out
    assert "125 %  FAILED  Current  5 A, max 4 A" in out


def test_details_add_what_the_short_report_leaves_out(ask, configure):
    short, full = configure(KETTLE).out, configure(KETTLE, "--details").out
    for part in "2  kW  Rated power", "incl. 3 pcs FOOT", "brushed (assumed)":
        assert part in full and part not in short
    for command in ["validate", "plastic 3000 L001"], ["families", "kettle"]:
        assert "Kettle handbook, shells" in ask(*command, "--details").out
        assert "Kettle handbook, shells" not in ask(*command).out


def test_explain_gives_every_conflict_of_one_option(configure):
    out = configure(KETTLE + "choices: {shell: plastic}", "--explain", "element_w").out
    section = out.partition("Why not element_w=4000")[2]
    assert "draws 20 A" in section and "[Kettle handbook, shells]" in section


def test_valid_without_an_application_says_how_little_that_means(ask):
    out = ask("validate", "steel 2000 L001").out
    assert out.startswith("Kettles (kettle): the product exists, but nothing is checked against an")
    assert "No application is given" in out


@pytest.mark.parametrize(("supply", "shown"), [(10.01, "99.9 %"), (10, "100 %"), (9.99, "100.1 %")])
def test_share_near_the_limit_shows_its_side(ask, supply, shown):
    arguments = "validate", "steel 2000 L001", "--application", "request.yaml"
    assert f"  {shown}  " in ask(*arguments, file=f"supply_a: {supply}").out


def test_invalid_code_is_told_its_own_figures_once(ask, example):
    # Without seals the torque would be 49.7 Nm, which a minimal conflict quotes.
    out = ask("validate", WEAK, "--application", example).out
    assert out.count("Needs 49.9 Nm") == 1 and "49.7" not in out


def test_options_beside_the_code_are_shown_and_twins_are_folded(ask, example):
    out = ask("configure", example).out
    assert re.search(r"\n  1\. .*\n     assuming left_bearing=\S+, right_bearing=\S+\n", out)
    assert re.search(r"\n  left/right_form +312, 412, 812, 822, 832, 842\n", out)


def test_only_what_the_code_does_not_hold_stands_beside_it(run, tmp_path):
    (folder := tmp_path / "rules" / "peg").mkdir(parents=True)
    (folder / "peg.yaml").write_text(
        "format: 1\nfamily: peg\n"
        "options: {size: {values: [10, 20]}, wood: {values: [oak, ash]}, coats: {values: [1, 2]}}\n"
        "order_code: {template: 'P{size} {wood}', spellings: {wood: {oak: Q, ash: F}}}\n"
    )
    assert "\n  P10 Q\n  assuming coats=1\n" in run("validate", "P10 Q", "--packs", tmp_path).out


def test_what_was_chosen_is_told_from_what_was_assumed(ask):
    out = ask("validate", "--family", "plsa", "--choose", "size=48x5R").out
    assert "\n  with size=48x5R\n  assuming nut=" in out


def test_long_list_of_values_is_given_in_spans_that_hold_no_other_value():
    among = [series.format(n) for series in ("A{}", "B{}", "B{}L") for n in range(1, 8)]
    values = [value for value in among if value not in ("A3", "B7L")]
    assert spans(values, among) == "A1, A2, A4 to A7, B1 to B7, B1L to B6L"
    assert spans(among[:3], among) == "A1, A2, A3"


def test_envelope_is_shown_on_request(configure, example):
    request = example.read_text() + "choices: {size: 30x5R}\n"
    assert "Room to grow" not in configure(request).out
    # Half the buckling load of 107.29 kN, over the peak force of 50 kN.
    assert re.search(
        r"× 1\.072 +Limited by: Buckling", configure(request + "with_envelope: true").out
    )


@pytest.mark.parametrize("width", [56, 80])
def test_narrow_terminal_loses_nothing(ask, example, monkeypatch, width):
    commands = [
        ["configure", example],
        ["configure", example, "--details"],
        ["validate", WEAK, "--application", example],
        ["families", "plsa", "--details"],
    ]
    wide = [ask(*command).out for command in commands]
    monkeypatch.setattr("axisfit.cli.output.terminal.width", lambda: width)
    for command, expected in zip(commands, wide, strict=True):
        out = ask(*command).out
        assert max(map(len, out.splitlines())) <= width
        assert words_in(out) == words_in(expected)


def words_in(report):
    """In their order; but those side by side are sorted, as their cells wrap within the rows."""
    before, *rest = re.split(r"(?s)(Side by side.*?)(?=Share of each)", report)
    before, beside, after = (
        re.findall(r"[^\s█░]+", part) for part in [before, *(rest or ["", ""])]
    )
    return before, sorted(beside), after


def test_colour_only_on_a_terminal_that_wants_it(ask, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    assert "\x1b" not in ask("families", "kettle").out
    monkeypatch.setattr("axisfit.cli.output.terminal._is_terminal", lambda: True)
    assert "\x1b[1m" in ask("families", "kettle").out
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b" not in ask("families", "kettle").out


@pytest.mark.parametrize("command", ["validate ZSL192305 --application", "configure", "select"])
def test_a_stated_requirement_that_is_not_checked_is_in_the_headline(ask, command):
    phase = "{radial_force_n: 35000, speed_rpm: 1, share_pct: 100}"  # above half of the rating
    family = "" if command == "select" else "family: roller_bearing\n"
    file = f"{family}application: {{duty_cycle: [{phase}], life_h: 10, static_safety: 1}}"
    out = " ".join(ask(*command.split(), "request.yaml", file=file).out.split())
    assert "but a stated requirement is not checked" in out[:160]
    assert "Stated, but not checked: Life" in out


def test_the_headline_speaks_for_the_best_recommendation():
    checked, unchecked = Configuration(), Configuration(unchecked_requirements=["life"])
    assert caveat(checked, unchecked) == ""
    assert caveat(unchecked, checked) == ", but a stated requirement is not checked"


@pytest.mark.parametrize(("more", "is_said"), [("", False), (", life_km: 5000", True)])
def test_an_input_that_the_best_family_ignores_is_in_the_headline(ask, more, is_said):
    file = f"application: {{static_force_n: 1000, stroke_mm: 300{more}}}"
    headline = ask("select", "request.yaml", "--family", "plsa", file=file).out.splitlines()[0]
    assert (
        headline == "Recommended, smallest first" + is_said * ", but a stated input is not checked"
    )
