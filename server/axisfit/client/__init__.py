"""A typed Python client for a running server."""

from collections.abc import Sequence

from axisfit.client.channels import Credentials, File
from axisfit.client.methods import Methods
from axisfit.client.remote import RemoteService


class Client(Methods):
    """A connection to the server at "HOST:PORT", or to replicas in turn. Threads may share it.

    With `tls`, it trusts the public authorities; with `server_ca`, those in that PEM file.
    `client_cert` and `client_key` are PEM files for mutual TLS. A `token` goes to another machine
    only over TLS, unless `insecure`; one that is refused raises PermissionError.

    A bad request raises RequestError: NotFoundError for an unknown family, and RevisionError if
    it names a `revision` that is not being served. A call that gets no answer raises
    ConnectionError, or TimeoutError after `timeout_s` seconds.
    """

    _service: RemoteService

    def __init__(
        self,
        address: str | Sequence[str],
        *,
        timeout_s: float | None = 60,
        token: str | None = None,
        tls: bool = False,
        server_ca: File = None,
        client_cert: File = None,
        client_key: File = None,
        insecure: bool = False,
    ) -> None:
        credentials = Credentials(token, tls, server_ca, client_cert, client_key, insecure)
        self._service = RemoteService(address, timeout_s, credentials)

    def close(self) -> None:
        """Close the connection."""
        self._service.close()
