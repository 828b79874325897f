"""Counts a pack's configurations by other methods than the engine's, and with none of its code."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache

from benchmarks.models.convert import Table, TableModel
from benchmarks.models.counter import SearchCounter
from benchmarks.models.formulas import Formula, given, options_of
from benchmarks.models.packed import PackModel


def count(model: PackModel, choices: Mapping[str, str]) -> int:
    """The number of configurations that have these values."""
    values = model.values | {o: {v: model.values[o][v]} for o, v in choices.items()}
    model = model._replace(values=values)
    return _as_tables(model) if model.tables else _by_remainders(model)


def _as_tables(model: PackModel) -> int:
    """Writes out each condition as a table of what it forbids, and searches."""

    def broken(formula: Formula, options: list[str]) -> Iterator[tuple[str, ...]]:
        if not options:
            yield from [] if formula[1] else [()]
            return
        for text, value in model.values[options[0]].items():
            rest = broken(given(formula, options[0], value), options[1:])
            yield from ((text, *row) for row in rest)

    tables = list(model.tables)
    for condition in model.conditions:
        options = sorted(options_of(condition))
        if rows := list(broken(condition, options)):
            if not options:
                return 0
            tables.append(Table(options, rows, True))
    values = {option: list(own) for option, own in model.values.items()}
    return SearchCounter(TableModel("", "", {}, values, tables)).count({})


def _by_remainders(model: PackModel) -> int:
    """Fixes one option after another, and remembers the count for what the conditions leave."""
    sizes = {option: len(own) for option, own in model.values.items()}

    def over(options: frozenset[str], conditions: set[Formula]) -> int:
        if ("constant", False) in conditions:
            return 0
        parts: list[tuple[frozenset[str], frozenset[Formula]]] = []
        for condition in filter(options_of, conditions):
            read, own = options_of(condition), frozenset([condition])
            for part in [part for part in parts if part[0] & read]:
                parts.remove(part)
                read, own = read | part[0], own | part[1]
            parts.append((read, own))
        free = options.difference(*(read for read, _ in parts))
        return math.prod(sizes[o] for o in free) * math.prod(of_part(*part) for part in parts)

    @cache
    def of_part(options: frozenset[str], conditions: frozenset[Formula]) -> int:
        uses = Counter(option for each in conditions for option in options_of(each))
        option = min(options, key=lambda o: (sizes[o] > 100, -uses[o], o))
        return sum(
            over(options - {option}, {given(each, option, value) for each in conditions})
            for value in model.values[option].values()
        )

    return over(frozenset(sizes), set(model.conditions))
