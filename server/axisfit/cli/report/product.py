"""One configuration: its checks, results, bill of materials and advisories."""

from collections.abc import Iterable, Iterator, Sequence

from axisfit.cli.report.page import Page, Phrases, Row
from axisfit.numbers import show, show_apart
from axisfit.v1.configuration_pb2 import (
    OUTCOME_FAILED,
    OUTCOME_NOT_CHECKED,
    BomLine,
    Check,
    Configuration,
)
from axisfit.v1.family_pb2 import Family

_BAR = 10
_MOST_PERCENT = 999


def details(page: Page, family: Family, found: Configuration, whose: str = "") -> None:
    """All that is known of a valid configuration."""
    checks(page, found, whose)
    if found.results:
        page.heading(f"Results{whose}")
        known = (result for result in family.results if result.name in found.results)
        rows = (Row([show(found.results[r.name]), r.unit, r.title or r.name]) for r in known)
        page.table(rows, right=[0])
    if found.bom:
        page.heading(f"Bill of materials{whose}")
        page.table(_bom_rows(found.bom), right=[0])
    if found.advisories:
        page.heading(f"Advisories{whose}")
    for advisory in found.advisories:
        flag = "NEEDS REVIEW: " if advisory.needs_review else ""
        page.text(flag + advisory.message, label="- ")


def checks(page: Page, found: Configuration, whose: str = "") -> None:
    """The checks that were made, the limit that is most used first; then those that were not."""
    made = [check for check in found.checks if check.outcome != OUTCOME_NOT_CHECKED]
    if made:
        page.heading(f"Checks, with the share of each limit that is used{whose}")
        page.table(_check_rows(made), right=[2])
    unmade = [check for check in found.checks if check.outcome == OUTCOME_NOT_CHECKED]
    if unmade:
        page.heading(f"Not checked{whose}", "yellow")
        # A figure that the maker does not print comes first: no further input will settle it.
        unmade.sort(key=lambda check: not check.missing_figures)
        page.table(Row(["?", _title(check), check.message], "yellow") for check in unmade)


def _check_rows(made: Sequence[Check]) -> Iterator[Row]:
    without_numbers = []
    for check in sorted(made, key=lambda c: (c.outcome != OUTCOME_FAILED, -c.utilisation)):
        if check.outcome == OUTCOME_FAILED:
            yield Row(["FAILED", _title(check), *_gauge(check), _figures(check)], "red")
            yield Row(["", check.message], "red")
        elif figures := _figures(check):
            yield Row(["ok", _title(check), *_gauge(check), figures])
        else:
            without_numbers.append(_title(check))
    if without_numbers:
        yield Row(["ok", Phrases(without_numbers, ";")])


def _title(check: Check) -> str:
    return check.title or check.rule


def _figures(check: Check) -> str:
    if not (check.HasField("actual") and check.HasField("limit")):
        return ""
    shown = show_apart(check.actual, check.limit)
    actual, limit = (f"{number} {check.unit}".rstrip() for number in shown)
    if actual == limit:
        return Phrases([actual, "at the limit"])
    is_lower_bound = (check.actual < check.limit) == (check.outcome == OUTCOME_FAILED)
    return Phrases([actual, f"{'min' if is_lower_bound else 'max'} {limit}"])


def _gauge(check: Check) -> tuple[str, str]:
    if not check.HasField("utilisation"):
        return "", ""
    percent = 100 * check.utilisation
    if percent > _MOST_PERCENT:
        shown = f">{_MOST_PERCENT}"
    elif round(percent) == 100:
        # A rounded 100 % would hide on which side of the limit this is.
        shown = show_apart(percent, 100)[0]
    else:
        shown = f"{percent:.0f}"
    filled = _BAR if percent >= 100 else min(round(max(check.utilisation, 0) * _BAR), _BAR - 1)
    return f"{shown} %", "█" * filled + "░" * (_BAR - filled)


def _bom_rows(lines: Iterable[BomLine], depth: int = 0) -> Iterator[Row]:
    for line in lines:
        quantity = show(line.quantity) if line.HasField("quantity") else "?"
        if depth:
            # Its quantity stays out of the first column, which holds what is to be ordered.
            part = f"{'  ' * depth}incl. {quantity} {line.unit} {line.item}"
            yield Row(["", "", part, line.description])
        else:
            yield Row([quantity, line.unit, line.item, line.description])
        yield from _bom_rows(line.parts, depth + 1)
