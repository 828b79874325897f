"""Warns of what changes ids, which hash the family, product inputs and non-default options."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from typing import Any

from axisfit.authoring import relaxing, written
from axisfit.domain.inputs import Statement
from axisfit.domain.problem import Family, Problem
from axisfit.errors import listing, quote
from axisfit.expr.operations import TRUE
from axisfit.packs.model import ABSENT, Input, Option, Pack

_EVERY = "changes every configuration id."
_OF_SOME = "changes the id of every configuration that has it."


def warnings(old: Pack, family: Family) -> Iterator[str]:
    """What the new `family` does to the ids and the codes of the old pack's products."""
    new, unreached = family.pack, _only_in_new_products(old, family)
    if old.family != new.family:
        yield "The family's name changes, and with it every configuration id."
    before, after = _sizes(old), _sizes(new)
    for name in sorted(before.keys() - after.keys()):
        yield f"{name} is no longer part of the product, which {_reach(before[name])}"
    for name in sorted(after.keys() - before.keys()):
        piece = name.rpartition(".")[0]
        if not (piece and (own := written.within(new, piece)) and unreached.issuperset(own)):
            yield f"{name} is now part of the product, which {_reach(after[name])}"
    for name in sorted(before.keys() & after.keys()):
        yield from _of_input(before[name], after[name])
    for name in filter(new.options.__contains__, old.options):
        kept = new.options[name].values
        if lost := [quote(value) for value in old.options[name].values if value not in kept]:
            yield f"{name} can no longer be {listing(lost)}. If that is respelt, its ids change."
    for name in (name for name in {**old.options, **new.options} if name not in unreached):
        yield from _of_option(name, old.options.get(name), new.options.get(name))


def of_definitions(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterator[str]:
    """The warnings that need only the YAML of a pack, or of one of its parts."""
    for name, part in after["parts"].items():
        if before["parts"].get(name, part)["family"] != part["family"]:
            yield f"{name} is from another family, so a stored id may name another product."
    if before.get("order_code") not in (None, after.get("order_code")):
        yield "order_code changes: a stored code may be read differently, or not at all."


def _sizes(pack: Pack) -> dict[str, Input]:
    """The inputs that an id holds: the pack's product inputs, and those of each piece."""
    found = {name: pack.inputs[name] for name in pack.product_inputs}
    for part in pack.parts:
        conditions = () if part.present is TRUE else (part.name,)
        for own in part.sizes:
            name = f"{part.name}.{own}"
            found[name] = replace(part.pack.inputs[own], name=name, conditions=conditions)
    return found


def _only_in_new_products(old: Pack, family: Family) -> set[str]:
    """The new options that exist only with a new value, or with an extra that is new itself."""
    options = family.pack.options
    if not (added := [name for name in family.pack.conditions if name not in old.options]):
        return set()
    newer: dict[str, set[str]] = {}
    for name, option in options.items():
        before = old.options[name].values if name in old.options else [option.default]
        if (name in old.options or option.default) and (more := option.values.keys() - before):
            newer[name] = more
    problem = Problem(relaxing.best_case(family), Statement({}, date.min), exclusions=newer)
    left = problem.available({})
    return {name for name in added if left[name] == {ABSENT}}


def _of_input(old: Input, new: Input) -> Iterator[str]:
    if old.unit != new.unit:
        yield f"The unit of {new.name} changes, and with it every configuration id."
    if new.step and (old.step, old.min) != (new.step, new.min):
        first = old.min or 0
        if not old.step or new.nearest_steps(first) or new.nearest_steps(first + old.step):
            yield f"{new.name} goes in other steps, so a stored product between them is refused."


def _of_option(name: str, old: Option | None, new: Option | None) -> Iterator[str]:
    if old is None:
        if new and new.default is None:
            yield f"The new option {name} has no default, which {_reach(new)}"
    elif new is None:
        if altered := [quote(value) for value in old.values if value != old.default]:
            yield f"The option {name} is gone, which {_alters(altered)}"
    else:
        defaults = [old.default, new.default] if old.default != new.default else []
        if altered := [quote(value) for value in defaults if value and value in old.values]:
            before, after = (quote(value) if value else "none" for value in defaults)
            yield f"The default of {name} goes from {before} to {after}, which {_alters(altered)}"
        if _conditions(old) != _conditions(new):
            unless = " at another value than its default" * bool(new.default)
            yield (
                f"The condition of {name} changes, and with it the id of every configuration "
                f"that gains or loses the option{unless}."
            )


def _conditions(option: Option) -> list[str]:
    return ["".join(condition.split()) for condition in option.conditions]


def _reach(declared: Option | Input) -> str:
    return _OF_SOME if declared.conditions else _EVERY


def _alters(values: list[str]) -> str:
    return f"changes the id of every configuration with {listing(values)}."
