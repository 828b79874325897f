"""The export command."""

import os
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

import click

from axisfit.cli import arguments, productrequest, report, terminal
from axisfit.cli.backend import connect
from axisfit.cli.report import records
from axisfit.errors import Fault, FileError, listing, quote
from axisfit.jsontext import to_json
from axisfit.messages import recast
from axisfit.v1 import records_pb2 as api
from axisfit.v1.configurator_pb2 import ValidateResponse

_FORMATS = {
    ".json": api.EXPORT_FORMAT_RECORD,
    ".csv": api.EXPORT_FORMAT_CSV,
    ".xlsx": api.EXPORT_FORMAT_XLSX,
}
_REQUEST_ENDINGS = (".yaml", ".yml", ".json")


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
    if len(code) == 1 and (code[0] == "-" or code[0].lower().endswith(_REQUEST_ENDINGS)):
        if application is not None:
            raise click.UsageError("Give a request file or --application, not both.")
        application, code = code[0], ()
    if not (out or as_json):
        raise click.UsageError("Say what to write: --out record.json, bom.csv or bom.xlsx.")
    formats = {path: _format(path, application) for path in out}
    asked, origin = productrequest.read(code, application, family, choose, verified_only)
    request = recast(asked, api.ExportRequest)
    request.formats.extend(dict.fromkeys(formats.values()))
    request.columns.update(column)
    with connect(server, packs) as backend, origin.locating():
        response = backend.export(request)
        if response.valid:
            files = dict(zip(request.formats, response.files, strict=False))
            _save({path: files[each].content for path, each in formats.items()})
        if as_json:
            terminal.say(to_json(response))
            return 0 if response.valid else 1
        verdict = recast(response, ValidateResponse)
        described = productrequest.family_of(verdict, backend)
    if not response.valid:
        terminal.say(report.validated(described, asked, verdict) + "\nNothing was exported.")
        return 1
    terminal.say(records.exported(described, response.configuration, list(formats)))
    return 0


def _format(path: Path, source: str | None) -> api.ExportFormat.ValueType:
    if path.suffix.lower() not in _FORMATS:
        raise click.UsageError(f"--out {quote(path.name)} must end in {listing(_FORMATS)}.")
    if source is not None and path.resolve() == Path(source).resolve():
        raise click.UsageError(f"--out {quote(path.name)} would replace the request.")
    return _FORMATS[path.suffix.lower()]


def _save(contents: Mapping[Path, bytes]) -> None:
    """Replace no file until all are written, so that a record and its bill stay a pair."""
    import tempfile  # late, to keep the start of other commands short

    with ExitStack() as folders:
        drafts = {}
        for path, content in contents.items():
            with _writing(path):
                folder = tempfile.TemporaryDirectory(prefix=".", dir=path.resolve().parent)
                drafts[path] = Path(folders.enter_context(folder), "draft")
                with drafts[path].open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                if path.exists():
                    shutil.copymode(path, drafts[path])
        for path, draft in drafts.items():
            with _writing(path):
                draft.replace(path.resolve())


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise FileError(Fault(str(path), f"cannot be written: {error.strerror}")) from None
