"""Owns the simulation, its clock and its recording, and serves every connection."""

import asyncio
import sys
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from datetime import datetime, timedelta
from time import perf_counter
from typing import Final

from engine.exchange.opening import Setup
from engine.host.attendance import StandIns, watch_next
from engine.host.connection import Status
from engine.host.local import LocalConnection
from engine.messages.commands import Command
from engine.messages.events import Accepted, Amended, Cancelled, Event, Traded
from engine.recording import Recording
from engine.rulebook.catalogue import Rulebook
from engine.simulation.simulation import Entry, Simulation
from engine.views.history import concerns_desks

FRAME_SECONDS: Final = 0.016
_BUSY_FRAME_SECONDS: Final = 0.04  # while the market is behind its clock
_SLICE_SECONDS: Final = 0.003  # of the market's work at a stretch, for which a click may wait
LONGEST_FRAME: Final = 0.25  # after a stall or a sleep, the clock does not race to catch up
_FLUSH_SECONDS: Final = 1.0  # of what passes among the crowd alone
_IN_ONE_BOOK: Final = (Amended, Cancelled, Traded)

# Lets time pass up to a moment, for as long as it is told to keep going.
Player = Callable[[datetime, Callable[[], bool]], object]


class Host:
    simulation: Simulation  # the one that is shown: live, or a moment of the past

    def __init__(self) -> None:
        self.setup: Setup | None = None  # of the market, if known
        self.recording: Recording | None = None
        self.events: list[Event] = []  # all so far that concern desks
        self.playback: Player | None = None  # while the past is shown
        self.scripted = False  # then it sends nothing of its own accord, as with no screen
        self.paused = False
        self.speed = 1
        self.busy = False  # while a thread has the market and its recording
        self.connections: list[LocalConnection] = []
        self._markets = self._changes = 0
        self._stand_ins = StandIns()
        self._behind = 0.0  # seconds that the last tick had no time for
        self._flushed = 0.0
        self._together = False
        self._unheard: list[Event] = []
        self._waiting: list[tuple[Command, Callable[[list[Event]], object]]] = []  # while busy
        self._answers: list[Callable[[], object]] = []
        self._changed: set[str | None] = set()  # symbols; None stands for all

    @property
    def live(self) -> bool:
        return self.playback is None

    @property
    def status(self) -> Status:
        return Status(self.simulation.now, self.live, self.paused, self.speed, self._markets)

    @property
    def version(self) -> Hashable:
        """Another whenever a view's answer may be."""
        return self._changes, self.simulation.now

    @property
    def unheard(self) -> list[Event]:
        """Those that wait for the write at the end of `together`."""
        return self._unheard

    def connect(self, desk: str, attended: bool = True) -> LocalConnection:
        """To a desk, or to SUPERVISOR. The caller vouches for whoever gets it."""
        self.connections.append(connection := LocalConnection(self, desk, attended))
        return connection

    def disconnect(self, connection: LocalConnection) -> None:
        if connection in self.connections:
            self.connections.remove(connection)

    # The market.

    def start(self, setup: Setup, rules: Rulebook | None = None, scripted: bool = False) -> None:
        """A new market. Raises InputError, and then leaves the old one as it was."""
        simulation = Simulation.set_up(setup, rules)
        self.load(simulation, setup=setup, scripted=scripted)
        simulation.begin()
        self.publish(urgent=True)

    def load(
        self,
        simulation: Simulation,
        events: Iterable[Event] = (),
        *,
        setup: Setup | None = None,
        scripted: bool = False,
    ) -> None:
        """Goes live on a simulation, whose `events` so far are the connections' history."""
        if setup != self.setup:
            self._markets += 1
            self._stand_ins = StandIns()
        self.setup, self.scripted = setup, scripted
        self.show(simulation, events, None)

    def resume(self, recording: Recording) -> None:
        """Goes live at the end of a recording, and goes on in it. The caller closes the last."""
        events = recording.timeline.desk_events(recording.store.end)
        self.recording = recording
        self.load(recording.simulation, events, setup=recording.store.setup)
        self.publish(urgent=True)

    def show(
        self, simulation: Simulation, events: Iterable[Event], playback: Player | None
    ) -> None:
        """Another moment of the same market."""
        if hasattr(self, "simulation"):
            self.simulation.listeners.remove(self._listen)
        self.simulation, self.playback = simulation, playback
        self.events, self._unheard = list(events), []
        simulation.listeners.append(self._listen)
        self._changes += 1
        self._changed.add(None)
        for connection in self.connections:
            connection.start_afresh()
        for connection in self.connections[:]:
            connection.listener.on_load()

    # Commands and events.

    def submit(self, command: Command, answer: Callable[[list[Event]], object]) -> None:
        """For connections, which have checked who sends it."""
        if self.busy:
            self._waiting.append((command, answer))
            return
        if not self.live:
            answer([])
            return
        self._make_room()
        market = self.simulation.market
        events = [e for e in self.simulation.submit(command) if concerns_desks(market, e)]
        self._answers.append(lambda: answer(events))
        if not self._together:
            self.publish(urgent=True)

    @contextmanager
    def together(self) -> Iterator[None]:
        """The commands sent meanwhile share one write, and are then heard and answered."""
        if self._together:
            yield
            return
        self._together = True
        try:
            with self.recording.journal.together() if self.recording else nullcontext():
                yield
        finally:
            self._together = False
            self.publish(urgent=True)

    def redraw(self) -> None:
        """Everything, at once."""
        self._changed.add(None)
        self.publish()

    def publish(self, urgent: bool = False) -> None:
        unheard, self._unheard = self._unheard, []
        self.events += unheard
        for connection in self.connections[:] if unheard else ():
            connection.deliver(unheard)
        while self._answers:
            self._answers.pop(0)()
        changed, self._changed = self._changed, set()
        symbols = None if None in changed else frozenset(filter(None, changed))
        for connection in self.connections[:]:
            connection.listener.on_frame(urgent or bool(unheard) or symbols is None, symbols)

    def _listen(self, entry: Entry) -> None:
        market = self.simulation.market
        self._changes += 1
        for event in entry.events:
            if concerns_desks(market, event):
                self._unheard.append(event)
            if type(event) is Accepted:
                self._changed.add(event.order.symbol)
            else:
                self._changed.add(event.symbol if isinstance(event, _IN_ONE_BOOK) else None)

    # The clock, for live play and playback alike.

    async def run(self) -> None:
        before = drawn = perf_counter()
        while True:
            await asyncio.sleep(0 if self._behind else FRAME_SECONDS)
            now = perf_counter()
            try:
                self.tick(min(self._behind + now - before, LONGEST_FRAME))
                if self._unheard:  # The blotters must not lag the market.
                    self.publish()
                elif not self._behind or now - drawn >= _BUSY_FRAME_SECONDS:
                    await asyncio.sleep(0)  # A waiting click goes before the painting.
                    self.publish()
                    drawn = perf_counter()
            except Exception:
                # The clock must outlive a fault, and stand until the user has seen it.
                self.paused = True
                sys.excepthook(*sys.exc_info())
            before = now

    def tick(self, seconds: float, budget: float = _SLICE_SECONDS) -> None:
        """One slice of work, after so many seconds of the wall clock."""
        self._behind = 0
        if self.busy:
            return
        while self._waiting:
            self.submit(*self._waiting.pop(0))
        if self.live and not self.scripted:
            self._make_room()
            wanted = frozenset().union(*(connection.subscribed for connection in self.connections))
            watch_next(self.simulation, wanted)
        if not self.paused:
            deadline = perf_counter() + budget
            moment = self.simulation.now + timedelta(
                milliseconds=round(1000 * seconds * self.speed)
            )
            (self.playback or self.simulation.run_until)(moment, lambda: perf_counter() < deadline)
            if perf_counter() >= deadline:
                self._behind = max(0, (moment - self.simulation.now).total_seconds() / self.speed)
        if self.recording and perf_counter() - self._flushed >= _FLUSH_SECONDS:
            self._flushed = perf_counter()
            if self.recording.journal.is_behind:
                self.recording.journal.flush()

    def _make_room(self) -> None:
        if not self.scripted:
            taken = {connection.desk for connection in self.connections if connection.attended}
            self._stand_ins.make_room(self.simulation, taken)
