"""The families that a service offers. Each is read, and then compiled, when first needed."""

import hashlib
import threading
from collections.abc import Mapping, Sequence
from functools import cached_property, partial

from axisfit.codes import reading
from axisfit.domain.inputs import Reader
from axisfit.domain.part_numbers import PartNumbers
from axisfit.domain.problem import Family, Problem
from axisfit.errors import (
    Fault,
    FileError,
    NotFoundError,
    RequestError,
    RevisionError,
    listing,
    quote,
    unknown,
)
from axisfit.files.requestnodes import Origin, places_in
from axisfit.packs.entries import Faults
from axisfit.packs.files import PackFiles, log
from axisfit.packs.load import load_order_code, load_pack
from axisfit.packs.model import Example, OrderCode, Pack
from axisfit.packs.parts.loading import Library


class Families:
    """Packs by family name. On a reload, unchanged compiled packs are reused from `earlier`."""

    def __init__(
        self, files: Mapping[str, PackFiles], earlier: "Families | None" = None, quiet: bool = False
    ) -> None:
        self._quiet = quiet
        self.names = list(files)
        self._files = files
        self._lock = threading.RLock()
        self._packs: dict[str, Pack] = {}
        self._loaded: dict[PackFiles, Pack] = {}  # also those that were loaded as parts
        self._compiled: dict[str, Family] = {}
        before = earlier._compiled if earlier else {}
        for name, family in before.items():
            if name in files and family.pack.revision == files[name].revision():
                self._packs[name], self._compiled[name] = family.pack, family
        self.names = [name for name in files if self._can_be_built(name)]
        self._files = {name: files[name] for name in self.names}
        # For each family that has changed, whether its earlier edition was ranked by price.
        self.replaced = {
            name: family.model.has_bundles
            for name, family in before.items()
            if name in self._files and self._compiled.get(name) is not family
        }

    def _can_be_built(self, name: str) -> bool:
        """A user's edition of a part need not have what a bundled assembly reads of it."""
        if parts := self._files[name].rewritten_parts:
            try:
                self.compiled(name)
            except FileError as error:
                folders = listing((str(part.folder) for part in parts), "and")
                log.warning(
                    "%s is left out, as %s does not suit it: %s", name, folders, error.faults[0]
                )
                return False
        return True

    def packs(self) -> list[Pack]:
        """The packs of all families."""
        return [self.pack(name) for name in self.names]

    @cached_property
    def order_codes(self) -> dict[str, OrderCode | None]:
        """Each family's order code format, without loading the rest of its pack."""
        with self._lock:
            known = {name: pack.order_code for name, pack in self._packs.items()}
            files = self._files.items()
            return {n: known[n] if n in known else load_order_code(each) for n, each in files}

    @cached_property
    def part_numbers(self) -> PartNumbers:
        """The items that the bills of materials can name."""
        return PartNumbers(self.packs(), self.compiled)

    def order_codes_for(self, text: str) -> Mapping[str, OrderCode | None]:
        """As `order_codes`, but without those that need not be loaded to read this one code.

        No well-formed code is that of two bundled families.
        """
        if not self._packs and {files.is_bundled for files in self._files.values()} == {True}:
            words = text[: reading.MAX_LENGTH].encode(errors="replace").split()
            name = max(self.names, key=lambda name: sum(map(self._files[name].mentions, words)))
            if reading.well_formed(text, likeliest := {name: load_order_code(self._files[name])}):
                return likeliest
        return self.order_codes

    def pack(self, name: str) -> Pack:
        """A family's pack, loaded on first use. Raises if there is no such family."""
        if not name:
            raise RequestError(Fault("family", f"is missing; expected {listing(self.names)}"))
        if name not in self._files:
            raise NotFoundError(Fault("family", unknown("family", name, self.names)))
        with self._lock:
            if name not in self._packs:
                if (files := self._files[name]) not in self._loaded:
                    self._loaded[files] = load_pack(files, Library(load_pack, loaded=self._loaded))
                self._packs[name] = self._loaded[files]
                for slip in () if self._quiet else self._packs[name].unit_slips:
                    log.warning("%s. The pack is used as it is, so its answers may be wrong.", slip)
            return self._packs[name]

    def title(self, name: str) -> str:
        """What people call a family."""
        return self.pack(name).title

    def sound(self, name: str) -> Pack:
        """A family's pack. Raises FileError as `compiled` does, but compiles no bundled pack."""
        pack = self.pack(name)
        return pack if self._files[name].is_all_bundled else self.compiled(name).pack

    def compiled(self, name: str) -> Family:
        """A family, compiled on first use. Raises FileError if the pack or an example is faulty."""
        with self._lock:
            if name not in self._compiled:
                family = _compile(self.pack(name), self._files[name])
                faults = Faults()
                faults.each(partial(_check_example, family), family.pack.examples)
                faults.stop_if_any()
                self._compiled[name] = family
            return self._compiled[name]


def revision_of(packs: Sequence[Pack], expected: str) -> str:
    """The packs' joint revision. Raises RevisionError if `expected` is set and differs."""
    revision, *others = sorted(pack.revision for pack in packs)
    if others:
        joined = " ".join([revision, *others])
        revision = hashlib.sha256(joined.encode()).hexdigest()[: len(revision)]
    if expected and expected != revision:
        message = f'{quote(expected)} is not being served; the revision is now "{revision}"'
        raise RevisionError(Fault("revision", message))
    return revision


def _compile(pack: Pack, files: PackFiles) -> Family:
    """Raises FileError if the pack is too large. Where a user's tables are in it, blames those."""
    try:
        return Family(pack)
    except FileError:
        names = dict.fromkeys(part.pack.family for part in pack.parts)
        used = files, *(files.others[name] for name in names)
        message = f"with these tables, {pack.family} is too large to work out; keep fewer rows"
        if faults := [Fault(str(each.folder), message) for each in used if each.only_tables]:
            raise FileError(*faults) from None
        raise


def _check_example(family: Family, example: Example) -> None:
    """Raise FileError if a pack's example would be refused as a request."""
    reader = Reader(family.pack)
    try:
        with Origin({"application": example.node.place} | places_in(example.node, "")).locating():
            reader.choices(example.choices)
            Problem(family, reader.statement(reader.application(example.application)))
    except RequestError as error:
        raise FileError(*error.faults) from None
