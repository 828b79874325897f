"""Does a family's one-time work before its first caller would have to wait for it."""

from collections.abc import Iterable
from contextlib import suppress

import numpy as np

from axisfit.domain.families import Families
from axisfit.errors import AxisfitError, Fault, FileError
from axisfit.messages.values import to_struct
from axisfit.quoting.prices.pricelist import PriceList
from axisfit.service.configure import configure
from axisfit.v1.configurator_pb2 import ConfigureRequest

# Formulas run over every candidate, so infinities and NaN are expected; the rules deal with them.
quietly = np.errstate(all="ignore")


@quietly
def prepare(families: Families, names: Iterable[str]) -> None:
    """Compile some families and ask each once. Raises FileError with the faults of all."""
    faults: list[Fault] = []
    for name in names:
        try:
            configure(families.compiled(name), ConfigureRequest(skip_reasons=True, page_size=1))
        except FileError as error:
            faults += error.faults
    if faults:
        raise FileError(*dict.fromkeys(faults))  # an assembly repeats those of its parts


@quietly
def rehearse(families: Families, prices: PriceList | None) -> None:
    """Ask each new edition of a pack its first example, by price if the old one was asked so."""
    for name, by_price in families.replaced.items():
        family = families.compiled(name)
        application = next((each.application for each in family.pack.examples), {})
        request = ConfigureRequest(
            application=to_struct(application), rank_by_price=by_price, skip_reasons=True
        )
        with suppress(AxisfitError):  # a caller who asks the same will be told
            configure(family, request, prices)
