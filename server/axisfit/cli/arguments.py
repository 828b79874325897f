"""The options that commands share, and helpers to declare options and to check their values."""

import os
import re
from collections.abc import Callable, Collection, Sequence
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from axisfit.errors import listing, quote

if TYPE_CHECKING:
    from axisfit.files.sheets.mapping import ColumnMap

MAX_PORT = 65535
FILE = click.Path(dir_okay=False, path_type=Path)

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def text(argument: str) -> str:
    """An argument as valid Unicode. Bytes that the locale cannot read are UTF-8 or Windows-1252."""
    if not re.search("[\ud800-\udfff]", argument):
        return argument
    try:
        return os.fsencode(argument).decode()
    except UnicodeDecodeError:
        return os.fsencode(argument).decode("cp1252", "replace")


def _split(pair: str, form: str) -> tuple[str, str]:
    name, _equals, value = (part.strip() for part in text(pair).partition("="))
    if not name or not value:
        raise click.BadParameter(f"expected {form}, not {quote(pair)}.")
    return name, value


def _by_name(_: click.Context, __: click.Parameter, given: Sequence[str]) -> dict[str, str]:
    chosen: dict[str, str] = {}
    for name, value in (_split(pair, "NAME=VALUE") for pair in given):
        if chosen.setdefault(name, value) != value:
            raise click.BadParameter(f"{quote(name)} has two different values.")
    return chosen


def _headings(_: click.Context, __: click.Parameter, given: Sequence[str]) -> list[tuple[str, str]]:
    return [_split(pair, "NAME=HEADING") for pair in given]


def price_columns(prices: Path | None, pairs: Sequence[tuple[str, str]]) -> "ColumnMap":
    """The values of --column, for a command whose only table is the price list."""
    from axisfit.files.sheets.mapping import ColumnMap

    if pairs and not prices:
        raise click.UsageError("--column needs --prices.")
    return ColumnMap(pairs)


def value_lists(
    _: click.Context, __: click.Parameter, given: Sequence[str]
) -> list[tuple[str, list[str]]]:
    """Read the values of a repeatable OPTION=VALUE[,VALUE] option."""
    found = []
    for pair in given:
        name, _equals, listed = text(pair).partition("=")
        values = [value.strip() for value in listed.split(",")]
        if not name.strip() or not all(values):
            raise click.BadParameter(f"expected OPTION=VALUE[,VALUE], not {quote(pair)}.")
        found.append((name.strip(), values))
    return found


def stated_day(_: click.Context, __: click.Parameter, day: str | None) -> str | None:
    """Check that --day is not empty, which the service would take for today."""
    if day == "":
        raise click.BadParameter("is empty; expected a date as YYYY-MM-DD.")
    return day and text(day)


def addresses(_: click.Context, __: click.Parameter, address: str | None) -> str | None:
    """Check the value of --server: HOST:PORT addresses, separated by commas."""
    for each in address.split(",") if address is not None else ():
        match = re.fullmatch(r"(?:[\w.-]+|\[[\w:.%]+\]):(\d{1,5})", each.strip(), re.ASCII)
        if not match or not 0 < int(match[1]) <= MAX_PORT:
            expected = "HOST:PORT, such as 127.0.0.1:50051"
            raise click.BadParameter(f"expected {expected}, not {quote(each)}.")
    return address


def out_ending(path: Path, endings: Collection[str], request: str | None = None) -> str:
    """The ending of an --out file. It must be one of `endings`, and the file not the request's."""
    if path.suffix.lower() not in endings:
        raise click.UsageError(f"--out {quote(path.name)} must end in {listing(endings)}.")
    if request is not None and path.resolve() == Path(request).resolve():
        raise click.UsageError(f"--out {quote(path.name)} would replace the request.")
    return path.suffix.lower()


def flag(name: str, help_text: str) -> Decorator:
    """An option without a value."""
    return click.option(name, is_flag=True, help=help_text)


def option(name: str, metavar: str, help_text: str, **settings: Any) -> Decorator:
    """An option with one value."""
    return click.option(name, metavar=metavar, help=help_text, **settings)


def repeatable(name: str, metavar: str, help_text: str, **settings: Any) -> Decorator:
    """An option that may be given several times."""
    return option(name, metavar, f"{help_text} Repeatable.", multiple=True, **settings)


def pairs(name: str, metavar: str, help_text: str) -> Decorator:
    """A repeatable NAME=VALUE option, which the command receives as a dict."""
    return repeatable(name, metavar, help_text, callback=_by_name)


def bundle(name: str, kind: Any, *options: Decorator) -> Decorator:
    """Several options that the command receives as one parameter, a named tuple of type `kind`."""

    def add(command: Callable[..., Any]) -> Callable[..., Any]:
        def run(**values: Any) -> Any:
            values[name] = kind(*map(values.pop, kind._fields))
            return command(**values)

        decorated: Callable[..., Any] = wraps(command)(run)
        for each in reversed(options):
            decorated = each(decorated)
        return decorated

    return add


_ROOT = click.Path(exists=True, file_okay=False, path_type=Path)

packs = repeatable(
    "--packs", "ROOT", "Add the families in this folder's rules/ and catalogs/.", type=_ROOT
)
families = repeatable("--family", "NAME", "Only this family.")
prices = option(
    "--prices", "FILE", "The price list, in CSV or XLSX.", type=click.Path(path_type=Path)
)
column = repeatable(
    "--column", "NAME=HEADING", "Read the column with this heading as NAME.", callback=_headings
)
day = option(
    "--day",
    "YYYY-MM-DD",
    "The day on which values must be in effect, if not today in UTC.",
    callback=stated_day,
)
price_day = option("--price-day", "YYYY-MM-DD", "The day to price for, if not the same as --day.")
details = flag("--details", "Leave nothing out of the report, and cite the sources.")
envelope = flag("--envelope", "Say how far the application can grow before a rule fails.")
verified_only = flag(
    "--verified-only", "Reject a product with a check for which the maker prints no figure."
)
as_json = click.option(
    "--json", "as_json", is_flag=True, help="Print the response message as JSON."
)
