"""Prints the values that are still available, and the rejected values grouped by cause."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from axisfit.cli.output import words
from axisfit.cli.output.page import Page, Phrases, Row
from axisfit.cli.output.stated import Stated
from axisfit.v1.configurator_pb2 import Option
from axisfit.v1.family_pb2 import Family
from axisfit.v1.reasons_pb2 import Conflict, Reason


class _Cause(NamedTuple):
    """The rules and choices that reject a value. With no rules, the maker does not offer it."""

    rules: tuple[str, ...]
    choices: tuple[str, ...]


class _Rejected(NamedTuple):
    option: str
    value: str
    reasons: list[Reason]


def possible(page: Page, options: Sequence[Option]) -> None:
    """Print each option's available values. An option that keeps all its values is only named."""
    narrowed, free = {}, []
    for option in (option for option in options if not option.absent):
        if page.detailed or any(value.chosen or not value.available for value in option.values):
            left = (value for value in option.values if value.available)
            narrowed[option.name] = [f"[{v.value}]" if v.chosen else v.value for v in left]
        else:
            free.append(option.name)
    any_chosen = any(value.chosen for option in options for value in option.values)
    page.heading("Still possible" + (" (your choices are in brackets)" if any_chosen else ""))
    page.table(Row([name, Phrases(own)]) for name, own in words.folded(narrowed).items())
    if free:
        page.text(Phrases(words.folded(dict.fromkeys(free, ()))), label="Every value of ")
    if absent := absent_names(options):
        page.text(Phrases(absent), label="Nothing that fits has ")


def absent_names(options: Sequence[Option]) -> list[str]:
    """The absent options. A part or a list that is absent as a whole stands for all of its own."""
    present = {owner for each in options if not each.absent for owner in _owners(each.name)}
    absent = (_owners(each.name) for each in options if each.absent)
    widest = (next((o for o in owners if o not in present), owners[-1]) for owners in absent)
    return list(dict.fromkeys(widest))


def _owners(name: str) -> list[str]:
    """The parts and the list that an option is in, outermost first, and then the option."""
    return list(accumulate(name.split("."), "{}.{}".format))


def ruled_out(
    page: Page,
    family: Family,
    options: Sequence[Option],
    stated: Stated,
    heading: str = "Ruled out, by cause",
) -> None:
    """Print the rejected values, grouped by their first conflict, with an example for each.

    The values of an absent option are left out, as are those that the request excludes.
    """
    background = {rule.id for rule in family.rules if rule.background}
    titles = {rule.id: rule.title for rule in family.rules}
    groups = words.grouped(
        _by_cause(option.name, value.value, conflict, background)
        for option in options
        for value in option.values
        if not (option.absent or stated.excludes(option.name, value.value))
        for conflict in value.conflicts[:1]
    )
    if groups:
        page.heading(heading)
    said: set[str] = set()
    every = {option.name: [value.value for value in option.values] for option in options}
    order = [cause.rules for cause in groups]
    # Causes with few rules are the easiest to act on, so they go first; "Not offered" goes last.
    for cause in sorted(groups, key=lambda c: (not c.rules, len(c.rules), order.index(c.rules))):
        cause_text = " + ".join(titles.get(rule) or rule for rule in cause.rules) or "Not offered"
        if cause.choices:
            cause_text += f", with {stated.phrases(cause.choices)}"
        page.text(cause_text, label="- ", colour="red")
        lost = words.grouped((each.option, each.value) for each in groups[cause])
        for name, own in words.folded(lost).items():
            among = every.get(name)
            shown = words.spans(own, among) if among and not page.detailed else Phrases(own)
            page.text(shown, 4, f"{name}: ")
        if cause.rules or page.detailed:
            _example(page, groups[cause], said)


def _by_cause(
    option: str, value: str, conflict: Conflict, background: set[str]
) -> tuple[_Cause, _Rejected]:
    # A background rule only links the value to the other rules, so it is not named as a cause.
    deciding = [reason for reason in conflict.reasons if reason.rule not in background]
    cause = _Cause(tuple(reason.rule for reason in deciding), tuple(conflict.choices))
    return cause, _Rejected(option, value, deciding or list(conflict.reasons))


def _example(page: Page, group: Sequence[_Rejected], said: set[str]) -> None:
    """Print the reasons for the group's narrowest miss, except the messages already `said`."""
    option, value, reasons = min(group, key=lambda each: max(map(_gap, each.reasons), default=0))
    messages = [reason.message for reason in reasons]
    is_general = all([reason.message for reason in each.reasons] == messages for each in group)
    lead = ""
    if not is_general:
        lead = "e.g. " if value in " ".join(messages) else f"e.g. {option}={value}: "
    for reason in reasons:
        if page.detailed or reason.message not in said:
            page.text(lead + words.cited(page, reason.message, reason.source), 4, "> ")
            said.add(reason.message)
            lead = ""


def _gap(reason: Reason) -> float:
    return abs(reason.actual - reason.limit) / (max(abs(reason.actual), abs(reason.limit)) or 1)
