"""Conflicts in full, and the repairs that end them."""

from collections.abc import Mapping, Sequence

from axisfit.cli.report import words
from axisfit.cli.report.page import Page, Phrases
from axisfit.numbers import exact
from axisfit.v1.configurator_pb2 import Conflict, Option, Repair
from axisfit.v1.family_pb2 import Family


def why(page: Page, conflicts: Sequence[Conflict], chosen: Mapping[str, str]) -> None:
    """Why the request as a whole cannot be met."""
    if conflicts:
        page.heading("Why" if len(conflicts) == 1 else "Why (each of these is enough)")
        _conflicts(page, conflicts, chosen)


def why_not(page: Page, options: Sequence[Option], chosen: Mapping[str, str]) -> None:
    """Every conflict of every rejected value."""
    for option in options:
        for value in option.values:
            if value.conflicts:
                page.heading(f"Why not {option.name}={value.value}")
                _conflicts(page, value.conflicts, chosen)


def _conflicts(page: Page, conflicts: Sequence[Conflict], chosen: Mapping[str, str]) -> None:
    for conflict in conflicts:
        label = "- "
        if conflict.choices:
            page.text(words.settings(conflict.choices, chosen), label="- With your ")
            label = "  "
        for reason in conflict.reasons:
            source = f" [{reason.source}]" if reason.source else ""
            page.text(reason.message + source, label=label)
            label = "  "


def repairs(page: Page, family: Family, found: Sequence[Repair], chosen: Mapping[str, str]) -> None:
    """The smallest changes that help, each with the code to order."""
    if found:
        page.heading("Repair" if len(found) == 1 else "Repairs (each of these is enough)")
    for repair in found:
        changes = [
            f"{name}={repair.changes[name]}" + (f" (was {chosen[name]})" if name in chosen else "")
            for name in words.in_order(repair.changes, family)
        ]
        changes += [f"{name}={exact(new)}" for name, new in sorted(repair.input_changes.items())]
        page.text(Phrases(changes), label="- ")
        if repair.order_code:
            page.text(Phrases([repair.order_code]), indent=4)
