"""Conditional options, lists, ranges and parts, as the command line prints them."""

import shutil
from pathlib import Path

from tests.cli.conftest import TEA, section

STATION = """\
family: station
choices:
  urn.size: L
  urn.extras.tray: yes
  cup.count: 1
  cup[1].size: big
application: {urn.cord_mm: 500}
"""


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
