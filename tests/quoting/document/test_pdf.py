"""The pages of a PDF, its fonts and its bytes."""

import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations

import pypdfium2
import pytest

from axisfit.errors import RequestError
from axisfit.quoting.document import render
from tests.quoting.document.samples import bare, full, line, pages_of, text_of


def test_each_page_of_a_long_draft_stands_on_its_own():
    lines = [
        line(f"P{n}", heading=f"H{n}", description=["words"] * (n % 4) + [f"E{n}"])
        for n in range(200)
    ]
    pages = pages_of(full(*lines, draft=True))
    for number, page in enumerate(pages, 1):
        assert "DRAFT, not an offer" in page
        assert page.endswith(f"Q-17 · 2 January 2030 Page {number} of {len(pages)}")
        headings, starts, ends = (re.findall(rf"\b{mark}(\d+)\b", page) for mark in "HPE")
        assert headings == starts == ends
        assert page.count("Pos. Item Quantity") == bool(starts)
    assert re.findall(r"\bP(\d+)\b", " ".join(pages)) == [str(n) for n in range(200)]


def test_the_totals_stay_together_and_with_the_last_line():
    found_on = set()
    for count in range(14, 28):
        pages = pages_of(full(*[line()] * count, line("last")))
        [page] = [page for page in pages if "Subtotal" in page]
        assert "last AB 20" in page
        assert "Total including VAT" in page
        assert all(("Terms" in page) == ("Delivery" in page) for page in pages)
        found_on.add(pages.index(page))
    assert found_on == {0, 1}


def test_a_text_longer_than_a_page_starts_at_once_and_loses_nothing():
    words = [f"w{n}" for n in range(2500)]
    pages = pages_of(full(line(requested=" ".join(words), description=["ж" * 700])))
    assert len(pages) > 2
    assert pages[0].count("ж") == 700
    assert re.findall(r"w\d+", " ".join(pages)) == words


def test_huge_figures_stay_whole():
    huge = line(
        quantity=1_000_000_000,
        list_price="1234.083333333333",
        discount_pct="12.5",
        unit_price="1079.822916666666375",
        amount="1079822916666.67",
    )
    text = text_of(full(huge, gross="1284989270833333333.34"), "pdf")
    figures = "1,000,000,000 pcs 1,234.083333333333 12.5 % 1,079.822916666666375"
    assert f"{figures} 1,079,822,916,666.67" in text
    assert "EUR 1,284,989,270,833,333,333.34" in text


@pytest.mark.parametrize("text", ["W" * 130, "9" * 130, "some words " * 12])
def test_no_text_leaves_the_margins_or_covers_another(text):
    fields = ["heading", "item", "requested", "unit", "list_price", "unit_price", "amount"]
    long = line(text, **dict.fromkeys(fields, text), open_point=text, alternative=True)
    fields = ["number", "customer_reference", "delivery", "gross", "vat_pct"]
    quotation = full(long, **dict.fromkeys(fields, text))
    quotation.seller.name = quotation.customer.name = text
    for page in pypdfium2.PdfDocument(render(quotation, "pdf")):
        assert page.get_size() == pytest.approx((595.3, 841.9), abs=0.1)
        boxes = [each.get_bounds() for each in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])]
        assert boxes
        for left, bottom, right, top in boxes:
            assert 56 < left < right < 554
            assert 28 < bottom < top < 786
        for a, b in combinations(boxes, 2):
            assert min(a[2], b[2]) <= max(a[0], b[0]) or min(a[3], b[3]) <= max(a[1], b[1])


def test_other_forms_of_a_character_are_written_plainly():
    assert "Ø20 mm" in text_of(bare(line(item="⌀２０\u3000㎜")), "pdf")


@pytest.mark.parametrize("character", ["轴", "😀", "א", "ع", "क", "ก", "\ue000"])
def test_a_character_that_a_pdf_cannot_show_is_refused_but_fine_in_html(character):
    quotation = full(line(), line("20", requested=f"a {character}"), notes=["", character])
    with pytest.raises(RequestError) as raised:
        render(quotation, "pdf")
    faults = raised.value.faults
    assert [fault.where for fault in faults] == ['lines[1].requested (position "20")', "notes[1]"]
    assert f"(U+{ord(character):04X}); change the text, or ask for HTML" in faults[0].message
    assert f"Your request: a {character}" in text_of(quotation, "html")


def test_the_file_names_only_the_quotation_and_embeds_its_fonts():
    pdf = render(full(), "pdf")
    metadata = pypdfium2.PdfDocument(pdf).get_metadata_dict(skip_empty=True)
    assert "ReportLab" in metadata.pop("Producer")
    assert metadata == {
        "Title": "Quotation Q-17",
        "Author": "Example Drives Ltd",
        "Creator": "axisfit",
        "CreationDate": "D:20300102",
        "ModDate": "D:20300102",
    }
    assert pdf.count(b"/BaseFont") == pdf.count(b"/FontFile2") > 0


def test_threads_do_not_disturb_each_other():
    # Many different letters make the embedding of the font take long.
    letters = ["".join(map(chr, range(start, start + 250))) for start in (0x100, 0x400, 0x1E00)]
    quotations = [bare(line(item=each, requested=each)) for each in letters] * 4
    alone = [render(quotation, "pdf") for quotation in quotations[:3]] * 4
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(render, quotations, ["pdf"] * 12)) == alone
    finally:
        sys.setswitchinterval(interval)


def test_another_process_writes_the_same_bytes_and_loads_the_library_only_for_a_pdf():
    program = """
import sys
from axisfit.quoting.document import render
from axisfit.v1.quotation_pb2 import Quotation
quotation = Quotation.FromString(sys.stdin.buffer.read())
html = render(quotation, "html")
assert "reportlab" not in sys.modules
sys.stdout.buffer.write(html + render(quotation, "pdf"))
"""
    quotation = full(draft=True)
    written = subprocess.check_output(
        [sys.executable, "-c", program], input=quotation.SerializeToString()
    )
    assert written == render(quotation, "html") + render(quotation, "pdf")
