"""The functions that an expression can call."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from axisfit.calc import FORMULAS
from axisfit.calc.registry import SAME, Formula
from axisfit.errors import unknown
from axisfit.expr import operations, units
from axisfit.expr.operations import ExpressionError, UnitError, arithmetic, choice, given, negation
from axisfit.expr.types import Expr, Kind, Op


def _extreme(function: np.ufunc, *args: Expr) -> Expr:
    if len(args) == 1:
        return operations.over_rows(function.reduce, *args)
    return reduce(partial(arithmetic, function), args)


def _count(*conditions: Expr) -> Expr:
    ones = [choice(each, operations.constant(1.0), operations.constant(0.0)) for each in conditions]
    return reduce(partial(arithmetic, np.add), ones)


def _larger_given(a: Expr, b: Expr) -> Expr:
    return choice(given(a), choice(given(b), arithmetic(np.maximum, a, b), a), b)


def _unprinted(what: Expr) -> Expr:
    if what.op is not Op.CONSTANT or what.kind is not Kind.TEXT:
        raise ExpressionError('unprinted takes the figure\'s name in quotes: unprinted("rating")')
    return operations.unprinted(what.data)


_OF_ONE: dict[str, Callable[[Expr], Expr]] = {
    "abs": partial(arithmetic, np.abs),
    "sqrt": partial(arithmetic, np.sqrt),
    "ceil": partial(arithmetic, operations.CEIL),
    "floor": partial(arithmetic, operations.FLOOR),
    "sum": partial(operations.over_rows, np.add.reduce),
    "any": operations.in_any_row,
    "all": lambda condition: negation(operations.in_any_row(negation(condition))),
    "given": given,
    "unprinted": _unprinted,
}
_OF_SEVERAL: dict[str, Callable[..., Expr]] = {
    "min": partial(_extreme, np.minimum),
    "max": partial(_extreme, np.maximum),
    "count": _count,
    "first": lambda *args: reduce(operations.first, args),
    "max_given": lambda *args: reduce(_larger_given, args),
}


class Functions:
    """Builds the calls in one pack's expressions. `lenient` is explained in `units`."""

    def __init__(self, lenient: bool = False) -> None:
        self.lenient = lenient
        self._at_best: dict[Expr, Expr] = {}
        self._of_one = _OF_ONE | {"at_best": self.at_best}

    def call(self, name: str, args: Sequence[Expr], named: dict[str, Expr]) -> Expr:
        """A call of a built-in function or of a formula."""
        if formula := FORMULAS.get(name):
            rest = formula.parameters[len(args) :]
            if len(args) > len(formula.parameters) or set(named) != set(rest):
                raise ExpressionError(f"{name} takes ({', '.join(formula.parameters)})")
            build = operations.over_rows if formula.over_rows else arithmetic
            expr = build(formula.function, *args, *(named[parameter] for parameter in rest))
            return expr if self.lenient else replace(expr, unit=_unit(formula, expr.args))
        if name in self._of_one:
            if len(args) != 1 or named:
                raise ExpressionError(f"{name} takes one argument")
            return self._of_one[name](*args)
        if name in _OF_SEVERAL:
            if not args or named:
                raise ExpressionError(f"{name} takes one or more arguments, without names")
            return _OF_SEVERAL[name](*args)
        raise ExpressionError(unknown("function", name, [*self._of_one, *_OF_SEVERAL, *FORMULAS]))

    def at_best(self, expr: Expr) -> Expr:
        """The expression with each missing value replaced by its stand-in, if it has one.

        `given` still goes by what is really known, so nothing changes where `expr` has a value.
        """
        if expr not in self._at_best:
            args = expr.args if expr.op is Op.GIVEN else tuple(map(self.at_best, expr.args))
            best = expr
            if args != expr.args:
                best = operations.combine(expr.op, expr.kind, args, expr.data, expr.unit)
                best = replace(best, rows_of=expr.rows_of, texts=expr.texts)
            if expr.stand_in:
                best = operations.first(replace(best, stand_in=None), self.at_best(expr.stand_in))
                best = replace(best, unit=expr.unit)
            self._at_best[expr] = best
        return self._at_best[expr]


def _unit(formula: Formula, args: Sequence[Expr]) -> units.Unit | None:
    """The unit of a formula's result. Refuses an argument in another unit than its parameter."""
    alike, is_rate = [], False
    for parameter, arg in zip(formula.parameters, args, strict=True):
        text = formula.parameter_units.get(parameter) or units.symbol_in_name(parameter)
        alike += [arg] if text == SAME else []
        # With 1 for a quantity, the result is a rate: the load for each Nm, say.
        is_rate |= bool(text) and arg.op is Op.CONSTANT and arg.data == 1
        if units.differ(wanted := units.written(text) if text else units.Unit(()), arg.unit):
            raise UnitError(f"the units disagree: {parameter} is {wanted}, but is given {arg.unit}")
    common = operations.common_unit(*alike)
    return None if is_rate else common if formula.unit == SAME else units.written(formula.unit)
