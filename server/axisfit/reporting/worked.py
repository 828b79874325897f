"""A check, worked out: the plain data that the report's template prints."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from axisfit.packs.model import ValueText

_OPERAND = r'(\(?-?[0-9][0-9.e+-]*\)?|"[^"]*"|true|false|inf|missing|absent)'
_BARE = re.compile(f"{_OPERAND}( [≤≥] {_OPERAND})?")


class Formula(NamedTuple):
    """An expression as the pack writes it, and with numbers in place of its names."""

    text: str
    filled: str

    @property
    def is_literal(self) -> bool:
        """Whether it is a plain value, with nothing to work out."""
        return self.filled == self.text and bool(_BARE.fullmatch(self.text))

    @property
    def adds_something(self) -> bool:
        """Whether the form with numbers is worth showing: not the same text, nor a bare value."""
        return self.filled != self.text and not _BARE.fullmatch(self.filled)


class Case(NamedTuple):
    """One case of a named value: its formula, and the conditions under which it applies."""

    formula: Formula
    when: Formula | None = None
    unless: tuple[Formula, ...] = ()


class Step(NamedTuple):
    """A named value, worked out. It has several cases if a list's rows take different ones."""

    name: str
    text: ValueText
    cases: list[Case]
    value: str
    is_condition: bool
    functions: dict[str, str]  # the description of each formula called, by its signature


class Criterion(NamedTuple):
    """A clause of a rule, worked out."""

    when: list[Formula]
    demand: Formula
    result: str
    functions: dict[str, str]


class Row(NamedTuple):
    """An entry of a derived list, worked out for all rows of its origin at once."""

    title: str
    when: Formula | None
    cells: dict[str, Formula]
    functions: dict[str, str]


@dataclass
class Derivation:
    """The figures and steps behind a check or a list. Each step comes after those it reads."""

    part: str = ""  # the title of the part in whose names it is written, if any
    figures: dict[str, str] = field(default_factory=dict)  # from the catalogue
    handed: dict[str, str] = field(default_factory=dict)  # between an assembly and its parts
    # Each value with the number of the check, or the name of the list, under which it is derived.
    earlier: dict[str, tuple[str, int | str]] = field(default_factory=dict)
    steps: dict[str, Step] = field(default_factory=dict)
    criteria: list[Criterion] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
