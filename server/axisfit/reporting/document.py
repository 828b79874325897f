"""The calculation report: one HTML document that needs no other file."""

import base64
import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.metadata import version
from typing import NamedTuple

from google.protobuf.struct_pb2 import Struct
from markupsafe import Markup

from axisfit import numbers
from axisfit.engine.evaluate.application import Application
from axisfit.engine.evaluate.single import Trial
from axisfit.packs.model import Rule
from axisfit.packs.pack import Pack
from axisfit.packs.read.charts import limits_of
from axisfit.reporting import premises
from axisfit.reporting.derivation import Derivation, Workings
from axisfit.reporting.rendering import render
from axisfit.v1 import configuration_pb2 as messages
from axisfit.v1.configurator_pb2 import ValidateResponse
from axisfit.v1.reporting_pb2 import Chart

_OUTCOMES = {
    messages.OUTCOME_FAILED: "failed",
    messages.OUTCOME_PASSED: "passed",
    messages.OUTCOME_NOT_CHECKED: "not checked",
}
# How a source says that something in it is not the maker's.
_OURS = re.compile(r"\bours\b", re.IGNORECASE)


class Asked(NamedTuple):
    """A request, as it was typed and as it was read."""

    order_code: str
    typed: Struct
    coded: Mapping[str, str]  # the inputs that the order code holds
    choices: Mapping[str, str]
    stated: Application
    applied: Application  # with the requirements that it implies
    verified_only: bool


class _Check(NamedTuple):
    number: int
    check: messages.Check
    outcome: str
    figures: tuple[str, str]
    percent: str
    source: str
    derivation: Derivation


def filename(pack: Pack, verdict: ValidateResponse) -> str:
    """A name that is safe in any folder, and that tells of an invalid product."""
    family = re.sub(r"[^\w-]", "_", pack.family, flags=re.ASCII)
    parts = [family, verdict.configuration.id, "report" if verdict.valid else "NOT-VALID"]
    return "-".join(filter(None, parts)) + ".html"


def document(
    pack: Pack, asked: Asked, verdict: ValidateResponse, trial: Trial | None, charts: list[Chart]
) -> str:
    """The report. A product that does not exist has no trial."""
    found = verdict.configuration
    workings = Workings(pack, trial) if trial else None
    checks = list(_checks(pack, found, workings)) if workings else []
    style = render("report.css", valid=verdict.valid, id=found.id, revision=verdict.revision)
    return render(
        "report.html",
        # Both are made from our own templates, which have escaped what went into them.
        style=Markup(style),
        charts=[(chart.title, Markup(chart.svg)) for chart in charts],
        style_hash=base64.b64encode(hashlib.sha256(style.encode()).digest()).decode(),
        version=version("axisfit"),
        pack=pack,
        asked=asked,
        verdict=verdict,
        found=found,
        checks=checks,
        choices=list(premises.choices(pack, asked.choices, found)),
        inputs=list(premises.inputs(pack, asked.stated, asked.applied, asked.typed, asked.coded)),
        tables=list(premises.tables(pack, asked.stated)),
        quantity=premises.quantity,
        show=numbers.show,
        bom=list(_flat(found.bom)),
        ours=_assumptions(pack, verdict, checks, workings) if workings else {},
    )


def _checks(pack: Pack, found: messages.Configuration, workings: Workings) -> Iterator[_Check]:
    rules = {rule.id: rule for rule in pack.rules}
    for number, check in enumerate(sorted(found.checks, key=_urgency), 1):
        rule = rules[check.rule]
        percent = ""
        if check.HasField("utilisation"):
            percent = numbers.show_apart(100 * check.utilisation, 100)[0]
        outcome, derivation = _OUTCOMES[check.outcome], workings.derive(rule, number)
        figures = _figures(check, rule)
        yield _Check(number, check, outcome, figures, percent, rule.source, derivation)


def _urgency(check: messages.Check) -> tuple[int, float]:
    return list(_OUTCOMES).index(check.outcome), -check.utilisation


def _figures(check: messages.Check, rule: Rule) -> tuple[str, str]:
    if check.outcome == messages.OUTCOME_NOT_CHECKED:
        return "", ""
    actual, limit = numbers.show_apart(check.actual, check.limit)
    # A rule may bound a figure from both sides; then the outcome tells which one this is.
    sides = {each.at_most for each in limits_of(rule)}
    is_passed = check.outcome == messages.OUTCOME_PASSED
    at_most = all(sides) if len(sides) < 2 else (check.actual < check.limit) == is_passed
    sign = "" if len(sides) > 1 and actual == limit else "≤ " if at_most else "≥ "
    return (
        f"{actual} {check.unit}" if check.HasField("actual") else "",
        f"{sign}{limit} {check.unit}" if check.HasField("limit") else "",
    )


def _assumptions(
    pack: Pack, verdict: ValidateResponse, checks: Sequence[_Check], workings: Workings
) -> dict[str, list[str]]:
    """The sources that are marked as ours, each with what rests on it."""
    reported = (r.value for r in pack.results if r.name in verdict.configuration.results)
    sources = [
        *((f"Check {each.number}", each.source) for each in checks),
        *((table.title, table.source) for table in pack.tables),
        *((requirement.id, requirement.source) for requirement in verdict.requirements),
        *((name, text.source) for name, text in workings.sources(reported).items()),
    ]
    subjects: dict[str, list[str]] = {}
    for subject, source in sources:
        if _OURS.search(source):
            subjects.setdefault(source, []).append(subject)
    return subjects


def _flat(
    lines: Iterable[messages.BomLine], parent: str = ""
) -> Iterator[tuple[str, messages.BomLine]]:
    """Each line with its position, such as 1.2."""
    for number, line in enumerate(lines, 1):
        yield f"{parent}{number}", line
        yield from _flat(line.parts, f"{parent}{number}.")
