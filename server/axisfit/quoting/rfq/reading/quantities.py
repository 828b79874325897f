"""Reads how many pieces a row of a request for quotation asks for."""

import re
from collections.abc import Collection
from typing import NamedTuple

from axisfit.errors import quote
from axisfit.files.sheets import Numbers, Row, Sheet, cells, notation
from axisfit.quoting import measures
from axisfit.quoting.rfq.reading import scales
from axisfit.quoting.rfq.reading.names import BRACKETED
from axisfit.quoting.rfq.reading.probe import Probe

MAX_QUANTITY = 10**9

_PLAIN = re.compile("[1-9][0-9]{0,8}")
_WITH_UNIT = re.compile(r"([0-9][0-9.,'’ ]*?) ?([^\W\d_].*)")
_PACK_SIZE_HEADING = re.compile(
    "(pack|box|package|carton)(size|q(uanti)?ty)|(pieces|pcs|qty|quantity|units)(per)?(pack|box|carton)"
    "|vp?e|verpackungseinheit|packungs(gro(ss|ß)e|inhalt)|(stuck|stk|menge)(pro|je)(karton|packung|vp?e)"
    "|(unidades|uds|piezas)(por)?(caja|paquete)"
)


class Count(NamedTuple):
    """One quantity of a row."""

    stated: int  # in the row's unit
    pieces: int
    doubt: str = ""  # how the pieces were derived, if the row does not state them


class Quantities:
    """Reads a row's quantity and unit. The unit may be in the same cell or in its own column."""

    def __init__(
        self, sheet: Sheet, numbers: Numbers, spare: Collection[str], probe: Probe
    ) -> None:
        self._sheet, self._numbers, self._probe = sheet, numbers, probe
        self._own_numbers = Numbers(sheet, ["quantity"])  # with no evidence from other columns
        self._units = [c for c in sheet.columns_like(measures.UNIT_HEADING) if c in spare]
        self._sizes = [c for c in sheet.columns_like(_PACK_SIZE_HEADING) if c in spare]
        # Each column that is read, and what for.
        self.columns = dict.fromkeys(self._units, "unit") | dict.fromkeys(self._sizes, "pack_size")
        self._copied = [i for c, i in sheet.columns.items() if c in spare and c not in self.columns]
        sheet.check_header(self.columns)
        found = BRACKETED.search(sheet.heading("quantity"))
        is_unit = found and (measures.is_bulk(found[1]) or (measures.pieces_in(found[1]) or 1) > 1)
        self._unit = found[1] if found and is_unit else ""  # that of "Qty (pairs)"

    def read(self, row: Row) -> list[Count]:
        """The row's quantity, or each one of a scale."""
        text = self._sheet.text(row, "quantity")
        steps, unit = self._steps(row, text)
        counts = [Count(n, *self._pieces(row, n, unit or self._unit)) for n in steps]
        if doubt := scales.fraction_doubt(text) or self._thousands_doubt(row, text, steps[0]):
            return [counts[0]._replace(doubt=f"{doubt} {counts[0].doubt}".strip())]
        return counts

    def _thousands_doubt(self, row: Row, text: str, count: int) -> str:
        """A warning if "1,000" is read as 1 only because other columns have decimal commas."""
        if not (written := notation.with_two_readings(text)):
            return ""
        if count == (large := max(notation.readings(written.digits).values())):
            return ""
        if self._own_numbers.marks("quantity") or self._numbers.doubt(row, "quantity"):
            return ""
        basis = "going by the decimal mark of other columns"
        return f"{quote(text)} (quantity) is read as {count}, {basis}, but may be {large}."

    def _pieces(self, row: Row, count: int, own_unit: str) -> tuple[int, str]:
        if not (own_unit or self.columns):
            return count, _pack_doubt(self._box(row))
        units = {"quantity": own_unit} | {
            c: cells.shown(self._sheet.text(row, c)) for c in self._units
        }
        units = {column: text for column, text in units.items() if text}
        size = next(filter(None, (self._sheet.text(row, column) for column in self._sizes)), "")
        others = {column: text for column, text in units.items() if not measures.is_piece(text)}
        others = {
            column: text for column, text in others.items() if not self._is_sold_in(row, text)
        }
        for column, text in others.items():
            unit = f"{text} of {size}" if size and measures.is_pack(text) else text
            if each := measures.pieces_in(unit):
                if (pieces := count * each) > MAX_QUANTITY:
                    self._sheet.refuse(
                        row, "quantity", f"comes to more than {MAX_QUANTITY:,} pieces"
                    )
                return pieces, f"{count:,} × {quote(unit)} is taken as {pieces:,} pieces."
            if measures.is_bulk(unit):
                remedy = f", or give --ignore-column {column}" * (column != "quantity")
                message = f"{quote(unit)} does not say how many pieces it is; order in pieces"
                self._sheet.refuse(row, column, message + remedy)
        if others:
            return count, f"Each {quote(next(iter(others.values())))} is taken as one piece."
        return count, "" if units else _pack_doubt(size or self._box(row))

    def _is_unit(self, row: Row, text: str) -> bool:
        return _counts_pieces(text) or self._is_sold_in(row, text)

    def _is_sold_in(self, row: Row, unit: str) -> bool:
        """Whether a row names a single item whose price goes by this unit, such as metres."""
        (found,) = self._probe.find([cells.shown(self._sheet.text(row, "order_code"))])
        return bool(found and measures.is_same(found.unit, unit))

    def _box(self, row: Row) -> str:
        """A text such as "box of 10" in a column that is only copied."""
        return next((row.cells[i] for i in self._copied if measures.is_box_of(row.cells[i])), "")

    def _steps(self, row: Row, text: str) -> tuple[list[int], str]:
        if type(text) is str and _PLAIN.fullmatch(text):
            return [int(text)], ""
        try:
            scale = scales.read_scale(text)
        except ValueError as error:
            self._sheet.refuse(row, "quantity", f"{quote(text)} {error}")
        if scale and scale.steps[-1] > MAX_QUANTITY:
            self._sheet.refuse(row, "quantity", f"must be at most {MAX_QUANTITY:,}")
        if scale and scale.unit and not self._is_unit(row, scale.unit):
            self._sheet.refuse(row, "quantity", f"{quote(scale.unit)} is no word for pieces")
        return scale or self._quantity(row, text)

    def _quantity(self, row: Row, text: str) -> tuple[list[int], str]:
        look = cells.look_of(text)
        digits, unit = text, f"{look.before} {look.after} {look.currency}".strip(" :")
        if not isinstance(text, cells.Stored) and (found := _WITH_UNIT.fullmatch(text)):
            digits, unit = found.groups() if self._is_unit(row, found[2]) else (text, "")
        # In a comma-separated file, 1.000 may still mean a thousand pieces.
        number = self._numbers.parse(digits, row.line, "quantity", is_formatted=True) if text else 0
        if not 1 <= number <= MAX_QUANTITY or number != int(number):
            message = f"must be a whole number from 1 to {MAX_QUANTITY:,}, not {quote(text)}"
            self._sheet.refuse(row, "quantity", message if text else "is empty")
        return [int(number)], unit


def _pack_doubt(size: str) -> str:
    if not size or measures.is_piece(size):
        return ""
    return f"The quantity is taken as pieces, not as packs of {quote(size)}."


def _counts_pieces(text: str) -> bool:
    """Whether text after a quantity is its unit: "boxes of 10" is, but "pcs / 50 pcs" is not."""
    first, *rest = re.findall(r"[0-9]+|[^\W\d_]+", text.lower())
    if any(map(str.isdigit, rest)) and not (first == "x" or measures.is_pack(first)):
        return False
    return measures.is_pack(text) or measures.pieces_in(text) is not None
