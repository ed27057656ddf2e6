"""Hosts a class on a `Host`. Only `_serve` and `_admit` touch the market, and never while it is
busy or its disk fails."""

import asyncio
import gc
import sys
from collections import deque
from collections.abc import Coroutine
from contextlib import suppress
from functools import partial
from socket import socket
from time import perf_counter
from typing import Any, Final

from websockets.exceptions import ConnectionClosed

from engine.basics.errors import InputError
from engine.basics.why import Refusal, assumed, because
from engine.classroom import budget, wire
from engine.classroom.door import Credential, Door
from engine.classroom.fix_access import FixAccess
from engine.classroom.guard import Guard
from engine.classroom.line import SeatLine, SentReplies
from engine.classroom.party import Party
from engine.classroom.roster import Member
from engine.classroom.sockets import HostSocket, hang_up
from engine.classroom.teaching import Teaching
from engine.classroom.wire import ClassBoard, ClassMessage, Hello, ResultRow, TurnedAway
from engine.clearing.positions import holdings
from engine.host.connection import Changed, Listener
from engine.host.host import Host
from engine.host.past import Past
from engine.messages.commands import Cancel
from engine.views.orders import open_orders
from engine.views.sight import SUPERVISOR

# Work is done a stretch at a time, so that the sockets are read between any two.
_STRETCH_SECONDS: Final = 0.002
_ROUND_SECONDS: Final = 0.025
_BOARD_SECONDS: Final = 0.5
_JOINING_COSTS: Final = 0.02  # seconds of a desk's time
_REPLIES_KEPT: Final = 200
# A search of all memory for garbage stops the class for 0.1 seconds. This makes it every few
# minutes, where Python's own figure of 10 makes it every few seconds.
_YOUNG_COLLECTIONS: Final = 300


class Classroom(Listener):
    def __init__(
        self, host: Host, version: str, code: str, supervisor_code: str, past: Past | None = None
    ) -> None:
        self.host, self.code, self.supervisor_code = host, code, supervisor_code
        self.lines: dict[str, SeatLine] = {}  # by channel
        self.board, self.people = ClassBoard(), dict[str, str]()
        self._door = Door(version, code, supervisor_code)
        self.teaching = Teaching(host, past or Past(host), version, self._is_here)
        self._own = host.connect(SUPERVISOR, attended=False)
        self._own.listener = self
        self.roster = self.teaching.roster
        self._guard = Guard(host, self.roster)
        self.fix = FixAccess(host, self.roster, self._guard, self._door.opens_as)
        self._parties: dict[str, Party] = {}
        self._replied: dict[tuple[int, str], SentReplies] = {}  # by seat and desk
        self._instructions: deque[tuple[str, wire.Instruction]] = deque()  # with whose they are
        self._dropped = {member.desk for member in self.roster.trainees}  # desks
        self._round: dict[SeatLine, None] = {}  # those whose questions are yet to have their turn
        self._boarded = self._round_began = 0.0
        self._wake = asyncio.Event()
        self._rest: asyncio.TimerHandle | None = None  # from answering questions
        self._collecting = gc.get_threshold()
        self._tasks: set[asyncio.Task[None]] = set()
        self._arrange()

    @property
    def messages(self) -> dict[int, ClassMessage]:
        return self.roster.messages

    @property
    def results(self) -> dict[int, ResultRow]:
        return self.roster.results

    async def listen(self, port: socket) -> None:
        await self._door.open(port, self._attend)
        self._start(self._run())
        gc.set_threshold(*self._collecting[:2], _YOUNG_COLLECTIONS)

    async def close(self) -> None:
        """It cancels no order, and the seats return if the class is opened again."""
        for line in self.lines.values():
            line.refuse_all(Refusal("line_down", because("The class has been closed.", assumed())))
            self._post(line, until=0)
        lines, self.lines = self.lines, {}
        gc.set_threshold(*self._collecting)
        for task in self._tasks:
            task.cancel()
        if not self.host.busy:
            self.teaching.close()
        for connection in (self._own, *(party.connection for party in self._parties.values())):
            connection.close()
        await self._door.close([line.socket for line in lines.values()])

    def instruct(self, instruction: wire.Instruction, name: str = "") -> None:
        self._instructions.append((name, instruction))
        self._wake.set()

    def on_load(self) -> None:
        self.teaching.on_load()
        self._guard.on_load()
        self._boarded = 0

    def on_frame(self, urgent: bool, changed: Changed) -> None:
        self._wake.set()

    # One socket.

    async def _attend(self, socket: HostSocket) -> None:
        line = None
        try:
            hello, credential = await self._door.greet(socket, self.teaching.admission.returning)
            while self.host.busy and self._door.is_open:
                await asyncio.sleep(0.05)
            line = self._admit(socket, hello, credential)
            rested = perf_counter()
            async for text in socket:
                if self.lines.get(line.channel) is not line:
                    break
                with line.budget.looking.timing():
                    self._take(line, wire.REQUEST.validate_json(text), len(text))
                if line.budget.looking.left < -budget.TIME_BURST:
                    raise TurnedAway("too_fast")
                if perf_counter() - rested > _STRETCH_SECONDS:
                    await asyncio.sleep(0)
                    rested = perf_counter()
        except (TurnedAway, ValueError) as error:
            self._forget(line)
            await hang_up(socket, *error.args if type(error) is TurnedAway else ["unreadable"])
        except ConnectionClosed:
            pass
        finally:
            self._forget(line)

    def _admit(self, socket: HostSocket, hello: Hello, credential: Credential) -> SeatLine:
        if not self._door.is_open or self.teaching.is_disk_failing:
            raise TurnedAway("disk" if self._door.is_open else "ended")
        member = self._member(hello, socket.address, credential)
        desk = hello.looking_at if member.desk == SUPERVISOR else member.desk
        if desk not in (SUPERVISOR, *self._own.rules.desks) and credential != "known":
            raise TurnedAway("no_desk", desk)
        replied = self._replied.setdefault((member.seat, desk), deque(maxlen=_REPLIES_KEPT))
        line = SeatLine(socket, member, self._party(desk), replied)
        if line.budget.looking.left < -budget.TIME_BURST / 2:
            raise TurnedAway("too_fast")
        if old := self.lines.pop(line.channel, None):  # What it has yet to deliver never will be.
            self._start(hang_up(old.socket, "replaced"))
        self.lines[line.channel] = line
        socket.admit()
        line.budget.looking.spend(_JOINING_COSTS)
        with line.budget.looking.timing():
            line.recall(hello.unanswered)
        self._arrange()
        return line

    def _member(self, hello: Hello, address: str, credential: Credential) -> Member:
        admission = self.teaching.admission
        if member := admission.returning(hello):
            if member.desk != SUPERVISOR:
                admission.check_room(but=member)
            return member
        if credential == "known":  # but no longer, as it waited
            raise TurnedAway("crowded")
        if credential == "instructor":
            return admission.instructor(hello)
        own = [party.connection for party in self._parties.values()]
        taken = {c.desk for c in self.host.connections if c not in own}
        market = self.host.simulation.market  # Nobody inherits what the computer has dealt.
        taken |= {desk for desk in self.roster.terms.dealt_with if any(holdings(market, desk))}
        return admission.trainee(hello, address, self._own.rules.desks, taken)

    def _take(self, line: SeatLine, request: wire.SeatRequest, size: int) -> None:
        member, roster = line.member, self.roster
        match request:
            case wire.SendCommand():
                line.take(request)
            case wire.Ask():
                line.questions.add(request)
                self._round.setdefault(line)
            case wire.Lapse():
                line.questions.drop(request.numbers)
            case wire.Subscribe():
                line.symbols = frozenset(request.symbols)
            case wire.CancelOnDrop(on=on):
                desks = roster.terms.cancel_on_drop
                if on != (line.party.desk in desks) and line.budget.store(8 * budget.ENTRY_BYTES):
                    (desks.add if on else desks.remove)(line.party.desk)
                    roster.note_terms()
            case wire.Report():
                if line.budget.store(3 * size + budget.ENTRY_BYTES):
                    roster.note_acting(member)
                    roster.take_report(member, request)
            case _ if line.party.desk == SUPERVISOR:
                self.instruct(request, member.name)
            case wire.Write(to=(_,)):
                if line.budget.writing.take() and line.budget.store(3 * size + budget.ENTRY_BYTES):
                    roster.note_acting(member)
                    self.teaching.log(member.name, member.desk, request)
        self._wake.set()

    def _is_here(self, member: Member) -> bool:
        if self.roster.guests.get(member.desk) is member:
            return self.roster.terms.has_guests
        return f"class/{member.seat}/{member.desk}" in self.lines

    def _forget(self, line: SeatLine | None) -> None:
        if line and self.lines.get(line.channel) is line:
            del self.lines[line.channel]
            self._dropped.add(line.member.desk)
            self._arrange()

    def _party(self, desk: str) -> Party:
        if desk not in self._parties:
            self._parties[desk] = Party(self.host, desk, self._guard)
        return self._parties[desk]

    def _arrange(self) -> None:
        """A party for each desk that has a seat or is looked at."""
        members = self.roster.members
        wanted = self.roster.people.keys() | {line.party.desk for line in self.lines.values()}
        for desk in self._parties.keys() - wanted:
            self._parties.pop(desk).connection.close()
        for desk in wanted:
            self._party(desk)
        self._replied = {who: kept for who, kept in self._replied.items() if who[0] in members}
        self._boarded = min(self._boarded, perf_counter() - _BOARD_SECONDS + 0.1)
        self._wake.set()

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        self._tasks.add(task := asyncio.create_task(work))
        task.add_done_callback(self._tasks.discard)

    # All sockets.

    async def _run(self) -> None:
        while True:
            await self._wake.wait()
            self._wake.clear()
            try:
                self._serve()
            except Exception:  # The class must outlive a fault, as the clock does.
                sys.excepthook(*sys.exc_info())
                await asyncio.sleep(1)
            await asyncio.sleep(0)

    def _serve(self) -> None:
        teaching = self.teaching
        for line in self.lines.values():
            if line.commands and (refusal := teaching.obstacle(line.member)):
                line.refuse_all(refusal)
        if teaching.is_ready:
            self._carry_out()
            self._obey()
        if not teaching.is_ready:
            for line in self.lines.values():
                if line.has_room():
                    self._post(line, until=0)
            return
        if perf_counter() - self._boarded >= _BOARD_SECONDS:
            self._draw_board()
        for line in self.lines.values():
            if line.has_news and line.has_room():
                self._post(line, until=0)
                self._round = {line: None} | self._round
            if line.commands or (line.has_news and line.has_room()):
                self._wake.set()
        if not self._rest:
            self._answer_questions()

    def _answer_questions(self) -> None:
        """Line by line. A stretch is followed by as long a rest, in which orders go first."""
        if not self._round and perf_counter() - self._round_began >= _ROUND_SECONDS:
            self._round, self._round_began = dict.fromkeys(self.lines.values()), perf_counter()
            self._quote()
        until = (began := perf_counter()) + _STRETCH_SECONDS
        for line in list(self._round):
            del self._round[line]
            if self.lines.get(line.channel) is line and line.has_room():
                self._post(line, until)
            if perf_counter() > until:
                self._round |= {line: None} if line.questions.is_behind else {}
                rest = min(perf_counter() - began, _ROUND_SECONDS)
                self._rest = asyncio.get_running_loop().call_later(rest, self._end_rest)
                return

    def _end_rest(self) -> None:
        self._rest = None
        self._wake.set()

    def _quote(self) -> None:
        wanted: dict[str, set[str]] = {desk: set() for desk in self._parties}
        for line in self.lines.values():
            wanted[line.party.desk] |= line.symbols
        for desk, symbols in wanted.items():
            self._parties[desk].quote(symbols)

    def _carry_out(self) -> None:
        sending = [line for line in self.lines.values() if line.commands]
        sending = [
            s for s in sending if s.is_trusted or not self.teaching.rounds.awaits(s.party.desk)
        ]
        to_cancel = self._cancellations() if self._dropped and self.host.live else []
        if sending or to_cancel:
            with self.host.together():
                for cancel in to_cancel:
                    self._own.send(cancel)
                for line in sending:
                    self.roster.note_acting(line.member)
                    until = perf_counter() + _STRETCH_SECONDS
                    line.carry_out()
                    while line.commands and perf_counter() < until:
                        line.carry_out()
                self.roster.keep_in(self.host.recording)

    def _cancellations(self) -> list[Cancel]:
        """For the desks that have asked for it, when their last seat has gone."""
        dropped, self._dropped = self._dropped, set()
        dropped &= self.roster.terms.cancel_on_drop.intersection(self._own.rules.desks)
        dropped -= {line.member.desk for line in self.lines.values()}
        market = self.host.simulation.market
        cancels = [Cancel(by, o.id) for by in sorted(dropped) for o in open_orders(market, by)]
        return [cancel for cancel in cancels if self._party(cancel.by).may_cancel(cancel)]

    def _obey(self) -> None:
        """After the commands, as a seat's question is."""
        while self._instructions:
            if self.teaching.rounds.read_ahead(self._instructions[0][1]):
                self._wake.set()
                return
            with suppress(InputError):  # The lesson is then not set, as the board shows.
                self.teaching.obey(*self._instructions.popleft())
            self._boarded = 0
            for line in list(self.lines.values()):
                if line.member.seat not in self.roster.members:
                    self._forget(line)
                    self._start(hang_up(line.socket, "removed"))
            self._arrange()
        self.teaching.review()
        self.roster.keep_in(self.host.recording)

    def _post(self, line: SeatLine, until: float) -> None:
        desk, state = line.party.desk, self.teaching.state_of(line.member, line.party.desk)
        standing: dict[str, Any] = {"state": state, "people": self.people}
        standing["lesson_text"] = self.roster.lesson_text if state.lesson else ""
        if desk == SUPERVISOR:
            standing["board"] = self.board
        if self.teaching.is_ready:
            if until:
                line.draw_shift(
                    partial(self.teaching.rounds.picture, desk), self.roster.terms.rounds
                )
            line.post(standing, self.roster, until)
        else:
            line.post_notices(standing, self.roster)

    def _draw_board(self) -> None:
        board, people, self._boarded = self.teaching.board(), self.roster.people, perf_counter()
        self.board = self.board if board == self.board else board
        self.people = self.people if people == self.people else people
