"""The ReadTable call."""

import re

from axisfit.cancellation import with_checkpoints
from axisfit.domain import tables
from axisfit.domain.families import Families, revision_of
from axisfit.errors import Fault, FileError, RequestError
from axisfit.v1.tables_pb2 import ReadTableRequest, ReadTableResponse

_PLACE = re.compile(r":([A-Z]*([0-9]+))$")


def read_table(families: Families, request: ReadTableRequest) -> ReadTableResponse:
    """The rows of a list input, from a table."""
    packs = [families.sound(request.family)] if request.family else families.packs()
    revision = revision_of(packs, request.revision)
    meant = [pack for pack in packs if request.family or pack.selection]
    lists = tables.lists_named(request.input, meant)
    if request.text and request.file_content:
        raise RequestError(Fault("file_content", "give this or text, not both"))
    try:
        data = request.file_content or request.text.encode()
        table = tables.read_table(data, lists, request.columns)
    except FileError as error:
        field = "file_content" if request.file_content else "text"
        raise RequestError(*(Fault(field, _in_words(each)) for each in error.faults)) from None
    response = ReadTableResponse(
        columns=table.columns,
        has_headings=table.has_headings,
        remarks=table.remarks,
        revision=revision,
    )
    for line, cells, _ in with_checkpoints(table.rows):
        if cells or request.keep_blank_rows:
            response.rows.add_struct().update(cells)
            response.lines.append(line)
    return response


def _in_words(fault: Fault) -> str:
    """A file's fault as a message that can stand alone, as a request has no name for its table."""
    if place := _PLACE.search(fault.where):
        return f"line {place[2]}: {fault.message}"
    return "the table " * (not fault.message.startswith(("the ", "a ", "column "))) + fault.message
