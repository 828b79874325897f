"""The Export and Recheck calls."""

from collections.abc import Sequence

from axisfit.cancellation import checkpoint
from axisfit.domain.days import read_day
from axisfit.domain.families import Families
from axisfit.domain.requests import read_product
from axisfit.errors import Fault, RequestError
from axisfit.files import sheets
from axisfit.plm import bom, record
from axisfit.plm.recheck import recheck_code, recheck_record
from axisfit.plm.recording import record_of
from axisfit.service import fill
from axisfit.service.requests import product_request
from axisfit.service.validate import fill_verdict
from axisfit.v1 import records_pb2 as api

MAX_PRODUCTS = 1000

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_FILES = {
    api.EXPORT_FORMAT_RECORD: (".json", "application/json"),
    api.EXPORT_FORMAT_CSV: (".csv", "text/csv"),
    api.EXPORT_FORMAT_XLSX: (".xlsx", _XLSX),
}


def export(families: Families, request: api.ExportRequest) -> api.ExportResponse:
    """The verdict on a product and, if it is valid, its files."""
    formats, header = _formats(request), bom.header(request.columns)
    named, response = read_product(families, product_request(request)), api.ExportResponse()
    pack, verdict = named.problem.pack, named.verdict()
    fill_verdict(named.problem, verdict, response)
    if not (verdict.valid and (found := verdict.product)):
        return response
    if not found.id:
        message = "is part of the product, which has no id without it; state it"
        raise RequestError(*(Fault(f"application.{n}", message) for n in found.unknown_inputs))
    for wanted in formats:
        ending, media_type = _FILES[wanted]
        if wanted == api.EXPORT_FORMAT_RECORD:
            content = record.dump(record_of(named, response.configuration, request.application))
        else:
            content = sheets.to_bytes(ending, [header, *bom.rows(found, pack.title)])
        response.files.add(filename=found.id + ending, media_type=media_type, content=content)
    return response


def _formats(request: api.ExportRequest) -> Sequence[api.ExportFormat.ValueType]:
    formats = list(request.formats) or [api.EXPORT_FORMAT_RECORD]
    if len(_FILES.keys() & formats) < len(formats):
        raise RequestError(Fault("formats", "has a format twice, or one that does not exist"))
    return formats


def recheck(families: Families, request: api.RecheckRequest) -> api.RecheckResponse:
    """Recheck each record or order code with today's packs. An unreadable one stops no others."""
    if (count := len(request.products)) > MAX_PRODUCTS:
        raise RequestError(Fault("products", f"has {count:,}; send at most {MAX_PRODUCTS:,}"))
    if request.family:
        families.pack(request.family)
    day = read_day(request.day)
    response = api.RecheckResponse(day=day.isoformat())
    for product in request.products:
        checkpoint()
        result = response.results.add(name=product.name)
        try:
            if product.HasField("record"):
                found = recheck_record(families, record.load(product.record), day)
            else:
                found = recheck_code(families, product.order_code, request.family, day)
        except RequestError as error:
            result.status, result.error = api.RECHECK_STATUS_UNREADABLE, str(error)
            continue
        result.status, result.family, result.revision = found.status, found.family, found.revision
        result.changes.extend(found.changes)
        fill.rejection(found, result)
        if found.configuration.family:
            fill.configuration(found.configuration, result.configuration)
    return response
