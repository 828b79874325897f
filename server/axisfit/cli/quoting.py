"""The commands of a sales desk. Each imports what it needs, to keep the start short."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from axisfit.cli import arguments, terminal
from axisfit.cli.saving import ending_of

_FILE = click.Path(dir_okay=False, path_type=Path)
_TABLES = (".csv", ".xlsx")
_PLAIN_TEXT = (".tsv", ".txt")


@click.command()
@click.argument("rfq", type=_FILE)
@click.option("--out", metavar="FILE", type=_FILE, required=True, help="The answer: CSV or XLSX.")
@arguments.prices
@arguments.price_day
@click.option(
    "--ignore-column",
    metavar="NAME",
    multiple=True,
    help="Only copy this column, though it is named like an option or an input. Repeatable.",
)
@arguments.server
@arguments.packs
def quote(
    rfq: Path,
    out: Path,
    prices: Path | None,
    price_day: str | None,
    ignore_column: Sequence[str],
    server: str | None,
    packs: Sequence[Path],
) -> int:
    """Check and price a customer's list of order codes.

    RFQ is a CSV or XLSX file with the columns order_code and quantity. The exit status is 1 if a
    row is invalid or unpriced.
    """
    from axisfit.cli.backend import connect
    from axisfit.quoting.rfq.job import quote_file

    _check_ending(out, like=rfq)
    if not (prices or server):
        raise click.UsageError("Give --prices FILE, or --server.")
    for what, path in ("price list", prices), ("request", rfq):
        if path and path.exists() and out.is_file() and out.samefile(path):
            raise click.UsageError(f"--out would replace the {what}.")
    with connect(server, packs, prices) as backend:
        tally = quote_file(backend, rfq, out, arguments.text(price_day or ""), ignore_column)
    click.echo("\n".join(map(terminal.printable, tally.report(out))), err=True)
    return 1 if tally.counts["invalid"] or tally.counts["unpriced"] else 0


@click.group()
def prices() -> None:
    """Work with price lists."""


@prices.command()
@click.option("--out", metavar="FILE", type=_FILE, help="A new CSV or XLSX file to write to.")
@click.option("--family", metavar="NAME", multiple=True, help="Only this family. Repeatable.")
@arguments.packs
def template(out: Path | None, family: Sequence[str], packs: Sequence[Path]) -> None:
    """Write a price list with every item and no prices."""
    from axisfit.files import sheets
    from axisfit.quoting.template import price_template

    if out:
        _check_ending(out)
    if out and out.is_file():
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
    """A name with no ending, as of a pipe, gets CSV. An answer is spelt `like` its request."""
    is_alike = like and like.suffix.lower() == out.suffix.lower() in _PLAIN_TEXT
    if out.suffix and not is_alike:
        ending_of(out, _TABLES, None)
