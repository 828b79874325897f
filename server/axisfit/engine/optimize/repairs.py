"""The smallest changes that make something fit, and the nearest miss where none does."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from difflib import SequenceMatcher
from itertools import chain, islice
from operator import eq
from typing import Any, NamedTuple

import numpy as np

from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.evaluate.view import View
from axisfit.engine.optimize.nearness import distances
from axisfit.engine.optimize.ranking import ranked
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Costs, Solver
from axisfit.expr.types import Expr
from axisfit.packs.model import Option

MOST_OF_A_KIND = 3

# A rule that is missed by a hair must still cost more than one that is met.
_COST_OF_A_MISS = 1e-3
_DIGITS = re.compile("[0-9]+")
_WORDS = re.compile("[0-9.]+|[^0-9.]+")


class Repair(NamedTuple):
    """New values for choices and inputs, and the best configuration that they lead to."""

    changes: dict[str, str]
    input_changes: dict[str, float]
    best: View


class _Asked(NamedTuple):
    """The choices to repair."""

    choices: Mapping[str, str]
    kept: Mapping[int, int]  # those that may not change
    distances: list[Costs]  # of other products from this one


def repairs(
    instance: Instance, choices: Mapping[str, str], keep: Collection[str] = ()
) -> list[Repair]:
    """Valid repairs of the fewest changes, the nearest first. A chosen value need not exist."""
    kept = instance.model.vocabulary.encode({name: choices[name] for name in keep})
    asked = _Asked(choices, kept, distances(instance, instance.model.vocabulary.encode(choices)))
    found = [Repair(changes, {}, best) for changes, best in _fewest_changes(instance, asked)]
    for name, product in instance.model.pack.product_inputs.items():
        if product.repair_from and name in instance.application:
            fewest = min(map(_size, found), default=math.inf)
            found += _with_input(instance, asked, name, product.repair_from, fewest)
    fewest = min(map(_size, found), default=0)
    return [repair for repair in found if _size(repair) == fewest]


def closest(instance: Instance, choices: Mapping[int, int]) -> tuple[int, ...] | None:
    """The configuration that misses its rules by least, among those nearest to the choices."""
    if not instance.exists({}):
        return None
    _, solver = _nearest(instance, choices, instance.background)
    _, solver = solver.cheapest(_misses(instance), instance.background)
    return next(ranked(instance, solver, instance.background))


def closest_of_each(instance: Instance, option: int) -> Iterator[tuple[int, ...]]:
    """For each value of an option, the configuration that misses by least; the nearest first."""
    if not instance.exists({}):
        return
    costs, home = _misses(instance), instance.tree.option_homes[option]
    column = home.frame.relation.column(option)
    for _ in instance.solver.codes(option, instance.background):
        _, solver = instance.solver.cheapest(costs, instance.background)
        codes = next(ranked(instance, solver, instance.background))
        costs[home] += np.where(column == codes[option], np.inf, 0)
        yield codes


def _misses(instance: Instance) -> dict[Clique, Any]:
    """For each row, a cost that grows with the factor by which each rule is missed."""
    costs: dict[Clique, Any] = defaultdict(float)
    for rule in instance.masks:
        clique, verdict = instance.tree.rule_homes[rule], instance.verdicts[rule]
        cost = _COST_OF_A_MISS + np.log(np.fmax(instance.on_rows(verdict.miss, clique), 1))
        costs[clique] += np.where(instance.on_rows(verdict.rejected, clique), cost, 0)
    return costs


def _size(repair: Repair) -> int:
    return len(repair.changes) + len(repair.input_changes)


def _nearest(instance: Instance, choices: Mapping[int, int], rules: int) -> tuple[float, Solver]:
    """The solutions that differ from the choices in the fewest options."""
    costs: dict[Clique, Any] = defaultdict(float)
    for option, code in choices.items():
        clique = instance.tree.option_homes[option]
        costs[clique] += clique.frame.relation.column(option) != code
    return instance.solver.cheapest(costs, rules)


def _fewest_changes(instance: Instance, asked: _Asked) -> Iterator[tuple[dict[str, str], View]]:
    """The nearest product for each set of options to change; the nearest of all comes first."""
    if not instance.fits(asked.kept):
        return
    vocabulary, choices = instance.model.vocabulary, asked.choices
    chosen = vocabulary.encode(choices)
    _, fewest = _nearest(instance, chosen, instance.rules | instance.pins(asked.kept))

    def nearest_ways(assumptions: int) -> Iterator[tuple[Solver, int]]:
        solver = fewest
        for costs in asked.distances:
            _, solver = solver.cheapest(costs, assumptions)
        return ((solver, way) for way in _ways(instance, solver, choices, assumptions))

    spared, seen = instance.pins(chosen), set[int]()
    others = (way & spared for way in _ways(instance, fewest, choices, instance.rules))
    further = (next(nearest_ways(instance.rules | pins)) for pins in others if pins not in seen)
    for solver, way in islice(chain(nearest_ways(instance.rules), further), MOST_OF_A_KIND):
        seen.add(way & spared)
        codes = next(ranked(instance, solver, way))
        values = vocabulary.decode(codes).items()
        yield {n: v for n, v in values if choices.get(n, v) != v}, instance.view(codes)


def _ways(
    instance: Instance, solver: Solver, choices: Mapping[str, str], start: int
) -> Iterator[int]:
    """One way for each set of options to change, sparing the earlier options first."""
    vocabulary = instance.model.vocabulary
    chosen = sorted(vocabulary.scope(choices))
    stack = [(start, 0)]
    while stack:
        assumptions, position = stack.pop()
        if position == len(chosen):
            yield assumptions
            continue
        option = chosen[position]
        definition, old = vocabulary.options[option], choices[vocabulary.names[option]]
        values = [vocabulary.values[option][code] for code in solver.codes(option, assumptions)]
        others = [value for value in values if value != old]
        tries = [min(others, key=lambda v: _distance(definition, old, v))] if others else []
        for value in tries + [old] * (old in values):
            pin = instance.tree.pin(option, vocabulary.codes[option][value])
            stack.append((assumptions | pin, position + 1))


def _distance(option: Option, old: str, new: str) -> tuple[float, ...]:
    """How far a new value is from the old: in the option's order, or else in letters and size."""
    if old in option.values:
        step = list(option.values).index(new) - list(option.values).index(old)
        return abs(step), -step
    # A suffix that is missing or does not exist must not turn a part into one of another size.
    same_stem = all(map(eq, _WORDS.findall(old), _WORDS.findall(new)))
    letters = SequenceMatcher(None, _DIGITS.sub("0", old), _DIGITS.sub("0", new)).ratio()
    sizes = zip(_DIGITS.findall(old), _DIGITS.findall(new), strict=False)
    apart = sum(abs(math.log1p(float(one)) - math.log1p(float(other))) for one, other in sizes)
    return not same_stem, -letters, apart, new != option.default


def _with_input(
    instance: Instance, asked: _Asked, name: str, start: Expr, most_changes: float
) -> Iterator[Repair]:
    """Repairs that also change an input, by as little as they can."""
    freed = Instance(instance.model, instance.application, instance.verified_only, {name: start})
    for changes, best in _fewest_changes(freed, asked):
        good, bad = best.number(start), instance.application[name]
        if len(changes) + 1 > most_changes or good is None or not isinstance(bad, float):
            return
        pins = instance.model.vocabulary.encode({**asked.choices, **changes})
        fitting = Instance(
            instance.model, {**instance.application, name: good}, instance.verified_only
        )
        while min(good, bad) < (middle := float(round((good + bad) / 2))) < max(good, bad):
            trial = Instance(
                instance.model, {**instance.application, name: middle}, instance.verified_only
            )
            if trial.fits(pins):
                good, fitting = middle, trial
            else:
                bad = middle
        for codes in islice(ranked(fitting, fitting.solver, fitting.rules | fitting.pins(pins)), 1):
            yield Repair(changes, {name: good}, fitting.view(codes))
