"""Reads a pack's charts."""

from collections.abc import Mapping
from typing import NamedTuple

from axisfit.errors import listing, quote, unknown
from axisfit.expr import operations
from axisfit.expr.types import Expr, Kind, Op
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, items_of, key_of, pairs_of, refusal, text_of, together
from axisfit.packs.limits import MAX_CHART_LINES
from axisfit.packs.model import Input, Limit, Rule, TableRule
from axisfit.packs.names import Names, check_name, located

_TITLE_KEYS = ("title", "x_title", "y_title")

# Rules by their ids. None stands for one that is faulty.
_Rules = Mapping[str, Rule | TableRule | None]


class Labels(NamedTuple):
    """What a chart and its axes are called."""

    id: str
    title: str
    x_title: str
    y_title: str


class SweepChart(NamedTuple):
    """The limits of some rules against an input."""

    labels: Labels
    input: Input
    at: Expr  # the input's figure as the rules use it, whether it is given or derived
    ends: tuple[Expr, ...]
    rules: tuple[Rule, ...]
    logarithmic: bool


class ListChart(NamedTuple):
    """Figures for each row of a list, side by side."""

    labels: Labels
    width: Expr
    lines: Mapping[str, Expr]
    unit: str


def limits_of(rule: Rule) -> list[Limit]:
    """The limits among a rule's clauses."""
    return [clause.demand for clause in rule.clauses if isinstance(clause.demand, Limit)]


def read_chart(name: str, node: Node, rules: _Rules, names: Names) -> SweepChart | ListChart:
    """Read one entry of `charts`."""
    check_name(name, key_of(name, node))
    if pairs_of(node).keys() & spec.PROFILE.keys():
        return _list_chart(name, node, names)
    with together() as faults:
        entry = Entry(node, spec.SWEEP_CHART, faults)
        logarithmic = faults.attempt(entry.flag, "logarithmic")
        drawn = faults.attempt(lambda: _rules(entry["rules"], rules))
        swept = names.formula(entry["sweep"])
        if swept.op is not Op.INPUT or swept.kind is not Kind.NUMBER:
            raise refusal(entry["sweep"], "expected a numeric input")
        ends = faults.each(lambda key: _along(entry[key], swept, names), ("from", "to"))
        at = _along(entry["at"], swept, names) if "at" in entry else swept
        if swept.data.name not in at.inputs:
            raise refusal(entry["at"], f"this does not read {swept.data.name}, which is swept")
        labels = _labels(name, entry, swept.data.title, "Limit")
    return SweepChart(labels, swept.data, at, ends, drawn, logarithmic)


def _labels(name: str, entry: Entry, x_title: str, y_title: str) -> Labels:
    defaults = name.replace("_", " ").capitalize(), x_title, y_title
    return Labels(name, *map(entry.text, _TITLE_KEYS, defaults))


def _along(node: Node, swept: Expr, names: Names) -> Expr:
    expr = names.expression(node, Kind.NUMBER)
    with located(node):
        operations.common_unit(swept, expr)
    return expr


def _rules(node: Node, known: _Rules) -> tuple[Rule, ...]:
    if not 0 < len(items_of(node)) <= MAX_CHART_LINES:
        raise refusal(node, f"expected 1 to {MAX_CHART_LINES} rules")
    with together() as faults:
        found = faults.each(lambda item: _rule(item, known), items_of(node))
    rules = tuple(dict.fromkeys(filter(None, found)))
    kinds = {
        f"{'at most' if limit.at_most else 'at least'} in {limit.unit or 'no unit'}": None
        for rule in rules
        for limit in limits_of(rule)
    }
    if len(kinds) > 1:
        message = f"a chart's limits need one direction and unit; these are {listing(kinds, 'and')}"
        raise refusal(node, message)
    return rules


def _rule(node: Node, known: _Rules) -> Rule | None:
    if (name := text_of(node)) not in known:
        raise refusal(node, unknown("rule", name, known))
    rule = known[name]
    if isinstance(rule, TableRule) or (rule and not limits_of(rule)):
        raise refusal(node, f"{quote(name)} has no at_most or at_least, and so no limit to draw")
    return rule


def _list_chart(name: str, node: Node, names: Names) -> ListChart:
    with together() as faults:
        entry = Entry(node, spec.LIST_CHART, faults)
        labels = faults.attempt(_labels, name, entry, "Share", "Figure")
        width = _number(entry["width"], names)
        if not width.rows_of:
            raise refusal(entry["width"], "expected a figure for each row, such as list.column")
        if not 0 < len(pairs_of(entry["lines"])) <= MAX_CHART_LINES:
            raise refusal(entry["lines"], f"expected 1 to {MAX_CHART_LINES} lines")

        def line(node: Node) -> Expr:
            expr = _number(node, names)
            if expr.rows_of not in (None, width.rows_of):
                raise refusal(node, f"this reads {expr.rows_of}, but the width {width.rows_of}")
            return expr

        lines = {title: faults.attempt(line, each) for title, each in entry.pairs("lines").items()}
    with located(entry["lines"]):
        operations.common_unit(*lines.values())
    return ListChart(labels, width, lines, names.stated_unit(entry, *lines.values()))


def _number(node: Node, names: Names) -> Expr:
    expr = names.formula(node)
    with located(node):
        operations.expect(Kind.NUMBER, expr)
    return expr
