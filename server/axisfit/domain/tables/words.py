"""What a cell's text may be to a list: a value, a unit, or a heading of some of its columns."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from axisfit.cancellation import with_checkpoints
from axisfit.domain.inputs import TRUTH
from axisfit.domain.tables.values import unit_of
from axisfit.expr import quantities, units
from axisfit.expr.types import Kind
from axisfit.files.sheets.cells import trouble
from axisfit.files.sheets.header import column_name, plain_key
from axisfit.packs.model import Input

_LONGEST = 100  # of a heading or a unit
_NUMBER = re.compile(
    r"[-+−–±~≈<>≤≥(]? ?[.,]?\d|(ca|approx|aprox|about|max|min)\.? ?\d", re.IGNORECASE
)
_AFTER_A_NUMBER = re.compile(r"\d ?([^\d\s()]{2,8}|[N%])(?!\w)")
_AROUND_A_UNIT = re.compile(r"^[(\[]? ?(?:(?:in|en) (?!lb|oz))?| ?[)\]]$")
_BRACKETED = re.compile(r"(.*?)(?: in| en)? ?([(\[][^()\[\]]*[)\]]):?")
_BEFORE_A_UNIT = re.compile(r"[ ,_/]+(?:(?:in|en) )?|(?=%)")
# In running text, "in" and single letters are mostly words.
_MENTION = re.compile(r"(?:\bin |\ben |[(\[])([^\s,;()\[\]]+)|(?!in\b)([^\s\d,;()\[\]]{2,})")
_SPELT_OUT = re.compile(
    r"\b(?:(?:kilo|mega|mill?i|[cz]enti)?(?:newton|met(?:er|re|ro)|gram)|kilo\b|mill?ise[ckg]|minut"
    r"|ton(?:s\b|ne|elada)|pound|pfund|libras?\b|inch|zoll|pulgada|thousand|tausend|miles\b)\w*",
    re.IGNORECASE,
)
# Ranks of a heading: a column's name or title, one of its `headings`, or some words of those.
_OWN, _USUAL, _PART = range(3)


class Reading(NamedTuple):
    """A way to read a heading: the columns that its words name, each with a rank, and its unit."""

    ranks: Mapping[str, int]
    unit: str
    label: str

    @property
    def is_firm(self) -> bool:
        """Whether it rests on more than some words of a title."""
        return bool(self.unit) or min(self.ranks.values()) < _PART


def fits(unit: str, column: Input) -> bool:
    """Whether a column takes a number in this unit."""
    kind = quantities.kind_of(unit)
    is_same = units.symbol(unit) == units.symbol(column.unit)
    return is_same or (bool(kind) and kind == quantities.kind_of(column.unit))


def is_converted(unit: str, column: Input) -> bool:
    """Whether a column takes this unit, but reads a bare number in another."""
    return fits(unit, column) and units.symbol(unit) != units.symbol(column.unit)


def spelt_out_unit(text: str) -> str:
    """A word of a note that looks like a unit's full name, such as "kilonewtons", if any."""
    found = _SPELT_OUT.search(text[: 3 * _LONGEST])
    return found[0] if found else ""


def unbracketed(text: str) -> str:
    """The kN of "[kN]" or "in kN"."""
    return _AROUND_A_UNIT.sub("", text)


class Vocabulary:
    """The words and the units of a list's columns."""

    def __init__(self, declared: Input) -> None:
        self.columns = columns = declared.stated_columns
        self._values = {value.lower() for each in columns.values() for value in each.values}
        if any(each.kind is Kind.CONDITION for each in columns.values()):
            self._values.update(TRUTH)
        self._names = {
            name: ([*map(_words, (name, _stem(name), each.title))], [*map(_words, each.headings)])
            for name, each in columns.items()
        }
        self._parts = {
            name: frozenset[str]().union(*own[1:], *usual)
            for name, (own, usual) in self._names.items()
        }

    def is_unit(self, text: str) -> bool:
        """Whether a text is a unit that some column takes."""
        unit = len(text) <= _LONGEST and unbracketed(text)
        return bool(unit and any(fits(unit, column) for column in self.columns.values()))

    def is_value(self, text: str) -> bool:
        """Whether a cell is meant as a value, even as a bad one such as "ca. 30" or "F = 30 kN"."""
        if _NUMBER.match(text):
            return "/" not in text[:3] or not self.is_unit(text)  # 1/min is no number
        if trouble(text):
            return True
        return text.lower() in self._values or self.has_quantity(text)

    def has_quantity(self, text: str) -> bool:
        """Whether a text has a number with a unit that some column takes."""
        found = (unit_of(text), *(u for u in _AFTER_A_NUMBER.findall(text[:_LONGEST]) if u != "in"))
        return any(map(self.is_unit, found))

    def units_in(self, text: str, only_marked: bool = False) -> list[str]:
        """The units that a note mentions; `only_marked`, after "in" or in brackets."""
        pairs = _MENTION.findall(text[: 3 * _LONGEST])
        found = ((marked or bare * (not only_marked)).rstrip(".:") for marked, bare in pairs)
        return [*filter(self.is_unit, found)]

    def is_heading(self, text: str) -> bool:
        """Whether a text has words that name a column."""
        return not self.is_value(text) and any(each.label for each in self.readings(text, "?"))

    def score(self, cells: list[str]) -> int:
        """How many more headings than values a row has, or 0."""
        filled = with_checkpoints(filter(None, cells))
        return max(0, sum(self.is_heading(text) - self.is_value(text) for text in filled))

    def readings(self, heading: str, below: str = "") -> Iterator[Reading]:
        """The readings of a heading that name a column, the likeliest first.

        `below` is the unit that stands under it.
        """
        if column := self.columns.get(heading):
            yield Reading({heading: _OWN}, column.unit * bool(units.ending(heading)), heading)
            return
        for label, unit in self._splits(heading) if len(heading) <= _LONGEST else ():
            # A letter alone may stand for anything: t for a time, a torque or tonnes.
            if (len(label) != 1 or unit or below) and (ranks := self._ranks(label)):
                yield Reading(ranks, unit, label)

    def _splits(self, heading: str) -> Iterator[tuple[str, str]]:
        if self.is_unit(heading) and (len(heading) > 1 or heading == "%"):
            yield "", unbracketed(heading)
        elif bracketed := _BRACKETED.fullmatch(heading):
            yield from [(bracketed[1], unbracketed(bracketed[2]))] * bool(bracketed[1])
        else:
            for gap in _BEFORE_A_UNIT.finditer(heading):
                if gap.start() and self.is_unit(unit := heading[gap.end() :]):
                    yield heading[: gap.start()], unit
            if units.ending(name := column_name(heading)):
                yield _stem(name), units.symbol_in_name(name)
        if _words(heading):
            yield heading, ""

    def _ranks(self, label: str) -> dict[str, int]:
        if not label:
            return dict.fromkeys(self.columns, _PART)
        words = _words(label)
        return {
            name: _OWN if words in own else _USUAL if words in usual else _PART
            for name, (own, usual) in self._names.items()
            if words in own or (words and words <= self._parts[name])
        }


def _words(text: str) -> frozenset[str]:
    return frozenset(filter(None, map(plain_key, column_name(text).split("_"))))


def _stem(name: str) -> str:
    return name.removesuffix(f"_{units.ending(name)}")
