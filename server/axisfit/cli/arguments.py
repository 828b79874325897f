"""The options that commands share, and the reading of arguments."""

import os
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

import click

from axisfit.cli import credentials
from axisfit.errors import quote

MAX_PORT = 65535
FILE = click.Path(exists=True, dir_okay=False, path_type=Path)

Command = TypeVar("Command", bound=Callable[..., object])


def text(argument: str) -> str:
    """An argument as valid Unicode. Bytes that the locale cannot read are taken as a file's are."""
    if not re.search("[\ud800-\udfff]", argument):
        return argument
    try:
        return os.fsencode(argument).decode()
    except UnicodeDecodeError:
        return os.fsencode(argument).decode("cp1252", "replace")


def choices(_: click.Context, __: click.Parameter, pairs: Sequence[str]) -> dict[str, str]:
    """The values of a repeated NAME=VALUE option."""
    chosen: dict[str, str] = {}
    for pair in pairs:
        name, _equals, value = (part.strip() for part in text(pair).partition("="))
        if not name or not value:
            raise click.BadParameter(f"expected NAME=VALUE, not {quote(pair)}.")
        if chosen.setdefault(name, value) != value:
            raise click.BadParameter(f"{quote(name)} has two different values.")
    return chosen


def _address(_: click.Context, __: click.Parameter, address: str | None) -> str | None:
    if address is None:
        return None
    for each in address.split(","):
        match = re.fullmatch(r"(?:[\w.-]+|\[[\w:.%]+\]):(\d{1,5})", each.strip(), re.ASCII)
        if not match or not 0 < int(match[1]) <= MAX_PORT:
            expected = "HOST:PORT, such as 127.0.0.1:50051"
            raise click.BadParameter(f"expected {expected}, not {quote(each)}.")
    return address


packs = click.option(
    "--packs",
    metavar="ROOT",
    multiple=True,
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Add the families in this folder's rules/ and catalogs/. Repeatable.",
)
prices = click.option(
    "--prices",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="The price list, in CSV or XLSX.",
)
rank_by_price = click.option(
    "--rank-by-price", is_flag=True, help="Recommend the cheapest first, with their prices."
)
price_day = click.option(
    "--price-day", metavar="YYYY-MM-DD", help="The day to price for, if not today in UTC."
)
details = click.option(
    "--details", is_flag=True, help="Leave nothing out of the report, and cite the sources."
)
envelope = click.option(
    "--envelope", is_flag=True, help="Say how far the application can grow before a rule fails."
)
verified_only = click.option(
    "--verified-only",
    is_flag=True,
    help="Reject a product with a check for which the maker prints no figure.",
)
_json = click.option("--json", "as_json", is_flag=True, help="Print the response message as JSON.")


def server(command: Command) -> Command:
    """Add --server, and the options that say how to connect to it."""
    credentials.add_options(command)
    text = "Ask this server instead of working in process. Commas separate replicas."
    return click.option("--server", metavar="HOST:PORT", callback=_address, help=text)(command)


def asks_service(command: Command) -> Command:
    """Add the options of a command that asks the service: --json, --server and --packs."""
    return _json(server(packs(command)))
