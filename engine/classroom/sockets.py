"""Sockets that count what arrives, before any of it is read as a message."""

import asyncio
from collections import Counter
from time import perf_counter
from typing import Any, Final

from websockets.asyncio.client import ClientConnection
from websockets.asyncio.connection import Connection
from websockets.asyncio.server import ServerConnection

from engine.classroom import budget, wire
from engine.classroom.budget import Allowance

_PIECE: Final = 2048  # bytes, after each of which the counts are looked at
_MOST_OPEN: Final = 3 * wire.MOST_SEATS  # from one address
_FRAMES_UNADMITTED: Final = 40  # a hello, and the keep-alive while it waits


class _Heeded(Connection):
    """Any byte is a sign of life, so a long message on a slow link is not taken for silence."""

    _heard: float

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        super().connection_made(transport)
        self._heard = perf_counter()
        self._watch()

    def data_received(self, data: bytes) -> None:
        self._heard = perf_counter()
        super().data_received(data)

    def connection_lost(self, exc: Exception | None) -> None:
        self._watching.cancel()
        super().connection_lost(exc)

    def _watch(self) -> None:
        self._watching: asyncio.TimerHandle = self.loop.call_later(1, self._watch)
        if perf_counter() - self._heard > wire.SILENCE_SECONDS:
            self.transport.abort()


class SeatSocket(_Heeded, ClientConnection):
    """A seat's end."""


class HostSocket(_Heeded, ServerConnection):
    """The host's end. Pings and fragments count as messages, as they cost as much."""

    def __init__(self, opened: Counter[str], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.address, self._opened = "", opened
        self._frames = Allowance(1, _FRAMES_UNADMITTED)
        self._bytes = Allowance(1000, 2 * budget.LARGEST_MESSAGE)

    def admit(self) -> None:
        self._frames = Allowance(budget.MESSAGES_A_SECOND, budget.BURST)
        self._bytes = Allowance(budget.BYTES_A_SECOND, 8 * budget.BYTES_A_SECOND)

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        super().connection_made(transport)
        self.address = (self.remote_address or [""])[0].removeprefix("::ffff:")
        self._opened[self.address] += 1
        if self._opened[self.address] > _MOST_OPEN:
            self.transport.abort()

    def connection_lost(self, exc: Exception | None) -> None:
        self._opened -= Counter([self.address])
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        for start in range(0, len(data), _PIECE):
            if self.transport.is_closing():
                return
            super().data_received(piece := data[start : start + _PIECE])
            if self._bytes.spend(len(piece)) or self._frames.left < 0:
                self.protocol.fail(wire.FAREWELL, "too_fast")
                self.send_data()
                self.transport.abort()

    def process_event(self, event: Any) -> None:
        self._frames.spend()
        super().process_event(event)


async def hang_up(socket: Connection, *farewell: str) -> None:
    """A seat that does not read cannot be told why."""
    reason = " ".join(farewell).encode()[:100].decode(errors="ignore")
    try:
        async with asyncio.timeout(2):
            await socket.close(wire.FAREWELL, reason)
    except TimeoutError:
        pass
    finally:
        socket.transport.abort()
