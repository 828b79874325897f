"""Decides which of a request's columns holds the code, the quantity and the position."""

import re
from collections.abc import Callable, Collection, Iterator
from functools import cached_property
from itertools import chain

from axisfit.files.sheets import cells
from axisfit.files.sheets.header import name_key, plain_key
from axisfit.files.sheets.mapping import ColumnMap, header_fault, undecided
from axisfit.files.sheets.reader import Reader
from axisfit.quoting import headings
from axisfit.quoting.rfq.reading.names import REQUIRED, Names
from axisfit.quoting.rfq.reading.probe import Finding, Probe

_PIECES = "(pcs|pieces|ea|stk|stck|st|stu?e?ck|uds?|unidades|piezas|pzas)"
_QUANTITY = re.compile(
    "(order|ordered|req|requested|required|rfq|total)?(q'?(uanti)?ty|quantities|qnty|quant)"
    f"(ordered|requested|required|reqd?|needed)?(in)?{_PIECES}?|(no|number)of(pieces|pcs|units)"
    f"|((bestell|anfrage|bedarfs|gesamt|staffel)?mengen?|anzahl|anz|stu?e?ckzahl)(in)?{_PIECES}?"
    f"|(cantidad(es)?|cant|ctd|cdad)(pedida|solicitada|requerida)?(en)?{_PIECES}?"
)
_PERHAPS_QUANTITY = re.compile(f"{_PIECES}|units|amount|count|bedarf")
_MONEY = re.compile(r"[.,][0-9]{2}$|[€$£]|\b[A-Z]{3}\b")
_REMARK = re.compile(
    "remarks?|notes?|comments?|bemerkung(en)?|anmerkung(en)?|hinweise?|kommentar|notiz"
    "|observaci(on|ones)|comentarios?|notas?"
)
_DESIGN = re.compile(
    "suffix(es)?|variante?|version|execution|design|spec(ifications?)?|options?"
    "|ausfu?e?hrung|nachsetzzeichen|zusatz|spezifikation|sufijo|ejecucion|acabado|especificaci(on|ones)"
)
_POSITION = re.compile(f"(pos|position|posicion|lfd|lineitem|partida){headings.NUMBER}?")
_PERHAPS_POSITION = re.compile(f"(item|line|linea|zeile|row|s|sr|sl)?{headings.NUMBER}?")
_CODE = headings.CODE, headings.PRODUCT, headings.DESCRIPTION  # the likeliest first
_LONGEST_HEADING = 60


def usual(heading: str) -> Iterator[str]:
    """The columns that a heading may stand for."""
    key = plain_key(heading)
    yield from ["order_code"] * any(pattern.fullmatch(key) for pattern in _CODE)
    yield from ["quantity"] * any(p.fullmatch(key) for p in (_QUANTITY, _PERHAPS_QUANTITY))
    yield from ["position"] * bool(_POSITION.fullmatch(key))


def is_header(row: list[str], mapped: ColumnMap) -> bool:
    """Whether a row within a table is another table's header. "Material" and "pcs" are too weak."""
    if any(map(str.isdigit, row)):
        return False
    short = [cell for cell in row if 0 < len(cell) <= _LONGEST_HEADING]
    names = {name_key(name) for cell in short for name in chain(mapped.names(cell), usual(cell))}
    if not names.issuperset(map(name_key, REQUIRED)):
        return False
    telling = _QUANTITY, headings.CODE, headings.DESCRIPTION
    return any(mapped.names(c) or p.fullmatch(plain_key(c)) for c in short for p in telling)


class Columns:
    """The columns of one table that are `taken` for a name, by index.

    What --column states comes first, then a column's own name, then the usual headings.
    """

    def __init__(
        self, table: Reader, names: Names, mapped: ColumnMap, ignored: Collection[str], probe: Probe
    ) -> None:
        self._table, self._probe = table, probe
        self.stated = mapped.find(table, names.naming)
        self.taken = dict(self.stated)
        own = {name_key(name): name for name in REQUIRED}
        for index, heading in enumerate(map(str.strip, table.header.cells)):
            # Of names that differ only in punctuation, a heading is the one that it spells.
            is_spelt = heading in names.plain and names.by_key[name_key(heading)] != heading
            name = heading if is_spelt else own.get(name_key(heading))
            if name and name not in self.stated.values():
                self.taken.setdefault(index, name)
        unwanted = set(map(name_key, ignored))
        self._keys = {
            index: plain_key(heading)
            for index, heading in enumerate(table.header.cells)
            if name_key(heading) and name_key(heading) not in unwanted
        }
        self._options = {name_key(name) for name in names.plain}
        # The columns that may say more of the product, unless the code's column is named exactly.
        # True means that any text in one does; False, only a further figure or a word like "with".
        self.beside: dict[int, bool] = {}
        self._take("quantity", self._quantity)
        self.position = self._position()
        if "quantity" in self.taken.values():
            self._take("order_code", self._code)
        self.lacking = [name for name in REQUIRED if name not in self.taken.values()]
        if "quantity" in self.lacking and self.products():
            self.lacking = ["quantity"]

    def products(self) -> list[int]:
        """The columns that are not taken, and whose headings say that they name a product."""
        return [i for pattern in _CODE for i in self._like(pattern) if i != self.position]

    @cached_property
    def _rows(self) -> list[list[str]]:
        return headings.sample(self._table)

    def _like(self, pattern: re.Pattern[str]) -> list[int]:
        return [
            i for i, key in self._keys.items() if i not in self.taken and pattern.fullmatch(key)
        ]

    def _take(self, name: str, find: Callable[[], list[int]]) -> None:
        if name not in self.taken.values():
            if len(found := find()) > 1:
                raise header_fault(self._table, undecided(self._table, name, sorted(found)))
            self.taken |= dict.fromkeys(found, name)

    def _quantity(self) -> list[int]:
        perhaps = (index for index in self._like(_PERHAPS_QUANTITY) if not self._is_money(index))
        found = self._like(_QUANTITY) or list(perhaps)
        if len(found) > 1:
            return [i for i in found if any(row[i][:1].isdigit() for row in self._rows)] or found
        return found

    def _is_money(self, index: int) -> bool:
        """Whether a column is an "Amount" that may be a price times a quantity."""
        if self._keys[index] != "amount":
            return False
        has_prices = any("price" in key for key in self._keys.values())
        return has_prices or any(_MONEY.search(cells.shown(row[index])) for row in self._rows)

    def _position(self) -> int | None:
        stated = [index for index, name in self.stated.items() if name == "position"]
        counting = (
            i for i in self._like(_PERHAPS_POSITION) if headings.holds_positions(self._rows, i)
        )
        return next(chain(stated, self._like(_POSITION), counting), None)

    def _code(self) -> list[int]:
        """The column in which the service finds every product that it finds in the others."""
        candidates = self.products()
        for pattern in headings.DESCRIPTION, _REMARK, _DESIGN:
            self.beside |= dict.fromkeys(self._like(pattern), pattern is _DESIGN)
        # A heading such as "Model" may be an option's, and then needs codes below it.
        plain = [index for index in candidates if self._keys[index] not in self._options]
        if len(candidates) == 1 and plain:
            return plain
        found = {i: self._probe.find(row[i] for row in self._rows) for i in candidates}
        rivals = [index for index in candidates if any(found[index])]
        self.beside |= dict.fromkeys(rivals, False)
        if not rivals:
            return next(filter(None, ([i for i in self._like(p) if i in plain] for p in _CODE)), [])
        best = [i for i in rivals if all(_covers(found[i], found[other]) for other in rivals)]
        best.sort(key=lambda index: -sum(each.is_whole for each in found[index] if each))
        return best[:1] or rivals


def _covers(one: list[Finding | None], other: list[Finding | None]) -> bool:
    pairs = zip(one, other, strict=True)
    return all(ours and ours.product == theirs.product for ours, theirs in pairs if theirs)
