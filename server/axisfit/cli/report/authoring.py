"""The reports of the pack tools. A finding keeps to one line, so that an editor can jump to it."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from axisfit.cli.terminal import printable

if TYPE_CHECKING:
    from axisfit.authoring.testing import Tested

_SEEN = {"passes": "passing", "fails": "failing", "not_checked": "not checked"}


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


def _indented(findings: Iterable[object]) -> list[str]:
    return [f"  {finding}" for finding in findings]


def _text(lines: Iterable[str]) -> str:
    return "\n".join(map(printable, lines))
