"""The calls, bound to a set of families."""

from collections.abc import Sequence
from pathlib import Path
from typing import Self

import numpy as np

from axisfit.packs.files import find_packs
from axisfit.service import describe
from axisfit.service.configure import configure
from axisfit.service.families import Families
from axisfit.service.validate import validate
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.family_pb2 import Family

# Formulas run over every candidate, so infinities and NaN are expected; the rules deal with them.
_quietly = np.errstate(all="ignore")


class Service:
    """Answers requests. It keeps no state between them and is safe to share between threads."""

    def __init__(self, families: Families) -> None:
        self._families = families

    @classmethod
    def load(cls, roots: Sequence[Path] = ()) -> Self:
        """A service for the bundled packs and those under `roots`."""
        return cls(Families(find_packs(roots)))

    def prepare(self) -> None:
        """Check and compile every pack now, and not when it is first asked for."""
        for name in self._families.names:
            self.configure(api.ConfigureRequest(family=name, skip_reasons=True, page_size=1))

    def list_families(self, request: api.ListFamiliesRequest) -> api.ListFamiliesResponse:
        """The families, in short."""
        return api.ListFamiliesResponse(families=map(describe.summary, self._families.packs()))

    def get_family(self, request: api.GetFamilyRequest) -> Family:
        """One family, in full."""
        return describe.in_full(self._families.pack(request.family))

    @_quietly
    def configure(self, request: api.ConfigureRequest) -> api.ConfigureResponse:
        """What is still possible, why the rest is not, and what to order."""
        return configure(self._families.compiled(request.family), request)

    @_quietly
    def validate(self, request: api.ValidateRequest) -> api.ValidateResponse:
        """The verdict on an order code or on some choices."""
        return validate(self._families, request)
