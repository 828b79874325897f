"""Rules, tables and definitions as constraints on variables, and how each narrows their domains."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple, TypeAlias

import numpy as np

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Flags, RowSet
from axisfit.engine.compile.frames import Frame

Domains: TypeAlias = Mapping[int, int]  # for each variable, the set of its codes that are left
Revise: TypeAlias = Callable[..., Domains | None]  # the function `revised`, with a cache

# With more values than this for a variable, a pass over the rows beats a row set for each value.
FEW_VALUES = 512
ONLY_ABSENT = 1  # the domain of an option that is absent, which is its code 0


class Constraint(NamedTuple):
    """A set of a frame's rows: the only allowed ones or, with `forbids`, the forbidden ones."""

    rule: str
    frame: Frame
    rows: RowSet
    forbids: bool = False
    defines: bool = False  # the rows define the frame's last variable, which is hidden
    may_be_absent: frozenset[int] = frozenset()  # a table allows anything where one of these is

    def weight(self) -> int:
        """The bytes that it adds to a cache's key."""
        return self.__sizeof__() + self.rows.__sizeof__()

    def pinned(self, pins: Iterable[tuple[int, int]]) -> "Constraint":
        """The constraint, with only the rows that agree with these options' codes."""
        return Constraint(self.rule, self.frame, self.rows_with(pins), *self[3:])

    def rows_with(self, pins: Iterable[tuple[int, int]]) -> RowSet:
        """Its rows that agree with these options' codes."""
        frame, rows = self.frame, self.rows
        for option, code in pins:
            if option in frame.options:
                rows &= frame.having(option, code)
        return rows

    def live_rows(self, domains: Domains) -> RowSet:
        """The constraint's rows whose values are all still in the domains."""
        rows = self.rows
        if _has_many_values(self.frame):
            own = {option: domains[option] for option in self.frame.options}
            return rows & bitsets.from_flags(_within(self.frame, own))
        for option in self.frame.relation.options:
            domain, supports = domains[option], self.frame.supports[option]
            if not domain & domain - 1:
                rows &= supports.get(domain.bit_length() - 1, 0)
            elif ~domain & bitsets.below(self.frame.value_counts[option]):
                rows &= sum([having for code, having in supports.items() if domain >> code & 1])
        return rows

    def combinations(self, domains: Domains) -> int:
        """How many combinations of the constraint's options the domains hold."""
        return math.prod(domains[option].bit_count() for option in self.frame.options)

    def excludes(self, domains: Domains) -> bool:
        """Whether the constraint rules out every combination within the domains."""
        if any(domains[option] & ONLY_ABSENT for option in self.may_be_absent):
            return False
        live = self.live_rows(domains).bit_count()
        return live == (self.combinations(domains) if self.forbids else 0)


def revised(constraint: Constraint, *own_domains: int) -> Domains | None:
    """The new domain of each option that a constraint narrows; None if no combination is left."""
    domains = dict(zip(constraint.frame.relation.options, own_domains, strict=True))
    if escapes := [o for o in constraint.may_be_absent if domains[o] & ONLY_ABSENT]:
        return {} if len(escapes) > 1 else _unless_absent(constraint, domains, *escapes)
    if constraint.defines or _has_many_values(constraint.frame):
        found = (
            _by_definition(constraint.frame, domains)
            if constraint.defines
            else _by_rows(constraint, domains)
        )
        return found and {option: left for option, left in found.items() if left != domains[option]}
    live = constraint.live_rows(domains)
    combinations = constraint.combinations(domains) if constraint.forbids else 0
    if live.bit_count() == combinations:
        return None
    shrunk = {}
    for option, domain in domains.items():
        if not domain & domain - 1:
            continue
        supports = constraint.frame.supports[option].items()
        if constraint.forbids:
            each = combinations // domain.bit_count()
            lost = sum([1 << code for code, rows in supports if (live & rows).bit_count() == each])
            left = domain & ~lost
        else:
            left = sum([1 << code for code, rows in supports if live & rows])
        if left != domain:
            shrunk[option] = left
    return shrunk


def _unless_absent(constraint: Constraint, domains: Domains, option: int) -> Domains:
    """Narrows the one option that may still be absent. While it may, all else is allowed."""
    present = {**domains, option: domains[option] ^ ONLY_ABSENT}
    shrunk = revised(constraint, *present.values()) if present[option] else None
    left = ONLY_ABSENT | (0 if shrunk is None else shrunk.get(option, present[option]))
    return {option: left} if left != domains[option] else {}


def _has_many_values(frame: Frame) -> bool:
    return frame.most_values > FEW_VALUES or len(frame.listable) < len(frame.options)


def _within(frame: Frame, domains: Domains) -> Flags:
    """Flags for the rows whose codes are all in these domains."""
    flags = np.ones(frame.relation.size, np.bool_)
    for variable, domain in domains.items():
        count = frame.value_counts[variable]
        if not domain & domain - 1:
            flags &= frame.relation.column(variable) == domain.bit_length() - 1
        elif ~domain & bitsets.below(count):
            flags &= bitsets.to_flags(domain, count).take(frame.relation.column(variable))
    return flags


def _supported(frame: Frame, variable: int, rows: Flags, fewer_than: int = 0) -> int:
    """The codes that occur in some rows or, with `fewer_than`, those that occur less often."""
    counts = np.bincount(frame.relation.column(variable)[rows])
    if fewer_than:
        return ~bitsets.from_flags(counts >= fewer_than)
    return bitsets.from_flags(counts > 0)


def _by_rows(constraint: Constraint, domains: Domains) -> Domains | None:
    """The domains that a constraint leaves, by one pass over its rows."""
    frame = constraint.frame
    live = _within(frame, domains) & bitsets.to_flags(constraint.rows, frame.relation.size)
    combinations = constraint.combinations(domains) if constraint.forbids else 0
    if np.count_nonzero(live) == combinations:
        return None
    return {
        variable: domain & _supported(frame, variable, live, combinations // domain.bit_count())
        for variable, domain in domains.items()
    }


def _by_definition(frame: Frame, domains: Domains) -> Domains | None:
    """The domains that a hidden variable's definition leaves.

    The definition has no row for a combination that a table of its figures does not list. There
    the variable takes the code after its last, which no rule allows and no rule forbids.
    """
    *reads, hidden = frame.relation.options
    listed = _within(frame, {variable: domains[variable] for variable in reads})
    live = listed & _within(frame, {hidden: domains[hidden]})
    left = {variable: _supported(frame, variable, live) for variable in domains}
    combinations = math.prod(domains[variable].bit_count() for variable in reads)
    undefined = 1 << frame.value_counts[hidden]
    if domains[hidden] & undefined and np.count_nonzero(listed) < combinations:
        left[hidden] |= undefined
        for variable in reads:
            each = combinations // domains[variable].bit_count()
            left[variable] |= domains[variable] & _supported(frame, variable, listed, each)
    return left if left[hidden] else None
