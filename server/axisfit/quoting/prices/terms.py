"""Reads the terms beside a price: the quantity that it is for, its dates and its discount."""

import re
from collections.abc import Callable, Iterator
from datetime import date
from decimal import Decimal
from functools import partial
from typing import TypeVar

from axisfit.errors import Fault, FileError, listing, quote
from axisfit.files.sheets import Numbers, Row, Sheet, cells, notation
from axisfit.files.sheets.header import column_name
from axisfit.quoting import currencies, measures
from axisfit.quoting.prices.columns import Columns

_T = TypeVar("_T")

_COUNT = re.compile(r"[0-9][0-9.,'’ ]*(?<! )")
# A digit at the end of a word is a power, as in m2; 100m is a number and a unit.
_LABEL_WORD = re.compile(r"[0-9][0-9.,'’]*|[^\s/()\[\]:0-9]+(?:[23](?![0-9]))?")
_NO_CENTS = re.compile("^[.,](0+|[-–—]+)")
_PER = re.compile(r"(\S+?) ?(?:/|per |je |pro |por )(.*)", re.IGNORECASE)
_NET = ("net", "netto", "neto")
_NO_DISCOUNT = (*_NET, "n/a", "no", "none", "kein", "keiner", "nein", "ninguno")
_FROM = ("from", "ab", "desde", "min", "min.", "+", "≥", ">=")
_NO_END = re.compile(
    "(until|till) (further notice|revoked)|open|unlimited|(bis )?auf (widerruf|weiteres)"
    "|unbefristet|offen|indefinid[oa]|hasta nuevo aviso",
    re.IGNORECASE,
)
_LONGEST_CELL = 60
_DAYS = ("valid_from", "valid_until")
_SAYS_PERCENT = re.compile("pct|percent|prozent|porcentaje")


class RowTerms:
    """One row's terms. Each method raises FileError for an unreadable cell."""

    def __init__(
        self, sheet: Sheet, numbers: Numbers, columns: Columns, row: Row, price: str
    ) -> None:
        """The terms of the price in the column `price`."""
        self._sheet, self._numbers, self._columns, self._row = sheet, numbers, columns, row
        self._refuse = partial(sheet.refuse, row)
        self._price, self._heading = price, columns.prices[price]
        self._label = [*_label(self._text(price)), *self._heading.label]
        self.narrowed: list[Fault] = []  # ambiguous dates, each read in the safer of two ways

    def signs(self) -> list[str]:
        """The currency signs and codes in the price's heading, or that its format shows as text."""
        return [word for word in self._label if currencies.meanings(word)]

    def doubts(self) -> Iterator[str]:
        """The reasons why the price may have been misread."""
        if self._sheet.is_hidden(self._row):
            yield f"has its price in a hidden row ({self._row.line})"
        words = [word for word in self._label if not (word[0].isdigit() or word.lower() in _NET)]
        if not all(currencies.meanings(word) or measures.is_measure(word) for word in words):
            is_cell = bool(_label(self._text(self._price)))
            stated = f"priced in {quote(' '.join(self._label))}, which is not understood"
            yield f"is {self._misshown(self._price) if is_cell else stated}"
        if len(self._columns.prices) > 1 and any(map(self._stated_day, _DAYS)):
            yield "has a date that may be meant for only one of its columns of prices"
        words = _label(self._text("min_quantity"))
        if not all(word.lower() in _FROM or measures.is_measure(word) for word in words):
            yield f"has a break that is {self._misshown('min_quantity')}"
        for column in self._columns.other_terms:
            if re.search("[1-9]", self._row.cells[self._sheet.columns[column]]):
                yield f"has terms under {column} that are not read"
        is_net = any(word.lower() in _NET for word in self._label)
        if (is_net or self._columns.list_prices) and self.discount_pct():
            yield "has its discount taken off a unit_price that may be net already"

    def minimum(self) -> Decimal:
        """The most that an unread column, such as "MOQ", may demand of an order."""
        texts = (self._row.cells[self._sheet.columns[name]] for name in self._columns.minimums)
        counts = (count for text in texts for count in _COUNT.findall(text[:_LONGEST_CELL]))
        most = max((n for c in counts for n in notation.readings(c).values()), default=Decimal(0))
        return most if most > 1 else Decimal(0)

    def units(self) -> tuple[str, ...]:
        """The sales units that the row names for the item."""
        per = map(self._per, self._columns.of["price_per"])
        words = [*self._label, *(word for text in per for word in _LABEL_WORD.findall(text))]
        counted = [w for w in words if measures.is_piece(w) or measures.is_metre(w.lower())]
        named = [word for word in counted if not word[0].isdigit()]
        return tuple(dict.fromkeys([*self._values("unit", self._text), *named]))

    def price_per(self) -> Decimal:
        """The number of units that the price is for."""
        counts = self._values("price_per", self._count)
        counts |= {self._whole(w, self._price): None for w in self._label if w[0].isdigit()}
        return self._one("price_per", counts) or Decimal(1)

    def discount_pct(self) -> Decimal | None:
        """The discount on the price."""
        return self._one("discount_pct", self._values("discount_pct", self._percentage))

    def day(self, term: str) -> date | None:
        """The day under `term`, which is "valid_from" or "valid_until", within the heading's."""
        days = filter(None, (self._stated_day(term), getattr(self._heading, term)))
        return (max if term == "valid_from" else min)(days, default=None)

    def _stated_day(self, term: str) -> date | None:
        return self._one(term, self._values(term, lambda column: self._day(term, column)))

    def _values(self, term: str, read: Callable[[str], _T | None]) -> dict[_T, None]:
        filled = (column for column in self._columns.of[term] if self._text(column))
        return {value: None for value in map(read, filled) if value is not None}

    def _one(self, term: str, values: dict[_T, None]) -> _T | None:
        if len(values) > 1:
            message = f"{term} may be {listing(map(str, values))}; state it once"
            raise FileError(self._sheet.fault(self._row.line, message))
        return next(iter(values), None)

    def _text(self, column: str) -> str:
        return self._sheet.text(self._row, column)

    def _misshown(self, column: str) -> str:
        cell = self._text(column)
        return f"shown as {quote(cells.shown(cell))}, and is read as {cell}"

    def _day(self, term: str, column: str) -> date | None:
        try:
            return self._sheet.day(self._row, column)
        except FileError as error:
            if days := cells.dates(self._text(column)):
                self.narrowed += error.faults
                return max(days) if term == "valid_from" else min(days)
            if term == "valid_until" and _NO_END.fullmatch(self._text(column)):
                return None
            raise

    def _shown(self, column: str) -> str:
        """A cell as the workbook shows it, with any currency, so that money is not a count."""
        cell = self._text(column)
        return f"{cells.shown(cell)} {cells.look_of(cell).currency}".rstrip()

    def _per(self, column: str) -> str:
        """The quantity that a price is for: the "100 m" of "€/100 m"."""
        found = _PER.fullmatch(text := self._shown(column))
        return found[2] if found and currencies.meanings(found[1]) else text

    def _count(self, column: str) -> Decimal:
        text = self._per(column)
        if not all(map(measures.is_measure, _LABEL_WORD.findall(_COUNT.sub(" ", text, 1)))):
            self._refuse(column, f"{quote(text)} is not a number of pieces or metres")
        if isinstance(stored := self._text(column), cells.Stored):
            return self._whole(stored, column)
        return self._whole(found[0], column) if (found := _COUNT.search(text)) else Decimal(1)

    def _whole(self, text: str, column: str) -> Decimal:
        # In a comma-separated file, 1.000 may still mean a thousand units.
        number = self._numbers.parse(text, self._row.line, column, is_formatted=True)
        if number < (most := max(notation.readings(text).values())):
            self._refuse(column, f"{quote(text)} may be {number.normalize():f} or {most}")
        # 100.00 is a count in a column of decimals; 64.00 is more likely a price.
        is_price = re.search("[.,][0-9]{2}$", text) and number.normalize().as_tuple().digits != (1,)
        if number < 1 or number != int(number) or is_price:
            message = f"the price must be for a whole number of units, not {quote(text)}"
            self._refuse(column, message)
        return Decimal(int(number))

    def _percentage(self, column: str) -> Decimal:
        text = self._shown(column)
        if text.lower() in _NO_DISCOUNT:
            return Decimal(0)
        if isinstance(self._text(column), cells.Stored) and re.fullmatch(r"[0-9.]+ ?%?", text):
            number = Decimal(text.removesuffix("%"))
        else:
            number = self._numbers.parse(text.removesuffix("%").strip(), self._row.line, column)
        if not 0 <= number <= 100:
            self._refuse(column, f"must be from 0 to 100 %, not {quote(text)}")
        heading = column_name(self._sheet.headings[self._sheet.columns[column]])
        if 0 < number < 1 and not (text.endswith("%") or _SAYS_PERCENT.search(heading)):
            self._refuse(column, f"{quote(text)} may be {number} % or {number.scaleb(2):f} %")
        return number


def _label(cell: str) -> list[str]:
    """The words that a workbook shows beside a number."""
    look = cells.look_of(cell)
    return _LABEL_WORD.findall(f"{look.before} {_NO_CENTS.sub('', look.after)}")
