"""Workbooks."""

from datetime import date
from decimal import Decimal

import pytest

from axisfit.errors import FileError
from axisfit.files.sheets import Numbers, Sheet, to_bytes

STALE = 'fullCalcOnLoad="1"'


def texts(data, **options):
    sheet = Sheet(data, "t.xlsx", required=["a"], **options)
    return [[sheet.text(row, column) for column in sheet.columns] for row in sheet]


def formatted(number_format):
    return lambda book: setattr(book.active["A2"], "number_format", number_format)


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (2, "000", "002"),
        (1.5, "0.00", "1.50"),
        (1.256, "0.0", "1.256"),
        (0.1 + 0.2, "General", "0.3"),
        (1200, "#,##0", "1200"),
        (0.05, "0%", "5%"),
        (date(2030, 2, 1), "dd.mm.yy", "2030-02-01"),
    ],
)
def test_formats_add_zeros_but_never_round(workbook, value, number_format, text):
    assert texts(workbook([["a"], [value]], formatted(number_format))) == [[text]]


def test_a_stored_number_is_never_in_doubt_but_text_is(workbook):
    sheet = Sheet(workbook([["a", "b"], [1.125, "1.125"]], formatted("0.000 [$€-407]")), "t.xlsx")
    numbers, (row,) = Numbers(sheet, ["a", "b"]), sheet
    assert numbers.money(row, "a") == (Decimal("1.125"), "€")
    with pytest.raises(FileError, match=r"t.xlsx:B2: b: .* may be 1.125 or 1125"):
        numbers.number(row, "b")


def test_a_formula_gives_its_saved_result(workbook):
    assert texts(workbook([["a"], ["=1+2"]], xml=[("<v />", "<v>3</v>")])) == [["3"]]
    assert texts(workbook([["a"], ["=1-1"]], xml=[("<v />", "<v>0</v>"), (STALE, "")])) == [["0"]]


@pytest.mark.parametrize("saved", ["<v />", "", "<v>0</v>"])
def test_a_formula_that_was_never_calculated_is_refused(workbook, saved):
    with pytest.raises(FileError, match=r"t.xlsx:B2: b: the formula has no saved result"):
        texts(workbook([["a", "b"], [1, "=1+2"]], xml=[("<v />", saved)]))


def test_an_error_is_refused(workbook):
    with pytest.raises(FileError, match=r't.xlsx:A2: a: the cell holds the error "#REF!"'):
        texts(workbook([["a"], ["#REF!"]]))


def test_a_merged_cell_counts_wherever_it_lies(workbook):
    def merge(book):
        for area in ("A1:C1", "A3:A4", "B4:C4"):
            book.active.merge_cells(area)

    data = workbook([["Title"], ["a", "b", "c"], ["x", 1, 2], [None, 3], [None, 4, 5]], merge)
    assert texts(data) == [["x", "1", "2"], ["x", "3", "3"], ["", "4", "5"]]


def test_a_wrong_statement_of_the_size_loses_no_rows(workbook):
    data = workbook([["a", "b"], [1, 2], [3, 4]], xml=[('ref="A1:B3"', 'ref="A1:A1"')])
    assert texts(data) == [["1", "2"], ["3", "4"]]


def test_the_worksheet_is_found_by_its_header(workbook):
    def with_sheet(heading, state="visible"):
        def add(book):
            other = book.create_sheet("Other", 0)
            other.append([heading, "y", "z"])
            other.append([2, 3, 4])
            other.sheet_state = state

        return workbook([["a"], [1]], add)

    assert texts(with_sheet("x")) == texts(with_sheet("a", "hidden")) == [["1"]]
    with pytest.raises(FileError, match='"Other" and "Sheet" could each be the table'):
        texts(with_sheet("a"))


@pytest.mark.parametrize(
    ("xml", "message"),
    [
        (("<sheetData>", "<sheetData>" + " " * 5_000_000), "unpacks to more than the limit"),
        (("<worksheet", '<!DOCTYPE x [<!ENTITY a "b">]><worksheet'), "not a readable XLSX"),
        (("</sheetData>", ""), "not a readable XLSX"),
        (('r="A2"', 'r="XFD2"'), "larger than the limit of 1,000 columns"),
        (('row r="2"', 'row r="999999999"'), "larger than the limit"),
    ],
    ids=["bomb", "entity", "damaged", "wide", "long"],
)
def test_bad_workbooks_are_refused(workbook, xml, message):
    with pytest.raises(FileError, match=message):
        texts(workbook([["a"], [1]], xml=[xml]))


def test_an_old_workbook_is_named_as_such():
    with pytest.raises(FileError, match="is an XLS workbook"):
        texts(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")


def test_strict_open_xml(workbook):
    usual, strict = "http://schemas.openxmlformats.org/%s/2006/", "http://purl.oclc.org/ooxml/%s/"
    xml = [(usual % part, strict % part) for part in ("spreadsheetml", "officeDocument")]
    assert texts(workbook([["a", "b"], ["x", 1.5]], xml=xml)) == [["x", "1.5"]]


@pytest.mark.parametrize(
    ("stored", "text"),
    [
        ("ZSL192305_x000D_\n", "ZSL192305"),
        ("a_x0009_b", "a b"),
        ("_xD83D__xDD29_", "🔩"),
        ("a_x005F_x000D_", "a_x000D_"),
    ],
)
def test_escapes_are_decoded(workbook, stored, text):
    assert texts(workbook([["a"], ["TEXT"]], xml=[("TEXT", stored)])) == [[text]]


def test_text_that_looks_like_an_escape_is_written_as_text():
    assert texts(to_bytes("t.xlsx", [["a"], ["b_x000D_"]])) == [["b_x000D_"]]
