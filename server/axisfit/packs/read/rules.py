"""Reads rules and results."""

from collections.abc import Callable

from axisfit.errors import FileError, closest
from axisfit.expr import operations
from axisfit.expr.types import Expr, Kind, Op, Template
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Entry, Faults, items_of, key_of, refusal, text_of, together
from axisfit.packs.limits import MAX_CLAUSES
from axisfit.packs.model import Clause, ClauseText, Limit, Result, Rule, TableRule
from axisfit.packs.names import Extra, Names, check_name, located, stated_unit
from axisfit.packs.sections import Sections
from axisfit.packs.tables.binding import Tables

_HEAD_KEYS = ("id", "title", "source")
_CLAUSE_KEYS = ("when", "require", "actual", "at_most", "at_least", "unit", "fit")
_TEXT_KEYS = ("message", "not_checked", "includes")
_TABLE_KEYS = ("table", "forbid")
_ALL_KEYS = (*_HEAD_KEYS, *_CLAUSE_KEYS, *_TEXT_KEYS, *_TABLE_KEYS, "all", "background", "prefix")


def is_table_rule(node: Node) -> bool:
    """Whether a rule lists combinations, or is meant to."""
    return any(key in _TABLE_KEYS for key in _meant_keys(node))


def _meant_keys(node: Node) -> list[str | None]:
    keys = list(node.value)[: len(_ALL_KEYS)] if isinstance(node.value, dict) else []
    return [key if key in _ALL_KEYS else closest(key, _ALL_KEYS) for key in keys]


def start_table_rule(node: Node, tables: Tables, names: Names) -> Callable[[], TableRule]:
    """Define a table's figures now; the function reads the rest once all names are there."""
    entry = Entry(node, (*_HEAD_KEYS, *_TABLE_KEYS, "prefix", "message"))
    key = entry.one_of(*_TABLE_KEYS)
    options, rows = tables.combinations(entry, key)

    def finish() -> TableRule:
        with together() as faults:
            head = faults.attempt(_head, entry)
            message = names.template(entry["message"])
            if any(f.op is not Op.OPTION or f.data.name not in options for f in message.fields):
                raise refusal(entry["message"], f"this can name only {', '.join(options)}")
        return TableRule(*head, options, rows, key == "forbid", message)

    return finish


def read_rule(node: Node, sections: Sections, names: Names) -> Rule:
    """Read a rule that is decided by calculation."""
    own_keys = ("when", "all") if "all" in _meant_keys(node) else _CLAUSE_KEYS
    with together() as faults:
        entry = Entry(node, (*_HEAD_KEYS, "background", *own_keys, *_TEXT_KEYS), faults)
        head, background = faults.attempt(_head, entry), faults.attempt(entry.flag, "background")
        entries = [entry]
        if "all" in own_keys:
            if not (nodes := sections.repeated(items_of(entry["all"]))):
                raise refusal(entry["all"], "expected at least one clause")
            if len(nodes) > MAX_CLAUSES:
                raise refusal(entry["all"], f"a rule can have at most {MAX_CLAUSES} clauses")
            entries = [*faults.each(lambda n: Entry(n, _CLAUSE_KEYS + _TEXT_KEYS, faults), nodes)]
        when = faults.attempt(names.when, entry) or operations.TRUE
        clauses = faults.each(lambda clause: _clause(clause, entry, when, names), entries)
    return Rule(*head, background, clauses)


def _head(entry: Entry) -> tuple[str, str, str]:
    rule_id = text_of(entry["id"])
    return rule_id, entry.text("title", rule_id), entry.text("source")


def _clause(entry: Entry, rule: Entry, when: Expr, names: Names) -> Clause:
    """A clause applies where its rule does, and falls back on its rule's texts."""

    def text(key: str, extra: Extra) -> Template:
        return names.template((rule if key in rule and key not in entry else entry)[key], extra)

    with together() as faults:
        if entry is not rule and "when" in entry:
            with faults.gathered(), located(entry.node):
                own = names.when(entry)
                when = own if when is operations.TRUE else operations.both(when, own)
        demand, extra = _demand_and_its_names(entry, names, faults)
        not_checked, includes = (
            faults.attempt(text, key, extra) if key in entry or key in rule else None
            for key in ("not_checked", "includes")
        )
        if isinstance(demand, Expr) and demand.op is Op.UNPRINTED and "message" not in entry:
            # It can never fail, so it needs no words for that.
            return Clause(when, demand, Template(()), not_checked, _text(entry, rule))
        if "message" not in entry and "message" not in rule:
            rule.check_keys()
        return Clause(
            when, demand, text("message", extra), not_checked, _text(entry, rule), includes
        )


def _text(clause: Entry, rule: Entry) -> ClauseText:
    whens = [entry["when"] for entry in dict.fromkeys([rule, clause]) if "when" in entry]
    demand = [clause[key] for key in ("require", "actual", "at_most", "at_least") if key in clause]
    return ClauseText(tuple(map(text_of, whens)), tuple(map(text_of, demand)))


def _demand_and_its_names(entry: Entry, names: Names, faults: Faults) -> tuple[Expr | Limit, Extra]:
    try:
        demand = _demand(entry, names)
    except FileError as error:
        faults.add(error)
        # Whether it needs a message cannot be told.
        return operations.unprinted(""), {"actual": error, "limit": error}
    if isinstance(demand, Limit):
        return demand, {"actual": demand.actual, "limit": demand.limit}
    return demand, {}


def _demand(entry: Entry, names: Names) -> Expr | Limit:
    key = entry.one_of("require", "at_most", "at_least")
    if key == "require":
        entry.one_of("require", "actual")
        return names.expression(entry[key], Kind.CONDITION)
    with together() as faults:
        sides = faults.each(lambda k: names.expression(entry[k], Kind.NUMBER), ("actual", key))
    with located(entry[key]):
        operations.common_unit(*sides)
    unit = stated_unit(entry, *sides)
    return Limit(*operations.compared(*sides), key == "at_most", unit, entry.flag("fit"))


def read_result(name: str, node: Node, names: Names) -> Result:
    """Read a figure that is reported."""
    key = key_of(name, node)
    check_name(name, key)
    with together() as faults:
        entry = Entry(node, ("title", "unit", "formula", "when", "source"), faults)
        title, when = faults.attempt(entry.text, "title", name), faults.attempt(names.when, entry)
        if "formula" in entry:
            value = names.expression(entry["formula"], Kind.NUMBER)
        else:
            entry.check_keys()
            value = names.expression(key, Kind.NUMBER)
        unit = stated_unit(entry, value)
        with located(key):
            operations.named(value, name, unit)
        return Result(name, title, unit, when, value)
