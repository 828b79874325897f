"""Reads the clauses of a rule: its demands, what they need, and how they are judged at best."""

from dataclasses import replace

import numpy as np

from axisfit.errors import FileError
from axisfit.expr import operations
from axisfit.expr.types import Expr, Kind, Op, Template
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, text_of
from axisfit.packs.model import Clause, ClauseText, Limit
from axisfit.packs.names import Extra, Names, check_same_unit, located

_NO_MESSAGE = Template(())


def read_clauses(entry: Entry, rule: Entry, when: Expr, names: Names) -> list[Clause]:
    """The clauses that one entry makes. They apply where the rule does, and inherit its texts."""

    def template(key: str, extra: Extra) -> Template:
        return names.template((rule if key in rule and key not in entry else entry)[key], extra)

    with Faults.collect() as faults:
        if entry is not rule and "when" in entry:
            with faults.gathered(), located(entry.node):
                own = names.when(entry)
                when = own if when is operations.TRUE else operations.both(when, own)
        needs, text = faults.each(names.formula, entry.items("needs")), _text(entry, rule)
        has_demand = bool(text.demand) or not entry.items("needs")
        demand, extra = _demand_and_its_names(entry, names, faults) if has_demand else (None, {})
        not_checked, includes = (
            faults.attempt(template, key, extra) if key in entry or key in rule else None
            for key in ("not_checked", "includes")
        )
        clauses = []
        if isinstance(demand, Expr) and demand.op is Op.UNPRINTED:
            # It can never fail, so it needs no message.
            message = template("message", extra) if "message" in entry else _NO_MESSAGE
            clauses = [Clause(when, demand, message, not_checked, text, can_fail=False)]
        elif demand:
            if "message" not in entry and "message" not in rule:
                rule.check_keys()
            message = template("message", extra)
            clauses = [Clause(when, demand, message, not_checked, text, includes)]
    with located(entry.node):
        if entry.text("at_best", "false") != "false":
            clauses = _with_best_case(entry, clauses, extra, names)
        if needs:
            known = operations.needing(operations.TRUE, needs)
            asked = " and ".join(f"given({text_of(need)})" for need in entry.items("needs"))
            text = text._replace(demand=(asked,))
            clauses.append(Clause(when, known, _NO_MESSAGE, not_checked, text, can_fail=False))
    return clauses


def _with_best_case(entry: Entry, own: list[Clause], extra: Extra, names: Names) -> list[Clause]:
    """Adds a twin of a limit, which applies where the limit is unknown and judges it at best."""
    node, at_best = entry["at_best"], names.functions.at_best
    if not own or not isinstance(limit := (clause := own[0]).demand, Limit):
        raise error_at(node, '"at_best" is for a limit, with at_most or at_least')
    best = limit._replace(actual=at_best(limit.actual), limit=at_best(limit.limit))
    texts = list(clause.text.demand)
    if not (unsure := [side for side in (0, 1) if best[side] is not limit[side]]):
        raise error_at(node, "nothing that this limit reads has an entry under at_best")
    unknown = " or ".join(f"not given({texts[side]})" for side in unsure)
    when = operations.both(clause.when, names.formula(node._replace(value=unknown)))
    if best.limit is not limit.limit:
        # A limit that is infinite at best says nothing, and must not count as a check.
        size = operations.arithmetic(np.abs, best.limit)
        when = operations.both(when, operations.compare(np.less, size, operations.constant(np.inf)))
    for side in unsure:
        texts[side] = f"at_best({texts[side]})"
    message = clause.message if text_of(node) == "true" else names.template(node, extra)
    text = ClauseText((*clause.text.when, unknown), tuple(texts))
    twin = replace(clause, when=when, demand=best, message=message.mapped(at_best), text=text)
    # A check that cannot be decided shows the numbers of its first clause: a figure, if possible.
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
        # Whether it needs a message cannot be told.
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
