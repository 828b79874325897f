"""The commands quote and prices. Each imports its tool late, to keep start-up short."""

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
@arguments.repeatable(
    "--out",
    "FILE",
    "The answers as CSV or XLSX, or the quotation as PDF or HTML.",
    type=arguments.FILE,
    required=True,
)
@arguments.prices
@arguments.option(
    "--terms", "FILE", "The parties, discounts, charges and VAT, in YAML.", type=arguments.FILE
)
@arguments.repeatable(
    "--reviewed", "POSITION", "Accept this row of the quotation, though it needs review."
)
@arguments.verified_only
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
    out: Sequence[Path],
    prices: Path | None,
    terms: Path | None,
    reviewed: Sequence[str],
    verified_only: bool,
    day: str | None,
    price_day: str | None,
    column: Sequence[tuple[str, str]],
    ignore_column: Sequence[str],
    backend: Backend,
) -> int:
    """Check and price a customer's list of order codes.

    RFQ is a CSV or XLSX file with order codes and quantities. --column names a column of it, or of
    the price list, whose heading is not recognised. The exit status is 1 if a row is invalid or
    unpriced, or if a quotation is a draft.
    """
    from axisfit.files.sheets.mapping import ColumnMap
    from axisfit.quoting.document import FORMATS
    from axisfit.quoting.rfq.days import Days
    from axisfit.quoting.rfq.job import Outputs, quote_file
    from axisfit.quoting.sales import read_terms

    endings = [f".{name}" for name in FORMATS]
    documents = [path for path in out if path.suffix.lower() in endings]
    tables = [path for path in dict.fromkeys(out) if path not in documents]
    if table := tables.pop() if tables else None:
        _check_ending(table, like=rfq, others=endings)
    if not (prices or backend.server):
        raise click.UsageError("Give --prices FILE, or --server.")
    if reviewed and not documents:
        raise click.UsageError("--reviewed needs --out FILE.pdf or FILE.html.")
    for what, path in ("price list", prices), ("request", rfq), ("terms", terms):
        if path and path.exists() and any(o.is_file() and o.samefile(path) for o in out):
            raise click.UsageError(f"--out would replace the {what}.")
    positions = [arguments.text(position).strip() for position in reviewed]
    stated = read_terms(terms) if terms else None
    outputs = Outputs(table, documents, stated, positions)
    columns = ColumnMap(column, is_shared=True)
    is_remote = backend.server is not None
    with backend.connect(prices, columns) as service:
        days = Days.read(day or "", arguments.text(price_day or ""))
        summary = quote_file(
            service, rfq, outputs, days, ignore_column, columns, is_remote, verified_only
        )
    report = [*summary.lines([table, *documents] if table else documents)]
    report += (f"{path} is not written: of several tables, only the last is." for path in tables)
    terminal.remark(*report)
    return 1 if summary.counts["invalid"] or summary.counts["unpriced"] or summary.is_draft else 0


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
    from axisfit.quoting.prices.template import price_template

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
    terminal.remark(*notes)


def _check_ending(out: Path, like: Path | None = None, others: Sequence[str] = ()) -> None:
    """Allow .csv, .xlsx, no ending (as for a pipe), or the .tsv or .txt of the file `like`."""
    is_alike = like and like.suffix.lower() == out.suffix.lower() in _PLAIN_TEXT
    if out.suffix and not is_alike:
        arguments.out_ending(out, [*_TABLES, *others])
