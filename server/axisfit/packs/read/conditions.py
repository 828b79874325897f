"""Reads the conditions under which options exist, and makes a background rule of each."""

import re
from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from axisfit.expr import operations, templates
from axisfit.expr.types import Expr, Kind
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import error_at
from axisfit.packs.faults import located
from axisfit.packs.model import Clause, Option, Rule
from axisfit.packs.names import Names

MAX_CHAIN = 100
_TOKEN = re.compile(r"""("[^"]*"|'[^']*')|[=!]=|[A-Za-z_][\w.]*""")
_SIGNS = {"==": " is ", "!=": " is not "}


def read_condition(node: Node, names: Names) -> Expr:
    """The `when` of an option or a part, which is false where it lacks a figure."""
    when = names.expression(node, Kind.CONDITION)
    if when.inputs:
        message = f'what exists cannot depend on the input "{min(when.inputs)}"; write a rule'
        raise error_at(node, message)
    with located(node):
        return operations.surely(when)


def in_words(condition: str, titles: Mapping[str, str]) -> str:
    """A condition's text for people, with titles in place of names."""

    def word(match: re.Match[str]) -> str:
        return match[1] or _SIGNS.get(match[0]) or titles.get(match[0], match[0].replace("_", " "))

    return " ".join(_TOKEN.sub(word, condition).split())


def presence_rule(option: Option, expr: Expr, condition: Expr, source: str) -> Rule:
    """The rule that a product has an option exactly where its condition holds."""
    exists, title = operations.given(expr), option.title
    only = templates.of(f"{title} applies only if {option.when}.")
    always = templates.of(f"{title} must have a value if {option.when}.")
    clauses = Clause(exists, condition, only, None), Clause(condition, exists, always, None)
    return Rule(f"{option.name}.when", f"{title}: when it applies", source, True, clauses)


def check_order(conditions: Mapping[str, Expr], nodes: Mapping[str, Node]) -> None:
    """Refuse options whose conditions read each other in a circle, or in too long a chain."""
    graph = {name: sorted(condition.options) for name, condition in conditions.items()}
    try:
        order = [*TopologicalSorter(graph).static_order()]
    except CycleError as error:
        circle = error.args[1]
        message = f"these exist under each other's condition: {' -> '.join(circle)}"
        raise error_at(nodes[circle[0]], message) from None
    lengths: dict[str, int] = {}
    for name in order:
        lengths[name] = 1 + max(map(lengths.__getitem__, graph.get(name, ())), default=0)
        if lengths[name] > MAX_CHAIN:
            message = f"in a chain of more than {MAX_CHAIN} options, each under the next one"
            raise error_at(nodes[name], message)
