"""Reserves a server's ports before it forks."""

import socket

from axisfit.errors import AxisfitError, Fault
from axisfit.serving.processes.settings import Settings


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
        address, family, place = address_of(probe), probe.family, probe.getsockname()
        probe.close()
        if self._shared:
            # This socket never listens. It only keeps the port reserved while workers restart.
            holder = socket.socket(family)
            holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
            holder.bind(place)
            self._held.append(holder)
        return address


def address_of(listener: socket.socket) -> str:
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
