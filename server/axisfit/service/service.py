"""The calls, bound to a set of families."""

from collections.abc import Sequence
from pathlib import Path
from typing import Self

import numpy as np

from axisfit.errors import Fault, FileError
from axisfit.packs.files import find_packs
from axisfit.service import describe
from axisfit.service.configure import configure
from axisfit.service.families import Families
from axisfit.service.revisions import revision_of
from axisfit.service.select import select
from axisfit.service.validate import validate
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2 as records
from axisfit.v1.family_pb2 import Family

# Formulas run over every candidate, so infinities and NaN are expected; the rules deal with them.
_quietly = np.errstate(all="ignore")


class Service:
    """Answers requests. It keeps no state between them and is safe to share between threads."""

    def __init__(self, roots: Sequence[Path]) -> None:
        self._roots = roots
        # A call reads this once, and so keeps to one revision while another is swapped in.
        self._families = Families(find_packs(roots))

    @classmethod
    def load(cls, roots: Sequence[Path] = ()) -> Self:
        """A service for the bundled packs and those under `roots`."""
        return cls(roots)

    def prepare(self) -> None:
        """Check and compile every pack now, and not when it is first asked for."""
        _prepare(self._families)

    def reload(self) -> dict[str, str]:
        """Read the packs again and swap them all in, or raise and keep the old ones.

        Gives the revision of each family.
        """
        families = Families(find_packs(self._roots), earlier=self._families)
        _prepare(families)
        self._families = families
        return {pack.family: pack.revision for pack in families.packs()}

    def list_families(self, request: api.ListFamiliesRequest) -> api.ListFamiliesResponse:
        """The families, in short."""
        return api.ListFamiliesResponse(families=map(describe.summary, self._families.packs()))

    def get_family(self, request: api.GetFamilyRequest) -> Family:
        """One family, in full."""
        pack = self._families.pack(request.family)
        revision_of([pack], request.revision)
        return describe.in_full(pack)

    @_quietly
    def configure(self, request: api.ConfigureRequest) -> api.ConfigureResponse:
        """What is still possible, why the rest is not, and what to order."""
        return configure(self._families.compiled(request.family), request)

    @_quietly
    def validate(self, request: api.ValidateRequest) -> api.ValidateResponse:
        """The verdict on an order code or on some choices."""
        return validate(self._families, request)

    @_quietly
    def select(self, request: api.SelectRequest) -> api.SelectResponse:
        """What to use for an application, across the families to which it applies."""
        return select(self._families, request)

    @_quietly
    def export(self, request: records.ExportRequest) -> records.ExportResponse:
        """A valid configuration's bill of materials and record."""
        from axisfit.service.plm.export import export

        return export(self._families, request)

    @_quietly
    def recheck(self, request: records.RecheckRequest) -> records.RecheckResponse:
        """What has become of stored records and order codes."""
        from axisfit.service.plm.recheck import recheck

        return recheck(self._families, request)


@_quietly
def _prepare(families: Families) -> None:
    faults: list[Fault] = []
    for name in families.names:
        try:
            request = api.ConfigureRequest(family=name, skip_reasons=True, page_size=1)
            configure(families.compiled(name), request)
        except FileError as error:
            faults += error.faults
    if faults:
        raise FileError(*faults)
