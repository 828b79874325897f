"""Connects a command to a server or to a service in process. Late imports keep start-up short."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from axisfit.cli import arguments
from axisfit.files import textfile

if TYPE_CHECKING:
    from axisfit.client.remote import RemoteService
    from axisfit.files.sheets.mapping import ColumnMap
    from axisfit.service import Service

_TIMEOUT_S = 60


class Backend(NamedTuple):
    """The options that say where a command gets its answers."""

    packs: Sequence[Path]
    server: str | None
    token_file: Path | None  # a token is never an argument, which any user could see
    tls: bool
    server_ca: Path | None
    client_cert: Path | None
    client_key: Path | None
    insecure: bool

    @contextmanager
    def connect(
        self, prices: Path | None = None, columns: "ColumnMap | None" = None
    ) -> Iterator["Service | RemoteService"]:
        """The server that --server names, or else a service in this process."""
        if self.server is None:
            from axisfit.service import Service

            yield Service(self.packs, prices, columns=columns)
            return
        if self.packs or prices:
            own = "packs" if self.packs else "prices"
            raise click.UsageError(f'A server has its own {own}: give --{own} to "axisfit serve".')
        from axisfit.client.channels import Credentials
        from axisfit.client.remote import RemoteService

        token = os.environ.get("AXISFIT_TOKEN")
        if self.token_file:
            token = textfile.decode(textfile.read_bytes(self.token_file), str(self.token_file))
        files = self.server_ca, self.client_cert, self.client_key
        credentials = Credentials(token, self.tls, *files, self.insecure)
        with closing(RemoteService(self.server, _TIMEOUT_S, credentials)) as remote:
            yield remote


def _credential(flag: str, text: str, **kind: Any) -> arguments.Decorator:
    variable = "AXISFIT" + flag[1:].replace("-", "_").upper()
    return click.option(flag, help=text, envvar=variable, **kind)


_FILE = {"metavar": "FILE", "type": arguments.FILE}
_SERVER_HELP = "Ask this server instead of working in process. Commas separate replicas."

backend_options = arguments.bundle(
    "backend",
    Backend,
    arguments.option("--server", "HOST:PORT", _SERVER_HELP, callback=arguments.addresses),
    _credential("--token-file", "Send the server this token, and not AXISFIT_TOKEN.", **_FILE),
    _credential("--tls", "Use TLS, and trust the public authorities.", is_flag=True),
    _credential("--server-ca", "Use TLS, and trust these authorities.", **_FILE),
    _credential("--client-cert", "Show the server this certificate.", **_FILE),
    _credential("--client-key", "That certificate's private key.", **_FILE),
    _credential("--insecure", "Send the token to another machine without TLS.", is_flag=True),
    arguments.packs,
)


def report_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add --details, --json and the backend's options."""
    return arguments.details(arguments.as_json(backend_options(command)))
