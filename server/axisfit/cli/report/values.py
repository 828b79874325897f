"""The values that are still possible, and the others by cause."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from axisfit.cli.report import words
from axisfit.cli.report.page import Page, Phrases, Row
from axisfit.v1.configurator_pb2 import Conflict, Option
from axisfit.v1.family_pb2 import Family


class _Cause(NamedTuple):
    rules: tuple[str, ...]
    choices: tuple[str, ...]


class _Rejected(NamedTuple):
    option: str
    value: str
    conflict: Conflict


def possible(page: Page, options: Sequence[Option]) -> None:
    """The values that each option can still take."""
    any_chosen = any(value.chosen for option in options for value in option.values)
    page.heading("Still possible" + (" (your choices are in brackets)" if any_chosen else ""))
    rows = []
    for option in options:
        values = (f"[{v.value}]" if v.chosen else v.value for v in option.values if v.available)
        rows.append(Row([option.name, Phrases(values)]))
    page.table(rows)


def ruled_out(
    page: Page, family: Family, options: Sequence[Option], chosen: Mapping[str, str]
) -> None:
    """The rejected values under the cause of their shortest conflict, with one example each."""
    background = {rule.id for rule in family.rules if rule.background}
    titles = {rule.id: rule.title for rule in family.rules}
    groups = _by_cause(options, background)
    if groups:
        page.heading("Ruled out (--explain OPTION gives every reason)")
    # What does not exist at all is of less interest than what the application rules out.
    for cause in sorted(groups, key=lambda cause: background.issuperset(cause.rules)):
        heading = " + ".join(titles.get(rule) or rule for rule in cause.rules)
        if cause.choices:
            heading += f", with your {words.settings(cause.choices, chosen)}"
        page.text(heading, label="- ")
        _values(page, groups[cause])
        _example(page, groups[cause])


def _by_cause(options: Sequence[Option], background: set[str]) -> dict[_Cause, list[_Rejected]]:
    groups = defaultdict(list)
    for option in options:
        for value in option.values:
            for conflict in value.conflicts[:1]:
                # Beside other rules, a background rule only links the value to them.
                rules = [reason.rule for reason in conflict.reasons]
                deciding = [rule for rule in rules if rule not in background] or rules
                cause = _Cause(tuple(deciding), tuple(conflict.choices))
                groups[cause].append(_Rejected(option.name, value.value, conflict))
    return groups


def _values(page: Page, group: Sequence[_Rejected]) -> None:
    """A line for each option; options that lose the same values share one."""
    by_option = defaultdict(list)
    for option, value, _ in group:
        by_option[option].append(value)
    by_values = defaultdict(list)
    for option, values in by_option.items():
        by_values[tuple(values)].append(option)
    for lost, options in by_values.items():
        page.text(f"{', '.join(options)}: {', '.join(lost)}", indent=4)


def _example(page: Page, group: Sequence[_Rejected]) -> None:
    """The reasons of the simplest and narrowest miss."""
    option, value, conflict = min(group, key=lambda each: _distance(each.conflict))
    is_general = all(_sentences(each.conflict) == _sentences(conflict) for each in group)
    lead = "" if is_general else f"e.g. {option}={value}: "
    page.text(lead + _sentences(conflict), indent=6)


def _sentences(conflict: Conflict) -> str:
    return " ".join(reason.message for reason in conflict.reasons)


def _distance(conflict: Conflict) -> tuple[int, float]:
    gaps = (
        abs(reason.actual - reason.limit) / (max(abs(reason.actual), abs(reason.limit)) or 1)
        for reason in conflict.reasons
    )
    return len(conflict.reasons), max(gaps, default=0)
