"""Finds what a reload takes out of service. A file that lost whole lines shows in no other way."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from axisfit.authoring import contents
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
        if name in new.names and old_files[name].revision() != new.pack(name).revision:
            with suppress(FileError):  # a pack that never loaded was not in service
                after = _entries(new.pack(name), files[name], new.names)
                for what, names in _entries(old.pack(name), old_files[name], new.names).items():
                    kept = set(after[what])
                    yield from _removal(what, name, [each for each in names if each not in kept])


def from_prices(old: PriceList, new: PriceList) -> Iterator[Removal]:
    """The items that are gone, the breaks that others have lost, and the periods of the rest."""
    items, breaks, periods = [], [], []
    for offers in old.by_item():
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


def _entries(pack: Pack, files: PackFiles, served: Collection[str]) -> dict[str, list[str]]:
    """The names of all that decides a verdict or a price, by kind."""
    options = pack.options.items()
    checks = Counter(check.field for check in pack.input_checks)
    # The tables of a part that is served too are reported under its own name.
    parts = {part.family: part.pack for part in pack.parts if part.family not in served}
    sources = [(files, pack), *((files.others[name], part) for name, part in parts.items())]
    return {
        "options": [*pack.options],
        "values": [f"{name}={value}" for name, option in options for value in option.values],
        "inputs": [*pack.inputs],
        "input checks": [f"{name}, check {n + 1}" for name in checks for n in range(checks[name])],
        "rules": [each.id for each in pack.tables] + [each.id for each in pack.rules],
        "clauses": [
            f"{rule.id}, clause {n}" for rule in pack.rules for n in range(2, len(rule.clauses) + 1)
        ],
        "requirements": [each.id for each in pack.requirements],
        "bom lines": [each.id for each in pack.bom],
        "advisories": [each.id for each in pack.advisories],
        "results": [each.name for each in pack.results],
        "table rows": [
            f"{table}: {row}"
            for own, each in sources
            for table, rows in contents.tables(own, each, own.sections()).items()
            for row in rows
        ],
    }


def _removal(what: str, family: str, names: Collection[str]) -> Iterator[Removal]:
    if names:
        first = [name[:_LONGEST_NAME] for name in list(names)[:_MOST_NAMED]]
        yield Removal(what, family, len(names), first)
