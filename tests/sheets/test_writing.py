"""The files that we write."""

import io
from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from axisfit.errors import FileError
from axisfit.files.sheets import Dialect, Sheet, to_bytes, write

RISKY = ["=1+1", "+1", "-1", "@A1", "\t=1", " =1"]


def test_csv_keeps_text_from_being_a_formula_and_numbers_as_numbers():
    data = to_bytes("t.csv", [[*RISKY, "\r1"], [-1, Decimal("-2.50"), 1e-7, None, 'a,"b', "c,d"]])
    assert data.decode() == (
        "\ufeff'=1+1,'+1,'-1,'@A1,\"'\t=1\",' =1,\"'\r1\"\r\n"
        '-1,-2.50,0.0000001,,"a,""b","c,d"\r\n'
    )


def test_xlsx_keeps_text_from_being_a_formula_and_numbers_as_numbers():
    texts = [*RISKY, "#N/A", "002"]
    data = to_bytes("t.XLSX", [texts, [-1, Decimal("2.50"), "a\x01"]])
    first, second = openpyxl.load_workbook(io.BytesIO(data)).active
    assert [(cell.value, cell.data_type) for cell in first] == [(text, "s") for text in texts]
    assert [cell.value for cell in second[:3]] == [-1, 2.5, "a\ufffd"]
    assert second[1].number_format == "0.00"


def test_a_column_is_as_wide_as_what_it_holds_within_bounds():
    code = "FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 1310 1 1"
    rows = [["n", "item", "total", "day", "why"], [1, code, Decimal("1234567890.50")]]
    rows.append([2, None, 1, date(2030, 2, 1), "word " * 500])
    sheet = openpyxl.load_workbook(io.BytesIO(to_bytes("t.xlsx", rows))).active
    n, item, total, day, why = (sheet.column_dimensions[letter].width for letter in "ABCDE")
    assert n <= 10 and len(code) < item < 1.4 * len(code)
    assert 14 <= total <= 20 and 11 <= day <= 16 and 50 <= why <= 80


def test_a_long_stream_is_measured_by_its_start_and_loses_no_row():
    rows = ([n, "x" * (20 if n < 1000 else 60)] for n in range(1200))
    sheet = openpyxl.load_workbook(io.BytesIO(to_bytes("t.xlsx", rows))).active
    assert [cell.value for cell in sheet["A"]] == list(range(1200))
    assert 20 < sheet.column_dimensions["B"].width < 30


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_what_is_written_reads_back(tmp_path, name):
    write(tmp_path / name, [["a", "b"], ["=1", "002"], ["-x", date(2030, 2, 1)]])
    sheet = Sheet(tmp_path / name)
    rows = [[sheet.text(row, "a"), sheet.text(row, "b")] for row in sheet]
    assert rows == [["=1", "002"], ["-x", "2030-02-01"]]


def test_a_workbook_s_cells_keep_their_types(workbook):
    (row,) = Sheet(workbook([["a", "b", "c"], [-1.5, date(2030, 2, 1), "7"]]))
    (cells,) = openpyxl.load_workbook(io.BytesIO(to_bytes("t.xlsx", [row.cells]))).active
    assert [cell.data_type for cell in cells] == ["n", "d", "s"]
    assert to_bytes("t.csv", [row.cells], Dialect(";", ",", "utf-8")) == b"-1,5;2030-02-01;7\r\n"


@pytest.mark.parametrize(("text", "encoding"), [("µ", "cp1252"), ("≤", "utf-8-sig")])
def test_an_answer_has_the_dialect_of_the_question_unless_that_loses_text(text, encoding):
    sheet = Sheet("sep=;\nMaß;n\n".encode("cp1252"))
    data = to_bytes("t.csv", [sheet.headings, [text, Decimal("1.50")]], sheet.dialect)
    assert data == f"sep=;\nMaß;n\n{text};1,50\n".encode(encoding)


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_the_old_file_stays_until_the_new_one_is_complete(tmp_path, name):
    def rows():
        yield ["a"]
        raise KeyboardInterrupt

    path = tmp_path / name
    path.write_text("old")
    path.chmod(0o600)
    with pytest.raises(KeyboardInterrupt):
        write(path, rows())
    assert path.read_text() == "old"
    write(path, [["new"]])
    assert Sheet(path).headings == ["new"]
    assert path.stat().st_mode & 0o777 == 0o600
    assert list(tmp_path.iterdir()) == [path]


def test_a_signal_within_openpyxls_stream_is_not_replaced_by_another_error(monkeypatch):
    def interrupted(writer):
        writer.xf.throw(KeyboardInterrupt)

    monkeypatch.setattr("openpyxl.worksheet._writer.WorksheetWriter.write_top", interrupted)
    with pytest.raises(KeyboardInterrupt):
        to_bytes("t.xlsx", [["a"]])


def test_what_cannot_be_written_is_an_error(tmp_path):
    with pytest.raises(FileError, match="cannot be written: No such file"):
        write(tmp_path / "missing" / "t.csv", [["a"]])
    with pytest.raises(FileError, match="32,767 characters"):
        to_bytes("t.xlsx", [["a" * 40_000]])
