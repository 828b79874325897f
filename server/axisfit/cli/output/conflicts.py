"""Prints conflicts with all their reasons, and the repairs that resolve them."""

from collections.abc import Sequence

from axisfit.cli.output import words
from axisfit.cli.output.page import Page, Phrases
from axisfit.cli.output.stated import Stated
from axisfit.numbers import exact
from axisfit.v1.configurator_pb2 import Option
from axisfit.v1.family_pb2 import Family
from axisfit.v1.reasons_pb2 import Conflict, Reason, Repair


def reasons(page: Page, found: Sequence[Reason]) -> None:
    """Print why a product is invalid."""
    page.heading("Why")
    for reason in found:
        page.text(words.cited(page, reason.message, reason.source), 2, "- ")


def why(page: Page, conflicts: Sequence[Conflict], stated: Stated, title: str = "Why") -> None:
    """Print the conflicts that rule out the whole request."""
    if conflicts:
        page.heading(title + " (each of these alone rules it out)" * (len(conflicts) > 1))
        _conflicts(page, conflicts, stated)


def why_not(page: Page, options: Sequence[Option], stated: Stated) -> None:
    """Print every conflict of every rejected value, grouping values with the same conflicts."""
    for option in options:
        rejected = words.grouped(
            (tuple(each.SerializeToString() for each in value.conflicts), value)
            for value in option.values
            if value.conflicts
        )
        for alike in rejected.values():
            page.heading(f"Why not {option.name}={', '.join(value.value for value in alike)}")
            _conflicts(page, alike[0].conflicts, stated)


def _conflicts(page: Page, conflicts: Sequence[Conflict], stated: Stated) -> None:
    # A choice that is known only from an order code is named by the reason itself.
    groups = words.grouped((tuple(n for n in c.choices if n in stated), c) for c in conflicts)
    for choices in groups:
        if choices:
            page.text(stated.phrases(choices), label="With ")
        for conflict in groups[choices]:
            for number, reason in enumerate(conflict.reasons):
                sentence = words.cited(page, reason.message, reason.source)
                page.text(sentence, 4 if choices else 2, "+ " if number else "- ")


def repairs(page: Page, family: Family, found: Sequence[Repair], stated: Stated) -> None:
    """Print each repair's changes, order code and side effects."""
    if found:
        page.heading("What would fit" + (" (any one of these)" if len(found) > 1 else ""), "green")
    for repair in found:
        names = words.in_order(repair.changes, family)
        changes = [stated.change(name, repair.changes[name]) for name in names]
        changes += [f"{name}={exact(new)}" for name, new in sorted(repair.input_changes.items())]
        page.text(Phrases(changes), label="- ")
        if repair.order_code:
            page.text(Phrases([repair.order_code]), indent=4)
        for effect in repair.effects:
            page.text(effect, indent=4, colour="yellow")
