"""Reads the rules that are decided by calculation, and their clauses."""

from dataclasses import replace
from itertools import chain

import numpy as np

from axisfit.errors import FileError, closest
from axisfit.expr import operations, templates
from axisfit.expr.types import Expr, Kind, Op, Template
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, items_of, text_of
from axisfit.packs.faults import located
from axisfit.packs.limits import MAX_CLAUSES
from axisfit.packs.model import Clause, ClauseText, Limit, Rule
from axisfit.packs.names import Extra, Names, check_same_unit
from axisfit.packs.sections import Sections

# Whether each side can be judged at best: the figure must not be NaN, and the limit must be finite.
_IS_USABLE = (lambda figure: ~np.isnan(figure), np.isfinite)
# For a clause that has no demand of its own, and so fails only on arithmetic such as 0/0.
_NO_RESULT = templates.of("A formula of this rule has no result.")
_ALL_KEYS = spec.PLAIN_RULE["properties"] | spec.RULE_OF_CLAUSES["properties"]
_ALL_KEYS |= spec.TABLE_RULE["properties"]


def is_table_rule(node: Node) -> bool:
    """Whether a rule has the key `table` or `forbid`, even if misspelt."""
    return any(key in spec.TABLES for key in _meant_keys(node))


def _meant_keys(node: Node) -> list[str | None]:
    keys = list(node.value)[: len(_ALL_KEYS)] if isinstance(node.value, dict) else []
    return [key if key in _ALL_KEYS else closest(key, _ALL_KEYS) for key in keys]


def read_rule(node: Node, sections: Sections, names: Names) -> Rule:
    """Read a rule that is decided by calculation."""
    has_clauses = "all" in _meant_keys(node)
    schema = spec.RULE_OF_CLAUSES if has_clauses else spec.PLAIN_RULE
    with Entry.open(node, schema) as (entry, faults):
        head, background = faults.attempt(head_of, entry), faults.attempt(entry.flag, "background")
        entries = [entry]
        if has_clauses:
            if not (nodes := sections.repeated(items_of(entry["all"]))):
                raise error_at(entry["all"], "expected at least one clause")
            if len(nodes) > MAX_CLAUSES:
                raise error_at(entry["all"], f"a rule can have at most {MAX_CLAUSES} clauses")
            entries = [*faults.each(lambda n: Entry(n, spec.CLAUSE, faults), nodes)]
        when = faults.attempt(names.when, entry) or operations.TRUE
        clauses = faults.each(lambda clause: _clauses(clause, entry, when, names), entries)
    return Rule(*head, background, tuple(chain(*clauses)))


def head_of(entry: Entry) -> tuple[str, str, str]:
    """A rule's id, title and source."""
    rule_id = text_of(entry["id"])
    return rule_id, entry.text("title", rule_id), entry.text("source")


def _clauses(entry: Entry, rule: Entry, when: Expr, names: Names) -> list[Clause]:
    """The clauses of one entry. They inherit the rule's `when` and its message templates."""

    def template(key: str, extra: Extra) -> Template:
        return names.template((rule if key in rule and key not in entry else entry)[key], extra)

    with Faults.collect() as faults:
        if entry is not rule and "when" in entry:
            with faults.gathered(), located(entry.node):
                own = names.when(entry)
                when = operations.within(when, own)
        needs, text = faults.each(names.formula, entry.items("needs")), _text(entry, rule)
        has_demand = bool(text.demand) or not entry.items("needs")
        demand, extra = _demand_and_its_names(entry, names, faults) if has_demand else (None, {})
        not_checked, title_with = (
            faults.attempt(template, key, extra) if key in entry or key in rule else None
            for key in ("not_checked", "title_with")
        )
        clauses = []
        if isinstance(demand, Expr) and demand.op is Op.UNPRINTED:
            # An unprinted demand can never fail, so it needs no message.
            message = template("message", extra) if "message" in entry else _NO_RESULT
            clauses = [Clause(when, demand, message, not_checked, text, can_fail=False)]
        elif demand:
            if "message" not in entry and "message" not in rule:
                rule.check_keys()
            message = template("message", extra)
            clauses = [Clause(when, demand, message, not_checked, text, title_with)]
    with located(entry.node):
        if entry.text("at_best", "false").lower() != "false":
            clauses = _with_best_case(entry, clauses, extra, names)
        if needs:
            known = operations.needing(operations.TRUE, needs)
            asked = " and ".join(f"given({text_of(need)})" for need in entry.items("needs"))
            text = text._replace(demand=(asked,))
            clauses.append(Clause(when, known, _NO_RESULT, not_checked, text, can_fail=False))
    return clauses


def _with_best_case(entry: Entry, own: list[Clause], extra: Extra, names: Names) -> list[Clause]:
    """The limit's clause, and a copy that checks it with stand-ins where a side is missing."""
    node, at_best = entry["at_best"], names.functions.at_best
    if not own or not isinstance(limit := (clause := own[0]).demand, Limit):
        raise error_at(node, '"at_best" is for a limit, with at_most or at_least')
    best = limit._replace(actual=at_best(limit.actual), limit=at_best(limit.limit))
    texts = list(clause.text.demand)
    if not (unsure := [side for side in (0, 1) if best[side] is not limit[side]]):
        raise error_at(node, "nothing that this limit reads has an entry under at_best")
    unknown = " or ".join(f"not given({texts[side]})" for side in unsure)
    when = operations.both(clause.when, names.formula(node._replace(value=unknown)))
    for side in unsure:
        known = operations.combine(Op.APPLY, Kind.CONDITION, [best[:2][side]], _IS_USABLE[side])
        when = operations.both(when, operations.both(operations.given(best[:2][side]), known))
        texts[side] = f"at_best({texts[side]})"
    is_flag = text_of(node).lower() in ("", "true", "false", "yes", "no")
    message = clause.message if is_flag and entry.flag("at_best") else names.template(node, extra)
    text = ClauseText((*clause.text.when, unknown), tuple(texts))
    twin = replace(clause, when=when, demand=best, message=message.mapped(at_best), text=text)
    # An undecided check shows its first clause's numbers, so put one with a known figure first.
    return [clause, twin] if best.actual is limit.actual else [twin, clause]


def _text(clause: Entry, rule: Entry) -> ClauseText:
    whens = [entry["when"] for entry in dict.fromkeys([rule, clause]) if "when" in entry]
    demand = [clause[key] for key in ("require", "actual", "at_most", "at_least") if key in clause]
    return ClauseText(tuple(map(text_of, whens)), tuple(map(text_of, demand)))


def _demand_and_its_names(entry: Entry, names: Names, faults: Faults) -> tuple[Expr | Limit, Extra]:
    try:
        demand = _demand(entry, names)
    except FileError as error:
        faults.add(error)
        # This placeholder needs no message, so no second fault about a missing one is reported.
        return operations.unprinted(""), {"actual": error, "limit": error}
    if isinstance(demand, Limit):
        return demand, {"actual": demand.actual, "limit": demand.limit}
    return demand, {}


def _demand(entry: Entry, names: Names) -> Expr | Limit:
    key = entry.one_of(*spec.DEMANDS)
    if key == "require":
        entry.one_of("require", "actual")
        return names.expression(entry[key], Kind.CONDITION)
    with Faults.collect() as faults:
        sides = faults.each(lambda k: names.expression(entry[k], Kind.NUMBER), ("actual", key))
    check_same_unit(entry[key], *sides)
    unit = names.stated_unit(entry, *sides)
    return Limit(*operations.compared(*sides), key == "at_most", unit, entry.flag("fit"))
