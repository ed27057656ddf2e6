"""One seat's socket at the host.

Nothing is queued for a seat that does not read. The line remembers how much of its desk's history
it has sent, and sends the rest, with the latest answers, when there is room again.
"""

import json
import logging
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from time import perf_counter
from typing import Any, Final, TypeAlias

from websockets.asyncio.server import broadcast

from engine.basics.why import Refusal, assumed, because
from engine.classroom import wire
from engine.classroom.budget import BURST, ENTRY_BYTES, Budget
from engine.classroom.differences import Difference, difference
from engine.classroom.party import Party
from engine.classroom.questions import Questions
from engine.classroom.roster import Member, Roster
from engine.classroom.sockets import HostSocket
from engine.classroom.wire import HostFrame, ResultRow, SendCommand, TurnedAway
from engine.host.connection import Status
from engine.messages.commands import sender_of
from engine.messages.events import Event, rejection
from engine.rulebook.catalogue import Rulebook
from engine.training.shifts.picture import ShiftPicture
from engine.views.sight import SUPERVISOR

SentReplies: TypeAlias = deque[tuple[int, list[Event]]]

BACKLOG: Final = 64 << 10  # bytes on their way, beyond which nothing more is sent
STALL_SECONDS: Final = 15.0  # for which a seat may then read nothing
EVENTS_A_FRAME: Final = 100
_CLOCK_SECONDS: Final = 0.1  # between frames that only tell the time
_BEAT_SECONDS: Final = 1.0  # between frames that tell nothing
_LOAD_SECONDS: Final = 0.02  # for the answers that go with another market or moment
_UNSENT: Final = object()


class SeatLine:
    def __init__(
        self, socket: HostSocket, member: Member, party: Party, replied: SentReplies
    ) -> None:
        self.socket, self.member, self.party = socket, member, party
        self.channel = f"class/{member.seat}/{party.desk}"  # keeps its commands' numbers
        self.is_trusted = member.desk == SUPERVISOR
        self.questions = Questions(party)
        self.symbols: frozenset[str] = frozenset()
        self.commands: deque[SendCommand] = deque()
        self.replies: list[tuple[int, list[Event]]] = []
        self._refusals: list[tuple[int, list[Event]]] = []
        self._replied = replied  # the latest, for a seat that drops before it has read them
        self._done = -1  # the number of its latest command
        self._history: list[Event] = []  # the party's list, of which `_sent` have gone
        self._sent = self._loads = 0
        self._is_loading = False  # The seat has yet to get the end of that history.
        self._rules: Rulebook | None = None
        self._status: Status | None = None
        self._told: dict[str, Any] = {}  # the frames' parts that are sent when they change
        self._picture: object = _UNSENT
        self._shift: Any = None  # that as JSON
        self._shift_step: Difference | None = None  # which has yet to be sent
        self._results: dict[int, ResultRow] = {}
        self._revision, self._messages = -1, 0  # of the roster, as far as it has been sent
        self._posted = self._progressed = perf_counter()
        self._unread = 0
        self._hurried = False

    @property
    def budget(self) -> Budget:
        return self.party.guard.budget_of(self.member.desk)

    @property
    def has_news(self) -> bool:
        """Of the kind that should not wait for the line's turn."""
        party = self.party
        if party.has_desk and (self._is_loading or self._loads != party.loads):
            return self.budget.looking.left > 0
        is_behind = party.has_desk and self._sent < len(party.history)
        return is_behind or bool(self.replies or self._refusals)

    # Commands.

    def take(self, send: SendCommand) -> None:
        if len(self.commands) + len(self.replies) + len(self._refusals) >= BURST:
            raise TurnedAway("too_fast")
        if send.number > self._done:
            self._done = send.number
            self.commands.append(send)

    def refuse_all(self, refusal: Refusal) -> None:
        while self.commands:
            self._refuse(self.commands.popleft(), refusal)

    def carry_out(self) -> None:
        """The next command, within `Host.together`. Its number goes in the same write."""
        send, host = self.commands.popleft(), self.party.host
        first = len(host.events) + len(host.unheard)
        try:
            self._check_fresh(send)
            with self.budget.acting.timing():
                self.party.send(send.command, partial(self._reply, send.number), self.is_trusted)
        except Refusal as refusal:
            self._refuse(send, refusal)
        except Exception as error:  # One seat's odd command must not stop the class.
            logging.getLogger(__name__).error("%a: %a", send.command, error)
            self.budget.acting.spend(1)
            why = because("The host failed on this command. Tell the instructor.", assumed())
            self._refuse(send, Refusal("invalid_value", why))
        else:
            places = first, len(host.events) + len(host.unheard)  # of its events
            self.budget.recording -= ENTRY_BYTES * (places[1] - first)
            is_own = self.is_trusted or sender_of(send.command) == self.party.desk
            if host.recording and host.live and is_own:
                host.recording.journal.keep(self.channel, send.number, json.dumps(places).encode())

    def _check_fresh(self, send: SendCommand) -> None:
        if send.market not in (None, self.party.host.status.market):
            why = because("The market was replaced before this could be carried out.", assumed())
            raise Refusal("not_permitted", why)
        if send.stamp is not None and not 0 <= perf_counter() - send.stamp <= wire.SILENCE_SECONDS:
            why = because(
                "This reached the host too late, and was not carried out. Look at the prices, and "
                "send it again.",
                assumed(),
            )
            raise Refusal("line_down", why)

    def _refuse(self, send: SendCommand, refusal: Refusal) -> None:
        refused = rejection(self.party.host.status.now, send.command, refusal)
        self._refusals.append((send.number, [refused]))

    def _reply(self, number: int, events: list[Event]) -> None:
        self.replies.append((number, events))
        self._replied.append((number, events))

    def recall(self, numbers: list[int]) -> None:
        """Replies to those of the commands that were carried out. The rest never will be."""
        known, recording = dict(self._replied), self.party.host.recording
        if recording and (missing := set(numbers) - known.keys()):
            for record in recording.store.records(self.channel, min(missing), BURST):
                if record.number in missing:
                    known[record.number] = self.party.recall(*json.loads(record.data))
        self.replies = [(number, known[number]) for number in sorted(set(numbers) & known.keys())]

    # Frames.

    def has_room(self) -> bool:
        transport, now = self.socket.transport, perf_counter()
        before, self._unread = self._unread, transport.get_write_buffer_size()
        if self._unread <= BACKLOG or self._unread < before:
            self._progressed = now
        elif now - self._progressed > STALL_SECONDS:
            transport.abort()
        return self._unread <= BACKLOG

    def post(self, standing: dict[str, Any], roster: Roster, until: float) -> None:
        """All that is new, with the answers that can be worked out by `until`. `standing` are
        the parts that are sent when they change."""
        with self.budget.looking.timing():
            if not self.party.has_desk:
                self.post_notices(standing, roster, replies=True)
                return
            was_loading, parts = self._is_loading, self._next_events()
            if self._is_loading:
                if parts:
                    self._send(parts | {"more": True})
                return
            if was_loading or "keep" in parts:
                parts |= self._new_rules()
                until = perf_counter() + _LOAD_SECONDS * bool(self._status)
            if self._sent == len(self.party.history):
                parts |= self._new_replies()
            self._post_market(parts, self._new_notices(standing, roster), until)

    def draw_shift(self, picture: Callable[[], ShiftPicture | None], round: int) -> None:
        """For the next frame. The round takes the place of its seed, which gives the script."""
        if self._shift_step or self.budget.looking.left <= 0:
            return
        with self.budget.looking.timing():
            if (shown := picture()) is self._picture:
                return
            self._picture, before = shown, self._shift
            if shown:
                result = shown.result and replace(shown.result, seed=round, terms=None)
                shown = shown._replace(seed=round, result=result)
            self._shift = wire.SHIFT_PICTURE.dump_python(shown, mode="json")
            self._shift_step = difference(before, self._shift)

    def post_notices(self, standing: dict[str, Any], roster: Roster, replies: bool = False) -> None:
        """Nothing of the market, which is not on disk or is not the seat's."""
        if not (self._status or replies):
            return
        parts = self._new_notices(standing, roster) | (self._new_replies() if replies else {})
        if parts or perf_counter() - self._posted >= _BEAT_SECONDS:
            self._send(parts)

    def _post_market(self, parts: dict[str, Any], notices: dict[str, Any], until: float) -> None:
        if parts:
            self.questions.hurry()
            self._hurried = True
        if self.budget.looking.left <= 0:
            self.questions.is_behind = False
        elif answers := self.questions.answers(until):
            parts |= {"answers": answers, "urgent": self._hurried}
            self._hurried = False
        status, last = self.party.host.status, self._status
        rest = _CLOCK_SECONDS if status != last else _BEAT_SECONDS
        is_due = not last or status[1:] != last[1:] or perf_counter() - self._posted >= rest
        if parts or notices or is_due:
            self._status = status
            self._send(parts | notices | {"status": status})

    def _send(self, parts: dict[str, Any]) -> None:
        self._posted = perf_counter()
        frame = HostFrame.model_construct(stamp=self._posted, **parts)
        broadcast([self.socket], frame.model_dump_json(exclude_unset=True))

    def _next_events(self) -> dict[str, Any]:
        """A long history goes in pieces, between which the others are served."""
        party, parts = self.party, dict[str, Any]()
        if self._loads != party.loads:  # A step through the past leaves most of it as it was.
            pairs = zip(self._history[: self._sent], party.history, strict=False)
            same = min(self._sent, len(party.history))
            self._sent = next((n for n, (old, new) in enumerate(pairs) if old != new), same)
            self._history, self._loads, self._is_loading = party.history, party.loads, True
            parts["keep"] = self._sent
        if self._is_loading and self.budget.looking.left <= 0:
            return parts
        if events := party.history[self._sent : self._sent + EVENTS_A_FRAME]:
            parts["events"] = events
            self._sent += len(events)
        self._is_loading &= self._sent < len(party.history)
        return parts

    def _may_see(self, row: ResultRow, roster: Roster) -> bool:
        """The findings of a round that is running would say what the trainee has to notice."""
        is_running = row.marked and row.report.attempt == roster.terms.rounds
        return row.seat == self.member.seat and (row.report.is_final or not is_running)

    def _new_rules(self) -> dict[str, Any]:
        old, self._rules = self._rules, self.party.connection.rules
        is_same = old and (old is self._rules or old.source == self._rules.source)
        return {} if is_same else {"rules": self._rules.source}

    def _new_replies(self) -> dict[str, Any]:
        replies, self.replies = self.replies, []
        return {"replies": replies} if replies else {}

    def _new_notices(self, standing: dict[str, Any], roster: Roster) -> dict[str, Any]:
        told, desk = self._told, self.party.desk
        parts = {
            name: part
            for name, part in standing.items()
            if not (name in told and (part is told[name] or part == told[name]))
        }
        self._told = standing
        if self._shift_step:
            parts["shift"], self._shift_step = self._shift_step, None
        if self._refusals:
            parts["refusals"], self._refusals = self._refusals, []
        if self._revision == roster.revision or self.member.desk != desk:
            return parts
        unsent = range(self._messages, len(roster.messages))[:EVENTS_A_FRAME]
        messages = [(number, roster.messages[number]) for number in unsent]
        rows = [(n, row) for n, row in roster.results.items() if row is not self._results.get(n)]
        rows = [(n, row) for n, row in rows if self.is_trusted or self._may_see(row, roster)]
        self._messages += len(unsent)
        self._results |= (rows := rows[:10])
        if not (unsent or rows):
            self._revision = roster.revision
        own = [(n, sent) for n, sent in messages if self.is_trusted or desk in (sent.by, *sent.to)]
        return parts | ({"messages": own, "results": rows} if own or rows else {})
