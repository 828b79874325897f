"""The export command."""

from collections.abc import Sequence
from pathlib import Path

import click

from axisfit.cli import arguments, productrequest, report, terminal
from axisfit.cli.backend import connect
from axisfit.cli.report import records
from axisfit.cli.saving import ending_of, save
from axisfit.messages import recast
from axisfit.messages.jsontext import to_json
from axisfit.v1 import records_pb2 as api
from axisfit.v1.configurator_pb2 import GetFamilyRequest, ValidateResponse

_FORMATS = {
    ".json": api.EXPORT_FORMAT_RECORD,
    ".csv": api.EXPORT_FORMAT_CSV,
    ".xlsx": api.EXPORT_FORMAT_XLSX,
}


@click.command()
@click.option(
    "--out",
    metavar="FILE",
    multiple=True,
    type=click.Path(dir_okay=False, readable=False, path_type=Path),
    help="Write the record (.json) or the bill of materials (.csv, .xlsx). Repeatable.",
)
@click.option(
    "--column",
    metavar="NAME=HEADING",
    multiple=True,
    callback=arguments.choices,
    help="Rename level, parent, item, description, quantity or unit. Repeatable.",
)
@productrequest.options
@arguments.asks_service
def export(
    code: Sequence[str],
    out: Sequence[Path],
    column: dict[str, str],
    application: str | None,
    family: str | None,
    choose: dict[str, str],
    verified_only: bool,
    as_json: bool,
    server: str | None,
    packs: Sequence[Path],
) -> int:
    """Write a product's bill of materials and record.

    CODE is as for validate, or a request file (.yaml, .json) whose best configuration is meant.
    """
    code, application = productrequest.code_or_file(code, application)
    if not (out or as_json):
        raise click.UsageError("Say what to write: --out record.json, bom.csv or bom.xlsx.")
    formats = {path: _FORMATS[ending_of(path, _FORMATS, application)] for path in out}
    asked, origin = productrequest.read(code, application, family, choose, verified_only)
    request = recast(asked, api.ExportRequest)
    request.formats.extend(dict.fromkeys(formats.values()))
    request.columns.update(column)
    with connect(server, packs) as backend, origin.locating():
        response = backend.export(request)
        if response.valid:
            files = dict(zip(request.formats, response.files, strict=False))
            save({path: files[each].content for path, each in formats.items()})
        if as_json:
            terminal.say(to_json(response))
            return 0 if response.valid else 1
        verdict = recast(response, ValidateResponse)
        described = backend.get_family(GetFamilyRequest(family=response.family))
    if not response.valid:
        terminal.say(report.validated(described, asked, verdict) + "\nNothing was exported.")
        return 1
    terminal.say(records.exported(described, response.configuration, list(formats)))
    return 0
