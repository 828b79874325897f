"""Finds what a reload takes out of service. A file that lost whole lines shows in no other way."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from axisfit.authoring import contents
from axisfit.cancellation import with_checkpoints
from axisfit.domain.families import Families
from axisfit.errors import FileError
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Pack
from axisfit.quoting.prices.pricelist import Offer, PriceList

_MOST_NAMED = 5
_LONGEST_NAME = 200


class Removal(NamedTuple):
    """The things of one kind that are gone, and the names of the first few."""

    what: str
    family: str  # empty for whole families and for the price list
    total: int
    names: list[str]


def from_packs(
    old: Families, new: Families, old_files: Mapping[str, PackFiles], files: Mapping[str, PackFiles]
) -> Iterator[Removal]:
    """The families that are gone, and what the others have lost."""
    yield from _removal("families", "", [name for name in old.names if name not in new.names])
    for name in old.names:
        if name in new.names and old_files[name].revision() != files[name].revision():
            with suppress(FileError):  # a pack that never loaded was not in service
                before = _Inventory(old.pack(name), old_files[name], new.names)
                after = _Inventory(new.pack(name), files[name], new.names)
                for what, names in before.names.items():
                    kept = set(after.names[what])
                    yield from _removal(what, name, [each for each in names if each not in kept])
                yield from _removal("other keys", name, list(before.keys_lost_in(after)))


def from_prices(old: PriceList, new: PriceList) -> Iterator[Removal]:
    """The items that are gone, the breaks that others have lost, and the periods of the rest."""
    items, breaks, periods = [], [], []
    for offers in with_checkpoints(old.by_item()):
        if not (kept := new.offers(offers[0].item)):
            items.append(offers[0].item)
            continue
        quantities = {offer.min_quantity for offer in kept}
        starts = {(offer.min_quantity, offer.valid_from) for offer in kept}
        for offer in offers:
            if offer.min_quantity not in quantities:
                breaks.append(_break(offer))
            elif offer.valid_from and (offer.min_quantity, offer.valid_from) not in starts:
                periods.append(f"{_break(offer)}, valid from {offer.valid_from}")
    for what, names in ("items", items), ("price breaks", breaks), ("dated prices", periods):
        yield from _removal(what, "", dict.fromkeys(names))


def _break(offer: Offer) -> str:
    return f"{offer.item} from {offer.min_quantity or 1}"


class _Inventory:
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
        self.names = {
            "options": [*pack.options],
            "values": [f"{name}={value}" for name, option in options for value in option.values],
            "inputs": [*pack.inputs],
            "rules": [each.id for each in pack.tables] + [each.id for each in pack.rules],
            "requirements": [each.id for each in pack.requirements],
            "bom": [each.id for each in pack.bom],
            "advisories": [each.id for each in pack.advisories],
            "table rows": rows,
        }

    def keys_lost_in(self, other: "_Inventory") -> Iterator[str]:
        """The keys and list items that are gone, such as a `when`, unless `names` tells of them."""
        for family, section, *rest in (p for p in _lost(self._written, other._written) if p[1:]):
            is_value = section == "options" and rest[1:2] == ["values"]
            if not (is_value or (section in self.names and len(rest) == 1)):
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


def _removal(what: str, family: str, names: Collection[str]) -> Iterator[Removal]:
    if names:
        first = [name[:_LONGEST_NAME] for name in list(names)[:_MOST_NAMED]]
        yield Removal(what, family, len(names), first)
