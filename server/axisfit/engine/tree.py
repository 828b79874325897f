"""The junction tree: blocks of combinations that exist, linked by the options they share.

Questions are asked under *assumptions*, a set in which each rule and each value of each
option has a bit of its own. Assuming a value is called pinning it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from axisfit.engine import bitsets, relations
from axisfit.engine.bitsets import Indices
from axisfit.engine.elimination import Clique, cliques
from axisfit.engine.frames import Frame
from axisfit.engine.relations import Relation

# Up to this many rows, one block answers sooner than several that exchange messages.
MERGE_ROWS = 100_000
_PARTIAL_MERGE_SHARE = 1 / 100
_MESSAGES_KEPT = 4096


@dataclass(eq=False)
class Block:
    """Rows that each extend to a whole configuration, as far as the tables go."""

    frame: Frame
    component: "Component" = field(repr=False)
    own: int = 0  # the assumptions that act on this block
    incoming: list["Link"] = field(default_factory=list, repr=False)


@dataclass(eq=False)
class Link:
    """One direction of an edge. Rows of the two blocks agree where their keys are equal."""

    source: Block
    target: Block
    source_keys: Indices
    target_keys: Indices
    key_count: int
    side: int  # the assumptions that act on the source or beyond it


@dataclass(eq=False)
class Component:
    """Blocks that hang together, parents first. No rule ties two components."""

    blocks: list[Block] = field(default_factory=list)
    upward: list[Link] = field(default_factory=list)  # from each block but the first
    assumptions: int = 0


class Tables(NamedTuple):
    """What exists: each option's number of values, and the allowed and the forbidden rows."""

    sizes: Sequence[int]
    allowed: Sequence[Relation]
    forbidden: Sequence[Relation]


class Tree:
    """A compiled pack. Each of `scopes` lies within a block; the first `rule_count` are rules'."""

    def __init__(self, tables: Tables, scopes: Sequence[frozenset[int]], rule_count: int) -> None:
        self.sizes = tables.sizes
        self._offsets = list(accumulate(self.sizes, initial=rule_count))
        listed = [frozenset(table.options) for table in [*tables.allowed, *tables.forbidden]]
        rows = _fill(cliques(len(self.sizes), [*listed, *scopes]), tables)
        _merge(rows)
        # Rules that read no option act on a block with no columns and one row.
        rows[Clique(frozenset())] = relations.UNIT
        self.components: list[Component] = []
        blocks = self._blocks(rows)
        self._by_size = sorted(blocks.values(), key=lambda block: block.frame.relation.size)
        self.option_homes = [self.home(frozenset([o])) for o in range(len(self.sizes))]
        self.rule_homes = [self.home(scope) for scope in scopes[:rule_count]]
        self.pin_rows, self.pin_shares = [0] * rule_count, [0.0] * rule_count
        for rule, block in enumerate(self.rule_homes):
            block.own |= 1 << rule
        for option, block in enumerate(self.option_homes):
            block.own |= self.pins(option)
            supports = block.frame.supports[option]
            having = [supports.get(code, 0) for code in range(self.sizes[option])]
            self.pin_rows += having
            self.pin_shares += map(block.frame.share, having)
        _link(blocks)
        self.message = lru_cache(_MESSAGES_KEPT)(_message)

    def pin(self, option: int, code: int) -> int:
        """The assumption that an option has a value."""
        return 1 << self._offsets[option] + code

    def pins(self, option: int) -> int:
        """The assumptions for all of an option's values."""
        return bitsets.below(self.sizes[option]) << self._offsets[option]

    def pinned(self, option: int, assumptions: int) -> int | None:
        """The value that some assumptions give an option, if any."""
        bits = assumptions >> self._offsets[option] & bitsets.below(self.sizes[option])
        return bits.bit_length() - 1 if bits else None

    def home(self, scope: frozenset[int]) -> Block:
        """The smallest block that holds some options."""
        return next(
            block
            for block in self._by_size
            if scope <= block.frame.options and bool(scope) == bool(block.frame.options)
        )

    def _blocks(self, rows: dict[Clique, Relation]) -> dict[Clique, Block]:
        blocks: dict[Clique, Block] = {}
        for clique, relation in reversed(rows.items()):
            if clique.parent is None:
                self.components.append(Component())
            component = blocks[clique.parent].component if clique.parent else self.components[-1]
            frame = Frame(relations.project(relation, relation.options))
            blocks[clique] = Block(frame, component)
            component.blocks.append(blocks[clique])
        return blocks


def _message(link: Link, rows: int) -> int:
    """The target's rows that agree with one of these rows of the source."""
    if not rows:
        return 0
    if rows == link.source.frame.all_rows:
        return link.target.frame.all_rows
    present = np.zeros(link.key_count, np.bool_)
    present[link.source_keys[bitsets.to_indices(rows)]] = True
    return bitsets.from_flags(present[link.target_keys])


def _fill(forest: list[Clique], tables: Tables) -> dict[Clique, Relation]:
    """Each clique's rows, children first, reduced until every row is part of a solution."""
    rows: dict[Clique, Relation] = {}
    from_children: dict[Clique | None, list[Relation]] = {clique: [] for clique in forest}
    cells = 0
    for clique in forest:
        options = clique.options
        # Tables that reach beyond the clique still cut its join down.
        parts = from_children[clique] + [
            relations.project(table, options.intersection(table.options))
            for table in tables.allowed
            if len(options.intersection(table.options)) >= min(2, len(table.options))
        ]
        parts += [relations.domain(option, tables.sizes[option]) for option in sorted(options)]
        forbidden = (table for table in tables.forbidden if options.issuperset(table.options))
        rows[clique] = relations.join_all(parts, forbidden)
        cells += rows[clique].codes.size
        if cells > relations.MAX_CELLS:
            raise relations.TooEntangledError(max(rows, key=lambda c: rows[c].codes.size).options)
        if clique.parent:
            message = relations.project(rows[clique], options & clique.parent.options)
            from_children[clique.parent].append(message)
    for clique in reversed(forest):
        if clique.parent:
            rows[clique] = relations.semijoin(rows[clique], rows[clique.parent])
    return rows


def _merge(rows: dict[Clique, Relation]) -> None:
    """Make one block of each small component, and elsewhere of neighbours that are tiny."""
    totals = _totals(rows)
    for clique in list(rows):
        if parent := clique.parent:
            small = totals[clique] <= MERGE_ROWS
            limit = MERGE_ROWS * (1 if small else _PARTIAL_MERGE_SHARE)
            if relations.join_size(rows[parent], rows[clique]) < limit:
                rows[parent] = relations.join(rows[parent], rows.pop(clique))
                for other in rows:
                    other.parent = parent if other.parent is clique else other.parent


def _totals(rows: dict[Clique, Relation]) -> dict[Clique, float]:
    """Roughly, how many solutions each clique's component has."""
    weights = {clique: np.ones(relation.size) for clique, relation in rows.items()}
    for clique, relation in rows.items():
        if clique.parent:
            own_keys, parent_keys, count = _separator(relation, rows[clique.parent])
            sums = np.bincount(own_keys, weights[clique], count)[parent_keys]
            weights[clique.parent] = np.minimum(weights[clique.parent] * sums, 1e100)
    totals: dict[Clique, float] = {}
    for clique in reversed(rows):
        totals[clique] = totals[clique.parent] if clique.parent else float(weights[clique].sum())
    return totals


def _separator(child: Relation, parent: Relation) -> tuple[Indices, Indices, int]:
    common = relations.project(child, relations.shared(child, parent))
    return relations.locate(child, common), relations.locate(parent, common), common.size


def _link(blocks: dict[Clique, Block]) -> None:
    beneath = {block: block.own for block in blocks.values()}
    for clique, block in reversed(blocks.items()):
        block.component.assumptions |= block.own
        if clique.parent:
            beneath[blocks[clique.parent]] |= beneath[block]
    for clique, block in blocks.items():
        if clique.parent:
            parent = blocks[clique.parent]
            own_keys, parent_keys, count = _separator(block.frame.relation, parent.frame.relation)
            above = block.component.assumptions & ~beneath[block]
            upward = Link(block, parent, own_keys, parent_keys, count, beneath[block])
            block.component.upward.append(upward)
            parent.incoming.append(upward)
            block.incoming.append(Link(parent, block, parent_keys, own_keys, count, above))
