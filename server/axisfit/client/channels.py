"""Opens channels to a server or its replicas. gRPC takes them in turn, watches and retries."""

import json
import math
import os
import re
import socket
import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import grpc
from grpc_health.v1.health import SERVICE_NAME as _HEALTH_NAME
from grpc_health.v1.health_pb2 import HealthCheckRequest
from grpc_health.v1.health_pb2_grpc import HealthStub

from axisfit.errors import AxisfitError, Fault
from axisfit.serving import certificates
from axisfit.serving.middleware.access import TOKEN, TOKEN_FORM, is_loopback
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.v1.configurator_pb2 import DESCRIPTOR

File: TypeAlias = str | os.PathLike[str] | None

_SERVICE = DESCRIPTOR.services_by_name["Configurator"]
SERVICE_NAME: str = _SERVICE.full_name

_SERVICE_CONFIG = {
    "loadBalancingConfig": [{"round_robin": {}}],
    "methodConfig": [
        {
            # Calls have no side effects, so retries are safe. Never add a stream: gRPC can lose one
            # of its requests in a retry, and each later answer would be taken for the wrong line.
            "name": [
                {"service": SERVICE_NAME, "method": method.name}
                for method in _SERVICE.methods
                if not method.client_streaming
            ],
            "retryPolicy": {
                "maxAttempts": 5,
                "initialBackoff": "0.05s",
                "maxBackoff": "1s",
                "backoffMultiplier": 2,
                "retryableStatusCodes": ["UNAVAILABLE", "RESOURCE_EXHAUSTED"],
            },
        }
    ],
}
_WATCHING_HEALTH = _SERVICE_CONFIG | {"healthCheckConfig": {"serviceName": SERVICE_NAME}}
# A server that is silent during a call gets a ping. If it is frozen, the call goes to another.
_PING_AFTER_MS = 10_000
_PING_TIMEOUT_MS = 5_000
# How often the replicas are asked whether they can be watched, and how long a call waits for that.
_ASK_EVERY_S = 60
_ASKING_S = 1


class Credentials(NamedTuple):
    """The token and TLS settings of a connection. `Client` describes the fields."""

    token: str | None = None
    tls: bool = False
    server_ca: File = None
    client_cert: File = None
    client_key: File = None
    insecure: bool = False

    def __repr__(self) -> str:
        return "Credentials(...)"

    @property
    def uses_tls(self) -> bool:
        """Whether TLS is asked for, or implied by a certificate or a key."""
        return bool(self.tls or self.server_ca or self.client_cert or self.client_key)

    def metadata(self) -> tuple[tuple[str, str], ...]:
        """The headers to send with each call."""
        if not (token := (self.token or "").strip()):
            return ()
        if not TOKEN.fullmatch(token):
            raise AxisfitError(Fault("token", TOKEN_FORM))
        return (("authorization", f"Bearer {token}"),)


class Channels:
    """Channels to "HOST:PORT" addresses. With TLS, each certificate must match the first host."""

    def __init__(self, addresses: Sequence[str], credentials: Credentials) -> None:
        self._addresses, self._open = addresses, _opener(addresses, credentials)
        target = addresses[0] if len(addresses) == 1 else _listed(addresses)
        # Neither connects until it is used.
        self.all = [self._open(target, config) for config in (_WATCHING_HEALTH, _SERVICE_CONFIG)]
        self._may_watch, self._known_until = False, -math.inf

    def in_order(self, within_s: float) -> list[grpc.Channel]:
        """The channels to try. With replicas, the first avoids those that are NOT_SERVING.

        The last avoids none: a server that is draining still takes calls, and is better than none.
        """
        if time.monotonic() > self._known_until:
            self._known_until = time.monotonic() + _ASK_EVERY_S  # other threads go on meanwhile
            self._may_watch = self._can_be_watched(min(within_s, _ASKING_S))
        return self.all if self._may_watch else self.all[1:]

    def _can_be_watched(self, within_s: float) -> bool:
        """Whether there are several replicas, and all that answer in time are safe to watch.

        An older server can deadlock if one watch ends as another begins. Such a server has no
        status for the health service itself.
        """
        # A lone address has no stand-in, and if it is a proxy's, its health is that of one replica.
        if len(targets := [each for name in self._addresses for each in _machines(name)]) < 2:
            return False
        request = HealthCheckRequest(service=_HEALTH_NAME)
        with ExitStack() as opened:
            channels = (opened.enter_context(self._open(each, {})) for each in targets)
            stubs: list[Any] = [HealthStub(channel) for channel in channels]
            checks = [stub.Check.future(request, timeout=within_s) for stub in stubs]
            codes = {check.code() for check in checks}
        return grpc.StatusCode.OK in codes and grpc.StatusCode.NOT_FOUND not in codes


def _opener(
    addresses: Sequence[str], credentials: Credentials
) -> Callable[[str, object], grpc.Channel]:
    """A function that opens a channel, given a target and a service config."""
    is_local = all(map(is_loopback, addresses))
    if credentials.token and not (credentials.uses_tls or is_local or credentials.insecure):
        message = 'would cross the network unencrypted; use TLS, or allow it with "insecure"'
        raise AxisfitError(Fault("token", message))
    options: list[tuple[str, int | str]] = [
        # An answer with all the reasons of a large pack can exceed the default of 4 MiB.
        ("grpc.max_receive_message_length", -1),
        # gRPC would send even loopback calls to the proxy that the environment names.
        ("grpc.enable_http_proxy", int(not is_local)),
        # A request that does not fit this buffer is too large for the server, and is not retried.
        ("grpc.per_rpc_retry_buffer_size", MAX_REQUEST_BYTES),
        ("grpc.keepalive_time_ms", _PING_AFTER_MS),
        # Which of these two ends the wait for a ping's answer depends on gRPC's version.
        ("grpc.keepalive_timeout_ms", _PING_TIMEOUT_MS),
        ("grpc.http2.ping_timeout_ms", _PING_TIMEOUT_MS),
        ("grpc.default_authority", addresses[0]),
        # By default, a server that has long been down is retried only every two minutes.
        ("grpc.max_reconnect_backoff_ms", 5000),
        # Give each client its own connection, so that clients spread over the workers.
        ("grpc.use_local_subchannel_pool", 1),
    ]
    tls = _tls(credentials) if credentials.uses_tls else None

    def channel(target: str, config: object) -> grpc.Channel:
        stated = [*options, ("grpc.service_config", json.dumps(config))]
        if tls:
            return grpc.secure_channel(target, tls, stated)
        return grpc.insecure_channel(target, stated)

    return channel


def _machines(address: str) -> list[str]:
    """A target for each IPv4 address that a name has now, or else for each IPv6 address."""
    try:
        found, port = _look_up(address)
    except (AxisfitError, ConnectionError):
        return [address]
    ipv4 = [f"ipv4:{ip}:{port}" for ip in found if ":" not in ip]
    return ipv4 or [f"ipv6:[{ip}]:{port}" for ip in found]


def _tls(credentials: Credentials) -> grpc.ChannelCredentials:
    if bool(credentials.client_cert) != bool(credentials.client_key):
        raise AxisfitError(Fault("", "a client's certificate and its key go together"))
    files = credentials.client_cert, credentials.client_key, credentials.server_ca
    loaded = certificates.load(*(Path(file) if file else None for file in files))
    return grpc.ssl_channel_credentials(loaded.authorities, loaded.key, loaded.certificate)


def _listed(addresses: Sequence[str]) -> str:
    """A gRPC target for several addresses. It must list IP addresses of one version, not names."""
    found = list(map(_resolve, addresses))
    if not any(":" in ip for ip, _ in found):
        return "ipv4:" + ",".join(f"{ip}:{port}" for ip, port in found)
    return "ipv6:" + ",".join(f"[{'' if ':' in ip else '::ffff:'}{ip}]:{p}" for ip, p in found)


def _resolve(address: str) -> tuple[str, str]:
    found, port = _look_up(address)
    return min(found, key=lambda ip: ":" in ip), port


def _look_up(address: str) -> tuple[list[str], str]:
    """The host's IP addresses, and the port."""
    if not (match := re.fullmatch(r"\[?(.+?)]?:(\d+)", address)):
        raise AxisfitError(Fault(address, "expected HOST:PORT"))
    try:
        found = socket.getaddrinfo(match[1], None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise ConnectionError(f"{address}: no such host") from None
    return list(dict.fromkeys(str(each[4][0]) for each in found)), match[2]
