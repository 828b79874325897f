"""The commands that ask what fits: configure, validate, select and families."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import click

from axisfit.cli import arguments
from axisfit.cli.backend import Backend, report_options
from axisfit.cli.output import answers, selection, terminal
from axisfit.cli.output.families import described, listed
from axisfit.cli.reading import requestfile
from axisfit.cli.reading.exclusions import choose_around
from axisfit.cli.reading.product import Product, product_options
from axisfit.cli.reading.tables import read_tables
from axisfit.files.requestnodes import Origin
from axisfit.messages.jsontext import to_json
from axisfit.v1 import configurator_pb2 as api


class _Pricing(NamedTuple):
    """The options for ranking by price."""

    rank_by_price: bool
    prices: Path | None
    column: Sequence[tuple[str, str]]
    price_day: str | None

    def apply(self, request: api.ConfigureRequest | api.SelectRequest, origin: Origin) -> None:
        request.rank_by_price |= self.rank_by_price
        if (self.prices or self.price_day) and not request.rank_by_price:
            raise click.UsageError("--prices and --price-day need --rank-by-price.")
        if self.price_day:
            request.price_day = arguments.text(self.price_day)
            origin.forget("price_day")


_by_price = arguments.flag("--rank-by-price", "Recommend the cheapest first, with their prices.")
_pricing = arguments.bundle(
    "pricing", _Pricing, _by_price, arguments.prices, arguments.column, arguments.price_day
)


@click.command()
@click.argument("file")
@arguments.repeatable(
    "--explain", "OPTION", "Give every reason for this option's rejected values, and no others."
)
@arguments.repeatable(
    "--exclude", "OPTION=VALUE[,VALUE]", "Anything but these.", callback=arguments.value_lists
)
@arguments.day
@arguments.flag("--ranges", "Say which lengths, or other inputs of the product, fit.")
@arguments.envelope
@_pricing
@report_options
def configure(
    file: str,
    explain: Sequence[str],
    exclude: Sequence[tuple[str, Sequence[str]]],
    day: str | None,
    ranges: bool,
    envelope: bool,
    pricing: _Pricing,
    details: bool,
    as_json: bool,
    backend: Backend,
) -> int:
    """Show what fits a request, and why the rest does not.

    FILE is a request in YAML or JSON, or - for standard input.
    """
    request, origin = requestfile.read_request(file)
    request.with_envelope |= envelope
    requestfile.override_day(request, origin, day)
    pricing.apply(request, origin)
    request.with_ranges |= ranges
    request.exclusions.extend(api.Exclusion(option=name, values=own) for name, own in exclude)
    if explain:
        request.explain_options[:] = map(arguments.text, explain)
        request.skip_reasons = False
        origin.forget("explain_options")
    columns = arguments.price_columns(pricing.prices, pricing.column)
    with backend.connect(pricing.prices, columns) as service, origin.locating():
        read_tables(service, request, origin)
        response = service.configure(request)
        if as_json:
            terminal.say(to_json(response))
        else:
            family = service.get_family(api.GetFamilyRequest(family=request.family))
            terminal.say(answers.configured(family, request, response, details))
    return 1 if response.configuration_count == "0" else 0


@click.command()
@product_options
@arguments.envelope
@report_options
def validate(
    product: Product, envelope: bool, details: bool, as_json: bool, backend: Backend
) -> int:
    """Check an order code or a set of choices.

    CODE needs no quotes. It may be left out if the family is given.
    """
    request, origin, exclusions = product.read()
    request.with_envelope |= envelope
    with backend.connect() as service, origin.locating():
        read_tables(service, request, origin)
        choose_around(service, request, exclusions)
        response = service.validate(request)
        if as_json:
            terminal.say(to_json(response))
        else:
            family = service.get_family(api.GetFamilyRequest(family=response.family))
            terminal.say(answers.validated(family, request, response, details))
    return 0 if response.valid else 1


@click.command()
@click.argument("file")
@arguments.families
@arguments.verified_only
@arguments.day
@arguments.envelope
@_pricing
@report_options
def select(
    file: str,
    family: Sequence[str],
    verified_only: bool,
    day: str | None,
    envelope: bool,
    pricing: _Pricing,
    details: bool,
    as_json: bool,
    backend: Backend,
) -> int:
    """Compare the families for one application.

    FILE is an application or a whole request, in YAML or JSON, or - for standard input.
    """
    request, origin = requestfile.read_selection(file)
    if family:
        request.families[:] = map(arguments.text, family)
        origin.forget("families")
    request.verified_only |= verified_only
    request.with_envelope |= envelope
    requestfile.override_day(request, origin, day)
    pricing.apply(request, origin)
    columns = arguments.price_columns(pricing.prices, pricing.column)
    with backend.connect(pricing.prices, columns) as service, origin.locating():
        read_tables(service, request, origin)
        response = service.select(request)
        if as_json:
            terminal.say(to_json(response))
        else:
            asked = (api.GetFamilyRequest(family=each.family) for each in response.families)
            by_name = {each.family: service.get_family(each) for each in asked}
            terminal.say(selection.selected(by_name, response, details))
    return 0 if response.recommendations else 1


@click.command()
@click.argument("name", required=False)
@arguments.flag("--schema", "Print the JSON Schema of NAME's application.")
@report_options
def families(
    name: str | None, schema: bool, details: bool, as_json: bool, backend: Backend
) -> None:
    """List the product families, or describe one.

    With NAME, show that family's options and inputs.
    """
    if schema and name is None:
        raise click.UsageError("--schema needs a family's NAME.")
    with backend.connect() as service:
        if name is None:
            response = service.list_families(api.ListFamiliesRequest())
            terminal.say(to_json(response) if as_json else listed(response.families))
            return
        family = service.get_family(api.GetFamilyRequest(family=arguments.text(name)))
        if schema:
            from axisfit.messages.applications import schema_text

            terminal.say(schema_text(family))
        else:
            terminal.say(to_json(family) if as_json else described(family, details))
