"""Between the engine and the screen: drives the clock, submits commands, and signals frames."""

import asyncio
import sys
from collections.abc import Callable, Iterable
from datetime import timedelta
from time import monotonic
from typing import Final

from PySide6.QtCore import QObject, Signal

from engine.exchange.opening import Setup
from engine.messages.commands import Command, Watch
from engine.messages.events import Accepted, Amended, Cancelled, Event, Traded
from engine.rulebook.catalogue import Rulebook
from engine.simulation.simulation import Entry, Simulation
from engine.state.market import Market
from engine.views.history import concerns_desks
from terminal.client.blotter import Blotter

SPEEDS: Final = (1, 2, 5, 10, 30, 60, 200, 600)
_IN_ONE_BOOK: Final = (Amended, Cancelled, Traded)
FRAME_SECONDS: Final = 0.016
MARKET_SECONDS: Final = 0.012  # of each frame; if that is too little, the clock falls behind
LONGEST_FRAME: Final = 0.25  # after a stall or a sleep, the clock does not race to catch up


class Bridge(QObject):
    loaded = Signal()  # another market, or another moment of it, is on the screen
    heard = Signal(object)  # each new event that concerns desks, just before its frame
    frame = Signal(bool)  # time to draw; true if a user has acted, so that nothing waits
    blocked = Signal()  # a command was not sent, as the screen is not live

    simulation: Simulation
    blotter: Blotter

    def __init__(self) -> None:
        super().__init__()
        self.setup: Setup | None = None  # of the market on screen, if known
        self.events: list[Event] = []  # all so far that concern desks
        self.live = True
        self.scripted = False
        self.paused = False
        self.busy = False  # while a thread has the market and its session
        self.speed = 1
        self._behind = False  # the clock; only then do frames come sooner, as they delay clicks
        self._unheard: list[Event] = []
        self._changed: set[str | None] = set()  # symbols; None stands for all
        self._wanted: dict[int, frozenset[str]] = {}

    @property
    def market(self) -> Market:
        return self.simulation.market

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
        live: bool = True,
        scripted: bool = False,
    ) -> None:
        """Shows a simulation, whose `events` so far fill the blotters.

        Unless `live`, its clock stands and it takes no command. If `scripted`, the screen sends
        nothing of its own accord, so that it plays as it would with no screen.
        """
        if hasattr(self, "simulation"):
            self.simulation.listeners.remove(self._listen)
        self.simulation, self.setup, self.live, self.scripted = simulation, setup, live, scripted
        self.events, self._unheard = list(events), []
        self.blotter = Blotter(self.market.rules.desks)
        for event in self.events:
            self.blotter.add(event)
        simulation.listeners.append(self._listen)
        self._changed.add(None)
        self.loaded.emit()

    def submit(self, command: Command, first: Callable[[], object] = lambda: None) -> list[Event]:
        """`first` shows the result where the user is looking, before any other panel works."""
        if not self.live:
            self.blocked.emit()
            return []
        events = self.simulation.submit(command)
        first()
        self.publish(urgent=True)
        return events

    def watch(self, owner: QObject, symbols: Iterable[str]) -> None:
        """Has the crowd quote what a panel shows, in place of what that panel showed before."""
        if (key := id(owner)) not in self._wanted:
            owner.destroyed.connect(lambda: self._wanted.pop(key, None))
        self._wanted[key] = frozenset(symbols)

    def has_changed(self, symbol: str) -> bool:
        """Since the last frame."""
        return symbol in self._changed or None in self._changed

    def redraw(self) -> None:
        """Everything, at once."""
        self._changed.add(None)
        self.publish()

    def publish(self, urgent: bool = False) -> None:
        unheard, self._unheard = self._unheard, []
        self.events += unheard
        for event in unheard:
            self.blotter.add(event)
        for event in unheard:
            self.heard.emit(event)
        self.frame.emit(urgent or bool(unheard) or None in self._changed)
        self._changed.clear()

    async def run(self) -> None:
        before = monotonic()
        while True:
            await asyncio.sleep(FRAME_SECONDS / 4 if self._behind else FRAME_SECONDS)
            now = monotonic()
            try:
                self._tick(min(now - before, LONGEST_FRAME))
                # A waiting click goes before the painting, unless the blotters lag the market.
                if not self._unheard:
                    await asyncio.sleep(0)
                self.publish()
            except Exception:
                # The clock must outlive a fault, and stand until the user has seen it.
                self.paused = True
                sys.excepthook(*sys.exc_info())
            before = now

    def _tick(self, seconds: float) -> None:
        self._behind = False
        if self.live and not self.scripted:
            self._send_watches()
        if self.live and not self.paused:
            deadline = monotonic() + MARKET_SECONDS
            passed = timedelta(milliseconds=round(1000 * seconds * self.speed))
            moment = self.simulation.now + passed
            self.simulation.run_until(moment, lambda: monotonic() < deadline)
            self._behind = self.simulation.now < moment

    def _send_watches(self) -> None:
        """One a frame, so that opening a long list never stalls the screen."""
        crowd = self.simulation.state.crowd
        wanted = frozenset().union(*self._wanted.values())
        if crowd.mood != "off" and (differing := wanted.symmetric_difference(crowd.watched)):
            symbol = min(differing)
            self.simulation.submit(Watch(symbol, symbol in wanted))

    def _listen(self, entry: Entry) -> None:
        market = self.market
        for event in entry.events:
            if concerns_desks(market, event):
                self._unheard.append(event)
            if type(event) is Accepted:
                self._changed.add(event.order.symbol)
            else:
                self._changed.add(event.symbol if isinstance(event, _IN_ONE_BOOK) else None)
