"""The functions that an expression can call."""

from collections.abc import Callable, Sequence
from functools import partial, reduce

import numpy as np

from axisfit.calc import FORMULAS
from axisfit.errors import unknown
from axisfit.expr.operations import (
    CEIL,
    FLOOR,
    ExpressionError,
    arithmetic,
    choice,
    constant,
    given,
    in_any_row,
    negation,
    over_rows,
    unprinted,
)
from axisfit.expr.types import Expr, Kind, Op


def _extreme(function: np.ufunc, *args: Expr) -> Expr:
    if len(args) == 1:
        return over_rows(function.reduce, *args)
    return reduce(partial(arithmetic, function), args)


def _count(*conditions: Expr) -> Expr:
    ones = [choice(condition, constant(1.0), constant(0.0)) for condition in conditions]
    return reduce(partial(arithmetic, np.add), ones)


def _first(a: Expr, b: Expr) -> Expr:
    return choice(given(a), a, b)


def _larger_given(a: Expr, b: Expr) -> Expr:
    return choice(given(a), choice(given(b), arithmetic(np.maximum, a, b), a), b)


def _unprinted(what: Expr) -> Expr:
    if what.op is not Op.CONSTANT or what.kind is not Kind.TEXT:
        raise ExpressionError('unprinted takes the figure\'s name in quotes: unprinted("rating")')
    return unprinted(what.data)


_OF_ONE: dict[str, Callable[[Expr], Expr]] = {
    "abs": partial(arithmetic, np.abs),
    "sqrt": partial(arithmetic, np.sqrt),
    "ceil": partial(arithmetic, CEIL),
    "floor": partial(arithmetic, FLOOR),
    "sum": partial(over_rows, np.add.reduce),
    "any": in_any_row,
    "all": lambda condition: negation(in_any_row(negation(condition))),
    "given": given,
    "unprinted": _unprinted,
}
_OF_SEVERAL: dict[str, Callable[..., Expr]] = {
    "min": partial(_extreme, np.minimum),
    "max": partial(_extreme, np.maximum),
    "count": _count,
    "first": lambda *args: reduce(_first, args),
    "max_given": lambda *args: reduce(_larger_given, args),
}


def call(name: str, args: Sequence[Expr], named: dict[str, Expr]) -> Expr:
    """A call of a built-in function or of a formula."""
    if formula := FORMULAS.get(name):
        rest = formula.parameters[len(args) :]
        if len(args) > len(formula.parameters) or set(named) != set(rest):
            raise ExpressionError(f"{name} takes ({', '.join(formula.parameters)})")
        build = over_rows if formula.over_rows else arithmetic
        return build(formula.function, *args, *(named[parameter] for parameter in rest))
    if name in _OF_ONE:
        if len(args) != 1 or named:
            raise ExpressionError(f"{name} takes one argument")
        return _OF_ONE[name](*args)
    if name in _OF_SEVERAL:
        if not args or named:
            raise ExpressionError(f"{name} takes one or more arguments, without names")
        return _OF_SEVERAL[name](*args)
    raise ExpressionError(unknown("function", name, [*_OF_ONE, *_OF_SEVERAL, *FORMULAS]))
