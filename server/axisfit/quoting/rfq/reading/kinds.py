"""Tells a request's section headings, totals and footers from the rows that ask for a product.

A doubtful row counts as a product: it then comes out as invalid, and is not overlooked.
"""

from enum import Enum

from axisfit.files.sheets import Row, Sheet, cells
from axisfit.quoting import headings
from axisfit.quoting.rfq.reading import phrases
from axisfit.quoting.rfq.reading.probe import Probe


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
        self._above = ""  # the code in the row above, if that asks for a product

    def kind(self, row: Row, following: Row | None) -> Kind:
        """What a row is."""
        code, above = row.cells[self._code].strip(), self._above
        if above != code and above and above in code and self._is_subtotal(row, code):
            kind = Kind.OTHER
        elif code and row.cells[self._quantity].isdigit() and not phrases.TOTAL.match(code):
            kind = Kind.PRODUCT
        else:
            kind = self._kind(row, following)
        self._above = code if kind is Kind.PRODUCT else ""
        return kind

    def _is_subtotal(self, row: Row, code: str) -> bool:
        return phrases.is_subtotal(code, self._above) and not self.position(row)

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
        words = [
            text for i, text in texts.items() if i == self._code or not phrases.is_filler(text)
        ]
        named = (texts[i] for i in self._named if i in texts and not phrases.is_filler(texts[i]))
        label = " ".join(named if self._code in texts else words)
        has_details = any(index in texts for index in self._details)
        if not (number or has_details) and self._is_total(label):
            # The label is not looked up, as a price list may have a total of its own.
            return self._unless_known([w for w in words if not self._is_total(w)], Kind.OTHER)
        if has_details or phrases.is_count(texts.get(self._quantity, "")):
            return Kind.PRODUCT
        if not words:
            return Kind.OTHER
        # Position 2 is a section's if 2.1 follows.
        is_item = number and not self.position(following).startswith(number.rstrip(".") + ".")
        is_footer = phrases.is_footer(words[0])
        goes_on = self._above and not is_footer and phrases.goes_on(words[0])
        if is_item or goes_on or self._is_like_a_product(texts, is_footer):
            return Kind.PRODUCT
        if (kind := self._unless_known(words, Kind.OTHER if is_footer else Kind.TEXT)) is Kind.TEXT:
            self.heading = " ".join([number, *words]).strip()
        return kind

    def _is_like_a_product(self, texts: dict[int, str], is_footer: bool) -> bool:
        named = [texts[index] for index in self._named if index in texts]
        has_unit = any(phrases.is_unit(text) for i, text in texts.items() if i not in self._named)
        if named and (has_unit or (self._quantity in texts and not is_footer)):
            return True
        return any(map(cells.trouble, texts.values())) or any(map(phrases.is_like_a_code, named))

    def _unless_known(self, texts: list[str], kind: Kind) -> Kind:
        return Kind.PRODUCT if any(self._probe.find(texts)) else kind

    def _is_total(self, text: str) -> bool:
        return phrases.is_total(text, self.heading)


def _distinct(row: Row) -> dict[int, str]:
    """A row's filled cells. Words in merged cells count once, in the first of them."""
    texts = [cells.tidy(cell) for cell in row.cells]
    return {
        index: text
        for index, (before, text) in enumerate(zip(["", *texts], texts, strict=False))
        if not cells.is_nothing(text) and (text != before or phrases.is_count(text))
    }
