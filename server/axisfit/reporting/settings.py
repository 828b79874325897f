"""The choices and inputs that a report lists, each with its origin."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from axisfit import numbers
from axisfit.domain import Rows
from axisfit.domain.answers import Configuration
from axisfit.domain.problem import Problem
from axisfit.domain.requests import NamedProduct
from axisfit.packs.model import ABSENT, Input
from axisfit.reporting import notation, titles

MOST_ROWS = 100
MOST_ROWS_SIGNED = 8  # a longer list is summarised on the pages that are signed


class Setting(NamedTuple):
    """The value of an option or an input, and where it comes from."""

    title: str
    value: str
    meaning: str
    origin: str


class Table(NamedTuple):
    """A list input."""

    name: str
    title: str
    columns: list[Input]
    rows: list[list[str]]
    length: int
    extents: list[str]  # of each column, over all rows
    origin: Input | None = None  # the list that it is derived from
    row_titles: Sequence[str] = ()

    @property
    def is_short(self) -> bool:
        """Whether the pages that are signed show it in full."""
        return not self.origin and self.length <= MOST_ROWS_SIGNED


def choices(named: NamedProduct, found: Configuration) -> Iterator[Setting]:
    """Each option's value or, if there is no configuration, only those that the request has.

    An absent option and a list's member that is left out are listed only if the request names them.
    """
    chosen, stated = named.choices, {**named.request.assumed, **named.choices}
    values, assumed = (found.choices, found.assumed) if found.choices else (stated, stated)
    for name, option in named.problem.pack.options.items():
        value = values.get(name, ABSENT)
        is_left_out = value == ABSENT or (option.list_title and value == option.default)
        if is_left_out and name not in named.request.choices:
            continue
        is_unasked = option.is_opt_in and value == option.default
        otherwise = "assumed" if name in assumed else "default" if is_unasked else "forced"
        origin = "chosen" if name in chosen else otherwise
        shown, meaning = titles.value(value) or "absent", option.values.get(value, "")
        yield Setting(titles.of(option), shown, meaning, origin)


def inputs(named: NamedProduct, found: Configuration) -> Iterator[Setting]:
    """The inputs other than lists, with the values that the rules used."""
    problem, stated = named.problem, named.problem.statement.application
    has = {part.name for part in found.parts}
    lacking = tuple(f"{part.name}." for part in problem.pack.parts if part.name not in has)
    for name, declared in problem.pack.inputs.items():
        value = problem.application.get(name)
        if value is None or isinstance(value, Rows):
            continue
        origin = "given" if name in problem.statement.stated else "default"
        origin = "order code" if name in named.coded else origin
        meaning = declared.values.get(value, "") if isinstance(value, str) else ""
        if value != stated.get(name):
            origin = "required"
            meaning = f"in place of {quantity(stated[name], declared)}" if name in stated else ""
        if origin != "default" or not name.startswith(lacking):
            yield Setting(titles.of(declared), quantity(value, declared), meaning, origin)


def tables(problem: Problem) -> Iterator[Table]:
    """The list inputs, the stated ones first, each cut to MOST_ROWS rows."""
    inputs = problem.pack.inputs
    for name in sorted(inputs, key=lambda name: name in problem.derived):
        if isinstance(rows := problem.application.get(name), Rows):
            derived = problem.derived.get(name)
            cells = [_column(rows, column, is_rounded=bool(derived)) for column in rows.cells]
            columns = [inputs[name].columns[column] for column in rows.cells]
            by_row = list(map(list, zip(*cells, strict=True)))
            extents = [_extent(rows, column) for column in rows.cells]
            table = Table(name, titles.of(inputs[name]), columns, by_row, rows.length, extents)
            if derived:
                origin = inputs[derived.definition.origin]
                table = table._replace(origin=origin, row_titles=derived.titles(MOST_ROWS))
            yield table


def quantity(value: Any, declared: Input) -> str:
    """An input's value with its unit, not rounded."""
    return _exact(value) + notation.spaced(declared.unit)


def _column(rows: Rows, name: str, is_rounded: bool) -> list[str]:
    cells, blanks = rows.cells[name][:MOST_ROWS, 0], rows.blanks.get(name)
    show = numbers.show if is_rounded and cells.dtype.kind == "f" else _exact
    return [
        "" if blanks is not None and blanks[index, 0] else show(cell)
        for index, cell in enumerate(cells.tolist())
    ]


def _extent(rows: Rows, name: str) -> str:
    cells, blanks = rows.cells[name][:, 0], rows.blanks.get(name)
    stated = sorted(set((cells if blanks is None else cells[~blanks[:, 0]]).tolist()))
    if cells.dtype.kind != "f" or len(stated) < 2:
        return ", ".join(map(_exact, stated))
    return f"{_exact(stated[0])} to {_exact(stated[-1])}"


def _exact(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:,.12g}" if isinstance(value, float) else titles.value(str(value))
