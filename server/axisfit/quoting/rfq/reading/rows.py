"""Turns the rows of one table of a request for quotation (RFQ) into QuoteRequests."""

import re
from collections import defaultdict
from collections.abc import Collection
from decimal import Decimal

from axisfit.errors import quote
from axisfit.expr import quantities
from axisfit.files.sheets import Numbers, Row, Sheet, cells, notation
from axisfit.files.sheets.header import name_key
from axisfit.numbers import is_ambiguous, may_mark_thousands
from axisfit.quoting.rfq.reading.details import Details, RowFamilies
from axisfit.quoting.rfq.reading.names import REQUIRED, Names
from axisfit.quoting.rfq.reading.probe import Probe
from axisfit.quoting.rfq.reading.quantities import Count, Quantities
from axisfit.v1.quoting_pb2 import QuoteRequest

_HIDDEN = "The row is hidden in the workbook, so it may not be wanted."
_STATED_UNIT = re.compile(r"[(\[] ?(?:in |en )?([^()\[\]]+?) ?[)\]]|\b(?:in|en) (\S+)$")
_REMARK = re.compile(r"(max|min|ca|approx|aprox)\.?|optional|opcional", re.IGNORECASE)


class Rows:
    """A table whose columns may be named after the options and inputs of its rows' families."""

    def __init__(self, sheet: Sheet, names: Names, ignored: Collection[str], probe: Probe) -> None:
        unwanted = set(map(name_key, ignored))
        columns = [name for name in sheet.columns if name_key(name) not in unwanted]
        self.sheet, self.families = sheet, RowFamilies(sheet, columns, names, probe)
        self.details = self.families.read  # the columns that say more of a product
        self.read_columns = [*REQUIRED, *self.details]
        sheet.check_header(self.details)
        numeric = ["quantity", *self.families.inputs]
        self._units = {name: _unit_in(sheet.heading(name), name) for name in columns}
        unread = [name for name in sheet.columns if name not in self.read_columns]
        self.numbers = Numbers(sheet, numeric, numeric, unread)
        self._quantities = Quantities(sheet, self.numbers, set(columns).intersection(unread), probe)
        self.counting_columns = self._quantities.columns
        self.read_columns += self.counting_columns

    def read(self, row: Row, request: QuoteRequest) -> tuple[list[Count], list[str]]:
        """Fill in a row's product. Returns its quantities, and any doubts about its reading.

        Raises FileError for a bad cell.
        """
        request.order_code = cells.shown(self.sheet.text(row, "order_code"))
        counts = self._quantities.read(row)
        own = self.families.details(row)
        doubts = [_HIDDEN * self.sheet.is_hidden(row), *self.families.unchecked(row)]
        doubts += (self.numbers.doubt(row, column) for column in ("quantity", *own.inputs))
        if own.read:
            self._read_details(row, own, request, doubts)
        return counts, list(filter(None, doubts))

    def words(self, row: Row) -> str:
        """A row's product and quantity as the customer wrote them, even if they cannot be read."""
        columns = (self.sheet.columns[name] for name in (*REQUIRED, *self._quantities.columns))
        code, *quantity = (cells.shown(cells.tidy(row.cells[index])) for index in columns)
        return ", ".join(filter(None, [code, " ".join(filter(None, quantity))]))

    def _read_details(
        self, row: Row, own: Details, request: QuoteRequest, doubts: list[str]
    ) -> None:
        for column, name in own.plain.items():
            if not (text := self.sheet.text(row, column)):
                continue
            if name == "family":
                request.family = text
            # If the family is not known, the name may be one's option and another's input.
            elif name not in own.names.inputs or name_key(text) in own.names.values.get(name, ()):
                is_shown = name_key(cells.shown(text)) in own.names.values[name]
                request.choices[name] = cells.shown(text) if is_shown else text
            else:
                request.application[name] = self._value(row, column, text, doubts)
        lists: dict[str, dict[int, dict[str, float | str]]] = defaultdict(lambda: defaultdict(dict))
        for name, (list_name, number, column) in own.cells.items():
            if text := self.sheet.text(row, name):
                lists[list_name][number][column] = self._value(row, name, text, doubts)
        for name, rows in lists.items():
            request.application[name] = [rows[number] for number in sorted(rows)]

    def _value(self, row: Row, column: str, text: str, doubts: list[str]) -> float | str:
        """An input's value. A bare number is in the unit that its heading names, if any."""
        value = self._input(row, column, text, doubts)
        if not (unit := self._units[column]):
            return value
        if isinstance(value, float):
            digits = f"{Decimal(repr(value)).normalize():f}"
            return f"{digits}{'0' * may_mark_thousands(digits.lstrip('-'))} {unit}"
        written = quantities.split(value)
        return f"{value} {unit}" if written and not written.unit else value

    def _input(self, row: Row, column: str, text: str, doubts: list[str]) -> float | str:
        """An input's value. Digits follow the file's decimal mark; the service reads the rest."""
        if with_unit := cells.as_quantity(text):
            return with_unit
        if written := notation.with_two_readings(text):
            marks = self.numbers.marks(column)
            if written.is_english:
                english = "is read in English, as its unit is, though the table has decimal commas"
                doubts.append(f"{quote(text)} ({column}) {english}." * ("," in marks))
                return text
            if marks:
                self.numbers.parse(written.digits, row.line, column)  # raises if the marks conflict
                return str(written.with_mark(*marks))
            if not written.unit and self.sheet.has_commas and "." in text:
                if not is_ambiguous(written.digits):
                    return text  # the service judges whether thousands are plausible
                reading = f"{quote(text)} ({column}) is read as {float(str(written)):g}"
                doubts.append(f"{reading}, but {written.ambiguity()}.")
        if notation.readings(text):
            return float(self.numbers.parse(text, row.line, column))
        return text


def _unit_in(heading: str, name: str) -> str:
    """The unit in a heading that --column has given another name: the m of "Hub (m)"."""
    if name_key(heading) == name_key(name):
        return ""
    # An unknown word may be a unit too. The service then refuses it, which is the safe side.
    text = cells.tidy(heading)
    stated = [bracketed or after for bracketed, after in _STATED_UNIT.findall(text)]
    last = filter(quantities.is_unit, re.split(r"[\s_,/]+", text)[1:][-1:])
    return next((unit for unit in (*stated, *last) if not _REMARK.fullmatch(unit)), "")
