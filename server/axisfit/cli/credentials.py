"""The options that go with --server. A token is never an argument, which any user could see."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from axisfit.files import textfile

if TYPE_CHECKING:
    from axisfit.client.channels import Credentials

_KEY = "axisfit.credentials"


def _keep(context: click.Context, option: click.Parameter, value: object) -> None:
    context.meta.setdefault(_KEY, {})[option.name] = value


def _option(flag: str, text: str, **kind: Any) -> Callable[[Any], object]:
    variable = "AXISFIT" + flag[1:].replace("-", "_").upper()
    return click.option(
        flag, help=text, envvar=variable, expose_value=False, callback=_keep, **kind
    )


def add_options(command: object) -> None:
    """The command does not see their values; `given` does."""
    file = {"metavar": "FILE", "type": click.Path(dir_okay=False, path_type=Path)}
    options = [
        _option("--token-file", "Send the server this token, and not AXISFIT_TOKEN.", **file),
        _option("--tls", "Use TLS, and trust the public authorities.", is_flag=True),
        _option("--server-ca", "Use TLS, and trust these authorities.", **file),
        _option("--client-cert", "Show the server this certificate.", **file),
        _option("--client-key", "That certificate's private key.", **file),
        _option("--insecure", "Send the token to another machine without TLS.", is_flag=True),
    ]
    for option in reversed(options):
        option(command)


def given() -> "Credentials":
    """Those of the command that is running."""
    from axisfit.client.channels import Credentials

    values = dict(click.get_current_context().meta[_KEY])
    token = os.environ.get("AXISFIT_TOKEN")
    if path := values.pop("token_file"):
        token = textfile.decode(textfile.read_bytes(path), str(path))
    return Credentials(token, **values)
