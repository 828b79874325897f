"""Typed expression trees and templates. They are immutable and compared by identity."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from axisfit.expr.units import Unit

Cell: TypeAlias = float | str | None
NO, YES = "no", "yes"  # the values of each member of a list from which several may be chosen


class Kind(Enum):
    """The type of an input or an expression, by the word that messages use for it."""

    NUMBER = "a number"
    CONDITION = "a condition"
    TEXT = "text"
    LIST = "a list"


class Op(Enum):
    """What an expression does. The comment says what its `data` is."""

    CONSTANT = "constant"  # the value
    OPTION = "option"  # the Option
    INPUT = "input"  # the Input
    COLUMN = "column"  # the column's Input
    FIGURE = "figure"  # the Figure; the arguments are its keys, then its band's value
    UNPRINTED = "unprinted"  # the name of the figure that the maker does not print
    APPLY = "apply"  # an element-wise function
    COMPARE = "compare"  # an element-wise comparison; a NaN operand makes it undefined
    REDUCE = "reduce"  # a function over the rows of a list
    ANY = "any"
    AND = "and"
    IF = "if"
    GIVEN = "given"
    ONLY_IF = "only if"  # a name; gives the first argument, but is absent unless the second holds
    EACH = "each"  # the Members; an argument for each. It never reaches the engine
    NEEDS = "needs"  # true to count only figures; the first argument, but missing if another is


@dataclass(frozen=True, eq=False, repr=False)
class Expr:
    """A checked expression. A named value is one Expr, shared by all that use it."""

    op: Op
    kind: Kind
    args: tuple["Expr", ...] = ()
    data: Any = None
    options: frozenset[str] = frozenset()
    inputs: frozenset[str] = frozenset()
    rows_of: str | None = None  # the list input, if the expression has a value for each row
    texts: frozenset[str] = frozenset()  # every text value that the expression can have
    depth: int = 0
    leaves: frozenset[str] = frozenset()  # the options, inputs, columns and figures that it reads
    unit: Unit | None = None  # None if the unit is unknown
    stand_in: "Expr | None" = None  # the value that `at_best` uses where this one is missing


class Span(NamedTuple):
    """A section of a template. An optional one is written in square brackets."""

    pieces: tuple[str | Expr, ...]
    optional: bool


@dataclass(frozen=True, eq=False)
class Template:
    """Text with expressions in it."""

    parts: tuple[Span, ...]

    @cached_property
    def fields(self) -> tuple[Expr, ...]:
        """The expressions, in order."""
        return tuple(p for part in self.parts for p in part.pieces if isinstance(p, Expr))

    def mapped(self, change: Callable[[Expr], Expr | str]) -> "Template":
        """The same text with each field changed, or filled in."""
        parts = (
            part._replace(pieces=tuple(p if isinstance(p, str) else change(p) for p in part.pieces))
            for part in self.parts
        )
        return Template(tuple(parts))

    @cached_property
    def pattern(self) -> str:
        """The whole text, with %s for each field."""
        pieces = (piece for part in self.parts for piece in part.pieces)
        return "".join(p.replace("%", "%%") if isinstance(p, str) else "%s" for p in pieces)


@dataclass(frozen=True, eq=False)
class Lookup:
    """How the rows of a table are found: by key, and then by band if it has bands."""

    keys: tuple[tuple[Cell, ...], ...]
    bands: tuple[tuple[float, float], ...] | None
    rule: str | None  # the id of the table's rule; None for a table under `lookups`


@dataclass(frozen=True, eq=False)
class Figure:
    """A column of a table."""

    name: str
    lookup: Lookup
    cells: tuple[Cell, ...]
    why_text: str  # for a text column, names the first cell that is not a number
