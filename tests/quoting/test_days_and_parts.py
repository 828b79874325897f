"""The quote command with dates, lists and parts."""

import csv
import re
import shutil
from pathlib import Path

import pytest

from axisfit.cli import main

TEA = Path(__file__).parents[1] / "cli" / "tea"


@pytest.fixture
def quote(monkeypatch, tmp_path):
    """Quotes a file, and gives the answer's rows, or None if it is refused."""
    monkeypatch.chdir(tmp_path)

    def quote(text, *arguments, root=TEA):
        Path("rfq.csv").write_text(text)
        files = ["rfq.csv", "--out", "out.csv", "--prices", str(TEA / "prices.csv")]
        if main(["quote", *files, "--packs", str(root), *arguments]) == 2:
            return None
        return list(csv.DictReader(Path("out.csv").read_text().splitlines()))

    return quote


@pytest.mark.parametrize(
    ("days", "statuses"),
    [
        ("--day 2030-06-30", ["quoted", "quoted"]),
        ("--day 2030-07-01", ["invalid", "quoted"]),
        ("--day 2031-01-01", ["invalid", "unpriced"]),
        ("--day 2031-01-01 --price-day 2030-01-01", ["invalid", "quoted"]),
        ("--day 2030-06-30 --price-day 2031-01-01", ["unpriced", "unpriced"]),
    ],
)
def test_prices_follow_the_day_unless_they_have_their_own(quote, capsys, days, statuses):
    rows = quote("order_code,quantity\nU S T3 F0 500,1\nU S N3 F0 500,1\n", *days.split())
    assert [row["status"] for row in rows] == statuses
    assert rows[0]["suggested_code"] == "U S T5 F0 500" * (statuses[0] == "invalid")
    assert f"in effect on {days.split()[1]}." in capsys.readouterr().err


@pytest.mark.parametrize("heading", ["extras.tray", "Extras: Tray"])
def test_a_member_of_a_list(quote, heading):
    cells = "".join(f"U L N3 F0 500,1,{cell}\n" for cell in ("yes", "TRUE", "no", "", "two"))
    rows = quote(f"order_code,quantity,{heading}\n{cells}")
    assert [row["total"] for row in rows] == ["84.00", "84.00", "80.00", "80.00", ""]


@pytest.mark.parametrize("heading", ["cup[1].size", "Cup 1 size"])
def test_an_option_of_a_piece(quote, heading):
    cells = "ST station L 500,1,1,big\nST station L 500,1,0,big\n"
    big, none = quote(f"order_code,quantity,cup.count,{heading}\n{cells}")
    assert big["total"] == "93.00"  # the urn, the cup and the board
    assert none["status"] == "invalid"
    assert "It would be valid with" in none["reasons"]


@pytest.mark.parametrize(
    ("code", "heading"),
    [
        *(("U L N3 F0 500", heading) for heading in ("Extras", "extras.lid")),
        *(("ST station L 500", heading) for heading in ("cup.size", "cup[3].size", "Cup 3 size")),
    ],
)
def test_a_column_that_names_no_option_of_a_list_or_part(quote, capsys, code, heading):
    text = f"order_code,quantity,{heading}\n{code},1,big\n"
    (row,) = quote(text)
    assert (row["status"], row["reasons"]) == ("review", f'Not checked: "big" under "{heading}".')
    (ignored,) = re.findall(r"--ignore-column (\w+)", capsys.readouterr().err)
    (row,) = quote(text, "--ignore-column", ignored)
    assert (row["status"], row[heading]) == ("quoted", "big")


def test_names_that_differ_only_in_punctuation(quote):
    root = shutil.copytree(TEA, "mine")
    Path("mine/rules/cup/more.yaml").write_text("options: {extras_tray: {values: [tin, oak]}}")
    (urn,) = quote("order_code,quantity,extras.tray\nU L N3 F0 500,1,yes\n", root=root)
    (cup,) = quote("order_code,quantity,Extras tray\nCUP big,1,oak\n", root=root)
    assert (urn["total"], cup["total"]) == ("84.00", "3.00")
    (urn,) = quote("order_code,quantity,Extras tray\nU L N3 F0 500,1,yes\n", root=root)
    assert urn["total"] == "84.00"
