"""A connection to a host on another computer."""

import asyncio
import sys
from collections.abc import Callable, Iterable
from itertools import count
from secrets import token_hex
from time import time_ns
from typing import Any, Final

from engine.basics.errors import message
from engine.basics.terms import RejectReason
from engine.basics.text import plain
from engine.basics.why import Refusal, Why, assumed, because
from engine.classroom import wire
from engine.classroom.budget import BURST, MOST_SYMBOLS
from engine.classroom.differences import applied
from engine.classroom.link import Address, Link, Lost
from engine.classroom.looks import Looks
from engine.classroom.wire import (
    ClassBoard,
    ClassMessage,
    Hello,
    HostFrame,
    Instruction,
    ResultRow,
    SeatState,
)
from engine.host.connection import A, Changed, Connection, Listener, P, Reply, Status
from engine.messages.codec import write_command
from engine.messages.commands import Command
from engine.messages.events import Event, rejection
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import build
from engine.training.shifts.picture import ShiftPicture
from engine.views.sight import View

_TICK_SECONDS: Final = 0.05  # between frames, when nothing arrives
_TICKS_A_SWEEP: Final = 20


async def join(
    address: Address, version: str, code: str, name: str = "", desk: str = "", token: str = ""
) -> "ClassClient":
    """Raises Lost if the first try fails. From then on it comes back by itself.

    With the same `token`, a person has the same seat again.
    """
    hello = Hello(
        protocol=wire.PROTOCOL,
        version=version,
        code=code[: wire.LONGEST_TEXT],
        token=token or token_hex(16),
        name=name[: wire.LONGEST_NAME],
        desk=plain(desk).upper()[: wire.LONGEST_NAME],
    )
    client, tried = ClassClient(address, hello), asyncio.Event()
    client.on_change = tried.set
    try:
        await tried.wait()
        if client.lost:
            raise client.lost
    except BaseException:
        await client.leave()
        raise
    return client


class ClassClient:
    """One party's stay in a class: all that the host has told it. Its connections share it."""

    rules: Rulebook
    status: Status
    state: SeatState

    def __init__(self, address: Address, hello: Hello) -> None:
        self.address, self._hello = address, hello
        self.history: list[Event] = []
        self.board = ClassBoard()
        self.people: dict[str, str] = {}
        self.messages: dict[int, ClassMessage] = {}
        self.results: dict[int, ResultRow] = {}
        self.lesson_text = ""
        self.shift: ShiftPicture | None = None  # of the class's, at this desk
        self._shift: Any = None  # that as JSON
        self.connected = False
        self.lost: Lost | None = None  # why it is not
        self.on_change: Callable[[], object] = lambda: None  # of those, or of `state`
        self.connections: list[RemoteConnection] = []
        self.link = Link(address, self._greet, self._hear, self._lose)
        self.looks = Looks(self.link.post)
        self._numbers = count(time_ns() // 1000)  # beyond those of the seat's earlier runs
        self._stamp = 0.0  # of the host's latest frame
        self._loading: list[Event] | None = None  # a history that is still arriving
        self._in_flight: dict[int, tuple[Command, Reply[list[Event]]]] = {}
        self._beside: dict[str, ClassClient] = {}
        self._symbols: list[str] = []
        self._tasks = [asyncio.create_task(work) for work in (self.link.run(), self._tick())]

    def connect(self) -> "RemoteConnection":
        self.connections.append(connection := RemoteConnection(self))
        return connection

    def look_at(self, desk: str) -> "RemoteConnection":
        """An instructor's connection to a desk. Its history comes a moment later."""
        if desk not in self._beside:
            other = ClassClient(self.address, self._greet().model_copy(update={"looking_at": desk}))
            other.rules, other.status = self.rules, self.status
            other.state = self.state._replace(desk=desk)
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
            seen = {"stamp": self._stamp, "market": self.status.market}
            send = wire.SendCommand.model_validate(fields | seen)
            send.model_dump_json()  # Half of a surrogate pair is no text.
        except ValueError:
            why = because("Not sent: a text or a number in it is too long.", assumed())
            self._refuse(command, reply, "invalid_value", why)
            return
        if self.connected and len(self._in_flight) < BURST:
            self._in_flight[send.number] = command, reply
            self.link.post(send)
        elif self.connected:
            why = because("Not sent: too many commands are waiting for an answer.", assumed())
            self._refuse(command, reply, "desk_limit", why)
        else:
            why = because("Not sent: this seat is not connected to the class.", assumed())
            self._refuse(command, reply, "line_down", why)

    def subscribe(self) -> None:
        wanted = frozenset[str]().union(*(c.subscribed for c in self.connections))
        symbols = sorted(name for name in wanted if len(name) <= wire.LONGEST_NAME)
        if symbols != self._symbols:
            self._symbols = symbols
            self.link.post(wire.Subscribe(symbols=symbols[:MOST_SYMBOLS]))

    def _refuse(
        self, command: Command, reply: Reply[list[Event]], reason: RejectReason, why: Why
    ) -> None:
        self._give_refusal(reply, [rejection(self.status.now, command, Refusal(reason, why))])

    def _give_refusal(self, reply: Reply[list[Event]], events: list[Event]) -> None:
        """The exchange never saw the command, so this is no part of the history."""
        self._tell(lambda listener: listener.on_events(events))
        _guarded(reply.give, events)
        self._draw(True, None)

    # From the link.

    def _greet(self) -> Hello:
        if not hasattr(self, "state"):
            return self._hello
        place = {"desk": self.state.desk, "seat": self.state.seat}
        return self._hello.model_copy(update=place | {"unanswered": list(self._in_flight)})

    def _lose(self, lost: Lost) -> None:
        self.connected, self.lost, self._loading = False, lost, None
        while lost.final and self._in_flight:
            why = because("This seat left the class before an answer came.", assumed())
            self._refuse(*self._in_flight.popitem()[1], "line_down", why)
        _guarded(self.looks.give_up)
        _guarded(self.on_change)

    def _hear(self, frame: HostFrame) -> None:
        self._stamp = frame.stamp
        if frame.keep is not None:
            self._loading = (self.history if self._loading is None else self._loading)[: frame.keep]
        if self._loading is not None and (frame.more or frame.status):
            self._loading += frame.events
        if frame.more:
            return
        status = frame.status or self.status
        is_first, before = not self.connected, getattr(self, "status", status)
        self.status, has_changed = status, self._take_notices(frame)
        is_load, events = self._take_rules(frame.rules), frame.events
        if frame.status and (whole := self._loading) is not None:
            # After a drop, what was missed is news, as if the line had only been slow.
            goes_on = is_first and self.lost and before.live == status.live and not is_load
            if goes_on and whole[: len(self.history)] == self.history:
                events = whole[len(self.history) :]
            else:
                is_load, self.history, events = True, whole, []
            self._loading = None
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
        for number, own in frame.refusals:
            if sent := self._in_flight.pop(number, None):
                self._give_refusal(sent[1], own)
        for command, reply in unanswered:
            why = because("The connection dropped first, so this was not carried out.", assumed())
            self._refuse(command, reply, "line_down", why)
        for asked, answer in taken.replies:
            _guarded(asked.give, answer)
        if has_changed:
            _guarded(self.on_change)
        is_all = is_load or taken.has_firsts or before[1:] != status[1:]
        urgent = is_all or frame.urgent or bool(events or frame.replies or frame.shift)
        self._draw(urgent, None if is_all else frozenset(taken.named))

    def _take_notices(self, frame: HostFrame) -> bool:
        """True if there is any that `on_change` tells of."""
        self.state, self.board = frame.state or self.state, frame.board or self.board
        self.lesson_text = self.lesson_text if frame.lesson_text is None else frame.lesson_text
        self.people = self.people if frame.people is None else frame.people
        self.messages |= frame.messages
        self.results |= frame.results
        if frame.shift:
            self._shift = applied(self._shift, frame.shift)
            self.shift = wire.SHIFT_PICTURE.validate_python(self._shift)
        return bool(frame.state or frame.messages or frame.results or frame.shift)

    def _take_rules(self, source: dict[str, Any] | None) -> bool:
        """True if they are new."""
        if source is None or (hasattr(self, "rules") and source == self.rules.source):
            return False
        self.rules = build(source, message("the host's rulebook"))
        self.looks.read_again(self.rules)
        return True

    def _resume(self, first: HostFrame) -> list[tuple[Command, Reply[list[Event]]]]:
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
    def __init__(self, client: ClassClient) -> None:
        self.client, self.desk, self.listener = client, client.state.desk, Listener()
        self.subscribed: frozenset[str] = frozenset()

    @property
    def rules(self) -> Rulebook:
        return self.client.rules

    @property
    def status(self) -> Status:
        return self.client.status

    @property
    def id_ending(self) -> str:
        return self.client.state.id_ending

    def history(self) -> list[Event]:
        return list(self.client.history)

    def send(
        self, command: Command, then: Callable[[list[Event]], object] | None = None
    ) -> Reply[list[Event]]:
        reply: Reply[list[Event]] = Reply()
        if then:
            reply.then(then)
        self.client.send(command, reply)
        return reply

    def look(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> A:
        answer: A = self.client.looks.look(view, args, kwargs)
        return answer

    def ask(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> Reply[A]:
        return self.client.ask(view, *args, **kwargs)

    def subscribe(self, symbols: Iterable[str]) -> None:
        self.subscribed = frozenset(symbols)
        self.client.subscribe()

    def set_clock(self, paused: bool | None = None, speed: int | None = None) -> None:
        self.client.instruct(wire.SetClock(paused=paused, speed=speed and max(speed, 1)))

    def close(self) -> None:
        if self in self.client.connections:
            self.client.connections.remove(self)
            self.client.subscribe()
