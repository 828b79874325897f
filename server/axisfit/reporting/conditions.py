"""Tells the conditions that an engineer would check from those that only steer a pack."""

import ast
from collections.abc import Iterator

from axisfit.expr import parser
from axisfit.expr.types import Kind
from axisfit.packs.model import Pack
from axisfit.reporting.context import Context

_OPPOSITES: dict[type, type[ast.cmpop]] = {
    ast.Lt: ast.GtE,
    ast.LtE: ast.Gt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Lt,
}


def is_threshold(node: ast.AST, pack: Pack) -> bool:
    """Whether this compares sizes. A test against 0, or of a count, only asks what there is."""
    if not isinstance(node, ast.Compare) or type(node.ops[0]) not in _OPPOSITES:
        return False
    sides = [ast.unparse(side) for side in (node.left, *node.comparators)]
    return len(sides) > 2 or not any(side == "0" or is_count(side, pack) for side in sides)


def is_count(name: str, pack: Pack) -> bool:
    """Whether a name is the number of some conditions that hold."""
    match [parser.parse(then).tree for _, then in _cases(name, pack)]:
        case [ast.Call(ast.Name("count"))]:
            return True
    return False


def has_threshold(text: str, pack: Pack) -> bool:
    """Whether a condition compares sizes, itself or in the conditions that it names."""
    waiting, seen = [text], set[str]()
    while waiting:
        syntax = parser.parse(waiting.pop())
        if any(is_threshold(node, pack) for node in ast.walk(syntax.tree)):
            return True
        for name in set(syntax.names) - seen:
            seen.add(name)
            if name in pack.meanings and pack.meanings[name].kind is Kind.CONDITION:
                waiting += [part for case in _cases(name, pack) for part in case if part]
    return False


def comparisons(condition: ast.expr, here: Context) -> Iterator[ast.Compare]:
    """The comparisons that decide a condition, each in the form in which it is true."""
    truth = here.truth(condition)
    match condition:
        case _ if truth is None:
            pass
        case ast.UnaryOp(ast.Not(), operand):
            yield from comparisons(operand, here)
        case ast.BoolOp():
            for value in deciding(condition, here):
                yield from comparisons(value, here)
        case ast.Compare() if truth:
            yield condition
        case ast.Compare(left, [op], rights) if type(op) in _OPPOSITES:
            # A comparison with something absent is false either way.
            if here.truth(opposite := ast.Compare(left, [_OPPOSITES[type(op)]()], rights)):
                yield opposite


def deciding(node: ast.BoolOp, here: Context) -> list[ast.expr]:
    """The first operand that decides an `and` or an `or` alone, or else all of them."""
    decisive = (value for value in node.values if here.truth(value) is isinstance(node.op, ast.Or))
    return [first] if (first := next(decisive, None)) else node.values


def _cases(name: str, pack: Pack) -> tuple[tuple[str, str], ...]:
    return text.cases if (text := pack.value_texts.get(name)) else ()
