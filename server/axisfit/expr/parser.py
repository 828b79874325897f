"""Parses expressions: a small part of Python's syntax, which is never run as Python."""

import ast
import math
import re
import sys
import threading
import warnings
from collections.abc import Callable, Mapping
from functools import lru_cache, partial, reduce
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from axisfit.errors import quote
from axisfit.expr import each, operations
from axisfit.expr.functions import Functions
from axisfit.expr.operations import BLOCK, MAX_DEPTH, ExpressionError, UnitError
from axisfit.expr.types import Expr

MAX_LENGTH = 20_000

CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "inf": math.inf, "true": True, "false": False}
_ARITHMETIC: dict[type, Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
    ast.Mod: operations.remainder,
}
_COMPARISONS: dict[type, np.ufunc] = {
    ast.Eq: np.equal,
    ast.NotEq: np.not_equal,
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
}
_HINTS = {
    ast.BitXor: "; write ** for a power",
    ast.BitAnd: '; write "and"',
    ast.BitOr: '; write "or"',
    ast.Tuple: "; write numbers with a decimal point and without commas",
}
_LONE_EQUALS = re.compile(r"(?<![=!<>])=(?!=)")
_BARE_CODE = re.compile(r"""(?<![\w."'])0[0-9]+""")

# Silences Python's own warnings on text such as "12in", which would appear beside our message.
_FILE = "<axisfit expression>"
warnings.filterwarnings("ignore", module=_FILE)
# In early releases of Python 3.11, two threads in ast.parse can raise SystemError (gh-106905).
_PARSING = threading.Lock()


class Syntax(NamedTuple):
    """A parsed expression whose names are not resolved yet. `parts` counts its nodes."""

    tree: ast.expr
    names: tuple[str, ...]
    parts: int
    calls: tuple[str, ...] = ()


@lru_cache(256)  # Messages name the same few figures again and again.
def parse(text: str) -> Syntax:
    """Parse an expression and check its syntax, without resolving its names."""
    text = text.replace("\n", " ").strip()
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"longer than {MAX_LENGTH:,} characters; name some parts as values")
    if "\\" in text or "#" in text:
        raise ExpressionError("an expression holds no \\ or #")
    try:
        with _PARSING:
            tree = ast.parse(text, _FILE, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hint = "; write == to compare" if _LONE_EQUALS.search(text) else ""
        if code := _BARE_CODE.search(text):
            hint += f"; write {quote(code[0])} in quotes"
        raise ExpressionError(f"{quote(text)} is not an expression{hint}") from None
    names: dict[str, None] = {}
    parts, calls, waiting = 0, [], [(tree, 0)]
    while waiting:
        node, depth = waiting.pop()
        if depth > MAX_DEPTH:
            raise ExpressionError(f"nested more than {MAX_DEPTH} deep")
        parts += 1
        _shorten(node)
        if (name := _name(node)) and name not in CONSTANTS:
            names[name] = None
        elif isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            calls.append(node.func.id)
        waiting += [(child, depth + 1) for child in reversed(_children(node, text))]
    return Syntax(tree, tuple(names), parts, tuple(calls))


def _name(node: ast.expr) -> str | None:
    """The name that a node spells, such as size, list.column or bag[1].size, if any."""
    path = ""
    while True:
        match node:
            case ast.Name(name):
                return name + path
            case ast.Attribute(node, own):
                path = f".{own}{path}"
            case ast.Subscript(node, ast.Constant(int(number))):
                path = f"[{number}]{path}"
            case _:
                return None


def _shorten(node: ast.expr) -> None:
    """Regroup a long sum, in place, into blocks. As parsed, each of its terms is a level deeper."""
    terms, rest = list[tuple[ast.operator, ast.expr]](), node
    while isinstance(rest, ast.BinOp) and isinstance(rest.op, ast.Add | ast.Sub):
        terms.append((rest.op, rest.right))
        rest = rest.left
    if len(terms) >= BLOCK and not hasattr(node, "is_block"):
        _, total = operations.chained(_added, [(ast.Add(), rest), *reversed(terms)])
        vars(node).update(vars(total))


def _added(
    left: tuple[ast.operator, ast.expr], right: tuple[ast.operator, ast.expr]
) -> tuple[ast.operator, ast.expr]:
    """The sum of two signed terms. It takes the sign of the first: -a - b is -(a + b)."""
    op = ast.Add() if type(left[0]) is type(right[0]) else ast.Sub()
    total = ast.BinOp(left[1], op, right[1])
    vars(total)["is_block"] = True
    return left[0], total


def _children(node: ast.expr, text: str) -> list[ast.expr]:
    """The parts of a node. Every form that is not listed here is refused."""
    match node:
        case ast.Constant(str() | int() | float()):
            return []
        case _ if _name(node):
            return []
        case ast.UnaryOp(ast.USub() | ast.Not(), operand):
            return [operand]
        case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
            return [left, right]
        case ast.BoolOp(_, values):
            return values
        case ast.IfExp(condition, then, otherwise):
            return [then, condition, otherwise]
        case ast.Compare(item, [ast.In() | ast.NotIn()], [ast.List(all_) | ast.Tuple(all_)]):
            return [item, *all_]
        case ast.Compare(item, [ast.In() | ast.NotIn()], [several]) if _name(several):
            return [item, several]
        case ast.Compare(left, ops, rights) if all(type(op) in _COMPARISONS for op in ops):
            return [left, *rights]
        case ast.Call(ast.Name(), args, named):
            if len({keyword.arg for keyword in named} - {None}) == len(named):
                return [*args, *(keyword.value for keyword in named)]
    hint = _HINTS.get(type(getattr(node, "op", node)), "")
    written = ast.get_source_segment(text, node) or text
    raise ExpressionError(f"{quote(written)} is not allowed in an expression{hint}")


def build(syntax: Syntax, meanings: Mapping[str, Expr], functions: Functions) -> Expr:
    """The expression, given the meaning of each of its names."""

    def part(node: ast.expr) -> Expr:
        if name := _name(node):
            return operations.constant(CONSTANTS[name]) if name in CONSTANTS else meanings[name]
        try:
            if isinstance(node, ast.Call):
                return _convert(node, part, functions)
            match node:
                case ast.Compare(item, [ast.In() | ast.NotIn() as op], [several]) if _name(several):
                    found = each.contains(part(several), part(item))
                    return found if isinstance(op, ast.In) else operations.negation(found)
            children = _children(node, "")
            return each.lifted(partial(from_parts, node, children), *map(part, children))
        except UnitError as error:
            if error.__cause__:  # the message already quotes a subexpression
                raise
            raise UnitError(f"{error} in {quote(ast.unparse(node))}") from error

    def from_parts(node: ast.expr, children: list[ast.expr], *parts: Expr) -> Expr:
        return _convert(node, dict(zip(children, parts, strict=True)).__getitem__, functions)

    return part(syntax.tree)


def _number(literal: float) -> Expr:
    if abs(literal) > sys.float_info.max:
        raise ExpressionError("a number is too large; write inf for no limit")
    return operations.constant(float(literal))


def _convert(node: ast.expr, part: Callable[[ast.expr], Expr], functions: Functions) -> Expr:
    match node:
        case ast.Constant(bool(value) | str(value)):
            return operations.constant(value)
        case ast.Constant(int(number) | float(number)):
            return _number(number)
        case ast.UnaryOp(ast.USub(), ast.Constant(int(number) | float(number))):
            return _number(-number)
        case ast.UnaryOp(ast.USub(), operand):
            return operations.arithmetic(np.negative, part(operand))
        case ast.UnaryOp(ast.Not(), operand):
            return operations.negation(part(operand))
        case ast.BinOp(left, op, right):
            return operations.arithmetic(_ARITHMETIC[type(op)], part(left), part(right))
        case ast.BoolOp(op, values):
            conditions = [part(value) for value in values]
            if isinstance(op, ast.And):
                return operations.chained(operations.both, conditions)
            return operations.either(conditions)
        case ast.IfExp(condition, then, otherwise):
            return operations.choice(part(condition), part(then), part(otherwise))
        case ast.Compare(item, [ast.In() | ast.NotIn() as op], [ast.List(all_) | ast.Tuple(all_)]):
            found = operations.among(part(item), [part(member) for member in all_])
            return found if isinstance(op, ast.In) else operations.negation(found)
        case ast.Compare(left, ops, rights):
            steps = zip(ops, pairwise(map(part, [left, *rights])), strict=True)
            tests = [operations.compare(_COMPARISONS[type(op)], *sides) for op, sides in steps]
            return reduce(operations.both, tests)
        case ast.Call(ast.Name(name), args, keywords):
            named = {str(keyword.arg): part(keyword.value) for keyword in keywords}
            return functions.call(name, [part(arg) for arg in args], named)
    raise AssertionError("parse lets no other form through")
