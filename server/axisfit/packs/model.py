"""What a pack holds, once it has been read and checked.

Everything here is immutable. The dataclasses are compared by identity, so they key a cache cheaply.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from axisfit.errors import Fault, listing
from axisfit.expr import operations
from axisfit.expr.defined import Function
from axisfit.expr.types import Expr, Kind, Template
from axisfit.files.yamlfile import Node

ABSENT = ""  # the value of an option in a product that does not have it
DEFAULT_OR_ABSENT = "\0"  # what an order code means by leaving out an option that may be absent
PIECES = "pcs"  # the unit of an item that is counted
DAY = "@day"  # the name under which an application holds the request's day, as an ordinal


class Dates(NamedTuple):
    """The first and the last day on which a value can be ordered, and what replaces it."""

    valid_from: date | None = None
    valid_until: date | None = None
    successor: str = ""

    def have_ended(self, day: date) -> bool:
        """Whether the last day is before this one."""
        return self.valid_until is not None and self.valid_until < day


@dataclass(frozen=True, eq=False)
class Option:
    """A finite choice. `values` gives each value's meaning, which may be empty."""

    name: str
    title: str
    values: Mapping[str, str]
    default: str | None
    kind: Kind
    # A key for each condition that it exists under. Options that share one are absent together.
    conditions: tuple[str, ...] = ()
    when: str = ""  # those conditions, in words
    dates: Mapping[str, Dates] = field(default_factory=dict)
    is_opt_in: bool = False  # its default means "none", and is no assumption
    list_title: str = ""  # for a yes or no of a list from which several may be chosen
    successor: str = ""  # for such a member: the option that takes its place
    part: str = ""


@dataclass(frozen=True, eq=False)
class Input:
    """A value that an application may state, or a column of a list input."""

    name: str
    title: str
    description: str
    kind: Kind
    unit: str = ""
    default: float | bool | str | None = None
    min: float | None = None
    max: float | None = None
    above: float | None = None
    step: float | None = None  # a number must be `min`, or else 0, plus a multiple of this
    usual_max: float | None = None  # a larger size is allowed, but is unlikely to be meant
    is_requirement: bool = False
    values: Mapping[str, str] = field(default_factory=dict)
    columns: Mapping[str, "Input"] = field(default_factory=dict)
    forms: tuple[tuple[str, ...], ...] = ()
    conditions: tuple[str, ...] = ()  # as for an option, if it belongs to a part that may be absent
    headings: tuple[str, ...] = ()  # what a table may call a column, beside its name and title
    is_derived: bool = False  # for a column that only the derived form of its list has

    @cached_property
    def stated_columns(self) -> Mapping[str, "Input"]:
        """The columns that a request can state."""
        return {name: column for name, column in self.columns.items() if not column.is_derived}

    @property
    def forms_in_words(self) -> str:
        """The sets of columns that a row may have, for a message."""
        return "; or ".join(listing(form, "and") for form in self.forms)

    def has_form(self, columns: Iterable[str]) -> bool:
        """Whether a row may have these columns."""
        telling = {column for form in self.forms for column in form}.intersection(columns)
        return any(telling == set(form) for form in self.forms)

    def nearest_steps(self, number: float) -> tuple[float, ...]:
        """The steps on either side of a number; none if it is on a step, or if there are none."""
        origin, step = self.min or 0, self.step
        if not step or not operations.remainder(number - origin, step, number):
            return ()
        below = math.floor((number - origin) / step)
        return round(origin + step * below, 9), round(origin + step * (below + 1), 9)

    def admits(self, number: float) -> bool:
        """Whether a number is within the bounds."""
        return (
            (self.min is None or number >= self.min)
            and (self.max is None or number <= self.max)
            and (self.above is None or number > self.above)
        )


class ProductInput(NamedTuple):
    """The expressions for an input that is part of the product, such as a length."""

    value: Expr
    repair_from: Expr | None
    when: Expr = operations.TRUE  # false in a product without the part that the input belongs to


class InputCheck(NamedTuple):
    """A check on the application as a whole. A request is refused if `broken` is true."""

    field: str
    broken: Expr
    message: Template
    broken_rows: Expr | None = None  # for a check on each row of the list `field`
    column: str = ""  # the column that is then refused, if not the whole row


class DerivedRow(NamedTuple):
    """A row of a derived list, made for each row of its origin in which `when` holds."""

    title: str
    when: Expr
    cells: Mapping[str, Expr]
    when_text: str  # as the pack writes it
    cell_texts: Mapping[str, str]  # likewise

    def titled(self, index: int) -> str:
        """Its title, for the origin's row of this index."""
        return self.title.replace("{row}", str(index + 1))


@dataclass(frozen=True, eq=False)
class DerivedList:
    """How the list input `name` is worked out, where a request gives the list `origin`."""

    name: str
    origin: str
    rows: tuple[DerivedRow, ...]
    source: str
    key: Node
    part: str = ""  # the piece in whose names it is written

    def expressions(self) -> Iterator[Expr]:
        """Its conditions and its cells."""
        return (expr for row in self.rows for expr in (row.when, *row.cells.values()))

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The inputs that can affect it."""
        return frozenset([self.origin]).union(*(expr.inputs for expr in self.expressions()))


@dataclass(frozen=True, eq=False)
class TableRule:
    """A table of the allowed combinations of some options or, with `forbids`, the forbidden."""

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
    is_fit: bool  # may be met exactly with no risk, like a bore, and so has no utilisation


class ClauseText(NamedTuple):
    """A clause's expressions as the pack writes them."""

    when: tuple[str, ...] = ()  # the rule's condition, then the clause's own
    demand: tuple[str, ...] = ()  # the condition, or the figure and its limit


class ValueText(NamedTuple):
    """A named formula as the pack writes it."""

    cases: tuple[tuple[str, str], ...]  # (condition, formula); "" is the condition of `else`
    title: str = ""
    source: str = ""


@dataclass(frozen=True, eq=False)
class Clause:
    """One condition or limit of a rule, which applies where `when` is true."""

    when: Expr
    demand: Expr | Limit
    message: Template
    not_checked: Template | None
    text: ClauseText = field(default_factory=ClauseText)
    title_with: Template | None = None  # names what the figure includes, such as a safety factor
    # In a part: conditions under which the assembly has set what this clause must reach.
    targets: tuple[Expr, ...] = ()
    can_fail: bool = True  # false if the clause can only pass or be not checked

    @property
    def deciding(self) -> tuple[Expr, ...]:
        """The expressions that decide the clause's outcome, without those in its messages."""
        return self.when, *(self.demand[:2] if isinstance(self.demand, Limit) else [self.demand])

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The inputs that can affect the clause's outcome."""
        return frozenset[str]().union(*(expr.inputs for expr in self.deciding))

    def expressions(self) -> Iterator[Expr]:
        """Every expression of the clause, including those in its messages."""
        yield from self.deciding
        for template in self.message, self.not_checked, self.title_with:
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
        """The inputs that can affect the rule's outcome."""
        return frozenset[str]().union(*(clause.inputs for clause in self.clauses))

    @cached_property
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


class ResultColumn(NamedTuple):
    """A figure that is reported for each row of a list."""

    name: str
    title: str
    unit: str
    value: Expr
    text: str  # its formula, as the pack writes it


class ResultTable(NamedTuple):
    """A table that is reported, with a line for each row of the list `rows_of`."""

    id: str
    title: str
    when: Expr
    rows_of: str
    columns: tuple[ResultColumn, ...]


@dataclass(frozen=True, eq=False)
class Inference:
    """An entry that fires when its condition holds and all entries in `follows` have fired."""

    id: str
    when: Expr
    follows: tuple[str, ...]
    source: str


@dataclass(frozen=True, eq=False)
class Requirement(Inference):
    """A bound that is put on an input."""

    input: str  # empty for a part's, whose expressions have the bound built in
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
    part: str = ""  # the piece whose line it is


@dataclass(frozen=True, eq=False)
class Advisory(Inference):
    """A note to the user about a configuration."""

    message: Template
    needs_review: bool


class Ranking(NamedTuple):
    """The sort keys of recommendations, and the expressions in which they must differ."""

    by: tuple[Expr, ...] = ()
    differ_in: tuple[Expr, ...] = ()
    then: tuple[tuple[Expr, ...], ...] = ()  # further sort keys for ties: those of each part
    compare: tuple[str, ...] = ()  # the results that are shown side by side


class Selection(NamedTuple):
    """How a family takes part in a choice among families."""

    when: Expr
    needs: str  # what `when` asks for, in words
    option: str  # the option whose values are the family's sizes
    by: Expr  # how large a configuration is, in a measure that rival families share
    precedence: float = 0  # among families at equal size, the higher comes first


class Growth(NamedTuple):
    """A direction of the envelope: the inputs that are scaled by one common factor."""

    name: str
    title: str
    powers: Mapping[tuple[str | None, str], int]  # 1 multiplies and -1 divides; by (list, name)


class Field(NamedTuple):
    """A field of an order code: an input, or an option with the spellings of its values."""

    declared: Option | Input
    spellings: Mapping[str, str]
    unspelt: frozenset[str] = frozenset()  # the values that are written as nothing
    may_be_empty: bool = False  # whether it can be absent in a segment that is written
    longer: tuple[str, ...] = ()  # spellings of its list's other members that start like its own
    list_name: str = ""  # for a member of a list that is written as a whole


class Segment(NamedTuple):
    """A part of an order code, of fixed words and fields, that is written or omitted whole."""

    pieces: tuple[str | Field, ...]
    optional: bool
    defaults: Mapping[str, str]  # the fields' values when the segment is omitted


class Layout(NamedTuple):
    """One order code template. `implied` has the values of options that it has no field for."""

    segments: tuple[Segment, ...]
    fields: Mapping[str, Field]
    implied: Mapping[str, str]


@dataclass(frozen=True, eq=False)
class OrderCode:
    """A family's order code. A product is written with the first layout that can express it."""

    prefix: str
    layouts: tuple[Layout, ...]
    inputs: tuple[str, ...]  # the fields that are numbers, not options

    @cached_property
    def names(self) -> frozenset[str]:
        """The options and inputs that are a field of some layout."""
        return frozenset(name for layout in self.layouts for name in layout.fields)

    @cached_property
    def may_omit_more(self) -> bool:
        """Whether a field can be left out for another cause than an option's default."""
        segments = [segment for layout in self.layouts for segment in layout.segments]
        fields = (field for layout in self.layouts for field in layout.fields.values())
        has_numbers = any(name in segment.defaults for segment in segments for name in self.inputs)
        return has_numbers or any(field.unspelt for field in fields)


class Labels(NamedTuple):
    """The id and title of a chart, and the titles of its axes."""

    id: str
    title: str
    x_title: str
    y_title: str


class SweepChart(NamedTuple):
    """A chart of the limits of rules as one input varies."""

    labels: Labels
    input: Input
    at: Expr  # the value that the rules use for the input, whether given or derived
    ends: tuple[Expr, ...]
    rules: tuple[Rule, ...]
    logarithmic: bool


class ListChart(NamedTuple):
    """A chart of figures for each row of a list, with the rows side by side."""

    labels: Labels
    width: Expr
    lines: Mapping[str, tuple[Expr, Expr]]  # each line's figure at the start and the end of a row
    unit: str
    when: Expr = operations.TRUE
    x_unit: str = ""  # that of the widths; without one, they are drawn as shares


Chart: TypeAlias = SweepChart | ListChart


class Example(NamedTuple):
    """A request that shows what a family is for."""

    title: str
    choices: Mapping[str, str]
    application: Mapping[str, Any]
    node: Node


class Part(NamedTuple):
    """A piece of an assembly. Its expressions read the assembly's options and inputs."""

    name: str
    title: str
    pack: "Pack"
    present: Expr
    sizes: Mapping[str, ProductInput]  # its product inputs, by its own names for them
    meanings: Mapping[str, Expr]  # likewise, of every name that it defines
    bindings: Mapping[str, str]  # the formula of each input that its assembly works out
    is_listed: Expr  # false where it is absent, or stands for none, and so is not ordered
    left_out: frozenset[str] = frozenset()  # the inputs that its assembly binds to null

    @property
    def family(self) -> str:
        """The family that the piece is from."""
        return self.pack.family


@dataclass(frozen=True, eq=False)
class Pack:
    """One product family."""

    family: str
    title: str
    description: str
    source: str
    revision: str
    options: Mapping[str, Option]
    inputs: Mapping[str, Input]
    product_inputs: Mapping[str, ProductInput]
    input_checks: tuple[InputCheck, ...]
    tables: tuple[TableRule, ...]
    rules: tuple[Rule, ...]
    results: tuple[Result, ...]
    requirements: tuple[Requirement, ...]
    bom: tuple[BomLine, ...]
    advisories: tuple[Advisory, ...]
    order_code: OrderCode | None
    ranking: Ranking
    repair_effects: Mapping[str, Template]  # by their titles
    selection: Selection | None
    envelope: tuple[Growth, ...]
    examples: tuple[Example, ...]
    charts: tuple[Chart, ...]
    meanings: Mapping[str, Expr]  # the expression of every name that the pack defines
    value_texts: Mapping[str, ValueText]  # by name, or by "NAME at best" or "NAME as a result"
    # The condition under which each option exists, for those that have one. It reads no input.
    conditions: Mapping[str, Expr] = field(default_factory=dict)
    # Background rules that follow from declarations, such as `conditions`. They give no check.
    implied_rules: tuple[Rule, ...] = ()
    functions: Mapping[str, Function] = field(default_factory=dict)
    titles: Mapping[str, str] = field(default_factory=dict)  # of figures and values, by name
    parts: tuple[Part, ...] = ()  # every piece, each followed by the pieces within it
    exports: tuple[str, ...] = ()
    derived_lists: tuple[DerivedList, ...] = ()
    result_tables: tuple[ResultTable, ...] = ()
    # What can head a table's column: the options, and what stands for several, such as a list.
    table_keys: Mapping[str, Option] = field(default_factory=dict)
    places: Mapping[str, Node] = field(default_factory=dict)  # of each rule; "" has the ranking's
    unit_slips: tuple[Fault, ...] = ()  # unit mismatches that format 1 tolerates, with a warning

    @cached_property
    def has_dates(self) -> bool:
        """Whether the answers depend on the day."""
        return any(option.dates for option in self.options.values())

    @cached_property
    def has_absences(self) -> bool:
        """Whether a product may go without one of the options, or without an extra."""
        return any(option.conditions or option.is_opt_in for option in self.options.values())

    @property
    def repair_starts(self) -> dict[str, Expr]:
        """The `repair_from` of each product input that has one."""
        return {name: p.repair_from for name, p in self.product_inputs.items() if p.repair_from}

    @property
    def requirement_inputs(self) -> frozenset[str]:
        """The inputs that decide which requirements apply, and their bounds."""
        return frozenset[str]().union(*(r.when.inputs | r.bound.inputs for r in self.requirements))
