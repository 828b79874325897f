"""Counts a model's configurations by another method than the engine's, and with none of its code.

The engine joins tables from the bottom up. This searches from the top down: it fixes an option,
drops the values that lose all support, splits what is open into independent parts, and remembers
the count of each part.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from benchmarks.models.convert import Table, TableModel

_Domains = dict[str, frozenset[str]]


class _Constraint:
    """A table, as the set of rows that have each value."""

    def __init__(self, table: Table) -> None:
        self.options, self.forbids = table.options, table.forbids
        self._having: dict[str, Counter[str]] = {option: Counter() for option in table.options}
        for number, row in enumerate(table.rows):
            for option, value in zip(table.options, row, strict=True):
                self._having[option][value] |= 1 << number

    def narrowed(self, domains: _Domains) -> tuple[_Domains, bool]:
        """The values that it supports, and whether it allows every combination of them."""
        rows = self._rows(domains)
        combinations = math.prod(len(domains[option]) for option in self.options)

        def supported(option: str, value: str) -> bool:
            listed = (rows & self._having[option][value]).bit_count()
            return listed * len(domains[option]) < combinations if self.forbids else listed > 0

        left = {o: frozenset(v for v in domains[o] if supported(o, v)) for o in self.options}
        if self.forbids:
            return left, not self._rows(left)
        return left, rows.bit_count() == math.prod(map(len, left.values()))

    def _rows(self, domains: _Domains) -> int:
        rows = -1
        for option, having in self._having.items():
            rows &= sum(having[value] for value in domains[option])
        return rows


class SearchCounter:
    """Counts under any choices."""

    def __init__(self, model: TableModel) -> None:
        self._domains = {option: frozenset(values) for option, values in model.values.items()}
        self._constraints = [_Constraint(table) for table in model.tables]
        self._known: dict[object, int] = {}

    def count(self, choices: Mapping[str, str]) -> int:
        """The number of configurations that have these values."""
        domains = self._domains | {o: self._domains[o] & {v} for o, v in choices.items()}
        return self._count(domains, self._constraints, self._domains)

    def _count(self, domains: _Domains, active: list[_Constraint], changed: Iterable[str]) -> int:
        domains, woken = dict(domains), set(changed)
        while woken:
            earlier, woken, remaining = woken, set(), []
            for constraint in active:
                settled = False
                if not earlier.isdisjoint(constraint.options):
                    left, settled = constraint.narrowed(domains)
                    if not all(left.values()):
                        return 0
                    woken |= {option for option in left if left[option] != domains[option]}
                    domains |= left
                if not settled:
                    remaining.append(constraint)
            active = remaining
        tied = {option for constraint in active for option in constraint.options}
        free = math.prod(len(values) for option, values in domains.items() if option not in tied)
        return free * math.prod(self._of_part(domains, part) for part in _parts(domains, active))

    def _of_part(self, domains: _Domains, part: list[_Constraint]) -> int:
        uses = Counter(option for constraint in part for option in constraint.options)
        own = {option: domains[option] for option in uses}
        key = frozenset(part), frozenset(own.items())
        if key not in self._known:
            option = max((o for o in own if len(own[o]) > 1), key=uses.__getitem__)
            self._known[key] = sum(
                self._count(own | {option: frozenset([value])}, part, [option])
                for value in own[option]
            )
        return self._known[key]


def _parts(domains: _Domains, constraints: list[_Constraint]) -> Iterator[list[_Constraint]]:
    """Groups of constraints that share no open option."""
    users: dict[str, list[_Constraint]] = {}
    for constraint in constraints:
        for option in constraint.options:
            if len(domains[option]) > 1:
                users.setdefault(option, []).append(constraint)
    waiting = dict.fromkeys(constraints)
    while waiting:
        part = [waiting.popitem()[0]]
        for constraint in part:
            for other in (c for option in constraint.options for c in users.pop(option, [])):
                if other in waiting:
                    del waiting[other]
                    part.append(other)
        yield part
