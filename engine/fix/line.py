"""One client's socket. Whatever it sends costs only this line."""

import asyncio
from collections import deque
from contextlib import AbstractContextManager, suppress
from itertools import pairwise
from time import perf_counter
from typing import Final, Protocol, cast

from engine.basics.why import Why, phrase
from engine.fix.session import FixSession
from engine.fix.wire import LARGEST, FixMessage, Garbled, Reader, TooLarge

LOGON_SECONDS = 10.0
PIECE_SECONDS = 0.02  # between the pieces of a message that a tester has split
MOST_GARBLED: Final = 4 * LARGEST  # bytes on end
MOST_UNSENT = 32 << 20  # bytes that a client has not read
_TURN_SECONDS: Final = 0.02  # after which the other lines, the clock and the screen have theirs
_MOST_UNREAD: Final = 4 * LARGEST  # bytes; beyond them the client has to wait
_LINGER_SECONDS: Final = 2.0  # to close at once could lose the client our last words
# In seconds of a line's allowance, of which it can save up one. Orders are free.
_COSTS: Final = {"D": 0, "F": 0, "G": 0, "2": 0.1, "x": 0.25, "V": 0.005, "q": 0.01, "AF": 0.1}
_USUAL_COST: Final = 0.001


class Answering(Protocol):
    """What a line needs of the acceptor."""

    lines: list["FixLine"]

    @property
    def is_busy(self) -> bool: ...

    def admit(self, line: "FixLine") -> None: ...

    def turn_of(self, line: "FixLine") -> AbstractContextManager[None]: ...

    def log_on(self, line: "FixLine", message: FixMessage) -> None: ...

    def note(self, line: "FixLine", note: Why, blames: bool = True) -> None: ...


def _in_pieces(messages: list[bytes]) -> list[bytes]:
    """Cut within the version, the length, the body and the checksum, but never between two."""
    stream, cuts, start = b"".join(messages), [0], 0
    for size in map(len, messages):
        cuts += (start + at for at in (3, 13, size // 2, size - 6, size - 3, size - 1))
        start += size
    return [stream[first:last] for first, last in pairwise([*cuts, start])]


class FixLine(asyncio.Protocol):
    def __init__(self, acceptor: Answering) -> None:
        self.session: FixSession | None = None
        self.address = self.name = ""  # The session's name stays when it has logged out.
        self.splits = False  # each message into pieces, for a tester
        self._acceptor, self._loop = acceptor, asyncio.get_running_loop()
        self._reader = Reader()
        self._unsent: list[bytes] = []  # until they are on disk
        self._pieces: deque[bytes] = deque()  # on their way, the first of them already gone
        self._next_turn: asyncio.TimerHandle | None = None
        self._spent = 0.0  # the moment up to which its allowance is
        self._hung_up = self._lingering = self._ended = False

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self.address = ":".join(map(str, (transport.get_extra_info("peername") or ())[:2]))
        self._deadline = self._loop.call_later(LOGON_SECONDS, self._give_up_waiting)
        self._acceptor.admit(self)

    def data_received(self, data: bytes) -> None:
        if self._hung_up:
            return
        self._reader.unread += data
        if not self._next_turn:
            self._take_turn()
        if len(self._reader.unread) > _MOST_UNREAD:
            self._transport.pause_reading()

    def eof_received(self) -> bool:
        """What came before the end is still answered."""
        self._ended = True
        return bool(self._next_turn) and not self._hung_up

    def connection_lost(self, error: Exception | None) -> None:
        self._deadline.cancel()
        self.cut(phrase("The client hung up without logging out."))
        self._acceptor.lines.remove(self)

    # For the session and the acceptor.

    def write(self, raw: bytes) -> None:
        self._unsent.append(raw)

    def hang_up(self) -> None:
        self.session, self._hung_up = None, True

    def cut(self, why: Why, blames: bool = True) -> None:
        """At once, with no word to the client."""
        if self.session:
            self._acceptor.note(self, why, blames)
            self.session.leave()
        self._unsent, self._hung_up, self._lingering = [], True, True
        self._transport.abort()

    def release(self) -> None:
        """What has been written is on disk, and can go."""
        if self._unsent:
            if self._transport.get_write_buffer_size() > MOST_UNSENT:
                self.cut(phrase("The client does not read what it is sent."))
                return
            unsent, self._unsent = self._unsent, []
            if self.splits or self._pieces:
                self._trickle(_in_pieces(unsent) if self.splits else unsent)
            else:
                self._transport.write(b"".join(unsent))
        self._linger()

    def _linger(self) -> None:
        if self._hung_up and not (self._lingering or self._pieces or self._unsent):
            self._lingering = True
            self._deadline.cancel()
            self._deadline = self._loop.call_later(_LINGER_SECONDS, self._transport.abort)
            with suppress(OSError):
                self._transport.write_eof()

    def _trickle(self, pieces: list[bytes]) -> None:
        is_idle = not self._pieces
        self._pieces += pieces
        if is_idle:
            self._write_piece()

    def _write_piece(self) -> None:
        if self._transport.is_closing():
            self._pieces.clear()
        elif self._pieces:
            self._transport.write(self._pieces[0])
            self._loop.call_later(PIECE_SECONDS, self._next_piece)

    def _next_piece(self) -> None:
        self._pieces.popleft()
        self._write_piece()
        self._linger()

    # Reading.

    def _give_up_waiting(self) -> None:
        if not self.session:
            why = phrase("No logon came within {seconds} seconds.", seconds=int(LOGON_SECONDS))
            self._acceptor.note(self, why)
            self.cut(why)

    def _take_turn(self) -> None:
        self._next_turn = None
        if self._hung_up:
            return
        wait: float | None = _TURN_SECONDS
        if not self._acceptor.is_busy:
            try:
                with self._acceptor.turn_of(self):
                    wait = self._read()
            except Exception:
                self._transport.abort()
                raise
        if wait is not None:
            self._next_turn = self._loop.call_later(wait, self._take_turn)
        elif self._ended:
            self._transport.close()
        if len(self._reader.unread) <= _MOST_UNREAD and not self._ended:
            self._transport.resume_reading()

    def _read(self) -> float | None:
        """Returns the seconds until its next turn, if it needs one."""
        end = perf_counter() + _TURN_SECONDS
        while not self._hung_up:
            now = perf_counter()
            if now > end or self._spent > now:
                return _TURN_SECONDS if self._spent > now else 0
            try:
                message = self._reader.take()
            except Garbled:
                self._pass_over()
                cost = _USUAL_COST
            except TooLarge:
                self._end(phrase("A message is longer than {most} bytes.", most=LARGEST))
                break
            else:
                if not message:
                    break
                if self.session:
                    self.session.receive(message)
                else:
                    self._acceptor.log_on(self, message)
                cost = _COSTS.get(message.kind, _USUAL_COST)
            self._spent = max(self._spent, now - 1) + cost
        return None

    def _pass_over(self) -> None:
        """FIX ignores a garbled message, and asks for it again when the next shows the gap."""
        if self.session and self._reader.skipped <= MOST_GARBLED:
            why = phrase("A garbled message was ignored. Check its BodyLength and CheckSum.")
            self._acceptor.note(self, why)
        else:
            self._end(phrase("What came is not FIX, or has a wrong BodyLength or CheckSum."))

    def _end(self, why: Why) -> None:
        self._acceptor.note(self, why)
        if self.session:
            self.session.log_out(str(why))
        self.hang_up()
