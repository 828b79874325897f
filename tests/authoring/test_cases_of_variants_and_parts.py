"""pack test on days, exclusions, absent options, ranges and parts."""

from pathlib import Path

import pytest

SMALL = "choices: {size: S}"
ONE_CUP = "choices: {cup.count: 1, 'cup[1].size': big}"


def run(desk, family, *cases, shared="day: 2030-03-01"):
    folder = Path(f"new/rules/{family}/cases")
    folder.mkdir(exist_ok=True)
    entries = "".join(f"  Case {n}: {{{case}}}\n" for n, case in enumerate(cases, 1))
    (folder / "cases.yaml").write_text(f"shared: {{{shared}}}\ncases:\n{entries}")
    return desk.report("test", folder.parent)["packs"][0]


@pytest.mark.parametrize(
    ("family", "request_", "right", "wrong", "said"),
    [
        ("urn", "choices: {seal: T3}", "valid: true", "fails: seal.dates", "seal.dates passes"),
        ("urn", "choices: {seal: T3}, day: 2030-07-01", "fails: seal.dates", "valid: true", "T5"),
        ("urn", "exclusions: {size: L, seal: [T3, T5]}", "count: 2", "count: 3", "count is 2"),
        ("urn", SMALL, "absent: mesh", "absent: extras", "extras.base is not absent"),
        ("urn", "order_code: U L N3 F0 500", "absent: mesh", "absent: mush", 'no option "mush"'),
        ("urn", "choices: {size: S, filters: 1}", "valid: false", "absent: mesh", "nothing is"),
        ("urn", SMALL, "choices: {mesh: ''}", "choices: {mesh: steel}", "absent, not steel"),
        (
            "urn",
            "choices: {mesh: nylon}",
            "valid: true",
            "choices: {mesh: ''}",
            "nylon, not absent",
        ),
        ("urn", "choices: {mesh: nylon, filters: 0}", "fails: mesh.when", "valid: true", "only if"),
        (
            "urn",
            SMALL,
            "ranges: {cord_mm: 100 to 1000}",
            "ranges: {cord_mm: [100 to any]}",
            "the range of cord_mm is [100 to 1000]",
        ),
        (
            "urn",
            "choices: {size: S, filters: 1}",
            "ranges: {cord_mm: []}",
            "ranges: {cord_mm: 1-2}",
            "expected an interval",
        ),
        ("station", ONE_CUP, "absent: 'cup[2]'", "absent: 'cup[1]'", "cup[1].size is not absent"),
        ("station", ONE_CUP, "parts: {'cup[1]': CUP big}", "parts: {'cup[1]': none}", '"CUP big"'),
        ("station", ONE_CUP, "parts: {'cup[2]': none}", "parts: {'cup[2]': CUP big}", "has no cup"),
        ("station", ONE_CUP, "valid: true", "parts: {urn: none}", "neither an order code nor"),
    ],
)
def test_each_expectation_can_hold_and_fail(tea, family, request_, right, wrong, said):
    found = run(tea, family, *(f"{request_}, expect: {{{each}}}" for each in (right, wrong)))
    (failure,) = found["failures"]
    assert failure["message"].startswith("Case 2: ")
    assert said in failure["message"]


def test_an_exclusion_is_inherited_and_taken_away(tea):
    cases = "expect: {count: 6}", "exclusions: {size: null}, expect: {count: 42}"
    assert run(tea, "urn", *cases, shared="day: 2030-03-01, exclusions: {size: L}")["passed"] == 2


@pytest.mark.parametrize(
    ("field", "said"),
    [("exclusions: {seal: T9}", 'no value "T9"'), ("day: July", "YYYY-MM-DD"), ("day: ''", "YYYY")],
)
def test_a_bad_field_is_placed(tea, field, said):
    (failure,) = run(tea, "urn", f"\n    {field}, expect: {{valid: true}}")["failures"]
    assert said in failure["message"]
    assert failure["where"].split(":")[1] == "4"


@pytest.mark.parametrize(("family", "passed"), [("urn", 0), ("station", 0), ("cup", 2)])
def test_with_dates_every_case_needs_a_day(tea, family, passed):
    found = run(tea, family, "expect: {valid: true}", "expect: {valid: true}", shared="")
    assert found["passed"] == passed
    assert ['needs a "day"' in each["message"] for each in found["failures"]] == [True] * (
        not passed
    )


def test_coverage_is_of_the_packs_own_entries(tea):
    tray = "choices: {size: S, extras.tray: yes}, expect: {fails: extra.fits.tray}"
    urn = run(tea, "urn", tray, "choices: {extras.base: yes}, expect: {valid: true}")
    assert (urn["rules"], list(urn["uncovered"])) == (3, ["filter.room", "cord.reel"])
    station = run(tea, "station", f"{ONE_CUP}, expect: {{valid: true}}")
    assert (station["rules"], station["uncovered"]) == (1, {"cups.filled": ["fails"]})
