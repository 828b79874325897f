"""Reads the sections that compare products: ranking, selection, repair effects and envelope."""

from collections.abc import Mapping

from axisfit.errors import quote, unknown
from axisfit.expr.types import Expr, Kind, Op, Template
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, key_of, text_of
from axisfit.packs.model import Growth, Option, Pack, Ranking, Selection
from axisfit.packs.names import Names, check_name, inputs_only
from axisfit.packs.sections import Sections


def read_ranking(node: Node, sections: Sections, names: Names) -> Ranking:
    """Read the `ranking` section."""
    with Entry.open(node, spec.RANKING) as (entry, faults):
        lists = (sections.repeated(entry.items(key)) for key in ("by", "differ_in"))
        by, differ_in = (faults.each(names.expression, terms) for terms in lists)
        return Ranking(by, differ_in)


def read_compared(node: Node, pack: Pack, sections: Sections) -> tuple[str, ...]:
    """Read `ranking.compare`, once the pack has the results of its parts too."""
    known = [result.name for result in pack.results]
    items = sections.repeated(Entry(node).items("compare"))
    with Faults.collect() as faults:
        for item in (item for item in items if text_of(item) not in known):
            faults.add(error_at(item, unknown("result", text_of(item), known)))
    return tuple(dict.fromkeys(map(text_of, items)))


def read_selection(node: Node, options: Mapping[str, Option], names: Names) -> Selection:
    """Read the `selection` section."""
    with Entry.open(node, spec.SELECTION) as (entry, faults):
        needs = faults.attempt(lambda: text_of(entry["needs"]))
        option = faults.attempt(names.one_among, entry, "option", options)
        by = faults.attempt(lambda: names.expression(entry["by"], Kind.NUMBER))
        precedence = faults.attempt(entry.number, "precedence") or 0
        when = names.expression(entry["when"], Kind.CONDITION)
        inputs_only(entry["when"], when)
        return Selection(when, needs, option, by, precedence)


def read_effect(title: str, node: Node, names: Names) -> Template:
    """Read an entry of `repair_effects`: a property of the product that a repair may change."""
    template = names.template(node)
    if not template.fields:
        raise error_at(node, f"{quote(title)} is the same for every product; put a {{field}} in it")
    return template


def read_growth(name: str, node: Node, names: Names) -> Growth:
    """Read one direction of the envelope."""
    check_name(name, key_of(name, node))
    entry = Entry(node, spec.GROWTH)
    with Faults.collect() as faults:
        powers = {
            (expr.rows_of, expr.data.name): power
            for key, power in (("multiplies", 1), ("divides", -1))
            for expr in faults.each(lambda item: _growing(item, names), entry.items(key))
        }
    if not powers:
        raise error_at(node, '"multiplies" is missing')
    return Growth(name, entry.text("title", name.capitalize()), powers)


def _growing(node: Node, names: Names) -> Expr:
    expr = names.varied(node)
    if expr.op not in (Op.INPUT, Op.COLUMN) or expr.kind is not Kind.NUMBER or not expr.inputs:
        raise error_at(node, "expected a numeric input, or a numeric column of a list")
    if expr.data.is_derived:
        raise error_at(node, "this column is derived; name the inputs that it is derived from")
    return expr
