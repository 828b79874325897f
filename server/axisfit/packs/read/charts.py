"""Reads a pack's charts."""

from collections.abc import Mapping

from axisfit.errors import listing, quote, unknown
from axisfit.expr.types import Expr, Kind, Op
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, items_of, key_of, pairs_of, text_of
from axisfit.packs.limits import MAX_CHART_LINES
from axisfit.packs.model import Chart, Labels, ListChart, Rule, SweepChart, TableRule
from axisfit.packs.names import Names, check_name, check_same_unit
from axisfit.packs.read.options import title_of

# Rules by their ids. A rule that failed to load is None.
_Rules = Mapping[str, Rule | TableRule | None]


def read_chart(name: str, node: Node, rules: _Rules, names: Names) -> Chart:
    """Read one entry of `charts`."""
    check_name(name, key_of(name, node))
    if pairs_of(node).keys() & spec.PROFILE.keys():
        return _list_chart(name, node, names)
    with Entry.open(node, spec.SWEEP_CHART) as (entry, faults):
        logarithmic = faults.attempt(entry.flag, "logarithmic")
        drawn = faults.attempt(lambda: _rules(entry["rules"], rules))
        swept = names.varied(entry["sweep"])
        if swept.op is not Op.INPUT or swept.kind is not Kind.NUMBER or not swept.inputs:
            raise error_at(entry["sweep"], "expected a numeric input")
        ends = faults.each(lambda key: _along(entry[key], swept, names), ("from", "to"))
        at = _along(entry["at"], swept, names) if "at" in entry else swept
        if swept.data.name not in at.inputs:
            raise error_at(entry["at"], f"this does not read {swept.data.name}, which is swept")
        labels = _labels(name, entry, swept.data.title, "Limit")
    return SweepChart(labels, swept.data, at, ends, drawn, logarithmic)


def _labels(name: str, entry: Entry, x_title: str, y_title: str) -> Labels:
    title = title_of(entry, name)
    return Labels(name, title, entry.text("x_title", x_title), entry.text("y_title", y_title))


def _along(node: Node, swept: Expr, names: Names) -> Expr:
    """A position on the horizontal axis, which must be in the swept input's unit."""
    expr = names.expression(node, Kind.NUMBER)
    check_same_unit(node, swept, expr)
    return expr


def _rules(node: Node, known: _Rules) -> tuple[Rule, ...]:
    if not 0 < len(items_of(node)) <= MAX_CHART_LINES:
        raise error_at(node, f"expected 1 to {MAX_CHART_LINES} rules")
    with Faults.collect() as faults:
        found = faults.each(lambda item: _rule(item, known), items_of(node))
    rules = tuple(dict.fromkeys(filter(None, found)))
    kinds = {
        f"{'at most' if limit.at_most else 'at least'} in {limit.unit or 'no unit'}": None
        for rule in rules
        for limit in rule.limits
    }
    if len(kinds) > 1:
        message = f"a chart's limits need one direction and unit; these are {listing(kinds, 'and')}"
        raise error_at(node, message)
    return rules


def _rule(node: Node, known: _Rules) -> Rule | None:
    if (name := text_of(node)) not in known:
        raise error_at(node, unknown("rule", name, known))
    rule = known[name]
    if isinstance(rule, TableRule) or (rule and not rule.limits):
        raise error_at(node, f"{quote(name)} has no at_most or at_least, and so no limit to draw")
    return rule


def _list_chart(name: str, node: Node, names: Names) -> ListChart:
    with Entry.open(node, spec.LIST_CHART) as (entry, faults):
        x_title = "Total" if "x_unit" in entry else "Share"
        labels = faults.attempt(_labels, name, entry, x_title, "Figure")
        when = faults.attempt(names.when, entry)
        width = names.per_row(entry["width"], Kind.NUMBER)
        if not width.rows_of:
            raise error_at(entry["width"], "expected a figure for each row, such as list.column")
        if not 0 < len(pairs_of(entry["lines"])) <= MAX_CHART_LINES:
            raise error_at(entry["lines"], f"expected 1 to {MAX_CHART_LINES} lines")

        def figure(node: Node) -> Expr:
            expr = names.per_row(node, Kind.NUMBER)
            if expr.rows_of not in (None, width.rows_of):
                raise error_at(node, f"this reads {expr.rows_of}, but the width {width.rows_of}")
            return expr

        def line(node: Node) -> tuple[Expr, Expr]:
            if not isinstance(node.value, dict):
                return (level := figure(node)), level
            slope = Entry(node, spec.SLOPE)
            return figure(slope["from"]), figure(slope["to"])

        lines = {title: faults.attempt(line, each) for title, each in entry.pairs("lines").items()}
    figures = [expr for ends in lines.values() for expr in ends]
    check_same_unit(entry["lines"], *figures)
    unit, x_unit = names.stated_unit(entry, *figures), names.stated_unit(entry, width, key="x_unit")
    return ListChart(labels, width, lines, unit, when, x_unit)
