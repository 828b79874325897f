"""Accepts HTTP connections, and closes those that stall or are too many.

uvicorn sees a connection only after its TLS handshake, sets no time limit on a request's head or
on the reading of an answer, and accepts until the descriptors run out.
"""

import asyncio
import math
import selectors
import socket
import ssl
import time
from collections import OrderedDict
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from starlette.types import Message, Receive, Scope, Send
from uvicorn import Server
from uvicorn.protocols.http.h11_impl import H11Protocol

from axisfit.serving import descriptors
from axisfit.serving.middleware import log

# For the handshake and a request's head together; after an answer, for all up to the next head.
_PATIENCE_S = 10
# A long answer adds the time to read it at this rate.
_SLOWEST_BYTES_PER_S = 50_000
# Beyond one for each call in flight. With TLS, asyncio holds 256 KiB for each.
_SPARE_CONNECTIONS = 512
_BACKLOG = 2048
_LOOK_EVERY_S = 0.25


def most_connections(max_calls: int) -> int:
    """The cap for one process. Each may have one of the page's files open too."""
    return min(max_calls + _SPARE_CONNECTIONS, descriptors.available() // 4)


class Connections:
    """The open connections of one server. `refused` gets the cause for each that is closed."""

    def __init__(
        self, server: Server, tls: ssl.SSLContext | None, most: int, refused: Callable[[str], None]
    ) -> None:
        self._server, self._tls, self._most, self._refused = server, tls, most, refused
        self._open: dict[_Connection, asyncio.Task[None]] = {}
        # Those that wait for their client, with the longest wait first.
        self._idle = OrderedDict["_Connection", None]()

    async def accept(self, listener: socket.socket) -> None:
        """Accept connections until cancelled."""
        listener.setblocking(False)
        listener.listen(_BACKLOG)
        while True:
            try:
                client, _ = await asyncio.get_running_loop().sock_accept(listener)
            except ConnectionError:
                continue
            except OSError as error:
                log.write_sparingly("error", source="http", message=f"cannot accept: {error}")
                self._make_room()
                await asyncio.sleep(_LOOK_EVERY_S)
                continue
            connection = _Connection(self._server, client, self._idle)
            self._open[connection] = asyncio.create_task(self._serve(connection))
            if len(self._open) > self._most and (closing := self._make_room()):
                await asyncio.wait([closing], timeout=_LOOK_EVERY_S)
            # One in each round of the loop, so that a flood does not keep requests from being read.
            await asyncio.sleep(0)

    async def close_stalled(self) -> None:
        """Close each connection whose time is up, until cancelled."""
        while True:
            await asyncio.sleep(_LOOK_EVERY_S)
            now = time.monotonic()
            for connection in [each for each in self._idle if now > each.due_at]:
                if not connection.is_finished():
                    self._refused("stalled")
                connection.cut()

    def _make_room(self) -> asyncio.Task[None] | None:
        if (longest := next(iter(self._idle), None)) is None:
            return None
        self._refused("connections")
        longest.cut()
        return self._open[longest]

    async def _serve(self, connection: "_Connection") -> None:
        loop = asyncio.get_running_loop()
        try:
            # A failed handshake is the client's affair.
            with suppress(OSError):
                await loop.connect_accepted_socket(
                    lambda: connection, connection.socket, ssl=self._tls
                )
                await connection.is_lost.wait()
        finally:
            connection.cut()
            del self._open[connection], connection.app  # a cycle, which would hold its buffers


class _Connection(H11Protocol):
    """uvicorn's protocol, which also notes since when and until when it waits for its client."""

    def __init__(
        self, server: Server, client: socket.socket, idle: OrderedDict["_Connection", None]
    ) -> None:
        super().__init__(server.config, server.server_state, {})
        self.socket, self.is_lost = client, asyncio.Event()
        self._idle, self._is_cut = idle, False
        self._routes: Any = self.app
        self.app = self._answer
        self.due_at = self._read_by = time.monotonic() + _PATIENCE_S
        self._wait_until(self.due_at)

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        self.is_lost.set()

    def is_finished(self) -> bool:
        """Whether all is sent, and it waits only for the client to answer TLS's closing alert."""
        if not (self.transport and self.transport.is_closing()):
            return False
        with suppress(OSError, ValueError), selectors.DefaultSelector() as selector:
            selector.register(self.socket, selectors.EVENT_WRITE)
            return bool(selector.select(0))
        return True

    def cut(self) -> None:
        """End it in whatever state it is. asyncio notices, and closes the socket."""
        self._is_cut = True
        self._idle.pop(self, None)
        with suppress(OSError):
            self.socket.shutdown(socket.SHUT_RDWR)

    def _wait_until(self, due_at: float) -> None:
        if not self._is_cut:
            self.due_at, self._idle[self] = due_at, None
            self._idle.move_to_end(self)

    async def _answer(self, scope: Scope, receive: Receive, send: Send) -> None:
        awaits_body = True

        async def receiving() -> Message:
            nonlocal awaits_body
            if awaits_body:
                self._wait_until(math.inf)  # The call has a time limit of its own.
            message = await receive()
            if awaits_body:
                self._idle.pop(self, None)
                awaits_body = message.get("more_body", False)
            return message

        async def sending(message: Message) -> None:
            nonlocal awaits_body
            awaits_body = False
            allowed_s = _PATIENCE_S + len(message.get("body", b"")) / _SLOWEST_BYTES_PER_S
            self._read_by = max(self._read_by, time.monotonic() + allowed_s)
            self._wait_until(self._read_by)
            await send(message)

        self._idle.pop(self, None)
        try:
            await self._routes(scope, receiving, sending)
        finally:
            # uvicorn answers by itself for an app that has failed.
            if self not in self._idle and self.cycle.scope is scope:
                self._wait_until(time.monotonic() + _PATIENCE_S)
