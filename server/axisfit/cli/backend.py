"""Where a command gets its answers. Each kind imports what it needs, to keep the start short."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

import click

from axisfit.cli import credentials

if TYPE_CHECKING:
    from axisfit.client.remote import RemoteService
    from axisfit.service import Service

Backend: TypeAlias = "Service | RemoteService"

_TIMEOUT_S = 60


@contextmanager
def connect(
    server: str | None, packs: Sequence[Path], prices: Path | None = None
) -> Iterator[Backend]:
    """The server at that address, or else a service in this process."""
    if server is None:
        from axisfit.service import Service

        yield Service(packs, prices)
    elif packs:
        raise click.UsageError('A server has its own packs: give --packs to "axisfit serve".')
    elif prices:
        raise click.UsageError('A server has its own prices: give --prices to "axisfit serve".')
    else:
        from axisfit.client.remote import RemoteService

        with closing(RemoteService(server, _TIMEOUT_S, credentials.given())) as remote:
            yield remote
