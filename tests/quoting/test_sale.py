"""The quote command with terms, and with a document as its output."""

import csv
import html
import re
from pathlib import Path

import pypdfium2
import pytest

from axisfit.cli import main
from axisfit.client.remote import RemoteService

TERMS = """\
seller: {name: Example Racks Ltd}
customer: {name: Zakłady Przykładowe}
valid_days: 14
discount_pct: 10
surcharges: [{title: Energy, pct: 2}]
freight: 15
vat_pct: 20
"""
# One of these is a post at 20.00 (18.00 from 10), a metre of rail at 7.00 and two pads at 2.00
# (1.50 from 10).
RACK = "RK light pad 1000"
HEAD = "Pos,Part No.,Qty,right_foot\n"


@pytest.fixture
def quote(priced_server, tmp_path, monkeypatch, capsys):
    """Runs the command, and gives its exit status and its report."""
    monkeypatch.chdir(tmp_path)

    def quote(rows, *arguments, terms=TERMS):
        Path("rfq.csv").write_text(HEAD + rows, "utf-8")
        Path("terms.yaml").write_text(terms, "utf-8")
        stated = ["--terms", "terms.yaml"] * bool(terms)
        command = ["quote", "rfq.csv", "--server", priced_server, "--day", "2030-01-01"]
        return main([*command, *stated, *arguments]), capsys.readouterr().err

    return quote


def printed(name="q.html"):
    if name.endswith(".pdf"):
        text = " ".join(
            page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(name)
        )
    else:
        body = Path(name).read_text("utf-8").partition("<body")[2]
        text = html.unescape(re.sub("<[^>]*>", " ", body))
    return " ".join(text.split())


def money():
    rows = csv.DictReader(Path("q.csv").read_text("utf-8-sig").splitlines())
    return [(row["unit_price"], row["total"], row["currency"]) for row in rows]


def test_the_table_the_documents_and_the_report_agree_with_a_hand_calculation(quote):
    rows = f",Hall 1,,\n1,{RACK},3,pad\n2,CAP,1,\n,Total,4,\n"
    status, report = quote(rows, "--out", "q.pdf", "--out", "q.html", "--out", "q.csv")
    # 31.00 less 10 % is 27.90, and three are 83.70. With 900.00: 983.70.
    # 2 % of that is 19.67, and with 15.00 of freight it is 1,018.37. 20 % of that is 203.67.
    assert money()[1:3] == [("27.90", "83.70", "EUR"), ("900.00", "900.00", "EUR")]
    assert "come to 983.70 EUR" in report
    assert 'into the document.\n  line 5: "Total 4"\n' in report
    assert "net 1,018.37, VAT 203.67, gross 1,222.04." in report
    for text in printed("q.pdf"), printed("q.html"):
        for part in "Zakłady", "Hall 1", "27.90", "83.70", "19.67", "1,222.04", "15 January 2030":
            assert part in text
        assert "DRAFT" not in text.upper()
    assert status == 0


def test_a_single_item_is_named_once_and_shows_what_was_asked_in_another_unit(quote):
    quote("1,RAIL,3 pcs,\n2,CAP,1,\n", "--out", "q.html")
    assert "Your request: RAIL, 3 pcs" in printed()
    assert printed().count("CAP") == 1


def test_a_row_for_review_keeps_it_a_draft_until_it_is_accepted(quote):
    rows = f"10,{RACK} or similar,1,pad\n"
    status, report = quote(rows, "--out", "q.html")
    assert (status, "DRAFT" in printed().upper()) == (1, True)
    reason = re.search(r"^  10 \(review\): (.*or similar.*)$", report, re.M)[1]
    assert reason not in printed()

    status, report = quote(rows, "--out", "q.html", "--reviewed", "10")
    assert (status, "DRAFT" in printed().upper()) == (0, False)
    assert "Taken as reviewed: 10." in report
    assert "or similar" in printed()


def test_an_invalid_row_cannot_be_accepted(quote):
    rows = f"1,{RACK},1,pad\n2,RK heavy pad 1000,1,wheel\n"
    status, report = quote(rows, "--out", "q.html", "--reviewed", "2")
    assert (status, "DRAFT" in printed().upper()) == (1, True)
    assert "2 (invalid): Too heavy." in report
    assert "Taken as reviewed" not in report
    assert "Too heavy" not in printed()


@pytest.mark.parametrize(("together", "each"), [("false", "31.00"), ("true", "28.00")])
def test_like_rows_count_together_only_if_the_terms_say_so(quote, together, each):
    rows = f"1,{RACK},4,pad\n2,nothing 123,x,\n3,{RACK},4,pad\n4,{RACK},2/25,pad\n"
    quote(rows, "--out", "q.csv", terms=f"combine_quantities: {together}")
    # 25 have the rail at 6.10 too, and do not count for the others.
    assert [price for price, _, _ in money()] == [each, "", each, each, "27.10"]


@pytest.mark.parametrize("terms", ["", TERMS, "combine_quantities: true"])
@pytest.mark.parametrize("changed", ["packs have", "price list has"])
def test_answers_from_before_and_after_a_reload_are_not_mixed(quote, monkeypatch, changed, terms):
    quote_lines = RemoteService.quote_lines

    def reloading(self, requests):
        for request, answer in zip(requests, quote_lines(self, requests), strict=True):
            if request.quantity == 4 and changed == "packs have":
                answer.revision = "other"
            elif request.quantity == 4:
                answer.price.price_list = "other"
            yield answer

    monkeypatch.setattr(RemoteService, "quote_lines", reloading)
    status, report = quote(f"1,{RACK},3,pad\n2,{RACK},4,pad\n", "--out", "q.csv", terms=terms)
    assert (status, report) == (2, f"error: the server's {changed} changed; start again\n")
    assert not Path("q.csv").exists()


def test_a_table_in_another_currency(quote):
    terms = "currency: USD\nexchange_rate: 1.1"
    status, report = quote(f"1,{RACK},3,pad\n", "--out", "q.csv", terms=terms)
    assert money() == [("34.10", "102.30", "USD")]
    assert "102.30 USD" in report
    assert (status, "draft" in report) == (0, False)


def test_a_document_without_terms_is_a_draft(quote):
    status, report = quote(f"1,{RACK},3,pad\n", "--out", "q.html", terms="")
    assert (status, "93.00" in printed()) == (1, True)
    assert "The seller is not named." in report


def test_the_table_outlives_a_character_that_the_pdf_lacks(quote):
    status, report = quote(f"1,{RACK} 架,3,pad\n", "--out", "q.pdf", "--out", "q.csv")
    assert (status, Path("q.pdf").exists()) == (2, False)
    assert "HTML" in report
    assert money() == [("27.90", "83.70", "EUR")]


def test_of_two_tables_the_last_is_written(quote):
    _, report = quote(f"1,{RACK},3,pad\n", "--out", "q.xlsx", "--out", "q.csv")
    assert [path.name for path in Path().glob("q.*")] == ["q.csv"]
    assert "q.xlsx is not written" in report


@pytest.mark.parametrize(
    ("arguments", "count", "terms", "cause"),
    [
        (["--out", "q.pdf", "--out", "q.csv", "--reviewed", "7"], 1, TERMS, 'no position "7"'),
        (["--out", "q.csv", "--reviewed", "1"], 1, TERMS, "--reviewed needs --out FILE.pdf"),
        (["--out", "q.docx"], 1, TERMS, "must end in .csv, .xlsx, .pdf or .html"),
        (["--out", "q.pdf"], 5001, TERMS, "a document holds at most 5,000"),
        (["--out", "q.pdf"], 1, "vat: 19", "terms.yaml:1"),
        (["--out", "q.csv"], 1, "freight: 45 USD", "terms.yaml:1"),
        (["--out", "q.pdf"], 1, "valid_until: 2029-12-31", "terms.yaml:1"),
    ],
)
def test_refusals_write_nothing(quote, arguments, count, terms, cause):
    status, report = quote(f"1,{RACK},3,pad\n" * count, *arguments, terms=terms)
    assert (status, list(Path().glob("q.*"))) == (2, [])
    assert cause in report
