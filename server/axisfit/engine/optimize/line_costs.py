"""Ranks configurations by what the top lines of their bill of materials cost."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from axisfit.engine.compile import bitsets, relations
from axisfit.engine.compile.bills import Need, TopLine
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.model import Model
from axisfit.engine.optimize.costs import CostSearch
from axisfit.engine.optimize.items import occurrences
from axisfit.engine.solve.instance import Instance
from axisfit.errors import Fault, RequestError
from axisfit.numbers import exact, finite


class Pricing(NamedTuple):
    """What the ranking needs of a price list."""

    cost: Callable[[Sequence[Need]], float]  # a whole number, for exact sums; inf if unpriced
    item_key: Callable[[str], str]  # maps all spellings of an item to one key
    items_with_breaks: Collection[str]  # the keys of the items whose price depends on the quantity


def by_price(asked: Instance, tops: Collection[TopLine], pricing: Pricing) -> CostSearch:
    """A search for the cheapest valid configurations. Only the lines among `tops` count."""
    model, groups = asked.model, _groups(asked.model, pricing)
    scopes = tuple(frozenset[int]().union(*(top.scope for top in group)) for group in groups)
    if (wider := model.with_scopes(scopes)) is None:
        message = f"the prices of {model.pack.family} tie too many options together to rank by"
        raise RequestError(Fault("rank_by_price", message))
    instance = Instance(wider, asked.application, asked.verified_only, asked.excluded)
    costs: dict[Clique, Any] = defaultdict(float)
    for group, clique in zip(groups, map(instance.tree.home, scopes), strict=True):
        costs[clique] += _costs(instance, [top for top in group if top in tops], clique, pricing)
    return CostSearch(instance, costs)


def _costs(instance: Instance, group: Sequence[TopLine], clique: Clique, pricing: Pricing) -> Any:
    """The cost of a group of lines in each row of a clique. Equal rows are priced once."""
    costs = np.zeros(clique.frame.relation.size)
    rows = bitsets.to_indices(instance.solver.rows(clique, instance.rules))
    if group and len(rows):
        needs, columns = zip(*(_needs(instance, top, clique, rows) for top in group), strict=True)
        table = relations.Relation(tuple(range(len(group))), np.column_stack(columns))
        firsts, kinds = _distinct(relations.keys(table.options, table)[0])
        distinct = (
            [need for own, i in zip(needs, picks, strict=True) if (need := own[i])]
            for picks in table.codes[firsts].tolist()
        )
        costs[rows] = np.array([pricing.cost(each) if each else 0 for each in distinct])[kinds]
    return costs


def _needs(instance: Instance, top: TopLine, clique: Clique, rows: Indices) -> tuple[Any, Indices]:
    """A line's distinct needs (None where it is absent), and each row's index into them."""
    present = np.ones(len(rows), np.bool_)
    for condition in top.conditions:
        present &= instance.on_rows(instance.tracer.truths[condition], clique, rows)
    amounts = instance.numbers(top.line.quantity, clique, rows)
    firsts, settings = _distinct(relations.keys(top.item_scope, clique.frame.relation)[0][rows])
    views = (instance.view_of_row(clique.frame, row) for row in rows[firsts].tolist())
    items = [view.render(top.line.item, show=exact) for view in views]
    keys = _distinct(np.array(items))[1][settings] * len(rows) + _distinct(amounts)[1]
    firsts, kinds = _distinct(np.where(present, keys, -1))
    needs = [Need(items[settings[i]], finite(amounts[i])) if present[i] else None for i in firsts]
    return needs, kinds


def _distinct(keys: Any) -> tuple[Indices, Indices]:
    """The first position of each distinct key, and each key's index among the distinct keys."""
    _, firsts, kinds = np.unique(keys, return_index=True, return_inverse=True)
    return firsts, kinds


def _groups(model: Model, pricing: Pricing) -> list[list[TopLine]]:
    """The top lines in groups: lines that may add up to a quantity break are priced together."""
    tops = model.top_lines
    groups = [{index} for index in range(len(tops))]
    if pricing.items_with_breaks and not all(top.is_listable for top in tops):
        return [tops]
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
