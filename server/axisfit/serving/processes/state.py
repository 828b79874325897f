"""The files and ports that a server takes before it forks, so that every worker starts alike."""

import os
import socket
import traceback
from collections.abc import Iterable

from axisfit.errors import AxisfitError, Fault
from axisfit.service import Service
from axisfit.serving import certificates
from axisfit.serving.middleware import log
from axisfit.serving.middleware.access import Tokens
from axisfit.serving.processes import memory
from axisfit.serving.processes.settings import Settings
from axisfit.v1.configurator_pb2 import ListFamiliesRequest


class ServerState:
    """The compiled service, with the server's settings, tokens, certificates and ports."""

    def __init__(self, settings: Settings, service: Service) -> None:
        self.settings, self.service = settings, service
        self._first_pid = os.getpid()
        self.tokens = Tokens(settings.tokens)
        files = settings.tls_cert, settings.tls_key, settings.client_ca
        self.tls = certificates.load(*files) if settings.tls_cert else None
        memory.share_one_heap()
        # The bundled packs seldom change, so the collection after a reload can pass them over.
        self._exempt = service.prepare_bundled()
        memory.settle()
        service.prepare(done=self._exempt)
        self.ports = Ports(settings)
        memory.sweep()
        memory.collect_often()

    def revisions(self) -> dict[str, str]:
        """The revision of each family, by the family's name."""
        families = self.service.list_families(ListFamiliesRequest()).families
        return {family.name: family.revision for family in families}

    def start_message(self) -> str:
        """The start-up message, with the addresses. The first line ends in the gRPC address."""
        lines = [f"axisfit is listening on {self.ports.grpc}"]
        if self.ports.http:
            scheme = "https" if self.tls else "http"
            lines.append(f"The page and HTTP are at {scheme}://{_address_of(self.ports.http)}")
        if self.ports.health:
            lines.append(f"Health checks without TLS are at {self.ports.health}")
        return "\n".join(lines)

    def reload_tokens(self) -> bool:
        """Admit only the tokens that are in the file now. Return False after logging faults."""
        self.tokens = tokens = Tokens(self.settings.tokens, is_reload=True)
        outcome = "every token is withdrawn" if tokens.is_empty else "only its sound lines count"
        if tokens.faults:
            _report(f"The token file has faults, and {outcome}.", tokens.faults)
        elif tokens.is_empty:
            log.write("warning", message=f"The token file holds no token, so {outcome}.")
        return not tokens.faults

    def reload_packs(self) -> str:
        """Reload the packs and prices. Return the message to print, or "" after logging faults."""
        try:
            revisions = self.service.reload()
        except Exception as error:
            faults = error.faults if isinstance(error, AxisfitError) else [traceback.format_exc()]
            _report("The packs were not reloaded, and the old ones stay in service.", faults)
            return ""
        if os.getpid() == self._first_pid:  # the workers would only repeat their supervisor
            for what, family, count, names in self.service.removed:
                log.write("reload_removed", what=what, family=family, count=count, names=names)
        if self._exempt.items() <= revisions.items():
            memory.sweep()
        else:
            self._exempt = revisions
            memory.settle()
        return "Reloaded " + ", ".join(map(" ".join, revisions.items()))


def _report(message: str, faults: Iterable[object]) -> None:
    log.write("reload_failed", message=message)
    for fault in faults:
        log.write("fault", message=str(fault))


class Ports:
    """Reserved ports: addresses for gRPC, which binds its own sockets, and one socket for HTTP."""

    def __init__(self, settings: Settings) -> None:
        host, self._shared = settings.host, settings.workers > 1
        self._held: list[socket.socket] = []
        # gRPC reports why it cannot bind only in its log, so try with plain sockets first.
        wanted = settings.port, settings.health_port, settings.http_port
        main, health, self.http = (None if port is None else _listen(host, port) for port in wanted)
        assert main is not None
        self.grpc = self._hand_over(main)
        self.health = self._hand_over(health) if health else None

    def _hand_over(self, probe: socket.socket) -> str:
        address, family, place = _address_of(probe), probe.family, probe.getsockname()
        probe.close()
        if self._shared:
            # This socket never listens. It only keeps the port reserved while workers restart.
            holder = socket.socket(family)
            holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
            holder.bind(place)
            self._held.append(holder)
        return address


def _address_of(listener: socket.socket) -> str:
    """A socket's address as HOST:PORT."""
    return _address(*listener.getsockname()[:2])


def _address(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, dualstack_ipv6=host == "::")
    except OSError as error:
        cause = str(error.strerror).partition(" (")[0].lower()
        message = f"cannot listen: {cause}; choose another port, or 0 for a free one"
        raise AxisfitError(Fault(_address(host, port), message)) from None
    # Accepted connections inherit TCP_NODELAY. Without it, a body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
