"""A check, worked out: the plain data that the report's template prints."""

from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from axisfit.reporting.notation import Term


class Call(NamedTuple):
    """A built-in formula, applied."""

    symbol: Markup  # what stands for it in the formula around it
    right_side: Markup
    label: str  # of its reference
    arguments: list[tuple[Markup, Term]]
    value: str


@dataclass
class Notes:
    """What a formula needs beside itself."""

    calls: list[Call] = field(default_factory=list)  # each after those that it reads
    reasons: list[Term] = field(default_factory=list)  # why this case applies
    labels: list[str] = field(default_factory=list)  # of its sources


class Step(NamedTuple):
    """A named value, worked out."""

    title: str
    term: Term
    value: str
    notes: Notes
    is_condition: bool = False


class Criterion(NamedTuple):
    """A clause of a rule, worked out."""

    term: Term
    comparison: str  # a limit beside its figure
    is_met: bool
    notes: Notes
    shows_figures: bool = True


class Row(NamedTuple):
    """An entry of a derived list, worked out for all rows of its origin at once."""

    title: str
    when: Term | None
    cells: list[Step]


@dataclass
class Derivation:
    """The figures and steps behind a check or a list. Each step comes after those it reads."""

    # From the catalogue: titles with values, under the key of the row that they are from.
    figures: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    # The titles of what is read from above, by the check's number or the list's name.
    earlier: dict[int | str, dict[str, None]] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    criteria: list[Criterion] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
