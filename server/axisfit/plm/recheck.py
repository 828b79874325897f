"""The Recheck call."""

from axisfit.cancellation import checkpoint
from axisfit.domain.families import Families
from axisfit.errors import Fault, RequestError, quote
from axisfit.plm import record
from axisfit.plm.stored import OPEN, Stored, note_open, reject, take_over
from axisfit.service.validate import judge, read_code
from axisfit.v1 import records_pb2 as api
from axisfit.v1.configurator_pb2 import ValidateRequest

MAX_PRODUCTS = 1000


def recheck(families: Families, request: api.RecheckRequest) -> api.RecheckResponse:
    """What has become of each product. One that cannot be read does not stop the rest."""
    if (count := len(request.products)) > MAX_PRODUCTS:
        raise RequestError(Fault("products", f"has {count:,}; send at most {MAX_PRODUCTS:,}"))
    if request.family:
        families.pack(request.family)
    response = api.RecheckResponse()
    for product in request.products:
        checkpoint()
        result = response.results.add(name=product.name, status=api.RECHECK_STATUS_UNCHANGED)
        try:
            if product.HasField("record"):
                _record(families, record.load(product.record), result)
            else:
                _code(families, product.order_code, request.family, result)
        except RequestError as error:
            result.status, result.error = api.RECHECK_STATUS_UNREADABLE, str(error)
    return response


def _record(families: Families, stored: api.Record, result: api.RecheckResult) -> None:
    result.family = stored.family
    if stored.family in families.names:
        Stored(families, stored, result).recheck()
    else:
        message = f"The family {quote(stored.family)} has gone, or its pack is not loaded."
        reject("family", message, result)


def _code(families: Families, code: str, family: str, result: api.RecheckResult) -> None:
    """A code holds nothing to compare, but it may no longer say all that a code should."""
    if not code.strip():
        raise RequestError(Fault("order_code", "is empty"))
    request = ValidateRequest(order_code=code, family=family)
    reading = read_code(families, request)
    pack, verdict = families.pack(reading.family), judge(families, reading, request)
    result.family, result.revision = pack.family, pack.revision
    take_over(verdict, result)
    if not verdict.valid:
        return
    layouts = pack.order_code.layouts if pack.order_code else ()
    for name in verdict.configuration.assumed:
        if any(name in layout.fields for layout in layouts):
            note_open(api.CHANGE_KIND_OPTION, name, "", OPEN, result)
    for name in pack.product_inputs:
        if name not in verdict.configuration.product_inputs:
            note_open(api.CHANGE_KIND_INPUT, name, "", OPEN, result)
