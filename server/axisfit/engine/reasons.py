"""Puts conflicts into words."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from axisfit.engine import bitsets
from axisfit.engine.case import Case
from axisfit.engine.checks import Outcome, check
from axisfit.engine.conflicts import Conflicts
from axisfit.engine.search import Cause, Constraint
from axisfit.errors import listing
from axisfit.packs import templates
from axisfit.packs.model import Expr

_MOST_VALUES_NAMED = 8


class Reason(NamedTuple):
    """What one rule objects to."""

    rule: str
    message: str
    source: str
    actual: float | None = None
    limit: float | None = None
    unit: str = ""


class Conflict(NamedTuple):
    """Rules and choices that together rule something out."""

    reasons: list[Reason]
    choices: list[str]


class Explainer:
    """Explains rejections under one application and one set of choices."""

    def __init__(self, case: Case, choices: Mapping[int, int]) -> None:
        self._case = case
        self._pins = {
            case.tree.pin(option, code): (option, code) for option, code in choices.items()
        }
        self._conflicts = Conflicts(case, choices)
        self._constraints = {rule: self._constraint(rule) for rule in case.rule_rows}
        self._calculated = {self._constraints[r]: r for r in bitsets.members(case.background)}
        self._background = (*case.model.tables, *self._calculated)
        self._sizes = tuple(case.tree.sizes)
        self._reasons: dict[tuple[int, int], Reason] = {}

    def nothing_fits(self) -> list[Conflict]:
        """Why no configuration is valid."""
        return _by_length([self._explain(found, None) for found in self._conflicts.of_all()])

    def rejected(self, option: int, code: int) -> list[Conflict]:
        """Why a value is not available."""
        found = self._conflicts.of_value(option, code)
        return _by_length([self._explain(conflict, (option, code)) for conflict in found])

    def _explain(self, conflict: int, value: tuple[int, int] | None) -> Conflict:
        case = self._case
        chosen = [choice for pin, choice in self._pins.items() if pin & conflict]
        pins = (*chosen, value) if value else tuple(chosen)
        rules = list(bitsets.members(conflict & case.rules))
        assumptions = conflict | case.background | (case.tree.pin(*value) if value else 0)
        reasons = [self._nearest_miss(rule, assumptions & ~(1 << rule)) for rule in rules]
        given = tuple(self._constraints[rule] for rule in rules)
        causes = case.model.smallest_core(self._sizes, pins, given, self._background)
        reasons += map(self._background_reason, causes)
        return Conflict(reasons, [case.model.vocabulary.names[option] for option, _ in chosen])

    def _constraint(self, rule: int) -> Constraint:
        """A rule's frame takes in the tables whose figures it cites, so those go unnamed."""
        verdict = self._case.verdicts[rule]
        frame = verdict.rejected.frame
        rejected = bitsets.from_flags(self._case.evaluation.array(verdict.rejected).ravel())
        if verdict.rule.background:
            return Constraint(verdict.rule.id, frame, rejected, forbids=True)
        return Constraint(verdict.rule.id, frame, frame.all_rows & ~rejected)

    def _nearest_miss(self, rule: int, others: int) -> Reason:
        """The reason of the candidate that meets the rest of the conflict and misses by least."""
        block = self._case.tree.rule_homes[rule]
        return self._reason_among(rule, self._case.solver.rows(block, others))

    def _reason_among(self, rule: int, candidates: int) -> Reason:
        case = self._case
        block, verdict = case.tree.rule_homes[rule], case.verdicts[rule]
        rows = bitsets.to_indices(candidates)
        row = int(rows[np.argmin(case.on_rows(verdict.miss, block, rows))])
        if (rule, row) not in self._reasons:
            self._reasons[rule, row] = self._reason_at(rule, block.frame.codes_at(row))
        return self._reasons[rule, row]

    def _reason_at(self, rule: int, codes: Mapping[int, int]) -> Reason:
        view = self._case.view([codes.get(option, 0) for option in range(len(self._sizes))])
        found = check(self._case.verdicts[rule], view)
        assert found, "a rule that rejects applies"
        if found.outcome is Outcome.NOT_CHECKED:
            message = f"Only verified configurations were asked for. {found.message}"
            return Reason(found.rule.id, message, found.rule.source)
        return Reason(
            found.rule.id, found.message, found.rule.source, found.actual, found.limit, found.unit
        )

    def _background_reason(self, cause: Cause) -> Reason:
        constraint, domains = cause
        if constraint in self._calculated:
            rule = self._calculated[constraint]
            rows = bitsets.members(constraint.live_rows(domains))
            points = [constraint.frame.codes_at(row) for row in rows]
            return self._reason_at(rule, min(points, key=lambda codes: self._miss(rule, codes)))
        vocabulary, table = self._case.model.vocabulary, self._case.model.tables[constraint]

        def values_of(field: Expr) -> str:
            option = vocabulary.index[field.data.name]
            codes = vocabulary.codes[option]
            values = [v for v in field.data.values if domains[option] >> codes[v] & 1]
            if len(values) > _MOST_VALUES_NAMED:
                values[_MOST_VALUES_NAMED:] = ["others"]
            return listing(values)

        def if_it_matters(field: Expr) -> str | None:
            size = len(field.data.values)
            free = size > 1 and domains[vocabulary.index[field.data.name]].bit_count() == size
            return None if free else values_of(field)

        message = templates.render(table.message, if_it_matters, values_of)
        return Reason(table.id, message, table.source)

    def _miss(self, rule: int, codes: Mapping[int, int]) -> float:
        view = self._case.view([codes.get(option, 0) for option in range(len(self._sizes))])
        return view.at(self._case.verdicts[rule].miss) or np.inf


def _by_length(conflicts: list[Conflict]) -> list[Conflict]:
    return sorted(conflicts, key=lambda conflict: len(conflict.reasons) + len(conflict.choices))
