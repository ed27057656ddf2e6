"""Reads a newcomer's first message, and checks its code."""

import asyncio
from collections import Counter
from collections.abc import Container
from hmac import compare_digest
from typing import Final, Literal

from websockets.asyncio.server import ServerConnection

from engine.basics.text import plain
from engine.classroom.roster import TurnedAway, key_of
from engine.classroom.wire import MOST_SEATS, PROTOCOL, Greeting, Hello

WRONG_CODE_SECONDS: Final = 0.5  # in which no other code from that address is looked at
_HELLO_SECONDS: Final = 20.0
_MOST_WAITING: Final = MOST_SEATS + 24  # from one address


def _spelled(code: str) -> bytes:
    """However it was copied from the projector."""
    return plain(code).upper().replace(" ", "").replace("-", "").encode(errors="replace")


class Door:
    def __init__(self, version: str, code: str, supervisor_code: str) -> None:
        self._version, self._codes = version, (_spelled(code), _spelled(supervisor_code))
        self._waiting: Counter[str] = Counter()  # by address, as is the next
        self._turns: dict[str, asyncio.Lock] = {}

    async def greet(
        self, socket: ServerConnection, known: Container[str]
    ) -> tuple[Hello, Literal["known", "trainee", "instructor"]]:
        """A seat whose key is `known` needs no code. Raises TurnedAway, or ValueError."""
        address = socket.remote_address[0]
        if self._waiting[address] >= _MOST_WAITING:
            raise TurnedAway("crowded")
        self._waiting[address] += 1
        try:
            async with asyncio.timeout(_HELLO_SECONDS):
                text = await socket.recv()
            theirs = Greeting.model_validate_json(text)
            if (theirs.protocol, theirs.version) != (PROTOCOL, self._version):
                raise TurnedAway("version", self._version)
            hello = Hello.model_validate_json(text)
            if key_of(hello.token) in known:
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

    async def _check(self, code: str) -> Literal["trainee", "instructor"]:
        is_trainee, is_instructor = (compare_digest(_spelled(code), own) for own in self._codes)
        if is_instructor or is_trainee:
            return "instructor" if is_instructor else "trainee"
        await asyncio.sleep(WRONG_CODE_SECONDS)
        raise TurnedAway("wrong_code")
