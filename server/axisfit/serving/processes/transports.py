"""Opens and closes a worker's servers."""

import sys
import time
from functools import partial

import grpc

from axisfit.serving import descriptors
from axisfit.serving.middleware.metrics import Metrics
from axisfit.serving.middleware.shared import Middleware
from axisfit.serving.processes.state import ServerState
from axisfit.serving.rpc import server as rpc
from axisfit.serving.rpc.health import Health
from axisfit.serving.web import app
from axisfit.serving.web.server import HttpServer, for_loopback_names_only

# The time allowed at shutdown for sending the answers that are already computed.
FLUSH_S = 2
# gRPC's threads need the GIL several times for each call, and wait this long for it each time.
_SWITCH_EVERY_S = 0.001


class Transports:
    """A worker's gRPC server, HTTP server and health port."""

    def __init__(self, state: ServerState) -> None:
        self._settings = settings = state.settings
        shared = settings.workers > 1
        sys.setswitchinterval(_SWITCH_EVERY_S)
        limits = settings.max_calls, settings.call_timeout_s
        self.middleware = Middleware(state.tokens, Metrics(shared), *limits, settings.log_calls)
        self.middleware.metrics.set_revisions(state.revisions())
        self.middleware.start_watchdog()
        self._health = Health(self.middleware)
        options = partial(rpc.connection_options, shared, settings.max_connection_age_s)
        # HTTP takes up to half of the descriptors, and files need some.
        self._grpc = self._open_grpc(state, options(descriptors.available() // 4))
        self._http = self._open_http(state)
        self._probes = None
        if state.ports.health:
            self._probes = rpc.health_only(self._health, options(descriptors.available() // 8))
            self._probes.add_insecure_port(state.ports.health)
            self._probes.start()

    def _open_grpc(self, state: ServerState, options: rpc.Options) -> grpc.Server:
        server = rpc.build(state.service, self.middleware, self._health, options)
        if tls := state.tls:
            assert tls.key and tls.certificate
            credentials = grpc.ssl_server_credentials(
                [(tls.key, tls.certificate)], tls.authorities, tls.authorities is not None
            )
            server.add_secure_port(state.ports.grpc, credentials)
        else:
            server.add_insecure_port(state.ports.grpc)
        server.start()
        return server

    def _open_http(self, state: ServerState) -> HttpServer | None:
        if state.ports.http is None:
            return None
        routes = app.build(state.service, self.middleware, lambda: self._health.is_serving)
        is_open = self._settings.is_loopback and not (state.tls or self._settings.tokens)
        guarded = for_loopback_names_only(routes) if is_open else routes
        tls = state.tls.server_context if state.tls else None
        closed = partial(self.middleware.refused, "http")
        return HttpServer(guarded, state.ports.http, tls, self._settings.max_calls, closed)

    def tick(self) -> None:
        """Keep the health status true. The worker's main loop calls this."""
        self._health.set(is_serving=not self.middleware.has_hung_call())

    def close(self) -> None:
        """Fail the health checks, then take no more calls, then let the running ones finish."""
        self._health.set(is_serving=False)
        time.sleep(self._settings.drain_s)
        grace_s = self._settings.call_timeout_s
        self._grpc.stop(grace_s + FLUSH_S)
        if self._http:
            self._http.stop()
        # gRPC's own wait would include the streams that watch our health, which never end.
        end = time.monotonic() + grace_s
        while self.middleware.in_flight and time.monotonic() < end:
            time.sleep(0.02)
        self._grpc.stop(FLUSH_S).wait()
        if self._http:
            self._http.wait(FLUSH_S)
        if self._probes:
            self._probes.stop(0).wait()
