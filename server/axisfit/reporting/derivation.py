"""Follows a check back through the pack's formulas, as one would by hand.

Only what decided the result is followed, and only what calculates something becomes a step.
"""

import ast
from collections.abc import Container, Mapping
from datetime import date

from axisfit.domain.trials import ClauseOutcome, Trial
from axisfit.expr import parser
from axisfit.packs.model import DerivedList, Limit, Pack, Rule
from axisfit.reporting import conditions, dates, notation, titles, wording
from axisfit.reporting.context import Context
from axisfit.reporting.formulas import Writer
from axisfit.reporting.notation import Level
from axisfit.reporting.references import References
from axisfit.reporting.scopes import Scopes
from axisfit.reporting.steps import Steps
from axisfit.reporting.worked import Criterion, Derivation, Notes, Row, Step


class Deriver:
    """Derives checks in turn. A value is worked out once, and later checks refer back to it."""

    def __init__(self, pack: Pack, trial: Trial, day: date, references: References) -> None:
        self._pack, self._trial, self._day = pack, trial, day
        self._scopes = Scopes(pack)
        self._steps = Steps(self._scopes, references, Steps(self._scopes, references))

    def derive(self, rule: Rule, number: int, choices: Mapping[str, str]) -> Derivation:
        """The derivation of a rule's check. Later derivations cite the check by `number`."""
        scope, outcomes = self._scopes.of_rule(rule), self._trial.clauses(rule)
        subject, _, ending = rule.id.rpartition(".")
        option = self._pack.options.get(subject)
        if option and ending == "dates" and (own := option.dates.get(choices.get(subject, ""))):
            failed = any(outcome.failed for outcome in outcomes)
            return Derivation(criteria=[dates.criterion(own, self._day, failed)])
        derivation = self._steps.start(number, scope)
        # Only under `for_each` can a clause as a whole have a value for each member.
        here = Context(self._trial, scope, about=rule.id)
        # A clause that is not checked is left out, as its numbers would look like a result.
        for outcome in (each for each in outcomes if each.failed or not each.unchecked):
            if criterion := self._criterion(outcome, here):
                derivation.criteria.append(criterion)
        return derivation

    def derive_list(self, derived: DerivedList) -> Derivation:
        """How a list is derived. An entry that gives no row is left out."""
        here = Context(self._trial, self._scopes.of_part(derived.part))
        derivation = self._steps.start(derived.name, here.scope)
        columns = self._pack.inputs[derived.name].columns
        for row in (row for row in derived.rows if self._trial.cells(row.when)[0].any()):
            cells = []
            for name, text in row.cell_texts.items():
                writer = Writer(self._steps, here, Notes())
                cells.append(Step(titles.of(columns[name]), writer.text(text), "", writer.notes))
            when = None
            if row.when_text and self._trial.cells(row.when)[0].all():
                self._steps.skim(parser.parse(row.when_text).tree, here)
            elif row.when_text:
                when = writer.text(row.when_text)
            derivation.rows.append(Row(row.title.replace("{row}", "n"), when, cells))
        return derivation

    def note_sources(self, results: Container[str], tables: Container[str]) -> None:
        """Note the sources of the formulas behind these results and tables."""
        for scope in self._scopes.whole, *self._scopes.parts:
            reported = (r.value for r in scope.pack.results if scope.prefix + r.name in results)
            for name in (scope.names[expr] for expr in reported if expr in scope.names):
                self._steps.skim(ast.Name(name), Context(self._trial, scope))
        here = Context(self._trial, self._scopes.whole)
        for table in (each for each in self._pack.result_tables if each.id in tables):
            for column in (c for c in table.columns if self._trial.cells(c.value)[1].any()):
                self._steps.skim(parser.parse(column.text).tree, here)

    def _criterion(self, outcome: ClauseOutcome, here: Context) -> Criterion | None:
        """A clause, unless it is met and compares no figures."""
        (when, demand), limit, failed = outcome.clause.text, outcome.clause.demand, outcome.failed
        has_figures = any(conditions.has_threshold(text, here.scope.pack) for text in demand)
        if not demand or not (isinstance(limit, Limit) or failed or has_figures):
            for text in *when, *demand:
                self._steps.skim(parser.parse(text).tree, here)
            return Criterion(notation.said(""), "", False, Notes()) if failed else None
        writer = Writer(self._steps, here, Notes())
        for text in when:
            writer.explain(parser.parse(text).tree)
        sides = [*map(writer.text, demand)]
        if not isinstance(limit, Limit):
            return Criterion(sides[0], "", not failed, writer.notes)
        term = notation.joined(" ≤ " if limit.at_most else " ≥ ", Level.COMPARISON, sides)
        comparison = wording.comparison(limit, failed, self._trial)
        shows_figures = not all(side.is_plain for side in sides)
        return Criterion(term, comparison, not failed, writer.notes, shows_figures)
