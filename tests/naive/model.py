"""A family by brute force: every configuration that exists, and every rule's verdict on it."""

import functools
import itertools
import math
from collections.abc import Callable
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from tests.naive.verdict import FAILED

# The value of an option that a product does not have.
NO_VALUE = ""


def combinations(options, names):
    """Every way to give values to these options."""
    products = itertools.product(*(options[name] for name in names))
    return [dict(zip(names, values, strict=True)) for values in products]


def keeps(choice, value):
    """A choice is one value or, for an exclusion, the set of those that it leaves."""
    return value in choice if isinstance(choice, frozenset) else value == choice


def agree(row, choices):
    return all(keeps(choices.get(name, value), value) for name, value in row.items())


def domains(options, conditional):
    return {name: [NO_VALUE] * (name in conditional) + [*each] for name, each in options.items()}


class Space:
    """The configurations that the tables allow. A set of them is a mask over `rows`.

    `tables` gives each table rule's allowed combinations. The `free` options, which nothing
    reads, are left out of the rows. The `conditional` ones may also have `NO_VALUE`.
    """

    def __init__(self, options, tables, rows, free=(), conditional=()):
        self.options, self.tables, self.rows, self.free = options, tables, rows, free
        self.domains = domains(options, conditional)
        self._having, self._distinct = {}, {}

    def having(self, choices):
        mask = np.ones(len(self.rows), bool)
        for name, choice in choices.items():
            if name not in self.free:
                if (name, choice) not in self._having:
                    kept = [keeps(choice, row[name]) for row in self.rows]
                    self._having[name, choice] = np.array(kept, bool)
                mask &= self._having[name, choice]
        return mask

    def distinct(self, names):
        """The distinct combinations of some options, and the one that each row has."""
        if names not in self._distinct:
            seen = {}
            keys = (tuple(row[name] for name in names) for row in self.rows)
            which = np.array([seen.setdefault(key, len(seen)) for key in keys], int)
            self._distinct[names] = [dict(zip(names, key, strict=True)) for key in seen], which
        return self._distinct[names]


class Rule(NamedTuple):
    """`verdict` is shown only the options in `reads`, so it cannot depend on another unnoticed."""

    reads: tuple
    verdict: Callable
    background: bool = False
    figures_from: frozenset = frozenset()  # table rules


class Rulebook(dict):
    """By rule id, the options that a rule reads and its function of a sizing and a row."""

    def add(self, name, *reads):
        def register(function):
            self[name] = reads, function
            return function

        return register

    def given(self, sizing):
        return {
            name: Rule(reads, functools.partial(function, sizing))
            for name, (reads, function) in self.items()
        }


class Model:
    """One family under one application. A subclass adds the ranking and what it can predict."""

    # Whether the oracle knows the pack's own text: its order of values, defaults and figure names.
    knows_text = False
    # By rule, the inputs that state what it must reach.
    requirements = MappingProxyType({})
    # The inputs for which a request with this application is refused.
    refused = frozenset()
    # Whether no value of the repairable input does better than that of `with_best_input`.
    best_input_is_best = True
    # The day that requests ask for, where it matters.
    day = ""
    # By option, the value that is no assumption: that of an extra which nobody asked for.
    unasked = MappingProxyType({})

    def __init__(self, space, rules, application, verified_only, defaults=None):
        self.application = application
        self.space, self.rules, self.verified_only = space, rules, verified_only
        self.options, self.defaults = space.options, defaults or {}
        self.background = {*space.tables, *(name for name in rules if rules[name].background)}
        self._verdicts, self._admits, self._parts = {}, {}, dict(space.tables)

    def _admitted(self, name):
        """The rows that a rule lets pass. Many models are dropped before all rules are needed."""
        if name not in self._admits:
            parts, which = self.space.distinct(self.rules[name].reads)
            self._verdicts[name] = [*map(self.rules[name].verdict, parts)]
            self._admits[name] = np.array([*map(self.admits, self._verdicts[name])], bool)[which]
        return self._admits[name]

    def row_of(self, configuration):
        return dict.fromkeys(self.options, NO_VALUE) | dict(configuration.choices)

    def admits(self, verdict):
        return verdict.outcome != FAILED and not (self.verified_only and verdict.lacks_figure)

    def satisfying(self, rules, choices):
        """The rows that have these choices and keep these rules and the background rules."""
        mask = self.space.having(choices)
        names = (self.background | set(rules)) - set(self.space.tables)
        for name in sorted(names, key=lambda name: (len(self.rules[name].reads), name)):
            if mask.any():
                mask &= self._admitted(name)
        return mask

    def valid(self, choices):
        return self.satisfying(self.rules, choices)

    def count(self, choices):
        free = [len(self.options[name]) for name in self.space.free if name not in choices]
        return int(self.valid(choices).sum()) * math.prod(free)

    def rows(self, mask):
        return [self.space.rows[index] for index in np.flatnonzero(mask)]

    def verdicts(self, rule, mask):
        """The distinct verdicts of a rule on some rows."""
        return [verdict for _, verdict in self.cases(rule, mask)]

    def cases(self, rule, mask):
        """The distinct values that a rule reads in some rows, each with its verdict."""
        self._admitted(rule)
        parts, which = self.space.distinct(self.rules[rule].reads)
        return [(parts[index], self._verdicts[rule][index]) for index in np.unique(which[mask])]

    def depends_on(self, rule, part, changes):
        """Whether a rule surely reads an option of `changes`: they alter its verdict on `part`."""
        changed = {name: changes.get(name, value) for name, value in part.items()}
        own, others = (
            self.rules[rule].verdict(part),
            self.verdicts(rule, self.space.having(changed)),
        )
        # As text, NaN equals itself.
        return any((v.outcome, repr(v.numbers)) != (own.outcome, repr(own.numbers)) for v in others)

    def possible(self, background, choices):
        """Whether anything at all has these choices, with no rules but these background ones."""
        tables = [self._allowed(name) for name in sorted(background)]
        return frozenset() not in choices.values() and _joinable(tables, choices)

    def implied_by(self, background):
        """The tables that the reader of these rules may need to have named, or may not."""
        return {
            table for name in background & {*self.rules} for table in self.rules[name].figures_from
        }

    def _allowed(self, name):
        if name not in self._parts:
            rule = self.rules[name]
            parts = combinations(self.space.domains, rule.reads)
            # Outside the tables whose figures it reads, a rule has nothing to say.
            tables = [self.space.tables[each] for each in rule.figures_from]
            self._parts[name] = [
                part
                for part in parts
                if self.admits(rule.verdict(part)) or not all(_joinable([t], part) for t in tables)
            ]
        return self._parts[name]

    def rank(self, row):
        """A key that is lowest for the best configuration."""
        raise NotImplementedError

    def kind(self, row):
        """What no two recommendations share."""
        raise NotImplementedError

    def results(self, row):
        """Some of the results; None for one that must be left out."""
        return {}

    def order_code(self, configuration):
        return ""

    def successions(self, choices):
        """For each chosen value that has ended, the changes that put its successor in its place."""
        return []

    def with_inputs(self, changes):
        """The model after a repair has changed inputs."""
        raise AssertionError(f"a repair may not change {sorted(changes)}")

    def with_best_input(self):
        """The model with the repairable input at its best for each row, if there is one."""
        return


def _joinable(tables, fixed):
    tables = sorted(([row for row in table if agree(row, fixed)] for table in tables), key=len)
    return not tables or any(_joinable(tables[1:], fixed | row) for row in tables[0])
