"""Says what a new revision of a pack changes."""

import json
from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from axisfit.authoring import contents, identities
from axisfit.domain.days import today
from axisfit.domain.families import Families
from axisfit.domain.inputs import Reader
from axisfit.domain.problem import Problem
from axisfit.packs.files import PackFiles


class Change(NamedTuple):
    """One difference. `before` is None for an addition, and `after` is None for a removal."""

    what: str
    before: str | None
    after: str | None


class Edition(NamedTuple):
    """One of the two packs, with its number of configurations when no input is given."""

    family: str
    revision: str
    configuration_count: str


class Compared(NamedTuple):
    """What differs between two packs."""

    old: Edition
    new: Edition
    warnings: list[str]
    figures: list[Change]
    definitions: list[Change]
    available: list[Change]
    day: str  # of the counts and the available values; empty if neither pack has dates

    @property
    def differs(self) -> bool:
        """Whether the packs differ at all."""
        return bool(self.figures or self.definitions or self.available)


class _Side:
    def __init__(self, files: PackFiles, day: date) -> None:
        self.files = files
        self.family = family = Families({files.family: files}).compiled(files.family)
        self.pack = pack = family.pack
        reader = Reader(pack, day)
        problem = Problem(family, reader.statement(reader.application({})))
        self.edition = Edition(pack.family, pack.revision, str(problem.count({})))
        left, options = problem.available({}), pack.options.items()
        self.available = {f"{n}={v}": "" for n, o in options for v in o.values if v in left[n]}

    def contents(self, other: "_Side") -> Iterator[tuple[str, dict[str, Any], dict[str, Any]]]:
        """A label, the tables and the definitions: of the pack, and of parts that both have."""
        sections = self.files.sections()
        own = contents.definitions(self.pack, sections) | contents.orders(self.pack, other.pack)
        yield "", contents.tables(self.files, self.pack, sections), own
        ours, theirs = ({p.family: p.pack for p in side.pack.parts} for side in (self, other))
        for family in sorted(ours.keys() & theirs.keys()):
            pack, files = ours[family], self.files.others[family]
            sections = files.sections()
            tables = contents.tables(files, pack, sections)
            yield f"part {family}", tables, contents.definitions(pack, sections)


@np.errstate(all="ignore")
def compare(old_files: PackFiles, new_files: PackFiles, day: date | None = None) -> Compared:
    """The differences between two packs. Raises an error if either does not load."""
    day = day or today()
    old, new = _Side(old_files, day), _Side(new_files, day)
    warnings = list(identities.warnings(old.pack, new.family))
    figures, definitions = list[Change](), list[Change]()
    pairs = zip(old.contents(new), new.contents(old), strict=True)
    for (label, old_tables, before), (_, new_tables, after) in pairs:
        figures += _changes(label, old_tables, new_tables)
        definitions += _changes(label, before, after)
        for warning in identities.of_definitions(before, after):
            warnings.append(f"{label}: {warning}" if label else warning)
    available = list(_changes("", old.available, new.available))
    on = day.isoformat() if old.pack.has_dates or new.pack.has_dates else ""
    return Compared(old.edition, new.edition, warnings, figures, definitions, available, on)


def _changes(what: str, before: Any, after: Any) -> Iterator[Change]:
    """The differences between two pieces of plain data, each at the deepest level possible."""
    if before == after:
        return
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from _changes(f"{what}: {key}" if what else key, before.get(key), after.get(key))
    elif isinstance(before, list) and isinstance(after, list):
        yield from _in_lists(what, before, after)
    else:
        yield Change(what, _text(before), _text(after))


def _in_lists(what: str, before: list[Any], after: list[Any]) -> Iterator[Change]:
    old, new = set(map(_key, before)), set(map(_key, after))
    lost = {place: item for place, item in enumerate(before, 1) if _key(item) not in new}
    gained = {place: item for place, item in enumerate(after, 1) if _key(item) not in old}
    if not lost and not gained:
        yield Change(what, _text(before), _text(after))
    for place in sorted(lost | gained):
        yield from _changes(f"{what} {place}", lost.get(place), gained.get(place))


def _key(data: Any) -> str:
    return json.dumps(data, sort_keys=True)


def _text(data: Any) -> str | None:
    if isinstance(data, dict):
        return ", ".join(f"{key} {_nested(value)}".strip() for key, value in data.items())
    return ", ".join(map(_nested, data)) if isinstance(data, list) else data


def _nested(data: Any) -> str:
    return data if isinstance(data, str) else f"({_text(data)})"
