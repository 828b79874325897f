"""Puts conflicts into words."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple, TypeAlias

import numpy as np

from axisfit.engine import bitsets
from axisfit.engine.background import Reason
from axisfit.engine.case import Case
from axisfit.engine.checks import Outcome, check
from axisfit.engine.conflicts import Conflicts
from axisfit.engine.memo import Memo
from axisfit.engine.search import Cause, Constraint
from axisfit.engine.view import View

_Choices: TypeAlias = tuple[tuple[int, int], ...]


class Conflict(NamedTuple):
    """Rules and choices that together rule something out."""

    reasons: list[Reason]
    choices: list[str]


class Explainer:
    """Explains rejections under one application and one set of choices."""

    def __init__(self, case: Case, choices: Mapping[int, int]) -> None:
        self._case = case
        self._conflicts = Conflicts(case, choices)
        self._constraints = {rule: self._constraint(rule) for rule in case.rule_rows}
        self._calculated = {self._constraints[r]: r for r in bitsets.members(case.background)}
        self._calculated_rules = tuple(self._calculated)
        self._parts = Memo(partial(_parts_of, case, choices))
        self._reasons: dict[tuple[int, object], Reason] = {}

    def nothing_fits(self) -> list[Conflict]:
        """Why no configuration is valid."""
        return self._explain_all(self._conflicts.of_all(), ())

    def rejected(self, option: int, code: int) -> list[Conflict]:
        """Why a value is not available."""
        return self._explain_all(self._conflicts.of_value(option, code), ((option, code),))

    def _explain_all(self, found: list[int], about: _Choices) -> list[Conflict]:
        conflicts = [self._explain(conflict, about) for conflict in found]
        conflicts.sort(key=_length)
        return conflicts

    def _explain(self, conflict: int, about: _Choices) -> Conflict:
        broken, chosen, names = self._parts[conflict]
        pins = chosen + about
        reasons = [self._nearest_miss(rule, conflict & ~(1 << rule), about) for rule in broken]
        rules = tuple([self._constraints[rule].pinned(pins) for rule in broken])
        # Mostly one rule does it alone, and there is nothing to search for.
        if len(rules) != 1 or rules[0].rows:
            for cause in self._case.model.background.needed(pins, rules, self._calculated_rules):
                reasons.append(cause if isinstance(cause, Reason) else self._of_background(cause))
        return Conflict(reasons, names)

    def _constraint(self, rule: int) -> Constraint:
        """A rule's frame takes in the tables whose figures it cites, so those go unnamed."""
        verdict = self._case.verdicts[rule]
        frame = verdict.rejected.frame
        rejected = bitsets.from_flags(self._case.evaluation[verdict.rejected].ravel())
        if verdict.rule.background:
            return Constraint(verdict.rule.id, frame, rejected, forbids=True)
        return Constraint(verdict.rule.id, frame, frame.all_rows & ~rejected)

    def _nearest_miss(self, rule: int, others: int, about: _Choices) -> Reason:
        """The reason of the candidate that meets the rest of the conflict and misses by least."""
        case = self._case
        block, verdict = case.tree.rule_homes[rule], case.verdicts[rule]
        candidates = case.solver.rows_with(block, others | case.background, about)
        rows, own_rows = case.model.distinct_rows(block, verdict.miss.frame, candidates)
        best = case.evaluation[verdict.miss].take(own_rows).argmin() if len(rows) > 1 else 0
        codes = block.frame.padded(rows.item(best), len(case.tree.sizes))
        key = rule, verdict.key(codes)
        if (reason := self._reasons.get(key)) is None:
            reason = self._reasons[key] = self._reason(rule, case.view(codes))
        return reason

    def _of_background(self, cause: Cause) -> Reason:
        constraint, domains = cause
        rule = self._calculated[constraint]
        rows = constraint.live_rows(domains)
        if self._case.verdicts[rule].steady:
            key = rule, constraint.frame, rows
            return self._case.tracer.recall(key, self._nearest_among, rule, rows)
        return self._nearest_among(rule, rows)

    def _nearest_among(self, rule: int, rows: int) -> Reason:
        """The reason of the row of a rule's own frame that misses by least."""
        case, frame = self._case, self._constraints[rule].frame
        views = (case.view(frame.padded(r, len(case.tree.sizes))) for r in bitsets.members(rows))
        miss = case.verdicts[rule].miss
        return self._reason(rule, min(views, key=lambda view: view.at(miss) or np.inf))

    def _reason(self, rule: int, view: View) -> Reason:
        found = check(self._case.verdicts[rule], view)
        assert found, "a rule that rejects applies"
        if found.outcome is Outcome.NOT_CHECKED:
            message = f"Only verified configurations were asked for. {found.message}"
            return Reason(found.rule.id, message, found.rule.source)
        return Reason(
            found.rule.id, found.message, found.rule.source, found.actual, found.limit, found.unit
        )


def _parts_of(
    case: Case, choices: Mapping[int, int], conflict: int
) -> tuple[list[int], _Choices, list[str]]:
    """A conflict's rules, its choices, and their options' names."""
    chosen = tuple(choice for choice in choices.items() if case.tree.pin(*choice) & conflict)
    names = [case.model.vocabulary.names[option] for option, _ in chosen]
    return list(bitsets.members(conflict & case.rules)), chosen, names


def _length(conflict: Conflict) -> int:
    return len(conflict.reasons) + len(conflict.choices)
