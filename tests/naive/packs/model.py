"""The brute-force model of a pack."""

import functools
import math
from typing import NamedTuple

import numpy as np

from tests.naive import verdict as verdicts
from tests.naive.model import Model, Rule, Space, agree, combinations
from tests.naive.packs import logic
from tests.naive.packs.applications import refused, required
from tests.naive.packs.codes import written
from tests.naive.packs.names import Names
from tests.naive.verdict import FAILED, NOT_APPLICABLE, NOT_CHECKED, PASSED, Numbers, Verdict

_EXPRESSIONS = ("when", "require", "actual", "at_most", "at_least")


def space_of(pack):
    options, tables = pack.options, {}
    rows = combinations(options, list(options))
    for rule in pack.document["rules"]:
        if table := pack.tables.get(rule.get("table") or rule.get("forbid")):
            parts = combinations(options, [name for name in table.columns if name in options])
            listed = [part for part in parts if any(agree(part, line) for line in table.rows)]
            allowed = listed if "table" in rule else [part for part in parts if part not in listed]
            tables[rule["id"]] = allowed
            rows = [row for row in rows if any(part.items() <= row.items() for part in allowed)]
    return Space(options, tables, rows)


class PackModel(Model):
    knows_text = True
    best_input_is_best = False

    def __init__(self, pack, space, application, verified_only):
        self.pack, self.document, self.refused = pack, pack.document, refused(pack, application)
        self.applied, self.in_force = required(pack, application)
        self.names = Names(pack, self.in_force)
        inputs = self.document["inputs"]
        self._products = {
            n: each["product"] or {} for n, each in inputs.items() if "product" in each
        }
        self._starts = {
            name: each["repair_from"]
            for name, each in self._products.items()
            if "repair_from" in each and logic.given(self.names.evaluate(name, {}))
        }
        self.requirements = {
            rule["id"]: name
            for rule in self.document["rules"]
            for name in inputs
            if inputs[name].get("requirement") and name in _expressions(rule)
        }
        self.ranking = self.document.get("ranking", {})
        terms = [text for texts in self.ranking.values() for text in texts]
        self.ranked_options = self.names.reads(terms, stand_ins=False)
        rules = {
            rule["id"]: Rule(
                self.names.reads(_expressions(rule)),
                functools.partial(self._verdict, rule),
                rule.get("background", False),
                {entry["id"] for entry in self.names.tables(_expressions(rule)) if "id" in entry},
            )
            for rule in self.document["rules"]
            if rule["id"] not in space.tables
        }
        options = self.document["options"]
        defaults = {name: each["default"] for name, each in options.items() if "default" in each}
        super().__init__(space, rules, application, verified_only, defaults)

    def rank(self, row):
        keys = [self.names.evaluate(text, row) for text in self.ranking.get("by", [])]
        return [(0, key) if logic.known(key) else (1, 0) for key in keys]

    def kind(self, row):
        plain = [name for name in self.options if name not in self.defaults]
        return tuple(row[name] for name in self.ranking.get("differ_in", plain))

    def results(self, row):
        results = {}
        for name, entry in self.document.get("results", {}).items():
            value = self.names.evaluate(entry.get("formula", name), row)
            results[name] = value if _is_number(value) and self._when(entry, row) is True else None
        return results

    def product_inputs(self, row):
        """Those that are known."""
        texts = {name: each.get("value", name) for name, each in self._products.items()}
        values = {name: self.names.evaluate(text, row) for name, text in texts.items()}
        return {name: value for name, value in values.items() if _is_number(value)}

    def order_code(self, configuration):
        numbers = self.product_inputs(configuration)
        if "order_code" not in self.document or len(numbers) < len(self._products):
            return ""
        fields = configuration | {name: f"{number:.15g}" for name, number in numbers.items()}
        return written(self.document["order_code"], fields, self.defaults)

    def with_inputs(self, changes):
        if not set(changes) <= set(self._starts):
            return super().with_inputs(changes)
        return PackModel(self.pack, self.space, self.application | changes, self.verified_only)

    def starts(self, row):
        """Each change of an input to a row's own `repair_from`."""
        values = {name: self.names.evaluate(text, row) for name, text in self._starts.items()}
        return [(name, value) for name, value in values.items() if _is_number(value)]

    def with_best_input(self):
        variant = functools.cache(lambda name, value: self.with_inputs({name: value}))
        valid = functools.cache(lambda *start: variant(*start).valid({}))
        mended = [
            any(not variant(*start).refused and valid(*start)[index] for start in self.starts(row))
            for index, row in enumerate(self.space.rows)
        ]
        return _Rows(self.space, np.array(mended, bool))

    def depends_on(self, rule, part, changes):
        # A clause that does not apply reads nothing, and a stand-in is not always read.
        entry = next(each for each in self.document["rules"] if each["id"] == rule)
        applying = [clause for clause, when in self._clauses(entry, part) if when is not False]
        texts = [text for clause in applying for text in _expressions(clause)]
        read = self.names.reads([*texts, entry.get("when", "1")], stand_ins=False)
        return not changes.keys().isdisjoint(read) or super().depends_on(rule, part, changes)

    def _verdict(self, rule, row):
        if self._when(rule, row) is False:
            return Verdict(NOT_APPLICABLE)
        applying = [(each, when) for each, when in self._clauses(rule, row) if when is not False]
        return verdicts.all_of(v for each in applying for v in self._verdicts_of(*each, row))

    def _clauses(self, rule, row):
        when = self._when(rule, row)
        if "all" not in rule:
            return [(rule, when)]
        return [(each, logic.conjunction(when, self._when(each, row))) for each in rule["all"]]

    def _when(self, entry, row):
        return self.names.evaluate(entry["when"], row) if "when" in entry else True

    def _verdicts_of(self, clause, when, row):
        """Of a clause's demand, of that demand at best, and of what it needs."""
        if "require" in clause:
            yield _outcome(when, self.names.evaluate(clause["require"], row), Numbers())
        elif "actual" in clause:
            yield self._limit(clause, when, row, best=False)
        if clause.get("at_best") and (unsure := self._is_judged_at_best(clause, row)) is not False:
            yield self._limit(clause, logic.conjunction(when, unsure), row, best=True)
        if "needs" in clause:
            needs = [self.names.evaluate(text, row) for text in clause["needs"]]
            yield _outcome(when, logic.needing(True, needs), Numbers())

    def _is_judged_at_best(self, clause, row):
        names, (_, bound) = self.names, sides_of(clause)
        replaceable = [side for side in sides_of(clause) if names.has_stand_ins(side)]
        if all(logic.given(names.evaluate(side, row)) for side in replaceable):
            return False
        best = {side: names.evaluate(side, row, best=True) for side in replaceable}
        if not all(map(logic.given, best.values())):
            return False
        tests = {side: math.isfinite if side == bound else _is_a_number for side in best}
        usable = [logic.strict(tests[side], value) for side, value in best.items()]
        return logic.conjunction(*(False if logic.no_result(each) else each for each in usable))

    def _limit(self, clause, when, row, best):
        at_most = "at_most" in clause
        sides = [self.names.evaluate(side, row, best) for side in sides_of(clause)]
        holds = logic.strict(logic.at_most, *sides[:: 1 if at_most else -1])
        known = [value if logic.known(value) else None for value in sides]
        numbers = Numbers(*known) if clause.get("fit") else verdicts.limit(*known, at_most=at_most)
        return _outcome(when, False if logic.no_result(holds) else holds, numbers)


class _Rows(NamedTuple):
    """Some rows that count as the valid ones."""

    space: Space
    mask: np.ndarray

    def valid(self, choices):
        return self.mask & self.space.having(choices)


def sides_of(limit):
    return limit["actual"], limit.get("at_most") or limit["at_least"]


def _is_number(value):
    return logic.known(value) and math.isfinite(value)


def _outcome(when, holds, numbers):
    kept = logic.disjunction(logic.negation(when), holds)
    if isinstance(kept, bool):
        return Verdict(PASSED if kept else FAILED, numbers=(numbers,))
    if kept.spoilt:
        return Verdict(FAILED, numbers=(numbers._replace(utilisation=None),))
    # Where it is open whether the limit applies, its numbers may be shown or not.
    return Verdict(NOT_CHECKED, kept.inputs, kept.figures, (numbers,) if when is True else ())


def _expressions(rule):
    entries = [rule, *rule.get("all", [])]
    needs = [text for entry in entries for text in entry.get("needs", [])]
    return [*(entry[key] for entry in entries for key in _EXPRESSIONS if key in entry), *needs]


def _is_a_number(value):
    return not math.isnan(value)
