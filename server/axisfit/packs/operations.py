"""Builds expressions from their parts, and checks that the parts go together."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any

import numpy as np

from axisfit.calc import FORMULAS
from axisfit.errors import unknown
from axisfit.packs.model import Expr, Kind, Op

MAX_DEPTH = 100


class ExpressionError(Exception):
    """An expression that makes no sense. Whoever read it knows where it stands."""


def constant(value: float | bool | str) -> Expr:
    """A literal."""
    if isinstance(value, str):
        return Expr(Op.CONSTANT, Kind.TEXT, data=value, texts=frozenset([value]))
    return Expr(Op.CONSTANT, Kind.CONDITION if isinstance(value, bool) else Kind.NUMBER, data=value)


TRUE = constant(True)


def combine(op: Op, kind: Kind, args: Sequence[Expr], data: Any = None) -> Expr:
    """An expression that reads whatever its arguments read."""
    lists = {arg.rows_of for arg in args if arg.rows_of}
    if len(lists) > 1:
        raise ExpressionError(f"the rows of {' and '.join(sorted(lists))} cannot be mixed")
    depth = 1 + max((arg.depth for arg in args), default=0)
    if depth > MAX_DEPTH:
        raise ExpressionError(f"nested more than {MAX_DEPTH} deep, with the values that it uses")
    options = frozenset[str]().union(*(arg.options for arg in args))
    inputs = frozenset[str]().union(*(arg.inputs for arg in args))
    return Expr(op, kind, tuple(args), data, options, inputs, min(lists, default=None), depth=depth)


def expect(kind: Kind, *args: Expr) -> None:
    """Refuse arguments of another kind."""
    for arg in args:
        if arg.kind is not kind:
            what = f" ({arg.data.name})" if hasattr(arg.data, "name") else ""
            raise ExpressionError(f"expected {kind.value}, not {arg.kind.value}{what}")


def arithmetic(function: Callable[..., Any], *args: Expr) -> Expr:
    """A number from numbers."""
    expect(Kind.NUMBER, *args)
    return combine(Op.APPLY, Kind.NUMBER, args, function)


def compare(function: np.ufunc, left: Expr, right: Expr) -> Expr:
    """A comparison. Text that the other side can never be is taken for a slip."""
    expect(left.kind if function in (np.equal, np.not_equal) else Kind.NUMBER, left, right)
    if Kind.LIST in (left.kind, right.kind):
        raise ExpressionError("lists cannot be compared")
    _refuse_strangers(left, [right])
    _refuse_strangers(right, [left])
    return combine(Op.COMPARE, Kind.CONDITION, [left, right], function)


def among(item: Expr, members: Sequence[Expr]) -> Expr:
    """Whether something is one of a list of literals."""
    if not members or any(member.op is not Op.CONSTANT for member in members):
        raise ExpressionError('"in" takes a list of plain values, such as ["a", "b"]')
    expect(item.kind, *members)
    _refuse_strangers(item, members)
    is_member = partial(np.isin, test_elements=[member.data for member in members])
    return combine(Op.COMPARE, Kind.CONDITION, [item], is_member)


def _refuse_strangers(item: Expr, others: Sequence[Expr]) -> None:
    for other in others:
        if other.op is Op.CONSTANT and item.texts and other.data not in item.texts:
            raise ExpressionError(unknown("value", other.data, sorted(item.texts)))


def negation(condition: Expr) -> Expr:
    """`not`."""
    expect(Kind.CONDITION, condition)
    return combine(Op.APPLY, Kind.CONDITION, [condition], np.logical_not)


def both(left: Expr, right: Expr) -> Expr:
    """`and`."""
    expect(Kind.CONDITION, left, right)
    return combine(Op.AND, Kind.CONDITION, [left, right])


def either(left: Expr, right: Expr) -> Expr:
    """`or`."""
    return negation(both(negation(left), negation(right)))


def choice(condition: Expr, then: Expr, otherwise: Expr) -> Expr:
    """`then if condition else otherwise`."""
    expect(Kind.CONDITION, condition)
    kind = otherwise.kind if then.op is Op.UNPRINTED else then.kind
    if kind is Kind.LIST:
        raise ExpressionError("a list cannot be chosen; use its columns")
    branches = [replace(b, kind=kind) if b.op is Op.UNPRINTED else b for b in (then, otherwise)]
    expect(kind, *branches)
    return replace(combine(Op.IF, kind, [condition, *branches]), texts=then.texts | otherwise.texts)


def unprinted(what: str) -> Expr:
    """A figure that the maker does not print. It takes the kind that its place calls for."""
    return Expr(Op.UNPRINTED, Kind.NUMBER, data=what)


def given(value: Expr) -> Expr:
    """Whether something is not missing."""
    return combine(Op.GIVEN, Kind.CONDITION, [value])


def _over_rows(function: Callable[..., Any], *args: Expr) -> Expr:
    expect(Kind.NUMBER, *args)
    reduced = combine(Op.REDUCE, Kind.NUMBER, args, function)
    if reduced.rows_of is None:
        raise ExpressionError("expected a column of a list, such as list.column")
    return replace(reduced, rows_of=None)


def _extreme(function: np.ufunc, *args: Expr) -> Expr:
    if len(args) == 1:
        return _over_rows(function.reduce, *args)
    return reduce(partial(arithmetic, function), args)


def _count(*conditions: Expr) -> Expr:
    ones = [choice(condition, constant(1.0), constant(0.0)) for condition in conditions]
    return reduce(partial(arithmetic, np.add), ones)


def _any(condition: Expr) -> Expr:
    return compare(np.greater, _over_rows(np.add.reduce, _count(condition)), constant(0.0))


def _first(a: Expr, b: Expr) -> Expr:
    return choice(given(a), a, b)


def _larger_given(a: Expr, b: Expr) -> Expr:
    return choice(given(a), choice(given(b), arithmetic(np.maximum, a, b), a), b)


def _unprinted(what: Expr) -> Expr:
    if what.op is not Op.CONSTANT or what.kind is not Kind.TEXT:
        raise ExpressionError('unprinted takes the figure\'s name in quotes: unprinted("rating")')
    return unprinted(what.data)


def _whole(function: np.ufunc, value: Any) -> Any:
    # Rounding error must not lift 1000.0000000001 to 1001.
    return function(np.round(value, 9))


_OF_ONE: dict[str, Callable[[Expr], Expr]] = {
    "abs": partial(arithmetic, np.abs),
    "sqrt": partial(arithmetic, np.sqrt),
    "ceil": partial(arithmetic, partial(_whole, np.ceil)),
    "floor": partial(arithmetic, partial(_whole, np.floor)),
    "sum": partial(_over_rows, np.add.reduce),
    "any": _any,
    "all": lambda condition: negation(_any(negation(condition))),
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
        build = _over_rows if formula.over_rows else arithmetic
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
