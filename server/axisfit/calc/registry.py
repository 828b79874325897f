"""The list of formulas that a pack's expressions may call."""

import inspect
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Numbers: TypeAlias = float | NDArray[np.float64]
_Function = TypeVar("_Function", bound=Callable[..., Any])


class Formula(NamedTuple):
    """A function of numbers, and how an expression calls it."""

    function: Callable[..., Any]
    parameters: tuple[str, ...]
    over_rows: bool


FORMULAS: dict[str, Formula] = {}


def formula(function: _Function) -> _Function:
    """Offer a function that works element by element."""
    return _register(function, over_rows=False)


def formula_over_rows(function: _Function) -> _Function:
    """Offer a function that sums up the rows of a list, which lie along the first axis."""
    return _register(function, over_rows=True)


def _register(function: _Function, over_rows: bool) -> _Function:
    parameters = tuple(inspect.signature(function).parameters)
    FORMULAS[function.__name__] = Formula(function, parameters, over_rows)
    return function
