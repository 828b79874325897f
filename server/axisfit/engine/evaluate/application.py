"""An application whose inputs have been checked and converted, and its shape."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from numpy.typing import NDArray


class Rows(NamedTuple):
    """A list input. Each column is an array of shape (length, 1), so that it broadcasts."""

    length: int
    cells: Mapping[str, NDArray[Any]]
    blanks: Mapping[str, NDArray[Any]]  # for each column that some rows lack, flags for those rows


Application: TypeAlias = Mapping[str, float | bool | str | Rows]
# An application without its numbers, as (name, state) pairs. An input's state is its boolean or
# text, or else None. The state of a given `list.column` is whether some rows lack that column.
Shape: TypeAlias = frozenset[tuple[str, bool | str | None]]


def shape_of(application: Application) -> Shape:
    """The part of an application that decides how its formulas are traced."""
    states = {n: v if isinstance(v, (bool, str)) else None for n, v in application.items()}
    for name, rows in application.items():
        if isinstance(rows, Rows):
            states |= {f"{name}.{column}": column in rows.blanks for column in rows.cells}
    return frozenset(states.items())
