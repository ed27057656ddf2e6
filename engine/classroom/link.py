"""A seat's socket. It comes back by itself, and learns what became of the commands in flight."""

import asyncio
import re
from collections.abc import Callable
from contextlib import suppress
from typing import Final, NamedTuple, NoReturn

from pydantic import BaseModel, ValidationError
from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import ConnectionClosed, WebSocketException
from websockets.frames import CloseCode

from engine.basics.errors import InputError, message
from engine.basics.text import plain
from engine.classroom import wire
from engine.classroom.budget import BURST, BYTES_A_SECOND, MESSAGES_A_SECOND, Allowance
from engine.classroom.sockets import SeatSocket
from engine.classroom.wire import FAREWELLS, Hello, HostFrame

USUAL_PORT: Final = 7470
_ADDRESS: Final = re.compile(
    r"(?P<host>[\w.-]+|\[[0-9A-Fa-f:.]+\])(?::(?P<port>\d{1,5}))?", re.ASCII
)
_OPENING_SECONDS: Final = 10.0
_RETRY_SECONDS: Final = 0.1, 2.0  # at first, and at most
_LARGEST_FRAME: Final = 256 << 20  # a long history
_FINAL: Final = ("version", "wrong_code", "declined", "removed", "replaced")


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def parse_address(text: str) -> Address:
    """Raises InputError."""
    found = _ADDRESS.fullmatch(plain(text))
    if not found or not 0 < int(found["port"] or USUAL_PORT) < 1 << 16:
        cause = message("{text!r} is not an address such as 192.168.1.20:7470", text=text[:60])
        raise InputError(cause)
    return Address(found["host"].strip("[]"), int(found["port"] or USUAL_PORT))


class Lost(InputError):
    """Why there is no line."""

    def __init__(self, cause: str, farewell: str = "") -> None:
        super().__init__(cause)
        self.farewell = farewell  # if the host gave one
        self.final = farewell in _FINAL  # Trying again would be of no use.
        self.awaits_leave = farewell in ("locked", "held")


class Link:
    def __init__(
        self,
        address: Address,
        greet: Callable[[], Hello],
        on_frame: Callable[[HostFrame], object],
        on_lost: Callable[[Lost], object],
    ) -> None:
        self.address = address
        self._greet, self._on_frame, self._on_lost = greet, on_frame, on_lost
        self._outbox: asyncio.Queue[str] | None = None  # while there is a line

    def post(self, request: BaseModel) -> None:
        """Nothing is kept for later: an old order would be a dangerous one."""
        if self._outbox is not None:
            self._outbox.put_nowait(request.model_dump_json())

    async def run(self) -> None:
        """Until it is cancelled, or turned away for good."""
        (wait, longest), closed = _RETRY_SECONDS, None
        while True:
            try:
                await self._converse()
            except (OSError, WebSocketException, ValueError) as error:
                lost = self._explained(error)
            wait = _RETRY_SECONDS[0] if self._outbox is not None else min(2 * wait, longest)
            if lost.farewell or self._outbox is not None:
                closed = lost if lost.farewell == "ended" else None
            self._outbox = None
            self._on_lost(closed or lost)  # A closed class cannot be reached, which is no news.
            if lost.final:
                return
            await asyncio.sleep(wait)

    async def _converse(self) -> NoReturn:
        socket = await connect(
            f"ws://{self.address}/",
            proxy=None,
            compression=None,
            open_timeout=_OPENING_SECONDS,
            ping_interval=wire.PING_SECONDS,
            ping_timeout=None,
            create_connection=SeatSocket,
            close_timeout=0.5,
            max_size=_LARGEST_FRAME,
            user_agent_header=None,
            logger=wire.QUIET,
        )
        outbox: asyncio.Queue[str] = asyncio.Queue()
        writing = asyncio.create_task(_write(socket, outbox))
        try:
            await socket.send(self._greet().model_dump_json())
            text = await socket.recv()
            self._outbox = outbox
            while True:
                self._on_frame(HostFrame.model_validate_json(text))
                text = await socket.recv()
        finally:
            writing.cancel()
            socket.transport.abort()

    def _explained(self, error: Exception) -> Lost:
        farewell = error.rcvd if isinstance(error, ConnectionClosed) else None
        key, _, detail = farewell.reason.partition(" ") if farewell else ("", "", "")
        if farewell and farewell.code == CloseCode.MESSAGE_TOO_BIG:
            key = "too_large"
        if key in FAREWELLS:
            return Lost(message(FAREWELLS[key].template, detail=detail), key)
        if isinstance(error, ValidationError):
            return Lost(message("The host at {place} cannot be understood.", place=self.address))
        cause = message(
            "The host at {place} cannot be reached. Check the address, and that the class is open.",
            place=self.address,
        )
        return Lost(cause)


async def _write(socket: ClientConnection, outbox: asyncio.Queue[str]) -> None:
    """Well within the host's limit, so that a long list of orders is slowed and not cut off."""
    messages = Allowance(0.8 * MESSAGES_A_SECOND, BURST / 2)
    size = Allowance(0.8 * BYTES_A_SECOND, 4 * BYTES_A_SECOND)
    with suppress(ConnectionClosed):
        while True:
            text = await outbox.get()
            if early := max(messages.spend(), size.spend(len(text.encode()))):
                await asyncio.sleep(early)
            await socket.send(text)
