"""Parses an expression, and writes out the calls of a pack's own functions."""

import ast
import copy
import functools
from typing import NamedTuple


class Function(NamedTuple):
    name: str
    parameters: tuple
    formula: str


def functions_of(document):
    return tuple(
        Function(name, tuple(entry.get("parameters", ())), entry["formula"])
        for name, entry in document.get("functions", {}).items()
    )


@functools.lru_cache(10_000)
def parse(text, functions=()):
    """In the tree, a path such as `cup[1].size` is one name."""
    return _Plain({each.name: each for each in functions}).visit(_tree(text))


@functools.lru_cache(10_000)
def names(tree, but_in=None):
    """The names in an expression, but for those in the calls of one function."""
    match tree:
        case ast.Name(name):
            return frozenset([name])
        case ast.Call(ast.Name(name), arguments):
            below = [] if name == but_in else arguments
        case _:
            below = ast.iter_child_nodes(tree)
    return frozenset().union(*(names(node, but_in) for node in below))


def _tree(text):
    return ast.parse(text, mode="eval").body


class _Plain(ast.NodeTransformer):
    def __init__(self, functions):
        self.functions = functions

    def visit(self, node):
        match node:
            case ast.Attribute():
                return ast.Name(ast.unparse(node))
            case ast.Compare(
                ast.Constant(member),
                [ast.In() | ast.NotIn() as op],
                [ast.Name() | ast.Attribute() as path],
            ):
                sign = "==" if isinstance(op, ast.In) else "!="
                return self.visit(_tree(f'{ast.unparse(path)}.{member} {sign} "yes"'))
            case ast.Call(ast.Name(name), arguments, keywords) if name in self.functions:
                _, parameters, formula = self.functions[name]
                given = dict(zip(parameters, arguments, strict=False))
                given |= {each.arg: each.value for each in keywords}
                return self.visit(_Arguments(given).visit(_tree(formula)))
        return self.generic_visit(node)


class _Arguments(ast.NodeTransformer):
    def __init__(self, arguments):
        self.arguments = arguments

    def visit(self, node):
        if isinstance(node, ast.Name) and node.id in self.arguments:
            return copy.deepcopy(self.arguments[node.id])
        return self.generic_visit(node)
