"""Lists solutions, best first."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from axisfit.checkpoints import checkpoint
from axisfit.engine import bitsets
from axisfit.engine.bitsets import Indices
from axisfit.engine.case import Case
from axisfit.engine.frames import SCALAR
from axisfit.engine.graph import FALSE
from axisfit.engine.solver import Solver
from axisfit.engine.tracer import Value
from axisfit.engine.tree import Block

# The first few are all that is usually wanted, so more rows than this are split, not sorted.
_SORT_AT_ONCE = 256
_READ_AT_ONCE = 64


def ranked(case: Case, solver: Solver, assumptions: int) -> Iterator[tuple[int, ...]]:
    """The solutions that differ in something that matters, as a code for each option."""
    if solver.dead(assumptions):
        return
    model = case.model
    matter = [o for o, option in enumerate(model.vocabulary.options) if option.default is None]
    # After a few choices most options have one value left, and need not be asked about again.
    left = solver.all_codes(assumptions)
    base = {option: codes[0] for option, codes in enumerate(left)}
    branching = [o for o in telling_options(case) if len(left[o]) > 1]
    rest = sorted(
        {o for o, codes in enumerate(left) if len(codes) > 1}.difference(branching),
        key=lambda o: (model.vocabulary.options[o].default is not None, o),
    )
    seen: set[Hashable] = set()
    rows = bitsets.to_indices(solver.rows(model.ranking_home, assumptions))
    for _, head in heads(case, [rows]):
        for pinned, settled in _branches(solver, assumptions | case.pins(head), branching):
            checkpoint()
            _, preferred = next(_branches(solver, pinned, rest))
            codes = tuple((base | settled | preferred).values())
            key = codes if model.pack.ranking.differ_in else tuple(codes[o] for o in matter)
            if key not in seen:
                seen.add(key)
                yield codes


def best_of_each(case: Case, option: int) -> Iterator[tuple[int, ...]]:
    """For each value of an option that has one, the best valid configuration; the best first."""
    home, solver = case.tree.option_homes[option], case.solver
    costs = np.zeros(home.frame.relation.size)
    for _ in case.available({})[option]:
        codes = next(ranked(case, solver, case.rules))
        yield codes
        costs[home.frame.relation.column(option) == codes[option]] = 1
        _, solver = case.solver.cheapest({home: costs}, case.rules)


def variations(
    case: Case, assumptions: int, options: Sequence[int], codes: Sequence[int]
) -> Iterator[list[int]]:
    """The codes with some options set anew, in every way that leads to a solution."""
    for _, settled in _branches(case.solver, assumptions, options):
        checkpoint()
        yield [settled.get(option, code) for option, code in enumerate(codes)]


def telling_options(case: Case) -> list[int]:
    """The options that set recommendations apart, where the ranking does not say what does."""
    options = () if case.model.pack.ranking.differ_in else case.model.vocabulary.options
    return [index for index, option in enumerate(options) if option.default is None]


def difference(case: Case, codes: Sequence[int]) -> Hashable:
    """What two solutions have in common if only one of them is to be recommended."""
    terms = map(case.view(codes).value, case.model.pack.ranking.differ_in)
    return *(v if v == v else None for v in terms), *(codes[o] for o in telling_options(case))


def heads(case: Case, tiers: Iterable[Indices]) -> Iterator[tuple[int, dict[int, int]]]:
    """Rows of the ranking's block, tier by tier and best first, once for each difference.

    Each comes with its values of the options that the ranking reads.
    """
    scope, ranking = case.model.ranking_scope, case.model.pack.ranking
    block = case.model.ranking_home
    differences = [case.tracer.value(term) for term in ranking.differ_in]
    by = [value for value in map(case.tracer.value, ranking.by) if not _is_alike_for_all(value)]
    seen: set[Hashable] = set()
    for chunk in (c for rows in tiers for c in _in_order(case, block, rows, by)):
        columns = [_comparable(case, value, block, chunk) for value in differences] or [
            case.model.tie_order[chunk].tolist()
        ]
        for row, *key in zip(chunk.tolist(), *columns, strict=True):
            if tuple(key) not in seen:
                seen.add(tuple(key))
                yield row, {o: code for o, code in block.frame.codes_at(row).items() if o in scope}


def _is_alike_for_all(value: Value) -> bool:
    return value.node.frame is SCALAR and value.unknown.frame is SCALAR


def _comparable(case: Case, value: Value, block: Block, rows: Indices) -> list[Any]:
    values: list[Any] = case.on_rows(value.node, block, rows).tolist()
    if value.unknown is FALSE:
        return [v if v == v else None for v in values]
    unknown = case.on_rows(value.unknown, block, rows).tolist()
    return [None if gap or v != v else v for v, gap in zip(values, unknown, strict=True)]


def _in_order(case: Case, block: Block, rows: Indices, by: Sequence[Value]) -> Iterator[Indices]:
    while by and len(rows) > _SORT_AT_ONCE:
        ranks = _ranks(case, by[0], block, rows)
        best = ranks == ranks.min()
        yield from _in_order(case, block, rows[best], by[1:])
        rows = rows[~best]
    terms = [_ranks(case, term, block, rows) for term in reversed(by)]
    rows = rows[np.lexsort([case.model.tie_order[rows], *terms])]
    for start in range(0, len(rows), _READ_AT_ONCE):
        yield rows[start : start + _READ_AT_ONCE]


def _ranks(case: Case, value: Value, block: Block, rows: Indices) -> Any:
    """A term as numbers, with what is missing last and rounding error taken out."""
    ranks = case.on_rows(value.node, block, rows)
    if ranks.dtype.kind == "U":
        ranks = np.unique(ranks, return_inverse=True)[1]
    elif ranks.dtype.kind == "f":
        ranks = np.fmin(ranks, np.inf).round(9)
    if value.unknown is FALSE:
        return ranks
    return np.where(case.on_rows(value.unknown, block, rows), np.inf, ranks)


def _branches(
    solver: Solver, assumptions: int, options: Sequence[int]
) -> Iterator[tuple[int, dict[int, int]]]:
    """The assumptions and codes that settle some options, in every way that leads to a solution.

    Each option in turn takes its most preferred value first.
    """
    tree, path = solver.tree, list[int]()
    untried: list[tuple[int, int, int]] = []  # a position, a code, and the assumptions so far
    while True:
        for option in options[len(path) :]:
            if (code := tree.pinned(option, assumptions)) is None:
                code, *others = solver.codes(option, assumptions)
                # A pin that excludes nothing would only make the solver redo its messages.
                if others:
                    untried += [(len(path), other, assumptions) for other in reversed(others)]
                    assumptions |= tree.pin(option, code)
            path.append(code)
        yield assumptions, dict(zip(options, path, strict=True))
        if not untried:
            return
        position, code, assumptions = untried.pop()
        assumptions |= tree.pin(options[position], code)
        path[position:] = [code]
