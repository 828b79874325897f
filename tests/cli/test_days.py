"""The day on the command line: values that start and end."""

import json

import pytest

from tests.cli.conftest import section

COLD = "U S T3 F0 500"  # its seal ends on 2030-06-30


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
