"""Types and checks the choices and the application of a request."""

import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from google.protobuf.struct_pb2 import Struct, Value

from axisfit.codes.spelling import recognised
from axisfit.domain.decimal_marks import DecimalMarks
from axisfit.engine.evaluate.application import Application, Rows
from axisfit.engine.model import Model
from axisfit.engine.solve.instance import application_view
from axisfit.errors import Fault, RequestError, listing, quote, unknown
from axisfit.expr import quantities
from axisfit.expr.types import Kind
from axisfit.packs.model import Input
from axisfit.packs.pack import Pack

MAX_ROWS = 20_000
MAX_FAULTS = 20
MAX_MAGNITUDE = 1e15

_LONGEST_VALUE = 200
_TRUTH = {"true": True, "yes": True, "on": True, "1": True}
_TRUTH |= {"false": False, "no": False, "off": False, "0": False}
_SORTS = {
    "number_value": "a number",
    "string_value": "text",
    "bool_value": "true or false",
    "struct_value": "an object",
    "list_value": "a list",
}


class Statement(NamedTuple):
    """An application that has been read."""

    application: Application  # with the defaults of what is left out
    stated: frozenset[str]  # the inputs that the request gives
    doubt: str  # how numbers were read that may have been meant otherwise


class Fields:
    """Reads the fields of one request, and gathers their faults."""

    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._faults: list[Fault] = []
        self._marks = DecimalMarks()
        self._stated: frozenset[str] = frozenset()

    def refuse(self, where: str, message: str) -> None:
        """Note a fault. Past a limit there is no use in reading on."""
        self._faults.append(Fault(where, message))
        if len(self._faults) >= MAX_FAULTS:
            self.stop_if_faulty()

    def stop_if_faulty(self) -> None:
        """Raise the faults found so far."""
        if self._faults:
            raise RequestError(*self._faults)

    def choices(self, stated: Mapping[str, str]) -> dict[str, str]:
        """The choices, spelt as the pack spells them."""
        choices = {}
        for name, text in sorted(stated.items()):
            where = _path("choices", name)
            if name not in self._pack.options:
                self.refuse(where, self._stranger("option", name, self._pack.options))
                continue
            try:
                choices[name] = _one_of(text, self._pack.options[name].values)
            except ValueError as error:
                self.refuse(where, str(error))
        return choices

    def application(self, stated: Struct) -> dict[str, Any]:
        """The inputs that are given or have a default."""
        given = stated.fields.items()
        self._stated = frozenset(n for n, value in given if value.WhichOneof("kind") in _SORTS)
        return self._record(stated, self._pack.inputs, "application", "input")

    def number(self, text: str, declared: Input, where: str) -> float:
        """A number that came as text. Raises ValueError if the input does not allow it."""
        number = within_bounds(quantities.parse(text, declared.unit), declared)
        self._marks.note(where, text, declared)
        return number

    def statement(self, application: Application) -> Statement:
        """What has been read, once all of it has been. Raises the faults, if there are any."""
        for fault in self._marks.faults():
            self.refuse(*fault)
        self.stop_if_faulty()
        return Statement(application, self._stated, self._marks.doubt())

    def _record(
        self, stated: Struct, inputs: Mapping[str, Input], path: str, noun: str
    ) -> dict[str, Any]:
        record = {name: i.default for name, i in inputs.items() if i.default is not None}
        for name, value in sorted(stated.fields.items()):
            try:
                if name not in inputs:
                    raise ValueError(self._stranger(noun, name, inputs))
                if (sort := value.WhichOneof("kind")) in _SORTS:
                    record[name] = self._value(value, sort, inputs[name], f"{path}.{name}")
            except ValueError as error:
                self.refuse(_path(path, name), str(error))
        return record

    def _stranger(self, noun: str, name: str, known: Mapping[str, object]) -> str:
        if noun == "option" and name in self._pack.inputs:
            return f"{name} is an input; put it in the application"
        if noun == "input" and name in self._pack.options:
            return f"{name} is an option; put it in the choices"
        return unknown(noun, name, known)

    def _value(self, value: Value, sort: str, declared: Input, path: str) -> Any:
        content = getattr(value, sort)
        match declared.kind, sort:
            case Kind.NUMBER, "number_value":
                return within_bounds(content, declared)
            case Kind.NUMBER, "string_value":
                return self.number(content, declared, path)
            case Kind.CONDITION, "bool_value":
                return content
            case Kind.CONDITION, "string_value" | "number_value":
                return _truth(_as_text(content))
            case Kind.TEXT, "string_value" | "number_value" | "bool_value":
                return _one_of(_as_text(content), declared.values)
            case Kind.LIST, "list_value":
                return self._rows(value, declared, path)
        wanted = "true or false" if declared.kind is Kind.CONDITION else declared.kind.value
        raise ValueError(f"expected {wanted}, not {_SORTS[sort]}")

    def _rows(self, value: Value, declared: Input, path: str) -> Rows:
        items = value.list_value.values
        if not 0 < len(items) <= MAX_ROWS:
            raise ValueError(f"has {len(items):,} rows; expected 1 to {MAX_ROWS:,}")
        records = []
        for index, item in enumerate(items):
            where, faults_before = f"{path}[{index}]", len(self._faults)
            if not item.HasField("struct_value"):
                self.refuse(where, f"expected a row with {_forms(declared)}")
                continue
            records.append(self._record(item.struct_value, declared.columns, where, "column"))
            if len(self._faults) == faults_before and not _has_a_form(records[-1], declared):
                has = listing(records[-1] or ["nothing"], "and")
                self.refuse(where, f"has {has}; a row needs {_forms(declared)}")
        return _by_column(records, declared)


def check_application(model: Model, application: Application) -> None:
    """Refuse an application that makes no sense as a whole."""
    stated = application_view(model, application)
    faults = [
        Fault(f"application.{check.field}", stated.render(check.message))
        for check in model.pack.input_checks
        if stated.holds(check.broken)
    ]
    if faults:
        raise RequestError(*faults)


def within_bounds(number: float, declared: Input) -> float:
    """The number, if the input allows it."""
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
    else:
        return number
    unit = f" {declared.unit}".rstrip()
    raise ValueError(f"must be {demand} {bound:,.15g}{unit}, not {number:,.15g}{unit}")


def _path(parent: str, name: str) -> str:
    return f"{parent}.{quote(name)[1:-1]}"


def _as_text(content: str | float | bool) -> str:
    if isinstance(content, bool):
        return str(content).lower()
    return content if isinstance(content, str) else f"{content:.15g}"


def _one_of(text: str, values: Mapping[str, str]) -> str:
    if len(text) <= _LONGEST_VALUE:
        # A spreadsheet or a data frame writes the value 412 as 412.0.
        for spelling in text, re.sub(r"^([0-9]+)\.0$", r"\1", text):
            if (value := recognised(spelling, values)) is not None:
                return value
    raise ValueError(unknown("value", text, values))


def _truth(text: str) -> bool:
    if (truth := _TRUTH.get(text.strip().lower())) is None:
        raise ValueError(f"expected true or false, not {quote(text)}")
    return truth


def _has_a_form(record: Mapping[str, object], declared: Input) -> bool:
    telling = record.keys() & {column for form in declared.forms for column in form}
    return any(telling == set(form) for form in declared.forms)


def _forms(declared: Input) -> str:
    return "; or ".join(listing(form, "and") for form in declared.forms)


def _by_column(records: list[dict[str, Any]], declared: Input) -> Rows:
    cells, blanks = {}, {}
    for name, column in declared.columns.items():
        absent = [name not in record for record in records]
        if not all(absent):
            filler = "" if column.kind is Kind.TEXT else math.nan
            cells[name] = np.array([record.get(name, filler) for record in records])[:, None]
            if any(absent):
                blanks[name] = np.array(absent)[:, None]
    return Rows(len(records), cells, blanks)
