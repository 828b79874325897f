"""Runs the HTTP transport on a thread beside gRPC's, and guards it against other web sites."""

import socket
import ssl
import threading

import uvicorn
from starlette.types import ASGIApp

from axisfit.serving.web.browsers import HEADERS


class HttpServer:
    """Serves an application on a socket that already listens, and that workers may share."""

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
            headers=HEADERS,
        )
        config.load()
        config.ssl = tls
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(target=self._server.run, args=[[listener]], daemon=True)

    def start(self) -> None:
        """Take requests."""
        self._thread.start()

    def stop(self) -> None:
        """Accept no more requests, but let the running requests finish."""
        self._server.should_exit = True

    def wait(self, timeout_s: float) -> None:
        """Wait for the last response to be sent."""
        self._thread.join(timeout_s)
