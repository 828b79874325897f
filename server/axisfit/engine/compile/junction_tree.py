"""The junction tree: cliques of combinations that exist, linked by the options they share.

Questions are asked under *assumptions*, a set in which each rule, each option's exclusion and each
value of each option has a bit of its own. Assuming a value is called pinning it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import accumulate

import numpy as np

from axisfit.caches import cached
from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.engine.compile import bitsets, relations
from axisfit.engine.compile.bitsets import Assumptions, Flags, Indices, RowSet
from axisfit.engine.compile.elimination import Bag, bags
from axisfit.engine.compile.filling import Tables, fill
from axisfit.engine.compile.frames import Frame, are_listable
from axisfit.engine.compile.keys import Keys, keys_of
from axisfit.engine.compile.relations import Relation
from axisfit.engine.compile.weights import Weights

# Up to this many rows, one clique answers sooner than several that exchange messages.
MERGE_ROWS = 100_000
_PARTIAL_MERGE_SHARE = 1 / 100


@dataclass(eq=False)
class Clique:
    """A table of combinations of a few options. Every row is part of a product that exists."""

    frame: Frame
    component: "Component" = field(repr=False)
    own: Assumptions = 0  # the rules, and the pins of the options, whose home is this clique
    incoming: list["Separator"] = field(default_factory=list, repr=False)
    outgoing: list["Separator"] = field(default_factory=list, repr=False)


@dataclass(eq=False)
class Separator:
    """One direction of an edge. Rows of the two cliques agree where their keys are equal."""

    source: Clique
    target: Clique
    at_source: Keys
    at_target: Keys
    side: Assumptions  # the `own` assumptions of all cliques on the source's side of the edge

    def __post_init__(self) -> None:
        self.source_keys, self.target_keys = self.at_source.of_rows, self.at_target.of_rows
        self.key_count = self.at_source.count


@dataclass(eq=False)
class Component:
    """A connected part of the tree, with parents before children. No rule spans two components."""

    cliques: list[Clique] = field(default_factory=list)
    upward: list[Separator] = field(default_factory=list)  # from each clique to its parent
    assumptions: Assumptions = 0


class JunctionTree:
    """A pack's cliques. Each scope fits in a clique; the first `rule_count` scopes are of rules."""

    def __init__(self, tables: Tables, scopes: Sequence[frozenset[int]], rule_count: int) -> None:
        self.sizes = tables.sizes[: tables.option_count]
        self._rule_count, first_pin = rule_count, rule_count + len(self.sizes)
        self._offsets = list(accumulate(self.sizes, initial=first_pin))
        listed = [frozenset(table.options) for table in [*tables.allowed, *tables.forbidden]]
        variables = [*range(len(self.sizes)), *(each.options[-1] for each in tables.definitions)]
        # Hidden variables differ so much in size that the order of elimination must weigh them.
        weights = Weights(tables.sizes, tables.definitions) if tables.definitions else None
        rows = fill(bags(variables, [*listed, *scopes], weights), tables)
        _merge(rows)
        rows = _own_bags(rows, self.sizes) | rows
        # Rules that read no option act on a clique with no columns and one row.
        rows[Bag(frozenset())] = relations.UNIT
        self.components: list[Component] = []
        cliques = self._cliques(rows)
        self._holding: dict[int | None, list[Clique]] = {}  # smallest first
        for clique in sorted(cliques.values(), key=lambda clique: clique.frame.size):
            for variable in clique.frame.relation.options or [None]:
                self._holding.setdefault(variable, []).append(clique)
        self.option_homes = [self.home(frozenset([o])) for o in range(len(self.sizes))]
        self.rule_homes = [self.home(scope) for scope in scopes[:rule_count]]
        self.pin_rows, self.pin_shares = [0] * first_pin, [0.0] * first_pin
        self.assumption_homes = [*self.rule_homes, *self.option_homes]
        for rule, clique in enumerate(self.rule_homes):
            clique.own |= 1 << rule
        for option, clique in enumerate(self.option_homes):
            clique.own |= self.pins(option) | self.exclusion(option)
            checkpoint()
            supports = clique.frame.supports[option]
            having = [supports.get(code, 0) for code in range(self.sizes[option])]
            self.pin_rows += having
            self.assumption_homes += [clique] * len(having)
            self.pin_shares += map(clique.frame.share, having)
        _connect(cliques)
        self.message, self.keys_in = cached(_message, _weight), cached(_keys_in, _weight)
        self.pins_in = cached(partial(_pins_in, self.pin_rows), _weight)

    def pin(self, option: int, code: int) -> Assumptions:
        """The assumption that an option has a value."""
        return 1 << self._offsets[option] + code

    def exclusion(self, option: int) -> Assumptions:
        """The assumption that an option has none of the values that a request excludes."""
        return 1 << self._rule_count + option

    def pins(self, option: int) -> Assumptions:
        """The pins of all of an option's values together, for use as a bit mask."""
        return (1 << self._offsets[option + 1]) - (1 << self._offsets[option])

    def pinned(self, option: int, assumptions: Assumptions) -> int | None:
        """The code to which the assumptions pin an option, or None."""
        bits = assumptions >> self._offsets[option] & bitsets.below(self.sizes[option])
        return bits.bit_length() - 1 if bits else None

    def home(self, scope: frozenset[int]) -> Clique:
        """The smallest clique that holds all the options of a scope."""
        candidates = self._holding[min(scope, default=None)]
        return next(clique for clique in candidates if scope <= clique.frame.options)

    def _cliques(self, rows: dict[Bag, Relation]) -> dict[Bag, Clique]:
        cliques: dict[Bag, Clique] = {}
        for bag, relation in reversed(rows.items()):
            if bag.parent is None:
                self.components.append(Component())
            component = cliques[bag.parent].component if bag.parent else self.components[-1]
            frame = Frame(relations.project(relation, relation.options))
            cliques[bag] = Clique(frame, component)
            component.cliques.append(cliques[bag])
        return cliques


def _message(separator: Separator, rows: RowSet) -> RowSet:
    """The rows of a separator's target that agree with any of these rows of its source."""
    if not rows:
        return 0
    if rows == separator.source.frame.all_rows:
        return separator.target.frame.all_rows
    present = separator.at_source.present_in(rows)
    if np.count_nonzero(present) == separator.key_count:
        return separator.target.frame.all_rows
    return separator.at_target.rows_with(present)


def _keys_in(keys: Keys, rows: RowSet) -> Flags:
    """Flags for the keys that some of these rows have."""
    return keys.present_in(rows) if rows else np.zeros(keys.count, np.bool_)


def _pins_in(pin_rows: Sequence[RowSet], clique: Clique, rows: RowSet) -> Assumptions:
    """The pins of the values that some of these rows have, for the options at home in a clique."""
    return sum(1 << number for number in bitsets.members(clique.own) if rows & pin_rows[number])


def _weight(found: RowSet | Flags, _: object, rows: RowSet) -> int:
    return found.__sizeof__() + rows.__sizeof__()


def _own_bags(rows: dict[Bag, Relation], sizes: Sequence[int]) -> dict[Bag, Relation]:
    """A bag for each option whose smallest bag is too large to keep a row set for each value."""
    homes = {o: bag for bag in sorted(rows, key=lambda b: -rows[b].size) for o in bag.options}
    return {
        Bag(frozenset([option]), home): relations.project(rows[home], [option])
        for option, home in homes.items()
        if option < len(sizes) and not are_listable(sizes[option], rows[home].size)
    }


def _merge(rows: dict[Bag, Relation]) -> None:
    """Merge each small component into one clique; elsewhere, merge neighbours with a tiny join."""
    totals = _totals(rows)
    for bag in with_checkpoints(list(rows)):
        if parent := bag.parent:
            small = totals[bag] <= MERGE_ROWS
            limit = MERGE_ROWS * (1 if small else _PARTIAL_MERGE_SHARE)
            if relations.join_size(rows[parent], rows[bag]) < limit:
                rows[parent] = relations.join(rows[parent], rows.pop(bag))
                for other in rows:
                    other.parent = parent if other.parent is bag else other.parent


def _totals(rows: dict[Bag, Relation]) -> dict[Bag, float]:
    """For each bag, the approximate number of solutions of its component."""
    weights = {bag: np.ones(relation.size) for bag, relation in rows.items()}
    for bag, relation in rows.items():
        if bag.parent:
            own_keys, parent_keys, count = _separator(relation, rows[bag.parent])
            sums = np.bincount(own_keys, weights[bag], count)[parent_keys]
            weights[bag.parent] = np.minimum(weights[bag.parent] * sums, 1e100)
    totals: dict[Bag, float] = {}
    for bag in reversed(rows):
        totals[bag] = totals[bag.parent] if bag.parent else float(weights[bag].sum())
    return totals


def _separator(child: Relation, parent: Relation) -> tuple[Indices, Indices, int]:
    checkpoint()
    common = relations.project(child, relations.shared(child, parent))
    return relations.locate(child, common), relations.locate(parent, common), common.size


def _connect(cliques: dict[Bag, Clique]) -> None:
    beneath = {clique: clique.own for clique in cliques.values()}
    for bag, clique in reversed(cliques.items()):
        clique.component.assumptions |= clique.own
        if bag.parent:
            beneath[cliques[bag.parent]] |= beneath[clique]
    for bag, clique in cliques.items():
        if bag.parent:
            parent = cliques[bag.parent]
            own_keys, parent_keys, count = _separator(clique.frame.relation, parent.frame.relation)
            own, parents = keys_of(own_keys, count), keys_of(parent_keys, count)
            above = clique.component.assumptions & ~beneath[clique]
            upward = Separator(clique, parent, own, parents, beneath[clique])
            clique.component.upward.append(upward)
            downward = Separator(parent, clique, parents, own, above)
            for edge in upward, downward:
                edge.target.incoming.append(edge)
                edge.source.outgoing.append(edge)
