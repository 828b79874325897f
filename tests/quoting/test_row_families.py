"""A request's column is judged by the family of each row, whatever other families there are."""

import csv

import pytest

from axisfit.errors import FileError
from axisfit.files.sheets.mapping import ColumnMap
from axisfit.quoting.rfq.days import Days
from axisfit.quoting.rfq.job import Outputs, quote_file

HEAD = "order_code,quantity,right_foot"
RACK = "light pad 1000,2,pad"  # two at 31.00, whose post holds 100 N
SPLINE = "2 LT20 UU +450L,1,"


@pytest.fixture
def quoted(service, tmp_path):
    """Quotes some lines beside the bundled families, and gives the rows and the report."""

    def quoted(*lines):
        rfq, out = tmp_path / "rfq.csv", tmp_path / "out.csv"
        rfq.write_text("\n".join(lines))
        days = Days("2030-01-01", "2030-01-01")
        summary = quote_file(service, rfq, Outputs(out), days, (), ColumnMap())
        rows = csv.DictReader(out.read_text("utf-8-sig").splitlines())
        return list(rows), list(summary.lines([out]))

    return quoted


@pytest.mark.parametrize("heading", ["Motor", "Screw", "Gearbox"])
def test_a_heading_that_names_a_part_of_another_family_is_only_copied(quoted, heading):
    (row,), report = quoted(f"{HEAD},{heading}", f"{RACK},M2")
    assert (row[heading], row["status"], row["total"]) == ("M2", "quoted", "62.00")
    assert f"Only copied: {heading.lower().replace(' ', '_')}." in report


@pytest.mark.parametrize(
    "heading",
    [
        "static_force_n",
        "Static force (kN)",
        "Moving mass",
        "Lubricant",
        "motor.brake",
        "moves.time_s",
    ],
)
def test_what_only_another_family_could_check_needs_review(quoted, heading):
    (row, empty), report = quoted(f"{HEAD},{heading}", f"{RACK},#REF!", f"{RACK},")
    assert (row["status"], row["total"], empty["status"]) == ("review", "62.00", "quoted")
    assert row["reasons"] == f'Not checked: "#REF!" under "{heading}".'
    assert report[0] == "Read: order_code, quantity and right_foot."
    assert any(line.startswith("Not checked for Racks: ") for line in report)


@pytest.mark.parametrize("heading", ["Load", "stroke_mm"])
@pytest.mark.parametrize("pair", ["80,", ",80"])
def test_each_of_two_like_columns_counts(quoted, heading, pair):
    (row,), _ = quoted(f"{HEAD},{heading},{heading}", f"{RACK},{pair}")
    assert (row["status"], row["reasons"]) == ("review", f'Not checked: "80" under "{heading}".')


def test_each_row_of_a_long_mixed_table_goes_by_its_own_family(quoted):
    lines = [f"{RACK},,"] * 250 + [
        f"{RACK},101,",
        f"{RACK},,500",
        f"{SPLINE},101,",
        f"{SPLINE},,500",
    ]
    rows, report = quoted(f"{HEAD},load_n,stroke_mm", *lines)
    # The price list has no splines, and a stroke of 500 mm does not fit a shaft of 450 mm.
    assert [row["status"] for row in rows[250:]] == ["invalid", "review", "unpriced", "invalid"]
    assert "Not checked for Racks: stroke_mm. --ignore-column only copies a column." in report


def test_the_column_family_tells_it_too(quoted):
    (row,), _ = quoted(f"{HEAD},family,load_n,brake", f"{RACK},rack,101,yes")
    assert row["reasons"].startswith("Needs 101 N; the post holds 100 N.")


@pytest.mark.parametrize("twice", ["Life (h),life_h", "duty_cycle.torque_nm,Duty cycle torque Nm"])
def test_only_a_name_of_another_family_may_repeat(quoted, twice):
    (row,), _ = quoted(f"{HEAD},{twice}", f"{RACK},1,2")
    assert row["status"] == "review"
    with pytest.raises(FileError, match="repeats the column"):
        quoted(f"{HEAD},{twice}", f"{SPLINE},1,2")


def test_a_column_of_another_family_does_not_decide_the_decimal_mark(quoted):
    (row,), _ = quoted(f"{HEAD},load_n,incline_deg", f'{RACK},"1,200",2.5')
    assert "may be 1.2 or 1200" in row["reasons"]


def test_a_mistyped_code_is_put_right_only_if_that_suits_the_row(quoted):
    lines = "RK light pda 1000,2,pad,100", "RK light pda 1000,2,pad,101"
    rows, _ = quoted(f"{HEAD},load_n", *lines)
    assert ["light pad" in row["suggested_code"] for row in rows] == [True, False]


@pytest.mark.parametrize(
    ("heading", "advice"),
    [
        ("Stroke", "name it stroke_mm"),
        ("Stroke (in)", "name it stroke_mm"),
        ("stroke_m", "name it stroke_mm"),
        ("duty_cycle[2].radial_force_kn", "name it duty_cycle.radial_force_n"),
        ("duty_cycle.force_n", "name it after a column of the list"),
    ],
)
def test_a_misnamed_input_of_the_rows_family_does_not_go_unnoticed(quoted, heading, advice):
    (spline, empty), report = quoted(f"{HEAD},{heading}", f"{SPLINE},900", f"{SPLINE},")
    assert f'Not checked: "900" under "{heading}".' in spline["reasons"]
    assert "Not checked" not in empty["reasons"]
    assert any(line.startswith(f'"{heading}" is not checked; {advice}') for line in report)


def test_a_priced_row_with_a_misnamed_input_needs_review(quoted):
    (row,), _ = quoted(f"{HEAD},Load (kN)", f"{RACK},5")
    assert (row["status"], row["total"]) == ("review", "62.00")
