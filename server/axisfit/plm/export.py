"""The Export call."""

from collections.abc import Sequence

from axisfit.codes.reading import Reading
from axisfit.domain.families import Families
from axisfit.errors import Fault, RequestError
from axisfit.expr import quantities
from axisfit.files import sheets
from axisfit.messages import recast
from axisfit.packs.pack import Pack
from axisfit.plm import bom, premises, record
from axisfit.service.validate import judge, read_code
from axisfit.v1 import records_pb2 as api
from axisfit.v1.configurator_pb2 import ValidateRequest, ValidateResponse

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_FILES = {
    api.EXPORT_FORMAT_RECORD: (".json", "application/json"),
    api.EXPORT_FORMAT_CSV: (".csv", "text/csv"),
    api.EXPORT_FORMAT_XLSX: (".xlsx", _XLSX),
}


def export(families: Families, request: api.ExportRequest) -> api.ExportResponse:
    """The verdict on a product and, if it is valid, its files."""
    formats, header = _formats(request), bom.header(request.columns)
    asked = recast(request, ValidateRequest)
    reading = read_code(families, asked)
    verdict = judge(families, reading, asked)
    response = recast(verdict, api.ExportResponse)
    if not verdict.valid:
        return response
    found, pack = verdict.configuration, families.pack(reading.family)
    if not found.id:
        message = "is part of the product, which has no id without it; state it"
        unstated = (name for name in pack.product_inputs if name not in found.product_inputs)
        raise RequestError(*(Fault(f"application.{name}", message) for name in unstated))
    for wanted in formats:
        ending, media_type = _FILES[wanted]
        if wanted == api.EXPORT_FORMAT_RECORD:
            content = record.dump(_record(pack, reading, asked, verdict))
        else:
            content = sheets.to_bytes(ending, [header, *bom.rows(found, pack.title)])
        response.files.add(filename=found.id + ending, media_type=media_type, content=content)
    return response


def _formats(request: api.ExportRequest) -> Sequence[api.ExportFormat.ValueType]:
    formats = list(request.formats) or [api.EXPORT_FORMAT_RECORD]
    if len(_FILES.keys() & formats) < len(formats):
        raise RequestError(Fault("formats", "has a format twice, or one that does not exist"))
    return formats


def _record(
    pack: Pack, reading: Reading, asked: ValidateRequest, verdict: ValidateResponse
) -> api.Record:
    found = verdict.configuration
    stored = api.Record(
        format=record.FORMAT,
        family=found.family,
        revision=verdict.revision,
        id=found.id,
        order_code=found.order_code,
        choices=found.choices,
        chosen=[name for name in pack.options if name in asked.choices or name in reading.choices],
        assumed=found.assumed,
        product_inputs=found.product_inputs,
        application=asked.application,
        verified_only=asked.verified_only,
        checks=found.checks,
        results=found.results,
        bom=found.bom,
        advisories=found.advisories,
    )
    for name, text in reading.numbers.items():
        stored.application[name] = quantities.parse(text, pack.inputs[name].unit)
    premises.note(stored, pack)
    return stored
