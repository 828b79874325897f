"""A small file must not grow into a large table, in memory or in an answer."""

import subprocess
import sys

import pytest

from axisfit.errors import FileError
from axisfit.files.sheets import Sheet
from axisfit.quoting.prices.reader import read_price_list

LONG = "x" * 30_000
HEAD = ["order_code", "quantity", "note"]
ROWS = [["line", 1]] * 200
GROWS = "here the table grows past the limit of 4,194,304 characters"


def merged(*areas):
    """As a change to the XML, since openpyxl would make every cell of an area."""
    merges = "".join(f'<mergeCell ref="{area}"/>' for area in areas)
    return [("</sheetData>", f"</sheetData><mergeCells>{merges}</mergeCells>")]


def far_rows(book):
    for sheet in [book.active, *(book.create_sheet() for _ in range(4))]:
        sheet["A1048576"] = "line"


def long_format(book):
    for line in range(2, 200):
        book.active.cell(line, 2).number_format = f'0"{LONG}"'


@pytest.mark.parametrize(
    ("rows", "edit", "xml"),
    [
        ([HEAD, ["line", 1, LONG], *ROWS], None, merged("C2:C999")),
        ([HEAD + ["z"] * 997, ["line", 1, "x"], *ROWS, *ROWS], None, merged("C2:ALL999")),
        ([HEAD, ["line", 1, "x"], *ROWS], None, merged(*["C2:C999"] * 2000)),
        ([HEAD, *ROWS], long_format, []),
        ([HEAD, *ROWS], far_rows, []),
    ],
    ids=["long merged text", "wide merge", "overlapping merges", "format", "far rows"],
)
def test_a_workbook_that_expands_is_refused(workbook, rows, edit, xml):
    with pytest.raises(FileError, match=GROWS):
        list(Sheet(workbook(rows, edit, xml), required=HEAD[:2]))


def test_worksheets_cannot_share_their_content(workbook):
    data = workbook([HEAD], lambda book: book.create_sheet(), [("sheet2.xml", "sheet1.xml")])
    with pytest.raises(FileError, match="stored in one part"):
        Sheet(data)


def test_short_rows_under_a_huge_header_are_refused(tmp_path):
    rows = "".join(f"A{n},1,EUR\n" for n in range(300))
    (tmp_path / "p.csv").write_text(f"item,unit_price,currency{',' * 20_000}z\n{rows}")
    with pytest.raises(FileError, match=f"{GROWS}.*its header has 20,003 columns"):
        list(Sheet(tmp_path / "p.csv"))


def test_a_price_list_may_repeat_a_long_description(workbook, tmp_path):
    head, path = ["item", "unit_price", "currency", "description"], tmp_path / "prices.xlsx"
    rows = [head, ["first", 5, "EUR", LONG], *([f"A{n}", 5, "EUR"] for n in range(200))]
    path.write_bytes(workbook(rows, xml=merged("D2:D999")))
    assert read_price_list(path).offers("A199")[0].description == LONG
    path.write_bytes(workbook([head + ["z"] * 99, *rows[1:]], xml=merged("D2:CY999")))
    with pytest.raises(FileError, match="grows past the limit"):
        read_price_list(path)


def test_a_row_counts_once_however_often_it_is_read(workbook):
    sheet = Sheet(workbook([HEAD, ["line", 1, LONG], *ROWS[:99]], xml=merged("C2:C1048576")))
    for _ in range(2):
        assert [row.cells[2] for row in sheet] == [LONG] * 100


@pytest.mark.parametrize(
    ("quantity", "area"), [(1, "C2:AZ101"), ("10/20/30/40", "C2:C101")], ids=["merge", "scale"]
)
def test_quote_writes_no_huge_answer(workbook, tmp_path, quantity, area):
    rows = [HEAD + ["z"] * 49, ["line", quantity, LONG], *[["line", quantity]] * 99]
    (tmp_path / "rfq.xlsx").write_bytes(workbook(rows, xml=merged(area)))
    (tmp_path / "prices.csv").write_text("item,unit_price,currency\nline,1,EUR\n")
    command = [sys.executable, "-m", "axisfit", "quote", "rfq.xlsx", "--prices=prices.csv"]
    done = subprocess.run([*command, "--out=out.csv"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 2
    assert GROWS in done.stderr
    assert not (tmp_path / "out.csv").exists()
