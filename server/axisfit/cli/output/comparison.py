"""Prints recommendations side by side, by the results that their families compare."""

from collections.abc import Iterator, Mapping, Sequence

from axisfit.cli.output import words
from axisfit.cli.output.grids import grid
from axisfit.cli.output.page import Page
from axisfit.numbers import show
from axisfit.v1.configuration_pb2 import Configuration
from axisfit.v1.family_pb2 import Family, ResultDefinition

_UNKNOWN = "-"
_NARROWEST, _WIDEST = 10, 24  # the bounds of the width to which a column's text is wrapped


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
    # A margin says nothing of the checks that could not be made.
    if not all(each.verified for each in found):
        lacking = (sum(bool(check.missing_figures) for check in each.checks) for each in found)
        rows.append(["Checks that lack a maker's figure", *map(str, lacking)])
    page.heading("Side by side")
    share = page.width // (2 * len(found))
    grid(page, [["", *numbers], *rows], max(_NARROWEST, min(share, _WIDEST)))


def _results(families: Mapping[str, Family], found: Sequence[Configuration]) -> Iterator[list[str]]:
    """A row for each compared result that at least two recommendations have."""
    own = [families[each.family] for each in found]
    shown: set[tuple[str, ...]] = set()
    for family in own:
        defined = {result.name: result for result in family.results}
        for result in map(defined.__getitem__, family.compared_results):
            names = tuple(_counterpart(result, other) for other in own)
            pairs = zip(found, names, strict=True)
            cells = [show(e.results[name]) if name in e.results else _UNKNOWN for e, name in pairs]
            if names not in shown and sum(map(bool, names)) > 1 and set(cells) != {_UNKNOWN}:
                shown.add(names)
                title = result.title or result.name
                yield [f"{title} ({result.unit})" if result.unit else title, *cells]


def _counterpart(result: ResultDefinition, family: Family) -> str:
    """The name of a family's result of the same name and unit, or an empty one.

    Failing that, it is the one result that differs only in being a part's, or in not being one.
    """
    alike = [other for other in family.results if other.unit == result.unit]
    if any(other.name == result.name for other in alike):
        return result.name
    names = [o.name for o in alike if _is_of_a_part(o, result) or _is_of_a_part(result, o)]
    return names[0] if len(names) == 1 else ""


def _is_of_a_part(result: ResultDefinition, bare: ResultDefinition) -> bool:
    return result.name.endswith(f".{bare.name}") and result.title.endswith(f": {bare.title}")


def _governing(found: Configuration) -> str:
    titles = (words.check_title(c) for c in found.checks if c.rule == found.governing_rule)
    return next(titles, _UNKNOWN)
