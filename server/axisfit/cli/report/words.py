"""Small phrases that several parts of a report share."""

from collections.abc import Iterable, Mapping

from axisfit.cli.report.page import Phrases
from axisfit.v1.family_pb2 import Family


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
