"""The calculation report: one HTML document that needs no other file."""

import base64
import hashlib
import re
from collections.abc import Iterator, Sequence
from importlib.metadata import version
from typing import NamedTuple

from markupsafe import Markup

from axisfit import numbers
from axisfit.domain import Check, Line, Outcome
from axisfit.domain.answers import Configuration
from axisfit.domain.problem import Problem, Verdict
from axisfit.domain.requests import NamedProduct
from axisfit.domain.trials import Trials
from axisfit.packs.model import Pack, Result
from axisfit.reporting import settings
from axisfit.reporting.charts import charts
from axisfit.reporting.derivation import Deriver
from axisfit.reporting.rendering import render
from axisfit.reporting.worked import Derivation

_OUTCOMES = {Outcome.FAILED: "failed", Outcome.PASSED: "passed", Outcome.NOT_CHECKED: "not checked"}
# The word "ours" in a source marks an assumption that is not the maker's.
_OURS = re.compile(r"\bours\b", re.IGNORECASE)


class _Check(NamedTuple):
    number: int
    check: Check
    outcome: str
    figures: tuple[str, str]
    percent: str
    derivation: Derivation


def filename(pack: Pack, found: Configuration, valid: bool) -> str:
    """A portable file name for the report, which says NOT-VALID for an invalid product."""
    family = re.sub(r"[^\w-]", "_", pack.family, flags=re.ASCII)
    parts = [family, found.id, "report" if valid else "NOT-VALID"]
    return "-".join(filter(None, parts)) + ".html"


def document(named: NamedProduct, verdict: Verdict, found: Configuration) -> str:
    """The report on a verdict. `found` describes its product, and is empty if there is none."""
    problem, pack = named.problem, named.problem.pack
    checks, lists, drawn, ours = [], {}, [], {}
    if verdict.product:
        deriver = Deriver(pack, (trials := Trials(verdict.product)).given, problem.statement.day)
        derived = (each.definition for each in problem.derived.values())
        lists = {each: deriver.derive_list(each) for each in derived}
        checks = list(_checks(found, deriver))
        drawn = [(chart.labels.title, Markup(chart.svg)) for chart in charts(pack, trials)]
        ours = _assumptions(problem, found, checks, deriver)
    style = render("report.css", valid=verdict.valid, id=found.id, revision=pack.revision)
    return render(
        "report.html",
        # The style and the charts come from our templates, which have escaped their values.
        style=Markup(style),
        charts=drawn,
        style_hash=base64.b64encode(hashlib.sha256(style.encode()).digest()).decode(),
        version=version("axisfit"),
        pack=pack,
        asked=named.request,
        requirements=problem.requirements,
        verdict=verdict,
        found=found,
        checks=checks,
        results=_results(pack, found),
        choices=list(settings.choices(named, found)),
        inputs=list(settings.inputs(named, found)),
        tables=list(settings.tables(problem)),
        lists=lists,
        day=problem.statement.day,
        option_title=settings.title,
        quantity=settings.quantity,
        show=numbers.show,
        bom=list(Line.numbered(found.bom)),
        ours=ours,
    )


def _results(pack: Pack, found: Configuration) -> dict[str, list[Result]]:
    """The known results: the product's own, and then each part's under its title."""
    titles = {"": "", **{part.name: part.title for part in pack.parts}}
    groups: dict[str, list[Result]] = {title: [] for title in titles.values()}
    for result in (result for result in pack.results if result.name in found.results):
        title = titles[result.name.rpartition(".")[0]]
        groups[title].append(result._replace(title=result.title.removeprefix(f"{title}: ")))
    return {title: results for title, results in groups.items() if results}


def _checks(found: Configuration, deriver: Deriver) -> Iterator[_Check]:
    for number, check in enumerate(sorted(found.checks, key=_urgency), 1):
        used = check.utilisation
        percent = "" if used is None else numbers.show_apart(100 * used, 100)[0]
        derivation = deriver.derive(check.rule, number, found.choices)
        yield _Check(number, check, _OUTCOMES[check.outcome], _figures(check), percent, derivation)


def _urgency(check: Check) -> tuple[int, float]:
    return list(_OUTCOMES).index(check.outcome), -(check.utilisation or 0)


def _figures(check: Check) -> tuple[str, str]:
    if check.outcome is Outcome.NOT_CHECKED:
        return "", ""
    figure, bound = check.actual or 0, check.limit or 0
    actual, limit = numbers.show_apart(figure, bound)
    # If a rule has an upper and a lower limit, the outcome tells which of them is shown.
    sides = {each.at_most for each in check.rule.limits}
    is_passed = check.outcome is Outcome.PASSED
    at_most = all(sides) if len(sides) < 2 else (figure < bound) == is_passed
    sign = "" if len(sides) > 1 and actual == limit else "≤ " if at_most else "≥ "
    return (
        "" if check.actual is None else f"{actual} {check.unit}",
        "" if check.limit is None else f"{sign}{limit} {check.unit}",
    )


def _assumptions(
    problem: Problem, found: Configuration, checks: Sequence[_Check], deriver: Deriver
) -> dict[str, list[str]]:
    """The sources marked "ours", each with the checks, tables and values that rely on it."""
    sources = [
        *((f"Check {each.number}", each.check.rule.source) for each in checks),
        *((table.title, table.source) for table in problem.pack.tables),
        *((requirement.id, requirement.source) for requirement in problem.requirements),
        *((name, each.definition.source) for name, each in problem.derived.items()),
        *deriver.sources(found.results, {table.id for table in found.tables}).items(),
    ]
    subjects: dict[str, list[str]] = {}
    for subject, source in sources:
        if _OURS.search(source):
            subjects.setdefault(source, []).append(subject)
    return subjects
