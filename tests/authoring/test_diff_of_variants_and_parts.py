"""pack diff on conditions, lists, dates, steps, functions, compact tables and parts."""

from pathlib import Path

import pytest

URN, STATION = "new/rules/urn/urn.yaml", "new/rules/station/station.yaml"
REELS = Path("new/catalogs/urn/reels.csv")


def diff(desk, family, day="2030-03-01"):
    return desk.report("diff", f"old/rules/{family}", "new", "--day", day)


def changes(found):
    return [tuple(each.values()) for each in (*found["figures"], *found["definitions"])]


@pytest.mark.parametrize(
    ("old", "new", "change", "warning"),
    [
        (
            "nylon], when: filters > 0",
            'nylon], when: size == "L"',
            ("options: mesh: when", "filters > 0", 'size == "L"'),
            "The condition of mesh changes",
        ),
        ("Drip tray}", "Drip tray, lid: Lid}", ("options: extras: values: lid", None, "Lid"), ""),
        (
            "base: Spare base, ",
            "",
            ("options: extras: values: base", "Spare base", None),
            'extras.base is gone, which changes the id of every configuration with "yes"',
        ),
        (
            "2030-06-30",
            "2030-09-30",
            ("options: seal: dates: T3: valid_until", "2030-06-30", "2030-09-30"),
            "",
        ),
        ("successor: T5", "successor: N3", ("options: seal: dates: T3: successor", "T5", "N3"), ""),
        (
            "N3: standard",
            "N3: {title: standard, valid_from: 2020-01-01}",
            ("options: seal: dates: N3", None, "valid_from 2020-01-01"),
            "",
        ),
        ("step: 50", "step: 25", ("inputs: cord_mm: step", "50", "25"), ""),
        ("step: 50", "step: 20", ("inputs: cord_mm: step", "50", "20"), "goes in other steps"),
        ("2 * x", "3 * x", ("functions: twice: formula", "2 * x", "3 * x"), ""),
        ("exports: [reel_mm]\n", "", ("exports: reel_mm", "", None), ""),
    ],
)
def test_a_changed_definition(tea, old, new, change, warning):
    tea.edit(URN, old, new)
    found = diff(tea, "urn")
    assert changes(found) == [change]
    assert [warning in each for each in found["warnings"]] == [True] * bool(warning)


def test_a_compact_table_is_compared_by_its_meaning(tea):
    REELS.write_text("size,seal,reel_mm\nL,*,1000\nS,T5;N3,500\nS,T3,500\n")
    assert changes(diff(tea, "urn")) == []
    tea.edit(REELS, "T3,500", "T3,400")
    assert changes(diff(tea, "urn")) == [("reels.csv: seal=T3, size=S: reel_mm", "500", "400")]


def test_tables_of_a_list_and_of_pieces(tea):
    for root, mass in ("old", 85), ("new", 90):
        for family, key, rows in ("urn", "extras", "*"), ("station", "cup.size", "small | big"):
            Path(root, "catalogs", family).mkdir(exist_ok=True)
            Path(root, "catalogs", family, "m.csv").write_text(f"{key},mass_g\n{rows},{mass}\n")
            Path(root, "rules", family, "more.yaml").write_text("lookups: [{table: m.csv}]")
    assert [what for what, *_ in changes(diff(tea, "station"))] == [
        "m.csv: cup.size=small: mass_g",
        "m.csv: cup.size=big: mass_g",
        "part urn: m.csv: extras=base: mass_g",
        "part urn: m.csv: extras=tray: mass_g",
    ]


def test_the_day_of_the_counts(tea):
    tea.edit(URN, "2030-06-30", "2030-09-30")
    found = diff(tea, "urn", "2030-07-01")
    # 14 urns for each seal.
    assert [found[side]["configuration_count"] for side in ("old", "new")] == ["28", "42"]
    assert [each["what"] for each in found["available"]] == ["seal=T3"]


def test_a_change_inside_a_part(tea):
    tea.edit("new/rules/cup/cup.yaml", "giant]}", "giant], default: big}")
    tea.edit("new/rules/cup/cup.yaml", "prefix: CP", "prefix: MUG")
    found = diff(tea, "station")
    assert changes(found) == [
        ("part cup: order_code: prefix", "CP", "MUG"),
        ("part cup: options: size: default", None, "big"),
    ]
    first, second, code = found["warnings"]
    assert "The default of cup[1].size" in first
    assert "The default of cup[2].size" in second
    assert code.startswith("part cup: order_code changes")


def test_more_pieces_or_an_optional_part_keep_the_ids(tea):
    tea.edit(STATION, "max: 2}}", "max: 3}}\n  spare: {family: urn, count: {max: 1}}")
    found = diff(tea, "station")
    assert ("parts: cup: count: max", "2", "3") in changes(found)
    assert found["warnings"] == []


def test_a_new_option_that_old_products_have(tea):
    tea.edit(URN, "options:\n", "options:\n  tap: {values: [left, right], when: filters > 0}\n")
    assert diff(tea, "urn")["warnings"] == [
        "The new option tap has no default, "
        "which changes the id of every configuration that has it."
    ]


def test_a_part_from_another_family(tea):
    Path("new/rules/cup").rename("new/rules/mug")
    tea.edit("new/rules/mug/cup.yaml", "family: cup", "family: mug")
    tea.edit(STATION, "family: cup", "family: mug")
    assert "cup is from another family" in diff(tea, "station")["warnings"][0]
