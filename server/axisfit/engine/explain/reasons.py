"""Puts conflicts into words, with the figures of the candidate nearest to the user's choices."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import chain, islice
from operator import attrgetter
from typing import NamedTuple, TypeAlias

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions, RowSet
from axisfit.engine.compile.frames import SCALAR, Point
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.evaluate.checks import Reason, check
from axisfit.engine.evaluate.view import View, share_work
from axisfit.engine.explain.background import Background, some_values
from axisfit.engine.explain.constraints import Constraint
from axisfit.engine.explain.mus import MOST_IN_ALL, MOST_PER_VALUE, Conflicts
from axisfit.engine.explain.table_cores import Cause
from axisfit.engine.solve.instance import Instance
from axisfit.memo import Memo

# (option, code) pairs. A parameter `about` holds the one value being explained, or is empty.
_Values: TypeAlias = tuple[tuple[int, int], ...]

# In a terse pack, each value gets one conflict if more than so many are to be explained.
FEW_VALUES = 30

_alternative = attrgetter("alternative")


class Conflict(NamedTuple):
    """Rules and choices that together rule something out."""

    reasons: list[Reason]
    choices: list[str]
    # True if a reason, other than a background rule's, is about the nearest alternative.
    is_about_an_alternative: bool = False


class _Parts(NamedTuple):
    """The rules and the choices that a conflict's assumptions stand for."""

    rules: list[int]
    choices: _Values
    exclusions: list[int]  # by their options
    names: list[str]  # the names of the options in `choices` and `exclusions`


class Explainer:
    """Explains rejections under one set of choices, which may name values that no option has."""

    def __init__(self, instance: Instance, choices: Mapping[str, str]) -> None:
        self._instance, self._vocabulary = instance, instance.model.vocabulary
        self._chosen = self._vocabulary.encode(choices)
        self._pins = instance.pins(self._chosen)
        self._chosen_options = self._vocabulary.scope(choices).union(instance.excluded)
        self._asked_for = self._vocabulary.scope(choices)
        self._conflicts = Conflicts(instance, self._chosen)
        self._constraints = {rule: self._constraint(rule) for rule in instance.masks}
        self._calculated = {self._constraints[r]: r for r in bitsets.members(instance.background)}
        self._parts = Memo(partial(_parts_of, instance, self._chosen))
        self._reasons: dict[tuple[int, object], Reason] = {}
        # The last rows that were listed. The rules of one value often ask for the same.
        self._listed = 0, bitsets.to_indices(0)

    def nothing_fits(self) -> list[Conflict]:
        """The conflicts that leave no valid configuration with the choices; empty if one fits."""
        explained = self._explain([(conflict, ()) for conflict in self._conflicts.of_all()])
        return self._in_order(explained, (), MOST_IN_ALL)

    def not_made(self) -> list[Reason]:
        """The background rules' reasons why no product has the choices; empty if one exists."""
        if self._instance.exists(self._chosen, self._instance.exclusions):
            return []
        background = self._instance.model.derived(Background)
        pins, exclusions = tuple(self._chosen.items()), map(self._allowed, self._instance.excluded)
        causes = background.excluding(pins, tuple(exclusions), tuple(self._calculated))
        return [c if isinstance(c, Reason) else self._of_calculated(c, ()) for c in causes]

    def rejected(self, values: Sequence[tuple[int, int]]) -> list[list[Conflict]]:
        """For each (option, code) pair, the conflicts that make that value unavailable."""
        is_brief = self._instance.model.is_terse and len(values) > FEW_VALUES
        most = 1 if is_brief else MOST_PER_VALUE
        found = {value: self._conflicts.of_value(*value, most) for value in values}
        explained = iter(self._explain([(c, (value,)) for value in found for c in found[value]]))
        return [
            self._in_order([*islice(explained, len(own))], (value,), most)
            for value, own in found.items()
        ]

    def _in_order(self, conflicts: list[Conflict], about: _Values, most: int) -> list[Conflict]:
        """Up to `most` conflicts, shortest first, but those about an alternative product last."""
        if len(conflicts) == 1 and not conflicts[0].is_about_an_alternative:
            return conflicts
        if conflicts and all(each.is_about_an_alternative for each in conflicts):
            (fitting,) = self._explain([(self._conflicts.keeping_choices(about), about)])
            conflicts += [] if fitting in conflicts else [fitting]
        conflicts.sort(key=lambda c: (c.is_about_an_alternative, len(c.reasons) + len(c.choices)))
        return conflicts[:most]

    def _explain(self, conflicts: Sequence[tuple[int, _Values]]) -> list[Conflict]:
        # Doing each step for all conflicts at once is faster, as the CPU's caches stay warm.
        misses = [self._nearest_misses(conflict, about) for conflict, about in conflicts]
        self._word_lowered(chain(*misses))
        reasons = [
            [self._reason(rule, point, about) for rule, point in own]
            for own, (_, about) in zip(misses, conflicts, strict=True)
        ]
        explained = []
        for own, (conflict, about) in zip(reasons, conflicts, strict=True):
            parts, found = self._parts[conflict], own + self._background(conflict, about)
            found = found or [*map(self._of_exclusion, parts.exclusions)]
            explained.append(Conflict(found, parts.names, any(map(_alternative, own))))
        return explained

    def _word_lowered(self, misses: Iterable[tuple[int, Point]]) -> None:
        """Find the reasons of each lowered rule together, as no array has its candidates."""
        instance, points = self._instance, defaultdict[int, dict[object, Point]](dict)
        for rule, point in misses if instance.model.lowered.rules else ():
            if instance.traced_rules[rule].rejects.per_point:
                points[rule][instance.traced_rules[rule].dependence.key(point.codes)] = point
        for rule, own in points.items():
            share_work(views := [View(instance.evaluation, point) for point in own.values()])
            for key in reversed(own):
                self._reasons[rule, key] = self._word(rule, views.pop())

    def _word(self, rule: int, view: View) -> Reason:
        checkpoint()
        found = check(self._instance.traced_rules[rule], view)
        assert found, "a rule that rejects applies"
        return found.reason()

    def _of_exclusion(self, option: int) -> Reason:
        """The reason for a conflict that needs no rule."""
        declared, codes = self._vocabulary.options[option], self._vocabulary.codes[option]
        values = [v for v in declared.values if codes[v] in self._instance.excluded[option]]
        return Reason(
            f"{declared.name}.excluded", f"{declared.title}: {some_values(values)} is excluded."
        )

    def _nearest_misses(self, conflict: Assumptions, about: _Values) -> list[tuple[int, Point]]:
        """For each rule, the candidate that meets the rest of the conflict and misses by least."""
        checkpoint()
        if not (rules := self._parts[conflict].rules):
            return []
        instance, kept, misses = self._instance, self._kept(about), []
        for rule in rules:
            clique, model = instance.tree.rule_homes[rule], instance.model
            others = conflict ^ 1 << rule | instance.background
            held = others | kept
            if not (having := instance.solver.rows_with(clique, held, about)):
                held = self._holding(clique, others, about)
                having = instance.solver.rows_with(clique, held, about)
            row = self._least(rule, having)
            if model.lowered.rules and model.rules[rule] in model.lowered.rules:
                misses.append((rule, self._whole(rule, row, held, about)))
            else:
                misses.append((rule, model.points.at(clique.frame, row)))
        return misses

    def _least(self, rule: int, rows: RowSet) -> int:
        """The first of some rows of a rule's clique in which it misses by least."""
        instance, traced = self._instance, self._instance.traced_rules[rule]
        # Rows tie unless a limit's miss differs between them, and then no array is needed.
        if not traced.rule.limits or traced.miss.frame is SCALAR:
            return bitsets.lowest(rows)
        if rows != self._listed[0]:
            self._listed = rows, bitsets.to_indices(rows)
        found, clique = self._listed[1], instance.tree.rule_homes[rule]
        least = instance.on_rows(traced.miss, clique, found).argmin() if len(found) > 1 else 0
        row: int = found.item(least)
        return row

    def _whole(self, rule: int, row: int, held: Assumptions, about: _Values) -> Point:
        """A candidate with a row of a lowered rule's clique, which lacks options that it reads."""
        instance, clique = self._instance, self._instance.tree.rule_homes[rule]
        read = sorted(instance.traced_rules[rule].dependence.options)
        wanted = sum(map(instance.tree.pins, read))
        # A value that the row holds needs no pin, which would cost messages of its own.
        held |= instance.pins({o: code for o, code in about if o not in clique.frame.options})
        codes = instance.solver.solution(clique, row, held, wanted)
        # The rule's messages may read options that nothing ties to it.
        for option in read:
            if option not in codes:
                home = instance.tree.option_homes[option]
                kept = self._holding(home, instance.background, about) | instance.pins(dict(about))
                first = next(bitsets.members(instance.solver.rows(home, kept)))
                codes |= instance.solver.solution(home, first, kept)
        return Point([codes.get(option, 0) for option in range(len(instance.tree.sizes))])

    def _holding(self, clique: Clique, assumptions: Assumptions, about: _Values) -> Assumptions:
        """The assumptions, with the choices and exclusions that can be kept beside `about`."""
        kept, exclusions = self._keeping(partial(self._rows, clique, assumptions), about)
        assumptions |= sum(map(self._instance.tree.exclusion, exclusions))
        return assumptions | self._instance.pins(dict(kept[len(about) :]))

    def _rows(
        self, clique: Clique, assumptions: Assumptions, pins: _Values, exclusions: Sequence[int]
    ) -> RowSet:
        for option in exclusions:
            assumptions |= self._instance.tree.exclusion(option)
        return self._instance.solver.rows_with(clique, assumptions, pins)

    def _keeping(
        self, rows_with: Callable[[_Values, list[int]], int], about: _Values
    ) -> tuple[_Values, list[int]]:
        """`about`, and in the options' order each choice or exclusion that leaves some rows."""
        kept, exclusions, own = about, list[int](), dict(about)
        for option in sorted({*self._chosen, *self._instance.excluded} - own.keys()):
            if option not in self._chosen:
                exclusions += [option] if rows_with(kept, [*exclusions, option]) else []
            elif rows_with(more := (*kept, (option, self._chosen[option])), exclusions):
                kept = more
        return kept, exclusions

    def _reason(self, rule: int, point: Point, about: _Values) -> Reason:
        """A rule's reason for rejecting a candidate, marked if it departs from the choices."""
        traced = self._instance.traced_rules[rule]
        key = rule, traced.dependence.key(point.codes)
        if (reason := self._reasons.get(key)) is None:
            reason = self._reasons[key] = self._word(rule, View(self._instance.evaluation, point))
        read, codes = traced.dependence.options & self._chosen_options, point.codes
        if not (other := [option for option in read if codes[option] != self._chosen.get(option)]):
            return reason
        other = [o for o in other if o not in dict(about) and self._departs(o, codes[o])]
        return self._as_alternative(reason, other, point.codes) if other else reason

    def _departs(self, option: int, code: int) -> bool:
        """Whether a value goes against its option's choice or exclusion."""
        is_other = option in self._asked_for and code != self._chosen.get(option)
        return is_other or code in self._instance.excluded.get(option, ())

    def _as_alternative(self, reason: Reason, other: Iterable[int], codes: Sequence[int]) -> Reason:
        options, values = self._vocabulary.options, self._vocabulary.values
        differing = {options[o]: values[o][codes[o]] for o in sorted(other)}
        named = "; ".join(
            f"{option.title} {value or 'absent'}" for option, value in differing.items()
        )
        return reason._replace(
            message=f"For the nearest alternative ({named}): {reason.message}",
            alternative={option.name: value for option, value in differing.items()},
        )

    def _constraint(self, rule: int) -> Constraint:
        """A rule as a constraint for `table_cores`."""
        traced = self._instance.traced_rules[rule]
        frame, rejected = traced.rejected.frame, self._instance.masks[rule].rejected
        if traced.rule.background:
            return Constraint(traced.rule.id, frame, rejected, forbids=True)
        return Constraint(traced.rule.id, frame, frame.all_rows & ~rejected)

    def _allowed(self, option: int) -> Constraint:
        """An option's exclusion as a constraint for `table_cores`."""
        frame = self._instance.tracer.graph.frames.of_option(option)
        excluded = sum(1 << code for code in self._instance.excluded[option])
        return Constraint("", frame, frame.all_rows ^ excluded)

    def _background(self, conflict: Assumptions, about: _Values) -> list[Reason]:
        """The reasons of the background rules that a conflict rests on."""
        parts = self._parts[conflict]
        if parts.rules and self._instance.model.is_terse:
            return []
        pins = parts.choices + about
        given = [*map(self._constraints.__getitem__, parts.rules)]
        given += map(self._allowed, parts.exclusions)
        # Usually one rule excludes the value alone, and there is nothing to search for.
        if len(given) == 1 and not given[0].rows_with(pins):
            return []
        rules = tuple([constraint.pinned(pins) for constraint in given])
        # A value that nothing ties to the conflict changes no core, so all such share one search.
        homes = self._instance.tree.option_homes
        if about and conflict and not conflict & homes[about[0][0]].component.assumptions:
            pins = parts.choices
        background = self._instance.model.derived(Background)
        causes = background.needed(tuple(sorted(pins)), rules, tuple(self._calculated))
        if parts.rules and self._instance.model.pack.conditions:
            causes = [c for c in causes if not background.goes_without_saying(c, pins)]
        return [c if isinstance(c, Reason) else self._of_calculated(c, about) for c in causes]

    def _of_calculated(self, cause: Cause, about: _Values) -> Reason:
        """The reason of a background rule that is a formula, for the row that misses by least."""
        instance, folded = self._instance, self._instance.model.derived(Background).folded
        rule = (folded if cause.constraint in folded else self._calculated)[cause.constraint]
        if instance.model.rules[rule] in instance.model.lowered.rules:
            point = self._least_rejected(rule, about) or self._rejected_by(rule, cause, about)
            return self._reason(rule, point, about)
        live = cause.constraint._replace(rows=cause.constraint.live_rows(cause.domains))

        def rows_with(pins: _Values, exclusions: Sequence[int]) -> RowSet:
            rows = live.rows_with(pins)
            for option in live.frame.options.intersection(exclusions):
                for code in instance.excluded[option]:
                    rows &= ~live.frame.having(option, code)
            return rows

        row, *others = bitsets.members(rows_with(*self._keeping(rows_with, about)))
        miss = instance.traced_rules[rule].miss
        if others:
            views = {each: instance.view_of_row(live.frame, each) for each in (row, *others)}
            row = min(views, key=lambda each: views[each].at(miss) or np.inf)
        codes = self._chosen | dict(about) | live.frame.codes_at(row)
        point = Point([codes.get(option, 0) for option in range(len(instance.tree.sizes))])
        return self._reason(rule, point, about)

    def _least_rejected(self, rule: int, about: _Values) -> Point | None:
        """The candidate with all the choices that a background rule rejects by least, if any."""
        instance, held = self._instance, self._kept(about)
        if rule not in instance.masks:
            return None
        clique = instance.tree.rule_homes[rule]
        rejected = instance.solver.rows_with(clique, held, about) & ~instance.masks[rule].rows
        if not rejected:
            return None
        return self._whole(rule, self._least(rule, rejected), held, about)

    def _kept(self, about: _Values) -> Assumptions:
        """The choices and exclusions, other than those of the option being explained."""
        kept, tree = self._pins | self._instance.exclusions, self._instance.tree
        if about and (option := about[0][0]) in self._chosen_options:
            kept &= ~(tree.pins(option) | tree.exclusion(option))
        return kept

    def _rejected_by(self, rule: int, cause: Cause, about: _Values) -> Point:
        """A combination that a lowered background rule rejects, with the choices that it can."""
        instance, traced = self._instance, self._instance.traced_rules[rule]
        wanted, options = self._chosen | dict(about), range(len(instance.tree.sizes))
        codes = [wanted.get(option, 0) for option in options]
        for option in traced.dependence.options.intersection(cause.domains, options):
            if not (domain := cause.domains[option]) >> codes[option] & 1:
                codes[option] = next(bitsets.members(domain))
        for option, code in wanted.items():
            nearer = [*codes[:option], code, *codes[option + 1 :]]
            if nearer != codes and View(instance.evaluation, Point(nearer)).at(traced.rejects):
                codes = nearer
        return Point(codes)


def _parts_of(instance: Instance, choices: Mapping[int, int], conflict: Assumptions) -> _Parts:
    chosen = tuple(choice for choice in choices.items() if instance.tree.pin(*choice) & conflict)
    excluded = [o for o in instance.excluded if instance.tree.exclusion(o) & conflict]
    names = [instance.model.vocabulary.names[o] for o in sorted({*dict(chosen), *excluded})]
    rules = bitsets.members(conflict & instance.rules & ~instance.exclusions)
    return _Parts([*rules], chosen, excluded, names)
