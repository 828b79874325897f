"""Says what a new revision of a pack changes."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from axisfit.authoring import contents
from axisfit.domain.families import Families
from axisfit.domain.inputs import Reader
from axisfit.domain.problem import Problem
from axisfit.errors import listing, quote
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Option, Pack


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

    @property
    def differs(self) -> bool:
        """Whether the packs differ at all."""
        return bool(self.figures or self.definitions or self.available)


class _Side:
    def __init__(self, files: PackFiles) -> None:
        family, sections = Families({files.family: files}).compiled(files.family), files.sections()
        self.pack = pack = family.pack
        self.definitions = contents.definitions(pack, sections)
        self.tables = contents.tables(files, pack, sections)
        reader = Reader(pack)
        problem = Problem(family, reader.statement(reader.application({})))
        self.edition = Edition(pack.family, pack.revision, str(problem.count({})))
        left, options = problem.available({}), pack.options.items()
        self.available = {f"{n}={v}": "" for n, o in options for v in o.values if v in left[n]}


@np.errstate(all="ignore")
def compare(old_files: PackFiles, new_files: PackFiles) -> Compared:
    """The differences between two packs. Raises an error if either does not load."""
    old, new = _Side(old_files), _Side(new_files)
    before = old.definitions | contents.orders(old.pack, new.pack)
    after = new.definitions | contents.orders(new.pack, old.pack)
    warnings = list(_changes_of_ids(old.pack, new.pack))
    if before.get("order_code") not in (None, after.get("order_code")):
        warnings.append("order_code changes: a stored code may be read differently, or not at all.")
    return Compared(
        old.edition,
        new.edition,
        warnings,
        list(_changes("", old.tables, new.tables)),
        list(_changes("", before, after)),
        list(_changes("", old.available, new.available)),
    )


def _changes_of_ids(old: Pack, new: Pack) -> Iterator[str]:
    """Warnings about changed ids, which hash the family, product inputs and non-default options."""
    if old.family != new.family:
        yield "The family's name changes, and with it every configuration id."
    for name in sorted(old.product_inputs.keys() ^ new.product_inputs.keys()):
        state = "now" if name in new.product_inputs else "no longer"
        yield f"{name} is {state} part of the product, which changes every configuration id."
    for name in sorted(old.product_inputs.keys() & new.product_inputs.keys()):
        if old.inputs[name].unit != new.inputs[name].unit:
            yield f"The unit of {name} changes, and with it every configuration id."
    for name in filter(new.options.__contains__, old.options):
        kept = new.options[name].values
        if lost := [quote(value) for value in old.options[name].values if value not in kept]:
            yield f"{name} can no longer be {listing(lost)}. If that is respelt, its ids change."
    for name in {**old.options, **new.options}:
        if warning := _change_of_option(name, old.options.get(name), new.options.get(name)):
            yield warning


def _change_of_option(name: str, old: Option | None, new: Option | None) -> str | None:
    if old is None:
        if new and new.default is None:
            return f"The new option {name} has no default, which changes every configuration id."
    elif new is None:
        if altered := [quote(value) for value in old.values if value != old.default]:
            return f"The option {name} is gone, which {_alters(altered)}"
    elif old.default != new.default:
        defaults = [old.default, new.default]
        if altered := [quote(value) for value in defaults if value and value in old.values]:
            before, after = (quote(value) if value else "none" for value in defaults)
            return f"The default of {name} goes from {before} to {after}, which {_alters(altered)}"
    return None


def _alters(values: list[str]) -> str:
    return f"changes the id of every configuration with {listing(values)}."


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
