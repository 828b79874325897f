"""The built-in functions of expressions."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import NamedTuple

import numpy as np

from axisfit.calc import FORMULAS
from axisfit.calc.registry import SAME, Formula
from axisfit.errors import unknown
from axisfit.expr import each, operations, units
from axisfit.expr.operations import ExpressionError, UnitError, arithmetic, choice, given, negation
from axisfit.expr.types import Expr, Kind, Op

_RADIAN, _DEGREE = units.written("rad"), units.written("°")


class BuiltIn(NamedTuple):
    """A function, and what the manual says of it."""

    build: Callable[..., Expr]
    parameters: str  # ends in "..." if there may be several
    about: str
    unit: str = "of its arguments"
    of_members: Callable[[Expr], Expr] | None = None  # sums up an argument with a value for each


def _joined(function: np.ufunc, *args: Expr) -> Expr:
    return operations.chained(partial(arithmetic, function), args)


def _extreme(function: np.ufunc, *args: Expr) -> Expr:
    if len(args) == 1:
        return operations.over_rows(function.reduce, *args)
    return _joined(function, *args)


def _extreme_member(function: np.ufunc, values: Expr) -> Expr:
    operations.expect(Kind.NUMBER, values)
    return _joined(function, *each.present(values))


def _sum_of_members(values: Expr) -> Expr:
    # With the 0, the sum of one member that is absent is 0 too.
    return _joined(np.add, operations.constant(0.0), *each.present(values))


def _count(*conditions: Expr) -> Expr:
    one, zero = operations.constant(1.0), operations.constant(0.0)
    return _joined(np.add, *(choice(condition, one, zero) for condition in conditions))


def _count_members(values: Expr) -> Expr:
    is_the_list = all(value.op is Op.CONSTANT and value.kind is Kind.TEXT for value in values.args)
    return _count(*([m.present for m in values.data.all] if is_the_list else each.holding(values)))


def _any_member(conditions: Expr) -> Expr:
    return operations.either(each.holding(conditions))


def _larger_given(a: Expr, b: Expr) -> Expr:
    return choice(given(a), choice(given(b), arithmetic(np.maximum, a, b), a), b)


def _unprinted(what: Expr) -> Expr:
    if what.op is not Op.CONSTANT or what.kind is not Kind.TEXT:
        raise ExpressionError('unprinted takes the figure\'s name in quotes: unprinted("rating")')
    return operations.unprinted(what.data)


def _radians(angle: Expr) -> Expr:
    if units.differ(angle.unit, _DEGREE):
        raise ExpressionError(f"radians takes an angle in °, not {angle.unit}")
    return replace(arithmetic(np.multiply, angle, operations.constant(math.pi / 180)), unit=_RADIAN)


def _of_angle(function: np.ufunc, angle: Expr) -> Expr:
    operations.expect(Kind.NUMBER, angle)
    # A literal factor hides the unit, as in angle_deg / 2, so look at the terms too.
    terms = [*_terms(angle)]
    numbers = [abs(term.data) for term in terms if term.op is Op.CONSTANT]
    factors = math.pi, math.pi / 180, 180 / math.pi, 180, 360
    is_converted = any(math.isclose(n, factor, rel_tol=3e-3) for n in numbers for factor in factors)
    in_degrees = any(term.unit == _DEGREE for term in terms) and not is_converted
    if units.differ(angle.unit, _RADIAN) or (angle.unit is None and in_degrees):
        raise ExpressionError(f"{function.__name__} takes radians; for degrees, write radians(x)")
    return arithmetic(function, angle)


def _terms(number: Expr) -> Iterator[Expr]:
    """The parts of a sum or a product, down to those whose unit is known."""
    seen, waiting = {number}, [number]
    while waiting:
        yield (expr := waiting.pop())
        if expr.unit is None and expr.data in (np.add, np.subtract, np.multiply, np.divide):
            waiting += [arg for arg in expr.args if arg not in seen]
            seen.update(expr.args)


_SUMS_UP = "the rows of a list, or [the members](options.md#a-value-for-each) of a choice"
BUILT_IN = {
    "abs": BuiltIn(partial(arithmetic, np.abs), "x", "The size of a number."),
    "sqrt": BuiltIn(partial(arithmetic, np.sqrt), "x", "The square root.", "the root of x's"),
    "ceil": BuiltIn(partial(arithmetic, operations.CEIL), "x", "Rounded up to a whole number."),
    "floor": BuiltIn(partial(arithmetic, operations.FLOOR), "x", "Rounded down to a whole number."),
    "sin": BuiltIn(partial(_of_angle, np.sin), "x_rad", "The sine.", "none"),
    "cos": BuiltIn(partial(_of_angle, np.cos), "x_rad", "The cosine.", "none"),
    "tan": BuiltIn(partial(_of_angle, np.tan), "x_rad", "The tangent.", "none"),
    "radians": BuiltIn(_radians, "x_deg", "An angle in degrees, as radians.", "rad"),
    "log": BuiltIn(partial(arithmetic, np.log), "x", "The natural logarithm.", "none"),
    "exp": BuiltIn(partial(arithmetic, np.exp), "x", "e to the power of x.", "none"),
    "sum": BuiltIn(
        partial(operations.over_rows, np.add.reduce),
        "x",
        f"The sum over {_SUMS_UP}.",
        of_members=_sum_of_members,
    ),
    "min": BuiltIn(
        partial(_extreme, np.minimum),
        "a, ...",
        "The least argument. With one, over rows or members.",
        of_members=partial(_extreme_member, np.minimum),
    ),
    "max": BuiltIn(
        partial(_extreme, np.maximum),
        "a, ...",
        "The greatest argument. With one, over rows or members.",
        of_members=partial(_extreme_member, np.maximum),
    ),
    "any": BuiltIn(
        operations.in_any_row,
        "condition",
        "Whether it holds for some row or member.",
        "",
        _any_member,
    ),
    "all": BuiltIn(
        lambda condition: negation(operations.in_any_row(negation(condition))),
        "condition",
        "Whether it holds for every row or member.",
        "",
        lambda conditions: negation(_any_member(each.lifted(negation, conditions))),
    ),
    "count": BuiltIn(
        _count, "condition, ...", "How many hold. With one, over members.", "none", _count_members
    ),
    "given": BuiltIn(given, "x", "Whether x is neither missing nor absent.", ""),
    "first": BuiltIn(
        lambda *args: reduce(operations.first, args), "a, ...", "The first that is given."
    ),
    "max_given": BuiltIn(
        lambda *args: reduce(_larger_given, args), "a, ...", "The greatest of those given."
    ),
    "unprinted": BuiltIn(_unprinted, '"what"', "A figure that the maker does not print.", "any"),
    "at_best": BuiltIn(
        lambda x: Functions().at_best(x),
        "x",
        "x, with [stand-ins](packs.md#missing-figures) for what is missing.",
    ),
}


def in_order(
    name: str, parameters: Sequence[str], args: Sequence[Expr], named: dict[str, Expr]
) -> list[Expr]:
    """A call's arguments in the order of the parameters. Refuses too few, too many or others."""
    rest = parameters[len(args) :]
    if len(args) > len(parameters) or set(named) != set(rest):
        raise ExpressionError(f"{name} takes ({', '.join(parameters)})")
    return [*args, *(named[parameter] for parameter in rest)]


class Functions:
    """Builds the calls in one pack's expressions. `lenient` is explained in `units`."""

    def __init__(self, lenient: bool = False) -> None:
        self.lenient = lenient
        self._at_best: dict[Expr, Expr] = {}

    def names(self) -> list[str]:
        """The names of all that can be called."""
        return [*BUILT_IN, *FORMULAS]

    def call(self, name: str, args: Sequence[Expr], named: dict[str, Expr]) -> Expr:
        """A call of a built-in function or of a formula."""
        if formula := FORMULAS.get(name):
            args = in_order(name, formula.parameters, args, named)
            return each.lifted(partial(self._formula, formula), *args)
        if not (function := BUILT_IN.get(name)):
            raise ExpressionError(unknown("function", name, self.names()))
        if not function.parameters.endswith("...") and (len(args) != 1 or named):
            raise ExpressionError(f"{name} takes one argument")
        if not args or named:
            raise ExpressionError(f"{name} takes one or more arguments, without names")
        # Of something with a value for each member and each row, the rows are summed up first.
        is_of_members = len(args) == 1 and args[0].op is Op.EACH
        if (
            function.of_members
            and is_of_members
            and (name == "count" or not args[0].args[0].rows_of)
        ):
            return function.of_members(args[0])
        # This pack's own `at_best` shares what it has built between calls.
        return each.lifted(self.at_best if name == "at_best" else function.build, *args)

    def _formula(self, formula: Formula, *args: Expr) -> Expr:
        expr = (operations.over_rows if formula.over_rows else arithmetic)(formula.function, *args)
        return expr if self.lenient else replace(expr, unit=_unit(formula, expr.args))

    def at_best(self, expr: Expr) -> Expr:
        """The expression with each missing value replaced by its stand-in, if it has one.

        `given` still goes by what is really known, so nothing changes where `expr` has a value.
        """
        if expr not in self._at_best:
            args = expr.args if expr.op is Op.GIVEN else tuple(map(self.at_best, expr.args))
            best = expr if args == expr.args else operations.with_arguments(expr, args, expr.data)
            if expr.stand_in:
                best = operations.standing_in(
                    replace(best, stand_in=None), self.at_best(expr.stand_in)
                )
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
