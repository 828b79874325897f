"""One product as the command line gives it: a code, choices and an application."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

import click

from axisfit.cli import arguments, requestfile
from axisfit.files.requestnodes import Origin
from axisfit.v1 import configurator_pb2 as api

_Command = TypeVar("_Command", bound=Callable[..., object])

_REQUEST_ENDINGS = (".yaml", ".yml", ".json")

_code = click.argument("code", nargs=-1)
_application = click.option(
    "--application",
    metavar="FILE",
    help="Check against this application or whole request; - is standard input.",
)
_family = click.option(
    "--family", metavar="NAME", help="The family, if there is no code to tell it."
)
_choose = click.option(
    "--choose",
    metavar="NAME=VALUE",
    multiple=True,
    callback=arguments.choices,
    help="A choice beside the code. Repeatable.",
)


def options(command: _Command) -> _Command:
    """Add CODE, --application, --family, --choose and --verified-only."""
    return _code(_application(_family(_choose(arguments.verified_only(command)))))


def code_or_file(code: Sequence[str], application: str | None) -> tuple[Sequence[str], str | None]:
    """The code and the application's file, where a request file may stand in the code's place."""
    if len(code) != 1 or not (code[0] == "-" or code[0].lower().endswith(_REQUEST_ENDINGS)):
        return code, application
    if application is not None:
        raise click.UsageError("Give a request file or --application, not both.")
    return (), code[0]


def read(
    code: Sequence[str],
    application: str | None,
    family: str | None,
    choose: Mapping[str, str],
    verified_only: bool,
) -> tuple[api.ValidateRequest, Origin]:
    """The request for those arguments, which overrule the application's file."""
    request = api.ValidateRequest()
    origin = Origin({})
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
    return request, origin
