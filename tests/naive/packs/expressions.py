"""Evaluates an expression for one configuration. A column of a list input is a Python list."""

import ast
import functools
import math
import operator

from tests.naive.packs import logic
from tests.naive.packs.logic import strict

_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: logic.divide,
    ast.Eq: logic.same,
    ast.NotEq: lambda a, b: not logic.same(a, b),
    ast.Lt: lambda a, b: not logic.at_most(b, a),
    ast.LtE: logic.at_most,
    ast.Gt: lambda a, b: not logic.at_most(a, b),
    ast.GtE: lambda a, b: logic.at_most(b, a),
    ast.In: lambda value, values: any(logic.same(value, each) for each in values),
    ast.NotIn: lambda value, values: not any(logic.same(value, each) for each in values),
}
_FUNCTIONS = {
    "abs": lambda x: strict(abs, x),
    "sqrt": lambda x: strict(lambda y: math.sqrt(y) if y >= 0 else logic.NAN, x),
    "min": lambda *values: strict(lambda *numbers: min(numbers), *values),
    "max": lambda *values: strict(lambda *numbers: max(numbers), *values),
    "sum": lambda *values: strict(lambda *numbers: sum(numbers), *values),
    "count": lambda *values: strict(lambda *truths: float(sum(truths)), *values),
    "any": lambda *values: strict(lambda *truths: any(truths), *values),
    "all": lambda *values: strict(lambda *truths: all(truths), *values),
    "unprinted": logic.no_figure,
}
_AMONG_GIVEN = {"first": logic.first, "max_given": logic.max_given}
_OVER_ROWS = {"sum", "min", "max", "any", "all"}


@functools.cache
def _parse(text):
    return ast.parse(text, mode="eval").body


@functools.cache
def names(text, but_in=None):
    """The names in an expression, but for those in the calls of one function."""

    def under(node):
        match node:
            case ast.Name(name):
                return {name}
            case ast.Call(ast.Name(name)) if name == but_in:
                return set()
        return set().union(*map(under, ast.iter_child_nodes(node)))

    return frozenset(under(_parse(text)))


def evaluate(text, look_up, best=False):
    """`look_up` gives the value of a name, or of `list.column`, as it is or at best."""
    return _value(_parse(text), look_up, best)


def _value(node, look_up, best):
    value = functools.partial(_value, look_up=look_up, best=best)
    really = functools.partial(_value, look_up=look_up, best=False)
    match node:
        case ast.Constant(str() as word):
            return word
        case ast.Constant(number):
            return float(number)
        case ast.List(items):
            return tuple(map(value, items))
        case ast.Name("inf"):
            return math.inf
        case ast.Name(name):
            return look_up(name, best)
        case ast.Attribute(ast.Name(name), column):
            return look_up(f"{name}.{column}", best)
        case ast.BinOp(a, op, b):
            return _by_row(strict, _OPERATORS[type(op)], value(a), value(b))
        case ast.Compare(a, [op], [b]):
            return _by_row(logic.decision, _OPERATORS[type(op)], value(a), value(b))
        case ast.UnaryOp(ast.Not(), operand):
            return _by_row(logic.negation, value(operand))
        case ast.BoolOp(ast.And(), operands):
            return _by_row(logic.conjunction, *map(value, operands))
        case ast.BoolOp(ast.Or(), operands):
            return _by_row(logic.disjunction, *map(value, operands))
        case ast.IfExp(condition, then, otherwise):
            return _by_row(logic.choice, value(condition), value(then), value(otherwise))
        case ast.Call(ast.Name("at_best"), [operand]):
            return _value(operand, look_up, best=True)
        case ast.Call(ast.Name("given"), [operand]):
            return _by_row(logic.given, really(operand))
        case ast.Call(ast.Name(name), arguments) if name in _AMONG_GIVEN:
            # Only the last argument can be taken although it is missing.
            return _by_row(_AMONG_GIVEN[name], value(arguments[-1]), *map(really, arguments))
        case ast.Call(ast.Name(name), [column]) if name in _OVER_ROWS:
            return _FUNCTIONS[name](*value(column))
        case ast.Call(ast.Name(name), arguments):
            return _by_row(_FUNCTIONS[name], *map(value, arguments))
    raise NotImplementedError(ast.unparse(node))


def _by_row(function, *values):
    lengths = [len(value) for value in values if isinstance(value, list)]
    if not lengths:
        return function(*values)
    columns = [value if isinstance(value, list) else [value] * lengths[0] for value in values]
    return [function(*row) for row in zip(*columns, strict=True)]
