"""Reads rules and results."""

from collections.abc import Callable

from axisfit.packs import operations
from axisfit.packs.entries import Entry, key_of, pairs_of, refusal, text_of
from axisfit.packs.model import Clause, Expr, Kind, Limit, Op, Result, Rule, TableRule
from axisfit.packs.names import Names, check_name, located
from axisfit.packs.sections import Sections
from axisfit.packs.tables import Tables
from axisfit.yamlfile import Node

_HEAD_KEYS = ("id", "title", "source")
_CLAUSE_KEYS = ("when", "require", "actual", "at_most", "at_least", "unit")
_TEXT_KEYS = ("message", "not_checked")


def is_table_rule(node: Node) -> bool:
    """Whether a rule lists combinations."""
    return isinstance(node.value, dict) and not node.value.keys().isdisjoint(("table", "forbid"))


def start_table_rule(node: Node, tables: Tables, names: Names) -> Callable[[], TableRule]:
    """Define a table's figures now; the function reads the rest once all names are there."""
    entry = Entry(node, (*_HEAD_KEYS, "table", "forbid", "prefix", "message"))
    key = entry.one_of("table", "forbid")
    options, rows = tables.combinations(entry, key)

    def finish() -> TableRule:
        message = names.template(entry["message"])
        if any(f.op is not Op.OPTION or f.data.name not in options for f in message.fields):
            raise refusal(entry["message"], f"this can name only {', '.join(options)}")
        return TableRule(*_head(entry), options, rows, key == "forbid", message)

    return finish


def read_rule(node: Node, sections: Sections, names: Names) -> Rule:
    """Read a rule that is decided by calculation."""
    own_keys = ("when", "all") if "all" in pairs_of(node) else _CLAUSE_KEYS
    entry = Entry(node, (*_HEAD_KEYS, "background", *own_keys, *_TEXT_KEYS))
    if "all" in entry:
        nodes = sections.repeated(entry.items("all"))
        if not nodes:
            raise refusal(entry["all"], "expected at least one clause")
        clauses = [_clause(Entry(n, _CLAUSE_KEYS + _TEXT_KEYS), entry, names) for n in nodes]
    else:
        clauses = [_clause(entry, entry, names)]
    return Rule(*_head(entry), entry.flag("background"), tuple(clauses))


def _head(entry: Entry) -> tuple[str, str, str]:
    rule_id = text_of(entry["id"])
    return rule_id, entry.text("title", rule_id), entry.text("source")


def _clause(entry: Entry, rule: Entry, names: Names) -> Clause:
    """A clause applies where its rule does, and falls back on its rule's texts."""
    when = names.when(entry)
    if entry is not rule and "when" in rule:
        with located(entry.node):
            when = operations.both(names.when(rule), when)
    demand = _demand(entry, names)
    extra = {"actual": demand.actual, "limit": demand.limit} if isinstance(demand, Limit) else {}

    def owner(key: str) -> Entry:
        return rule if key in rule and key not in entry else entry

    unchecked = owner("not_checked")
    not_checked = (
        names.template(unchecked["not_checked"], extra) if "not_checked" in unchecked else None
    )
    if isinstance(demand, Expr) and demand.op is Op.UNPRINTED and "message" not in entry:
        # It can never fail, so it needs no words for that.
        return Clause(when, demand, names.template(entry.node._replace(value="")), not_checked)
    return Clause(when, demand, names.template(owner("message")["message"], extra), not_checked)


def _demand(entry: Entry, names: Names) -> Expr | Limit:
    key = entry.one_of("require", "at_most", "at_least")
    if key == "require":
        entry.one_of("require", "actual")
        return names.expression(entry[key], Kind.CONDITION)
    actual, limit = (names.expression(entry[k], Kind.NUMBER) for k in ("actual", key))
    return Limit(actual, limit, key == "at_most", entry.text("unit"))


def read_result(name: str, node: Node, names: Names) -> Result:
    """Read a figure that is reported."""
    check_name(name, key_of(name, node))
    entry = Entry(node, ("title", "unit", "formula", "when", "source"))
    value = names.expression(
        entry["formula"] if "formula" in entry else key_of(name, node), Kind.NUMBER
    )
    return Result(name, entry.text("title", name), entry.text("unit"), names.when(entry), value)
