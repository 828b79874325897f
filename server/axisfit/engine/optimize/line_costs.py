"""Ranks configurations by what the top lines of their bill of materials cost."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.engine.compile import bitsets, relations
from axisfit.engine.compile.bills import Need, TopLine
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.evaluate.view import View
from axisfit.engine.model import Model
from axisfit.engine.optimize.costs import CostSearch
from axisfit.engine.optimize.items import occurrences
from axisfit.engine.solve.instance import Instance
from axisfit.errors import Fault, RequestError
from axisfit.expr.types import Expr
from axisfit.numbers import exact, finite


class Pricing(NamedTuple):
    """What the ranking needs of a price list."""

    cost: Callable[[Sequence[Need]], float]  # a whole number, for exact sums; inf if unpriced
    item_key: Callable[[str], str]  # maps all spellings of an item to one key
    items_with_breaks: Collection[str]  # the keys of the items whose price depends on the quantity


def by_price(asked: Instance, tops: Collection[TopLine], pricing: Pricing) -> CostSearch:
    """A search for the cheapest valid configurations. Only the lines among `tops` count."""
    model, groups = asked.model, _groups(asked.model, pricing)
    bundles = tuple(tuple(e for top in group for e in _expressions(top)) for group in groups)
    if (wider := model.with_bundles(bundles)) is None:
        message = f"the prices of {model.pack.family} tie too many options together to rank by"
        raise RequestError(Fault("rank_by_price", message))
    instance = Instance(wider, asked.application, asked.verified_only, asked.excluded)
    costs: dict[Clique, Any] = defaultdict(float)
    for group, bundle in zip(groups, bundles, strict=True):
        in_tree = dict(zip(bundle, wider.lowered.bundles.get(bundle, bundle), strict=True))
        lines = _Lines(instance, in_tree)
        costs[lines.clique] += lines.costs([top for top in group if top in tops], pricing)
    return CostSearch(instance, costs)


def _expressions(top: TopLine) -> tuple[Expr, ...]:
    return (*top.conditions, *top.line.item.fields, top.line.quantity)


class _Lines:
    """Lines in the valid rows of their clique. `in_tree` has their expressions' forms there."""

    def __init__(self, instance: Instance, in_tree: Mapping[Expr, Expr]) -> None:
        self._instance, self._in_tree = instance, in_tree
        names = (name for expr in in_tree.values() for name in expr.options)
        self.clique = instance.tree.home(instance.model.vocabulary.scope(names))
        self._rows = bitsets.to_indices(instance.solver.rows(self.clique, instance.rules))

    def costs(self, group: Sequence[TopLine], pricing: Pricing) -> Any:
        """The cost of the lines in each row of the clique. Equal rows are priced once."""
        costs = np.zeros(self.clique.frame.size)
        if group and len(self._rows):
            needs, columns = zip(*map(self._needs, group), strict=True)
            firsts, kinds = relations.numbered(columns, len(self._rows))
            distinct = (
                [need for own, i in zip(needs, picks, strict=True) if (need := own[i])]
                for picks in np.column_stack(columns)[firsts].tolist()
            )
            prices = [pricing.cost(each) if each else 0 for each in with_checkpoints(distinct)]
            costs[self._rows] = np.array(prices)[kinds]
        return costs

    def _needs(self, top: TopLine) -> tuple[Any, Indices]:
        """A line's distinct needs (None where it is absent), and each row's index into them."""
        instance, clique, rows = self._instance, self.clique, self._rows
        checkpoint()
        present = np.ones(len(rows), np.bool_)
        for condition in map(self._in_tree.__getitem__, top.conditions):
            present &= instance.on_rows(instance.tracer.truths[condition], clique, rows)
        amounts = instance.numbers(self._in_tree[top.line.quantity], clique, rows)
        fields = (instance.tracer.value(self._in_tree[field]) for field in top.line.item.fields)
        figures = (instance.on_rows(n, clique, rows) for f in fields for n in (f.node, f.unknown))
        firsts, settings = relations.numbered([_distinct(f)[1] for f in figures], len(rows))
        items = [self._view(row).render(top.line.item, show=exact) for row in rows[firsts].tolist()]
        keys = _distinct(np.array(items))[1][settings] * len(rows) + _distinct(amounts)[1]
        firsts, kinds = _distinct(np.where(present, keys, -1))
        needs = [
            Need(items[settings[i]], finite(amounts[i])) if present[i] else None for i in firsts
        ]
        return needs, kinds

    def _view(self, row: int) -> View:
        """Any valid configuration with this row. The row's hidden variables may fit several."""
        instance = self._instance
        codes = instance.solver.solution(self.clique, row, instance.rules)
        return instance.view([codes.get(option, 0) for option in range(len(instance.tree.sizes))])


def _distinct(keys: Any) -> tuple[Indices, Indices]:
    """The first position of each distinct key, and each key's index among the distinct keys."""
    _, firsts, kinds = np.unique(keys, return_index=True, return_inverse=True)
    return firsts, kinds


def _groups(model: Model, pricing: Pricing) -> list[list[TopLine]]:
    """The top lines in groups: lines that may add up to a quantity break are priced together."""
    tops = model.top_lines
    if pricing.items_with_breaks and not all(top.is_listable for top in tops):
        return [tops]
    groups = [{index} for index in range(len(tops))]
    shared = model.derived(_shared_items, pricing.item_key) if pricing.items_with_breaks else {}
    for item, lines in shared.items():
        if item in pricing.items_with_breaks:
            joined = lines.union(*(group for group in groups if group & lines))
            groups = [*(group for group in groups if not group & lines), joined]
    return [[tops[index] for index in group] for group in sorted(map(sorted, groups))]


def _shared_items(model: Model, item_key: Callable[[str], str]) -> dict[str, set[int]]:
    """For each item key that several top lines can name, the indices of those lines."""
    lines = defaultdict(set)
    for index, top in enumerate(model.top_lines):
        for item, _ in occurrences(model, top):
            lines[item_key(item)].add(index)
    return {item: naming for item, naming in lines.items() if len(naming) > 1}
