"""The smallest changes of choices and product inputs that make a configuration valid."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from functools import cache, partial
from itertools import chain, islice
from operator import eq
from typing import NamedTuple, TypeAlias, cast

import numpy as np

from axisfit.engine.compile.bitsets import Assumptions
from axisfit.engine.optimize.nearness import distances, fewest_differences
from axisfit.engine.optimize.ranking import best_first, ranked
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Costs, Solver
from axisfit.expr.types import Expr
from axisfit.packs.model import Option

MOST_OF_A_KIND = 3
# The search for an input's new value stops after this many rounds of candidates.
_MOST_ROUNDS = 20
_DIGITS = re.compile("[0-9]+")
_WORDS = re.compile("[0-9.]+|[^0-9.]+")

# Takes an input's name and new value; returns the new instance, or None if that would be refused.
Vary: TypeAlias = Callable[[str, float], Instance | None]


class Repair(NamedTuple):
    """New values for choices and inputs, and the best configuration that they lead to."""

    changes: dict[str, str]
    input_changes: dict[str, float]
    codes: Sequence[int]

    @property
    def size(self) -> int:
        """The number of changes."""
        return len(self.changes) + len(self.input_changes)


class _Asked(NamedTuple):
    """The choices to repair, with what the search must keep and how it measures nearness."""

    choices: Mapping[str, str]
    chosen: Mapping[int, int]  # the choices as codes
    kept: Mapping[int, int]  # the choices that may not change
    distances: list[Costs]  # how far each candidate is from the chosen product


def repairs(
    instance: Instance, choices: Mapping[str, str], keep: Collection[str], vary: Vary
) -> list[Repair]:
    """The repairs with the fewest changes. `choices` may name values that no option has."""
    encode = instance.model.vocabulary.encode
    chosen, kept = encode(choices), encode({name: choices[name] for name in keep})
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
    if solver.dead(kept := rules | instance.pins(asked.kept)):
        return
    vocabulary, choices, chosen = instance.model.vocabulary, asked.choices, asked.chosen
    fewest = fewest_differences(solver, chosen, kept)

    def nearest_ways(assumptions: Assumptions) -> Iterator[tuple[Solver, int]]:
        solver = fewest
        for costs in asked.distances:
            _, solver = solver.cheapest(costs, assumptions)
        return ((solver, way) for way in _ways(instance, solver, choices, assumptions))

    spared, seen = instance.pins(chosen), set[int]()
    others = (way & spared for way in _ways(instance, fewest, choices, kept))
    further = (next(nearest_ways(kept | pins)) for pins in others if pins not in seen)
    for solver, way in islice(chain(nearest_ways(kept), further), MOST_OF_A_KIND):
        seen.add(way & spared)
        codes = next(ranked(instance, solver, way))
        values = vocabulary.decode(codes).items()
        yield Repair({n: v for n, v in values if choices.get(n, v) != v}, {}, codes)


def _ways(
    instance: Instance, solver: Solver, choices: Mapping[str, str], start: Assumptions
) -> Iterator[int]:
    """For each set of choices that could change: `start` plus pins, of the nearest new values."""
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
    """A sort key for how unlike two values are: by their order, or else by their spelling."""
    if old in option.values:
        step = list(option.values).index(new) - list(option.values).index(old)
        return abs(step), -step
    # Among codes such as 2305-TB, a wrong suffix must not be repaired by changing the number.
    same_stem = all(map(eq, _WORDS.findall(old), _WORDS.findall(new)))
    letters = SequenceMatcher(None, _DIGITS.sub("0", old), _DIGITS.sub("0", new)).ratio()
    sizes = zip(_DIGITS.findall(old), _DIGITS.findall(new), strict=False)
    apart = sum(abs(math.log1p(float(one)) - math.log1p(float(other))) for one, other in sizes)
    return not same_stem, -letters, apart, new != option.default


class _InputSearch:
    """Finds repairs that also change one input, keeping that input near its stated value.

    Candidates come from a relaxed instance, in which the input's `repair_from` expression replaces
    the input. Each candidate is confirmed through `vary`, which applies bounds and requirements.
    """

    def __init__(self, instance: Instance, asked: _Asked, name: str, vary: Vary) -> None:
        self._instance, self._asked, self._name = instance, asked, name
        self._vary = cache(partial(vary, name))
        self._stated = cast(float, instance.application[name])
        pack, numbers = instance.model.pack, instance.model.rule_numbers
        affected = pack.requirements if name in pack.requirement_inputs else ()
        required = {requirement.input for requirement in affected} - {name}
        # Rules whose inputs a requirement may change when `name` changes; left to `_confirmed`.
        self._unsettled = sum(1 << numbers[r] for r in pack.rules if r.inputs & required)

    def repairs(self, start: Expr, most_changes: float) -> list[Repair]:
        """The smallest repairs, if no larger than `most_changes`. `start` is the `repair_from`."""
        model, application = self._instance.model, self._instance.application
        relaxed = Instance(model, application, self._instance.verified_only, (self._name, start))
        solver, rules, found = relaxed.solver, relaxed.rules & ~self._unsettled, list[Repair]()
        for _ in range(_MOST_ROUNDS):
            candidates = [*_fewest_changes(relaxed, self._asked, solver, rules)]
            if not candidates or _fewest(candidates) >= most_changes:
                break
            values = [relaxed.view(each.codes).number(start) for each in candidates]
            for candidate, value in zip(candidates, values, strict=True):
                found += [] if value is None else self._confirmed(candidate.changes, value)
            if (most_changes := min(most_changes, _fewest(found) - 1)) <= _fewest(candidates):
                break
            if (narrowed := _without(relaxed, solver, rules, start, values)) is None:
                break
            solver = narrowed
        best = {repr(each[:2]): each for each in found if each.size == _fewest(found)}
        return list(best.values())[:MOST_OF_A_KIND]

    def _confirmed(self, changes: dict[str, str], value: float) -> Iterator[Repair]:
        """The candidate's repair if it passes the real rules, or else others near `value`."""
        value = _as_written(value, away_from=self._stated)
        if self._fits(changes, value):
            yield from self._nearest(changes, value)
            return
        # A bound or requirement that refuses this value may allow one nearer to the user's.
        nearer = _bisect(value, self._stated, partial(self._may_fit, changes))
        for variant, at in ((self._vary(at), at) for at in dict.fromkeys([nearer, value])):
            if variant:
                found = _fewest_changes(variant, self._asked, variant.solver, variant.rules)
                yield from chain(*(self._nearest(each.changes, at) for each in found))

    def _nearest(self, changes: dict[str, str], valid: float) -> Iterator[Repair]:
        value = _bisect(valid, self._stated, partial(self._fits, changes))
        variant = cast(Instance, self._vary(value))
        codes = next(best_first(variant, self._pins(changes)))
        # The order code holds the product's `value`, which may be the input rounded up, say.
        coded = variant.view(codes).number(variant.model.pack.product_inputs[self._name].value)
        if coded is None or self._fits(changes, coded):
            yield Repair(changes, {self._name: value}, codes)

    def _pins(self, changes: dict[str, str]) -> dict[int, int]:
        return self._instance.model.vocabulary.encode({**self._asked.choices, **changes})

    def _fits(self, changes: dict[str, str], value: float) -> bool:
        return (variant := self._vary(value)) is not None and variant.fits(self._pins(changes))

    def _may_fit(self, changes: dict[str, str], value: float) -> bool:
        if (variant := self._vary(value)) is None:
            return True
        pins = variant.pins(self._pins(changes))
        return not variant.solver.dead(variant.rules & ~self._unsettled | pins)


def _without(
    instance: Instance,
    solver: Solver,
    rules: Assumptions,
    start: Expr,
    tried: Sequence[float | None],
) -> Solver | None:
    """A solver without the solutions whose `start` is unknown or was tried; None if empty."""
    clique = instance.tree.home(instance.model.vocabulary.scope(start.options))
    numbers = instance.numbers(start, clique)
    spent = np.isin(numbers, np.array(tried, float)) | ~np.isfinite(numbers)
    cost, narrowed = solver.cheapest({clique: spent.astype(float)}, rules)
    return None if cost else narrowed


def _as_written(value: float, away_from: float) -> float:
    """The value rounded away from `away_from` to the six decimals that an order code holds."""
    rounded = np.ceil if value > away_from else np.floor
    return value if value.is_integer() else float(rounded(round(value * 1e6, 3))) / 1e6


def _bisect(good: float, bad: float, holds: Callable[[float], bool]) -> float:
    """Bisects from `good` towards `bad` for the last whole number that holds; `good` if none."""
    while min(good, bad) < (middle := float(round((good + bad) / 2))) < max(good, bad):
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good
