"""Puts a quotation into the words that both formats print."""

from collections.abc import Iterable
from operator import attrgetter

from axisfit.cancellation import checkpoint
from axisfit.packs.model import PIECES
from axisfit.quoting.document.model import Cell, Column, Document, Entry, Row, Section, Style, Text
from axisfit.quoting.document.texts import (
    counted,
    day,
    lines_of,
    number,
    one_line,
    percent,
    shortened,
)
from axisfit.v1.quotation_pb2 import Party, Quotation, QuotationLine

_LONGEST_MENTION = 40  # of a name or number in the footer
_LONGEST_ITEM = 100  # in the list of open points


def worded(quotation: Quotation) -> Document:
    """All that the document says."""
    kind = "Draft quotation" if quotation.draft else "Quotation"
    name = _joined([kind, shortened(quotation.number, _LONGEST_MENTION)], " ")
    columns, rows = _table(quotation)
    return Document(
        warning=_warning(quotation) if quotation.draft else "",
        watermark="DRAFT" if quotation.draft else "",
        seller=one_line(quotation.seller.name),
        letterhead=_letterhead(quotation.seller),
        customer=_customer(quotation.customer),
        facts=_facts(quotation),
        title=_joined([kind, quotation.number], " "),
        columns=columns,
        rows=rows,
        totals=_totals(quotation),
        totals_notes=_totals_notes(quotation),
        sections=_sections(quotation),
        name=name,
        footer=_joined(
            [shortened(quotation.seller.name, _LONGEST_MENTION), name, day(quotation.day)]
        ),
    )


def _cell(text: str, style: Style = "plain", label: str = "") -> Cell:
    """A text's paragraphs. An empty text has none, and so loses its label too."""
    return [
        Text(line if index else label + line, style) for index, line in enumerate(lines_of(text))
    ]


def _joined(texts: Iterable[str], between: str = " · ") -> str:
    return between.join(line for text in texts for line in lines_of(text))


def _entries(*pairs: tuple[str, str]) -> list[Entry]:
    entries = (Entry(_cell(label, "soft"), _cell(value)) for label, value in pairs)
    return [entry for entry in entries if entry.value]


def _warning(quotation: Quotation) -> str:
    count = sum(bool(line.open_point) for line in quotation.lines)
    points = f"{counted(count, 'open point')}, listed after the totals" if count else ""
    notes = "see the notes at the end" if quotation.notes else ""
    return _joined(["DRAFT, not an offer", points or notes])


def _letterhead(seller: Party) -> Cell:
    address = _joined([*seller.address, seller.vat_id and f"VAT ID {seller.vat_id}"])
    return _cell(address, "soft") + _cell(_joined(seller.contact), "soft")


def _customer(customer: Party) -> Cell:
    return [
        *_cell(customer.name, "strong"),
        *_cell("\n".join(customer.address)),
        *_cell("\n".join(customer.contact), "soft"),
        *_cell(customer.vat_id, "soft", "VAT ID "),
    ]


def _facts(quotation: Quotation) -> list[Entry]:
    return _entries(
        ("Date", day(quotation.day)),
        ("Valid until", day(quotation.valid_until)),
        ("Your reference", quotation.customer_reference),
    )


def _table(quotation: Quotation) -> tuple[list[Column], list[Row]]:
    """The lines, without the columns that none of them fills."""
    currency = _cell(quotation.currency, "soft")
    columns = [
        Column(_cell("Pos.", "strong"), "position"),
        Column(_cell("Item", "strong"), "item"),
        Column(_cell("Quantity", "strong"), "figure"),
        Column(_cell("List price", "strong") + currency, "figure"),
        Column(_cell("Discount", "strong"), "figure"),
        Column(_cell("Unit price", "strong") + currency, "figure"),
        Column(_cell("Amount", "strong") + currency, "figure"),
    ]
    made = map(_row, quotation.lines, [QuotationLine(), *quotation.lines])
    rows = [row for row in made if row.heading or row.cells]
    kept = [
        index
        for index, column in enumerate(columns)
        if column.kind == "item" or any(row.cells and row.cells[index] for row in rows)
    ]
    return [columns[index] for index in kept], [
        row._replace(cells=row.cells and [row.cells[index] for index in kept]) for row in rows
    ]


def _row(line: QuotationLine, before: QuotationLine) -> Row:
    checkpoint()
    if _is_only_heading(line):
        return Row(_cell(_joined([line.position, line.heading], " "), "strong"), [], [])
    style: Style = "soft" if line.alternative else "plain"
    amount = _cell(number(line.amount), style)
    if amount and line.alternative:
        amount += _cell("not in total", "marked")
    cells = [
        _cell(line.position),
        _cell(line.item, "strong") or _cell("No item offered"),
        _cell(_quantity(line), style),
        _cell(number(line.list_price), style),
        _cell(percent(line.discount_pct), style),
        _cell(number(line.unit_price), style),
        amount or _cell("not priced", "open" if line.open_point else "soft"),
    ]
    return Row(_cell(line.heading, "strong"), cells, _details(line, before))


def _quantity(line: QuotationLine) -> str:
    unit = "pc" if (line.quantity, line.unit) == (1, PIECES) else one_line(line.unit)
    return f"{line.quantity:,} {unit}" if line.quantity else ""


def _is_only_heading(line: QuotationLine) -> bool:
    return all(field.name in ("position", "heading") for field, _ in line.ListFields())


def _details(line: QuotationLine, before: QuotationLine) -> Cell:
    """What stands below the item. A further quantity of the line before does not repeat it."""
    words = attrgetter("item", "description", "requested")
    said = (
        QuotationLine() if line.alternative and line.item and words(line) == words(before) else line
    )
    lead_time = counted(line.lead_time_days, "day") if line.HasField("lead_time_days") else ""
    return [
        *_cell("Alternative, not included in the total" if line.alternative else "", "marked"),
        *_cell("\n".join(said.description)),
        *_cell(said.requested, "soft" if line.item else "plain", "Your request: "),
        *_cell(lead_time, "soft", "Lead time: "),
        *_cell(line.open_point, "open", "Open: "),
    ]


def _totals(quotation: Quotation) -> list[Entry]:
    extras = [
        (_joined([each.title or "Surcharge", percent(each.pct)], " "), each.amount)
        for each in quotation.surcharges
    ]
    extras += [("Freight", quotation.freight)] if quotation.freight else []
    is_repeated = not extras and quotation.subtotal == quotation.net
    sums: list[tuple[str, str, Style]] = [
        ("Subtotal", "" if is_repeated else quotation.subtotal, "plain"),
        *((label, amount, "plain") for label, amount in extras),
        ("Net total", quotation.net, "strong"),
        (f"VAT {percent(quotation.vat_pct)}", quotation.vat, "plain"),
        ("Total including VAT", quotation.gross, "strong"),
    ]
    return [
        _total(label, amount, style, quotation.currency) for label, amount, style in sums if amount
    ]


def _total(label: str, amount: str, style: Style, currency: str) -> Entry:
    value = _joined([currency if style == "strong" else "", number(amount)], " ")
    return Entry(_cell(label, style), _cell(value, style))


def _totals_notes(quotation: Quotation) -> Cell:
    lines = [line for line in quotation.lines if not _is_only_heading(line)]
    notes = []
    if quotation.draft or any(not (line.amount or line.alternative) for line in lines):
        notes.append(Text("The totals cover only the priced lines.", "open"))
    if any(line.alternative for line in lines):
        notes.append(Text("Alternatives are not included.", "soft"))
    return notes


def _sections(quotation: Quotation) -> list[Section]:
    terms = _entries(("Delivery", quotation.delivery), ("Payment", quotation.payment))
    sections = [
        Section("Open points", [_open_point(line) for line in quotation.lines if line.open_point]),
        Section("Terms", terms),
        Section("Notes", _entries(*(("", note) for note in quotation.notes))),
    ]
    return [section for section in sections if section.entries]


def _open_point(line: QuotationLine) -> Entry:
    checkpoint()
    what = _cell(shortened(line.item or line.requested, _LONGEST_ITEM), "strong")
    return Entry(_cell(line.position, "soft", "Pos. "), what + _cell(line.open_point))
