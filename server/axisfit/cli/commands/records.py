"""The commands that document a product, and check it again later: export, report and recheck."""

from collections.abc import Mapping, Sequence
from operator import methodcaller
from pathlib import Path

import click

from axisfit.cli import arguments
from axisfit.cli.backend import Backend, backend_options, report_options
from axisfit.cli.output import answers, records, terminal
from axisfit.cli.reading.exclusions import choose_around
from axisfit.cli.reading.product import Product, product_options
from axisfit.cli.reading.tables import named_tables, read_tables
from axisfit.files.atomic import replace_files
from axisfit.messages import recast
from axisfit.messages.jsontext import to_json
from axisfit.v1 import records_pb2 as api
from axisfit.v1.configurator_pb2 import GetFamilyRequest, ValidateResponse
from axisfit.v1.reporting_pb2 import GetReportRequest

_OUT = click.Path(dir_okay=False, readable=False, path_type=Path)
_FORMATS = {
    ".json": api.EXPORT_FORMAT_RECORD,
    ".csv": api.EXPORT_FORMAT_CSV,
    ".xlsx": api.EXPORT_FORMAT_XLSX,
}
_EXIT_STATUSES = {
    api.RECHECK_STATUS_INCOMPLETE: 1,
    api.RECHECK_STATUS_INVALID: 1,
    api.RECHECK_STATUS_UNREADABLE: 2,
}


@click.command()
@arguments.repeatable(
    "--out", "FILE", "Write the record (.json) or the bill of materials (.csv, .xlsx).", type=_OUT
)
@arguments.pairs(
    "--column", "NAME=HEADING", "Rename level, parent, item, description, quantity or unit."
)
@product_options
@arguments.as_json
@backend_options
def export(
    out: Sequence[Path], column: dict[str, str], product: Product, as_json: bool, backend: Backend
) -> int:
    """Write a product's bill of materials and record.

    CODE is as for validate, or a request file (.yaml, .json) whose best configuration is meant.
    """
    product = product.with_file_as_application()
    if not (out or as_json):
        raise click.UsageError("Say what to write: --out record.json, bom.csv or bom.xlsx.")
    formats = {p: _FORMATS[arguments.out_ending(p, _FORMATS, product.application)] for p in out}
    asked, origin, exclusions = product.read()
    for _, table in named_tables(asked, origin):
        for path in out:
            arguments.out_ending(path, _FORMATS, str(table))
    with backend.connect() as service, origin.locating():
        read_tables(service, asked, origin)
        choose_around(service, asked, exclusions)
        request = recast(asked, api.ExportRequest)
        request.formats.extend(dict.fromkeys(formats.values()))
        request.columns.update(column)
        response = service.export(request)
        if response.valid:
            files = dict(zip(request.formats, response.files, strict=False))
            _save({path: files[each].content for path, each in formats.items()})
        if as_json:
            terminal.say(to_json(response))
            return 0 if response.valid else 1
        family = service.get_family(GetFamilyRequest(family=response.family))
    if not response.valid:
        verdict = recast(response, ValidateResponse)
        terminal.say(answers.validated(family, asked, verdict))
        terminal.say("Nothing was exported.")
        return 1
    terminal.say(records.exported(family, response, list(formats)))
    return 0


@click.command()
@arguments.option("--out", "FILE", "Write the report to this .html file.", type=_OUT)
@product_options
@arguments.as_json
@backend_options
def report(out: Path | None, product: Product, as_json: bool, backend: Backend) -> int:
    """Write a product's calculation report, to print and to file.

    CODE is as for validate, or a request file (.yaml, .json) whose best configuration is meant.
    An invalid product gets a report that says why.
    """
    product = product.with_file_as_application()
    if out:
        arguments.out_ending(out, (".html", ".htm"), product.application)
    elif not as_json:
        raise click.UsageError("Say where to write it: --out report.html.")
    asked, origin, exclusions = product.read()
    with backend.connect() as service, origin.locating():
        read_tables(service, asked, origin)
        choose_around(service, asked, exclusions)
        response = service.get_report(recast(asked, GetReportRequest))
    if out:
        _save({out: response.html.encode()})
    file = arguments.text(str(out))
    terminal.say(to_json(response) if as_json else records.reported(response, file))
    return 0 if response.valid else 1


@click.command()
@click.argument("stored", nargs=-1, required=True)
@arguments.option("--code-column", "HEADING", "The column of codes, if not order_code.")
@arguments.option("--family", "NAME", "The family of the codes.", default="")
@arguments.day
@report_options
def recheck(
    stored: Sequence[str],
    code_column: str | None,
    family: str,
    day: str | None,
    details: bool,
    as_json: bool,
    backend: Backend,
) -> int:
    """Say what has become of stored products.

    STORED is a record, a folder of records, a list of order codes (text, CSV or XLSX), a code in
    quotes, or - for standard input. The exit status is 1 if a product is invalid or incomplete, and
    2 if one cannot be read.
    """
    from axisfit.cli.reading.stored import read_stored
    from axisfit.plm.batches import recheck_all

    with backend.connect() as service:
        entries = read_stored(stored, code_column)
        response = recheck_all(service.recheck, entries, arguments.text(family), day or "")
    terminal.say(to_json(response) if as_json else records.rechecked(response, details, bool(day)))
    return max(_EXIT_STATUSES.get(result.status, 0) for result in response.results)


def _save(contents: Mapping[Path, bytes]) -> None:
    replace_files({path: methodcaller("write", content) for path, content in contents.items()})
