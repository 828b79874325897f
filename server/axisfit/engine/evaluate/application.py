"""An application once it has been typed and checked."""

from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple, TypeAlias

from numpy.typing import NDArray


class Rows(NamedTuple):
    """A list input. Each column that occurs is an array of one cell a row, and one wide."""

    length: int
    cells: Mapping[str, NDArray[Any]]
    blanks: Mapping[str, NDArray[Any]]  # flags, for the columns that only some rows have


class Columns(NamedTuple):
    """Which columns a list has."""

    present: frozenset[str]
    partial: frozenset[str]


Application: TypeAlias = Mapping[str, float | bool | str | Rows]
Shape: TypeAlias = frozenset[tuple[str, Hashable]]


def shape_of(application: Application) -> Shape:
    """An application without its numbers. Applications of one shape share their graph."""
    return frozenset((name, _outline(value)) for name, value in application.items())


def _outline(value: float | bool | str | Rows) -> Hashable:
    if isinstance(value, Rows):
        return Columns(frozenset(value.cells), frozenset(value.blanks))
    return value if isinstance(value, bool | str) else None
