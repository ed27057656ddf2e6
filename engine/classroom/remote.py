"""A connection to a host on another computer."""

import asyncio
import sys
from collections.abc import Callable, Iterable
from itertools import count
from secrets import token_hex
from typing import Any, Final

from engine.basics.errors import message
from engine.basics.terms import RejectReason
from engine.basics.text import plain
from engine.basics.why import Refusal, Why, assumed, because
from engine.classroom import wire
from engine.classroom.link import Address, Link, Lost
from engine.classroom.looks import Looks
from engine.classroom.wire import Board, Frame, Hello, Instruction, Sitting
from engine.host.connection import A, Changed, Connection, Listener, P, Reply, Status
from engine.messages.codec import write_command
from engine.messages.commands import Command
from engine.messages.events import Event, rejection
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import build
from engine.views.sight import View

_TICK_SECONDS: Final = 0.05  # between frames, when nothing arrives
_TICKS_A_SWEEP: Final = 20


async def join(
    address: Address, version: str, code: str, name: str = "", desk: str = ""
) -> "Visit":
    """Raises InputError if the first try fails. From then on it comes back by itself."""
    hello = Hello(
        protocol=wire.PROTOCOL,
        version=version,
        code=code[: wire.LONGEST_TEXT],
        token=token_hex(16),
        name=name[: wire.LONGEST_NAME],
        desk=plain(desk).upper()[: wire.LONGEST_NAME],
    )
    visit, tried = Visit(address, hello), asyncio.Event()
    visit.on_change = tried.set
    try:
        await tried.wait()
        if visit.lost:
            raise visit.lost
    except BaseException:
        await visit.leave()
        raise
    return visit


class Visit:
    """One party's stay in a class: all that the host has told it. Its connections share it."""

    rules: Rulebook
    status: Status
    sitting: Sitting

    def __init__(self, address: Address, hello: Hello) -> None:
        self.address, self._hello = address, hello
        self.history: list[Event] = []
        self.board = Board()
        self.connected = False
        self.lost: Lost | None = None  # why it is not
        self.on_change: Callable[[], object] = lambda: None  # of those, or of `sitting`
        self.connections: list[RemoteConnection] = []
        self.link = Link(address, self._greet, self._hear, self._lose)
        self.looks = Looks(self.link.post)
        self._numbers = count()
        self._in_flight: dict[int, tuple[Command, Reply[list[Event]]]] = {}
        self._beside: dict[str, Visit] = {}
        self._symbols: list[str] = []
        self._tasks = [asyncio.create_task(work) for work in (self.link.run(), self._tick())]

    def connect(self) -> "RemoteConnection":
        self.connections.append(connection := RemoteConnection(self))
        return connection

    def look_at(self, desk: str) -> "RemoteConnection":
        """An instructor's connection to a desk. Its history comes a moment later."""
        if desk not in self._beside:
            other = Visit(self.address, self._hello.model_copy(update={"looking_at": desk}))
            other.rules, other.status = self.rules, self.status
            other.sitting = Sitting("", desk, id_ending=self.sitting.id_ending)
            other.looks.primed, other._numbers = self.looks.primed, self._numbers
            self._beside[desk] = other
        return self._beside[desk].connect()

    def ask(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> Reply[A]:
        """While the line is down, the answer is the empty one."""
        reply = self.looks.ask(view, args, kwargs)
        if self.lost:
            self.looks.give_up()
        return reply

    def instruct(self, instruction: Instruction) -> None:
        self.link.post(instruction)

    async def leave(self) -> None:
        self.connections.clear()
        for task in self._tasks:
            task.cancel()
        others = (other.leave() for other in self._beside.values())
        await asyncio.gather(*self._tasks, *others, return_exceptions=True)
        self.connected = False

    # For its connections.

    def send(self, command: Command, reply: Reply[list[Event]]) -> None:
        try:
            fields = {"number": next(self._numbers), "command": write_command(command)}
            send = wire.Send.model_validate(fields)
            send.model_dump_json()  # Half of a surrogate pair is no text.
        except ValueError:
            why = because("Not sent: a text or a number in it is too long.", assumed())
            self._refuse(command, reply, "invalid_value", why)
            return
        if self.connected:
            self._in_flight[send.number] = command, reply
            self.link.post(send)
        else:
            why = because("Not sent: this seat is not connected to the class.", assumed())
            self._refuse(command, reply, "line_down", why)

    def subscribe(self) -> None:
        wanted = frozenset[str]().union(*(c.subscribed for c in self.connections))
        symbols = sorted(name for name in wanted if len(name) <= wire.LONGEST_NAME)
        if symbols != self._symbols:
            self._symbols = symbols
            self.link.post(wire.Subscribe(symbols=symbols[: wire.MOST_SYMBOLS]))

    def _refuse(
        self, command: Command, reply: Reply[list[Event]], reason: RejectReason, why: Why
    ) -> None:
        """The exchange never saw it, so it is no part of the history."""
        events: list[Event] = [rejection(self.status.now, command, Refusal(reason, why))]
        self._tell(lambda listener: listener.on_events(events))
        _guarded(reply.give, events)
        self._draw(True, None)

    # From the link.

    def _greet(self) -> Hello:
        desk = self.sitting.desk if hasattr(self, "sitting") else self._hello.desk
        return self._hello.model_copy(update={"desk": desk, "unanswered": list(self._in_flight)})

    def _lose(self, lost: Lost) -> None:
        self.connected, self.lost = False, lost
        _guarded(self.looks.give_up)
        _guarded(self.on_change)

    def _hear(self, frame: Frame) -> None:
        is_first, before = not self.connected, getattr(self, "status", frame.status)
        self.status, self.board = frame.status, frame.board or self.board
        self.sitting = frame.sitting or self.sitting
        is_load = self._take_rules(frame.rules)
        events, history = frame.events, self.history
        if frame.keep is not None:
            whole = history[: frame.keep] + events
            # After a drop, what was missed is news, as if the line had only been slow.
            goes_on = is_first and self.lost and before.live == frame.status.live
            if goes_on and not is_load and whole[: len(history)] == history:
                events = whole[len(history) :]
            else:
                is_load, self.history, events = True, whole, []
        self.history += events
        unanswered = self._resume(frame) if is_first else []
        taken = self.looks.take(frame.answers, self.rules)
        if is_load:
            self._tell(lambda listener: listener.on_load())
        elif events:
            self._tell(lambda listener: listener.on_events(events))
        for number, own in frame.replies:
            if sent := self._in_flight.pop(number, None):
                _guarded(sent[1].give, own)
        for command, reply in unanswered:
            why = because("The connection dropped first, so this was not carried out.", assumed())
            self._refuse(command, reply, "line_down", why)
        for asked, answer in taken.replies:
            _guarded(asked.give, answer)
        if frame.sitting:
            _guarded(self.on_change)
        is_all = is_load or taken.has_firsts or before[1:] != frame.status[1:]
        urgent = is_all or frame.urgent or bool(events or frame.replies)
        self._draw(urgent, None if is_all else frozenset(taken.named))

    def _take_rules(self, source: dict[str, Any] | None) -> bool:
        """True if they are new."""
        if source is None or (hasattr(self, "rules") and source == self.rules.source):
            return False
        self.rules = build(source, message("the host's rulebook"))
        self.looks.read_again(self.rules)
        return True

    def _resume(self, first: Frame) -> list[tuple[Command, Reply[list[Event]]]]:
        """Returns the commands that the host did not carry out."""
        self.connected, self.lost, self._symbols = True, None, []
        self.subscribe()
        self.looks.ask_again()
        never = self._in_flight.keys() - dict(first.replies).keys()
        return [self._in_flight.pop(number) for number in sorted(never)]

    async def _tick(self) -> None:
        """Now and then all is drawn, so that what can be seen is looked at and does not lapse."""
        for tick in count(1):
            await asyncio.sleep(_TICK_SECONDS)
            if tick % _TICKS_A_SWEEP == 0:
                self.looks.sweep()
                await self._look_away()
            is_all = tick % (_TICKS_A_SWEEP // 2) == 0
            self._draw(is_all, None if is_all else frozenset())

    async def _look_away(self) -> None:
        """The host keeps a desk for as long as it is looked at."""
        for desk, other in list(self._beside.items()):
            if not (other.connections or other._in_flight):
                await self._beside.pop(desk).leave()

    def _draw(self, urgent: bool, changed: Changed) -> None:
        self._tell(lambda listener: listener.on_frame(urgent, changed))

    def _tell(self, tell: Callable[[Listener], object]) -> None:
        for connection in self.connections[:]:
            _guarded(tell, connection.listener)


def _guarded(act: Callable[..., object], *arguments: object) -> None:
    """A fault on the screen is no fault of the line."""
    try:
        act(*arguments)
    except Exception:
        sys.excepthook(*sys.exc_info())


class RemoteConnection(Connection):
    def __init__(self, visit: Visit) -> None:
        self.visit, self.desk, self.listener = visit, visit.sitting.desk, Listener()
        self.subscribed: frozenset[str] = frozenset()

    @property
    def rules(self) -> Rulebook:
        return self.visit.rules

    @property
    def status(self) -> Status:
        return self.visit.status

    @property
    def id_ending(self) -> str:
        return self.visit.sitting.id_ending

    def history(self) -> list[Event]:
        return list(self.visit.history)

    def send(
        self, command: Command, then: Callable[[list[Event]], object] | None = None
    ) -> Reply[list[Event]]:
        reply: Reply[list[Event]] = Reply()
        if then:
            reply.then(then)
        self.visit.send(command, reply)
        return reply

    def look(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> A:
        answer: A = self.visit.looks.look(view, args, kwargs)
        return answer

    def ask(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> Reply[A]:
        return self.visit.ask(view, *args, **kwargs)

    def subscribe(self, symbols: Iterable[str]) -> None:
        self.subscribed = frozenset(symbols)
        self.visit.subscribe()

    def set_clock(self, paused: bool | None = None, speed: int | None = None) -> None:
        self.visit.instruct(wire.SetClock(paused=paused, speed=speed and max(speed, 1)))

    def close(self) -> None:
        if self in self.visit.connections:
            self.visit.connections.remove(self)
            self.visit.subscribe()
