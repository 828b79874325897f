"""Which products are nearest: to the chosen one, or to passing the rules."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from axisfit.engine.compile.bitsets import Assumptions
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.optimize.ranking import ranked
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Costs, Solver
from axisfit.expr.types import Kind

# A rule that is missed by a hair must still cost more than one that is met.
_COST_OF_A_MISS = 1e-3
_FAR = 1e30  # the distance of a product whose size is not known


def distances(instance: Instance, chosen: Mapping[int, int]) -> list[Costs]:
    """Each candidate's distance in size from the chosen product, for each measure of size.

    The measure is `selection.by`, or else the numbers in the ranking, the most important first.
    """
    model, found = instance.model, list[Costs]()
    view = instance.view([chosen.get(option, 0) for option in range(len(instance.tree.sizes))])
    for term in [model.pack.selection.by] if model.pack.selection else model.pack.ranking.by:
        scope = model.vocabulary.scope(term.options)
        is_in_a_clique = len(scope) == 1 or (scope and scope <= model.ranking_scope)
        is_settled = is_in_a_clique and term.kind is Kind.NUMBER and scope <= chosen.keys()
        if is_settled and (own := view.number(term)) is not None:
            clique = instance.tree.home(scope)
            found.append({clique: np.fmin(abs(instance.numbers(term, clique) - own), _FAR)})
    return found


def closest(instance: Instance, choices: Mapping[int, int]) -> tuple[int, ...] | None:
    """The configuration that misses its rules by least, among those nearest to the choices."""
    if not instance.exists({}):
        return None
    solver = fewest_differences(instance.solver, choices, instance.background)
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
        clique, traced_rule = instance.tree.rule_homes[rule], instance.traced_rules[rule]
        cost = _COST_OF_A_MISS + np.log(np.fmax(instance.on_rows(traced_rule.miss, clique), 1))
        costs[clique] += np.where(instance.on_rows(traced_rule.rejected, clique), cost, 0)
    return costs


def fewest_differences(solver: Solver, choices: Mapping[int, int], rules: Assumptions) -> Solver:
    """A solver for the solutions that differ from the choices in the fewest options."""
    costs: dict[Clique, Any] = defaultdict(float)
    for option, code in choices.items():
        clique = solver.tree.option_homes[option]
        costs[clique] += clique.frame.relation.column(option) != code
    return solver.cheapest(costs, rules)[1]
