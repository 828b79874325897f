"""pack check on conditions, lists, dates and parts."""

from pathlib import Path

import pytest

URN, STATION = "new/rules/urn/urn.yaml", "new/rules/station/station.yaml"


def faults(desk, family, *arguments):
    (pack,) = desk.report("check", f"new/rules/{family}", *arguments)["packs"]
    assert pack["revision"], pack
    return [fault["message"] for fault in pack["faults"]]


def add(family, text):
    Path(f"new/rules/{family}/more.yaml").write_text(text)


def forbid(family, condition):
    add(family, f"rules: [{{id: r, require: 'not ({condition})', message: No.}}]")


def test_no_false_alarm(tea):
    # T3 ends and T5 starts; extra.fits cannot fail for the base; no station takes a giant cup.
    assert faults(tea, "urn") == faults(tea, "station") == []
    (own,) = faults(tea, "cup")
    assert own.startswith("idle can never fail")


def test_an_option_or_a_list_that_can_never_exist(tea):
    tea.edit(URN, "nylon], when: filters > 0", "nylon], when: filters > 1")
    tea.edit(URN, "multiple: true", "multiple: true, when: filters > 1")
    found = faults(tea, "urn")
    assert [each.partition(". ")[0] for each in found[:2]] == [
        "mesh can never exist",
        "extras can never exist",
    ]
    assert "mesh.when: Mesh applies only if Filters > 1." in found[0]


def test_a_condition_that_always_holds(tea):
    forbid("urn", "filters == 0")
    assert not any("never absent" in each for each in faults(tea, "urn"))  # filters is named
    add("urn", "options: {tap: {values: [left, right], when: filters >= 0}}")
    add("station", "parts: {spare: {family: cup, when: cup.count < 3}}")
    for family, entry in ("urn", "tap"), ("station", "spare"):
        (found,) = faults(tea, family)
        assert found.startswith(f"{entry} is never absent")


def test_a_member_that_can_never_be_chosen(tea):
    forbid("urn", "extras.base")
    assert faults(tea, "urn") == ['extras.base can never be "yes". r: No.']


def test_a_repeated_rule_is_named_once(tea):
    add("urn", "rules: [{id: r, for_each: extras, require: reel_mm > 0, message: No.}]")
    (found,) = faults(tea, "urn")
    assert found.startswith("r can never fail")


@pytest.mark.parametrize(
    ("dates", "said"),
    [
        ("valid_from: 2030-07-01", ""),
        ("valid_from: 2030-07-02", "starts only on 2030-07-02"),
        ("valid_until: 2030-07-01", ""),
        ("valid_until: 2030-06-30", "ends on 2030-06-30"),
    ],
)
def test_a_successor_must_be_in_effect_on_the_next_day(tea, dates, said):
    tea.edit(URN, "valid_from: 2030-01-01", dates)
    fault = f'seal "T3" ends on 2030-06-30, but its successor seal "T5" {said}'
    assert faults(tea, "urn") == [fault] * bool(said)


def test_a_successor_that_never_fits_in_its_place(tea):
    forbid("urn", 'seal == "T5" and size == "S"')
    assert faults(tea, "urn") == []
    forbid("urn", 'seal == "T5" and size == "S" or seal == "T3" and size == "L"')
    (found,) = faults(tea, "urn")
    assert found.endswith('seal "T5" never fits in its place: size would have to change too')


def test_the_successor_of_a_member(tea):
    tea.edit(URN, "base: Spare base", "base: {valid_until: 2030-06-30, successor: tray}")
    assert faults(tea, "urn") == []
    forbid("urn", 'extras.base and size == "L"')
    (found,) = faults(tea, "urn")
    assert "extras.base ends on 2030-06-30, but its successor extras.tray never fits" in found


def test_values_that_are_never_in_effect_together(tea):
    tea.edit(URN, "[steel, nylon]", "{steel: , nylon: {valid_from: 2030-06-30}}")
    forbid("urn", 'mesh == "nylon" and seal != "T3"')
    assert faults(tea, "urn") == []
    tea.edit(URN, "valid_from: 2030-06-30", "valid_from: 2030-07-01")
    (found,) = faults(tea, "urn")
    assert found.startswith('mesh can never be "nylon". ')
    assert "seal.dates: Seal T3 is discontinued after 2030-06-30" in found


def test_a_count_or_a_part_that_can_never_be(tea):
    tea.edit(STATION, "at_most: 0.8", "at_most: 0.3")
    add("station", "parts: {spare: {family: cup, when: cup.count > 1}}")
    assert [each.partition(". ")[0] for each in faults(tea, "station")] == [
        "spare can never exist",
        'cup.count can never be "2"',
    ]


def test_an_assembly_that_only_its_parts_rules_forbid(tea):
    forbid("station", 'urn.size == "L" or urn.filters == 0')
    (pack,) = tea.report("check", "new/rules/station")["packs"]
    (fault,) = pack["faults"]
    assert fault["where"].startswith("new/rules/station/more.yaml:1")
    assert "urn.filter.room" in fault["message"]


def test_a_parts_bound_that_an_application_may_break_hides_no_failure(tea):
    add("cup", "inputs: {fill_l: {min: 0}}")
    add(
        "station",
        "inputs: {share: {}}\n"
        "parts: {spare: {family: cup, when: cup.count > 0, inputs: {fill_l: share * cup.count}}}\n"
        "rules: [{id: r, when: cup.count > 0, require: spare.volume_l < 1, message: No.}]",
    )
    assert faults(tea, "station") == []


def test_parts_from_another_root(tea):
    Path("theirs/rules").mkdir(parents=True)
    Path("new/rules/cup").rename("theirs/rules/cup")
    assert tea.run("pack", "check", "new/rules/station") == 1
    assert '"cup"' in tea.out
    assert faults(tea, "station", "--packs", "theirs") == []
    assert tea.run("pack", "check", "station", "--packs", "new", "--packs", "theirs") == 0
    assert tea.run("pack", "diff", "old/rules/station", "new", "--packs", "theirs") == 0
