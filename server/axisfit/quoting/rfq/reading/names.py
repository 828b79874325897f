"""The names that a request's columns may have: our own, and the families' options and inputs."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from axisfit.errors import closest, listing
from axisfit.expr import units
from axisfit.files.sheets.header import column_name, name_key
from axisfit.v1.family_pb2 import INPUT_TYPE_LIST, Family

REQUIRED = ("order_code", "quantity")
BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]\s*$")

_FURTHER = ("position", "unit", "pack_size")
_ROW_NUMBER = re.compile("_([0-9]{1,4})_")
_OWNER = re.compile(r"[.\[]|\s[0-9]")  # what follows the name of a list or a part


class ListCell(NamedTuple):
    """A cell of a list input: "cycle.force_n" for its only row, or else "cycle[2].force_n"."""

    list_name: str
    row: int
    column: str


class Names:
    """The options and inputs of some families."""

    def __init__(self, families: Sequence[Family]) -> None:
        # By name, and by revision: that is all that an answer tells of an invalid product's family.
        self.families = {key: each for each in families for key in (each.name, each.revision)}
        self.values: dict[str, set[str]] = defaultdict(set)  # of each option
        self.inputs: set[str] = set()
        self._lists: dict[str, tuple[str, str]] = {}
        for family in families:
            for option in family.options:
                self.values[option.name] |= {name_key(each.value) for each in option.values}
            for each in family.inputs:
                if each.type == INPUT_TYPE_LIST:
                    self._lists |= {
                        name_key(each.name + c.name): (each.name, c.name) for c in each.columns
                    }
                else:
                    self.inputs.add(each.name)
        self.plain = {"family", *self.values, *self.inputs}
        # Of names that differ only in punctuation the last wins: pump_size, and not pump.size.
        self.known = [*sorted(self.plain, key=lambda name: ("." not in name, name)), *REQUIRED]
        self.by_key = {name_key(name): name for name in (*_FURTHER, *self.known)}
        self._by_stem, self._by_owner = _by_stem(families), _by_owner(families)

    def naming(self, typed: str) -> str | None:
        """The column of a request that a name given with --column stands for."""
        if typed in self.plain:
            return typed
        cell = column_name(typed)
        return self.by_key.get(name_key(typed)) or (cell if self.list_cell(cell) else None)

    def plain_name(self, column: str) -> str | None:
        """The option or the input that a column is named after, or "family"; else None."""
        name = column if column in self.plain else self.by_key.get(name_key(column))
        return name if name in self.plain else None

    def list_cell(self, column: str) -> ListCell | None:
        """The cell of a list input that a column is named after, if any."""
        for bare, number in _without_row_number(column):
            if found := self._lists.get(name_key(bare)):
                return ListCell(found[0], number, found[1])
        return None

    def inputs_like(self, heading: str) -> set[str]:
        """The inputs and the columns of lists that a heading names, but for the unit."""
        bare = _ROW_NUMBER.sub("_", column_name(BRACKETED.sub("", heading)))
        whole, stem = (self._by_stem.get(name_key(each)) for each in (bare, _without_unit(bare)))
        return whole or stem or set()

    def advice(self, column: str, heading: str) -> str:
        """What to do about an unread column that looks like an input or an option; else empty."""
        if meant := self.inputs_like(heading):
            return f"name it {listing(sorted(meant))} (a cell may carry its own unit)"
        owner, *rest = map(name_key, _OWNER.split(heading))
        if own := self._by_owner.get(owner):
            like = closest(column, own) or own[0]
            return f"give each option a column of its name, such as {like}"
        own = [f"{name}.{cell}" for name, cell in self._lists.values() if name_key(name) == owner]
        if own and any(rest):
            return f"name it after a column of the list, such as {closest(column, own) or own[0]}"
        return ""


def _without_row_number(name: str) -> Iterator[tuple[str, int]]:
    """The name itself as row 0, then without each number in it, which may also be a piece's."""
    yield name, 0
    for found in _ROW_NUMBER.finditer(name):
        yield name[: found.start()] + name[found.end() :], int(found[1])


def _by_owner(families: Sequence[Family]) -> dict[str, list[str]]:
    """The options of each list and each part, by its name."""
    found = defaultdict(list)
    for option in (option for family in families for option in family.options):
        if "." in option.name:
            found[name_key(_OWNER.split(option.name)[0])].append(option.name)
    return found


def _by_stem(families: Sequence[Family]) -> dict[str, set[str]]:
    """The inputs, and the columns of lists, by their names without the unit."""
    found = defaultdict(set)
    for family in families:
        for each in family.inputs:
            for name in [f"{each.name}.{column.name}" for column in each.columns] or [each.name]:
                found[name_key(_without_unit(name))].add(name)
    return found


def _without_unit(name: str) -> str:
    return name[: -len(ending) - 1] if (ending := units.ending(name)) else name
