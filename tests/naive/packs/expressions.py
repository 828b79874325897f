"""Evaluates an expression for one configuration.

A column of a list input is a Python list. What has a value for each chosen member of a list, or for
each piece of a part, is a dict by member.
"""

import ast
import functools
import math
import operator
from collections.abc import Callable
from typing import NamedTuple

from tests.naive.packs import logic
from tests.naive.packs.logic import strict, truth


def _real(function):
    """Arithmetic that has no result, or too large a one, raises nothing."""

    def calculate(*numbers):
        try:
            return float(function(*numbers))
        except ValueError:
            return logic.NAN
        except OverflowError:
            return math.inf

    return functools.partial(strict, calculate)


def _compare(function):
    return functools.partial(logic.comparison, function)


def _opposite(function):
    return lambda a, b: logic.negation(logic.comparison(function, a, b))


def _of_truths(function):
    return lambda *values: strict(lambda *truths: function(truths), *map(truth, values))


def _is_among(value, values):
    return any(logic.same(value, each) for each in values)


_OPERATORS = {
    ast.Add: functools.partial(logic.additive, operator.add),
    ast.Sub: functools.partial(logic.additive, operator.sub),
    ast.Mult: _real(operator.mul),
    ast.Div: _real(logic.divide),
    ast.Mod: _real(logic.remainder),
    ast.Eq: _compare(logic.same),
    ast.NotEq: _opposite(logic.same),
    ast.Lt: _compare(lambda a, b: not logic.at_most(b, a)),
    ast.LtE: _compare(logic.at_most),
    ast.Gt: _compare(lambda a, b: not logic.at_most(a, b)),
    ast.GtE: _compare(lambda a, b: logic.at_most(b, a)),
    ast.In: _compare(_is_among),
    ast.NotIn: _opposite(_is_among),
    ast.Not: lambda value: logic.negation(truth(value)),
    ast.And: lambda *values: logic.conjunction(*map(truth, values)),
    ast.Or: lambda *values: logic.disjunction(*map(truth, values)),
}
_OVER_ROWS = {
    "min": functools.partial(logic.extreme, min),
    "max": functools.partial(logic.extreme, max),
    "sum": functools.partial(logic.additive, lambda *numbers: float(sum(numbers))),
    "count": _of_truths(lambda truths: float(sum(truths))),
    "any": _of_truths(any),
    "all": _of_truths(all),
}
_OVER_MEMBERS = _OVER_ROWS | {"any": _OPERATORS[ast.Or], "all": _OPERATORS[ast.And]}
_FUNCTIONS = _OVER_ROWS | {
    **{
        name: _real(getattr(math, name)) for name in ("sqrt", "sin", "cos", "tan", "exp", "radians")
    },
    "log": _real(lambda x: math.log(x) if x else -math.inf),
    "abs": _real(abs),
    "unprinted": logic.no_figure,
}
_AMONG_GIVEN = {"first": logic.first, "max_given": logic.max_given}
_CONSTANTS = {"inf": math.inf, "pi": math.pi}


class Reader(NamedTuple):
    """`look_up` gives the value of a name, as it is or at best. `member` is a `for_each`'s."""

    look_up: Callable
    best: bool = False
    member: str | None = None

    def value(self, node):
        value = self.value
        match node:
            case ast.Name(name):
                found = _CONSTANTS.get(name) or self.look_up(name, self.best)
                return found[self.member] if self.member and isinstance(found, dict) else found
            case ast.Constant(str() as word):
                return word
            case ast.Constant(number):
                return float(number)
            case ast.List(items):
                return tuple(map(value, items))
            case ast.BinOp(a, op, b) | ast.Compare(a, [op], [b]):
                return for_each(_OPERATORS[type(op)], value(a), value(b))
            case ast.UnaryOp(op, operand):
                return for_each(_OPERATORS[type(op)], value(operand))
            case ast.BoolOp(op, operands):
                return for_each(_OPERATORS[type(op)], *map(value, operands))
            case ast.IfExp(condition, then, otherwise):
                holds = for_each(truth, value(condition))
                return for_each(logic.choice, holds, value(then), value(otherwise))
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments)
        raise NotImplementedError(ast.unparse(node))

    def _call(self, name, arguments):
        really = self._replace(best=False).value
        if name == "at_best":
            return self._replace(best=True).value(*arguments)
        if name == "given":
            return for_each(logic.given, really(*arguments))
        if name in _AMONG_GIVEN:
            # Only the last argument can be taken although it is missing.
            return for_each(_AMONG_GIVEN[name], self.value(arguments[-1]), *map(really, arguments))
        if name in _OVER_ROWS and len(arguments) == 1:
            if isinstance(rows := self.value(*arguments), list):
                return _OVER_ROWS[name](*rows)
            members = self._replace(member=None).value(*arguments) if self.member else rows
            return _OVER_MEMBERS[name](*members.values())
        return for_each(_FUNCTIONS[name], *map(self.value, arguments))


def for_each(function, *values):
    """Applies a function to each row or member, if any of the values has those."""
    several = next((value for value in values if isinstance(value, list | dict)), None)
    if several is None:
        return function(*values)

    def at(key):
        return function(*(each[key] if type(each) is type(several) else each for each in values))

    if isinstance(several, dict):
        return {member: at(member) for member in several}
    return [at(index) for index in range(len(several))]
