"""The report command."""

from collections.abc import Sequence
from pathlib import Path

import click

from axisfit.cli import arguments, productrequest, terminal
from axisfit.cli.backend import connect
from axisfit.cli.report import words
from axisfit.cli.report.page import Page, Phrases
from axisfit.cli.saving import ending_of, save
from axisfit.messages import recast
from axisfit.messages.jsontext import to_json
from axisfit.v1.reporting_pb2 import GetReportRequest, GetReportResponse


@click.command("report")
@click.option(
    "--out",
    metavar="FILE",
    type=click.Path(dir_okay=False, readable=False, path_type=Path),
    help="Write the report to this .html file.",
)
@productrequest.options
@arguments.asks_service
def calculation_report(
    code: Sequence[str],
    out: Path | None,
    application: str | None,
    family: str | None,
    choose: dict[str, str],
    verified_only: bool,
    as_json: bool,
    server: str | None,
    packs: Sequence[Path],
) -> int:
    """Write a product's calculation report, to print and to file.

    CODE is as for validate, or a request file (.yaml, .json) whose best configuration is meant.
    An invalid product gets a report that says why.
    """
    code, application = productrequest.code_or_file(code, application)
    if out:
        ending_of(out, (".html", ".htm"), application)
    elif not as_json:
        raise click.UsageError("Say where to write it: --out report.html.")
    asked, origin = productrequest.read(code, application, family, choose, verified_only)
    with connect(server, packs) as backend, origin.locating():
        response = backend.get_report(recast(asked, GetReportRequest))
    if out:
        save({out: response.html.encode()})
    terminal.say(to_json(response) if as_json else _written(str(out), response))
    return 0 if response.valid else 1


def _written(file: str, report: GetReportResponse) -> str:
    page = Page()
    if report.valid:
        words.headline(page, words.standing(report).capitalize(), report)
        page.text("The report says what was checked, and what was not.")
    else:
        page.heading("Not valid. The report says why.", "red")
    page.text(Phrases([arguments.text(file)]), label="Wrote ")
    return str(page)
