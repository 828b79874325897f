"""Finds what one revision of a pack holds and a later one does not."""

from collections.abc import Collection, Iterator

from axisfit.authoring import contents
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Pack


class Inventory:
    """What a pack holds: the names of its main entries by kind, and its YAML as plain data."""

    def __init__(self, pack: Pack, files: PackFiles, served: Collection[str]) -> None:
        # The files of a part that is served too are reported under its own name.
        parts = {part.family: part.pack for part in pack.parts if part.family not in served}
        sources = [(files, pack), *((files.others[name], part) for name, part in parts.items())]
        options, rows = pack.options.items(), list[str]()
        self._written = {}
        for own, each in sources:
            sections = own.sections()
            self._written[each.family] = contents.definitions(each, sections)
            tables = contents.tables(own, each, sections)
            rows += (f"{table}: {row}" for table in tables for row in tables[table])
        self._names = {
            "options": [*pack.options],
            "values": [f"{name}={value}" for name, option in options for value in option.values],
            "inputs": [*pack.inputs],
            "rules": [each.id for each in pack.tables] + [each.id for each in pack.rules],
            "requirements": [each.id for each in pack.requirements],
            "bom": [each.id for each in pack.bom],
            "advisories": [each.id for each in pack.advisories],
            "table rows": rows,
        }

    def lost_in(self, other: "Inventory") -> dict[str, list[str]]:
        """The names of what a later revision no longer holds, by kind."""
        lost = {}
        for what, names in self._names.items():
            kept = set(other._names[what])
            lost[what] = [name for name in names if name not in kept]
        return lost | {"other keys": list(self._keys_lost_in(other))}

    def _keys_lost_in(self, other: "Inventory") -> Iterator[str]:
        """The keys and list items that are gone, such as a `when`, unless `_names` has them."""
        for family, section, *rest in (p for p in _lost(self._written, other._written) if p[1:]):
            is_value = section == "options" and rest[1:2] == ["values"]
            if not (is_value or (section in self._names and len(rest) == 1)):
                yield ": ".join([family, section, *rest])


def _lost(before: object, after: object) -> Iterator[list[str]]:
    """The outermost paths that only `before` has. The items of a list go by their number."""
    kept = _children(after)
    for key, child in _children(before).items():
        yield from ([key, *path] for path in (_lost(child, kept[key]) if key in kept else [[]]))


def _children(data: object) -> dict[str, object]:
    if isinstance(data, list):
        return {str(number): item for number, item in enumerate(data, 1)}
    return data if isinstance(data, dict) else {}
