"""The settings of a server."""

import ipaddress
import os
from dataclasses import dataclass
from pathlib import Path

from axisfit.errors import AxisfitError, Fault, quote


@dataclass(frozen=True)
class Settings:
    """The options of `axisfit serve`, which describes them. Unsafe combinations are refused."""

    host: str
    port: int
    http_port: int | None
    health_port: int | None
    tls_cert: Path | None
    tls_key: Path | None
    client_ca: Path | None
    tokens: Path | None
    insecure: bool
    workers: int
    max_calls: int
    call_timeout_s: float
    max_connection_age_s: int
    drain_s: float
    log_calls: bool

    def __post_init__(self) -> None:
        if bool(self.tls_cert) != bool(self.tls_key):
            raise AxisfitError(Fault("", "--tls-cert and --tls-key go together"))
        if self.client_ca and not self.tls_cert:
            raise AxisfitError(Fault("--client-ca", "needs --tls-cert and --tls-key"))
        if self.workers > 1 and not hasattr(os, "fork"):
            message = "this system cannot fork; run several servers, each on a port of its own"
            raise AxisfitError(Fault("--workers", message))
        is_guarded = self.tls_cert and (self.tokens or self.client_ca)
        if not (self.is_loopback or is_guarded or self.insecure):
            message = (
                f"other machines can reach {self.host}: give --tls-cert and --tls-key, and --tokens"
                " or --client-ca; or --insecure if something else guards the way"
            )
            raise AxisfitError(Fault("--host", message))

    @property
    def is_loopback(self) -> bool:
        """Whether only this machine can connect."""
        try:
            return ipaddress.ip_address(self.host).is_loopback
        except ValueError:
            message = f"expected an IP address, such as 127.0.0.1 or ::, not {quote(self.host)}"
            raise AxisfitError(Fault("--host", message)) from None
