"""Requests for quotation as customers write them: headings, worksheets, sections and scales."""

import csv
from datetime import date
from pathlib import Path

import pytest

from axisfit.cli import main
from axisfit.errors import AxisfitError
from axisfit.files.sheets.mapping import ColumnMap
from axisfit.quoting.rfq.days import Days
from axisfit.quoting.rfq.job import Outputs, families_of, quote_file
from axisfit.quoting.rfq.reading.entries import Rfq
from axisfit.quoting.rfq.reading.names import Names
from axisfit.quoting.rfq.reading.probe import Probe
from axisfit.quoting.rfq.reading.tables import Tables
from axisfit.v1.quotation_pb2 import QuoteBatchLine

# A heavy post, a metre of rail and two pads: 26.50, from five on 25.50, and from 25 on 24.60.
RACK = "heavy pad 1000"
DAYS = Days("2030-01-01", "2030-01-01")


@pytest.fixture
def saved(tmp_path):
    def save(rfq):
        path = tmp_path / ("rfq.csv" if isinstance(rfq, str) else "rfq.xlsx")
        path.write_bytes(rfq.encode() if isinstance(rfq, str) else rfq)
        return path

    return save


@pytest.fixture
def quoted(service, saved, tmp_path):
    """Quotes text or a workbook, and gives the answer's rows and the report."""

    def quoted(rfq, *pairs):
        out = tmp_path / "out.csv"
        columns = ColumnMap(pairs, is_shared=True)
        summary = quote_file(service, saved(rfq), Outputs(out), DAYS, (), columns)
        lines = out.read_text("utf-8-sig").splitlines()
        rows = csv.DictReader(lines, delimiter=";" if ";" in lines[0] else ",")
        return list(rows), "\n".join(summary.lines([out]))

    return quoted


def lines_of(rfq):
    """The lines of its quotation."""
    lines = []
    for entry in rfq:
        lines += [QuoteBatchLine(heading=entry.heading)] * bool(entry.heading)
        lines += (ask.line for ask in entry.asks)
    return lines


@pytest.fixture
def read(service, saved):
    def read(rfq):
        probe = Probe(service, DAYS)
        tables = Tables(saved(rfq), Names(families_of(service)), ColumnMap(), (), probe)
        return Rfq(tables, DAYS, probe)

    return read


@pytest.mark.parametrize(
    ("head", "row", "code"),
    [
        ("Item,Part No.,Qty", f"1,{RACK},2", "Part No."),
        ("Pos.,Bezeichnung,Menge,ME", f"10,{RACK},2,Stk", "Bezeichnung"),
        ("Artikel-Nr.,Stück", f"{RACK},2", "Artikel-Nr."),
        ("Línea,Referencia,Descripción,Cantidad", f"1,{RACK},Estante,2", "Referencia"),
        ("Materialnummer,Kurztext,Anzahl", f"10004711,{RACK},2", "Kurztext"),
        ("Description,Item,Q'ty,Amount", f"Rack {RACK},{RACK},2,99", "Item"),
        ("Model,Quantity", f"{RACK},2", "Model"),  # also the name of an option
    ],
)
def test_usual_headings(quoted, head, row, code):
    (answer,), report = quoted(f"Request,Reference,4711\n\n{head}\n{row}\n")
    assert (answer["status"], answer["total"]) == ("quoted", "53.00")
    assert f'"{code}" for order_code' in report
    assert list(answer)[:-6] == head.split(",")


@pytest.mark.parametrize("is_workbook", [False, True])
@pytest.mark.parametrize("first", ["Pos,Code,Qty", "No.,Code,Qty", "Pos,order_code,quantity"])
def test_tables_below_each_other_go_by_their_own_headers(quoted, workbook, first, is_workbook):
    text = f"{first}\n1,{RACK},2\n,Shop,\nMenge,Artikel-Nr.,Pos,load_n\n3,{RACK},9,\n1,{RACK},8,501"
    rows, report = quoted(
        workbook([x.split(",") for x in text.split("\n")]) if is_workbook else text
    )
    assert [[cell for name, cell in row.items() if name][:7] for row in rows] == [
        ["1", RACK, "2", "", "quoted", "26.50", "53.00"],
        ["", "Shop", "", "", "", "", ""],
        ["9", RACK, "3", "", "quoted", "26.50", "79.50"],
        ["8", RACK, "1", "501", "invalid", "", ""],
    ]
    assert "Table from line 4:" in report


@pytest.mark.parametrize("row", ["Bestellnummer,Menge,Last", f"{RACK},1,\nMaterial,,Stk"])
def test_what_starts_no_further_table(quoted, row):
    rows, _ = quoted(f"Code,Qty,load_n\n{row}\n{RACK},2,501\n")
    assert "Needs 501 N" in rows[-1]["reasons"]


def test_further_tables_that_cannot_be_read_refuse_the_file(quoted):
    with pytest.raises(AxisfitError, match=r"rfq.csv:3: .*order_code=HEADING"):
        quoted(f"Code,Qty\n{RACK},2\nItem,Ware,Qty\n1,{RACK},2\n")
    with pytest.raises(AxisfitError, match="limit of 50 tables"):
        quoted(f"Code,Qty\n{RACK},2\nQty,Code\n2,{RACK}\n" * 26)


@pytest.mark.parametrize(
    ("description", "status"),
    [
        ("Regal", "quoted"),
        ("Regal 1000mm 30x40x180", "quoted"),
        (f"Regal {RACK}", "quoted"),
        ("Regal 1200 mm", "review"),
        ("Regal ohne Fuß", "review"),
        ("heavy pad 2000", "review"),
    ],
)
def test_a_description_that_says_more_than_the_code(quoted, description, status):
    rows = f"{RACK};Regal;1\n" * 60 + f"{RACK};{description};2\n"
    last = quoted(f"Artikel-Nr.;Bezeichnung;Menge\n{rows}")[0][-1]
    assert (last["status"], last["total"]) == (status, "53,00")
    assert (description in last["reasons"]) == (status == "review")


def test_remarks_and_designs_beside_a_code(quoted):
    beside = ["for line 2;-", "bis 31.01.2030;", "bitte C3;", ";verzinkt"]
    rows, _ = quoted(
        "Artikel;Menge;Bemerkung;Ausführung\n" + "".join(f"{RACK};1;{x}\n" for x in beside)
    )
    assert [row["status"] for row in rows] == ["quoted", "quoted", "review", "review"]


def test_rows_that_may_be_no_part_of_the_order(quoted):
    rows, _ = quoted(f"Code,Qty\n{RACK},1\nAlternativ:,\n{RACK},2\nHall,\n{RACK},3\n")
    assert [row["status"] for row in rows] == ["quoted", "", "review", "", "quoted"]


def test_a_total_names_no_product_beside_it(quoted):
    rows, _ = quoted(f"Code,Description,Qty\n{RACK},,1\nTotal,Gear oil,3\nTotal,Station 1,4\n")
    assert [row["status"] for row in rows] == ["quoted", "invalid", ""]


def test_a_header_above_no_product_is_named(quoted):
    _, report = quoted(f"Reference,Count\nHall,1\nPos,Code,Qty\n1,{RACK},2\n")
    assert "Line 1 looks like a header too, but nothing above line 3 is read." in report


def test_exact_names_win(quoted):
    (row,), report = quoted(f"Part No.,order_code,Qty,quantity\nlight pad 9,{RACK},7,2\n")
    assert row["total"] == "53.00"
    assert "Taken" not in report


@pytest.mark.parametrize(
    ("text", "pair"),
    [
        (f"Part No.,Description,Qty\n{RACK},heavy pad 2000,2\n", ("order_code", "part no")),
        (f"Part No.,Description,Qty\n{RACK},,2\n,{RACK},1\n", ("order_code", "Part No.")),
        (f"Code,Qty,Order qty\n{RACK},9,2\n", ("quantity", "Order qty")),
        (f"Ware,Qty\n{RACK},2\n", ("order_code", "Ware")),
        (f"Code,Amount\n{RACK},2.00\n", ("quantity", "Amount")),
        (f"Code,Price,Amount\n{RACK},1,2\n", ("quantity", "Amount")),
        (f"Item,Ware,Qty\n1,{RACK},2\n", ("order_code", "Ware")),
    ],
)
def test_a_doubt_is_settled_by_naming_the_column(quoted, text, pair):
    with pytest.raises(AxisfitError, match=f"--column {pair[0]}=HEADING"):
        quoted(text)
    assert quoted(text, pair)[0][0]["total"] == "53.00"


@pytest.mark.parametrize(
    ("heading", "cell", "reason"),
    [
        ("Last", "501", "Needs 501 N"),
        ("Last (max)", "501", "Needs 501 N"),
        ("Last (kN)", "1,234", "Needs 1,234 N"),
        ("Last in kN", "2", "Needs 2,000 N"),
        ("Last [kN]", "501 N", "Needs 501 N"),
        ("Last (kN) max", "2", "Needs 2,000 N"),
        ("Last in Doppelzentnern", "2", "no unit that fits"),
        ("Last (kg)", "2", "is a unit of mass"),
    ],
)
def test_a_named_input_is_in_the_unit_of_its_heading(quoted, heading, cell, reason):
    text = f"Code;Menge;{heading};Fuß\n{RACK};1,0;{cell};pad\n"
    (row,), report = quoted(text, ("load_n", heading), ("Right foot", "Fuß"))
    assert reason in row["reasons"]
    assert '"Fuß" for right_foot' in report


def test_a_named_quantity_is_in_the_unit_of_its_heading(quoted):
    (row,), _ = quoted(f"Code,Qty (pairs)\n{RACK},2\n", ("quantity", "Qty (pairs)"))
    assert (row["status"], row["total"]) == ("review", "106.00")


def test_one_flag_serves_both_files(racks, saved, price_file, capsys, tmp_path):
    prices = price_file((racks / "prices.csv").read_text().replace("unit_price", "Ours"))
    command = ["quote", saved(f"Ware,Qty\n{RACK},2\n"), "--out", tmp_path / "out.csv"]
    command += ["--packs", racks, "--prices", prices, "--price-day", "2030-01-01"]
    command = [*map(str, command), "--column", "unit_price=Ours", "--column", "order_code=Ware"]
    assert main([*command, "--column", "unit=ME"]) == 2
    assert '--column unit: no heading "ME"' in capsys.readouterr().err
    assert not Path(tmp_path / "out.csv").exists()
    assert main(command) == 0
    assert "53.00 EUR" in capsys.readouterr().err


@pytest.fixture
def book(workbook):
    def edit(book):
        book.active.title = "Hall"
        for title, rows in {
            "Cover": [["Reference", "4711"], ["Delivery", "soon"]],
            "Shop": [["Spares"], ["Menge", "Artikel", "Notiz", "Pos"], [3, RACK, "eilig", 1]],
            "Odd": [["Ware", "Qty"], [RACK, 1]],
            "Old": [["order_code", "quantity"], [RACK, 9]],
        }.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book["Old"].sheet_state = "hidden"

    return workbook([["Pos", "Order code", "Quantity"], [1, RACK, 2]], edit)


def test_all_visible_worksheets(quoted, book):
    rows, report = quoted(book)
    assert [list(row.values())[:8] for row in rows] == [
        ["Hall", "1", RACK, "2", "", "quoted", "26.50", "53.00"],
        ["Shop", "1", RACK, "3", "eilig", "quoted", "26.50", "79.50"],
    ]
    assert 'Worksheets that are not read: "Cover", "Odd" and "Old".' in report
    assert '"Odd" has no order_code' in report
    assert "159.00 EUR" in quoted(book, ("order_code", "Ware"))[1]


def test_no_document_leaves_out_a_visible_worksheet_with_products(service, saved, book, tmp_path):
    outputs = Outputs(documents=[tmp_path / "q.html"])
    with pytest.raises(AxisfitError, match=r'"Odd" names a product(.|\n)*order_code=HEADING'):
        quote_file(service, saved(book), outputs, DAYS, (), ColumnMap())
    quote_file(service, saved(book), outputs, DAYS, (), ColumnMap([("order_code", "Ware")], True))
    assert "159.00" in (tmp_path / "q.html").read_text("utf-8")


def test_references_differ_between_worksheets(read, book):
    assert [line.position for line in lines_of(read(book))] == ["Hall 1", "Shop 1"]


@pytest.mark.parametrize(
    "row",
    [
        ",Station 100,,",
        ",for gearbox B,,",
        ",Total,120,",
        "Summe:,,120,Stk",
        ",Subtotal line 2,120,",
        ",Total hall,120,",
        "Delivery DAP Hamburg,,,",
        ",Payment,30 days,",
        ",Tel. 040 123456,,",
        ",Please reply by 31.01.2030,,",
        ",Example Drives Ltd 20095 Hamburg,,",
        ",zzgl. 19 % MwSt.,,",
        ",,Page 1 of 2,",
        "7,,,Stk",
        f",{RACK} Ergebnis,2,",
        f",Total {RACK},2,",
        ",Gesamtergebnis,2,",
        ",Zwischenergebnis,2,",
        ",Suma total,2,",
        ",With kind regards,,",
    ],
)
def test_a_row_that_asks_for_nothing_is_carried(quoted, row):
    rows, report = quoted(f"Pos,Code,Qty,Unit\n,Hall,,\n1,{RACK},2,\n{row}\n")
    assert list(rows[2].values()) == [*row.split(","), *[""] * 6]
    assert "footers: 2 rows (line 2 and line 4)" in report
    assert "1 quoted, 0 review, 0 unpriced, 0 invalid." in report


@pytest.mark.parametrize(
    "row",
    [
        ",heavy pad 50,,",
        ",RAIL,,",
        ",6205-2RS,,",
        ",6205,,",
        ",Bearing NJ 23,,",
        ",Please add 6205,,",
        "2,Grease,,",
        ",Grease,,pcs",
        ",Grease,,kg",
        ",Delivery pump,,pcs",
        ",Delivery pump,ca. 5,",
        "Grease,,5,total",
        ",Grease,some,",
        ",Total gear oil,5,",
        ",,5,",
        ",#REF!,,",
        ",mit Rollen,,",
        ",(without paint),,",
        "heavy pad 50,,,",
    ],
)
def test_a_row_that_may_be_a_product_stays_invalid(quoted, row):
    rows, report = quoted(f"Pos,Code,Qty,Unit\n1,{RACK},2,\n{row}\n")
    assert rows[1]["status"] == "invalid"
    assert "Carried" not in report


def test_a_heading_in_merged_cells(quoted, workbook):
    table = [["Code", "Qty", "Paint"], ["Hall"], [RACK, 2], ["Total", 2]]
    rows, _ = quoted(workbook(table, lambda book: book.active.merge_cells("A2:C2")))
    assert [row["status"] for row in rows] == ["", "quoted", ""]


def test_the_lines_of_a_quotation(read):
    rfq = read(
        f"Pos,Code,Qty\n1,Hall,\n1.1,{RACK},2/5\n,Total,2\n,Shop,\n,{RACK},x\nExample Ltd,,\n"
    )
    lines = lines_of(rfq)
    assert [(x.heading, x.position, x.request.quantity, x.alternative) for x in lines] == [
        ("1 Hall", "", 0, False),
        ("", "1.1", 2, False),
        ("", "1.1", 5, True),
        ("Shop", "", 0, False),
        ("", "row 6", 0, False),
    ]
    assert lines[-1].requested == f"{RACK}, x"
    assert lines_of(rfq) == lines


@pytest.mark.parametrize("scale", ["2/5/1000", "2 / 5 / 1.000 Stk", "2 pcs/5 pcs/1 000 pcs"])
def test_a_scale(quoted, scale):
    rows, report = quoted(f"Code,Qty\n{RACK},{scale}\n")
    assert [(row["Qty"], row["status"], row["total"]) for row in rows] == [
        ("2", "quoted", "53.00"),
        ("5", "quoted", "127.50"),
        ("1000", "quoted", "24600.00"),
    ]
    assert ["Alternative" in row["reasons"] for row in rows] == [False, True, True]
    assert "come to 53.00 EUR" in report
    assert "left out of the total: 2 rows" in report


@pytest.mark.parametrize(
    ("cell", "reason"),
    [
        ("1/2", "may be a fraction"),
        ("1 1/2", "is not a number"),
        ("5/10/2020", "may be a date"),
        ("05/10/20", "is no scale"),
        ("100/50", "is no scale"),
        ("Oct-50", "is a date"),
        ("05.10.2020", "is a date"),
        (date(1950, 10, 1), "is a date"),
        ("10/50 boxes", "does not say how many pieces"),
        ("10/50 per year", "is no word for pieces"),
        ("/".join(map(str, range(1, 14))), "limit of 12"),
    ],
)
def test_what_may_be_no_scale(quoted, workbook, cell, reason):
    (row,), _ = quoted(workbook([["Code", "Qty"], [RACK, cell]]))
    assert row["status"] == "invalid"
    assert reason in row["reasons"]


def test_a_scale_that_became_a_whole_number(quoted, workbook):
    def edit(book):
        book.active["B2"].number_format = "# ??/??"

    (row,), _ = quoted(workbook([["Code", "Qty"], [RACK, 100 / 50]], edit))
    assert row["status"] == "review"


def test_metres_of_an_item_that_is_sold_by_the_metre(quoted):
    rows, _ = quoted(f"Code,Qty,Unit\nRAIL,3,lfm\nRAIL,30 m,\nRAIL,3,kg\nCAP,3,m\n{RACK},3,m\n")
    assert [row["total"] for row in rows] == ["21.00", "183.00", "", "", ""]


def test_not_recognised_is_told_from_rejected(quoted):
    rows, report = quoted(f"Code,Qty,Load (N)\nGrease,1,\n{RACK},1,501\n{RACK},0,\n")
    assert [row["status"] for row in rows] == ["invalid"] * 3
    assert [row["reasons"].startswith("Not recognised") for row in rows] == [True, False, False]
    assert "3 invalid, of which 1 not recognised." in report


def test_the_report_names_the_heading_of_the_unit(quoted):
    _, report = quoted("order_code;quantity;ME\nCAP;2;Stk\n")
    assert 'Read: order_code, quantity and unit.\nTaken: "ME" for unit.' in report


@pytest.mark.parametrize(("typed", "reading"), [("120.125", "120.125 N,"), ("1.500", "1.5,")])
def test_between_commas_a_point_is_a_decimal_point(quoted, typed, reading):
    """The load has no usual range to rule out thousands, so the row is priced for review."""
    rows, _ = quoted(f"order_code,quantity,right_foot,load_n\nRK heavy pad 1000,1,pad,{typed}\n")
    assert [(row["status"], row["total"]) for row in rows] == [("review", "26.50")]
    assert f"is read as {reading}" in rows[0]["reasons"]
