"""Opens channels to a server or its replicas. gRPC takes them in turn, watches and retries."""

import json
import os
import re
import socket
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias

import grpc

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


def open_channels(addresses: Sequence[str], credentials: Credentials) -> list[grpc.Channel]:
    """Channels to "HOST:PORT" addresses. With TLS, each certificate must match the first host.

    For replicas, the first avoids those that are NOT_SERVING. The last never does, as a server
    that is draining is better than none. A channel connects only once it is used.
    """
    is_local = all(map(is_loopback, addresses))
    if credentials.token and not (credentials.uses_tls or is_local or credentials.insecure):
        message = 'would cross the network unencrypted; use TLS, or allow it with "insecure"'
        raise AxisfitError(Fault("token", message))
    options: list[tuple[str, int | str]] = [
        # An answer with all the reasons of a large pack can exceed the default of 4 MiB.
        ("grpc.max_receive_message_length", -1),
        # gRPC would send even loopback calls to the proxy that the environment names.
        ("grpc.enable_http_proxy", int(not is_local)),
        # What does not fit is sent only once, such as a request that is too large for the server.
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
    target = addresses[0] if len(addresses) == 1 else _listed(addresses)
    tls = _tls(credentials) if credentials.uses_tls else None

    def channel(config: object) -> grpc.Channel:
        stated = [*options, ("grpc.service_config", json.dumps(config))]
        if tls:
            return grpc.secure_channel(target, tls, stated)
        return grpc.insecure_channel(target, stated)

    # A lone address has no stand-in, and if it is a proxy's, its health is that of one replica.
    is_lone = len(addresses) == 1 and _is_one_machine(target)
    return [*([] if is_lone else [channel(_WATCHING_HEALTH)]), channel(_SERVICE_CONFIG)]


def _is_one_machine(address: str) -> bool:
    """Whether a name has at most one IPv4 and one IPv6 address now. False if that is not known."""
    try:
        found, _ = _look_up(address)
    except (AxisfitError, ConnectionError):
        return False
    return len(found) == len({":" in ip for ip in found})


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
