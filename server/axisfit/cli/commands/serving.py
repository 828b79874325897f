"""The command that runs the server."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from axisfit.cli import arguments
from axisfit.cli.arguments import Decorator

_PORT = click.IntRange(0, arguments.MAX_PORT)
_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_DAY_S = 86_400
_SECONDS = click.IntRange(1, _DAY_S)


def _setting(flag: str, metavar: str, kind: Any, text: str, default: object = None) -> Decorator:
    return arguments.option(flag, metavar, text, type=kind, default=default, show_default=True)


@click.command(context_settings={"auto_envvar_prefix": "AXISFIT"})
@_setting("--host", "ADDRESS", str, "The IP address to listen on.", "127.0.0.1")
@_setting("--port", "N", _PORT, "The gRPC port; 0 picks a free one.", 50051)
@_setting("--http-port", "N", _PORT, "Serve the page, HTTP/JSON and the metrics on this port.")
@_setting("--health-port", "N", _PORT, "Answer gRPC health checks here too, without TLS.")
@arguments.packs
@arguments.option(
    "--without", "FAMILY", "Do not serve this family; repeat for more.", multiple=True
)
@arguments.prices
@arguments.column
@_setting("--tls-cert", "FILE", _FILE, "Use TLS, with this certificate chain.")
@_setting("--tls-key", "FILE", _FILE, "The certificate's private key.")
@_setting("--client-ca", "FILE", _FILE, "Admit only certificates from these authorities.")
@_setting("--tokens", "FILE", _FILE, 'Admit only these: lines of "NAME TOKEN [prices]".')
@arguments.flag("--insecure", "Go beyond loopback without TLS or authentication.")
@_setting("--workers", "N", click.IntRange(1, 256), "Processes that answer calls.", 1)
@_setting("--max-calls", "N", click.IntRange(1, 1000), "Calls in flight in each worker.", 64)
@_setting("--call-timeout-s", "S", _SECONDS, "Give up a unary call after.", 30)
@_setting("--max-connection-age-s", "S", _SECONDS, "Have gRPC clients reconnect after.", 300)
@_setting("--drain-s", "S", click.IntRange(0, _DAY_S), "Take calls this long after SIGTERM.", 0)
@click.option("--log-calls/--no-log-calls", default=True, help="Log each call to standard error.")
def serve(
    packs: Sequence[Path],
    prices: Path | None,
    column: Sequence[tuple[str, str]],
    without: Sequence[str],
    **options: Any,
) -> None:
    """Serve the API until stopped. SIGHUP reloads the files.

    Each option can be a variable instead: AXISFIT_HTTP_PORT for --http-port.
    """
    from axisfit.serving.processes.settings import Settings
    from axisfit.serving.processes.signals import Signals

    # Catch signals before the slow imports, during which a SIGHUP would otherwise end the process.
    settings, signals = Settings(**options), Signals()
    from axisfit.service import Service
    from axisfit.serving.processes import supervisor
    from axisfit.serving.processes.state import ServerState

    service = Service(packs, prices, without, arguments.price_columns(prices, column))
    supervisor.run(ServerState(settings, service), signals)
