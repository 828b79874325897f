"""Runs the HTTP transport on a thread beside gRPC's, and guards it against other web sites."""

import asyncio
import socket
import ssl
import threading
from collections.abc import Callable

import uvicorn
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from axisfit.serving.middleware.access import is_loopback
from axisfit.serving.middleware.error_reasons import ErrorReason
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.web.bodies import refused
from axisfit.serving.web.connections import Connections, most_connections

# Sent with every response. They keep other origins from embedding or reading it.
_HEADERS = [
    ("x-content-type-options", "nosniff"),
    (
        "content-security-policy",
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "no-referrer"),
    ("cache-control", "no-store"),
]
_LOOK_EVERY_S = 0.05


def for_loopback_names_only(app: ASGIApp) -> ASGIApp:
    """Refuse any Host but a loopback name, against DNS rebinding by a web site."""

    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        if is_loopback(Headers(scope=scope).get("host", "")):
            await app(scope, receive, send)
            return
        message = "a server without tokens answers only to localhost and loopback addresses"
        await refused(RefusalError(ErrorReason.HOST_NOT_ALLOWED, message))(scope, receive, send)

    return guarded


class HttpServer:
    """Starts serving an app at once, on a listening socket that workers may share."""

    def __init__(
        self,
        app: ASGIApp,
        listener: socket.socket,
        tls: ssl.SSLContext | None,
        max_calls: int,
        closed: Callable[[str], None],
    ) -> None:
        """`closed` gets the cause for each connection that is closed to keep the server free."""
        config = uvicorn.Config(
            app,
            http="h11",
            ws="none",
            lifespan="off",
            log_config=None,
            access_log=False,
            proxy_headers=False,
            server_header=False,
            headers=_HEADERS,
        )
        config.load()
        self._server = uvicorn.Server(config)
        self._server.server_state.default_headers = config.encoded_headers  # before its first tick
        self._connections = Connections(self._server, tls, most_connections(max_calls), closed)
        self._is_stopping = False
        self._thread = threading.Thread(target=asyncio.run, args=[self._run(listener)], daemon=True)
        self._thread.start()

    async def _run(self, listener: socket.socket) -> None:
        # uvicorn gets no socket to listen on. It keeps the headers current, and shuts down.
        serving = asyncio.create_task(self._server.serve([]))
        watching = asyncio.create_task(self._connections.close_stalled())
        accepting = asyncio.create_task(self._connections.accept(listener))
        while not self._is_stopping:
            await asyncio.sleep(_LOOK_EVERY_S)
        accepting.cancel()
        await asyncio.wait([accepting])
        listener.close()
        self._server.should_exit = True
        await serving
        watching.cancel()

    def stop(self) -> None:
        """Accept no more requests, but let the running requests finish."""
        self._is_stopping = True

    def wait(self, timeout_s: float) -> None:
        """Wait for the last response to be sent."""
        self._thread.join(timeout_s)
