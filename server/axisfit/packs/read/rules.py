"""Reads rules and results."""

from collections.abc import Callable
from itertools import chain

from axisfit.errors import closest
from axisfit.expr import operations
from axisfit.expr.types import Kind, Op
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, items_of, key_of, text_of
from axisfit.packs.limits import MAX_CLAUSES
from axisfit.packs.model import Result, Rule, TableRule
from axisfit.packs.names import Names, check_name, located
from axisfit.packs.read.clauses import read_clauses
from axisfit.packs.sections import Sections
from axisfit.packs.tables.binding import Tables

_ALL_KEYS = spec.PLAIN_RULE["properties"] | spec.RULE_OF_CLAUSES["properties"]
_ALL_KEYS |= spec.TABLE_RULE["properties"]


def is_table_rule(node: Node) -> bool:
    """Whether a rule lists combinations, or is meant to."""
    return any(key in spec.TABLES for key in _meant_keys(node))


def _meant_keys(node: Node) -> list[str | None]:
    keys = list(node.value)[: len(_ALL_KEYS)] if isinstance(node.value, dict) else []
    return [key if key in _ALL_KEYS else closest(key, _ALL_KEYS) for key in keys]


def start_table_rule(node: Node, tables: Tables, names: Names) -> Callable[[], TableRule]:
    """Define a table's figures now; the function reads the rest once all names are there."""
    entry = Entry(node, spec.TABLE_RULE)
    key = entry.one_of(*spec.TABLES)
    options, rows = tables.combinations(entry, key)

    def finish() -> TableRule:
        with Faults.collect() as faults:
            head = faults.attempt(_head, entry)
            message = names.template(entry["message"])
            if any(f.op is not Op.OPTION or f.data.name not in options for f in message.fields):
                raise error_at(entry["message"], f"this can name only {', '.join(options)}")
        return TableRule(*head, options, rows, key == "forbid", message)

    return finish


def read_rule(node: Node, sections: Sections, names: Names) -> Rule:
    """Read a rule that is decided by calculation."""
    has_clauses = "all" in _meant_keys(node)
    shape = spec.RULE_OF_CLAUSES if has_clauses else spec.PLAIN_RULE
    with Entry.open(node, shape) as (entry, faults):
        head, background = faults.attempt(_head, entry), faults.attempt(entry.flag, "background")
        entries = [entry]
        if has_clauses:
            if not (nodes := sections.repeated(items_of(entry["all"]))):
                raise error_at(entry["all"], "expected at least one clause")
            if len(nodes) > MAX_CLAUSES:
                raise error_at(entry["all"], f"a rule can have at most {MAX_CLAUSES} clauses")
            entries = [*faults.each(lambda n: Entry(n, spec.CLAUSE, faults), nodes)]
        when = faults.attempt(names.when, entry) or operations.TRUE
        clauses = faults.each(lambda clause: read_clauses(clause, entry, when, names), entries)
    return Rule(*head, background, tuple(chain(*clauses)))


def _head(entry: Entry) -> tuple[str, str, str]:
    rule_id = text_of(entry["id"])
    return rule_id, entry.text("title", rule_id), entry.text("source")


def read_result(name: str, node: Node, names: Names) -> Result:
    """Read a figure that is reported."""
    key = key_of(name, node)
    check_name(name, key)
    with Entry.open(node, spec.RESULT) as (entry, faults):
        title, when = faults.attempt(entry.text, "title", name), faults.attempt(names.when, entry)
        if "formula" in entry:
            value = names.expression(entry["formula"], Kind.NUMBER)
        else:
            entry.check_keys()
            value = names.expression(key, Kind.NUMBER)
        unit = names.stated_unit(entry, value)
        with located(key):
            operations.named(value, name, unit, names.lenient)
        return Result(name, title, unit, when, value)
