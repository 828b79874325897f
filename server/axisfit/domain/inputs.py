"""Reads the choices and the application of a request: their types, units and bounds."""

import math
import re
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.codes.spelling import recognised
from axisfit.domain.answers import Note
from axisfit.domain.days import today
from axisfit.domain.decimal_marks import DecimalMarks
from axisfit.engine import Application, Rows
from axisfit.errors import MAX_FAULTS, Fault, RequestError, listing, path_to, quote, unknown
from axisfit.expr import quantities
from axisfit.expr.types import NO, YES, Kind
from axisfit.packs.model import ABSENT, Input, Option, Pack

MAX_ROWS = 20_000
MAX_MAGNITUDE = 1e15

_LONGEST_VALUE = 200
TRUTH = {"true": True, "yes": True, "on": True, "1": True}
TRUTH |= {"false": False, "no": False, "off": False, "0": False}
_SORTS = {float: "a number", str: "text", bool: "true or false", dict: "an object"}


class Statement(NamedTuple):
    """An application that has been read and checked, and which of its inputs the request gave."""

    application: Application  # with the defaults of what is left out
    day: date  # the day on which values must be in effect
    stated: frozenset[str] = frozenset()  # the inputs that the request gives
    doubts: tuple[Note, ...] = ()  # advisories about the request itself

    def changed(self, changes: Application, pack: Pack) -> "Statement":
        """A copy with new numbers for some inputs. Refuses a number that is out of bounds."""
        for name, value in changes.items():
            declared = pack.inputs[name]
            try:
                if isinstance(value, float):
                    within_bounds(value, declared)
                for column, cells in value.cells.items() if isinstance(value, Rows) else ():
                    for extreme in (np.nanmin, np.nanmax) if cells.dtype.kind == "f" else ():
                        within_bounds(float(extreme(cells)), declared.columns[column])
            except ValueError as error:
                raise RequestError(Fault(f"application.{name}", str(error))) from None
        application = {**self.application, **changes}
        return self._replace(application=application, stated=self.stated.union(changes))


class Reader:
    """Reads the fields of one request, as JSON would give them, and gathers their faults."""

    def __init__(self, pack: Pack, day: date | None = None) -> None:
        self._pack, self._day = pack, day or today()
        self._faults: list[Fault] = []
        self._marks = DecimalMarks()
        self._stated: frozenset[str] = frozenset()

    def refuse(self, where: str, message: str) -> None:
        """Note a fault, and raise all of them once there are MAX_FAULTS."""
        self._faults.append(Fault(where, message))
        if len(self._faults) >= MAX_FAULTS:
            self.stop_if_faulty()

    def stop_if_faulty(self) -> None:
        """Raise the faults found so far."""
        if self._faults:
            raise RequestError(*self._faults)

    def choices(self, stated: Mapping[str, str], field: str = "choices") -> dict[str, str]:
        """The choices, spelt as the pack spells them."""
        choices = {}
        for name, text in sorted(stated.items()):
            where = path_to(field, name)
            if name not in self._pack.options:
                self.refuse(where, self._unknown_name("option", name, self._pack.options))
                continue
            try:
                choices[name] = _value_of(self._pack.options[name], text)
            except ValueError as error:
                self.refuse(where, str(error))
        return choices

    def exclusions(
        self, stated: Sequence[tuple[str, Sequence[str]]], choices: Mapping[str, str]
    ) -> dict[str, set[str]]:
        """The excluded values of each option. A chosen value cannot be among them."""
        options, excluded = self._pack.options, dict[str, set[str]]()
        for index, (name, texts) in enumerate(stated):
            if name not in options:
                self.refuse(
                    f"exclusions[{index}].option", self._unknown_name("option", name, options)
                )
                continue
            if not texts:
                self.refuse(f"exclusions[{index}].values", "is empty; name the values to exclude")
            for text in dict.fromkeys(texts):
                try:
                    if (value := _value_of(options[name], text)) == choices.get(name):
                        raise ValueError(f"{quote(value)} is also the choice for {name}")
                    excluded.setdefault(name, set()).add(value)
                except ValueError as error:
                    self.refuse(f"exclusions[{index}].values", str(error))
        return excluded

    def application(self, stated: Mapping[str, Any]) -> dict[str, Any]:
        """The given inputs, converted, plus defaults. Faults are noted for `statement` to raise."""
        self._stated = frozenset(name for name, value in stated.items() if value is not None)
        return self._record(stated, self._pack.inputs, "application", "input")

    def number(self, text: str, declared: Input, where: str) -> float:
        """Parse text as a number in the input's unit. Raises ValueError if it is not allowed."""
        number = within_bounds(quantities.parse(text, declared.unit), declared)
        self._marks.note(where, text, declared)
        return number

    def statement(self, application: Application) -> Statement:
        """Finish reading: raise the faults if there are any, or else return the statement."""
        for fault in self._marks.faults():
            self.refuse(*fault)
        self.stop_if_faulty()
        doubt = Note("application.decimal_mark", self._marks.doubt(), needs_review=True)
        return Statement(application, self._day, self._stated, (doubt,) if doubt.message else ())

    def _record(
        self, stated: Mapping[str, Any], inputs: Mapping[str, Input], path: str, noun: str
    ) -> dict[str, Any]:
        record = {name: i.default for name, i in inputs.items() if i.default is not None}
        for name, value in sorted(stated.items()):
            try:
                if name not in inputs:
                    raise ValueError(self._unknown_name(noun, name, inputs))
                if value is not None:
                    record[name] = self._value(value, inputs[name], f"{path}.{name}")
            except ValueError as error:
                self.refuse(path_to(path, name), str(error))
        return record

    def _unknown_name(self, noun: str, name: str, known: Mapping[str, object]) -> str:
        if noun == "option" and name in self._pack.inputs:
            return f"{name} is an input; put it in the application"
        if noun == "input" and name in self._pack.options:
            return f"{name} is an option; put it in the choices"
        if noun == "option" and (own := [n for n in known if n.rpartition(".")[0] == name]):
            return f"{name} has several options; choose each by its name, such as {own[0]}"
        if of_parts := [each for each in known if each.endswith(f".{name}")][:3]:
            return f"{name} belongs to a part; write {listing(of_parts)}"
        return unknown(noun, name, known)

    def _value(self, value: Any, declared: Input, path: str) -> Any:
        match declared.kind, value:
            case Kind.NUMBER, float():
                return within_bounds(value, declared)
            case Kind.NUMBER, str():
                return self.number(value, declared, path)
            case Kind.CONDITION, str() | float() | bool():
                return _truth(_as_text(value))
            case Kind.TEXT, str() | float() | bool():
                return _one_of(_as_text(value), declared.values)
            case Kind.LIST, [*_]:
                return self._rows(value, declared, path)
        wanted = "true or false" if declared.kind is Kind.CONDITION else declared.kind.value
        raise ValueError(f"expected {wanted}, not {_SORTS.get(type(value), 'a list')}")

    def _rows(self, items: Sequence[Any], declared: Input, path: str) -> Rows:
        if not 0 < len(items) <= MAX_ROWS:
            raise ValueError(f"has {len(items):,} rows; expected 1 to {MAX_ROWS:,}")
        records = []
        for index, item in enumerate(items):
            checkpoint()
            where, faults_before = f"{path}[{index}]", len(self._faults)
            if not isinstance(item, dict):
                self.refuse(where, f"expected a row with {declared.forms_in_words}")
                continue
            records.append(self._record(item, declared.stated_columns, where, "column"))
            if len(self._faults) == faults_before and not declared.has_form(records[-1]):
                given = [name for name in records[-1] if item.get(name) is not None]
                has = listing(given or ["nothing"], "and")
                self.refuse(where, f"has {has}; a row needs {declared.forms_in_words}")
        return _by_column(records, declared)


def within_bounds(number: float, declared: Input) -> float:
    """Returns the number; raises ValueError if it is not finite or is out of bounds."""
    if not math.isfinite(number):
        raise ValueError(f"{'NaN' if math.isnan(number) else 'infinity'} is not a finite number")
    if declared.min is not None and number < declared.min:
        demand, bound = "at least", declared.min
    elif declared.above is not None and number <= declared.above:
        demand, bound = "above", declared.above
    elif declared.max is not None and number > declared.max:
        demand, bound = "at most", declared.max
    elif abs(number) > MAX_MAGNITUDE:
        demand, bound = "no further from zero than", MAX_MAGNITUDE
    elif around := declared.nearest_steps(number):
        unit = f" {declared.unit}".rstrip()
        near = listing(f"{each:,.15g}" for each in filter(declared.admits, around))
        steps = f"goes in steps of {declared.step:,.15g}{unit}"
        raise ValueError(f"{steps}; take {near}, not {number:,.15g}{unit}")
    else:
        return number
    unit = f" {declared.unit}".rstrip()
    raise ValueError(f"must be {demand} {bound:,.15g}{unit}, not {number:,.15g}{unit}")


def _as_text(content: str | float | bool) -> str:
    if isinstance(content, bool):
        return str(content).lower()
    return content if isinstance(content, str) else f"{content:.15g}"


def _value_of(option: Option, text: str) -> str:
    if text == ABSENT and option.conditions:
        return ABSENT
    if option.list_title and (truth := TRUTH.get(text.strip().lower())) is not None:
        return YES if truth else NO
    return _one_of(text, option.values)


def _one_of(text: str, values: Mapping[str, str]) -> str:
    if len(text) <= _LONGEST_VALUE:
        # A spreadsheet or a data frame writes the value 412 as 412.0.
        for spelling in text, re.sub(r"^([0-9]+)\.0$", r"\1", text):
            if (value := recognised(spelling, values)) is not None:
                return value
    raise ValueError(unknown("value", text, values))


def _truth(text: str) -> bool:
    if (truth := TRUTH.get(text.strip().lower())) is None:
        raise ValueError(f"expected true or false, not {quote(text)}")
    return truth


def _by_column(records: list[dict[str, Any]], declared: Input) -> Rows:
    cells, blanks = {}, {}
    for name, column in declared.columns.items():
        checkpoint()
        absent = [name not in record for record in records]
        if not all(absent):
            filler = "" if column.kind is Kind.TEXT else math.nan
            cells[name] = np.array([record.get(name, filler) for record in records])[:, None]
            if any(absent):
                blanks[name] = np.array(absent)[:, None]
    return Rows(len(records), cells, blanks)
