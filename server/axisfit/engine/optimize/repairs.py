"""The smallest changes of choices and product inputs that make a configuration valid."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from itertools import chain, islice
from typing import NamedTuple, TypeAlias, cast

import numpy as np

from axisfit.engine.compile.bitsets import Assumptions
from axisfit.engine.optimize.likeness import unlikeness
from axisfit.engine.optimize.nearness import distances, fewest_differences
from axisfit.engine.optimize.ranking import ranked
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Costs, Solver
from axisfit.expr.types import Expr
from axisfit.packs.model import ABSENT

MOST_OF_A_KIND = 3
# The search for an input's new value stops after this many rounds of candidates.
_MOST_ROUNDS = 20
_INSTANCES_KEPT = 2

# Takes an input's name and new value; returns the new instance, or None if that would be refused.
Vary: TypeAlias = Callable[[str, float], Instance | None]


class Repair(NamedTuple):
    """New values for choices and inputs, and the best configuration that they lead to."""

    changes: dict[str, str]
    input_changes: dict[str, float]
    codes: Sequence[int]
    size: int  # the number of changes


class _Asked(NamedTuple):
    """The choices to repair, with what the search must keep and how it measures nearness."""

    choices: Mapping[str, str]
    chosen: Mapping[int, int]  # the choices as codes
    kept: Assumptions  # the choices and exclusions that may not change
    distances: list[Costs]  # how far each candidate is from the chosen product


def repairs(
    instance: Instance, choices: Mapping[str, str], keep: Collection[str], vary: Vary
) -> list[Repair]:
    """The repairs with the fewest changes. `choices` may name values that no option has."""
    vocabulary = instance.model.vocabulary
    chosen = vocabulary.encode(choices)
    kept = instance.pins(vocabulary.encode({n: v for n, v in choices.items() if n in keep}))
    kept |= instance.exclusions & sum(map(instance.tree.exclusion, vocabulary.scope(keep)))
    asked = _Asked(choices, chosen, kept, distances(instance, chosen))
    found = list(_fewest_changes(instance, asked, instance.solver, instance.rules))
    for name, product in instance.model.pack.product_inputs.items():
        if product.repair_from and name in instance.application:
            search = _InputSearch(instance, asked, name, vary)
            found += search.repairs(product.repair_from, _fewest(found))
    return [repair for repair in found if repair.size == _fewest(found)]


def _fewest(found: Iterable[Repair]) -> float:
    return min((repair.size for repair in found), default=math.inf)


def _fewest_changes(
    instance: Instance, asked: _Asked, solver: Solver, rules: Assumptions
) -> Iterator[Repair]:
    """Up to three repairs that change the fewest choices, the nearest product first."""
    if solver.dead(kept := rules & ~instance.exclusions | asked.kept):
        return
    vocabulary, choices, chosen = instance.model.vocabulary, asked.choices, asked.chosen
    fewest = fewest_differences(instance, solver, chosen, kept)

    def nearest_ways(assumptions: Assumptions) -> Iterator[tuple[Solver, int]]:
        solver = fewest
        for costs in asked.distances:
            _, solver = solver.cheapest(costs, assumptions)
        return ((solver, way) for way in _ways(instance, solver, choices, assumptions))

    spared, seen = instance.pins(chosen) | instance.exclusions, set[int]()
    others = (way & spared for way in _ways(instance, fewest, choices, kept))
    further = (next(nearest_ways(kept | pins)) for pins in others if pins not in seen)
    for solver, way in islice(chain(nearest_ways(kept), further), MOST_OF_A_KIND):
        seen.add(way & spared)
        codes = next(ranked(instance, solver, way))
        lifted = {vocabulary.names[o] for o, bad in instance.excluded.items() if codes[o] in bad}
        values = vocabulary.decode(codes).items()
        changes = {n: v for n, v in values if choices.get(n, v) != v or n in lifted}
        yield Repair(changes, {}, codes, len(changes))


def _ways(
    instance: Instance, solver: Solver, choices: Mapping[str, str], start: Assumptions
) -> Iterator[int]:
    """For each set of choices that could change: `start` plus pins, of the nearest new values."""
    vocabulary = instance.model.vocabulary
    chosen = sorted(vocabulary.scope(choices).union(instance.excluded))
    stack = [(start, 0)]
    while stack:
        assumptions, position = stack.pop()
        if position == len(chosen):
            yield assumptions
            continue
        option = chosen[position]
        if (old := choices.get(vocabulary.names[option])) is None:
            stack += [
                (way, position + 1) for way in _despite(instance, solver, option, assumptions)
            ]
            continue
        definition = vocabulary.options[option]
        values = [vocabulary.values[option][code] for code in solver.codes(option, assumptions)]
        if old == ABSENT and old not in values:
            # No value is nearer to none than another, so the ranking decides.
            stack.append((assumptions, position + 1))
            continue
        others = [value for value in values if value != old]
        tries = [min(others, key=lambda v: unlikeness(definition, old, v))] if others else []
        for value in tries + [old] * (old in values):
            pin = instance.tree.pin(option, vocabulary.codes[option][value])
            stack.append((assumptions | pin, position + 1))


def _despite(instance: Instance, solver: Solver, option: int, start: Assumptions) -> Iterator[int]:
    """For an option that has an exclusion: `start` with an excluded value, and with any other."""
    codes, excluded = solver.codes(option, start), instance.excluded[option]
    if lifted := excluded.intersection(codes):
        yield start | instance.tree.pin(option, min(lifted))
    if not excluded.issuperset(codes):
        yield start | instance.tree.exclusion(option)


class _InputSearch:
    """Finds repairs that also change one input, keeping that input near its stated value.

    Candidates come from a relaxed instance, in which the input's `repair_from` expression replaces
    the input. Each candidate is confirmed through `vary`, which applies bounds and requirements.
    """

    def __init__(self, instance: Instance, asked: _Asked, name: str, vary: Vary) -> None:
        self._instance, self._asked, self._name = _shrunk(instance), asked, name
        self._vary = lru_cache(_INSTANCES_KEPT)(
            lambda value: (v := vary(name, value)) and _shrunk(v)
        )
        self._stated = cast(float, instance.application[name])
        pack, numbers = instance.model.pack, instance.model.rule_numbers
        self._steps = _Steps(pack.inputs[name].min or 0, pack.inputs[name].step)
        affected = pack.requirements if name in pack.requirement_inputs else ()
        required = {requirement.input for requirement in affected} - {name}
        # Rules whose inputs a requirement may change when `name` changes; left to `_confirmed`.
        self._unsettled = sum(1 << numbers[r] for r in pack.rules if r.inputs & required)

    def repairs(self, start: Expr, most_changes: float) -> list[Repair]:
        """The smallest repairs, if no larger than `most_changes`. `start` is the `repair_from`."""
        model, application = self._instance.model, self._instance.application
        strict, excluded = self._instance.verified_only, self._instance.excluded
        relaxed = _shrunk(Instance(model, application, strict, excluded, (self._name, start)))
        solver, rules, found = relaxed.solver, relaxed.rules & ~self._unsettled, list[Repair]()
        for _ in range(_MOST_ROUNDS):
            candidates = [*_fewest_changes(relaxed, self._asked, solver, rules)]
            if not candidates or _fewest(candidates) >= most_changes:
                break
            values = [relaxed.view(each.codes).number(start) for each in candidates]
            for candidate, value in zip(candidates, values, strict=True):
                found += [] if value is None else self._confirmed(candidate, value)
            if (most_changes := min(most_changes, _fewest(found) - 1)) <= _fewest(candidates):
                break
            # A later candidate may lift an exclusion.
            firm = rules & ~relaxed.exclusions
            if (narrowed := _without(relaxed, solver, firm, start, values)) is None:
                break
            solver = narrowed
        best = {repr(each[:2]): each for each in found if each.size == _fewest(found)}
        return list(best.values())[:MOST_OF_A_KIND]

    def _confirmed(self, candidate: Repair, value: float) -> Iterator[Repair]:
        """The candidate's repair if it passes the real rules, or else others near `value`."""
        changes, value = candidate.changes, self._steps.rounded(value, away_from=self._stated)
        if self._fits(changes, value):
            yield from self._nearest(candidate, value)
            return
        # A bound or requirement that refuses this value may allow one nearer to the user's.
        nearer = self._steps.bisect(value, self._stated, partial(self._may_fit, changes))
        for variant, at in ((self._vary(at), at) for at in dict.fromkeys([nearer, value])):
            if variant:
                found = _fewest_changes(variant, self._asked, variant.solver, variant.rules)
                yield from chain(*(self._nearest(each, at) for each in found))

    def _nearest(self, candidate: Repair, valid: float) -> Iterator[Repair]:
        changes = candidate.changes
        value = self._steps.bisect(valid, self._stated, partial(self._fits, changes))
        variant = cast(Instance, self._vary(value))
        codes = next(ranked(variant, variant.solver, self._assumptions(variant, changes)))
        # The order code holds the product's `value`, which may be the input rounded up, say.
        coded = variant.view(codes).number(variant.model.pack.product_inputs[self._name].value)
        if coded is None or self._fits(changes, coded):
            yield Repair(changes, {self._name: value}, codes, candidate.size + 1)

    def _assumptions(self, variant: Instance, changes: dict[str, str]) -> Assumptions:
        """The rules and the changed choices, without the exclusions that the changes replace."""
        vocabulary = variant.model.vocabulary
        replaced = sum(map(variant.tree.exclusion, vocabulary.scope(changes)))
        pins = variant.pins(vocabulary.encode({**self._asked.choices, **changes}))
        return variant.rules & ~replaced | pins

    def _fits(self, changes: dict[str, str], value: float) -> bool:
        variant = self._vary(value)
        return variant is not None and not variant.solver.dead(self._assumptions(variant, changes))

    def _may_fit(self, changes: dict[str, str], value: float) -> bool:
        if (variant := self._vary(value)) is None:
            return True
        return not variant.solver.dead(self._assumptions(variant, changes) & ~self._unsettled)


def _shrunk(instance: Instance) -> Instance:
    """Free an instance's large arrays. A search holds several, of tens of megabytes each."""
    instance.evaluation.shrink()
    return instance


def _without(
    instance: Instance,
    solver: Solver,
    rules: Assumptions,
    start: Expr,
    tried: Sequence[float | None],
) -> Solver | None:
    """A solver without the solutions whose `start` is unknown or was tried; None if empty."""
    start = instance.model.in_tree(start)
    clique = instance.tree.home(instance.model.vocabulary.scope(start.options))
    numbers = instance.numbers(start, clique)
    spent = np.isin(numbers, np.array(tried, float)) | ~np.isfinite(numbers)
    cost, narrowed = solver.cheapest({clique: spent.astype(float)}, rules)
    return None if cost else narrowed


class _Steps(NamedTuple):
    """The values that a repair tries for an input: its steps, or else whole numbers."""

    origin: float
    step: float | None

    def rounded(self, value: float, away_from: float) -> float:
        """The value rounded away from `away_from` to a step, or to an order code's six decimals."""
        whole = np.ceil if value > away_from else np.floor
        if self.step:
            return self._at(whole(round((value - self.origin) / self.step, 9)))
        return value if value.is_integer() else float(whole(round(value * 1e6, 3))) / 1e6

    def bisect(self, good: float, bad: float, holds: Callable[[float], bool]) -> float:
        """Bisects from `good` towards `bad` for the last value that holds; `good` if none."""
        while min(good, bad) < (middle := self._nearest((good + bad) / 2)) < max(good, bad):
            good, bad = (middle, bad) if holds(middle) else (good, middle)
        return good

    def _nearest(self, value: float) -> float:
        return (
            self._at(round((value - self.origin) / self.step)) if self.step else float(round(value))
        )

    def _at(self, steps: float) -> float:
        return round(self.origin + float(steps) * (self.step or 1), 9)
