"""Formulas as nested tuples, and what is left of one when an option gets a value."""

import ast
import operator
from collections.abc import Callable
from functools import cache
from typing import Any

Formula = tuple[Any, ...]  # ("constant", value), ("option", name), or an operation and its operands

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "Not": operator.not_,
    "USub": operator.neg,
    "Sub": operator.sub,
    "Mult": operator.mul,
    "Eq": operator.eq,
    "NotEq": operator.ne,
    "Lt": operator.lt,
    "LtE": operator.le,
    "Gt": operator.gt,
    "GtE": operator.ge,
    "lookup": lambda key, cells: dict(cells)[key],
}


def parsed(node: ast.expr, named: Callable[[str], Formula]) -> Formula:
    """The formula of a Python expression. `named` gives that of a name."""
    match node:
        case ast.Constant(value):
            return "constant", value
        case ast.Name(name):
            return named(name)
        case ast.IfExp(test, body, orelse):
            return _simplified("if", [parsed(each, named) for each in (test, body, orelse)])
        case ast.UnaryOp(op, operand):
            return _simplified(type(op).__name__, [parsed(operand, named)])
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
            return _simplified(type(op).__name__, [parsed(left, named), parsed(right, named)])
        case ast.BoolOp(op, operands):
            return _simplified(type(op).__name__, [parsed(each, named) for each in operands])
    raise ValueError(f"cannot count with {ast.unparse(node)}")


@cache
def options_of(formula: Formula) -> frozenset[str]:
    """The options that a formula reads."""
    kind, *operands = formula
    if kind in ("constant", "option"):
        return frozenset(operands if kind == "option" else ())
    return frozenset[str]().union(*map(options_of, operands))


@cache
def given(formula: Formula, option: str, value: Any) -> Formula:
    """What is left of a formula once an option has a value."""
    if option not in options_of(formula):
        return formula
    if formula[0] == "option":
        return "constant", value
    return _simplified(formula[0], [given(each, option, value) for each in formula[1:]])


def _simplified(kind: str, operands: list[Formula]) -> Formula:
    if kind == "if":
        test, then, otherwise = operands
        return (then if test[1] else otherwise) if test[0] == "constant" else (kind, *operands)
    if kind in ("Add", "And", "Or"):
        flat = [part for each in operands for part in (each[1:] if each[0] == kind else [each])]
        known = [each[1] for each in flat if each[0] == "constant"]
        rest = [each for each in flat if each[0] != "constant"]
        value = {"Add": sum, "And": all, "Or": any}[kind](known)
        if not rest or (kind != "Add" and value == (kind == "Or")):
            return "constant", value
        return kind, *rest, *([("constant", value)] if kind == "Add" else [])
    if all(each[0] == "constant" for each in operands):
        return "constant", _OPERATIONS[kind](*(each[1] for each in operands))
    return kind, *operands
