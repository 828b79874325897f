"""One application put to one family, and the parts of the answer that all calls share."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from axisfit.codes import identity
from axisfit.domain.effects import Effects
from axisfit.domain.families import Compiled
from axisfit.domain.inputs import Statement
from axisfit.engine.evaluate.checks import Check, Outcome, check, governing
from axisfit.engine.evaluate.view import View
from axisfit.engine.explain.reasons import Conflict
from axisfit.engine.optimize.repairs import repairs
from axisfit.engine.solve.instance import Instance, application_view
from axisfit.inference.conclusions import Line, tightened
from axisfit.packs.model import Advisory
from axisfit.v1 import configuration_pb2 as messages
from axisfit.v1 import reasons_pb2

if TYPE_CHECKING:
    from google.protobuf.internal.containers import RepeatedCompositeFieldContainer as Repeated

_OUTCOMES = {
    Outcome.PASSED: messages.OUTCOME_PASSED,
    Outcome.FAILED: messages.OUTCOME_FAILED,
    Outcome.NOT_CHECKED: messages.OUTCOME_NOT_CHECKED,
}


class Question:
    """Applies what an application implies, and evaluates the rules."""

    def __init__(self, family: Compiled, statement: Statement, verified_only: bool) -> None:
        self.family, self.statement = family, statement
        self.application = application = statement.application
        self._pack, model, self._conclusions = family
        stated = application_view(model, application)
        self.applied = self._conclusions.requirements(stated)
        self.requirements = [
            reasons_pb2.Requirement(id=r.id, message=stated.render(r.message), source=r.source)
            for r in self.applied
        ]
        implied = tightened(application, self.applied, stated)
        self.instance = Instance(model, {**application, **implied}, verified_only)
        verdicts = {verdict.rule: verdict for verdict in self.instance.verdicts}
        self._verdicts = [verdicts[rule] for rule in self._pack.rules]
        inputs = self._pack.inputs
        self._stated = statement.stated.union(implied).difference(self._pack.product_inputs)
        self._required = {n for n in (*statement.stated, *implied) if inputs[n].is_requirement}

    def assumed(self, choices: Mapping[int, int], available: Sequence[list[int]]) -> list[str]:
        """The options that are not chosen and have more than one value left."""
        names = enumerate(self.instance.model.vocabulary.names)
        return [name for o, name in names if o not in choices and len(available[o]) > 1]

    def describe(
        self, codes: Sequence[int], assumed: list[str], into: messages.Configuration
    ) -> None:
        """Fill in a configuration."""
        pack, view = self._pack, self.instance.view(codes)
        choices = self.instance.model.vocabulary.decode(codes)
        into.family = pack.family
        into.choices.update(choices)
        into.assumed.extend(assumed)
        for name, declared in pack.product_inputs.items():
            if (number := view.number(declared.value)) is not None:
                into.product_inputs[name] = number
        if (product := identity.product_numbers(pack, view)) is not None:
            into.id = identity.configuration_id(pack, choices | product)
            into.order_code = identity.order_code(pack, choices | product)
        self._add_checks(view, into)
        results = into.results
        for result in pack.results:
            if view.holds(result.when) and (number := view.number(result.value)) is not None:
                results[result.name] = number
        lines, advisories = self.conclusions(view)
        _add_lines(lines, into.bom)
        into.advisories.extend(self.advice(advisories, view))

    def advice(self, advisories: Iterable[Advisory], view: View) -> Iterator[messages.Advisory]:
        """Some of the pack's advisories in words, after any doubt about the request's numbers."""
        if doubt := self.statement.doubt:
            yield messages.Advisory(id="application.decimal_mark", message=doubt, needs_review=True)
        for each in advisories:
            message = view.render(each.message)
            yield messages.Advisory(
                id=each.id, message=message, source=each.source, needs_review=each.needs_review
            )

    def describe_invalid(
        self, codes: Sequence[int], choices: Mapping[int, int], into: messages.Configuration
    ) -> None:
        """Fill in a configuration that was picked among those that merely exist."""
        kept = {option: code for option, code in choices.items() if codes[option] == code}
        existing = self.instance.available(kept, self.instance.background)
        self.describe(codes, self.assumed(kept, existing), into)

    def add_repairs(
        self,
        choices: Mapping[str, str],
        into: "Repeated[reasons_pb2.Repair]",
        keep: Collection[str] = (),
    ) -> None:
        """Add the smallest changes that make the choices valid, sparing those to keep."""
        for changes, input_changes, best in repairs(self.instance, choices, keep):
            repair = into.add(changes=changes, input_changes=input_changes)
            effects = Effects(self.instance, choices, best)
            repair.effects.extend(effects.changes())
            unchecked = [*effects.escapes(), *self.unchecked_requirements(best)]
            if titles := dict.fromkeys(found.title for found in unchecked):
                repair.effects.append(f"Not checked after the change: {'; '.join(titles)}.")
            if (product := identity.product_numbers(self._pack, best)) is not None:
                values = self.instance.model.vocabulary.decode(best.codes)
                repair.order_code = identity.order_code(self._pack, values | product)

    def conclusions(self, view: View) -> tuple[list[Line], list[Advisory]]:
        """A configuration's bill of materials and advisories."""
        return self._conclusions.about(view, self.applied)

    def checks(self, view: View) -> list[Check]:
        """A configuration's checks, in the order of the pack's rules."""
        return [found for verdict in self._verdicts if (found := check(verdict, view))]

    def unchecked_requirements(self, view: View) -> list[Check]:
        """The checks that are not made although the request states what they must reach."""
        asked = (each for each in self._verdicts if not self._required.isdisjoint(each.rule.inputs))
        return self._unchecked_among(filter(None, (check(verdict, view) for verdict in asked)))

    def _unchecked_among(self, checks: Iterable[Check]) -> list[Check]:
        return [
            found
            for found in checks
            if found.outcome is Outcome.NOT_CHECKED and self._required & found.inputs_unchecked
        ]

    def _is_nothing_checked(self, checks: Sequence[Check]) -> bool:
        """A family that takes no application has only its rules to be checked against."""
        if len(self._pack.inputs) == len(self._pack.product_inputs):
            return all(found.outcome is Outcome.NOT_CHECKED for found in checks)
        return all(self._stated.isdisjoint(found.inputs_checked) for found in checks)

    def _add_checks(self, view: View, into: messages.Configuration) -> None:
        checks = self.checks(view)
        if nearest := governing(checks):
            into.governing_rule = nearest.rule.id
            if nearest.utilisation is not None:
                into.margin = 1 - nearest.utilisation
        into.verified = not any(found.missing_figures for found in checks)
        into.unchecked_requirements.extend(c.rule.id for c in self._unchecked_among(checks))
        into.nothing_checked = self._is_nothing_checked(checks)
        add = into.checks.add
        for found in checks:
            add(
                rule=found.rule.id,
                title=found.title,
                outcome=_OUTCOMES[found.outcome],
                message=found.message,
                actual=found.actual,
                limit=found.limit,
                utilisation=found.utilisation,
                unit=found.unit,
                missing_inputs=found.missing_inputs or None,
                missing_figures=found.missing_figures or None,
            )


def add_conflicts(conflicts: Iterable[Conflict], into: "Repeated[reasons_pb2.Conflict]") -> None:
    """Add conflicts to a message."""
    for reasons, choices in conflicts:
        add = into.add(choices=choices).reasons.add
        for rule, message, source, actual, limit, unit in reasons:
            add(rule=rule, message=message, source=source, actual=actual, limit=limit, unit=unit)


def _add_lines(lines: list[Line], into: "Repeated[messages.BomLine]") -> None:
    for item, description, quantity, unit, parts in lines:
        line = into.add(item=item, description=description, quantity=quantity, unit=unit)
        if parts:
            _add_lines(parts, line.parts)
