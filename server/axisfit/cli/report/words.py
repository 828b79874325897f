"""Small phrases that several parts of a report share."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TypeVar

from axisfit.cli.report.page import Page, Phrases
from axisfit.v1.family_pb2 import Family

_MOST_VALUES = 20

_Key = TypeVar("_Key", bound=Hashable)
_Item = TypeVar("_Item")


def settings(names: Iterable[str], values: Mapping[str, str]) -> Phrases:
    """Options with their values where these are known, as --choose takes them."""
    return Phrases(f"{name}={values[name]}" if name in values else name for name in names)


def in_order(names: Iterable[str], family: Family) -> list[str]:
    """Options' names in the family's order, since a map has none."""
    wanted = set(names)
    return [option.name for option in family.options if option.name in wanted]


def title(family: Family) -> str:
    """The family's name for people, with the one that requests use."""
    return f"{family.title} ({family.name})" if family.title else family.name


def some(page: Page, values: Sequence[str]) -> Phrases:
    """Values in a row; of a long row, only the start unless the page is detailed."""
    if page.detailed or len(values) <= _MOST_VALUES + 1:
        return Phrases(values)
    return Phrases([*values[:_MOST_VALUES], f"and {len(values) - _MOST_VALUES:,} more"])


def cited(page: Page, message: str, source: str) -> str:
    """A sentence, with its source if the page is detailed."""
    return f"{message} [{source}]" if source and page.detailed else message


def grouped(pairs: Iterable[tuple[_Key, _Item]]) -> dict[_Key, list[_Item]]:
    """The items under their keys, in the order in which they come."""
    groups: dict[_Key, list[_Item]] = {}
    for key, item in pairs:
        groups.setdefault(key, []).append(item)
    return groups


def folded(values: Mapping[str, Sequence[str]]) -> dict[str, Sequence[str]]:
    """Options with their values, where front_x and rear_x become front/rear_x if theirs agree."""
    groups = grouped(
        ((name.partition("_")[2] or (name,), tuple(own)), name) for name, own in values.items()
    )
    return {
        "/".join([*(name.partition("_")[0] for name in names[:-1]), names[-1]]): own
        for (_, own), names in groups.items()
    }
