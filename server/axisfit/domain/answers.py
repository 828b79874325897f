"""The parts of an answer, as plain data."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from axisfit.engine import Check, Conflict
from axisfit.inference.conclusions import Line

_BYTES_FOR_AN_ENTRY, _BYTES_FOR_A_TEXT = 70, 500


class Note(NamedTuple):
    """An advisory, or a requirement that was applied, in words."""

    id: str
    message: str
    source: str = ""
    needs_review: bool = False


class Piece(NamedTuple):
    """A product within an assembly, with the id and the order code that it has on its own."""

    name: str
    title: str
    family: str
    id: str
    order_code: str


class Column(NamedTuple):
    """A column of a result table."""

    name: str
    title: str
    unit: str


class TableRow(NamedTuple):
    """A row of a result table, with the figures that are known."""

    title: str
    values: dict[str, float]


class Table(NamedTuple):
    """Figures for the first rows of a list, which has `row_count` in all."""

    id: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[TableRow]
    row_count: int


class Configuration(NamedTuple):
    """Everything that is reported of a product. Left empty if the product does not exist."""

    family: str = ""
    choices: Mapping[str, str] = {}
    assumed: Sequence[str] = ()
    product_inputs: Mapping[str, float] = {}
    unknown_inputs: Sequence[str] = ()  # the product inputs that are neither stated nor derived
    id: str = ""
    order_code: str = ""
    checks: Sequence[Check] = ()
    governing: Check | None = None
    verified: bool = False
    unchecked_requirements: Sequence[str] = ()
    nothing_checked: bool = False
    results: Mapping[str, float] = {}
    tables: Sequence[Table] = ()
    parts: Sequence[Piece] = ()
    bom: Sequence[Line] = ()
    advisories: Sequence[Note] = ()

    def weight(self) -> int:
        """About how many bytes it holds, beside its checks."""
        cells = sum(len(table.rows) * (2 + len(table.columns)) for table in self.tables)
        texts = len(self.advisories) + len(self.parts) + len([*Line.numbered(self.bom)])
        entries = len(self.choices) + len(self.results) + len(self.checks) + cells
        return _BYTES_FOR_AN_ENTRY * entries + _BYTES_FOR_A_TEXT * (1 + texts)


class Repair(NamedTuple):
    """A smallest change that makes a product valid."""

    changes: Mapping[str, str]
    input_changes: Mapping[str, float]
    order_code: str
    effects: Sequence[str] = ()


class Explanation(NamedTuple):
    """The conflicts of each rejected (option, value), and those of the request as a whole."""

    of_values: Mapping[tuple[str, str], list[Conflict]]
    of_all: list[Conflict]


class Headroom(NamedTuple):
    """How far an application can grow in one direction, and what stops it."""

    name: str
    title: str
    unchecked_rules: Sequence[str]
    factor: float | None = None
    rule: str = ""
    message: str = ""
