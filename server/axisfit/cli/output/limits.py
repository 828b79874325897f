"""Prints a configuration's checks: how much of each limit is used, and what is not checked."""

import textwrap
from collections.abc import Container, Iterator, Sequence

from axisfit.cli.output import words
from axisfit.cli.output.page import Page, Phrases, Row
from axisfit.errors import listing
from axisfit.numbers import exact, show_apart
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED, OUTCOME_NOT_CHECKED, Check, Configuration
from axisfit.v1.family_pb2 import Family

_BAR = 10
_SHORT_BAR = 5
_WIDE_PAGE = 90
_MOST_PERCENT = 999
_NARROWEST_TITLE = 36
_GAPS = 8  # the indent, and the space between the columns


def used(page: Page, found: Configuration, whose: str = "", told: Container[str] = ()) -> None:
    """Print the checks that were made, the most used limit first. Skip the messages in `told`."""
    made = [check for check in found.checks if check.outcome != OUTCOME_NOT_CHECKED]
    made.sort(key=lambda check: (check.outcome != OUTCOME_FAILED, -check.utilisation))
    bar = _BAR if page.width >= _WIDE_PAGE else _SHORT_BAR
    rows = [_row(check, bar) for check in made if _figures(check)]
    others = [check for check in made if not _figures(check) and check.message not in told]
    failed = [check for check in others if check.outcome == OUTCOME_FAILED]
    if rows or failed:
        page.heading(f"Share of each limit that is used{whose}" if rows else f"Checks{whose}")
    page.table(_with_titles_wrapped(rows, page.width), right=[0])
    for check in failed:
        page.text(check.message, label="FAILED: ", colour="red")
    if page.detailed and (
        met := [words.check_title(check) for check in others if check not in failed]
    ):
        if not (rows or failed):
            page.heading(f"Checks{whose}")
        page.text(Phrases(met, ";"), label="Passed: ")


def unchecked(page: Page, found: Configuration, whose: str = "") -> None:
    """Print the checks that were not made. Those that lack only inputs are grouped by input."""
    unmade = [check for check in found.checks if check.outcome == OUTCOME_NOT_CHECKED]
    if unmade:
        page.heading(f"Not checked{whose}", "yellow")
    for check in unmade:
        if check.missing_figures or not check.missing_inputs:
            page.text(f"{words.check_title(check)}. {check.message}", label="- ", colour="yellow")
    waiting = words.grouped(
        (tuple(check.missing_inputs), words.check_title(check))
        for check in unmade
        if check.missing_inputs and not check.missing_figures
    )
    for inputs, titles in waiting.items():
        page.text(f"Without {listing(inputs)}: {'; '.join(titles)}", label="- ")


def envelope(page: Page, family: Family, found: Configuration, whose: str = "") -> None:
    """Print how far the application can grow in each direction, and what stops it."""
    if found.envelope:
        page.heading(f"Room to grow, one direction at a time{whose}")
    titles = {rule.id: rule.title or rule.id for rule in family.rules}
    rows = []
    for room in found.envelope:
        factor, end = "", "No limit found"
        if room.HasField("factor"):
            # What stops it may be no rule, but the refusal of so large an input.
            cause = f"Limited by: {titles[room.rule]}" if room.rule in titles else room.message
            factor, end = f"× {exact(room.factor)}", cause.removesuffix(".")
        if room.unchecked_rules:
            end += f". Not checked: {'; '.join(titles[rule] for rule in room.unchecked_rules)}"
        rows.append(Row([room.title or room.name, factor, end]))
    page.table(rows)


def _row(check: Check, bar: int) -> Row:
    if check.outcome == OUTCOME_FAILED:
        return Row([_percent(check), "FAILED", words.check_title(check), _figures(check)], "red")
    return Row([_percent(check), _bar(check, bar), words.check_title(check), _figures(check)])


def _with_titles_wrapped(rows: Sequence[Row], width: int) -> Iterator[Row]:
    """Wrap long titles, if there is room, lest one of them push all figures onto a second line."""
    percent, bar, _, figures = (max((len(r.cells[n]) for r in rows), default=0) for n in range(4))
    room = width - percent - bar - figures - _GAPS
    for row in rows:
        *lead, title, last = row.cells
        lines = textwrap.wrap(title, room) if _NARROWEST_TITLE <= room < len(title) else [title]
        for number, line in enumerate(lines, 1):
            yield row._replace(cells=[*lead, line, last if number == len(lines) else ""])
            lead = ["", ""]


def _figures(check: Check) -> str:
    if not (check.HasField("actual") and check.HasField("limit")):
        return ""
    shown = show_apart(check.actual, check.limit)
    actual, limit = (f"{number} {check.unit}".rstrip() for number in shown)
    if actual == limit:
        return Phrases([actual, "at the limit"])
    is_lower_bound = (check.actual < check.limit) == (check.outcome == OUTCOME_FAILED)
    return Phrases([actual, f"{'min' if is_lower_bound else 'max'} {limit}"])


def _percent(check: Check) -> str:
    if not check.HasField("utilisation"):
        return ""
    share = 100 * check.utilisation
    if share > _MOST_PERCENT:
        return f">{_MOST_PERCENT} %"
    # Rounding to 100 % would hide whether the check passes or fails.
    return f"{show_apart(share, 100)[0]} %" if round(share) == 100 else f"{share:.0f} %"


def _bar(check: Check, length: int) -> str:
    if not check.HasField("utilisation"):
        return "ok"
    share = max(check.utilisation, 0)
    filled = length if share >= 1 else min(round(share * length), length - 1)
    return "█" * filled + "░" * (length - filled)
