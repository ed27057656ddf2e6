"""One seat's socket at the host.

Nothing is queued for a seat that does not read. The line remembers how much of its desk's history
it has sent, and sends the rest, with the latest answers, when there is room again.
"""

import json
import logging
from collections import deque
from functools import partial
from math import inf
from time import perf_counter
from typing import Any, Final

from websockets.asyncio.server import ServerConnection, broadcast

from engine.basics.why import Refusal, assumed, because
from engine.classroom.party import Party
from engine.classroom.questions import Questions
from engine.classroom.roster import Member, TurnedAway
from engine.classroom.wire import BURST, Board, Frame, Send, Sitting
from engine.host.connection import Status
from engine.messages.events import Event, rejection
from engine.rulebook.catalogue import Rulebook

BACKLOG: Final = 64 << 10  # bytes on their way, beyond which nothing more is sent
STALL_SECONDS: Final = 15.0  # for which a seat may leave that much unread
_CLOCK_SECONDS: Final = 0.1  # between frames that only tell the time


class Line:
    def __init__(
        self, socket: ServerConnection, member: Member, party: Party, channel: str
    ) -> None:
        self.socket, self.member, self.party = socket, member, party
        self.channel = channel  # of the recording, in which its commands' numbers are kept
        self.questions = Questions(party)
        self.symbols: frozenset[str] = frozenset()
        self.commands: deque[Send] = deque()
        self.replies: list[tuple[int, list[Event]]] = []
        # The latest, for a seat that drops before it has read them. They outlast the line.
        self.replied: deque[tuple[int, list[Event]]] = deque(maxlen=BURST)
        self.done = -1  # the number of its latest command
        self._history: list[Event] = []  # the party's list, of which `_sent` have gone
        self._sent = self._loads = 0
        self._rules: Rulebook | None = None
        self._status: Status | None = None
        self._sitting: Sitting | None = None
        self._board: Board | None = None
        self._posted = self._had_room = perf_counter()
        self._hurried = False

    @property
    def has_news(self) -> bool:
        """Of the kind that should not wait for the line's turn."""
        party = self.party
        return bool(self.replies) or (self._loads, self._sent) != (party.loads, len(party.history))

    def take(self, send: Send) -> None:
        if len(self.commands) + len(self.replies) >= BURST:
            raise TurnedAway("too_fast")
        if send.number > self.done:
            self.done = send.number
            self.commands.append(send)

    def carry_out(self) -> None:
        """The next command, within `Host.together`. Its number goes in the same write."""
        number, command = (send := self.commands.popleft()).number, send.command
        host = self.party.host
        first = len(host.events) + len(host.unheard)
        try:
            self.party.send(command, partial(self._reply, number))
        except Exception:  # One seat's odd command must not stop the class.
            logging.getLogger(__name__).exception("%r", command)
            why = because("The host failed on this command. Tell the instructor.", assumed())
            failed = rejection(host.status.now, command, Refusal("invalid_value", why))
            self._reply(number, [failed])
        if host.recording and host.live:
            places = first, len(host.events) + len(host.unheard)  # of its events
            host.recording.journal.keep(self.channel, number, json.dumps(places).encode())

    def _reply(self, number: int, events: list[Event]) -> None:
        self.replies.append((number, events))
        self.replied.append((number, events))

    def recall(self, numbers: list[int]) -> None:
        """Replies to those of the commands that were carried out. The rest never will be."""
        known, recording = dict(self.replied), self.party.host.recording
        if recording and (missing := set(numbers) - known.keys()):
            for record in recording.store.records(self.channel, min(missing)):
                if record.number in missing:
                    known[record.number] = self.party.recall(*json.loads(record.data))
        self.replies = [(number, known[number]) for number in sorted(set(numbers) & known.keys())]

    def has_room(self) -> bool:
        transport, now = self.socket.transport, perf_counter()
        if transport.get_write_buffer_size() <= BACKLOG:
            self._had_room = now
            return True
        if now - self._had_room > STALL_SECONDS:
            transport.abort()
        return False

    def post(self, sitting: Sitting, board: Board | None, until: float) -> None:
        """All that is new, with the answers that can be worked out by `until`."""
        party, parts = self.party, dict[str, Any]()
        if self._loads != party.loads:
            parts, until = self._start_afresh(), inf
        if events := party.history[self._sent :]:
            parts["events"], self._sent = events, len(party.history)
        if self.replies:
            parts["replies"], self.replies = self.replies, []
        if parts:
            self.questions.hurry()
            self._hurried = True
        if answers := self.questions.answers(until):
            parts |= {"answers": answers, "urgent": self._hurried}
            self._hurried = False
        if sitting != self._sitting:
            parts["sitting"] = self._sitting = sitting
        if board is not self._board:
            parts["board"] = self._board = board
        status, last, now = party.host.status, self._status, perf_counter()
        is_due = status != last and now - self._posted >= _CLOCK_SECONDS
        if parts or is_due or not last or status[1:] != last[1:]:
            self._status, self._posted = status, now
            frame = Frame.model_construct(status=status, **parts)
            broadcast([self.socket], frame.model_dump_json(exclude_unset=True))

    def _start_afresh(self) -> dict[str, Any]:
        """A step through the past leaves most of the history as it was."""
        party, rules = self.party, self.party.connection.rules
        pairs = zip(self._history[: self._sent], party.history, strict=False)
        same = min(self._sent, len(party.history))
        self._sent = next((n for n, (old, new) in enumerate(pairs) if old != new), same)
        self._history, self._loads = party.history, party.loads
        is_same = self._rules and (self._rules is rules or self._rules.source == rules.source)
        self._rules = rules
        return {"keep": self._sent} | ({} if is_same else {"rules": rules.source})
