"""Days, exclusions, ranges, conditions, lists and parts on the command line."""

import json
import shutil
from pathlib import Path

import pytest

TEA = Path(__file__).with_name("tea")
COLD = "U S T3 F0 500"
STATION = """\
family: station
choices:
  urn.size: L
  urn.extras.tray: yes
  cup.count: 1
  cup[1].size: big
application: {urn.cord_mm: 500}
"""


@pytest.fixture
def tea(run):
    return lambda *arguments, file=None: run(*arguments, "--packs", TEA, file=file)


@pytest.fixture
def urns(tea):
    """Runs `configure` for urns on a day when all seals are in effect."""

    def configure(lines, *arguments):
        file = f"family: urn\nday: 2030-03-01\n{lines}"
        return tea("configure", "request.yaml", *arguments, file=file)

    return configure


def section(text, heading):
    """The lines under a heading, with single spaces."""
    (found,) = (each for each in text.split("\n\n") if each.startswith(heading))
    return [" ".join(line.split()) for line in found.splitlines()[1:]]


@pytest.mark.parametrize(
    "command",
    [
        ["validate", COLD],
        ["export", COLD, "--out", "urn.json"],
        ["report", COLD, "--out", "urn.html"],
        ["recheck", COLD],
    ],
)
def test_the_day_decides(tea, command):
    assert tea(*command, "--day", "2030-06-30").status == 0
    late = tea(*command, "--day", "2030-07-01", "--json")
    assert (late.status, json.loads(late.out)["day"]) == (1, "2030-07-01")
    for bad in "1.7.2030", "":
        assert "YYYY-MM-DD" in tea(*command, "--day", bad).err


def test_the_flag_replaces_the_day_of_a_file(tea, urns):
    assert "For the values in effect on 2030-03-01." in urns("choices: {seal: T3}").out
    assert urns("choices: {seal: T3}", "--day", "2030-07-01").status == 1
    assert urns("", "--day", "July").err.startswith("error: day: expected a date")
    file = "day: 2030-07-01\napplication: {cord_mm: 500}"
    assert tea("validate", COLD, "--application", "request.yaml", file=file).status == 1
    assert "in effect on 2030-07-01" in tea("select", "request.yaml").out
    assert "in effect on 2031-01-01" in tea("select", "request.yaml", "--day", "2031-01-01").out


def test_a_family_without_dates_names_no_day(tea):
    assert "in effect" not in tea("validate", "CUP big", "--day", "2030-01-01").out


@pytest.mark.parametrize(
    ("lines", "flags"),
    [
        ("exclusions: {seal: [T3, t5], size: L}", []),
        ("exclusions: [{option: seal, values: [T3, T5]}, {option: size, values: L}]", []),
        ("", ["--exclude", "seal=T3, T5", "--exclude", "size=L"]),
        ("exclusions: {seal: T3}", ["--exclude", "seal=T5", "--exclude", "size=L"]),
    ],
)
def test_exclusions(urns, lines, flags):
    out = urns(lines, *flags).out
    # A small urn with N3, with or without the spare base.
    assert out.startswith("Urns (urn): 2 configurations")
    assert "Excluded: size=L; seal=T3,T5" in out
    ruled_out = " ".join(section(out, "Ruled out"))
    assert "with size not L" in ruled_out
    assert "seal" not in ruled_out


@pytest.mark.parametrize(
    ("lines", "flags", "said"),
    [
        ("exclusions:\n  size: S\n  seal: T9", [], 'yaml:5:3: exclusions[1].values: no value "T9"'),
        ("exclusions: {sael: T3}", [], 'yaml:3:14: exclusions[0].option: no option "sael"'),
        ("exclusions: {seal: }", [], "exclusions.seal: has no value"),
        ("exclusions: {seal: []}", [], "is empty"),
        ("exclusions: [seal: T3]", [], 'expected "option" and "values"'),
        ("exclusions: seal", [], 'expected "name: value" entries'),
        ("", ["--exclude", "seal"], "expected OPTION=VALUE[,VALUE]"),
        ("", ["--exclude", "seal=T3,"], "expected OPTION=VALUE[,VALUE]"),
        ("choices: {extras: [base, tray]}", [], '"extras.NAME: yes"'),
    ],
)
def test_what_cannot_be_read_is_refused(urns, lines, flags, said):
    ended = urns(lines, *flags)
    assert ended.status == 2
    assert said in ended.err


NOT_SMALL = """\
family: urn
day: 2030-03-01
application: {cord_mm: 500}
exclusions: {size: S, seal: N3, mesh: steel}
"""


@pytest.mark.parametrize("command", [["validate", "--application"], ["export"], ["report"]])
def test_the_commands_for_one_product_keep_exclusions(tea, command):
    def ask(*arguments):
        return tea(*command, "request.yaml", "--json", *arguments, file=NOT_SMALL)

    assert "U L T3 F0 500" in ask().out
    assert "U L T3 F1-nylon 500" in ask("--choose", "filters=1").out
    assert '"S" is also the choice for size' in ask("--choose", "size=S").err
    assert ask("--choose", "size=S", "--choose", "filters=1").status == 1


def test_an_order_code_is_held_against_exclusions(tea):
    assert (
        tea("validate", "U L T5 F0 500", "--application", "request.yaml", file=NOT_SMALL).status
        == 0
    )
    excluded = tea("validate", "U L N3 F0 500", "--application", "request.yaml")
    assert excluded.status == 2
    assert 'request.yaml:4:23: exclusions[1].values: "N3" is also the choice' in excluded.err


def test_exclusions_that_leave_nothing_or_cannot_be_kept(tea):
    file = "family: urn\napplication: {cord_mm: 1500}\nexclusions: {size: L}"
    for command, said in (["export", "--json"], "nothing fits with them"), (["select"], "select"):
        ended = tea(*command, "request.yaml", file=file)
        assert ended.status == 2
        assert f"request.yaml:3:1: exclusions: {said}" in ended.err


def test_a_repair_lifts_an_exclusion_or_drops_an_option(urns):
    lifted = urns("choices: {extras.tray: true}", "--exclude", "size=L").out
    assert "With size not L, extras.tray=yes" in section(lifted, "Why")
    assert "- size=L (lifts the exclusion)" in section(lifted, "What would fit")
    dropped = urns("choices: {size: S, filters: 0, mesh: steel}").out
    assert section(dropped, "What would fit") == ["- no mesh (was steel)"]


def test_an_absent_option_is_only_named(urns):
    out = urns("choices: {size: S}", "--details").out
    assert "Nothing that fits has mesh" in section(out, "Still possible")
    assert "nylon" not in out


def test_recommendations_that_differ_in_what_they_have(urns):
    out = urns("choices: {size: L, seal: N3}").out
    assert "as no. 1, but filters=1, mesh=steel" in out


def test_ranges(urns):
    assert section(urns("choices: {size: S}", "--ranges").out, "Ranges") == [
        "cord_mm: 100 to 1000 mm, in steps of 50 mm",
        "Below: Cord: must be at least 100 mm, not 50 mm.",
        "Above: The cord has 1,050 mm; the reel takes 1,000 mm.",
    ]
    too_long = urns("with_ranges: true\napplication: {cord_mm: 2500}")
    assert too_long.status == 1
    assert section(too_long.out, "Ranges")[0].startswith("cord_mm: 100 to 2000 mm")
    nothing = urns("choices: {size: S, filters: 1}", "--ranges").out
    assert section(nothing, "Ranges") == ["cord_mm: no value fits"]


def test_an_assembly(tea):
    out = tea("configure", "request.yaml", file=STATION).out
    assert section(out, "Parts") == ["urn urn U L N3 F0 500", "cup[1] cup CUP big"]
    assert section(out, "Bill of materials") == [
        "Urn: U L N3 F0 500",
        "1 pcs URN L Urn body",
        "1 pcs EXTRA tray EXTRA tray",
        "Cup 1: CUP big",
        "1 pcs CHINA big CHINA big",
        "1 pcs BOARD BOARD",
    ]
    assert "Nothing that fits has cup[2]" in section(out, "Still possible")
    detailed = tea("configure", "request.yaml", "--details").out
    assert "incl. 3 pcs FOOT FOOT" in section(detailed, "Bill of materials")


def test_an_absent_part_has_no_range_and_needs_no_length(run):
    shutil.copytree(TEA, "mine")
    Path("mine/rules/station/spare.yaml").write_text(
        "parts: {spare: {family: urn, count: {max: 1}}}"
    )
    file = "family: station\nchoices: {spare.count: 0}"
    out = run("configure", "request.yaml", "--ranges", "--packs", "mine", file=file).out
    assert "until the application settles urn.cord_mm." in out
    assert section(out, "Ranges")[0].startswith("urn.cord_mm: 100 to 2000 mm")
    assert "spare[1].cord_mm" not in out


def test_a_flag_replaces_the_choice_for_a_piece(tea):
    command = "validate", "--application", "request.yaml", "--choose"
    assert "CUP small" in tea(*command, "cup[1].size=small", file=STATION).out
    assert tea(*command, "cup[1].size=tiny").err.startswith("error: choices.cup[1].size: no value")


def test_the_description_of_a_family(tea):
    out = tea("families", "station").out
    assert section(out, "Parts") == ["urn urn Urn", "cup[1] cup Cup 1", "cup[2] cup Cup 2"]
    out = " ".join(tea("families", "urn").out.split())
    assert "mesh Mesh; only if Filters > 0" in out
    assert "extras.tray Drip tray; one of the list Extras; default no" in out
    assert "T3: cold; until 2030-06-30; successor T5 T5: from 2030-01-01" in out
    assert "in steps of 50 from 100" in out


def test_recheck_says_what_has_ended(tea):
    tea("export", COLD, "--out", "cold.json", "--day", "2030-01-01")
    out = tea("recheck", "cold.json", "U L T3 F0 900", "U S N3 F0 500", "--day", "2030-07-01").out
    assert "Repair: seal=T5" in section(out, "cold.json: invalid")
    assert section(out, "Not in effect on 2030-07-01") == [
        "- Seal T3 is discontinued after 2030-06-30; its successor is T5.",
        "In cold.json, U L T3 F0 900",
    ]
    assert "Rechecked 3 for 2030-07-01: 1 unchanged, 2 invalid" in out
    assert "Ends: Seal T3 is disc" in tea("recheck", COLD, "--day", "2030-06-30", "--details").out
