"""One rule applied to one configuration, in words and numbers."""

import math
from collections.abc import Iterable, Mapping, Set
from enum import IntEnum
from functools import partial
from typing import NamedTuple

from axisfit.engine.evaluate.graph import FALSE
from axisfit.engine.evaluate.rules import TracedClause, TracedRule
from axisfit.engine.evaluate.values import Gap
from axisfit.engine.evaluate.view import View
from axisfit.errors import listing
from axisfit.expr.types import Expr
from axisfit.numbers import finite, show_apart
from axisfit.packs.model import Limit, Rule


class Outcome(IntEnum):
    """How a check came out, ordered from best to worst."""

    PASSED = 0
    NOT_CHECKED = 1
    FAILED = 2


class Reason(NamedTuple):
    """What one rule objects to."""

    rule: str
    message: str
    source: str = ""
    actual: float | None = None
    limit: float | None = None
    unit: str | None = None
    # Set only if the reason describes a product other than the chosen one: the values that differ.
    alternative: Mapping[str, str] | None = None


class Check(NamedTuple):
    """The outcome of one rule for one configuration."""

    rule: Rule
    title: str
    outcome: Outcome
    message: str
    actual: float | None
    limit: float | None
    utilisation: float | None
    unit: str
    missing_inputs: list[str]
    missing_figures: list[str]
    decided: list[TracedClause]  # the clauses that passed or failed
    in_doubt: list[TracedClause]  # the clauses that are not checked, or may rest on a stand-in

    def decides_on(self, inputs: Set[str]) -> bool:
        """Whether a clause that passed or failed reads one of these inputs."""
        return any(not inputs.isdisjoint(each.clause.inputs) for each in self.decided)

    def leaves_open(self, inputs: Set[str]) -> bool:
        """Whether the rule is not checked, and a clause in doubt reads one of these inputs."""
        doubted = self.in_doubt if self.outcome is Outcome.NOT_CHECKED else ()
        return any(not inputs.isdisjoint(each.clause.inputs) for each in doubted)

    def reason(self) -> Reason:
        """The rejection as a Reason: the check failed, or lacks a figure under `verified_only`."""
        rule = self.rule
        if self.outcome is Outcome.FAILED:
            return Reason(rule.id, self.message, rule.source, self.actual, self.limit, self.unit)
        message = f"Only verified configurations were asked for. {self.message}"
        return Reason(rule.id, message, rule.source)


def check(traced_rule: TracedRule, view: View) -> Check | None:
    """The rule's check, from its worst clause; None if the rule does not apply."""
    return view.cached(traced_rule.dependence, partial(_check, traced_rule, view))


def _check(traced_rule: TracedRule, view: View) -> Check | None:
    failed, unchecked, passed = _by_outcome(traced_rule.clauses, view)
    if not (worst := failed or unchecked or passed):
        return None
    outcome = Outcome.FAILED if failed else Outcome.NOT_CHECKED if unchecked else Outcome.PASSED
    traced = worst[0] if len(worst) == 1 else max(worst, key=lambda f: _weight(f, outcome, view))
    demand = traced.clause.demand
    actual, limit, utilisation, unit = None, None, None, ""
    shown: dict[Expr, str] = {}
    if isinstance(demand, Limit):
        actual, limit, unit = view.value(demand.actual), view.value(demand.limit), demand.unit
        if actual is not None and limit is not None:
            shown[demand.actual], shown[demand.limit] = show_apart(actual, limit)
            utilisation = None if outcome is Outcome.NOT_CHECKED else view.at(traced.utilisation)
        actual, limit, utilisation = finite(actual), finite(limit), finite(utilisation)
    inputs, figures = _lacking(worst, view) if outcome is Outcome.NOT_CHECKED else ([], [])
    addition = traced.clause.title_with
    included = f" with {view.render(addition)}" if addition and shown else ""
    if outcome is Outcome.FAILED:
        absent = isinstance(demand, Limit) and not shown and _absent(demand, view)
        message = absent or view.render(traced.clause.message, shown=shown)
    elif outcome is Outcome.PASSED:
        message = _passed(demand, shown, included)
    else:
        message = _not_checked(traced, inputs, figures, view)
    # If a clause lacks a maker's figure, the clauses that pass may rest on a stand-in for it.
    if passed and not all(_lacking([each], view)[0] for each in unchecked):
        unchecked += passed
    rule = traced_rule.rule
    return Check(
        rule, rule.title + included, outcome, message, actual, limit, utilisation, unit,
        inputs, figures, failed + passed, unchecked,
    )  # fmt: skip


def governing(checks: Iterable[Check]) -> Check | None:
    """The check with the highest utilisation; a failed check without one wins. None if neither."""
    telling = [c for c in checks if c.outcome is Outcome.FAILED or c.utilisation is not None]
    return max(
        telling, key=lambda c: math.inf if c.utilisation is None else c.utilisation, default=None
    )


def _by_outcome(clauses: tuple[TracedClause, ...], view: View) -> tuple[list[TracedClause], ...]:
    """The clauses that fail, those that are not checked, and those that pass."""
    failed, unchecked, passed = [], [], []
    for traced in clauses:
        if traced.failed is not FALSE and view.at(traced.failed):
            failed.append(traced)
        elif traced.unchecked is not FALSE and view.at(traced.unchecked):
            unchecked.append(traced)
        elif not failed and (traced.skipped is FALSE or not view.at(traced.skipped)):
            passed.append(traced)
    return failed, unchecked, passed


def _weight(traced: TracedClause, outcome: Outcome, view: View) -> float:
    """A sort key among clauses of one outcome: the clause with the highest weight is reported."""
    if outcome is Outcome.NOT_CHECKED:
        return bool(_lacking([traced], view)[1])
    if outcome is Outcome.PASSED and not isinstance(traced.clause.demand, Limit):
        return -math.inf
    strain: float = view.at(traced.strain)
    return -math.inf if math.isnan(strain) else strain


def _lacking(clauses: list[TracedClause], view: View) -> tuple[list[str], list[str]]:
    """The names of the inputs, and of the figures, that these clauses lack."""
    inputs: set[str] = set()
    figures: set[str] = set()
    for traced in clauses:
        for (gap, name), flags in traced.lacks:
            if view.at(flags):
                (inputs if gap is Gap.INPUT else figures).add(name)
    return sorted(inputs), sorted(figures)


def _absent(limit: Limit, view: View) -> str:
    """Says what the product lacks, if the limit fails because one of its sides is absent."""
    lacks = (pair for side in limit[:2] for pair in view.tracer.value(side).lacks.items())
    names = {name: None for (gap, name), flags in lacks if gap is Gap.ABSENT and view.at(flags)}
    return f"This needs {listing(names, 'and')}, which the product does not have." if names else ""


def _passed(demand: Expr | Limit, shown: dict[Expr, str], included: str) -> str:
    if not isinstance(demand, Limit) or not shown:
        return "The rule is met."
    actual = _with_unit(shown[demand.actual], demand.unit) + included
    limit = _with_unit(shown[demand.limit], demand.unit)
    if demand.at_most:
        return f"It is {actual}; at most {limit} is allowed."
    return f"It is {actual}; at least {limit} is needed."


def _with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}" if unit and number[-1].isdigit() else number


def _not_checked(traced: TracedClause, inputs: list[str], figures: list[str], view: View) -> str:
    sentences = [f"The application gives no {listing(inputs)}."] if inputs else []
    if figures and traced.clause.not_checked:
        sentences.append(view.render(traced.clause.not_checked))
    elif figures:
        sentences.append(f"The maker prints no figure for {listing(figures)}.")
    return " ".join(sentences)
