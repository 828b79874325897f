"""Reads how configurations compare: with each other, across families, and with their limits."""

from collections.abc import Mapping

from axisfit.packs.entries import Entry, key_of, refusal, text_of
from axisfit.packs.model import Growth, Kind, Op, Option, Ranking, Selection
from axisfit.packs.names import Names, check_name, inputs_only
from axisfit.packs.sections import Sections
from axisfit.yamlfile import Node


def read_ranking(node: Node, sections: Sections, names: Names) -> Ranking:
    """Read the `ranking` section."""
    entry = Entry(node, Ranking._fields)
    lists = (sections.repeated(entry.items(key)) for key in Ranking._fields)
    return Ranking(*(tuple(map(names.expression, terms)) for terms in lists))


def read_selection(node: Node, options: Mapping[str, Option], names: Names) -> Selection:
    """Read the `selection` section."""
    entry = Entry(node, ("when", "needs", "option", "by"))
    when = names.expression(entry["when"], Kind.CONDITION)
    inputs_only(entry["when"], when)
    option = entry.word("option", options) or text_of(entry["option"])
    by = names.expression(entry["by"], Kind.NUMBER)
    return Selection(when, text_of(entry["needs"]), option, by)


def read_growth(name: str, node: Node, names: Names) -> Growth:
    """Read one direction of the envelope."""
    check_name(name, key_of(name, node))
    entry = Entry(node, ("title", "multiplies", "divides"))
    powers = {}
    for key, power in (("multiplies", 1), ("divides", -1)):
        for item in entry.items(key):
            expr = names.formula(item)
            if expr.op not in (Op.INPUT, Op.COLUMN) or expr.kind is not Kind.NUMBER:
                raise refusal(item, "expected a numeric input, or a numeric column of a list")
            powers[expr.rows_of, expr.data.name] = power
    if not powers:
        raise refusal(node, '"multiplies" is missing')
    return Growth(name, entry.text("title", name.capitalize()), powers)
