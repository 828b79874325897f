"""The verdict of a calculated rule on one configuration."""

import math
from typing import NamedTuple

from tests.naive import verdict as verdicts
from tests.naive.packs import logic
from tests.naive.packs.names import Names
from tests.naive.verdict import FAILED, NOT_APPLICABLE, NOT_CHECKED, PASSED, Numbers, Verdict

_EXPRESSIONS = ("when", "require", "actual", "at_most", "at_least", "for_each")


def calculated_rules(names):
    """By id, those of a pack and of all its pieces."""
    return {
        each.prefix + entry["id"] + (f".{member}" if member else ""): Calculated(
            each, entry, member
        )
        for each in names.everywhere()
        for entry in each.document.get("rules", [])
        if "table" not in entry and "forbid" not in entry
        for member in (each.members(entry["for_each"]) if "for_each" in entry else [None])
    }


class Calculated(NamedTuple):
    names: Names
    entry: dict
    member: str | None

    @property
    def texts(self):
        return _expressions(self.entry)

    def verdict(self, row):
        if not self._has_subject(row):
            return Verdict(NOT_APPLICABLE)
        if self._when(self.entry, row) is False:
            return Verdict(NOT_APPLICABLE)
        return verdicts.all_of(v for each in self._clauses(row) for v in self._verdicts(*each, row))

    def surely_reads(self, row):
        """A clause that does not apply reads nothing, and a stand-in is not always read."""
        if self.member or self.names.prefix or self.names.parts:
            return set()
        texts = [text for clause, _ in self._clauses(row) for text in _expressions(clause)]
        return self.names.reads([*texts, self.entry.get("when", "1")], stand_ins=False)

    def _has_subject(self, row):
        if not self.names.exists(row):
            return False
        return not self.member or self.member in self.names.evaluate(self.entry["for_each"], row)

    def _value(self, text, row, best=False):
        return self.names.evaluate(text, row, best, self.member)

    def _when(self, entry, row):
        return self.names.holds(entry, row, self.member)

    def _clauses(self, row):
        """Those that may apply, each with whether it does."""
        when = self._when(self.entry, row)
        clauses = [(self.entry, when)]
        if "all" in self.entry:
            clauses = [(c, logic.conjunction(when, self._when(c, row))) for c in self.entry["all"]]
        return [(clause, when) for clause, when in clauses if when is not False]

    def _verdicts(self, clause, when, row):
        """Of a clause's demand, of that demand at best, and of what it needs."""
        if "require" in clause:
            yield _outcome(when, logic.truth(self._value(clause["require"], row)), Numbers())
        elif "actual" in clause:
            yield self._limit(clause, when, row, best=False)
        if clause.get("at_best") and (unsure := self._is_judged_at_best(clause, row)) is not False:
            yield self._limit(clause, logic.conjunction(when, unsure), row, best=True)
        if "needs" in clause:
            needs = [self._value(text, row) for text in clause["needs"]]
            yield _outcome(when, logic.needing(True, needs), Numbers())

    def _is_judged_at_best(self, clause, row):
        _, bound = sides_of(clause)
        replaceable = [side for side in sides_of(clause) if self.names.has_stand_ins(side)]
        if all(logic.given(self._value(side, row)) for side in replaceable):
            return False
        best = {side: self._value(side, row, best=True) for side in replaceable}
        if not all(map(logic.given, best.values())):
            return False
        tests = {side: math.isfinite if side == bound else _is_a_number for side in best}
        usable = [logic.strict(tests[side], value) for side, value in best.items()]
        return logic.conjunction(*(False if logic.no_result(each) else each for each in usable))

    def _limit(self, clause, when, row, best):
        at_most = "at_most" in clause
        sides = [self._value(side, row, best) for side in sides_of(clause)]
        holds = logic.strict(logic.at_most, *sides[:: 1 if at_most else -1])
        if holds is logic.ABSENT:
            holds = logic.needing(False, sides)
            return _outcome(when, holds, Numbers())._replace(numbers=())
        known = [value if logic.known(value) else None for value in sides]
        numbers = Numbers(*known) if clause.get("fit") else verdicts.limit(*known, at_most=at_most)
        return _outcome(when, False if logic.no_result(holds) else holds, numbers)


def sides_of(limit):
    return limit["actual"], limit.get("at_most") or limit["at_least"]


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
