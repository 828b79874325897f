"""The text output of `export`, `report` and `recheck`."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from axisfit.cli.output import bom, product, words
from axisfit.cli.output.page import Colour, Page, Phrases
from axisfit.numbers import exact
from axisfit.v1 import records_pb2 as api
from axisfit.v1.configuration_pb2 import OUTCOME_NOT_CHECKED
from axisfit.v1.family_pb2 import Family
from axisfit.v1.reporting_pb2 import GetReportResponse

_STATUSES: dict[api.RecheckStatus.ValueType, tuple[str, Colour]] = {
    api.RECHECK_STATUS_UNCHANGED: ("unchanged", "green"),
    api.RECHECK_STATUS_CHANGED: ("changed", "yellow"),
    api.RECHECK_STATUS_INCOMPLETE: ("incomplete", "yellow"),
    api.RECHECK_STATUS_INVALID: ("invalid", "red"),
    api.RECHECK_STATUS_UNREADABLE: ("unreadable", "red"),
}
_KINDS = {
    api.CHANGE_KIND_ID: "Id",
    api.CHANGE_KIND_ORDER_CODE: "Order code",
    api.CHANGE_KIND_OPTION: "Option",
    api.CHANGE_KIND_INPUT: "Input",
    api.CHANGE_KIND_CHECK: "Check",
    api.CHANGE_KIND_LIMIT: "Limit of",
    api.CHANGE_KIND_RESULT: "Result",
    api.CHANGE_KIND_BOM: "Item",
    api.CHANGE_KIND_ADVISORY: "Advisory",
}


def exported(family: Family, answer: api.ExportResponse, paths: Sequence[Path]) -> str:
    """The report of `export`: the product, its unmade checks and reviews, and the files written."""
    page, found = Page(), answer.configuration
    words.headline(page, f"{words.title(family)}: exported as {found.id}", found)
    product.identity(page, family, found)
    product.unchecked_requirements(page, found)
    words.day(page, answer.day, family)
    if unchecked := sum(check.outcome == OUTCOME_NOT_CHECKED for check in found.checks):
        page.text(
            f'{unchecked} of {len(found.checks)} checks are not made; see "axisfit validate".'
        )
    for advisory in found.advisories:
        if advisory.needs_review:
            page.text(advisory.message, label="Review: ", colour="yellow")
    page.text(Phrases(map(str, paths)), label="Wrote ")
    bom.parts(page, found)
    return str(page)


def reported(report: GetReportResponse, file: str) -> str:
    """The output of `report`: the verdict, and the file written."""
    page = Page()
    if report.valid:
        words.headline(page, words.verdict(report).capitalize(), report)
        page.text("The report says what was checked, and what was not.")
    else:
        page.heading("Not valid. The report says why.", "red")
    page.text(Phrases([file]), label="Wrote ")
    return str(page)


def rechecked(answer: api.RecheckResponse, detailed: bool, is_day_stated: bool) -> str:
    """The report of `recheck`: each product that needs attention, what has ended, and counts."""
    page, results = Page(detailed), answer.results
    for result in results:
        is_settled = not result.configuration.unchecked_requirements
        if detailed or result.status != api.RECHECK_STATUS_UNCHANGED or not is_settled:
            _result(page, result)
    _out_of_date(page, answer)
    counts = Counter(result.status for result in results)
    told = (f"{counts[s]:,} {word}" for s, (word, _) in _STATUSES.items() if counts[s])
    day = f" for {answer.day}" * is_day_stated
    page.heading(f"Rechecked {len(results):,}{day}: {', '.join(told)}")
    if revisions := sorted({f"{r.family} {r.revision}" for r in results if r.revision}):
        page.text(Phrases(revisions), indent=0, label="Revisions: ")
    return str(page)


def _out_of_date(page: Page, answer: api.RecheckResponse) -> None:
    """Print each value that has ended or has yet to start, with the products that have it."""
    affected = words.grouped(
        (reason.message, result.name)
        for result in answer.results
        for reason in result.reasons
        if reason.rule.endswith(".dates")
    )
    if affected:
        page.heading(f"Not in effect on {answer.day}", "red")
    for message, names in affected.items():
        page.text(message, label="- ")
        page.text(Phrases(names), 4, "In ")


def _result(page: Page, result: api.RecheckResult) -> None:
    word, colour = _STATUSES[result.status]
    if result.status == api.RECHECK_STATUS_UNCHANGED:
        words.headline(page, f"{result.name}: {word}", result.configuration)
    else:
        page.heading(f"{result.name}: {word}", colour)
    if result.configuration.order_code not in ("", result.name):
        page.text(Phrases([result.configuration.order_code]))
    product.unchecked_requirements(page, result.configuration)
    for line in result.error.splitlines():
        page.text(line)
    for reason in result.reasons:
        page.text(words.cited(page, reason.message, reason.source), label="Why: ")
    for advisory in result.configuration.advisories:
        if advisory.id.endswith(".ends"):
            page.text(advisory.message, label="Ends: ", colour="yellow")
    for repair in result.repairs:
        values = {**repair.changes, **{n: exact(v) for n, v in repair.input_changes.items()}}
        page.text(words.settings(sorted(values), values), label="Repair: ")
        if repair.order_code:
            page.text(Phrases([repair.order_code]), indent=10)
        for effect in repair.effects:
            page.text(effect, indent=10)
    for change in result.changes:
        page.text(_sentence(change), label="- ")


def _sentence(change: api.Change) -> str:
    what = f"{_KINDS.get(change.kind, '')} {change.name}".strip()
    if not change.before:
        return f"{what} is now: {change.after}"
    if not change.after:
        return f"{what} has gone; it was: {change.before}"
    return f"{what}: {change.before} -> {change.after}"
