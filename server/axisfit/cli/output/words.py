"""Small phrases that several parts of a report share."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import groupby
from typing import TypeVar

from axisfit.cli.output.page import Page, Phrases
from axisfit.messages.families import have_dates
from axisfit.v1.configuration_pb2 import Check, Configuration
from axisfit.v1.family_pb2 import Family
from axisfit.v1.reporting_pb2 import GetReportResponse

_MOST_VALUES = 12
_SHORTEST_SPAN = 3

_Key = TypeVar("_Key", bound=Hashable)
_Item = TypeVar("_Item")


def settings(names: Iterable[str], values: Mapping[str, str]) -> Phrases:
    """Options with their values."""
    return Phrases(setting(name, values[name]) for name in names)


def setting(name: str, value: str) -> str:
    """An option as NAME=VALUE, as --choose takes it. The empty value is the option's absence."""
    return f"{name}={value}" if value else f"no {name}"


def in_order(names: Iterable[str], family: Family) -> list[str]:
    """Option names in the family's order, since a protobuf map has no order."""
    wanted = set(names)
    return [option.name for option in family.options if option.name in wanted]


def check_title(check: Check) -> str:
    """A check's title or, without one, the id of its rule."""
    return check.title or check.rule


def title(family: Family) -> str:
    """The family's title, followed by the name that requests use."""
    return f"{family.title} ({family.name})" if family.title else family.name


def day(page: Page, answered: str, *families: Family) -> None:
    """Name the day of an answer, if one of its families has values that start or end."""
    if have_dates(families):
        page.text(f"For the values in effect on {answered}.")


def caveat(*found: Configuration | GetReportResponse) -> str:
    """The caveat that a headline about these valid products needs, or an empty string.

    The headline speaks for the best one. Each of the others has its own line on what is unchecked.
    """
    if found and found[0].unchecked_requirements:
        return ", but a stated requirement is not checked"
    return ", but nothing is checked against an application" * are_untried(*found)


def verdict(found: Configuration | GetReportResponse) -> str:
    """The verdict on a valid product, which is weaker if checks could not be made."""
    if found.nothing_checked:
        return "the product exists"
    return "no check fails" if found.unchecked_requirements else "valid"


def are_untried(*found: Configuration | GetReportResponse) -> bool:
    """Whether none of these valid products was checked against an application."""
    return bool(found) and all(each.nothing_checked for each in found)


def headline(page: Page, text: str, *found: Configuration | GetReportResponse) -> None:
    """Add a heading about valid products: green, or yellow with a caveat."""
    page.heading(text + caveat(*found), "yellow" if caveat(*found) else "green")


def spans(values: Sequence[str], among: Sequence[str]) -> Phrases:
    """List an option's values. In a long list, neighbours in one series become "A1 to A9"."""
    if len(values) <= _MOST_VALUES:
        return Phrases(values)
    wanted = set(values)
    phrases = []
    for (is_wanted, *_), neighbours in groupby(among, lambda v: (v in wanted, *_series(v))):
        run = list(neighbours) if is_wanted else []
        phrases += [f"{run[0]} to {run[-1]}"] if len(run) >= _SHORTEST_SPAN else run
    return Phrases(phrases)


def _series(value: str) -> tuple[str, str]:
    """A value's prefix before its first digit, and its suffix after its last."""
    parts = re.split("[0-9]", value)
    return parts[0], parts[-1]


def cited(page: Page, message: str, source: str) -> str:
    """A sentence, with its source if the page is detailed."""
    return f"{message} [{source}]" if source and page.detailed else message


def grouped(pairs: Iterable[tuple[_Key, _Item]]) -> dict[_Key, list[_Item]]:
    """Group items by key, keeping their order."""
    groups: dict[_Key, list[_Item]] = {}
    for key, item in pairs:
        groups.setdefault(key, []).append(item)
    return groups


def folded(values: Mapping[str, Sequence[str]]) -> dict[str, Sequence[str]]:
    """Merge options that have the same values: front_x and rear_x become front/rear_x."""
    groups: dict[tuple[str, str, Sequence[str]], list[str]] = {}
    for name, own in values.items():
        owner, dot, last = name.rpartition(".")
        head, bar, tail = last.partition("_")
        key = (owner + dot, bar + tail) if tail else (name, "")
        groups.setdefault((*key, tuple(own)), []).append(head if tail else "")
    return {start + "/".join(heads) + end: own for (start, end, own), heads in groups.items()}


def with_footer(page: Page, revision: str, flags: str) -> str:
    """Add a footer with the revision and the flags that show more, and return the page's text."""
    page.gap()
    more = "" if page.detailed else f" For more, add {flags}."
    page.text(f"Rules and figures: revision {revision}.{more}", indent=0)
    return str(page)
