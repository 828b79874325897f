"""The command that runs the server."""

import logging
import signal
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from axisfit.cli import arguments, terminal
from axisfit.errors import AxisfitError

if TYPE_CHECKING:
    from axisfit.service import Service

_log = logging.getLogger("axisfit")


@click.command()
@click.option(
    "--port",
    metavar="N",
    type=click.IntRange(0, arguments.MAX_PORT),
    default=50051,
    show_default=True,
    help="The port on 127.0.0.1; 0 picks a free one.",
)
@arguments.packs
@arguments.prices
def serve(port: int, packs: Sequence[Path], prices: Path | None) -> None:
    """Serve the gRPC API on loopback until stopped. SIGHUP reloads the packs."""
    for stop in signal.SIGINT, signal.SIGTERM:
        signal.signal(stop, signal.default_int_handler)
    hang_ups: list[int] = []
    signal.signal(signal.SIGHUP, lambda number, _: hang_ups.append(number))
    # Without a handler, gRPC would drop its report of an exception in a call.
    logging.basicConfig(format="%(message)s")
    with suppress(KeyboardInterrupt):
        from axisfit.rpc.server import serving
        from axisfit.service import Service

        service = Service.load(packs, prices)
        service.prepare()
        with serving(service, port) as address:
            terminal.say(f"axisfit is listening on {address}")
            while True:
                # A signal that lands on one of gRPC's threads is handled only once this one wakes.
                time.sleep(0.2)
                if hang_ups:
                    hang_ups.clear()
                    _reload(service)


def _reload(service: "Service") -> None:
    try:
        revisions = service.reload()
    except AxisfitError as error:
        _log.error("The packs were not reloaded, and the old ones stay in service:\n%s", error)
    else:
        terminal.say("Reloaded " + ", ".join(f"{name} {rev}" for name, rev in revisions.items()))
