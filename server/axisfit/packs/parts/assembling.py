"""Adds the entries of an assembly's parts to its pack."""

from collections import Counter
from collections.abc import Sequence, Set
from dataclasses import replace
from functools import partial

from axisfit.expr import operations
from axisfit.expr.types import Expr, Kind, Op
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Faults, error_at
from axisfit.packs.faults import located
from axisfit.packs.model import Input, Pack, Rule, TableRule
from axisfit.packs.names import Names
from axisfit.packs.parts import entries, guards
from axisfit.packs.parts.derived_lists import derived_lists
from axisfit.packs.parts.pieces import DeclaredPart, Piece
from axisfit.packs.read.conditions import presence_rule
from axisfit.packs.read.rule_ids import RuleIds


def with_parts(
    pack: Pack, parts: Sequence[DeclaredPart], ids: RuleIds, names: Names, faults: Faults
) -> Pack:
    """The pack with its parts' entries before its own. Adds the place of each rule to `ids`."""
    own_rules = pack.rules
    for part in reversed(parts):
        with faults.gathered(), located(part.key):
            fuller = _with_part(pack, part, names)
            _add_ids(fuller, pack, part.key, ids)
            pack = fuller
    if not parts or faults.found:
        return pack
    pieces = [piece for part in parts for piece in part.pieces]
    unmet = guards.unmet_requirements(pack.inputs.values(), own_rules, pieces)
    derived = faults.attempt(derived_lists, pack, pieces) or ()
    return replace(pack, advisories=(*unmet, *pack.advisories), derived_lists=derived)


def _with_part(pack: Pack, part: DeclaredPart, names: Names) -> Pack:
    whole = part.presence.condition()
    for position, piece in reversed([*enumerate(part.pieces)]):
        is_listed = _is_listed(part, position, names)
        pack = _with_piece(pack, piece, is_listed, part.hidden, names)
        pack = replace(pack, parts=(*entries.parts(piece, part.bindings, is_listed), *pack.parts))
    if part.counter and part.counter.conditions:
        pack = _with_conditions(pack, {part.counter.name: whole}, names)
    deciders = [names.resolve(name) for name in pack.options if name in whole.options]
    stages = *entries.ranking(part.pieces, deciders), *pack.ranking.then
    return replace(pack, ranking=pack.ranking._replace(then=stages))


def _is_listed(part: DeclaredPart, position: int, names: Names) -> Expr:
    """Whether a piece that is present is listed and ordered."""
    if part.omitted_when is None:
        return operations.TRUE
    with names.focused(part.focus(position)):
        omitted = names.expression(part.omitted_when, Kind.CONDITION)
    for name in sorted(omitted.inputs):
        raise error_at(part.omitted_when, f'only options can be read here, not "{name}"')
    return operations.negation(operations.surely(omitted))


def _with_piece(pack: Pack, piece: Piece, is_listed: Expr, hidden: Set[str], names: Names) -> Pack:
    own = piece.pack
    results = (entries.result(piece, each) for each in own.results if each.name not in hidden)
    checks, bounds = guards.guards(piece)
    requirements, notices = entries.requirements(piece)
    # Each option's condition gains the piece's, so its rule is made anew.
    presence = {f"{name}.when" for name in own.conditions}
    implied = [entries.rule(piece, rule) for rule in own.implied_rules if rule.id not in presence]
    conditions = {
        option.name: piece.where_present(own.conditions.get(name, operations.TRUE))
        for name, option in piece.options.items()
        if option.conditions
    }
    only_if = partial(operations.only_if, piece.present, name=piece.title)
    effects = {
        piece.titled(title): piece.restated.template(template).mapped(only_if)
        for title, template in own.repair_effects.items()
    }
    advisories = guards.with_unused_inputs(
        piece, [entries.advisory(piece, a) for a in own.advisories if a.id not in hidden]
    )
    return replace(
        _with_conditions(
            replace(pack, implied_rules=(*implied, *bounds, *pack.implied_rules)), conditions, names
        ),
        inputs=_as_requirements(pack, piece),
        input_checks=(*checks, *pack.input_checks),
        tables=(*map(partial(entries.table, piece), own.tables), *pack.tables),
        rules=(
            *guards.unknown_inputs(piece),
            *map(partial(entries.rule, piece), own.rules),
            *pack.rules,
        ),
        results=(*results, *pack.results),
        requirements=(*requirements, *pack.requirements),
        bom=(*(entries.bom_line(piece, line, is_listed) for line in own.bom), *pack.bom),
        advisories=(*notices, *advisories, *pack.advisories),
        repair_effects={**effects, **pack.repair_effects},
        unit_slips=tuple(dict.fromkeys((*own.unit_slips, *pack.unit_slips))),
    )


def _with_conditions(pack: Pack, conditions: dict[str, Expr], names: Names) -> Pack:
    rules = [
        presence_rule(pack.options[name], names.resolve(name), condition, pack.source)
        for name, condition in conditions.items()
    ]
    return replace(
        pack,
        conditions={**conditions, **pack.conditions},
        implied_rules=(*rules, *pack.implied_rules),
    )


def _as_requirements(pack: Pack, piece: Piece) -> dict[str, Input]:
    """The pack's inputs. One that is bound to a requirement of the part's is a requirement too."""
    asked = (piece.binding(name) for name, each in piece.pack.inputs.items() if each.is_requirement)
    names = [bound.data.name for bound in asked if bound.op is Op.INPUT and bound.inputs]
    return {
        **pack.inputs,
        **{name: replace(pack.inputs[name], is_requirement=True) for name in names},
    }


def _add_ids(pack: Pack, before: Pack, key: Node, ids: RuleIds) -> None:
    """Note the place of a part's rules. Refuses an id of the assembly's that the part needs."""
    old = {*before.tables, *before.rules, *before.implied_rules}
    rules: list[Rule | TableRule] = [*pack.tables, *pack.rules, *pack.implied_rules]
    for name in (rule.id for rule in rules if rule not in old):
        ids.add(name, key)
    counts = Counter(entry.id for entry in (*pack.requirements, *pack.bom, *pack.advisories))
    counts -= Counter(entry.id for entry in (*before.requirements, *before.bom, *before.advisories))
    for entry in (*before.requirements, *before.bom, *before.advisories):
        if entry.id in counts:
            raise error_at(key, f'this part needs the id "{entry.id}", which is in use')
