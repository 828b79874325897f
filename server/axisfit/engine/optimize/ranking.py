"""Lists solutions, best first."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions, Indices
from axisfit.engine.compile.frames import SCALAR
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.evaluate.values import Value
from axisfit.engine.optimize.branching import branches
from axisfit.engine.optimize.stages import StagedSearch
from axisfit.engine.optimize.terms import comparable, sort_keys
from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Solver

# Usually only the best few rows are wanted. Above this many rows, the best are split off first.
_SORT_AT_ONCE = 256
_READ_AT_ONCE = 64


def best_first(instance: Instance, choices: Mapping[int, int]) -> Iterator[tuple[int, ...]]:
    """The valid configurations with some choices, in the order of the pack's ranking."""
    return ranked(instance, instance.solver, instance.rules | instance.pins(choices))


def ranked(
    instance: Instance, solver: Solver, assumptions: Assumptions
) -> Iterator[tuple[int, ...]]:
    """The solutions in the ranking's order, with only the best of any that share a `difference`."""
    if solver.dead(assumptions):
        return
    model = instance.model
    if model.is_staged:
        yield from (codes for _, codes in StagedSearch(instance).solutions(solver, assumptions))
        return
    telling = telling_options(instance)
    # Most options have only one value left after a few choices. Those need no branching.
    left = solver.all_codes(assumptions)
    base = {option: codes[0] for option, codes in enumerate(left)}
    branching, rest = (
        [o for o in options if len(left[o]) > 1]
        for options in (model.ties.telling, model.ties.untelling)
    )
    if model.pack.ranking.differ_in:
        branching, rest = [], branching + rest
    seen: set[Hashable] = set()
    rows = bitsets.to_indices(solver.rows(model.ranking_home, assumptions))
    for _, head in heads(instance, [rows]):
        for pinned, settled in branches(solver, assumptions | instance.pins(head), branching):
            checkpoint()
            _, preferred = next(branches(solver, pinned, rest))
            codes = tuple((base | head | settled | preferred).values())
            key = codes if model.pack.ranking.differ_in else tuple(codes[o] for o in telling)
            if key not in seen:
                seen.add(key)
                yield codes


def best_of_each(instance: Instance, option: int) -> Iterator[tuple[int, ...]]:
    """The best valid configuration for each available value of an option, the best first."""
    home, solver = instance.tree.option_homes[option], instance.solver
    costs = np.zeros(home.frame.relation.size)
    for _ in instance.available({})[option]:
        codes = next(ranked(instance, solver, instance.rules))
        yield codes
        costs[home.frame.relation.column(option) == codes[option]] = 1
        _, solver = instance.solver.cheapest({home: costs}, instance.rules)


def variations(
    instance: Instance, assumptions: Assumptions, options: Sequence[int], codes: Sequence[int]
) -> Iterator[list[int]]:
    """Each way that the assumptions allow to set these options, merged into a copy of `codes`."""
    for _, settled in branches(instance.solver, assumptions, options):
        checkpoint()
        yield [settled.get(option, code) for option, code in enumerate(codes)]


def telling_options(instance: Instance) -> list[int]:
    """The options with no default, which tell recommendations apart; none if `differ_in` is set."""
    options = () if instance.model.pack.ranking.differ_in else instance.model.vocabulary.options
    return [index for index, option in enumerate(options) if option.default is None]


def difference(instance: Instance, codes: Sequence[int]) -> Hashable:
    """A key that tells recommendations apart: the values of `differ_in` or `telling_options`."""
    terms = map(instance.view(codes).value, instance.model.pack.ranking.differ_in)
    return *(v if v == v else None for v in terms), *(codes[o] for o in telling_options(instance))


def heads(instance: Instance, tiers: Iterable[Indices]) -> Iterator[tuple[int, dict[int, int]]]:
    """The best row of the ranking's clique for each distinct value of `differ_in`, best first.

    Yields (row, codes of the ranking's options). `tiers` are groups of rows, taken in turn.
    """
    scope, ranking = instance.model.ranking_scope, instance.model.pack.ranking
    clique = instance.model.ranking_home
    differences = [instance.tracer.value(term) for term in ranking.differ_in]
    terms = map(instance.tracer.value, ranking.by)
    by = [term for term in terms if {term.node.frame, term.unknown.frame} != {SCALAR}]
    seen: set[Hashable] = set()
    for chunk in (c for rows in tiers for c in _in_order(instance, clique, rows, by)):
        columns = [comparable(instance, value, clique, chunk) for value in differences]
        columns = columns or [instance.model.tie_order[chunk].tolist()]
        for row, *key in zip(chunk.tolist(), *columns, strict=True):
            if tuple(key) not in seen:
                seen.add(tuple(key))
                yield row, {o: code for o, code in clique.frame.codes_at(row).items() if o in scope}


def _in_order(
    instance: Instance, clique: Clique, rows: Indices, by: Sequence[Value]
) -> Iterator[Indices]:
    while by and len(rows) > _SORT_AT_ONCE:
        ranks = sort_keys(instance, by[0], clique, rows)
        best = ranks == ranks.min()
        yield from _in_order(instance, clique, rows[best], by[1:])
        rows = rows[~best]
    terms = [sort_keys(instance, term, clique, rows) for term in reversed(by)]
    rows = rows[np.lexsort([instance.model.tie_order[rows], *terms])]
    for start in range(0, len(rows), _READ_AT_ONCE):
        yield rows[start : start + _READ_AT_ONCE]
