"""The output of the pack tools. Each finding is one line, so that an editor can jump to it."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from axisfit.cli.output.terminal import printable

if TYPE_CHECKING:
    from axisfit.authoring.checking import Checked
    from axisfit.authoring.comparing import Change, Compared
    from axisfit.authoring.testing import Tested

_SEEN = {"passes": "passing", "fails": "failing", "not_checked": "not checked"}
_MOST_CHANGES = 40
_LONGEST_ENTRY = 100


def created(paths: Sequence[Path]) -> str:
    """The files that were written."""
    return _text(["Wrote", *_indented(paths)])


def checked(packs: Sequence["Checked"]) -> str:
    """The verdict on each pack, then its faults."""
    lines = []
    for family, revision, faults in packs:
        found = f"FAILED. {len(faults)} fault{'s' * (len(faults) > 1)}." if faults else "ok."
        state = f"Its revision is {revision}." if revision else "It does not load."
        lines += [f"{family}: {found} {state}", *_indented(faults)]
    return _text(lines)


def compared(found: "Compared", details: bool) -> str:
    """The revisions and counts, then the warnings and the changes."""
    old, new = found.old, found.new
    counts = " -> ".join(f"{int(edition.configuration_count):,}" for edition in (old, new))
    lines = [f"{old.family} {old.revision} -> {new.family} {new.revision}"]
    day = f", on {found.day}" if found.day else ""
    lines.append(f"Configurations with no application{day}: {counts}")
    if not found.differs:
        lines.append("No figure or definition differs.")
    if found.warnings:
        lines += ["", "Warnings", *_indented(found.warnings)]
    for heading, changes in (
        ("Figures", found.figures),
        ("Definitions", found.definitions),
        ("Values available with no application", found.available),
    ):
        shown = changes if details else changes[:_MOST_CHANGES]
        if shown:
            lines += ["", heading, *_indented(_change(change, details) for change in shown)]
        if more := len(changes) - len(shown):
            lines.append(f"  and {more:,} more; --details lists them")
    return _text(lines)


def compared_roots(
    found: Sequence["Compared"], lost: Sequence[str], gained: Sequence[str], details: bool
) -> str:
    """The comparison of each family, then the families that only one root has."""
    others = _text([*(f"- family {name}" for name in lost), *(f"+ family {n}" for n in gained)])
    return "\n\n".join(filter(None, [*(compared(each, details) for each in found), others]))


def _change(change: "Change", details: bool) -> str:
    what, before, after = change
    if before is not None and after is not None:
        return f"~ {what}: {before or '(empty)'} -> {after or '(empty)'}"
    sign, content = ("+", after) if before is None else ("-", before)
    if content and len(content) > _LONGEST_ENTRY and not details:
        content = f"{content[:_LONGEST_ENTRY]}..."
    return f"{sign} {what}: {content}" if content else f"{sign} {what}"


def tested(packs: Sequence["Tested"]) -> str:
    """The verdict on each pack, then its failures and the gaps in its coverage."""
    lines = []
    for pack in packs:
        verdict = "FAILED" if pack.failures or pack.uncovered else "ok"
        cases = f"{pack.passed} of {pack.cases} cases pass"
        rules = f"{pack.rules - len(pack.uncovered)} of {pack.rules} rules are covered"
        lines += [f"{pack.family}: {verdict}. {cases}, and {rules}.", *_indented(pack.failures)]
        for rule, outcomes in pack.uncovered.items():
            lines.append(f"  {rule} is never seen {' or '.join(map(_SEEN.__getitem__, outcomes))}")
    return _text(lines)


def as_json(data: object) -> str:
    """A tool's findings as JSON, in which named tuples become objects."""
    return json.dumps(_plain(data), indent=2)


def _plain(data: Any) -> Any:
    if hasattr(data, "_asdict"):
        data = data._asdict()
    if isinstance(data, dict):
        return {key: _plain(value) for key, value in data.items()}
    return list(map(_plain, data)) if isinstance(data, list | tuple) else data


def _indented(findings: Iterable[object]) -> list[str]:
    return [f"  {finding}" for finding in findings]


def _text(lines: Iterable[str]) -> str:
    return "\n".join(map(printable, lines))
