"""Listens on the class's port, reads a newcomer's first message, and checks its code."""

import asyncio
from collections import Counter, defaultdict
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from hmac import compare_digest
from socket import socket
from typing import Any, Final, Literal, TypeAlias

from websockets.asyncio.server import Server, serve

from engine.basics.errors import InputError
from engine.basics.text import plain
from engine.classroom import wire
from engine.classroom.budget import LARGEST_MESSAGE, Allowance
from engine.classroom.sockets import HostSocket, hang_up
from engine.classroom.wire import MOST_SEATS, PROTOCOL, Greeting, Hello, TurnedAway
from engine.host.ports import listening

Credential: TypeAlias = Literal["known", "trainee", "instructor"]

WRONG_CODE_SECONDS: Final = 0.5  # in which no other code from that address is looked at
JOINS_A_SECOND: Final = 20  # from one address, after a whole class at once
_HELLO_SECONDS: Final = 20.0
_MOST_WAITING: Final = MOST_SEATS + 24  # from one address
_BACKLOG: Final = 48  # connections that are accepted at a stretch


def _spelled(code: str) -> bytes:
    """However it was copied from the projector."""
    return plain(code).upper().replace(" ", "").replace("-", "").encode(errors="replace")


class Door:
    def __init__(self, version: str, code: str, supervisor_code: str) -> None:
        self._version, self._codes = version, (_spelled(code), _spelled(supervisor_code))
        self._waiting: Counter[str] = Counter()  # by address, as are the next
        self._opened: Counter[str] = Counter()
        self._turns: dict[str, asyncio.Lock] = {}
        self._joins: dict[str, Allowance] = defaultdict(
            lambda: Allowance(JOINS_A_SECOND, _MOST_WAITING)
        )
        self._server: Server | None = None
        self._watching: asyncio.Task[None] | None = None

    @property
    def is_open(self) -> bool:
        return bool(self._watching)

    async def open(self, port: socket, attend: Callable[[HostSocket], Awaitable[None]]) -> None:
        self._watching = asyncio.create_task(self._watch(port, port.getsockname(), attend))
        await self._serve(port, attend)

    async def _serve(self, port: socket, attend: Any) -> None:
        metered: Any = partial(HostSocket, self._opened)
        self._server = await serve(
            attend,
            sock=port,
            backlog=_BACKLOG,
            create_connection=metered,
            origins=[None],  # No web page may knock.
            compression=None,
            max_size=LARGEST_MESSAGE,
            ping_interval=wire.PING_SECONDS,
            ping_timeout=None,
            close_timeout=1,
            server_header=None,
            logger=wire.QUIET,
        )

    async def _watch(self, port: socket, place: tuple[Any, ...], attend: Any) -> None:
        """On Windows, a reset during an accept makes asyncio close the listening socket."""
        while True:
            await asyncio.sleep(0.2)
            if port.fileno() < 0:
                with suppress(InputError):
                    port = listening(*place[:2])
                    await self._serve(port, attend)

    async def close(self, admitted: list[HostSocket]) -> None:
        server, watching, self._server, self._watching = self._server, self._watching, None, None
        if watching:
            watching.cancel()
        if server:
            server.close(close_connections=False)
            ends = {*server.connections, *admitted}
            await asyncio.gather(*(hang_up(end, "ended") for end in ends))
            await asyncio.wait([asyncio.create_task(server.wait_closed())], timeout=1)

    async def greet(
        self, socket: HostSocket, is_known: Callable[[Hello], object]
    ) -> tuple[Hello, Credential]:
        """A seat that is known needs no code. Raises TurnedAway, or ValueError."""
        address = socket.address
        if self._waiting[address] >= _MOST_WAITING:
            raise TurnedAway("crowded")
        self._waiting[address] += 1
        try:
            async with asyncio.timeout(_HELLO_SECONDS):
                text = await socket.recv()
            await asyncio.sleep(self._joins[address].spend())
            theirs = Greeting.model_validate_json(text)
            if (theirs.protocol, theirs.version) != (PROTOCOL, self._version):
                raise TurnedAway("version", self._version)
            if is_known(hello := Hello.model_validate_json(text)):
                return hello, "known"
            async with self._turns.setdefault(address, asyncio.Lock()):
                return hello, await self._check(hello.code)
        except TimeoutError:
            raise TurnedAway("unreadable") from None
        finally:
            self._waiting[address] -= 1
            if not self._waiting[address]:
                del self._waiting[address]
                self._turns.pop(address, None)

    def opens_as(self, code: str) -> Credential | None:
        is_trainee, is_instructor = (compare_digest(_spelled(code), own) for own in self._codes)
        return "instructor" if is_instructor else "trainee" if is_trainee else None

    async def _check(self, code: str) -> Credential:
        if credential := self.opens_as(code):
            return credential
        await asyncio.sleep(WRONG_CODE_SECONDS)
        raise TurnedAway("wrong_code")
