"""Finds what a reload takes out of service. A file that lost whole lines shows in no other way."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from axisfit.authoring.inventory import Inventory
from axisfit.domain.families import Families
from axisfit.errors import FileError
from axisfit.packs.files import PackFiles
from axisfit.quoting.prices.losses import losses
from axisfit.quoting.prices.pricelist import PriceList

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
                before = Inventory(old.pack(name), old_files[name], new.names)
                after = Inventory(new.pack(name), files[name], new.names)
                for what, names in before.lost_in(after).items():
                    yield from _removal(what, name, names)


def from_prices(old: PriceList, new: PriceList) -> Iterator[Removal]:
    """What the price list has lost."""
    for what, names in losses(old, new).items():
        yield from _removal(what, "", names)


def _removal(what: str, family: str, names: Collection[str]) -> Iterator[Removal]:
    if names:
        first = [name[:_LONGEST_NAME] for name in list(names)[:_MOST_NAMED]]
        yield Removal(what, family, len(names), first)
