"""The families that a service offers. Each is read, and then compiled, when first needed."""

import threading
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from axisfit.engine.model import Model
from axisfit.errors import Fault, NotFoundError, RequestError, listing, unknown
from axisfit.inference.conclusions import Conclusions
from axisfit.packs.files import PackFiles
from axisfit.packs.load import load_order_code, load_pack
from axisfit.packs.pack import Pack
from axisfit.packs.read.order_code import OrderCode
from axisfit.service.examples import check_examples


class Compiled(NamedTuple):
    """A pack, ready for both engines."""

    pack: Pack
    model: Model
    conclusions: Conclusions


class Families:
    """Packs by name. Those that have not changed since an `earlier` reading are taken over."""

    def __init__(self, files: Mapping[str, PackFiles], earlier: "Families | None" = None) -> None:
        self.names = list(files)
        self._files = files
        self._lock = threading.RLock()
        self._packs: dict[str, Pack] = {}
        self._compiled: dict[str, Compiled] = {}
        for name, family in (earlier._compiled if earlier else {}).items():
            if name in files and family.pack.revision == files[name].revision():
                self._packs[name], self._compiled[name] = family.pack, family

    def packs(self) -> list[Pack]:
        """All of them."""
        return [self.pack(name) for name in self.names]

    @cached_property
    def order_codes(self) -> dict[str, OrderCode | None]:
        """Of all of them, without reading the rest of a pack that is not yet needed."""
        with self._lock:
            loaded = {name: pack.order_code for name, pack in self._packs.items()}
            return {n: loaded.get(n) or load_order_code(files) for n, files in self._files.items()}

    def pack(self, name: str) -> Pack:
        """A family's pack."""
        if not name:
            raise RequestError(Fault("family", f"is missing; expected {listing(self.names)}"))
        if name not in self._files:
            raise NotFoundError(Fault("family", unknown("family", name, self.names)))
        with self._lock:
            if name not in self._packs:
                self._packs[name] = load_pack(self._files[name])
            return self._packs[name]

    def compiled(self, name: str) -> Compiled:
        """A family's pack, compiled."""
        with self._lock:
            if name not in self._compiled:
                pack = self.pack(name)
                model = Model(pack)
                check_examples(model)
                self._compiled[name] = Compiled(pack, model, Conclusions(pack))
            return self._compiled[name]
