"""The commands quote and prices. Each imports its tool late, to keep start-up short."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from axisfit.cli import arguments
from axisfit.cli.backend import Backend, backend_options
from axisfit.cli.output import terminal

_TABLES = (".csv", ".xlsx")
_PLAIN_TEXT = (".tsv", ".txt")


@click.command()
@click.argument("rfq", type=arguments.FILE)
@arguments.option("--out", "FILE", "The answer: CSV or XLSX.", type=arguments.FILE, required=True)
@arguments.prices
@arguments.day
@arguments.price_day
@arguments.column
@arguments.repeatable(
    "--ignore-column",
    "NAME",
    "Only copy this column, though it is named like an option or an input.",
)
@backend_options
def quote(
    rfq: Path,
    out: Path,
    prices: Path | None,
    day: str | None,
    price_day: str | None,
    column: Sequence[tuple[str, str]],
    ignore_column: Sequence[str],
    backend: Backend,
) -> int:
    """Check and price a customer's list of order codes.

    RFQ is a CSV or XLSX file with order codes and quantities. --column names a column of it, or of
    the price list, whose heading is not recognised. The exit status is 1 if a row is invalid or
    unpriced.
    """
    from axisfit.files.sheets.mapping import ColumnMap
    from axisfit.quoting.rfq.job import quote_file
    from axisfit.quoting.rfq.probe import Days

    _check_ending(out, like=rfq)
    if not (prices or backend.server):
        raise click.UsageError("Give --prices FILE, or --server.")
    for what, path in ("price list", prices), ("request", rfq):
        if path and path.exists() and out.is_file() and out.samefile(path):
            raise click.UsageError(f"--out would replace the {what}.")
    columns = ColumnMap(column, is_shared=True)
    with backend.connect(prices, columns) as service:
        days = Days.read(day or "", arguments.text(price_day or ""))
        summary = quote_file(service, rfq, out, days, ignore_column, columns)
    click.echo("\n".join(map(terminal.printable, summary.lines(out))), err=True)
    return 1 if summary.counts["invalid"] or summary.counts["unpriced"] else 0


@click.group()
def prices() -> None:
    """Work with price lists."""


@prices.command()
@arguments.option("--out", "FILE", "A new CSV or XLSX file to write to.", type=arguments.FILE)
@arguments.families
@arguments.packs
def template(out: Path | None, family: Sequence[str], packs: Sequence[Path]) -> None:
    """Write a price list with every item and no prices."""
    from axisfit.files import sheets
    from axisfit.quoting.template import price_template

    if out:
        _check_ending(out)
        if out.is_file():
            raise click.UsageError(f"{out} exists and may hold prices; name a new file.")
    rows, notes = price_template(packs, [arguments.text(name) for name in family])
    if out:
        sheets.write(out, rows)
    else:
        dialect = sheets.Dialect(encoding="utf-8", line_end="\n")
        terminal.say(sheets.to_bytes("", rows, dialect).decode().removesuffix("\n"))
    for note in notes:
        print(note, file=sys.stderr)


def _check_ending(out: Path, like: Path | None = None) -> None:
    """Allow .csv, .xlsx, no ending (as for a pipe), or the .tsv or .txt of the file `like`."""
    is_alike = like and like.suffix.lower() == out.suffix.lower() in _PLAIN_TEXT
    if out.suffix and not is_alike:
        arguments.out_ending(out, _TABLES)
