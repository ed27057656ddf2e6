"""Hosts a class on a `Host`. Only `_serve` and `_admit` touch the market, and only when `ready`."""

import asyncio
import sys
from collections import deque
from collections.abc import Coroutine
from contextlib import suppress
from socket import socket
from time import perf_counter
from typing import Any, Final

from websockets.asyncio.server import Server, ServerConnection, serve
from websockets.exceptions import ConnectionClosed

from engine.basics.clock import in_jst
from engine.basics.errors import InputError
from engine.classroom import wire
from engine.classroom.board import Register
from engine.classroom.door import Door
from engine.classroom.line import Line
from engine.classroom.party import Party
from engine.classroom.roster import Member, Roster, TurnedAway, key_of
from engine.classroom.wire import Board, Hello, Instruction, Sitting
from engine.host.connection import Changed, Listener
from engine.host.host import Host
from engine.host.past import Past
from engine.messages.commands import Cancel
from engine.messages.events import Event
from engine.recording import Recording
from engine.views.orders import open_orders
from engine.views.sight import SUPERVISOR

_ANSWERING_SECONDS: Final = 0.002  # at a stretch, with as long a rest after it
_ROUND_SECONDS: Final = 0.025
_COMMANDS_A_TURN: Final = 20  # of one seat, before the others have theirs
_BOARD_SECONDS: Final = 0.5


class Classroom(Listener):
    def __init__(
        self, host: Host, version: str, code: str, supervisor_code: str, past: Past | None = None
    ) -> None:
        self.host, self.code, self.supervisor_code = host, code, supervisor_code
        self.roster = Roster.kept_in(host.recording)
        self.lines: dict[str, Line] = {}  # by channel
        self.board = Board()
        self._door, self._past = Door(version, code, supervisor_code), past or Past(host)
        self._own = host.connect(SUPERVISOR, attended=False)
        self._own.listener = self
        self._register = Register(host)
        self._parties: dict[str, Party] = {}
        # Lately, by a member's key and desk.
        self._replied: dict[str, dict[str, deque[tuple[int, list[Event]]]]] = {}
        self._kept_in: Recording | None = host.recording  # None while the roster has changes
        self._instructions: deque[Instruction] = deque()
        self._dropped = {member.desk for member in self.roster.trainees}  # desks
        self._round: dict[Line, None] = {}  # those whose questions are yet to have their turn
        self._boarded = self._round_began = 0.0
        self._wake = asyncio.Event()
        self._rest: asyncio.TimerHandle | None = None
        self._server: Server | None = None
        self._tasks: set[asyncio.Task[None]] = set()
        self._arrange()

    @property
    def ready(self) -> bool:
        """While the disk fails, nothing is taken and nothing is acknowledged."""
        host = self.host
        return not host.busy and not (host.recording and host.recording.journal.failure)

    async def listen(self, port: socket) -> None:
        self._server = await serve(
            self._attend,
            sock=port,
            origins=[None],  # No web page may knock.
            compression=None,
            max_size=wire.LARGEST_MESSAGE,
            ping_interval=wire.PING_SECONDS,
            ping_timeout=wire.SILENCE_SECONDS,
            close_timeout=1,
            server_header=None,
            logger=wire.QUIET,
        )
        self._start(self._run())

    async def close(self) -> None:
        """It cancels no order, and the seats return if the class is opened again."""
        lines, self.lines = self.lines, {}
        for task in self._tasks:
            task.cancel()
        if not self.host.busy:
            self._keep_roster()
        for connection in (self._own, *(party.connection for party in self._parties.values())):
            connection.close()
        server, self._server = self._server, None
        if server:
            server.close(close_connections=False)
            ends = {*server.connections, *(line.socket for line in lines.values())}
            await asyncio.gather(*(_hang_up(end, "ended") for end in ends))
            await asyncio.wait([asyncio.create_task(server.wait_closed())], timeout=1)

    def instruct(self, instruction: Instruction) -> None:
        self._instructions.append(instruction)
        self._wake.set()

    def on_load(self) -> None:
        self._register = Register(self.host)

    def on_events(self, events: list[Event]) -> None:
        self._register.hear(events)

    def on_frame(self, urgent: bool, changed: Changed) -> None:
        self._wake.set()

    # One socket.

    async def _attend(self, socket: ServerConnection) -> None:
        line = None
        try:
            hello, standing = await self._door.greet(socket, self.roster.members)
            while not self.ready and self._server:
                await asyncio.sleep(0.05)
            line = self._admit(socket, hello, standing)
            allowance = wire.Allowance(wire.MESSAGES_A_SECOND, wire.BURST)
            async for text in socket:
                if self.lines.get(line.channel) is not line:
                    break
                if allowance.spend():
                    raise TurnedAway("too_fast")
                self._take(line, wire.REQUEST.validate_json(text))
        except (TurnedAway, ValueError) as error:
            self._forget(line)
            await _hang_up(socket, *error.args if type(error) is TurnedAway else ["unreadable"])
        except ConnectionClosed:
            pass
        finally:
            self._forget(line)

    def _admit(self, socket: ServerConnection, hello: Hello, standing: str) -> Line:
        roster, key, desks = self.roster, key_of(hello.token), self._own.rules.desks
        here = {line.member.key for line in self.lines.values()}
        if not self._server or key in roster.removed:
            raise TurnedAway("removed" if self._server else "ended")
        if member := roster.members.get(key):
            if member.desk != SUPERVISOR:
                roster.check_room(here - {key})
        elif standing == "known":  # but no longer, as it waited
            raise TurnedAway("crowded")
        else:
            own = [party.connection for party in self._parties.values()]
            taken = {c.desk for c in self.host.connections if c not in own}
            member = roster.enrol(hello, desks if standing == "trainee" else None, taken, here)
            self._kept_in = None
        desk = hello.looking_at if member.desk == SUPERVISOR else member.desk
        if desk not in (SUPERVISOR, *desks):
            raise TurnedAway("no_desk", desk)
        channel = f"class/{key}/{desk}"
        if old := self.lines.pop(channel, None):  # What it has yet to deliver is never carried out.
            self._start(_hang_up(old.socket, "replaced"))
        self.lines[channel] = line = Line(socket, member, self._party(desk), channel)
        self._replied = {kept: self._replied.get(kept, {}) for kept in roster.members}
        line.replied = self._replied[key].setdefault(desk, line.replied)
        line.recall(hello.unanswered)
        self._boarded = 0
        self._wake.set()
        return line

    def _take(self, line: Line, request: wire.Request) -> None:
        match request:
            case wire.Send():
                line.take(request)
            case wire.Ask():
                line.questions.add(request)
                self._round.setdefault(line)
            case wire.Lapse():
                line.questions.drop(request.numbers)
            case wire.Subscribe():
                line.symbols = frozenset(request.symbols)
                self._arrange()
            case wire.CancelOnDrop(on=on):
                desks = self.roster.cancel_on_drop
                if on != (line.party.desk in desks):
                    (desks.add if on else desks.remove)(line.party.desk)
                    self._kept_in = None
            case wire.Report():
                if self.roster.note(line.member, request):
                    self._kept_in = None
            case _ if line.party.desk == SUPERVISOR:
                self._instructions.append(request)
        self._wake.set()

    def _forget(self, line: Line | None) -> None:
        if line and self.lines.get(line.channel) is line:
            del self.lines[line.channel]
            self._dropped.add(line.member.desk)
            self._boarded = 0
            self._arrange()

    def _turn_away(self, line: Line, *farewell: str) -> None:
        self._forget(line)
        self._start(_hang_up(line.socket, *farewell))

    def _party(self, desk: str) -> Party:
        if desk not in self._parties:
            self._parties[desk] = Party(self.host, desk)
        return self._parties[desk]

    def _arrange(self) -> None:
        """A party for each desk that has a seat or is looked at, quoting what its lines show."""
        wanted: dict[str, set[str]] = {member.desk: set() for member in self.roster.trainees}
        for line in self.lines.values():
            wanted.setdefault(line.party.desk, set()).update(line.symbols)
        for desk in self._parties.keys() - wanted.keys():
            self._parties.pop(desk).connection.close()
        for desk, symbols in wanted.items():
            self._party(desk).connection.subscribe(symbols)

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
        if not self.ready:
            return
        self._carry_out()
        while self._instructions:  # after the commands, as a seat's question is
            self._obey(self._instructions.popleft())
        self._keep_roster()
        if not self.ready:
            return
        if perf_counter() - self._boarded >= _BOARD_SECONDS:
            self._draw_board()
        desks = (SUPERVISOR, *self._own.rules.desks)
        for line in [line for line in self.lines.values() if line.party.desk not in desks]:
            self._turn_away(line, "no_desk", line.party.desk)
        for line in self.lines.values():
            if line.has_news and line.has_room():
                self._post(line, until=0)
                self._round = {line: None} | self._round
        self._answer_questions()

    def _answer_questions(self) -> None:
        """Line by line, and a little at a time, so that no order waits long behind them."""
        if not self._round and perf_counter() - self._round_began >= _ROUND_SECONDS:
            self._round, self._round_began = dict.fromkeys(self.lines.values()), perf_counter()
        loop, until = asyncio.get_running_loop(), perf_counter() + _ANSWERING_SECONDS
        if self._rest:
            self._rest.cancel()
        for line in list(self._round):
            del self._round[line]
            if self.lines.get(line.channel) is line and line.has_room():
                self._post(line, until)
            if perf_counter() > until:
                self._round |= {line: None} if line.questions.is_behind else {}
                self._rest = loop.call_later(_ANSWERING_SECONDS, self._wake.set)
                return

    def _carry_out(self) -> None:
        sending = [line for line in self.lines.values() if line.commands]
        to_cancel = self._cancellations() if self._dropped and self.host.live else []
        if sending or to_cancel:
            with self.host.together():
                self._keep_roster()
                for cancel in to_cancel:
                    self._own.send(cancel)
                for line in sending:
                    for _ in range(min(len(line.commands), _COMMANDS_A_TURN)):
                        line.carry_out()

    def _cancellations(self) -> list[Cancel]:
        """For the desks that have asked for it, when their last seat has gone."""
        dropped, self._dropped = self._dropped, set()
        dropped &= self.roster.cancel_on_drop.intersection(self._own.rules.desks)
        dropped -= {line.member.desk for line in self.lines.values()}
        market = self.host.simulation.market
        return [Cancel(by, order.id) for by in sorted(dropped) for order in open_orders(market, by)]

    def _keep_roster(self) -> None:
        if self._kept_in is not self.host.recording:
            self._kept_in = self.host.recording
            self.roster.keep_in(self._kept_in)

    def _post(self, line: Line, until: float) -> None:
        member, roster, desk = line.member, self.roster, line.party.desk
        sitting = Sitting(
            member.name, desk, desk in roster.cancel_on_drop, member.told, member.message,
            roster.lesson, member.id_ending,
        )  # fmt: skip
        line.post(sitting, self.board if desk == SUPERVISOR else None, until)

    def _draw_board(self) -> None:
        here = {line.member.key for line in self.lines.values()}
        board, self._boarded = self._register.board(self.roster, here), perf_counter()
        if board != self.board:
            self.board = board

    def _obey(self, instruction: Instruction) -> None:
        roster = self.roster
        match instruction:
            case wire.SetClock():
                self._own.set_clock(instruction.paused, instruction.speed)
                return
            case wire.Rewind(to=None):
                self._past.go_live()
            case wire.Rewind(to=to) if to:
                with suppress(InputError):
                    self._past.go(self._past.flushed().timeline.place_at(in_jst(to)))
            case wire.Tell(seats=seats, text=text):
                for member in roster.trainees:
                    if member.seat in seats:
                        member.told, member.message = member.told + 1, text
            case wire.Remove(seat=seat):
                for member in roster.trainees:
                    if member.seat == seat:
                        self._remove(member)
            case wire.Lock(on=on):
                roster.locked = on
            case wire.SetLesson(name=name, seed=seed):
                roster.set_lesson(name, seed)
        self._kept_in, self._boarded = None, 0

    def _remove(self, member: Member) -> None:
        del self.roster.members[member.key]
        self.roster.removed.add(member.key)
        for line in [line for line in self.lines.values() if line.member is member]:
            self._turn_away(line, "removed")
        self._arrange()


async def _hang_up(socket: ServerConnection, *farewell: str) -> None:
    """A seat that does not read cannot be told why."""
    reason = " ".join(farewell).encode()[:100].decode(errors="ignore")
    try:
        async with asyncio.timeout(2):
            await socket.close(wire.FAREWELL, reason)
    except TimeoutError:
        pass
    finally:
        socket.transport.abort()
