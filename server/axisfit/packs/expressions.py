"""Parses expressions: a small part of Python's syntax, which is never run as Python."""

import ast
import math
from collections.abc import Callable
from functools import reduce
from itertools import pairwise

import numpy as np

from axisfit.errors import quote
from axisfit.packs import operations
from axisfit.packs.model import Expr
from axisfit.packs.operations import ExpressionError

MAX_LENGTH = 2000

CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "inf": math.inf, "true": True, "false": False}
_ARITHMETIC: dict[type, np.ufunc] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
}
_COMPARISONS: dict[type, np.ufunc] = {
    ast.Eq: np.equal,
    ast.NotEq: np.not_equal,
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
}


def parse(text: str, resolve: Callable[[str], Expr]) -> Expr:
    """The expression in `text`; `resolve` gives the meaning of a name."""
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"longer than {MAX_LENGTH:,} characters; name some parts as values")
    if "\\" in text or "#" in text:
        raise ExpressionError("an expression holds no \\ or #")
    try:
        return _convert(ast.parse(text.replace("\n", " ").strip(), mode="eval").body, resolve)
    except (SyntaxError, ValueError, OverflowError):
        raise ExpressionError(f"{quote(text)} is not an expression") from None
    except (RecursionError, MemoryError):
        raise ExpressionError("nested too deeply") from None


def _convert(node: ast.expr, resolve: Callable[[str], Expr]) -> Expr:
    def part(child: ast.expr) -> Expr:
        return _convert(child, resolve)

    match node:
        case ast.Constant(bool(value) | str(value)):
            return operations.constant(value)
        case ast.Constant(int(number) | float(number)):
            return operations.constant(float(number))
        case ast.Name(name):
            return operations.constant(CONSTANTS[name]) if name in CONSTANTS else resolve(name)
        case ast.Attribute(ast.Name(name), column):
            return resolve(f"{name}.{column}")
        case ast.UnaryOp(ast.USub(), ast.Constant(int(number) | float(number))):
            return operations.constant(-float(number))
        case ast.UnaryOp(ast.USub(), operand):
            return operations.arithmetic(np.negative, part(operand))
        case ast.UnaryOp(ast.Not(), operand):
            return operations.negation(part(operand))
        case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
            return operations.arithmetic(_ARITHMETIC[type(op)], part(left), part(right))
        case ast.BoolOp(op, values):
            join = operations.both if isinstance(op, ast.And) else operations.either
            return reduce(join, map(part, values))
        case ast.IfExp(condition, then, otherwise):
            return operations.choice(part(condition), part(then), part(otherwise))
        case ast.Compare(item, [ast.In() | ast.NotIn() as op], [ast.List(all_) | ast.Tuple(all_)]):
            found = operations.among(part(item), [part(member) for member in all_])
            return found if isinstance(op, ast.In) else operations.negation(found)
        case ast.Compare(left, ops, rights) if all(type(op) in _COMPARISONS for op in ops):
            steps = zip(ops, pairwise(map(part, [left, *rights])), strict=True)
            tests = [operations.compare(_COMPARISONS[type(op)], *sides) for op, sides in steps]
            return reduce(operations.both, tests)
        case ast.Call(ast.Name(name), args, keywords):
            named = {str(keyword.arg): part(keyword.value) for keyword in keywords}
            if len(named) == len(keywords):
                return operations.call(name, [part(arg) for arg in args], named)
    raise ExpressionError(f"{quote(ast.unparse(node))} is not allowed in an expression")
