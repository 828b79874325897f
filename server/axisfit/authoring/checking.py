"""Finds a pack's faults: load errors, impossible values, and rules that can never fail."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from axisfit.authoring import relaxing
from axisfit.domain import Conflict
from axisfit.domain.days import today
from axisfit.domain.families import Families
from axisfit.domain.inputs import Statement
from axisfit.domain.problem import Family, Problem
from axisfit.errors import Fault, FileError, listing, quote
from axisfit.packs.entries import key_of
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Pack
from axisfit.packs.sections import Sections

_MOST_VALUES_EXPLAINED = 100


class Checked(NamedTuple):
    """The faults of a pack. The revision is empty if the pack does not load."""

    family: str
    revision: str
    faults: list[Fault]


@np.errstate(all="ignore")
def check(files: PackFiles) -> Checked:
    """Report only faults that hold for every application. Some faults may go unnoticed."""
    try:
        pack = Families({files.family: files}, quiet=True).compiled(files.family).pack
        faults = [*pack.unit_slips, *_findings(pack, files.sections())]
        return Checked(files.family, pack.revision, faults)
    except FileError as error:
        return Checked(files.family, "", list(error.faults))


def _findings(pack: Pack, sections: Sections) -> Iterator[Fault]:
    rules = sections.by_id("rules")
    best = Problem(Family(relaxing.best_case(pack)), Statement({}, today()))
    if not best.fits({}):
        for conflict in best.explain({}).of_all:
            where = rules[conflict.reasons[0].rule].place
            yield Fault(str(where), f"no configuration is valid. {_in_words(conflict)}")
        return
    places = {name: str(key_of(name, node).place) for name, node in sections.named("options")}
    yield from _dead_values(best, places)
    for rule, why in _redundant_rules(pack):
        yield Fault(str(rules[rule].place), f"{rule} can never fail: {why}")


def _dead_values(problem: Problem, places: dict[str, str]) -> Iterator[Fault]:
    left, options = problem.available({}), problem.pack.options
    dead = [(n, value) for n in options for value in options[n].values if value not in left[n]]
    explained = problem.explain({}, dead[:_MOST_VALUES_EXPLAINED]).of_values
    unexplained = f"Only the first {_MOST_VALUES_EXPLAINED} such values are explained."
    for name, pairs in groupby(dead, lambda pair: pair[0]):
        by_cause: dict[str, list[str]] = {}
        for pair in pairs:
            why = _in_words(explained[pair][0]) if pair in explained else unexplained
            by_cause.setdefault(why, []).append(quote(pair[1]))
        for why, values in by_cause.items():
            yield Fault(places[name], f"{name} can never be {listing(values)}. {why}")


def _in_words(conflict: Conflict) -> str:
    return " + ".join(f"{reason.rule}: {reason.message}" for reason in conflict.reasons)


def _redundant_rules(pack: Pack) -> Iterator[tuple[str, str]]:
    for table in pack.tables:
        combinations = math.prod(len(pack.options[name].values) for name in table.options)
        if table.forbids and not table.rows:
            yield table.id, "its table has no rows"
        elif not table.forbids and len(table.rows) == combinations:
            yield table.id, 'its table has every combination; for its figures, use "lookups"'
    # A rule that lacks a figure is not redundant, as it rejects products under `verified_only`.
    worst = Problem(Family(relaxing.worst_case(pack)), Statement({}, today()), verified_only=True)
    rejecting = worst.rejecting_rules()
    for rule in pack.rules:
        if rule.id not in rejecting:
            yield rule.id, "nothing that the tables admit breaks it, in any application"
