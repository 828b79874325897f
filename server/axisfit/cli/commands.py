"""The commands. Each returns its exit status."""

import logging
import signal
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import click

from axisfit.cli import arguments, report, requestfile, terminal
from axisfit.cli.backend import Backend, connect
from axisfit.cli.jsontext import to_json
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.family_pb2 import Family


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
@arguments.details
@arguments.asks_service
def configure(
    file: str,
    explain: Sequence[str],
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
    if explain:
        request.explain_options[:] = map(arguments.text, explain)
        request.skip_reasons = False
        origin.forget("explain_options")
    with connect(server, packs) as backend, origin.locating():
        response = backend.configure(request)
        if as_json:
            terminal.say(to_json(response))
        else:
            family = backend.get_family(api.GetFamilyRequest(family=request.family))
            terminal.say(report.configured(family, request, response, details))
    return 1 if response.configuration_count == "0" else 0


@axisfit.command()
@click.argument("code", nargs=-1)
@click.option(
    "--application",
    metavar="FILE",
    help="Check against this application or whole request; - is standard input.",
)
@click.option("--family", metavar="NAME", help="The family, if there is no code to tell it.")
@click.option(
    "--choose",
    metavar="NAME=VALUE",
    multiple=True,
    callback=arguments.choices,
    help="A choice beside the code. Repeatable.",
)
@click.option(
    "--verified-only",
    is_flag=True,
    help="Reject a product with a check for which the maker prints no figure.",
)
@arguments.details
@arguments.asks_service
def validate(
    code: Sequence[str],
    application: str | None,
    family: str | None,
    choose: dict[str, str],
    verified_only: bool,
    details: bool,
    as_json: bool,
    server: str | None,
    packs: Sequence[Path],
) -> int:
    """Check an order code or a set of choices.

    CODE needs no quotes. It may be left out if the family is given.
    """
    request = api.ValidateRequest()
    origin = requestfile.Origin({})
    if application is not None:
        origin = requestfile.read_application(application, request)
    if code:
        request.order_code = arguments.text(" ".join(code))
        origin.forget("order_code")
    if family is not None:
        request.family = arguments.text(family)
        origin.forget("family")
    for name, value in choose.items():
        request.choices[name] = value
        origin.forget(f"choices.{name}")
    request.verified_only |= verified_only
    if not (request.order_code.strip() or request.family):
        raise click.UsageError("Give an order code, or --family with --choose.")
    with connect(server, packs) as backend, origin.locating():
        response = backend.validate(request)
        if as_json:
            terminal.say(to_json(response))
        else:
            described = _family_of(response, backend)
            terminal.say(report.validated(described, request, response, details))
    return 0 if response.valid else 1


def _family_of(response: api.ValidateResponse, backend: Backend) -> Family:
    # A product that does not exist comes without a configuration, and so without a family's name.
    name = response.configuration.family or next(
        family.name
        for family in backend.list_families(api.ListFamiliesRequest()).families
        if family.revision == response.revision
    )
    return backend.get_family(api.GetFamilyRequest(family=name))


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


@axisfit.command()
@click.option(
    "--port",
    metavar="N",
    type=click.IntRange(0, arguments.MAX_PORT),
    default=50051,
    show_default=True,
    help="The port on 127.0.0.1; 0 picks a free one.",
)
@arguments.packs
def serve(port: int, packs: Sequence[Path]) -> None:
    """Serve the gRPC API on loopback until stopped."""
    for stop in signal.SIGINT, signal.SIGTERM:
        signal.signal(stop, signal.default_int_handler)
    # Without a handler, gRPC would drop its report of an exception in a call.
    logging.basicConfig()
    with suppress(KeyboardInterrupt):
        from axisfit.rpc.server import serving
        from axisfit.service import Service

        service = Service.load(packs)
        service.prepare()
        with serving(service, port) as address:
            terminal.say(f"axisfit is listening on {address}")
            while True:
                # A signal that lands on one of gRPC's threads is handled only once this one wakes.
                time.sleep(0.2)
