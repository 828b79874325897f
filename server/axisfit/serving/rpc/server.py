"""Builds gRPC servers, and sets how long their connections may live."""

from concurrent.futures import ThreadPoolExecutor

import grpc

from axisfit.service import Service
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.serving.middleware.shared import Middleware
from axisfit.serving.rpc import calls
from axisfit.serving.rpc.health import CHECKS_IN_FLIGHT, Health

Options = dict[str, int]

# Threads beyond the slots, for refusing calls and for those that have just lost their slot.
_SPARE_THREADS = 32
# Calls that wait for a thread are refused or admitted within moments. This bounds a flood of them.
_MOST_ACCEPTED = 4096


def connection_options(shared: bool, max_age_s: int, most: int) -> Options:
    """The options for a port with up to `most` connections. If `shared`, others may bind it too."""
    return {
        # With SO_REUSEPORT, gRPC's default, a second server would silently share a busy port.
        "grpc.so_reuseport": int(shared),
        "grpc.max_receive_message_length": MAX_REQUEST_BYTES,
        "grpc.max_allowed_incoming_connections": most,
        "grpc.server_handshake_timeout_ms": 5000,
        # A client looks for new replicas only when it connects. Running calls are not cut off.
        "grpc.max_connection_age_ms": max_age_s * 1000,
        # Our pings find callers that have vanished, and theirs a server that is frozen.
        "grpc.keepalive_time_ms": 60_000,
        "grpc.keepalive_permit_without_calls": 1,
        "grpc.http2.min_ping_interval_without_data_ms": 4000,
    }


def build(
    service: Service, middleware: Middleware, health: Health, options: Options
) -> grpc.Server:
    """A server for everything, with no port yet."""
    server = health_only(health, options, middleware.max_calls)
    server.add_generic_rpc_handlers(calls.handlers(service, middleware))
    return server


def health_only(health: Health, options: Options, more_threads: int = 0) -> grpc.Server:
    """A server that answers health checks and nothing else."""
    pool = ThreadPoolExecutor(CHECKS_IN_FLIGHT + _SPARE_THREADS + more_threads)
    return grpc.server(
        pool, [health.handler()], options=[*options.items()], maximum_concurrent_rpcs=_MOST_ACCEPTED
    )
