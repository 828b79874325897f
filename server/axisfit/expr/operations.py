"""Builds expressions from their parts, and checks their types and units."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any, TypeVar

import numpy as np

from axisfit.errors import unknown
from axisfit.expr import tolerance, units
from axisfit.expr.types import YES, Expr, Kind, Op

MAX_DEPTH = 100
MAX_READS = 2000
BLOCK = 16  # a longer run of terms is built from blocks of this many, to keep it shallow
IN_TAKES_A_LIST = '"in" takes a list of plain values, such as ["a", "b"]'

_T = TypeVar("_T")

_NAMED = Op.OPTION, Op.INPUT, Op.COLUMN, Op.FIGURE


def _whole(function: np.ufunc, value: Any) -> Any:
    # Rounding error must not lift 1000.0000000001 to 1001.
    return function(np.round(value, 9))


def remainder(value: Any, divisor: Any, size: Any = 0) -> Any:
    """`%`, which is 0 for a multiple, even for 0.3 % 0.1. `size` is that of the value's terms."""
    rest = np.mod(value, divisor)
    error = tolerance.RELATIVE * np.maximum(abs(value), abs(size))
    return np.where(np.minimum(abs(rest), abs(divisor - rest)) <= error, 0.0, rest)


CEIL, FLOOR = partial(_whole, np.ceil), partial(_whole, np.floor)
_KEEP_UNIT = (
    np.add,
    np.subtract,
    np.minimum,
    np.maximum,
    np.abs,
    np.negative,
    CEIL,
    FLOOR,
    remainder,
)


class ExpressionError(Exception):
    """An invalid expression. The caller adds its place in the file."""


class UnitError(ExpressionError):
    """An expression that adds, compares or assigns figures in different units."""


def constant(value: float | bool | str) -> Expr:
    """A literal."""
    if isinstance(value, str):
        return Expr(Op.CONSTANT, Kind.TEXT, data=value, texts=frozenset([value]))
    return Expr(Op.CONSTANT, Kind.CONDITION if isinstance(value, bool) else Kind.NUMBER, data=value)


TRUE = constant(True)


def combine(
    op: Op, kind: Kind, args: Sequence[Expr], data: Any = None, unit: units.Unit | None = None
) -> Expr:
    """A new expression over `args`, which reads all the options and inputs that they read."""
    for arg in args:
        expect_one(arg)
    lists = {arg.rows_of for arg in args if arg.rows_of}
    if len(lists) > 1:
        raise ExpressionError(f"the rows of {' and '.join(sorted(lists))} cannot be mixed")
    depth = 1 + max((arg.depth for arg in args), default=0)
    if depth > MAX_DEPTH:
        raise ExpressionError(f"nested more than {MAX_DEPTH} deep, with the values that it uses")
    options = frozenset[str]().union(*(arg.options for arg in args))
    inputs = frozenset[str]().union(*(arg.inputs for arg in args))
    leaves = frozenset[str]().union(*map(_leaves, args))
    if len(leaves) > MAX_READS:
        raise ExpressionError(f"reads more than {MAX_READS} options, inputs and figures")
    rows_of = min(lists, default=None)
    return Expr(
        op, kind, tuple(args), data, options, inputs, rows_of, depth=depth, leaves=leaves, unit=unit
    )


def expect_one(expr: Expr) -> None:
    """Refuse an expression that has a value for each member of a list or piece of a part."""
    if expr.op is Op.EACH:
        hint = "use sum, min, max, any, all or count on it, or for_each"
        raise ExpressionError(f"this has a value for each of {expr.data.name}; {hint}")


def chained(join: Callable[[_T, _T], _T], terms: Sequence[_T]) -> _T:
    """The terms joined from left to right, in blocks if they are many."""
    while len(terms) > BLOCK:
        terms = [reduce(join, terms[at : at + BLOCK]) for at in range(0, len(terms), BLOCK)]
    return reduce(join, terms)


def _leaves(expr: Expr) -> frozenset[str]:
    if expr.op in _NAMED:
        return expr.leaves | {expr.data.name}
    return frozenset([expr.data]) if expr.op is Op.UNPRINTED else expr.leaves


def common_unit(*args: Expr) -> units.Unit | None:
    """The unit shared by figures that are added or compared. Raises if their units differ."""
    known = [arg.unit for arg in args if arg.unit is not None]
    for other in known[1:]:
        if units.differ(known[0], other):
            raise UnitError(f"the units disagree: {known[0]} against {other}")
    return known[0] if known else None


def named(expr: Expr, name: str, stated: str, lenient: bool) -> Expr:
    """The expression with the unit that is stated or that ends its name. Raises on a mismatch."""
    if expr.kind is not Kind.NUMBER:
        return expr
    ending, unit = units.in_name(name, lenient), units.written(stated, lenient)
    if units.differ(ending, unit):
        raise UnitError(f'the name "{name}" ends in {ending}, but its unit is {stated}')
    unit = unit if stated else ending
    if units.differ(unit, expr.unit):
        raise UnitError(f'"{name}" is in {unit}, but its formula gives {expr.unit}')
    return expr if unit is None or expr.unit is not None else replace(expr, unit=unit)


def _unit(function: Callable[..., Any], args: Sequence[Expr]) -> units.Unit | None:
    if function in _KEEP_UNIT:
        return common_unit(*args)
    if function in (np.multiply, np.divide):
        power = -1 if function is np.divide else 1
        return units.product([(args[0].unit, 1), (args[1].unit, power)])
    if function is np.power and args[1].op is Op.CONSTANT:
        return units.product([(args[0].unit, args[1].data)])
    return units.product([(args[0].unit, 0.5)]) if function is np.sqrt else None


def expect(kind: Kind, *args: Expr) -> None:
    """Refuse arguments of another kind."""
    for arg in args:
        if arg.kind is not kind:
            what = f" ({arg.data.name})" if hasattr(arg.data, "name") else ""
            if kind is Kind.NUMBER and arg.op is Op.FIGURE:
                what += f"; {arg.data.why_text}"
            elif (kind, arg.kind, arg.op) == (Kind.TEXT, Kind.NUMBER, Op.CONSTANT):
                what += "; write the value in quotes"
            raise ExpressionError(f"expected {kind.value}, not {arg.kind.value}{what}")


def arithmetic(function: Callable[..., Any], *args: Expr) -> Expr:
    """A numeric function applied to numeric arguments."""
    expect(Kind.NUMBER, *args)
    return combine(Op.APPLY, Kind.NUMBER, args, function, _unit(function, args))


def compare(function: np.ufunc, left: Expr, right: Expr) -> Expr:
    """A comparison. A literal text that the other side can never equal is refused as a typo."""
    if function is np.not_equal:
        return negation(compare(np.equal, left, right))
    expect(left.kind if function is np.equal else Kind.NUMBER, left, right)
    if Kind.LIST in (left.kind, right.kind):
        raise ExpressionError("lists cannot be compared")
    common_unit(left, right)
    refuse_impossible_texts(left, [right])
    refuse_impossible_texts(right, [left])
    if left.kind is not Kind.NUMBER:
        return combine(Op.COMPARE, Kind.CONDITION, [left, right], function)
    sides = compared(left, right)
    return combine(Op.COMPARE, Kind.CONDITION, sides, tolerance.COMPARISONS[function])


def compared(left: Expr, right: Expr) -> tuple[Expr, Expr]:
    """The two sides of a comparison. Against a literal 0, terms that cancel give exactly 0."""
    if right.op is Op.CONSTANT and right.data == 0:
        return _cancelling(left), right
    return left, _cancelling(right) if left.op is Op.CONSTANT and left.data == 0 else right


def _cancelling(number: Expr) -> Expr:
    if number.op not in (Op.APPLY, Op.REDUCE):
        return number
    if number.data in (np.abs, np.negative, np.multiply, np.divide, np.minimum, np.maximum):
        return replace(number, args=tuple(map(_cancelling, number.args)))
    cancelling = tolerance.CANCELLING.get(number.data)
    return replace(number, data=cancelling) if cancelling else number


def among(item: Expr, members: Sequence[Expr]) -> Expr:
    """Whether something is one of a list of literals."""
    if not members or any(member.op is not Op.CONSTANT for member in members):
        raise ExpressionError(IN_TAKES_A_LIST)
    expect(item.kind, *members)
    refuse_impossible_texts(item, members)
    test: Callable[..., Any] = tolerance.among if item.kind is Kind.NUMBER else np.isin
    values = [member.data for member in members]
    return combine(Op.COMPARE, Kind.CONDITION, [item], lambda value: test(value, values))


def refuse_impossible_texts(item: Expr, others: Sequence[Expr]) -> None:
    """Refuse a literal text that an expression can never be."""
    for other in others:
        if other.op is Op.CONSTANT and item.texts and item.texts.isdisjoint(other.texts):
            raise ExpressionError(unknown("value", other.data, sorted(item.texts)))


def as_condition(expr: Expr) -> Expr:
    """A condition, for which the yes or no of a list's member may stand. Refuses anything else."""
    if expr.op is Op.OPTION and expr.data.list_title:
        return compare(np.equal, expr, constant(YES))
    expect(Kind.CONDITION, expr)
    return expr


def negation(condition: Expr) -> Expr:
    """`not`."""
    return combine(Op.APPLY, Kind.CONDITION, [as_condition(condition)], np.logical_not)


def both(left: Expr, right: Expr) -> Expr:
    """`and`."""
    return combine(Op.AND, Kind.CONDITION, [as_condition(left), as_condition(right)])


def either(conditions: Sequence[Expr]) -> Expr:
    """`or`."""
    return negation(chained(both, [*map(negation, conditions)]))


def choice(condition: Expr, then: Expr, otherwise: Expr) -> Expr:
    """`then if condition else otherwise`."""
    condition = as_condition(condition)
    kind = otherwise.kind if then.op is Op.UNPRINTED else then.kind
    if kind is Kind.LIST:
        raise ExpressionError("a list cannot be chosen; use its columns")
    branches = [replace(b, kind=kind) if b.op is Op.UNPRINTED else b for b in (then, otherwise)]
    expect(kind, *branches)
    chosen = combine(Op.IF, kind, [condition, *branches], unit=_unit_of_branches(then, otherwise))
    return replace(chosen, texts=_texts_of_branches(then.texts, otherwise.texts))


def _unit_of_branches(*branches: Expr) -> units.Unit | None:
    """The branches' common unit, or None. They may differ on purpose, as shares and times do."""
    known = [b.unit for b in branches if b.unit or b.op not in (Op.CONSTANT, Op.UNPRINTED)]
    agree = known and None not in known and not units.differ(known[0], known[-1])
    return known[0] if agree else None


def _texts_of_branches(a: frozenset[str], b: frozenset[str]) -> frozenset[str]:
    # Reuse a set that contains the other, so that large sets are not copied for each branch.
    return a if b <= a else b if a <= b else a | b


def unprinted(what: str) -> Expr:
    """A figure that the maker does not print. Its kind is adapted to where it is used."""
    return Expr(Op.UNPRINTED, Kind.NUMBER, data=what)


def given(value: Expr) -> Expr:
    """Whether something is not missing."""
    return combine(Op.GIVEN, Kind.CONDITION, [value])


def surely(condition: Expr) -> Expr:
    """A condition that is false where it would be missing."""
    return both(given(condition), condition)


def only_if(condition: Expr, value: Expr, name: str) -> Expr:
    """The value where a condition holds. Elsewhere it is absent or, if it is a condition, false."""
    if condition is TRUE:
        return value
    if value.kind is Kind.CONDITION:
        return both(condition, value)
    guarded = combine(Op.ONLY_IF, value.kind, [value, condition], name, value.unit)
    return replace(guarded, texts=value.texts)


def within(outer: Expr, inner: Expr) -> Expr:
    """`and`, which leaves out a side that is always true."""
    return inner if outer is TRUE else outer if inner is TRUE else both(outer, inner)


def needing(value: Expr, needs: Sequence[Expr]) -> Expr:
    """The value, made missing wherever one of `needs` is missing."""
    if any(need.rows_of not in (None, value.rows_of) for need in needs):
        raise ExpressionError("this has a value for each row of a list; name the list itself")
    guarded = combine(Op.NEEDS, value.kind, [value, *needs], unit=value.unit)
    return replace(guarded, texts=value.texts)


def lacks_a_figure(value: Expr) -> Expr:
    """Whether something is missing for lack of a maker's figure, and not only of an input."""
    return negation(given(combine(Op.NEEDS, Kind.CONDITION, [TRUE, value], True)))


def with_arguments(expr: Expr, args: Sequence[Expr], data: Any) -> Expr:
    """The same operation on other arguments."""
    changed = combine(expr.op, expr.kind, args, data, expr.unit)
    rows_of = None if expr.op in (Op.REDUCE, Op.ANY) else changed.rows_of
    return replace(changed, rows_of=rows_of, texts=expr.texts)


def with_stand_in(value: Expr, stand_in: Expr) -> Expr:
    """The value, with a stand-in that `at_best` uses where the value is missing."""
    expect(value.kind, stand_in)
    common_unit(value, stand_in)
    refuse_impossible_texts(value, [stand_in])
    if value.kind is Kind.LIST or stand_in.rows_of not in (None, value.rows_of):
        raise ExpressionError("neither a list nor its rows can stand in")
    return replace(value, stand_in=first(value.stand_in, stand_in) if value.stand_in else stand_in)


def first(value: Expr, otherwise: Expr) -> Expr:
    """`value` where it is not missing, and `otherwise` elsewhere."""
    return choice(given(value), value, otherwise)


def standing_in(value: Expr, stand_in: Expr) -> Expr:
    """`stand_in` where the value is missing, but not where it is absent."""
    is_not_missing = given(combine(Op.NEEDS, Kind.CONDITION, [TRUE, value]))
    return choice(is_not_missing, value, stand_in)


def over_rows(function: Callable[..., Any], *args: Expr) -> Expr:
    """A function, such as a sum, that reduces the rows of a list to one number."""
    expect(Kind.NUMBER, *args)
    unit = _unit(getattr(function, "__self__", function), args)
    return _of_all_rows(combine(Op.REDUCE, Kind.NUMBER, args, function, unit))


def in_any_row(condition: Expr) -> Expr:
    """Whether a condition holds in some row of a list."""
    expect(Kind.CONDITION, condition)
    return _of_all_rows(combine(Op.ANY, Kind.CONDITION, [condition]))


def _of_all_rows(expr: Expr) -> Expr:
    if expr.rows_of is None:
        raise ExpressionError("expected a column of a list, such as list.column")
    return replace(expr, rows_of=None)
