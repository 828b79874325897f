"""The calculation report: one HTML document that needs no other file."""

import base64
import hashlib
import re
from collections.abc import Iterator
from importlib.metadata import version
from typing import NamedTuple

from markupsafe import Markup

from axisfit import numbers
from axisfit.domain import Check, Line, Outcome
from axisfit.domain.answers import Configuration
from axisfit.domain.problem import Verdict
from axisfit.domain.requests import NamedProduct
from axisfit.domain.trials import Trials
from axisfit.errors import listing
from axisfit.packs.model import Pack, Result
from axisfit.reporting import notation, settings, titles
from axisfit.reporting.charts import charts
from axisfit.reporting.derivation import Deriver
from axisfit.reporting.references import References
from axisfit.reporting.rendering import render
from axisfit.reporting.worked import Derivation

_OUTCOMES = {Outcome.FAILED: "failed", Outcome.PASSED: "passed", Outcome.NOT_CHECKED: "not checked"}


class _Check(NamedTuple):
    number: int
    check: Check
    title: str
    outcome: str
    message: str
    figures: tuple[str, str]
    percent: str
    derivation: Derivation
    labels: list[str]  # of its source


def filename(pack: Pack, found: Configuration, valid: bool) -> str:
    """A portable file name for the report, which says NOT-VALID for an invalid product."""
    family = re.sub(r"[^\w-]", "_", pack.family, flags=re.ASCII)
    parts = [family, found.id, "report" if valid else "NOT-VALID"]
    return "-".join(filter(None, parts)) + ".html"


def document(named: NamedProduct, verdict: Verdict, found: Configuration) -> str:
    """The report on a verdict. `found` describes its product, and is empty if there is none."""
    problem, pack = named.problem, named.problem.pack
    checks, lists, drawn = [], [], []
    references, prose = References(), titles.Prose(pack)
    if verdict.product:
        trials = Trials(verdict.product)
        deriver = Deriver(pack, trials.given, problem.statement.day, references)
        for derived in (each.definition for each in problem.derived.values()):
            labels = references.source(derived.source, titles.of(pack.inputs[derived.name]))
            lists.append((derived, deriver.derive_list(derived), labels))
        checks = list(_checks(found, deriver, references, prose))
        drawn = [(chart.labels.title, Markup(chart.svg)) for chart in charts(pack, trials)]
        deriver.note_sources(found.results, {table.id for table in found.tables})
        for table in pack.tables:
            references.assumption(table.source, titles.of(table))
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
        part_titles={part.title for part in pack.parts},
        titles=titles,
        prose=prose,
        quantity=settings.quantity,
        show=numbers.show,
        bom=list(Line.numbered(found.bom)),
        references=references.kinds,
    )


def _results(pack: Pack, found: Configuration) -> dict[str, list[Result]]:
    """The known results: the product's own, and then each part's under its title."""
    parts = {"": "", **{part.name: part.title for part in pack.parts}}
    groups: dict[str, list[Result]] = {title: [] for title in parts.values()}
    for result in (result for result in pack.results if result.name in found.results):
        title = parts[result.name.rpartition(".")[0]]
        groups[title].append(result._replace(title=titles.of(result).removeprefix(f"{title}: ")))
    return {title: results for title, results in groups.items() if results}


def _checks(
    found: Configuration, deriver: Deriver, references: References, prose: titles.Prose
) -> Iterator[_Check]:
    for number, check in enumerate(sorted(found.checks, key=_urgency), 1):
        used, rule = check.utilisation, check.rule
        yield _Check(
            number,
            check,
            title=titles.of(rule) + prose(check.title.removeprefix(rule.title)),
            outcome=_OUTCOMES[check.outcome],
            message=_message(check, prose),
            figures=_figures(check),
            percent="" if used is None else numbers.show_apart(100 * used, 100)[0],
            labels=references.source(rule.source, f"Check {number}"),
            derivation=deriver.derive(rule, number, found.choices),
        )


def _message(check: Check, prose: titles.Prose) -> str:
    """A check's message, with the titles of the inputs that it lacks."""
    named = f"The application gives no {listing(check.missing_inputs)}."
    if not check.missing_inputs or not check.message.startswith(named):
        return prose(check.message)
    lacking = "; ".join(prose.title(name) or titles.in_words(name) for name in check.missing_inputs)
    return f"Not stated: {lacking}.{prose(check.message.removeprefix(named))}"


def _urgency(check: Check) -> tuple[int, float, bool]:
    has_no_figure = check.outcome is Outcome.PASSED and check.actual is None
    return list(_OUTCOMES).index(check.outcome), -(check.utilisation or 0), has_no_figure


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
        "" if check.actual is None else actual + notation.spaced(check.unit),
        "" if check.limit is None else sign + limit + notation.spaced(check.unit),
    )
