"""Prints recommendations side by side, by the results that their families compare."""

from collections.abc import Iterator, Mapping, Sequence

from axisfit.cli.output.grids import grid
from axisfit.cli.output.page import Page
from axisfit.numbers import show
from axisfit.v1.configuration_pb2 import Configuration
from axisfit.v1.family_pb2 import Family

_UNKNOWN = "-"
_NARROWEST = 14


def side_by_side(
    page: Page, families: Mapping[str, Family], found: Sequence[Configuration]
) -> None:
    """Print a column for each recommendation, if there is something to compare."""
    if len(found) < 2 or not (rows := list(_results(families, found))):
        return
    numbers = [f"no. {number}" for number in range(1, len(found) + 1)]
    margins = [show(100 * e.margin, 2) if e.HasField("margin") else _UNKNOWN for e in found]
    if any(each.governing_rule for each in found):
        rows += ["Margin (%)", *margins], ["Governing check", *map(_governing, found)]
    page.heading("Side by side")
    grid(page, [["", *numbers], *rows], _NARROWEST)


def _results(families: Mapping[str, Family], found: Sequence[Configuration]) -> Iterator[list[str]]:
    """A row for each compared result. Families share one if its name and its unit are the same."""
    own = [families[each.family] for each in found]
    defined = [{result.name: result for result in family.results} for family in own]
    titles: dict[tuple[str, str], str] = {}
    for family, results in zip(own, defined, strict=True):
        for name in family.compared_results:
            titles.setdefault((name, results[name].unit), results[name].title or name)
    for (name, unit), title in titles.items():
        has_it = [name in results and results[name].unit == unit for results in defined]
        cells = [
            show(each.results[name]) if is_alike and name in each.results else _UNKNOWN
            for each, is_alike in zip(found, has_it, strict=True)
        ]
        if sum(has_it) > 1 and set(cells) != {_UNKNOWN}:
            yield [f"{title} ({unit})" if unit else title, *cells]


def _governing(found: Configuration) -> str:
    titles = (c.title or c.rule for c in found.checks if c.rule == found.governing_rule)
    return next(titles, _UNKNOWN)
