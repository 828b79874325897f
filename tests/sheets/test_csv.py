"""CSV files as people save them."""

import tracemalloc
from datetime import date
from decimal import Decimal

import pytest

from axisfit.errors import FileError
from axisfit.files.sheets import Dialect, Numbers, Sheet

CLEAN = "item,unit_price\n002,1.5\nMaß,\n"
SAVED = {
    "clean": CLEAN.encode(),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "mac": CLEAN.replace("\n", "\r").encode(),
    "german": "item;unit_price\n002;1,5\nMaß;–".encode("cp1252"),
    "sep": "sep=|\nitem|unit_price\n002|1,5\nMaß|-\n".encode(),
    "title": f"Prices, net, 2030\n\nItem,of interest\n{CLEAN}".encode(),
    "comments": '# a "b, "c\nitem,unit_price\n002,1.5\n#d\n"# e, f",\nMaß,\n'.encode(),
    "empty": ";;;\n;item;;unit_price;\n;002;;1,5;\n;;;;\n\n;Maß;;;\n".encode(),
    "spaces": ' Item , "UNIT\u00a0Price" \n\u00a0002 , "1,5" \nMaß\u200b, \n'.encode(),
    "camel": "ITEM,UnitPrice\n002,1.5\nITEM,UnitPrice\nMaß\n".encode(),
}


def prices(text):
    sheet = Sheet(text.encode(), "t.csv", required=["price"])
    numbers = Numbers(sheet, ["price", "mass"])
    return [numbers.money(row, "price") for row in sheet]


@pytest.mark.parametrize("form", SAVED)
def test_every_form_reads_alike(form):
    sheet = Sheet(SAVED[form], required=["item", "unit_price"])
    numbers = Numbers(sheet, ["unit_price"])
    rows = [(sheet.text(row, "item"), numbers.number(row, "unit_price")) for row in sheet]
    assert rows == [("002", Decimal("1.5")), ("Maß", None)]


@pytest.mark.parametrize(
    ("text", "amount", "sign"),
    [
        ("a;price\nx;1.234,50 €", "1234.50", "€"),
        ('a,price\nx,"$1,234.50"', "1234.50", "$"),
        ("a;price\nx;CHF 1'234.50", "1234.50", "CHF"),
        ("a;price\nx;1\u202f234,5", "1234.5", ""),
        ("a;price\nx;−£0,125", "-0.125", "£"),
        ("a;price\nx;12,- €", "12", "€"),
        ("a;price\nx;1,5E-3", "0.0015", ""),
        ("a;price\nx;1.200.000", "1200000", ""),
        ("a;price\nx;1.200\ny;2,5", "1200", ""),
        ("a;price\nx;1,200\ny;2,5", "1.2", ""),
        ("mass;price\n0.5;1,200", "1200", ""),
        ("mass;price\n0.5;1,200\n1;2,5", "1.2", ""),
        ("a,price\nx,1.200", "1.2", ""),
        ('a,price\nx,1.200\ny,"2,5"', "1200", ""),
        ("price\n2,5", "2.5", ""),
        ("mass,price\n1.234.567,1.200", "1200", ""),
        ('mass,price\n"0,756","12,345"', "12.345", ""),
        ("mass;price\n0,756;48.756", "48756", ""),
    ],
)
def test_numbers_are_exact(text, amount, sign):
    assert prices(text)[0] == (Decimal(amount), sign)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a;price\nx;1,200", 't.csv:2: price: "1,200" may be 1.2 or 1200; write 1,2000 or 1200'),
        ("a;price\n1.1;1.200", "t.csv:2: .* may be 1.2 or 1200"),
        ('a,price\nx,"1,200"', "t.csv:2: .* may be"),
        ("a,price\nx,1.200 €", "t.csv:2: .* may be"),
        ("a;price\nx;1,5\ny;1.5\nz;1,200", "t.csv:4: .* may be"),
        ("a;price\nx;01. Mai", "t.csv:2: .* is a date"),
        ("a;price\nx;1,2,3", "is not a number"),
        ("a;price\nx;12 34", "is not a number"),
        ("a;price\nx;5%", "is not a number"),
        ("a;price\nx;nan", "is not a number"),
        ("a;price\nx;#DIV/0!", "holds the error"),
        ("a,price,b\nx,1,5,", "t.csv:2: 4 cells under a header of 3"),
        ("a;price\nx;1;5", "t.csv:2: 3 cells under a header of 2"),
        ("Title\nprice;Price\n1;2", 't.csv:2: the header repeats the column "price"'),
        ("Title\na;prize\n1;2", 't.csv:2: no column "price"; did you mean "prize"'),
        ("Pos;Menge\n1;2", 't.csv:1: no column "price"; the header has pos and menge'),
        ('a,price\nx,1\n"y,2\nz,3', "t.csv:3: not valid CSV"),
        ("\n# nothing\n", "t.csv: the table has no header"),
        ("price\0", "is not a text file"),
        pytest.param("price\n" + "1" * 2**20, "t.csv:2: the line is longer", id="long"),
    ],
)
def test_what_is_unclear_is_refused_with_its_place(text, message):
    with pytest.raises(FileError, match=message):
        prices(text)


def test_rows_keep_their_cells_and_lines_and_a_bad_one_ends_nothing():
    sheet = Sheet(b'Order\n#;Code;\n#1; a ;x\n\n2;"b\n# c";\n3;d;;e\n4;f;\n', required=["code"])
    assert sheet.headings == ["#", "Code", ""]
    assert [(row.line, row.cells, bool(row.fault)) for row in sheet] == [
        (3, ["#1", " a ", "x"], False),
        (5, ["2", "b\n# c", ""], False),
        (7, ["3", "d", "", "e"], True),
        (8, ["4", "f", ""], False),
    ]


def test_dates():
    sheet = Sheet(b"a;day\nx;2030-02-01\nx;1.2.2030\nx;2/13/2030\nx;01/02/2030", optional=["day"])
    *clear, unclear = sheet
    days = [sheet.day(row, "day") for row in clear]
    assert days == [date(2030, 2, 1), date(2030, 2, 1), date(2030, 2, 13)]
    with pytest.raises(FileError, match="may be 2030-01-02 or 2030-02-01"):
        sheet.day(unclear, "day")


def test_the_dialect_is_that_of_the_file():
    sheet = Sheet("sep=\t\r\nä\tb\r\nx\t1,5\r\n".encode("cp1252"))
    assert Numbers(sheet, ["b"]).dialect() == Dialect("\t", ",", "cp1252", "\r\n", sep_line=True)


def test_memory_does_not_grow_with_the_file(tmp_path):
    def peak(count):
        path = tmp_path / "long.csv"
        path.write_text("code;n\n" + "".join(f"{i:0100};1\n" for i in range(count)))
        tracemalloc.start()
        try:
            assert sum(1 for _ in Sheet(path, required=["code"])) == count
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(20_000) < 1.5 * peak(2_000)
