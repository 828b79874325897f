"""A user's list of motors or gearboxes, as people keep one. The motors' figures are invented."""

import logging
import re
from pathlib import Path

import pytest

from axisfit.errors import FileError
from axisfit.packs.files import bundled_root, find_packs
from axisfit.packs.load import load_pack

HEADER = [
    *("model", "description", "rated_power_w", "rated_torque_nm", "peak_torque_nm"),
    *("rated_speed_rpm", "max_speed_rpm", "inertia_kg_cm2", "inertia_with_brake_kg_cm2"),
    *("brake_torque_nm", "inertia_ratio_limit", "caution"),
]
SMALL = ["M 60", None, 400, 1.3, 4, 3000, 6000, 0.5]
LARGE = ["M 100", None, 2000, 6.5, 20, 3000, 5000, 4.1]
SUMS = [None, 2400, 7.8, 24]


@pytest.fixture
def save(tmp_path, workbook):
    """Saves rows as the list, and gives the files of the family."""

    def save(*rows, header=HEADER):
        folder = tmp_path / "mine" / "catalogs" / "servo_motor"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "motors.xlsx").write_bytes(workbook([header, *rows]))
        return find_packs([tmp_path / "mine"])["servo_motor"]

    return save


def models(files):
    return list(load_pack(files).options["model"].values)


def faults(files):
    with pytest.raises(FileError) as caught:
        load_pack(files)
    return [str(fault).partition("motors.xlsx:")[2] for fault in caught.value.faults]


@pytest.mark.parametrize(
    "total",
    [
        ["Total", *SUMS],
        ["SUMME:", None, "=SUM(C2:C3)"],
        [None, "Grand total", 2400],
        ["Average", None, 1200, 3.9, 12, 3000, 5500, 2.3],
        ["Series M Total", *SUMS],
    ],
)
def test_a_total_is_no_motor(save, caplog, total):
    clean = save(SMALL, LARGE).revision()
    files = save(SMALL, LARGE, total)
    assert (models(files), files.revision()) == (["M 60", "M 100"], clean)
    assert len(re.findall("motors.xlsx:.?4: the row is a total, and is passed", caplog.text)) == 1


def test_nor_are_the_totals_of_groups(save):
    rows = SMALL, ["A Total", None, 400], LARGE, ["B Total", None, 2000], ["All total", *SUMS]
    assert models(save(*rows)) == ["M 60", "M 100"]


def test_a_motor_may_have_the_word_in_its_name(save, caplog):
    assert models(save(SMALL, ["Total 100", *LARGE[1:]])) == ["M 60", "Total 100"]
    assert "a total" not in caplog.text


def test_sums_under_another_name_are_doubted(save, caplog):
    assert models(save(SMALL, LARGE, ["All motors", *SUMS]))[-1] == "All motors"
    assert "the row looks like a total, but is read as a value of model" in caplog.text


@pytest.mark.parametrize(("load", "is_doubted"), [(30, True), (25, False)])
def test_a_pack_with_its_own_rules_keeps_a_value_named_total(desk, caplog, load, is_doubted):
    desk.rules.write_text(
        "{format: 1, family: shelf, title: Shelves, options: {oil: {values_from: products.csv}}}"
    )
    desk.table.write_text(f"oil,load_kg\nA,10\nB,20\nTotal,{load}\n")
    assert list(load_pack(find_packs([Path()])["shelf"]).options["oil"].values)[-1] == "Total"
    assert ("looks like a total" in caplog.text) == is_doubted


@pytest.mark.parametrize("row", [["400 V series"], ["400 V series"] * len(HEADER)])
def test_a_heading_between_the_motors_is_refused(save, row):
    said = 'A3: model: "400 V series" has no figures; start a heading or a note with "# "'
    assert said in faults(save(SMALL, row, LARGE))


def test_each_text_among_the_numbers_is_refused_at_its_cell(save):
    found = faults(save([*SMALL[:3], "tbd", *SMALL[4:]], [*LARGE[:4], "20 Nm", 3000, 5000, "n/a"]))
    assert sorted(fault.split(": ")[:2] for fault in found) == [
        ["D2", "rated_torque_nm"],
        ["E3", "peak_torque_nm"],
        ["H3", "inertia_kg_cm2"],
    ]


def test_a_missing_column_is_refused_at_the_header(save):
    (found,) = faults(save(SMALL, header=HEADER[:-1]))
    assert found.startswith('1: no column "caution"')


def test_a_gearbox_list_without_the_row_none_is_refused_at_its_header(tmp_path):
    bundled = bundled_root() / "catalogs/gearbox/gearboxes.csv"
    lines = [line for line in bundled.read_text().splitlines() if line.startswith(("model,", "TQ"))]
    own = tmp_path / "catalogs/gearbox/gearboxes.csv"
    own.parent.mkdir(parents=True)
    own.write_text("\n".join(lines))
    with pytest.raises(FileError) as caught:
        load_pack(find_packs([tmp_path])["gearbox"])
    said = f'no row has the model "none", which the bundled rules need; copy it from {bundled}'
    assert caught.value.faults == ((f"{own}:1", said),)


def test_text_from_a_list_never_controls_the_terminal(desk, monkeypatch):
    monkeypatch.setattr("axisfit.cli.output.terminal._is_terminal", lambda: True)
    table = Path("mine/catalogs/servo_motor/motors.csv")
    table.parent.mkdir(parents=True)
    table.write_text(f"{','.join(HEADER)}\nM 60,\x1b[31mred\x07\x9b2J\u202e,,1,3,,,,,,,\n", "utf-8")
    assert desk.run("prices", "template", "--family", "servo_motor", "--packs", "mine") == 0
    assert r"Servo motor, \x1b[31mred\x07\x9b2J\u202e" in desk.out


def test_nor_does_a_warning(desk):
    record = logging.makeLogRecord({"msg": "%s is odd", "args": ("\x1b[2J",)})
    assert logging.lastResort.format(record) == r"\x1b[2J is odd"
