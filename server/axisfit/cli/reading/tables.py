"""Reads the tables that a request file names in the place of a list's rows."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from axisfit.cli.output import terminal
from axisfit.errors import Fault, FileError, RequestError
from axisfit.files import textfile
from axisfit.files.requestnodes import Origin
from axisfit.files.yamlfile import Place
from axisfit.v1.configurator_pb2 import ConfigureRequest, SelectRequest, ValidateRequest
from axisfit.v1.tables_pb2 import ReadTableRequest, ReadTableResponse

if TYPE_CHECKING:
    from axisfit.client.remote import RemoteService
    from axisfit.service import Service

_Request = ConfigureRequest | SelectRequest | ValidateRequest
_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls")
# A request has no field for a line of its table, so ReadTable starts a fault's message with it.
_LINE = re.compile(r"line ([0-9]+): (.*)", re.DOTALL)


def named_tables(request: _Request, origin: Origin) -> Iterator[tuple[str, Path]]:
    """The inputs whose value is the name of a table's file, each with that file."""
    for name, value in sorted(request.application.fields.items()):
        if value.string_value.lower().endswith(_ENDINGS) and "\0" not in value.string_value:
            yield name, origin.folder_of(f"application.{name}") / value.string_value


def read_tables(service: "Service | RemoteService", request: _Request, origin: Origin) -> None:
    """Put each table's rows in the place of its name. The service gets a file's bytes, no path."""
    if not (tables := [*named_tables(request, origin)]):
        return
    family = _family(service, request)
    for name, path in tables:
        if not _is_list(service, asked := ReadTableRequest(family=family, input=name)):
            continue
        table, field = _read(service, asked, path), f"application.{name}"
        terminal.remark(*(f"{path}: {remark}" for remark in table.remarks))
        request.application.fields[name].list_value.CopyFrom(table.rows)
        lines = {field: 0} | {f"{field}[{i}]": line for i, line in enumerate(table.lines)}
        origin.add({where: Place(str(path), line, 0) for where, line in lines.items()})


def _is_list(service: "Service | RemoteService", without_table: ReadTableRequest) -> bool:
    """Whether the input is a list. A text input may have a value that looks like a file's name."""
    try:
        service.read_table(without_table)
    except RequestError as error:
        return error.faults[0].where != "input"
    return True


def _read(
    service: "Service | RemoteService", request: ReadTableRequest, path: Path
) -> ReadTableResponse:
    request.file_content = textfile.read_bytes(path)
    textfile.check_size(request.file_content, str(path))
    try:
        return service.read_table(request)
    except RequestError as error:
        if error.faults[0].where not in ("file_content", "text"):
            raise
        raise FileError(*(_placed(fault.message, path) for fault in error.faults)) from None


def _placed(message: str, path: Path) -> Fault:
    found = _LINE.fullmatch(message)
    return Fault(f"{path}:{found[1]}", found[2]) if found else Fault(str(path), message)


def _family(service: "Service | RemoteService", request: _Request) -> str:
    """The family whose columns are meant; empty for those of all."""
    if isinstance(request, SelectRequest):
        return request.families[0] if len(request.families) == 1 else ""
    if isinstance(request, ValidateRequest) and not request.family:
        return service.validate(
            ValidateRequest(order_code=request.order_code, day=request.day)
        ).family
    return request.family
