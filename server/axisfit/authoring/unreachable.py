"""Finds the values, options and parts that no valid configuration has, or goes without."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from axisfit.authoring import written
from axisfit.domain import Conflict
from axisfit.domain.problem import Problem
from axisfit.errors import listing, quote
from axisfit.packs.entries import pairs_of
from axisfit.packs.model import ABSENT, Pack
from axisfit.packs.sections import Sections

_MOST_VALUES_EXPLAINED = 100
_UNEXPLAINED = f"Only the first {_MOST_VALUES_EXPLAINED} such values are explained."


class Dead(NamedTuple):
    """A value that nothing has. If `is_whole`, it stands for all that its entry declares."""

    entry: str  # the option, list or part as the pack declares it
    option: str
    value: str
    is_whole: bool = False


def dead(pack: Pack, sections: Sections, left: Mapping[str, set[str]]) -> Iterator[Dead]:
    """What is not among the values that are `left`.

    A part's own options are passed over, as an assembly need not use all that a part offers.
    """
    own = {entry: [o.name for o in each] for entry, each in written.options(pack, sections).items()}
    parts = {entry: written.within(pack, entry) for entry, _ in sections.named("parts")}
    counted = {entry for entry, node in sections.named("parts") if "count" in pairs_of(node)}
    for entry, names in (own | parts).items():
        if names and all(left[name] <= {ABSENT} for name in names):
            yield Dead(entry, names[0], next(iter(pack.options[names[0]].values)), is_whole=True)
            continue
        for name in names if entry in own or entry in counted else ():
            values = pack.options[name].values
            yield from (Dead(entry, name, value) for value in values if value not in left[name])


def never_absent(
    pack: Pack, sections: Sections, left: Mapping[str, set[str]], found: Sequence[Dead]
) -> Iterator[tuple[str, str]]:
    """The entries whose `when` always holds, unless a dead value in `found` accounts for that."""
    narrowed = {each.option for each in found}
    for entry, node in [*sections.named("options"), *sections.named("parts")]:
        names = written.within(pack, entry) if "when" in pairs_of(node) else ()
        always = (pack.conditions[name] for name in names if ABSENT not in left[name])
        if any(narrowed.isdisjoint(condition.options) for condition in always):
            yield entry, f'{entry} is never absent: its "when" holds in every valid configuration'


def described(
    found: Sequence[Dead], problem_for: Callable[[Dead], Problem]
) -> Iterator[tuple[str, str]]:
    """The entry and the message of each fault. Values with the same conflict share a fault."""
    asked: dict[Problem, list[tuple[str, str]]] = {}
    for each in found[:_MOST_VALUES_EXPLAINED]:
        asked.setdefault(problem_for(each), []).append((each.option, each.value))
    conflicts: dict[tuple[str, str], list[Conflict]] = {}
    for problem, pairs in asked.items():
        conflicts |= problem.explain({}, pairs).of_values
    groups: dict[tuple[str, str, bool, str], list[str]] = {}
    for entry, option, value, is_whole in found:
        why = (
            in_words(conflicts[option, value][0]) if (option, value) in conflicts else _UNEXPLAINED
        )
        groups.setdefault((entry, option, is_whole, why), []).append(quote(value))
    for (entry, option, is_whole, why), values in groups.items():
        what = (
            f"{entry} can never exist" if is_whole else f"{option} can never be {listing(values)}"
        )
        yield entry, f"{what}. {why}"


def in_words(conflict: Conflict) -> str:
    """A conflict's rules with their reasons."""
    return " + ".join(f"{reason.rule}: {reason.message}" for reason in conflict.reasons)
