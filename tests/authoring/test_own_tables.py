"""A root with only tables for a bundled family, and copies of shared tables."""

from pathlib import Path

import pytest

from axisfit.packs.files import find_packs

CODE = "single 20x5Rx3-4 standard T7 standard 500"
ROWS = [["size", "nut", "nut_number"], ["20x5Rx3-4", "single", "OURS 17"]]
TABLE = "".join(",".join(row) + "\n" for row in ROWS)


def put(path, content=TABLE):
    path = Path("mine/catalogs", path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def revision(*roots):
    return find_packs([*map(Path, roots)])["ball_screw"].revision()


def test_own_tables_go_with_the_bundled_rules(desk, caplog):
    put("ball_screw/flanged_nuts.csv")
    assert desk.run("validate", CODE, "--family", "ball_screw", "--json", "--packs", "mine") == 0
    assert "OURS 17" in desk.out
    assert "mine/catalogs/ball_screw replaces tables of the bundled family" in caplog.text
    assert revision("mine") != revision()


def test_a_workbook_replaces_a_csv_file_with_the_same_revision(desk, workbook):
    as_csv = put("ball_screw/flanged_nuts.csv")
    before = revision("mine")
    put("ball_screw/flanged_nuts.xlsx", workbook(ROWS))
    assert desk.run("pack", "check", "mine") != 0
    assert "replaces the same table as flanged_nuts.csv" in desk.out + desk.err
    as_csv.unlink()
    assert revision("mine") == before


@pytest.mark.parametrize(
    "target", [["mine"], ["mine/catalogs/ball_screw"], ["ball_screw", "--packs", "mine"]]
)
def test_pack_check_reads_own_tables(desk, target):
    put("ball_screw/flanged_nuts.csv", TABLE.replace("single", "triple"))
    assert desk.run("pack", "check", *target) == 1
    assert "mine/catalogs/ball_screw/flanged_nuts.csv:2" in desk.out


@pytest.mark.parametrize(
    ("path", "said"),
    [
        ("ball_screw/flanged_nut.csv", 'did you mean "flanged_nuts"'),
        ("bal_screw/flanged_nuts.csv", 'no family "bal_screw"; did you mean "ball_screw"'),
        ("archive/flanged_nuts.csv", 'no family "archive"'),
    ],
)
def test_a_table_that_replaces_nothing_is_refused(desk, path, said):
    put(path)
    assert desk.run("validate", CODE, "--family", "ball_screw", "--packs", "mine") == 2
    assert said in desk.err


def test_a_root_with_packs_may_keep_other_tables_but_is_told_so(desk, caplog):
    desk.run("pack", "new", "stool", "--packs", "mine")
    put("archive/flanged_nuts.csv")
    assert "stool" in find_packs([Path("mine")])
    assert "mine/catalogs/archive is not read" in caplog.text


def test_a_copy_has_the_tables_of_its_includes(desk):
    assert desk.run("pack", "new", "ball_screw", "--copy", "--packs", "mine") == 0
    desk.edit("mine/catalogs/_ball/screws.csv", "R1511 117 00", "OURS 18")
    assert desk.run("validate", CODE, "--family", "ball_screw", "--json", "--packs", "mine") == 0
    assert "OURS 18" in desk.out
