"""Turns a request file's exclusions into choices, for the calls that take no exclusions."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from axisfit.errors import Fault, RequestError
from axisfit.messages import recast
from axisfit.v1.configurator_pb2 import ConfigureRequest, Exclusion, ValidateRequest

if TYPE_CHECKING:
    from axisfit.client.remote import RemoteService
    from axisfit.service import Service


def choose_around(
    service: "Service | RemoteService", request: ValidateRequest, exclusions: Sequence[Exclusion]
) -> None:
    """For each option with an exclusion, choose the value of the best product that obeys them all.

    A request that is invalid even without them is left as it is, so that its answer says why.
    """
    if not exclusions or not (verdict := service.validate(request)).valid:
        return
    asked, found = recast(request, ConfigureRequest), verdict.configuration
    asked.family, asked.skip_reasons, asked.page_size = verdict.family, True, 1
    asked.exclusions.extend(exclusions)
    if request.order_code:  # which Configure does not take
        asked.choices.update({n: v for n, v in found.choices.items() if n not in found.assumed})
        sizes = found.product_inputs.items()
        asked.application.update({n: v for n, v in sizes if n not in asked.application})
    if not (best := service.configure(asked).recommendations):
        raise RequestError(Fault("exclusions", 'nothing fits with them; see "axisfit configure"'))
    for each in exclusions:
        request.choices[each.option] = best[0].choices.get(each.option, "")
