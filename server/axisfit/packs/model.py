"""The parts of a pack, once they have been read and checked.

Everything here is immutable and compared by identity, so it can key a cache cheaply.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from axisfit.expr.types import Expr, Kind, Template
from axisfit.files.yamlfile import Node


@dataclass(frozen=True, eq=False)
class Option:
    """A finite choice. `values` gives each value's meaning, which may be empty."""

    name: str
    title: str
    values: Mapping[str, str]
    default: str | None
    kind: Kind


@dataclass(frozen=True, eq=False)
class Input:
    """Something that an application may state, or a column of a list."""

    name: str
    title: str
    description: str
    kind: Kind
    unit: str = ""
    default: float | bool | str | None = None
    min: float | None = None
    max: float | None = None
    above: float | None = None
    usual_max: float | None = None  # a larger size is allowed, but is unlikely to be meant
    is_requirement: bool = False
    values: Mapping[str, str] = field(default_factory=dict)
    columns: Mapping[str, "Input"] = field(default_factory=dict)
    forms: tuple[tuple[str, ...], ...] = ()


class ProductInput(NamedTuple):
    """How an input is part of the product."""

    value: Expr
    repair_from: Expr | None


class InputCheck(NamedTuple):
    """A condition without which an application makes no sense."""

    field: str
    broken: Expr
    message: Template


@dataclass(frozen=True, eq=False)
class TableRule:
    """The combinations of some options that exist or, with `forbids`, that do not."""

    id: str
    title: str
    source: str
    options: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    forbids: bool
    message: Template


class Limit(NamedTuple):
    """A bound on a figure."""

    actual: Expr
    limit: Expr
    at_most: bool
    unit: str
    is_fit: bool  # being close to it is no risk, so it has no utilisation


class ClauseText(NamedTuple):
    """A clause's expressions as the pack writes them."""

    when: tuple[str, ...] = ()  # its rule's, and its own
    demand: tuple[str, ...] = ()  # the condition, or the figure and its limit


class ValueText(NamedTuple):
    """A named formula as the pack writes it."""

    cases: tuple[tuple[str, str], ...]  # a condition, which the last may lack, and a formula
    title: str = ""
    source: str = ""


@dataclass(frozen=True, eq=False)
class Clause:
    """One demand of a rule."""

    when: Expr
    demand: Expr | Limit
    message: Template
    not_checked: Template | None
    text: ClauseText = field(default_factory=ClauseText)
    includes: Template | None = None  # a factor in the figure that the application does not show
    can_fail: bool = True  # false if it can only pass or be not checked

    @property
    def deciding(self) -> tuple[Expr, ...]:
        """The expressions that decide it, without those of its messages."""
        return self.when, *(self.demand[:2] if isinstance(self.demand, Limit) else [self.demand])

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The inputs that have a part in deciding it."""
        return frozenset[str]().union(*(expr.inputs for expr in self.deciding))

    def expressions(self) -> Iterator[Expr]:
        """All that it takes to decide the clause and to explain it."""
        yield from self.deciding
        for template in self.message, self.not_checked, self.includes:
            yield from template.fields if template else ()


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule that is decided by calculation."""

    id: str
    title: str
    source: str
    background: bool
    clauses: tuple[Clause, ...]

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The inputs that have a part in deciding it."""
        return frozenset[str]().union(*(clause.inputs for clause in self.clauses))

    @property
    def limits(self) -> list[Limit]:
        """The limits among its clauses."""
        return [clause.demand for clause in self.clauses if isinstance(clause.demand, Limit)]

    def expressions(self) -> Iterator[Expr]:
        """The expressions of all its clauses and their messages."""
        return (expr for clause in self.clauses for expr in clause.expressions())


class Result(NamedTuple):
    """A figure that is reported."""

    name: str
    title: str
    unit: str
    when: Expr
    value: Expr


@dataclass(frozen=True, eq=False)
class Inference:
    """Something that follows when its condition holds and all that it `follows` has."""

    id: str
    when: Expr
    follows: tuple[str, ...]
    source: str


@dataclass(frozen=True, eq=False)
class Requirement(Inference):
    """A bound that is put on an input."""

    input: str
    bound: Expr
    at_most: bool
    message: Template


@dataclass(frozen=True, eq=False)
class BomLine(Inference):
    """A line of the bill of materials."""

    part_of: str | None
    item: Template
    description: Template
    quantity: Expr
    unit: str


@dataclass(frozen=True, eq=False)
class Advisory(Inference):
    """Something to know."""

    message: Template
    needs_review: bool


class Ranking(NamedTuple):
    """Which configurations come first, and what sets two recommendations apart."""

    by: tuple[Expr, ...] = ()
    differ_in: tuple[Expr, ...] = ()


class Selection(NamedTuple):
    """How a family takes part in a choice among families."""

    when: Expr
    needs: str  # what `when` asks for, in words
    option: str  # the option whose values are the family's sizes
    by: Expr  # how large a configuration is, in a measure that rival families share


class Growth(NamedTuple):
    """One way in which an application can grow."""

    name: str
    title: str
    powers: Mapping[tuple[str | None, str], int]  # of the factor, for each (list, input or column)


class Field(NamedTuple):
    """An option with the spelling of each value that may stand here, or an input."""

    declared: Option | Input
    spellings: Mapping[str, str]


class Segment(NamedTuple):
    """Fixed words and fields that are written, or left out, together."""

    pieces: tuple[str | Field, ...]
    optional: bool
    defaults: Mapping[str, str]  # what it means to leave the segment out


class Layout(NamedTuple):
    """One template. `implied` holds the values that it stands for without a field."""

    segments: tuple[Segment, ...]
    fields: Mapping[str, Field]
    implied: Mapping[str, str]


@dataclass(frozen=True, eq=False)
class OrderCode:
    """How a product is written down: by the first layout that can say all of it."""

    prefix: str
    layouts: tuple[Layout, ...]
    inputs: tuple[str, ...]  # the fields that are numbers, not options


class Labels(NamedTuple):
    """What a chart and its axes are called."""

    id: str
    title: str
    x_title: str
    y_title: str


class SweepChart(NamedTuple):
    """The limits of some rules against an input."""

    labels: Labels
    input: Input
    at: Expr  # the input's figure as the rules use it, whether it is given or derived
    ends: tuple[Expr, ...]
    rules: tuple[Rule, ...]
    logarithmic: bool


class ListChart(NamedTuple):
    """Figures for each row of a list, side by side."""

    labels: Labels
    width: Expr
    lines: Mapping[str, Expr]
    unit: str


Chart: TypeAlias = SweepChart | ListChart


class Example(NamedTuple):
    """A request that shows what a family is for."""

    title: str
    choices: Mapping[str, str]
    application: Mapping[str, Any]
    node: Node
