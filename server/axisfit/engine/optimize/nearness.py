"""Which products are nearest: to the chosen one, or to passing the rules."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from typing import Any

import numpy as np

from axisfit.engine.compile.bitsets import Assumptions
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.optimize.ranking import ranked
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Costs, Solver
from axisfit.expr.types import YES, Kind
from axisfit.packs.model import DAY, Dates

# A rule that is missed by a hair must still cost more than one that is met.
_COST_OF_A_MISS = 1e-3
_FAR = 1e30  # the distance of a product whose size is not known


def distances(instance: Instance, chosen: Mapping[int, int]) -> list[Costs]:
    """Each candidate's distance in size from the chosen product, for each measure of size.

    The measure is `selection.by`, or else the numbers in the ranking, the most important first.
    Before these come the number of choices that give way to an excluded value, and the number of
    values that have ended and do not give way to their successors.
    """
    model = instance.model
    lifts = _excluded(instance, instance.excluded.keys() & chosen.keys())
    found: list[Costs] = [costs for costs in (lifts, _successors(instance, chosen)) if costs]
    view = instance.view([chosen.get(option, 0) for option in range(len(instance.tree.sizes))])
    for term in [model.pack.selection.by] if model.pack.selection else model.pack.ranking.by:
        scope = model.vocabulary.scope(model.in_tree(term).options)
        is_in_a_clique = len(scope) == 1 or (scope and any(map(scope.issubset, model.term_scopes)))
        is_settled = is_in_a_clique and model.vocabulary.scope(term.options) <= chosen.keys()
        if is_settled and term.kind is Kind.NUMBER and (own := view.number(term)) is not None:
            clique = instance.tree.home(scope)
            sizes = instance.numbers(model.in_tree(term), clique)
            found.append({clique: np.fmin(abs(sizes - own), _FAR)})
    return found


def _successors(instance: Instance, chosen: Mapping[int, int]) -> Costs:
    """For each chosen value that has ended, a cost that is least for its nearest successor."""
    vocabulary, costs = instance.model.vocabulary, defaultdict[Clique, Any](float)
    day = instance.application.get(DAY)

    def has_ended(option: int, value: str) -> bool:
        dates = vocabulary.options[option].dates.get(value, Dates())
        return isinstance(day, float) and dates.have_ended(date.fromordinal(int(day)))

    for option, code in chosen.items():
        if has_ended(option, value := vocabulary.values[option][code]):
            dates = vocabulary.options[option].dates
            steps = np.full(vocabulary.sizes[option], len(dates))
            successor, step = dates[value].successor, 0
            while successor:
                steps[vocabulary.codes[option][successor]] = step
                successor, step = dates.get(successor, Dates()).successor, step + 1
            clique = instance.tree.option_homes[option]
            costs[clique] += steps[clique.frame.relation.column(option)]
            # A member of a list is succeeded by another option.
            heir = vocabulary.options[option].successor
            while heir:
                other = vocabulary.index[heir]
                clique = instance.tree.option_homes[other]
                costs[clique] += clique.frame.relation.column(other) != vocabulary.codes[other][YES]
                heir = vocabulary.options[other].successor if has_ended(other, YES) else ""
    return costs


def closest(instance: Instance, choices: Mapping[int, int]) -> tuple[int, ...] | None:
    """The configuration that misses its rules by least, among those nearest to the choices."""
    if not instance.exists({}):
        return None
    solver = fewest_differences(instance, instance.solver, choices, instance.background)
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
    """For each clique, a cost per row that grows with the factor by which each rule is missed."""
    costs: dict[Clique, Any] = defaultdict(float)
    for rule in instance.masks:
        instance.evaluation.shrink()  # or the misses of all rules would be in memory at once
        clique, traced_rule = instance.tree.rule_homes[rule], instance.traced_rules[rule]
        cost = _COST_OF_A_MISS + np.log(np.fmax(instance.on_rows(traced_rule.miss, clique), 1))
        costs[clique] += np.where(instance.on_rows(traced_rule.rejected, clique), cost, 0)
    return costs


def fewest_differences(
    instance: Instance, solver: Solver, choices: Mapping[int, int], rules: Assumptions
) -> Solver:
    """A solver for the solutions that go against the fewest choices and exclusions.

    An option that has both counts once.
    """
    costs = _excluded(instance, instance.excluded.keys() - choices.keys())
    for option, code in choices.items():
        clique = solver.tree.option_homes[option]
        costs[clique] += clique.frame.relation.column(option) != code
    return solver.cheapest(costs, rules)[1]


def _excluded(instance: Instance, options: Iterable[int]) -> dict[Clique, Any]:
    """A cost of 1 for each of these options that has an excluded value."""
    costs: dict[Clique, Any] = defaultdict(float)
    for option in sorted(options):
        clique = instance.tree.option_homes[option]
        costs[clique] += np.isin(clique.frame.relation.column(option), [*instance.excluded[option]])
    return costs
