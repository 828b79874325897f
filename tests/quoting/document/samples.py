"""Invented quotations, and the text that a reader finds in their documents."""

from html.parser import HTMLParser

import pypdfium2

from axisfit.quoting.document import render
from axisfit.v1.quotation_pb2 import Party, Quotation, QuotationLine, Surcharge


def line(position="1", **changes):
    fields = {"item": "AB 20", "quantity": 2, "unit": "pcs", "unit_price": "3.50", "amount": "7.00"}
    return QuotationLine(position=position, **fields | changes)


def bare(*lines, **changes):
    """A quotation without terms."""
    fields = {"day": "2030-01-02", "currency": "EUR", "subtotal": "7.00", "net": "7.00"}
    return Quotation(lines=lines or [line()], **fields | changes)


def full(*lines, **changes):
    """A quotation with every term. Its figures do not add up, as the document must only print."""
    fields = {
        "seller": Party(
            name="Example Drives Ltd",
            address=["1 Example Road", "Exampleton"],
            contact=["sales@example.com"],
            vat_id="GB000",
        ),
        "customer": Party(
            name="Zakłady Przykładowe", address=["Łódź"], contact=["Purchasing"], vat_id="PL111"
        ),
        "number": "Q-17",
        "customer_reference": "ZAP/9",
        "valid_until": "2030-12-31",
        "delivery": "Ex works",
        "payment": "30 days net",
        "subtotal": "1000.01",
        "surcharges": [Surcharge(title="Alloy", pct="3.5", amount="2000.02")],
        "freight": "3000.03",
        "net": "4000.04",
        "vat_pct": "19",
        "vat": "5000.05",
        "gross": "6000.06",
        "notes": ["First note.", "Second note."],
    }
    return bare(*lines, **fields | changes)


def pages_of(quotation):
    """The text of each page of the PDF."""
    pdf = pypdfium2.PdfDocument(render(quotation, "pdf"))
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


class Html(HTMLParser):
    """The tags of the HTML document, and the text of its body."""

    def __init__(self, quotation):
        super().__init__()
        self.tags, self.words = [], []
        self.feed(render(quotation, "html").decode())

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)

    def handle_data(self, data):
        if "body" in self.tags:
            self.words += data.split()


def text_of(quotation, format):
    return " ".join(pages_of(quotation) if format == "pdf" else Html(quotation).words)
