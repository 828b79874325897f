"""Tells a request's section headings, totals and footers from the rows that ask for a product.

A doubtful row counts as a product: it then comes out as invalid, and is not overlooked.
"""

import re
from enum import Enum

from axisfit.files.sheets import Row, Sheet, cells
from axisfit.quoting import headings, measures
from axisfit.quoting.rfq.probe import Probe

_OF_A_SUM = (
    r"net|netto|neto|gross|brutto|qty|quantity|menge|cantidad|amount|value|price|order|general"
    r"|items?|lines|positionen|gesamt|all|of|for|für|del?|eur|usd|chf|gbp|€"
)
_TOTAL = re.compile(rf"(?:{headings.SUM})(?![\w-])(?P<rest>.*)", re.IGNORECASE)
_SECTION = re.compile(
    r"\b(station|section|assembly|group|machine|line|axis|project|order|rfq|inquiry|enquiry|lot"
    r"|baugruppe|gruppe|abschnitt|maschine|anlage|linie|achse|projekt|auftrag|anfrage|kommission"
    r"|los|estaci[oó]n|secci[oó]n|conjunto|grupo|m[aá]quina|l[ií]nea|eje|proyecto|pedido|incoterms)"
    r"[-:. ]*(n[or]\.? ?|# ?)?([a-z]{0,2}-?[0-9][-0-9./]*[a-z]?|[a-z])(?![\w-])",
    re.IGNORECASE,
)
_DAY = re.compile(
    r"\b(\d\d?[./]\d\d?[./]\d{2,4}|\d{4}-\d\d-\d\d|(kw|cw|week) ?\d\d?(/\d+)?)\b", re.I
)
_ADDRESS = re.compile(
    r"^(tel|telefon|tel[eé]fono|phone|fax|e-?mail|iban|bic|vat|ust|cif|nif|hrb|page|seite|p[aá]gina)\b"
    r"|\w@\w+[-.]\w|\bwww\.",
    re.IGNORECASE,
)
_TERMS = re.compile(
    r"(delivery|payment|terms|validity|please|notes?|remarks?|(kind|best) regards|thank"
    r"|liefer\w+|zahlung\w*|bitte|hinweis|bemerkung|mit freundlichen|vielen dank"
    r"|entrega|plazo|(forma de )?pago|condiciones|por favor|notas?|atentamente|gracias)\b",
    re.IGNORECASE,
)
_LIKE_A_CODE = re.compile(r"[0-9]{3}|[^\W\d_]-?[0-9]|[0-9][^\W\d_]|\b[A-Z]{1,4} [0-9]{2}")
_COUNT = re.compile(r"[-+]?[0-9][-0-9.,'’/ ]*(.*)")


class Kind(Enum):
    """What a row is."""

    PRODUCT = "product"
    TEXT = "a section's heading if products follow, and else a footer"
    OTHER = "a total, terms, or the empty row of a form"


class Sorter:
    """Sorts the rows of one table, in their order."""

    def __init__(
        self, sheet: Sheet, details: list[str], position: int | None, named: list[int], probe: Probe
    ) -> None:
        """`details` are the columns of options and inputs. Those `named` may name a product too."""
        self._code, self._quantity = sheet.columns["order_code"], sheet.columns["quantity"]
        self._details = [sheet.columns[name] for name in details]
        self._position, self._named, self._probe = position, [self._code, *named], probe
        self.heading = ""  # the words of the last row of text

    def kind(self, row: Row, following: Row | None) -> Kind:
        """What a row is."""
        code = row.cells[self._code].lstrip()
        is_plain = code and row.cells[self._quantity].isdigit() and not _TOTAL.match(code)
        return Kind.PRODUCT if is_plain else self._kind(row, following)

    def position(self, row: Row | None) -> str:
        """The text in a row's position cell."""
        if row is None or self._position is None:
            return ""
        text = cells.tidy(row.cells[self._position])
        return "" if cells.is_nothing(text) else text

    def _kind(self, row: Row, following: Row | None) -> Kind:
        texts, number = _distinct(row), self.position(row)
        if headings.POSITION.fullmatch(number):
            texts = {index: text for index, text in texts.items() if index != self._position}
        else:
            number = ""
        words = [text for i, text in texts.items() if i == self._code or not _is_filler(text)]
        labels = [texts[self._code]] if self._code in texts else words
        has_details = any(index in texts for index in self._details)
        if not (number or has_details) and any(map(self._is_total, labels)):
            # The label is not looked up, as a price list may have a total of its own.
            return self._unless_known([w for w in words if not self._is_total(w)], Kind.OTHER)
        if has_details or _is_count(texts.get(self._quantity, "")):
            return Kind.PRODUCT
        if not words:
            return Kind.OTHER
        # Position 2 is a section's if 2.1 follows.
        is_item = number and not self.position(following).startswith(number.rstrip(".") + ".")
        is_footer = bool(_TERMS.match(words[0]) or _ADDRESS.search(words[0]))
        if is_item or self._is_like_a_product(texts, is_footer):
            return Kind.PRODUCT
        if (kind := self._unless_known(words, Kind.OTHER if is_footer else Kind.TEXT)) is Kind.TEXT:
            self.heading = " ".join([number, *words]).strip()
        return kind

    def _is_like_a_product(self, texts: dict[int, str], is_footer: bool) -> bool:
        named = [texts[index] for index in self._named if index in texts]
        has_unit = any(map(measures.is_piece, texts.values()))
        is_wanted = named and (has_unit or self._quantity in texts) and not is_footer
        return bool(
            is_wanted or any(map(cells.trouble, texts.values())) or any(map(_is_like_a_code, named))
        )

    def _unless_known(self, texts: list[str], kind: Kind) -> Kind:
        return Kind.PRODUCT if any(self._probe.find(texts)) else kind

    def _is_total(self, text: str) -> bool:
        """Whether a text is a total's label. "Total gear oil" is not."""
        if not (found := _TOTAL.match(text)):
            return False
        own = set(re.findall(r"\w+", self.heading.lower()))
        rest = re.findall(r"[\w€]+", _SECTION.sub("", found["rest"]).lower())
        return all(w in own or re.fullmatch(_OF_A_SUM, w) or measures.is_piece(w) for w in rest)


def _distinct(row: Row) -> dict[int, str]:
    """A row's filled cells. Words in merged cells count once, in the first of them."""
    texts = [cells.tidy(cell) for cell in row.cells]
    return {
        index: text
        for index, (before, text) in enumerate(zip(["", *texts], texts, strict=False))
        if not cells.is_nothing(text) and (text != before or _is_count(text))
    }


def _is_filler(text: str) -> bool:
    """Whether a cell is a bare number or unit, as a form has them in its empty rows."""
    return bool(re.fullmatch(r"[-0-9.,'’ €$£]+", text)) or measures.is_piece(text)


def _is_count(text: str) -> bool:
    found = _COUNT.fullmatch(text)
    return bool(
        found and (not found[1] or measures.pieces_in(found[1]) or measures.is_bulk(found[1]))
    )


def _is_like_a_code(text: str) -> bool:
    bare = _DAY.sub("", _SECTION.sub("", text))
    return bool(_LIKE_A_CODE.search(bare)) and not _ADDRESS.search(text)
