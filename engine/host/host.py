"""Owns the simulation, its clock and its recording, runs programmes, and serves connections."""

import asyncio
import sys
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime, timedelta
from pathlib import Path
from time import perf_counter
from typing import Final, TypeAlias

from engine.basics.why import Refusal, assumed, because
from engine.exchange.opening import Setup
from engine.host.attendance import make_room, watch_next
from engine.host.connection import SPEEDS, Status
from engine.host.local import LocalConnection
from engine.host.programme import ClockRule, Programme
from engine.host.running import RunningProgrammes
from engine.messages.commands import Command
from engine.messages.events import Accepted, Amended, Cancelled, Event, Traded, rejection
from engine.recording import Recording
from engine.rulebook.catalogue import Rulebook
from engine.simulation.simulation import Entry, Simulation
from engine.views.history import concerns_desks
from engine.views.sight import PortLog

FRAME_SECONDS: Final = 0.016
_BUSY_FRAME_SECONDS: Final = 0.04  # while the market is behind its clock
_SLICE_SECONDS: Final = 0.002  # of the market's work at a stretch, for which a click may wait
_STEPS_SECONDS: Final = 0.025  # of a programme's steps at a stretch, which share one write
LONGEST_FRAME: Final = 0.25  # after a stall or a sleep, the clock does not race to catch up
_FLUSH_SECONDS: Final = 1.0  # of what passes among the crowd alone
_IN_ONE_BOOK: Final = (Amended, Cancelled, Traded)

KeepGoing: TypeAlias = Callable[[], bool]
# Lets time pass up to a moment, for as long as it is told to keep going.
Playback: TypeAlias = Callable[[datetime, KeepGoing], object]
OnEvents: TypeAlias = Callable[[list[Event]], object]


class Host:
    _simulation: Simulation

    def __init__(self) -> None:
        self.connections: list[LocalConnection] = []
        self._setup: Setup | None = None
        self._recording: Recording | None = None
        self._events: list[Event] = []
        self._playback: Playback | None = None  # while the past is shown
        self._programmes = RunningProgrammes()
        self._followers: list[Callable[[Entry], object]] = []
        self._port: PortLog | None = None
        self._paused, self._speed, self._busy = False, 1, False
        self._markets = self._changes = 0
        self._behind = 0.0  # seconds that the last tick had no time for
        self._unspent = 0.0  # seconds of which the programmes have not been told
        self._flushed = 0.0
        self._write: ExitStack | None = None  # within `together`
        self._occupied = False  # by a command, a programme's step, or the delivery of events
        self._waiting: deque[tuple[Command, OnEvents]] = deque()
        self._unheard: list[Event] = []
        self._answers: deque[Callable[[], object]] = deque()
        self._changed: set[str | None] = set()  # symbols; None stands for all

    @property
    def simulation(self) -> Simulation:
        """The one that is shown: live, or a moment of the past. It is not for the screen."""
        return self._simulation

    @property
    def setup(self) -> Setup | None:
        return self._setup

    @property
    def recording(self) -> Recording | None:
        return self._recording

    @property
    def events(self) -> list[Event]:
        """All so far that concern desks."""
        return self._events

    @property
    def unheard(self) -> list[Event]:
        """Those that wait for the write at the end of `together`."""
        return self._unheard

    @property
    def live(self) -> bool:
        return self._playback is None

    @property
    def busy(self) -> bool:
        """Whether a thread has the market and its recording."""
        return self._busy

    @property
    def clock(self) -> ClockRule:
        """The strictest that a programme asks for. It does not bind a playback."""
        return self._programmes.clock if self.live else "free"

    @property
    def paused(self) -> bool:
        return self._paused if (rule := self.clock) == "free" else rule == "stands"

    @property
    def speed(self) -> int:
        return self._speed

    @property
    def status(self) -> Status:
        now = self._simulation.now
        return Status(now, self.live, self.paused, self._speed, self._markets, self.clock)

    @property
    def version(self) -> Hashable:
        """Another whenever a view's answer may be."""
        return self._changes, self._simulation.now, self._port.count if self._port else 0

    def connect(self, desk: str, attended: bool = True) -> LocalConnection:
        """To a desk, or to SUPERVISOR. The caller vouches for whoever gets it."""
        self.connections.append(connection := LocalConnection(self, desk, attended))
        return connection

    def disconnect(self, connection: LocalConnection) -> None:
        if connection in self.connections:
            self.connections.remove(connection)

    @property
    def port(self) -> PortLog | None:
        return self._port

    def show_port(self, log: PortLog) -> None:
        """Lets views see the FIX port's traffic."""
        self._port = log

    def follow(self, hear: Callable[[Entry], object]) -> None:
        """Has every command on a live market heard, from now on."""
        self._followers.append(hear)

    def set_clock(self, paused: bool | None = None, speed: int | None = None) -> None:
        """While a programme rules the clock, the pause takes effect only afterwards."""
        if paused is not None:
            self._paused = paused
        if speed is not None:
            self._speed = min(max(speed, 1), SPEEDS[-1])

    def lend(self) -> None:
        """To a thread. Nothing touches the market or its recording until `take_back`."""
        self._busy = True

    def take_back(self) -> None:
        self._busy = False

    # The market.

    def start(
        self, setup: Setup, rules: Rulebook | None = None, at: datetime | None = None
    ) -> None:
        """A new market, run on to `at`. Raises InputError, and then leaves the old one."""
        simulation = Simulation.set_up(setup, rules)
        self.load(simulation, setup=setup)
        with self._occupying():
            simulation.begin()
            simulation.run_until(at or simulation.now)
        self.publish(urgent=True)

    def load(
        self,
        simulation: Simulation,
        events: Iterable[Event] = (),
        *,
        setup: Setup | None = None,
        by: Programme | None = None,
    ) -> None:
        """Goes live on a simulation, whose `events` so far are the connections' history.

        That ends every programme but the one that does it, and refuses every waiting command.
        """
        self.end_programmes(but=by)
        self._refuse_waiting()
        if setup != self._setup:
            self._markets += 1
        self._setup = setup
        if self._pass_on not in simulation.listeners:
            simulation.listeners.append(self._pass_on)
        self.show(simulation, events, None)

    def resume(self, recording: Recording) -> None:
        """Goes live at the end of a recording, and goes on in it. The caller closes the last."""
        events = recording.timeline.desk_events(recording.store.end)
        self.end_programmes()
        self._recording = recording
        self.load(recording.simulation, events, setup=recording.store.setup)
        self.publish(urgent=True)

    def show(
        self, simulation: Simulation, events: Iterable[Event], playback: Playback | None
    ) -> None:
        """Another moment of the same market."""
        if hasattr(self, "_simulation"):
            self._simulation.listeners.remove(self._listen)
        self._simulation, self._playback = simulation, playback
        self._events, self._unheard = list(events), []
        simulation.listeners.append(self._listen)
        self._changes += 1
        self._changed.add(None)
        for connection in self.connections:
            connection.start_afresh()
        for connection in self.connections[:]:
            connection.listener.on_load()

    @property
    def is_recorded(self) -> bool:
        """False from the loading of a market until `record`."""
        recording = self._recording
        return bool(recording and (not self.live or recording.simulation is self._simulation))

    def record(self, path: Path, automatic: bool = False) -> Recording:
        """The market that has just been loaded, and has not begun. Raises InputError."""
        assert self._setup
        self._recording = Recording.start(path, self._simulation, self._setup, automatic)
        return self._recording

    def stop_recording(self) -> Recording | None:
        """The caller closes it."""
        if self._write:
            self._write.close()
        recording, self._recording = self._recording, None
        return recording

    # Programmes.

    @property
    def programmes(self) -> tuple[Programme, ...]:
        return tuple(self._programmes)

    @property
    def allows_supervisor(self) -> bool:
        return self._programmes.allows_supervisor

    def stage(self, programme: Programme) -> None:
        """Runs it until it is ended, or its market is replaced."""
        self._programmes.append(programme)
        self.act(lambda: self._programmes.call(programme, programme.begin))

    def act(self, step: Callable[[], object]) -> None:
        """Something that a programme does. It is written, and then heard, all at once."""
        with self.together(), self._occupying():
            step()

    def end(self, programme: Programme) -> None:
        if programme in self._programmes:
            self._programmes.remove(programme)
            self.act(programme.end)

    def end_programmes(self, but: Programme | None = None) -> None:
        for programme in reversed(self.programmes):
            if programme is not but:
                self.end(programme)

    def play_out(self) -> None:
        """With no wall clock: goes from each due moment to the next, while there is one."""
        while programme := self._programmes.next_to_act(None):
            self._take_step(programme, lambda: True)
        self.publish()

    def _take_step(self, programme: Programme, keep_going: KeepGoing) -> None:
        """Or goes as far towards its moment as there is time for."""
        with self._occupying():
            if (due := programme.due) and due > self._simulation.now:
                self._simulation.run_until(due, keep_going)
            if due and due <= self._simulation.now:
                self._programmes.call(programme, programme.act)

    # Commands and events.

    def submit(self, command: Command, answer: OnEvents) -> None:
        """For connections, which have checked who sends it.

        All go through one queue, so that everyone hears the same events in the same order.
        """
        self._waiting.append((command, answer))
        if self._take_waiting() and not self._write:
            self.publish(urgent=True)

    def _take_waiting(self) -> bool:
        """False if there is none, or they must wait on."""
        if self._busy or self._occupied or not self._waiting:
            return False
        with self._occupying():
            while self._waiting:
                command, answer = self._waiting.popleft()
                self._answer(answer, self._carry_out(command) if self.live else [])
        return True

    def _carry_out(self, command: Command) -> list[Event]:
        self._make_room()
        market = self._simulation.market
        events = [e for e in self._simulation.submit(command) if concerns_desks(market, e)]
        self._programmes.review()
        return events

    def _answer(self, answer: OnEvents, events: list[Event]) -> None:
        self._answers.append(lambda: answer(events))

    def _refuse_waiting(self) -> None:
        why = because("The market was replaced before this could be carried out.", assumed())
        while self._waiting:
            command, answer = self._waiting.popleft()
            refused = rejection(self._simulation.now, command, Refusal("not_permitted", why))
            self._answer(answer, [refused])

    @contextmanager
    def _occupying(self) -> Iterator[None]:
        was_occupied, self._occupied = self._occupied, True
        try:
            yield
        finally:
            self._occupied = was_occupied

    @contextmanager
    def together(self) -> Iterator[None]:
        """The commands sent meanwhile share one write, and are then heard and answered."""
        if self._write:
            yield
            return
        try:
            with ExitStack() as self._write:
                if self._recording:
                    self._write.enter_context(self._recording.journal.together())
                yield
        finally:
            self._write = None
            self.publish(urgent=True)

    def redraw(self) -> None:
        """Everything, at once."""
        self._changed.add(None)
        self.publish()

    def publish(self, urgent: bool = False) -> None:
        if self._occupied or not hasattr(self, "_simulation"):
            return  # Whatever occupies the host publishes when it is done.
        while self._deliver() | self._take_waiting():
            urgent = True
        while self._answers:
            self._answers.popleft()()
        changed, self._changed = self._changed, set()
        symbols = None if None in changed else frozenset(filter(None, changed))
        for connection in self.connections[:]:
            connection.listener.on_frame(urgent or symbols is None, symbols)

    def _deliver(self) -> bool:
        """False if there was nothing to deliver."""
        unheard, self._unheard, history = self._unheard, [], self._events
        history += unheard
        with self._occupying():
            for connection in self.connections[:] if unheard else ():
                if history is self._events:  # A listener may have put another market on.
                    connection.deliver(unheard)
        return bool(unheard)

    def _listen(self, entry: Entry) -> None:
        market = self._simulation.market
        self._changes += 1
        for event in entry.events:
            if concerns_desks(market, event):
                self._unheard.append(event)
            if type(event) is Accepted:
                self._changed.add(event.order.symbol)
            else:
                self._changed.add(event.symbol if isinstance(event, _IN_ONE_BOOK) else None)

    def _pass_on(self, entry: Entry) -> None:
        """From the live market, even while the past is shown."""
        for programme in self._programmes:
            programme.hear(entry)
        for hear in self._followers:
            hear(entry)

    # The clock, for live play and playback alike.

    async def run(self) -> None:
        before = drawn = perf_counter()
        while True:
            await asyncio.sleep(0 if self._behind else FRAME_SECONDS)
            await asyncio.sleep(0)  # What a click has just changed is painted first.
            now = perf_counter()
            try:
                self.spend(now - before)
                self.tick(min(self._behind + now - before, LONGEST_FRAME))
                if self._unheard:  # The blotters must not lag the market.
                    self.publish()
                elif not self._behind or now - drawn >= _BUSY_FRAME_SECONDS:
                    await asyncio.sleep(0)  # A waiting click goes before the painting.
                    self.publish()
                    drawn = perf_counter()
            except Exception:
                # The clock must outlive a fault, and stand until the user has seen it.
                self._paused = True
                sys.excepthook(*sys.exc_info())
            before = now

    def spend(self, seconds: float) -> None:
        """Tells the programmes of real time, which counts while the host is busy too."""
        self._unspent += seconds
        if not self._busy:
            seconds, self._unspent = self._unspent, 0
            self._programmes.spend(seconds)

    def tick(self, seconds: float, budget: float = _SLICE_SECONDS) -> None:
        """One slice of work, after so many seconds of the wall clock."""
        self._behind = 0
        if self._busy or self._occupied:
            return
        if self._take_waiting():
            self.publish(urgent=True)
        if self.live and not self._programmes.exact:
            self._make_room()
            wanted = frozenset().union(*(connection.subscribed for connection in self.connections))
            watch_next(self._simulation, wanted)
        passed = 0 if self.paused else round(1000 * seconds * self._speed)
        self._run_until(self._simulation.now + timedelta(milliseconds=passed), budget)
        if self._recording and perf_counter() - self._flushed >= _FLUSH_SECONDS:
            self._flushed = perf_counter()
            if self._recording.journal.is_behind:
                self._recording.journal.flush()

    def _run_until(self, moment: datetime, budget: float) -> None:
        """A programme acts at its own moments, wherever the frames fall."""
        deadline, simulation = perf_counter() + budget, self._simulation

        def keep_going() -> bool:
            return perf_counter() < deadline

        if self.live and self._programmes.next_to_act(moment):
            deadline += _STEPS_SECONDS
            with self.together():
                while keep_going() and (programme := self._programmes.next_to_act(moment)):
                    self._take_step(programme, keep_going)
            if simulation is not self._simulation or self._programmes.next_to_act(moment):
                return
        if self.paused or moment < simulation.now:
            return
        if self._playback:
            self._playback(moment, keep_going)
        else:
            with self._occupying():
                simulation.run_until(moment, keep_going)
                self._programmes.review()
        if not keep_going():
            self._behind = max(0, (moment - self._simulation.now).total_seconds() / self._speed)

    def _make_room(self) -> None:
        if not self._programmes.exact:
            make_room(self._simulation, {c.desk for c in self.connections if c.attended})
