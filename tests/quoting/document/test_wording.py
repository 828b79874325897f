"""What both formats say."""

import pytest

from axisfit.cancellation import cancellation_check
from axisfit.errors import RequestError
from axisfit.quoting.document import FORMATS, MAX_LINES, render
from axisfit.v1.quotation_pb2 import QuotationLine
from tests.quoting.document.samples import Html, bare, full, line, text_of

both = pytest.mark.parametrize("format", FORMATS)


@both
def test_all_that_a_quotation_holds_is_printed(format):
    first = line(
        "10",
        heading="Press",
        description=["A screw", "with a nut"],
        requested="ab20 or the like",
        quantity=1200,
        list_price="1227.38",
        discount_pct="12.5",
        unit_price="1073.9575",
        amount="1288749.00",
        lead_time_days=14,
    )
    text = text_of(full(first), format)
    for expected in [
        "Example Drives Ltd 1 Example Road · Exampleton · VAT ID GB000 sales@example.com",
        "Zakłady Przykładowe",
        "Łódź",
        "Purchasing",
        "VAT ID PL111",
        "Date 2 January 2030",
        "Valid until 31 December 2030",
        "Your reference ZAP/9",
        "Quotation Q-17",
        "Press 10 AB 20 1,200 pcs 1,227.38 12.5 % 1,073.9575 1,288,749.00",
        "A screw with a nut Your request: ab20 or the like Lead time: 14 days",
        "Subtotal 1,000.01 Alloy 3.5 % 2,000.02 Freight 3,000.03 Net total EUR 4,000.04",
        "VAT 19 % 5,000.05 Total including VAT EUR 6,000.06",
        "Terms Delivery Ex works Payment 30 days net Notes First note. Second note.",
    ]:
        assert expected in text
    assert "draft" not in text.lower()
    assert "priced lines" not in text


@both
def test_what_is_missing_leaves_no_label_behind(format):
    text = text_of(bare(line("")), format)
    assert "AB 20 2 pcs 3.50 7.00 Net total EUR 7.00" in text
    for label in ["Pos.", "List", "Discount", "Lead", "VAT", "Valid", "Your", "Terms", "Notes"]:
        assert label not in text


@both
def test_a_zero_is_not_missing(format):
    text = text_of(full(line(lead_time_days=0), freight="0.00", vat_pct="0", vat="0.00"), format)
    assert "Lead time: 0 days" in text
    assert "Freight 0.00" in text
    assert "VAT 0 % 0.00" in text


@both
def test_a_quotation_may_have_no_line_or_only_a_heading(format):
    quotation = bare(QuotationLine(position="A", heading="Spares"))
    assert "A Spares Net total" in text_of(quotation, format)
    del quotation.lines[:]
    assert "Item Net total" in text_of(quotation, format)


@both
def test_an_alternative_is_marked(format):
    text = text_of(bare(line(), line("2", alternative=True)), format)
    assert text.count("Alternative, not included in the total") == text.count("not in total") == 1
    assert "Alternatives are not included." in text


@both
def test_the_steps_of_a_scale_are_described_once(format):
    steps = [line(description=["A screw"], quantity=n, alternative=n > 1) for n in (1, 50)]
    other = line(description=["A longer screw"], alternative=True)
    text = text_of(bare(*steps, other), format)
    assert (text.count("A screw"), text.count("A longer screw")) == (1, 1)
    assert " 1 pc " in text


@both
def test_a_draft_lists_its_open_lines(format):
    unknown = QuotationLine(position="2", requested="a big one", open_point="Which one?")
    text = text_of(bare(line(), unknown, line("3", open_point="Confirm."), draft=True), format)
    assert "DRAFT, not an offer · 2 open points" in text
    assert "Draft quotation" in text
    assert "2 No item offered not priced Your request: a big one Open: Which one?" in text
    assert "The totals cover only the priced lines." in text
    assert "Open points Pos. 2 a big one Which one? Pos. 3 AB 20 Confirm." in text


@both
def test_a_draft_with_no_open_line_points_to_its_notes(format):
    text = text_of(bare(draft=True, notes=["The seller is not named."]), format)
    assert "DRAFT, not an offer · see the notes at the end" in text
    assert "Open points" not in text


@both
@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("<b>a</b> &amp; {{ 1 }} (x\\) <img src=x>",) * 2,
        ("Zażółć gęślą, příliš, İğneışık, Größe, Ωμέγα, Привет, 5 € µ × Ø ≤ ≥ → ± ✓ ▪",) * 2,
        ("Z\u0307o\u0301", "Żó"),
        ("a\r\nb\tc\u2028d", "a b c d"),
        ("\u202e123\u202c 4\u200b5", "123 45"),
        ("a\x00b\x1b", "a\ufffdb\ufffd"),
    ],
)
def test_text_stays_text(format, typed, shown):
    quotation = bare(line(requested=typed, heading=typed, lead_time_days=1))
    text = text_of(quotation, format)
    assert f"{shown} 1 AB 20" in text
    assert f"Your request: {shown} Lead time: 1 day " in text


def test_no_text_becomes_a_tag_or_a_style():
    def with_text(text):
        texts = dict.fromkeys(["item", "unit", "amount", "heading", "open_point"], text)
        quotation = full(line(text, **texts), draft=True, number=text, day=text, notes=[text])
        quotation.seller.name = text
        return quotation

    marked_up = with_text('"; } </style></title><script>')
    assert Html(marked_up).tags == Html(with_text("plain")).tags
    assert b'"; } <' not in render(marked_up, "html")
    assert not {"script", "link", "img"} & set(Html(marked_up).tags)


@both
@pytest.mark.parametrize(
    ("quotation", "message"),
    [
        (bare(*[line()] * (MAX_LINES + 1)), "at most 5,000 lines, not 5,001"),
        (bare(line(requested="x" * 3_000_001)), "at most 3,000,000 characters"),
        (bare(notes=["x\n" * 200_000]), "at most 3,000,000 characters"),
    ],
    ids=["lines", "characters", "line breaks"],
)
def test_too_much_is_refused(format, quotation, message):
    with pytest.raises(RequestError, match=message):
        render(quotation, format)


def test_an_unknown_format_is_refused():
    with pytest.raises(RequestError, match='no format "docx"; expected pdf or html'):
        render(bare(), "docx")


@both
def test_an_abandoned_call_stops(format):
    def abandoned():
        raise TimeoutError

    token = cancellation_check.set(abandoned)
    try:
        with pytest.raises(TimeoutError):
            render(bare(), format)
    finally:
        cancellation_check.reset(token)
