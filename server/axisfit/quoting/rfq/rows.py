"""Reads a customer's request for quotation (RFQ), turning each row into a QuoteRequest."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from axisfit.domain.days import read_day
from axisfit.errors import closest, listing, quote
from axisfit.expr import units
from axisfit.files.sheets import Numbers, Row, Sheet, cells, notation
from axisfit.files.sheets.header import column_name, name_key
from axisfit.numbers import is_ambiguous
from axisfit.quoting.rfq.pieces import Pieces
from axisfit.v1.family_pb2 import INPUT_TYPE_LIST, Family
from axisfit.v1.quoting_pb2 import QuoteRequest

_HIDDEN = "The row is hidden in the workbook, so it may not be wanted."
_ROW_NUMBER = re.compile("_([0-9]{1,4})_")
_OWNER = re.compile(r"[.\[]|\s[0-9]")  # what follows the name of a list or a part
_BRACKETED = re.compile(r"[(\[][^()\[\]]*[)\]]\s*$")


class Days(NamedTuple):
    """The days for which all rows are checked and priced, even if the work goes past midnight."""

    day: str
    price_day: str

    @classmethod
    def read(cls, day: str, price_day: str) -> "Days":
        """Without a day it is today, and without a price day that is the same."""
        day = read_day(day).isoformat()
        return cls(day, read_day(price_day or day, "price_day").isoformat())


class Rfq:
    """An RFQ's sheet, whose columns may be named after the options and inputs of any family."""

    def __init__(self, path: Path, families: Sequence[Family], ignored: Collection[str]) -> None:
        self._values: dict[str, set[str]] = defaultdict(set)  # of each option
        inputs = set()
        lists: dict[str, tuple[str, str]] = {}
        for family in families:
            for option in family.options:
                self._values[option.name] |= {name_key(each.value) for each in option.values}
            for each in family.inputs:
                if each.type == INPUT_TYPE_LIST:
                    lists |= {
                        name_key(each.name + c.name): (each.name, c.name) for c in each.columns
                    }
                else:
                    inputs.add(each.name)
        known = {"family", *self._values, *inputs}
        self.sheet = _sheet(path, known)
        unwanted = set(map(name_key, ignored))
        columns = [name for name in self.sheet.columns if name_key(name) not in unwanted]
        self._inputs = inputs
        self._plain = [name for name in columns if name in known]
        # "cycle.force_n" is a cell of a list's only row; with several it is "cycle[2].force_n".
        self._cells: dict[str, tuple[str, int, str]] = {}
        for name in columns:
            for bare, number in _without_row_number(name):
                if found := lists.get(name_key(bare)):
                    self._cells.setdefault(name, (found[0], number, found[1]))
        self.read_columns = ["order_code", "quantity", *self._plain, *self._cells]
        self.sheet.check_header(self._cells, self._misnamed(families, columns))
        self._numeric = ["quantity", *(name for name in columns if name in inputs), *self._cells]
        unread = [name for name in self.sheet.columns if name not in self.read_columns]
        self.numbers = Numbers(self.sheet, self._numeric, self._numeric, unread)
        self._pieces = Pieces(self.sheet, self.numbers, set(columns).intersection(unread))
        self.read_columns += self._pieces.columns

    def _misnamed(self, families: Sequence[Family], columns: Sequence[str]) -> Iterator[str]:
        """Messages for columns that look like inputs or options, but would not be read."""
        by_stem, by_owner = _by_stem(families), _by_owner(families)
        for name in columns:
            heading = self.sheet.headings[self.sheet.columns[name]]
            bare = _ROW_NUMBER.sub("_", column_name(_BRACKETED.sub("", heading)))
            stems = map(name_key, (bare, _without_unit(bare)))
            meant = next((by_stem[stem] for stem in stems if stem in by_stem), None)
            if name in self.read_columns:
                continue
            if meant:
                advice = f"name it {listing(sorted(meant))} (a cell may carry its own unit)"
            elif own := by_owner.get(name_key(_OWNER.split(heading)[0])):
                like = closest(name, own) or own[0]
                advice = f"give each option a column of its name, such as {like}"
            else:
                continue
            yield f"{quote(heading)} would not be checked; {advice}, or give --ignore-column {name}"

    def request(self, row: Row, days: Days) -> tuple[QuoteRequest, list[str]]:
        """A row's request, and any doubts about its reading. Raises FileError for a bad cell."""
        code = cells.shown(self.sheet.text(row, "order_code"))
        quantity, counted = self._pieces.read(row)
        doubts = [counted, _HIDDEN * self.sheet.is_hidden(row)]
        doubts += (self.numbers.doubt(row, column) for column in self._numeric)
        request = QuoteRequest(order_code=code, quantity=quantity, **days._asdict())
        for name in self._plain:
            if not (text := self.sheet.text(row, name)):
                continue
            if name == "family":
                request.family = text
            # One family's option may be another's input, and only the code tells the family.
            elif name not in self._inputs or name_key(text) in self._values.get(name, ()):
                is_shown = name_key(cells.shown(text)) in self._values[name]
                request.choices[name] = cells.shown(text) if is_shown else text
            else:
                request.application[name] = self._input(row, name, text, doubts)
        lists: dict[str, dict[int, dict[str, float | str]]] = defaultdict(lambda: defaultdict(dict))
        for name, (list_name, number, column) in self._cells.items():
            if text := self.sheet.text(row, name):
                lists[list_name][number][column] = self._input(row, name, text, doubts)
        for name, rows in lists.items():
            request.application[name] = [rows[number] for number in sorted(rows)]
        return request, list(filter(None, doubts))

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


def _sheet(path: Path, known: Collection[str]) -> Sheet:
    """Open the RFQ. Of names that differ only in punctuation, a heading is the one it spells."""
    required = ["order_code", "quantity"]
    # The last of such names wins: for "Pump size", that is pump_size and not pump.size.
    names = sorted(known, key=lambda name: ("." not in name, name))
    sheet = Sheet(path, required=required, optional=names, every_row=True)
    spelt = [name for name in map(str.strip, sheet.headings) if name in known]
    if all(name in sheet.columns for name in spelt):
        return sheet
    return Sheet(path, required=required, optional=[*names, *spelt], every_row=True)


def _without_row_number(name: str) -> Iterator[tuple[str, int]]:
    """The name itself as row 0, then without each number in it, which may also be a piece's."""
    yield name, 0
    for found in _ROW_NUMBER.finditer(name):
        yield name[: found.start()] + name[found.end() :], int(found[1])


def _by_owner(families: Sequence[Family]) -> dict[str, list[str]]:
    """The options of each list and each part, by its name."""
    found = defaultdict(list)
    for option in (option for family in families for option in family.options):
        if "." in option.name:
            found[name_key(_OWNER.split(option.name)[0])].append(option.name)
    return found


def _by_stem(families: Sequence[Family]) -> dict[str, set[str]]:
    """The inputs, and the columns of lists, by their names without the unit."""
    found = defaultdict(set)
    for family in families:
        for each in family.inputs:
            for name in [f"{each.name}.{column.name}" for column in each.columns] or [each.name]:
                found[name_key(_without_unit(name))].add(name)
    return found


def _without_unit(name: str) -> str:
    return name[: -len(ending) - 1] if (ending := units.ending(name)) else name
