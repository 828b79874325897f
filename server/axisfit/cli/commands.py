"""The commands. Each returns its exit status."""

from collections.abc import Sequence
from pathlib import Path

import click

from axisfit.cli import arguments, productrequest, quoting, report, requestfile, terminal
from axisfit.cli.backend import connect
from axisfit.cli.calculation import calculation_report
from axisfit.cli.export import export
from axisfit.cli.pack import pack
from axisfit.cli.recheck import recheck
from axisfit.cli.serve import serve
from axisfit.files.requestnodes import Origin
from axisfit.messages.jsontext import to_json
from axisfit.v1 import configurator_pb2 as api


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="axisfit", message="%(prog)s %(version)s")
def axisfit() -> None:
    """Configure mechanical drive parts, with a reason for every rejection.

    The exit status is 0 if something fits or the product is valid, 1 if not, and 2 for bad input.
    """


@axisfit.command()
@click.argument("file")
@click.option(
    "--explain",
    metavar="OPTION",
    multiple=True,
    help="Give every reason for this option's rejected values, and no others. Repeatable.",
)
@arguments.envelope
@arguments.rank_by_price
@arguments.prices
@arguments.price_day
@arguments.details
@arguments.asks_service
def configure(
    file: str,
    explain: Sequence[str],
    envelope: bool,
    rank_by_price: bool,
    prices: Path | None,
    price_day: str | None,
    details: bool,
    as_json: bool,
    server: str | None,
    packs: Sequence[Path],
) -> int:
    """Show what fits a request, and why the rest does not.

    FILE is a request in YAML or JSON, or - for standard input.
    """
    request = api.ConfigureRequest()
    origin = requestfile.read_request(file, request)
    request.with_envelope |= envelope
    _ask_for_prices(request, origin, rank_by_price, prices, price_day)
    if explain:
        request.explain_options[:] = map(arguments.text, explain)
        request.skip_reasons = False
        origin.forget("explain_options")
    with connect(server, packs, prices) as backend, origin.locating():
        response = backend.configure(request)
        if as_json:
            terminal.say(to_json(response))
        else:
            family = backend.get_family(api.GetFamilyRequest(family=request.family))
            terminal.say(report.configured(family, request, response, details))
    return 1 if response.configuration_count == "0" else 0


@axisfit.command()
@productrequest.options
@arguments.envelope
@arguments.details
@arguments.asks_service
def validate(
    code: Sequence[str],
    application: str | None,
    family: str | None,
    choose: dict[str, str],
    verified_only: bool,
    envelope: bool,
    details: bool,
    as_json: bool,
    server: str | None,
    packs: Sequence[Path],
) -> int:
    """Check an order code or a set of choices.

    CODE needs no quotes. It may be left out if the family is given.
    """
    request, origin = productrequest.read(code, application, family, choose, verified_only)
    request.with_envelope |= envelope
    with connect(server, packs) as backend, origin.locating():
        response = backend.validate(request)
        if as_json:
            terminal.say(to_json(response))
        else:
            described = backend.get_family(api.GetFamilyRequest(family=response.family))
            terminal.say(report.validated(described, request, response, details))
    return 0 if response.valid else 1


def _ask_for_prices(
    request: api.ConfigureRequest | api.SelectRequest,
    origin: Origin,
    rank_by_price: bool,
    prices: Path | None,
    day: str | None,
) -> None:
    request.rank_by_price |= rank_by_price
    if (prices or day) and not request.rank_by_price:
        raise click.UsageError("--prices and --price-day need --rank-by-price.")
    if day:
        request.price_day = arguments.text(day)
        origin.forget("price_day")


@axisfit.command()
@click.argument("file")
@click.option("--family", metavar="NAME", multiple=True, help="Only this family. Repeatable.")
@arguments.verified_only
@arguments.envelope
@arguments.rank_by_price
@arguments.prices
@arguments.price_day
@arguments.details
@arguments.asks_service
def select(
    file: str,
    family: Sequence[str],
    verified_only: bool,
    envelope: bool,
    rank_by_price: bool,
    prices: Path | None,
    price_day: str | None,
    details: bool,
    as_json: bool,
    server: str | None,
    packs: Sequence[Path],
) -> int:
    """Compare the families for one application.

    FILE is an application or a whole request, in YAML or JSON, or - for standard input.
    """
    request = api.SelectRequest()
    origin = requestfile.read_selection(file, request)
    if family:
        request.families[:] = map(arguments.text, family)
        origin.forget("families")
    request.verified_only |= verified_only
    request.with_envelope |= envelope
    _ask_for_prices(request, origin, rank_by_price, prices, price_day)
    with connect(server, packs, prices) as backend, origin.locating():
        response = backend.select(request)
        if as_json:
            terminal.say(to_json(response))
        else:
            asked = (api.GetFamilyRequest(family=each.family) for each in response.families)
            described = {each.family: backend.get_family(each) for each in asked}
            terminal.say(report.selected(described, response, details))
    return 0 if response.recommendations else 1


@axisfit.command()
@click.argument("name", required=False)
@arguments.details
@arguments.asks_service
def families(
    name: str | None, details: bool, as_json: bool, server: str | None, packs: Sequence[Path]
) -> None:
    """List the product families, or describe one.

    With NAME, show that family's options and inputs.
    """
    with connect(server, packs) as backend:
        if name is None:
            listed = backend.list_families(api.ListFamiliesRequest())
            terminal.say(to_json(listed) if as_json else report.listed(listed.families))
        else:
            family = backend.get_family(api.GetFamilyRequest(family=arguments.text(name)))
            terminal.say(to_json(family) if as_json else report.described(family, details))


axisfit.add_command(pack)
axisfit.add_command(quoting.prices)
axisfit.add_command(quoting.quote)
axisfit.add_command(serve)
axisfit.add_command(export)
axisfit.add_command(recheck)
axisfit.add_command(calculation_report)
