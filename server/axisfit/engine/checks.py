"""One rule applied to one configuration, in words and numbers."""

import math
from enum import IntEnum
from typing import NamedTuple

from axisfit import numbers
from axisfit.engine.tracer import Gap
from axisfit.engine.verdicts import Finding, Verdict
from axisfit.engine.view import View
from axisfit.errors import listing
from axisfit.packs.model import Expr, Limit, Rule


class Outcome(IntEnum):
    """From best to worst."""

    PASSED = 0
    NOT_CHECKED = 1
    FAILED = 2


class Check(NamedTuple):
    """How a rule came out."""

    rule: Rule
    outcome: Outcome
    message: str
    actual: float | None
    limit: float | None
    utilisation: float | None
    unit: str
    missing_inputs: list[str]
    missing_figures: list[str]


def check(verdict: Verdict, view: View) -> Check | None:
    """The rule's check, from its worst clause; None if the rule does not apply."""
    outcomes = [(_outcome(f, view), f) for f in verdict.findings if not view.at(f.skipped)]
    if not outcomes:
        return None
    outcome = max(outcome for outcome, _ in outcomes)
    worst = [finding for found, finding in outcomes if found is outcome]
    finding = worst[0] if len(worst) == 1 else max(worst, key=lambda f: _weight(f, outcome, view))
    demand = finding.clause.demand
    actual = limit = utilisation = None
    unit, shown = "", {}
    if isinstance(demand, Limit):
        actual, limit, unit = view.value(demand.actual), view.value(demand.limit), demand.unit
        if actual is not None and limit is not None:
            shown = dict(zip(demand[:2], numbers.show_apart(actual, limit), strict=True))
            utilisation = None if outcome is Outcome.NOT_CHECKED else view.at(finding.utilisation)
    inputs: list[str] = []
    figures: list[str] = []
    if outcome is Outcome.FAILED:
        message = view.render(finding.clause.message, shown=shown)
    elif outcome is Outcome.PASSED:
        message = _passed(demand, shown)
    else:
        inputs, figures = (_lacking(worst, gap, view) for gap in (Gap.INPUT, Gap.FIGURE))
        message = _not_checked(finding, inputs, figures, view)
    sizes = _finite(actual), _finite(limit), _finite(utilisation)
    return Check(verdict.rule, outcome, message, *sizes, unit, inputs, figures)


def _outcome(finding: Finding, view: View) -> Outcome:
    if view.at(finding.failed):
        return Outcome.FAILED
    return Outcome.NOT_CHECKED if view.at(finding.unchecked) else Outcome.PASSED


def _weight(finding: Finding, outcome: Outcome, view: View) -> float:
    """How much a clause has to tell, among those with the same outcome."""
    if outcome is Outcome.NOT_CHECKED:
        return bool(_lacking([finding], Gap.FIGURE, view))
    if outcome is Outcome.PASSED and not isinstance(finding.clause.demand, Limit):
        return -math.inf
    strain: float = view.at(finding.strain)
    return -math.inf if math.isnan(strain) else strain


def _lacking(findings: list[Finding], gap: Gap, view: View) -> list[str]:
    lacks = (pair for finding in findings for pair in finding.lacks)
    return sorted({lack.name for lack, flags in lacks if lack.gap is gap and view.at(flags)})


def _passed(demand: Expr | Limit, shown: dict[Expr, str]) -> str:
    if not isinstance(demand, Limit) or not shown:
        return "The rule is met."
    actual, limit = (f"{shown[side]} {demand.unit}".rstrip() for side in demand[:2])
    bound = f"at most {limit} is allowed" if demand.at_most else f"at least {limit} is needed"
    return f"It is {actual}; {bound}."


def _not_checked(finding: Finding, inputs: list[str], figures: list[str], view: View) -> str:
    sentences = [f"The application gives no {listing(inputs)}."] if inputs else []
    if figures and finding.clause.not_checked:
        sentences.append(view.render(finding.clause.not_checked))
    elif figures:
        sentences.append(f"The maker prints no figure for {listing(figures)}.")
    return " ".join(sentences)


def _finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None
