"""The list of formulas that a pack's expressions may call, with their units."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Numbers: TypeAlias = float | NDArray[np.float64]
_Function = TypeVar("_Function", bound=Callable[..., Any])

ANY = "any"  # for a parameter or a result whose unit is not checked
SAME = "same"  # for parameters, and a result, that may have any unit if all have the same


class Formula(NamedTuple):
    """A function of numbers, and how an expression calls it."""

    function: Callable[..., Any]
    parameters: tuple[str, ...]
    over_rows: bool
    unit: str
    parameter_units: Mapping[str, str]


FORMULAS: dict[str, Formula] = {}


def formula(unit: str, over_rows: bool = False, **units: str) -> Callable[[_Function], _Function]:
    """Register a function for use in packs, with the unit of its result.

    A parameter has the unit that `units` gives it, or else the one in which its name ends, or else
    none. A function `over_rows` reduces a list, whose rows lie along the first axis.
    """

    def register(function: _Function) -> _Function:
        parameters = tuple(inspect.signature(function).parameters)
        FORMULAS[function.__name__] = Formula(function, parameters, over_rows, unit, units)
        return function

    return register
