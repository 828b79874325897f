"""Decides which of a price list's columns holds the item, the price and the like."""

import difflib
import re
from collections.abc import Iterator, Mapping, Sequence

from axisfit.files.sheets.header import column_name, name_key, plain_key
from axisfit.files.sheets.mapping import ColumnMap, header_fault, undecided
from axisfit.files.sheets.reader import Reader
from axisfit.quoting import headings
from axisfit.quoting.prices.heading import PriceHeading, read_heading
from axisfit.quoting.prices.pricelist import item_key

NEEDED = ("item", "unit_price")  # the currency may stand in the price instead
_NAMES = (
    *(*NEEDED, "currency", "min_quantity", "lead_time_days", "valid_until"),
    *("valid_from", "price_per", "discount_pct", "unit", "description", "group"),
)
WEEKS = "weeks?|wks?|wochen?|wo|semanas?|sem"

_BY_KEY = {name_key(name): name for name in _NAMES}
_QUANTITY = "(q(uanti)?ty|quantities)"
_USUAL = {
    "currency": re.compile(
        "currency(code)?|curr?|ccy|wa?e?hrung(scode)?|whg|wkz|waers|moneda|divisa"
    ),
    "min_quantity": re.compile(
        f"(min(imum)?(order)?|from|break|scale|tier){_QUANTITY}|moq|minimumorder"
        f"|{_QUANTITY}(from|break|min(imum)?)"
        "|(ab|min|mind|mindest(bestell|abnahme)?|staffel)(menge|stu?e?ck(zahl)?|stk)|mengeab"
        "|(mengen)?staffel(ab)?|mindestabnahme"
        "|(cantidad|cant|pedido)(min(im[ao])?|desde)|(desde|apartirde)(cantidad|unidades|uds)"
    ),
    "lead_time_days": re.compile(
        "(lead(time)?|delivery(time)?|lieferzeit|lieferfrist|wiederbeschaffungszeit|wbz|lz"
        f"|(plazo|tiempo)(de)?entrega|plazo|entrega)((in|en)?(days?|d|tagen?|dias|{WEEKS}))?"
    ),
    "description": headings.DESCRIPTION,
    "group": re.compile(
        "(item|product|discount|price|material|article)?group|discountcode"
        "|(rabatt|waren|artikel|produkt|preis|material)?gruppe|wgr?|rg"
        "|grupo((de)?(descuentos?|dto|articulos?|productos?|precios?))?"
    ),
}
_ITEM = headings.CODE, headings.PRODUCT, headings.DESCRIPTION  # the likeliest first
_ONLY_SHOWN = ("lead_time_days", "description", "group")
_ALIKE = 0.6


def naming(typed: str) -> str | None:
    """The column of a price list that a name given with --column stands for."""
    return _BY_KEY.get(name_key(typed))


def usual(heading: str) -> Iterator[str]:
    """The columns that a heading may stand for."""
    key = plain_key(heading)
    yield from (name for name, pattern in _USUAL.items() if pattern.fullmatch(key))
    yield from ["item"] * any(pattern.fullmatch(key) for pattern in _ITEM)
    yield from ["unit_price"] * read_heading(heading).is_usual


def resembles(column: str, names: Sequence[str]) -> list[str]:
    """The name, if any, that a column's may be a misspelling of."""
    return difflib.get_close_matches(column, names, 1, _ALIKE)


class PriceNames:
    """The columns that are `taken` for a name, by index. Several may be taken for unit_price."""

    def __init__(self, table: Reader, columns: ColumnMap) -> None:
        self._table, self._headings = table, table.header.cells
        self.stated = columns.find(table, naming)
        self.taken = dict(self.stated)
        self.remarks: list[str] = []
        self.minimums: list[int] = []  # columns that are like min_quantity, and not taken for it
        for index, name in enumerate(map(naming, self._headings)):
            if name and name not in self.stated.values():
                self.taken.setdefault(index, name)
        self.is_exact = table.header.is_exact
        if not self.is_exact:
            self._take_item()
            self._take("unit_price", self._like("unit_price"))
        if lacking := [name for name in NEEDED if name not in self.taken.values()]:
            raise columns.lacking(table, lacking)
        self._check_prices()
        for name in _USUAL:
            self._take_optional(name)
        columns.confirm(table, naming)

    def _like(self, name: str) -> list[int]:
        free = (index for index in range(len(self._headings)) if index not in self.taken)
        return [index for index in free if name in usual(self._headings[index])]

    def _take(self, name: str, indexes: list[int]) -> None:
        if name in self.taken.values():
            return
        if len(indexes) > 1 and name != "unit_price":
            raise header_fault(self._table, undecided(self._table, name, indexes))
        self.taken |= dict.fromkeys(indexes, name)

    def _take_item(self) -> None:
        """Take the likeliest column that does not just count the rows, as "Item" often does."""
        if "item" in self.stated.values():
            return
        own = [index for index, name in self.taken.items() if name == "item"]
        texts = [index for index, name in self.taken.items() if name == "description"]
        rows = headings.sample(self._table)
        others = [*self._like("item"), *(index for index in texts if index not in self.stated)]
        kinds = [
            [index for index in others if pattern.fullmatch(plain_key(self._headings[index]))]
            for pattern in _ITEM
        ]
        kinds[0] = sorted(own + kinds[0])
        for indexes in kinds:
            if found := [index for index in indexes if not headings.holds_positions(rows, index)]:
                self.taken = {i: name for i, name in self.taken.items() if name != "item"}
                self._take("item", found)
                return
        self._take("item", kinds[0])

    def _take_optional(self, name: str) -> None:
        if name in self.taken.values() or not (indexes := self._like(name)):
            return
        # Lead times and breaks count in the digest. A list with our own names for its columns
        # must keep its digest, so it takes them from other headings only where it has to.
        is_kept = name == "lead_time_days" and self.is_exact and not self._has_usual_terms()
        if name == "min_quantity" and self.is_exact and not self._needs_breaks(indexes):
            is_kept, self.minimums = True, indexes
        if is_kept or (len(indexes) > 1 and name in _ONLY_SHOWN):
            self.remarks.append(f"To have {name} read, give --column {name}=HEADING.")
        else:
            self._take(name, indexes)

    def _needs_breaks(self, indexes: list[int]) -> bool:
        """Whether the list would be refused without these columns, as misspelt or contradictory."""
        if any(resembles(column_name(self._headings[i]), ["min_quantity"]) for i in indexes):
            return True
        item, price = (next(i for i, name in self.taken.items() if name == n) for n in NEEDED)
        rows = (row for _, row in self._table.records(comments=True) if len(row) > max(item, price))
        prices = {(item_key(row[item]), row[price]) for row in rows if row[price].strip()}
        return len(prices) > len({item for item, _ in prices})

    def _has_usual_terms(self) -> bool:
        return any(naming(self._headings[index]) is None for index in self.taken)

    def _check_prices(self) -> None:
        """Refuse several columns of prices, unless their headings give each its own period."""
        indexes = [index for index, name in self.taken.items() if name == "unit_price"]
        prices = [read_heading(self._headings[index]) for index in indexes]
        is_repeated = len({name_key(self._headings[index]) for index in indexes}) == 1
        if not (is_repeated or _follow_each_other(prices)):
            raise header_fault(self._table, undecided(self._table, "unit_price", indexes))

    def in_sheet(self) -> Mapping[int, str]:
        """As `taken`, but with a name of its own for each further period's prices."""
        starts = {
            index: read_heading(self._headings[index]).valid_from
            for index, name in self.taken.items()
            if name == "unit_price"
        }
        further = {i: f"unit_price from {start}" for i, start in starts.items() if start}
        return self.taken | (further if len(starts) > 1 else {})


def _follow_each_other(prices: list[PriceHeading]) -> bool:
    """Beside "Price 2027", a bare "Price" may be that of the year before or after."""
    starts = [price.valid_from for price in prices]
    has_years = any(price.valid_until for price in prices)
    return len(set(starts)) == len(starts) and (all(starts) or not has_years)
