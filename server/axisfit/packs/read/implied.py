"""Adds the rules and advisories that follow from the options' conditions and dates."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from axisfit.errors import FileError
from axisfit.expr.types import Expr
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Entry, Faults, error_at, key_of
from axisfit.packs.model import Advisory, Pack, Rule
from axisfit.packs.names import Names
from axisfit.packs.read import conditions, dates
from axisfit.packs.read.options import Declared, title_of
from axisfit.packs.read.rule_ids import RuleIds


def titles(options: Iterable[tuple[str, Node]]) -> dict[str, str]:
    """The options' titles, before the options are read. Faults are left for then."""
    found = {}
    for name, node in options:
        with suppress(FileError):
            found[name] = title_of(Entry(node), name)
    return found


def with_implied(
    pack: Pack, declared: Iterable[Declared], ids: RuleIds, names: Names, faults: Faults
) -> Pack:
    """The pack with those rules and advisories. Adds the place of each new rule to `ids`."""
    whens: dict[str, Expr] = {}
    presence, dated, notices = list[Rule](), list[Rule](), list[Advisory]()
    taken = {entry.id for entry in (*pack.requirements, *pack.bom, *pack.advisories)}

    for written, options, node in declared:
        with faults.gathered():
            key = key_of(written.name, node)
            when = (
                conditions.read_condition(Entry(node)["when"], names)
                if written.conditions
                else None
            )
            for option in options:
                expr = names.resolve(option.name)
                if when:
                    whens[option.name] = when
                    presence.append(conditions.presence_rule(option, expr, when, pack.source))
                    ids.add(presence[-1].id, key)
                if option.dates:
                    rule, ending = dates.dated(expr, pack.options, pack.source)
                    dated.append(rule)
                    ids.add(rule.id, key)
                    for notice in (notice for notice in ending if notice.id in taken):
                        raise error_at(key, f'its dates need the id "{notice.id}", which is in use')
                    notices += ending
    whens = {**pack.conditions, **whens}
    faults.attempt(conditions.check_order, whens, {name: ids[f"{name}.when"] for name in whens})
    return replace(
        pack,
        rules=(*pack.rules, *dated),
        advisories=(*pack.advisories, *notices),
        conditions=whens,
        implied_rules=(*pack.implied_rules, *presence),
    )
