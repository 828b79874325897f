"""Runs the HTTP transport on a thread beside gRPC's, and guards it against other web sites."""

import socket
import ssl
import threading

import uvicorn
from grpc import StatusCode
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from axisfit.serving.middleware.access import is_loopback
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.web.bodies import refused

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


def for_loopback_names_only(app: ASGIApp) -> ASGIApp:
    """Refuse any Host but a loopback name, against DNS rebinding by a web site."""

    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        if is_loopback(Headers(scope=scope).get("host", "")):
            await app(scope, receive, send)
            return
        message = "a server without tokens answers only to localhost and loopback addresses"
        await refused(RefusalError(StatusCode.PERMISSION_DENIED, message))(scope, receive, send)

    return guarded


class HttpServer:
    """Starts serving an app at once, on a listening socket that workers may share."""

    def __init__(self, app: ASGIApp, listener: socket.socket, tls: ssl.SSLContext | None) -> None:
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
        config.ssl = tls
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(target=self._server.run, args=[[listener]], daemon=True)
        self._thread.start()

    def stop(self) -> None:
        """Accept no more requests, but let the running requests finish."""
        self._server.should_exit = True

    def wait(self, timeout_s: float) -> None:
        """Wait for the last response to be sent."""
        self._thread.join(timeout_s)
