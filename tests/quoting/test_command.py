"""The quote and prices commands."""

import csv
import re
import shlex
import shutil
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from axisfit.cli import main
from axisfit.client.remote import RemoteService
from axisfit.files import sheets

HEAD = "order_code,quantity,right_foot\n"


@pytest.fixture(autouse=True)
def _folder(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def quoted(priced_server):
    """Quotes a file at the server, and gives the answer's text."""

    def quote(text, *arguments, encoding="utf-8"):
        Path("rfq.csv").write_text(text, encoding=encoding)
        command = ["quote", "rfq.csv", "--out", "out.csv", "--server", priced_server, *arguments]
        assert main([*command, "--price-day", "2030-01-01"]) in (0, 1)
        return Path("out.csv").read_text(encoding)

    return quote


def rows(text):
    return list(csv.DictReader(text.splitlines()))


def test_the_answer_is_spelt_as_the_request_was(quoted):
    text = (
        "Anfrage Müller\n\n Pos ;ORDER CODE;Quantity;Right foot;Load (N);Notiz\n"
        "# 1;light pad 1005;3 Stk;PAD;99,5;=1+1\n;;;;;\n"
        "2;light pad 1000;1;pad;100,5;-größer\n"
    )
    assert quoted(text, encoding="cp1252").splitlines() == [
        " Pos ;ORDER CODE;Quantity;Right foot;Load (N);Notiz;"
        "status;unit_price;total;currency;reasons;suggested_code",
        "# 1;light pad 1005;3 Stk;PAD;99,5;'=1+1;quoted;31,04;93,12;EUR;;",
        "2;light pad 1000;1;pad;100,5;'-größer;invalid;;;;\"Needs 100.5 N; the post holds 100 N. | "
        'It would be valid with the post set to heavy.";heavy pad 1000',
    ]


@pytest.mark.parametrize("quantity", ["", "0", "-2", "2.5", "many", "1.000", "1e30", "#REF!"])
def test_a_bad_quantity_invalidates_only_its_row(quoted, quantity):
    bad, good = rows(quoted(f"{HEAD}light pad 1000,{quantity},pad\nlight pad 1000,2,pad\n"))
    assert (bad["status"], bad["total"], bad["reasons"][:9]) == ("invalid", "", "quantity:")
    assert (good["status"], good["total"]) == ("quoted", "62.00")


def test_verified_only_rejects_a_row_whose_check_lacks_a_figure(quoted):
    text = f"{HEAD.strip()},load_n\ntall pad 1000,1,pad,50\nlight pad 1000,1,pad,50\n"
    assert [row["status"] for row in rows(quoted(text))] == ["review", "quoted"]
    assert [row["status"] for row in rows(quoted(text, "--verified-only"))] == ["invalid", "quoted"]


def test_the_customers_columns_are_kept(quoted):
    text = "order_code,quantity,Unit price,Post\nheavy pad 1000,1,9.99,by air\nx,1,,,spare\n"
    assert rows(quoted(text))[0]["status"] == "invalid"
    first, second = rows(quoted(text, "--ignore-column", "post"))
    assert (first["customer Unit price"], first["unit_price"]) == ("9.99", "26.50")
    assert (second["status"], second[None]) == ("invalid", ["spare"])


def test_the_customer_may_repeat_a_heading_of_their_own(quoted):
    text = quoted("Note,order_code,quantity,right_foot,Note\na,light pad 1000,2,pad,b\n")
    assert text.splitlines()[1] == "a,light pad 1000,2,pad,b,quoted,31.00,62.00,EUR,,"


@pytest.mark.parametrize("name", ["rfq.csv", "rfq.xlsx"])
def test_a_row_that_starts_like_a_comment_is_not_lost(priced_server, name):
    table = [["# 2a", "light pad 1000", 2, "pad"], ["# Deliver soon"], ["# B", "", 3]]
    sheets.write(Path(name), [["Pos", *HEAD.strip().split(",")], *table])
    main(["quote", name, "--out", "o.csv", "--server", priced_server, "--price-day", "2030-01-01"])
    answer = rows(Path("o.csv").read_text("utf-8-sig"))
    assert [(row["Pos"], row["total"]) for row in answer] == [("# 2a", "62.00"), ("# B", "")]


@pytest.mark.parametrize("name", ["out.docx", "out.xls", "out.ods", "out.json"])
@pytest.mark.parametrize("command", ["quote rfq.csv --prices prices.csv", "prices template"])
def test_an_ending_that_is_not_written_is_refused(capsys, command, name):
    assert main([*command.split(), "--out", name]) == 2
    assert "must end in .csv" in capsys.readouterr().err
    assert not Path(name).exists()


def test_the_request_is_never_replaced(priced_server, capsys):
    Path("rfq.csv").write_text(text := f"Title\n{HEAD}light pad 1000,2,pad\n")
    assert main(["quote", "rfq.csv", "--out", "./rfq.csv", "--server", priced_server]) == 2
    assert "--out would replace the request" in capsys.readouterr().err
    assert Path("rfq.csv").read_text() == text


def test_a_list_input_in_columns(quoted):
    head = "order_code,quantity," + ",".join(
        f"duty_cycle[{n}].{name}" for n in (1, 2) for name in ("force_n", "speed_rpm", "share_pct")
    )
    code = "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 500 1 1,1"
    text = f"{head}\n{code},1 kN,100,100,,,\n{code},1 kN,100,50,900 kN,100,50\n"
    light, heavy = rows(quoted(text))
    assert (light["status"], heavy["status"]) == ("unpriced", "invalid")
    assert "900,000 N" in heavy["reasons"]


def test_many_rows_come_back_in_order_from_all_cores(racks, quoted):
    widths = range(1000, 701_000, 1000)
    lines = (f"light pad {width},{'1' if width % 7 else 'x'},pad\n" for width in widths)
    remote = quoted(HEAD + "".join(lines))
    # The rail costs 7.00 a metre, and 6.10 from 25 m; the rest comes to 24.00.
    totals = [24 + w // 1000 * Decimal("7.00" if w < 25_000 else "6.10") for w in widths]
    expected = [
        str(total) if width % 7 else "" for width, total in zip(widths, totals, strict=True)
    ]
    assert [row["total"] for row in rows(remote)] == expected
    command = [sys.executable, "-m", "axisfit", "quote", "rfq.csv", "--out", "local.csv"]
    command += ["--packs", racks, "--prices", racks / "prices.csv", "--price-day", "2030-01-01"]
    assert subprocess.run(command, capture_output=True, timeout=120).returncode == 1
    assert Path("local.csv").read_text() == remote


def test_workbooks(priced_server):
    sheets.write(Path("rfq.xlsx"), [["order_code", "quantity", "x"], ["heavy pad 1000", 2, "=A1"]])
    command = ["quote", "rfq.xlsx", "--out", "out.xlsx", "--price-day", "2030-01-01"]
    assert main([*command, "--server", priced_server]) == 0
    cells = openpyxl.load_workbook("out.xlsx").active[2]
    assert [cell.value for cell in cells[1:7]] == [2, "=A1", "quoted", 26.5, 53, "EUR"]
    assert cells[2].data_type == "s"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD, "has no rows"),
        ("order_code,lots\nx,1\n", 'no column "quantity"'),
        ("order_code,quantity,Quantity\nx,1,1\n", 'repeats the column "quantity"'),
        (HEAD + 'x,1,\n"x,1,\n', "not valid CSV"),
        (HEAD + "x,1,\n", "there is no price list"),
    ],
)
def test_a_failure_leaves_the_old_answer(server_address, capsys, text, message):
    Path("rfq.csv").write_text(text)
    Path("out.csv").write_text("old")
    assert main(["quote", "rfq.csv", "--out", "out.csv", "--server", server_address]) == 2
    assert message in capsys.readouterr().err
    assert Path("out.csv").read_text() == "old"


@pytest.mark.parametrize("out", ["out.csv", "out.xlsx"])
@pytest.mark.parametrize("kind", [PermissionError, ConnectionError, TimeoutError])
def test_a_server_that_fails_midway_is_not_taken_for_a_bad_file(
    priced_server, monkeypatch, capsys, kind, out
):
    def fail(*_):
        raise kind("the server's own words")

    monkeypatch.setattr(RemoteService, "quote_lines", fail)
    Path("rfq.csv").write_text(HEAD + "light pad 1000,2,pad\n")
    assert main(["quote", "rfq.csv", "--out", out, "--server", priced_server]) == 2
    assert capsys.readouterr().err == "error: the server's own words\n"
    assert list(Path().iterdir()) == [Path("rfq.csv")]


def test_the_template_lists_what_is_ordered_and_replaces_nothing(racks):
    command = ["prices", "template", "--packs", str(racks), "--family", "rack", "--out", "p.csv"]
    assert [main(command), main(command)] == [0, 2]
    listed = rows(Path("p.csv").read_text("utf-8-sig"))
    items = ["POST light", "POST heavy", "POST tall", "RAIL", "FOOT pad", "FOOT wheel"]
    assert [row["item"] for row in listed] == items
    assert [row["unit"] for row in listed if row["unit"] != "pcs"] == ["m"]


@pytest.mark.parametrize("page", ["quoting.md", "prices.md", "quotations.md"])
def test_the_manual(examples, capsys, page):
    """Each command prints the lines that stand below it."""
    shutil.copytree(examples, "examples")
    manual = (examples.parent / "docs" / page).read_text()
    sessions = re.findall(r"^\$ (.*)\n((?:(?!\$ |```).*\n)*)", manual.replace("\\\n", ""), re.M)
    assert sessions
    for command, shown in sessions:
        program, *arguments = shlex.split(command)
        if program == "axisfit":
            assert main(arguments) in (0, 1)
        printed = (
            Path(arguments[0]).read_text() if program == "cat" else "".join(capsys.readouterr())
        )
        assert [x for x in shown.splitlines() if x not in [*printed.splitlines(), "..."]] == []
