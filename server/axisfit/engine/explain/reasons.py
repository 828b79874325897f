"""Puts conflicts into words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import NamedTuple, TypeAlias

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.frames import Frame, Point
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.compile.masks import RuleMask
from axisfit.engine.evaluate.checks import Outcome, check
from axisfit.engine.evaluate.view import View
from axisfit.engine.explain.background import Reason
from axisfit.engine.explain.mus import Conflicts
from axisfit.engine.explain.table_cores import Cause, Constraint
from axisfit.engine.solve.instance import Instance
from axisfit.memo import Memo

_Choices: TypeAlias = tuple[tuple[int, int], ...]


class Conflict(NamedTuple):
    """Rules and choices that together rule something out."""

    reasons: list[Reason]
    choices: list[str]


@dataclass(slots=True)
class _Broken:
    """A rule of a conflict."""

    rule: int
    others: int  # the rest of the conflict, and the background
    masks: tuple[RuleMask, ...]  # of the rules among those


@dataclass(slots=True)
class _Parts:
    rules: list[_Broken]
    choices: _Choices
    names: list[str]  # of the chosen options


class Explainer:
    """Explains rejections under one application and one set of choices."""

    def __init__(self, instance: Instance, choices: Mapping[int, int]) -> None:
        self._instance = instance
        self._conflicts = Conflicts(instance, choices)
        self._constraints = {rule: self._constraint(rule) for rule in instance.masks}
        self._calculated = {self._constraints[r]: r for r in bitsets.members(instance.background)}
        self._calculated_rules = tuple(self._calculated)
        self._parts = Memo(partial(_parts_of, instance, choices))
        self._reasons: dict[tuple[int, object], Reason] = {}

    def nothing_fits(self) -> list[Conflict]:
        """Why no configuration is valid."""
        return sorted(self._explain([(c, ()) for c in self._conflicts.of_all()]), key=_length)

    def rejected(self, values: Sequence[tuple[int, int]]) -> list[list[Conflict]]:
        """Why each of some values, given as an option and a code, is not available."""
        found = [self._conflicts.of_value(option, code) for option, code in values]
        wanted = [(c, (value,)) for value, own in zip(values, found, strict=True) for c in own]
        explained = iter(self._explain(wanted))
        return [sorted(islice(explained, len(own)), key=_length) for own in found]

    def _explain(self, conflicts: Sequence[tuple[int, _Choices]]) -> list[Conflict]:
        """Each step is taken for all before the next, which keeps it in the processor's caches."""
        misses = [self._nearest_misses(conflict, about) for conflict, about in conflicts]
        reasons = [self._in_words(each) for each in misses]
        for own, (conflict, about) in zip(reasons, conflicts, strict=True):
            own += self._background(conflict, about)
        return list(map(Conflict, reasons, [self._parts[c].names for c, _ in conflicts]))

    def _background(self, conflict: int, about: _Choices) -> list[Reason]:
        """The reasons of the background rules that a conflict rests on."""
        parts = self._parts[conflict]
        pins = parts.choices + about
        rules = tuple([self._constraints[each.rule].pinned(pins) for each in parts.rules])
        # Mostly one rule does it alone, and there is nothing to search for.
        if len(rules) == 1 and not rules[0].rows:
            return []
        causes = self._instance.model.background.needed(pins, rules, self._calculated_rules)
        return [c if isinstance(c, Reason) else self._of_background(c) for c in causes]

    def _constraint(self, rule: int) -> Constraint:
        """A rule's frame takes in the tables whose figures it cites, so those go unnamed."""
        verdict = self._instance.verdicts[rule]
        frame, rejected = verdict.rejected.frame, self._instance.masks[rule].rejected
        if verdict.rule.background:
            return Constraint(verdict.rule.id, frame, rejected, forbids=True)
        return Constraint(verdict.rule.id, frame, frame.all_rows & ~rejected)

    def _nearest_misses(self, conflict: int, about: _Choices) -> list[tuple[int, Point]]:
        """For each rule, the candidate that meets the rest of the conflict and misses by least."""
        checkpoint()
        instance, misses = self._instance, []
        for broken in self._parts[conflict].rules:
            rule, others, masks = broken.rule, broken.others, broken.masks
            clique, miss = instance.tree.rule_homes[rule], instance.verdicts[rule].miss
            key = clique, miss.frame, others, about, masks
            rows, own_rows = instance.model.candidates.recall(key, self._candidates, *key[:-1])
            best = instance.evaluation[miss].take(own_rows).argmin() if len(rows) > 1 else 0
            misses.append((rule, instance.model.point_in(clique.frame, rows.item(best))))
        return misses

    def _candidates(
        self, clique: Clique, frame: Frame, assumptions: int, about: _Choices
    ) -> tuple[Indices, Indices]:
        return clique.frame.distinct(
            self._instance.solver.rows_with(clique, assumptions, about), frame
        )

    def _in_words(self, misses: list[tuple[int, Point]]) -> list[Reason]:
        checkpoint()
        reasons = []
        for rule, point in misses:
            key = rule, self._instance.verdicts[rule].key(point.codes)
            if (reason := self._reasons.get(key)) is None:
                reason = self._reasons[key] = self._reason(
                    rule, View(self._instance.evaluation, point)
                )
            reasons.append(reason)
        return reasons

    def _of_background(self, cause: Cause) -> Reason:
        constraint, domains = cause
        rule = self._calculated[constraint]
        rows = constraint.live_rows(domains)
        if self._instance.verdicts[rule].is_input_independent:
            key = rule, constraint.frame, rows
            return self._instance.tracer.recall(key, self._nearest_among, rule, rows)
        return self._nearest_among(rule, rows)

    def _nearest_among(self, rule: int, rows: int) -> Reason:
        """The reason of the row of a rule's own frame that misses by least."""
        instance, frame = self._instance, self._constraints[rule].frame
        views = (instance.view_of_row(frame, row) for row in bitsets.members(rows))
        miss = instance.verdicts[rule].miss
        return self._reason(rule, min(views, key=lambda view: view.at(miss) or np.inf))

    def _reason(self, rule: int, view: View) -> Reason:
        found = check(self._instance.verdicts[rule], view)
        assert found, "a rule that rejects applies"
        if found.outcome is Outcome.NOT_CHECKED:
            message = f"Only verified configurations were asked for. {found.message}"
            return Reason(found.rule.id, message, found.rule.source)
        return Reason(
            found.rule.id, found.message, found.rule.source, found.actual, found.limit, found.unit
        )


def _parts_of(instance: Instance, choices: Mapping[int, int], conflict: int) -> _Parts:
    chosen = tuple(choice for choice in choices.items() if instance.tree.pin(*choice) & conflict)
    names = [instance.model.vocabulary.names[option] for option, _ in chosen]
    broken = []
    for rule in bitsets.members(conflict & instance.rules):
        others = conflict ^ 1 << rule | instance.background
        masks = tuple(map(instance.masks.__getitem__, bitsets.members(others & instance.rules)))
        broken.append(_Broken(rule, others, masks))
    return _Parts(broken, chosen, names)


def _length(conflict: Conflict) -> int:
    return len(conflict.reasons) + len(conflict.choices)
