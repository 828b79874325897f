"""One process that answers calls."""

import time
from collections.abc import Callable

import grpc
from grpc_health.v1 import health, health_pb2

from axisfit.service.calls import SERVICE_NAME
from axisfit.serving.middleware.metrics import Metrics
from axisfit.serving.middleware.visits import Gate
from axisfit.serving.processes.signals import Signals
from axisfit.serving.processes.site import Site
from axisfit.serving.rpc import server as rpc
from axisfit.serving.web import app, browsers
from axisfit.serving.web.server import HttpServer

# The time allowed at shutdown for sending the answers that are already computed.
LAST_WORDS_S = 2


def work(
    site: Site, signals: Signals, tell: Callable[[str], None], is_wanted: Callable[[], bool]
) -> None:
    """Serve until asked to stop. `tell` gets a message at the start and after each reload."""
    doors = _Doors(site)
    try:
        tell(site.greeting())
        while signals.tick() and is_wanted():
            if signals.take_reload():
                site.reload_tokens()
                doors.gate.tokens = site.tokens
                swapped = site.reload_packs()
                doors.gate.metrics.set_revisions(site.revisions())
                tell(site.reloaded() if swapped else "")
    finally:
        doors.close()


class _Doors:
    def __init__(self, site: Site) -> None:
        self._settings = settings = site.settings
        shared = settings.workers > 1
        self.gate = Gate(
            site.tokens,
            Metrics(shared),
            settings.max_calls,
            settings.call_timeout_s,
            settings.log_calls,
        )
        self.gate.metrics.set_revisions(site.revisions())
        self._is_serving = True
        self._checker = health.HealthServicer()
        self._checker.set(SERVICE_NAME, health_pb2.HealthCheckResponse.SERVING)
        self._grpc = self._open_grpc(site, shared)
        self._http = self._open_http(site)
        self._probes = None
        if site.ports.health:
            self._probes = rpc.health_only(self._checker, shared)
            self._probes.add_insecure_port(site.ports.health)
            self._probes.start()

    def _open_grpc(self, site: Site, shared: bool) -> grpc.Server:
        server = rpc.build(site.service, self.gate, self._checker, shared)
        if tls := site.tls:
            assert tls.key and tls.certificate
            credentials = grpc.ssl_server_credentials(
                [(tls.key, tls.certificate)], tls.authorities, tls.authorities is not None
            )
            server.add_secure_port(site.ports.grpc, credentials)
        else:
            server.add_insecure_port(site.ports.grpc)
        server.start()
        return server

    def _open_http(self, site: Site) -> HttpServer | None:
        if site.ports.http is None:
            return None
        routes = app.build(site.service, self.gate, lambda: self._is_serving)
        is_open = self._settings.is_loopback and not (site.tls or self._settings.tokens)
        guarded = browsers.for_loopback_names_only(routes) if is_open else routes
        server = HttpServer(guarded, site.ports.http, site.tls.server_context if site.tls else None)
        server.start()
        return server

    def close(self) -> None:
        """Fail the health checks, then take no more calls, then let the running ones finish."""
        self._is_serving = False
        self._checker.enter_graceful_shutdown()
        time.sleep(self._settings.drain_s)
        grace_s = self._settings.call_timeout_s
        self._grpc.stop(grace_s + LAST_WORDS_S)
        if self._http:
            self._http.stop()
        # gRPC's own wait would include the streams that watch our health, which never end.
        end = time.monotonic() + grace_s
        while self.gate.in_flight and time.monotonic() < end:
            time.sleep(0.02)
        self._grpc.stop(LAST_WORDS_S).wait()
        if self._http:
            self._http.wait(LAST_WORDS_S)
        if self._probes:
            self._probes.stop(0).wait()
