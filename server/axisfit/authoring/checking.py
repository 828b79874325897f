"""Finds a pack's faults: load errors, impossible values, bad successors and idle rules."""

import math
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from functools import cache
from itertools import chain
from typing import NamedTuple

import numpy as np

from axisfit.authoring import dates, relaxing, unreachable, written
from axisfit.authoring.unreachable import Dead
from axisfit.domain.families import Families
from axisfit.domain.inputs import Statement
from axisfit.domain.problem import Family, Problem
from axisfit.errors import Fault, FileError
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Dates, Pack, Rule, TableRule
from axisfit.packs.sections import Sections


class Checked(NamedTuple):
    """The faults of a pack. The revision is empty if the pack does not load."""

    family: str
    revision: str
    faults: list[Fault]


@np.errstate(all="ignore")
def check(files: PackFiles) -> Checked:
    """Report only faults that hold for every application and day. Some may go unnoticed."""
    try:
        family = Families({files.family: files}, quiet=True).compiled(files.family)
        pack = family.pack
        if files.only_tables:
            # A user's tables need not use every value and rule of the bundled pack.
            return Checked(files.family, pack.revision, [])
        of_parts = {slip for part in pack.parts for slip in part.pack.unit_slips}
        slips = [slip for slip in pack.unit_slips if slip not in of_parts]
        return Checked(files.family, pack.revision, [*slips, *_findings(family, files.sections())])
    except FileError as error:
        return Checked(files.family, "", list(error.faults))


def _findings(family: Family, sections: Sections) -> Iterator[Fault]:
    pack, places, entries = family.pack, written.places(sections), sections.by_id("rules")
    rules = written.rules(pack, sections)
    rule_places = {r.id: str(entries[entry].place) for entry in rules for r in rules[entry]}
    best = Problem(relaxing.best_case(family), Statement({}, date.min))
    if not best.fits({}):
        for conflict in best.explain({}).of_all:
            ids = [reason.rule for reason in conflict.reasons]
            own = [rule_places[rule] for rule in ids if rule in rule_places]
            where = own[0] if own else str(pack.places[ids[0]].place)
            yield Fault(where, f"no configuration is valid. {unreachable.in_words(conflict)}")
        return
    left = best.available({})
    dead = list(unreachable.dead(pack, sections, left))
    found = [*unreachable.described(dead, lambda _: best)]
    found += unreachable.never_absent(pack, sections, left, dead)
    found += _never_in_effect(family, sections, dead) if pack.has_dates else ()
    for entry, options in written.options(pack, sections).items():
        found += ((entry, why) for option in options for why in dates.bad_successors(best, option))
    yield from (Fault(places[entry], message) for entry, message in found)
    for entry, why in _idle_rules(family, rules):
        yield Fault(str(entries[entry].place), f"{entry} can never fail: {why}")


def _never_in_effect(
    family: Family, sections: Sections, known: list[Dead]
) -> Iterator[tuple[str, str]]:
    """The values that go only with others that are never in effect on the same day."""
    pack, dated = family.pack, relaxing.best_case(family, keeps_dates=True)

    def on(day: date) -> Problem:
        return Problem(dated, Statement({}, day))

    left: dict[str, set[str]] = {name: set() for name in pack.options}
    for day in dates.first_days(pack):
        for name, values in on(day).available({}).items():
            left[name] |= values
    kept: Callable[[date], Problem] = cache(on)

    def on_its_first_day(each: Dead) -> Problem:
        return kept(pack.options[each.option].dates.get(each.value, Dates()).valid_from or date.min)

    dead = [each for each in unreachable.dead(pack, sections, left) if each not in known]
    return unreachable.described(dead, on_its_first_day)


def _idle_rules(
    family: Family, rules: Mapping[str, list[Rule | TableRule]]
) -> Iterator[tuple[str, str]]:
    """The entries that never reject anything. A repeated one is idle only if all its copies are."""
    idle = _never_rejecting(family, [r for r in chain(*rules.values()) if isinstance(r, Rule)])
    for entry, copies in rules.items():
        whys = [_why_idle(rule, family.pack, idle) for rule in copies]
        if all(whys):
            yield entry, whys[0]


def _never_rejecting(family: Family, suspects: list[Rule]) -> set[Rule]:
    """The rules that reject nothing in any application.

    The engine may build one rule's worst case in as a table, and so hide what another rejects.
    So those that seem idle are tried again without the rest.
    """
    while suspects:
        # A rule that lacks a figure is not idle, as it rejects products under `verified_only`.
        worst = Problem(relaxing.worst_case(family, suspects), Statement({}, date.min), True)
        if (rejecting := set(worst.rejecting_rules())).isdisjoint(rule.id for rule in suspects):
            break
        suspects = [rule for rule in suspects if rule.id not in rejecting]
    return set(suspects)


def _why_idle(rule: Rule | TableRule, pack: Pack, idle: set[Rule]) -> str:
    if isinstance(rule, Rule):
        return "nothing that the tables admit breaks it, in any application" * (rule in idle)
    if rule.forbids:
        return "" if rule.rows else "its table has no rows"
    is_full = len(rule.rows) == math.prod(len(pack.options[name].values) for name in rule.options)
    return 'its table has every combination; for its figures, use "lookups"' * is_full
