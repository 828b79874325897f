"""A request's units, quantities and decimal marks are read as its sender sees them."""

import csv
from pathlib import Path

import pytest

from axisfit.cli import main

HEAD = ["order_code", "right_foot", "quantity"]
RACK = ["light pad 1000", "pad"]  # 31.00 each, and 30.00 from five on


@pytest.fixture
def quoted(priced_server, capsys, monkeypatch, tmp_path):
    """Quotes text or a workbook, and gives the answer's rows and what the command printed."""
    monkeypatch.chdir(tmp_path)

    def quoted(rfq):
        path = Path("rfq.csv" if isinstance(rfq, str) else "rfq.xlsx")
        path.write_bytes(rfq.encode() if isinstance(rfq, str) else rfq)
        command = f"quote {path} --out out.csv --price-day 2030-01-01 --server {priced_server}"
        assert main(command.split()) in (0, 1)
        lines = Path("out.csv").read_text("utf-8-sig").splitlines()
        delimiter = ";" if ";" in lines[0] else ","
        return list(csv.DictReader(lines, delimiter=delimiter)), "".join(capsys.readouterr())

    return quoted


def formatted(cell, number_format):
    return lambda book: setattr(book.active[cell], "number_format", number_format)


@pytest.mark.parametrize(
    ("number", "number_format", "status", "reason"),
    [
        (90, '0 "N"', "quoted", ""),
        (0.09, "0.00\\ \\k\\N", "quoted", ""),
        (200, '0 "kN"', "invalid", "Needs 200,000 N"),
        (1.234, '0.000" kN"', "invalid", "Needs 1,234 N"),
        (20, '0" daN";\\-0" daN"', "invalid", "Needs 200 N"),
        (2000, '0.0, "kN"', "invalid", "Needs 2,000 N"),  # the comma shows it in thousands
        (200, '"[kN] "0', "invalid", "Needs 200,000 N"),
        (200, '"Load in kN: "0', "invalid", "Needs 200,000 N"),
        (200, "0 [$kN]", "invalid", "Needs 200,000 N"),
        (200, '@ "kN"', "invalid", "Needs 200,000 N"),
        ("200", '@ "kN"', "invalid", "Needs 200,000 N"),
        ("1,5", '0;-0;0;@ "kN"', "invalid", "Needs 1,500 N"),
        (90, '"F = "0', "quoted", ""),
        (20, '0\\"', "invalid", "is a unit of length"),
        (20, '0 "kg"', "invalid", "is a unit of mass"),
    ],
)
def test_a_unit_in_a_cells_format_counts(quoted, workbook, number, number_format, status, reason):
    rows = [[*HEAD, "load_n"], [*RACK, 1, number]]
    (row,), _ = quoted(workbook(rows, formatted("D2", number_format)))
    assert row["status"] == status
    assert reason in row["reasons"]


@pytest.mark.parametrize(
    ("quantity", "unit", "status", "total"),
    [
        ("5", "Stk.", "quoted", "150.00"),
        ("5", "", "quoted", "150.00"),
        ("5 u.", "pieza(s)", "quoted", "150.00"),
        ("5", "Stück(e)", "quoted", "150.00"),
        ("5", "szt", "review", "150.00"),
        ("5", "set", "review", "150.00"),
        ("5", "50", "review", "150.00"),
        ("5 boxes of 10", "", "review", "1355.00"),
        ("5", "box of 10", "review", "1355.00"),
        ("2", "pair", "review", "124.00"),
        ("2 Paar", "", "review", "124.00"),
        ("1", "caja de 4 uds", "review", "124.00"),
        ("5", "box", "invalid", ""),
        ("5", "kg", "invalid", ""),
    ],
)
def test_a_quantity_is_in_its_unit(quoted, quantity, unit, status, total):
    (row,), _ = quoted(f"{','.join(HEAD)},Unit\n{','.join(RACK)},{quantity},{unit}\n")
    assert (row["status"], row["total"]) == (status, total)
    assert ("piece" in row["reasons"]) == (status != "quoted")


def test_the_table_has_one_decimal_mark(quoted):
    head, rack = ";".join([*HEAD, "load_n"]), ";".join([*RACK, "1"])
    rows, _ = quoted(f"{head}\n{rack};0,756\n{rack};12,345\n{rack};48.756 N\n")
    assert [row["status"] for row in rows] == ["quoted", "quoted", "invalid"]
    assert "Needs 48,756 N" in rows[2]["reasons"]


@pytest.mark.parametrize(
    ("cells", "status", "total"),
    [
        ("1,000;99,5", "review", "31,00"),
        ("1,000 Stk;99,5", "review", "31,00"),
        ("1.000;99.5", "review", "31.00"),
        ("1.000;99,5", "quoted", "27100,00"),  # 18.00, 6.10 and two pads at 1.50
        ("1,000;\nlight pad 1000;pad;2,0;", "quoted", "31,00"),
    ],
)
def test_a_thousand_pieces_do_not_become_one_unseen(quoted, cells, status, total):
    rows, _ = quoted(f"{';'.join(HEAD)};load_n\n{';'.join(RACK)};{cells}\n")
    assert (rows[0]["status"], rows[0]["total"]) == (status, total)
    assert ("but may be 1000." in rows[0]["reasons"]) == (status == "review")


def test_what_is_out_of_sight_is_named(quoted, workbook):
    def edit(book):
        book.active.row_dimensions[3].hidden = True
        book.active.column_dimensions["B"].hidden = True
        book.create_sheet("Spares").append([*RACK, 9])
        book.create_sheet("Empty")

    rows, printed = quoted(workbook([HEAD, [*RACK, 1], [*RACK, 2]], edit))
    assert [row["status"] for row in rows] == ["quoted", "review"]
    assert "The row is hidden" in rows[1]["reasons"]
    assert 'Worksheets that are not read: "Spares".' in printed
    assert "Rows that are hidden, and read all the same: 3." in printed
    assert "Columns that are hidden, and read all the same: right_foot." in printed


@pytest.mark.parametrize(
    "quantity", ["10 a 20 uds", "10 Stk / 50 kg", "10 pcs (2 boxes)", "10 Stk. + 2"]
)
def test_two_quantities_are_not_multiplied(quoted, quantity):
    (row,), _ = quoted(f"{','.join(HEAD)}\n{','.join(RACK)},{quantity}\n")
    assert (row["status"], row["total"]) == ("invalid", "")


def test_a_pack_may_be_named_before_the_quantity(quoted, workbook):
    (row,), _ = quoted(workbook([HEAD, [*RACK, 5]], formatted("C2", '"boxes: "0')))
    assert "does not say how many pieces" in row["reasons"]


@pytest.mark.parametrize(
    ("cells", "status", "reason"),
    [
        # A point that a person typed never makes a round number a thousand times smaller unseen.
        ("1;200.000;7.5 kW", "invalid", "may be 200 or 200000"),
        ("1.000;90;7.5 kW", "invalid", "may be 1 or 1000"),
        ("1;200.000 N;\nlight pad 1000;pad;1;0.05 kN;", "invalid", 'going by "0.05 kN"'),
        ("1;2.125 N;\nlight pad 1000;pad;1;0.05 kN;", "quoted", ""),
        ("1;1,500 N;\nlight pad 1000;pad;1;0.05 kN;", "invalid", "Needs 1,500 N"),
        ("1;12,345 N;\nlight pad 1000;pad;1;0,05 kN;", "quoted", ""),
        # A comma in a column that is only copied may be anything.
        ("1;1,500;4711,4712", "review", 'is read as 1.5, going by "4711,4712"'),
        ("1;2.453;12,50 €", "invalid", "Needs 2,453 N"),
        ("1;2,500 lbf;\nlight pad 1000;pad;1;0,5;", "invalid", "Needs 11,121 N"),
    ],
)
def test_what_else_shows_the_decimal_mark(quoted, cells, status, reason):
    rows, _ = quoted(f"{';'.join(HEAD)};load_n;remark\n{';'.join(RACK)};{cells}\n")
    assert rows[0]["status"] == status
    assert reason in rows[0]["reasons"]


@pytest.mark.parametrize(
    ("headings", "cell", "status", "total"),
    [
        ("Maßeinheit|Unit of issue|Unit (UoM)|Unidades", "Karton à 10", "review", "1355.00"),
        ("Packaging|Verpackung|Envase|Remark", "box of 10", "review", "150.00"),
        ("Packaging|Remark", "for gearbox 10", "quoted", "150.00"),
    ],
)
def test_a_box_under_any_heading(quoted, headings, cell, status, total):
    for heading in headings.split("|"):
        (row,), _ = quoted(f"{','.join(HEAD)},{heading}\n{','.join(RACK)},5,{cell}\n")
        assert (row["status"], row["total"]) == (status, total)
