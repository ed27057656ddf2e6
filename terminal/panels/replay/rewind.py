"""Which moment of the session all windows show, and playing back from it."""

from collections.abc import Callable
from datetime import timedelta
from itertools import islice
from time import monotonic
from typing import TYPE_CHECKING, Final, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from engine.basics.errors import InputError
from engine.messages.events import Event
from engine.recording import Place, Recording, Replay
from terminal.client.bridge import FRAME_SECONDS, LONGEST_FRAME, MARKET_SECONDS
from terminal.look.words import say_fault, tr
from terminal.panels.replay.autosave import Autosave

if TYPE_CHECKING:
    from terminal.shell.app import Terminal

_LONGEST_STEP: Final = 3000  # events that one step may pass over


class _Live(NamedTuple):
    """What to go back to."""

    events: list[Event]
    paused: bool
    speed: int
    scripted: bool


def place_text(place: Place) -> str:
    return f"{place.time:%m-%d %H:%M:%S}"


class Rewind(QObject):
    """The live market stands still meanwhile. The clock's pause and speed work the playback."""

    moved = Signal()
    failed = Signal(str)

    def __init__(self, terminal: "Terminal") -> None:
        super().__init__(terminal)
        self.bridge, self.recording = terminal.bridge, terminal.shared(Autosave)
        self.place: Place | None = None  # None while live
        self.reached: Event | None = None  # the event that was stepped to, or picked
        self.exact = True
        self._live: _Live | None = None
        self._replay: Replay | None = None
        self._ticked = 0.0
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._tick)
        self.recording.replaced.connect(self._leave)
        terminal.quitting.connect(self._timer.stop)

    def flushed(self) -> Recording | None:
        """The session, with all that has happened on disk."""
        session = self.recording.session
        if not session:
            self.failed.emit(tr("This market is not being recorded."))
        elif not self.place:
            session.journal.flush()
        return session

    def toggle(self) -> None:
        if self.place:
            self.go_live()
        else:
            self.go(lambda session: session.store.end)

    def go(self, find: Callable[[Recording], Place | None], reached: Event | None = None) -> None:
        session, bridge = self.flushed(), self.bridge
        try:
            if not session or not (place := find(session)):
                return
            view, events = session.timeline.view(place), session.timeline.desk_events(place)
        except InputError as error:
            self.failed.emit(say_fault(error))
            return
        if not self._live:
            bridge.publish()
            self._live = _Live(bridge.events, bridge.paused, bridge.speed, bridge.scripted)
            self._timer.start(round(1000 * FRAME_SECONDS))
        self.place, self.reached, self.exact, self._replay = place, reached, view.exact, None
        bridge.paused = True
        self.recording.show(view.simulation, events, live=False)
        self.moved.emit()

    def step(self, forward: bool, wanted: Callable[[Event], bool]) -> None:
        """To the next or the previous of the wanted events."""
        if not (session := self.flushed()):
            return
        here, timeline = self.place or session.store.end, session.timeline
        events = timeline.later(here) if forward else timeline.earlier(here)
        found: tuple[Place, Event | None] = (
            session.store.end if forward else session.store.start,
            None,
        )
        try:
            for passed, (place, event) in enumerate(islice(events, _LONGEST_STEP), start=1):
                if (wanted(event) and place != here) or passed == _LONGEST_STEP:
                    found = place, event
                    break
        except InputError as error:
            self.failed.emit(say_fault(error))
            return
        self.go(lambda _: found[0], found[1])

    def go_live(self) -> None:
        live, session = self._live, self.recording.session
        if live and session:
            self._leave()
            self.bridge.paused, self.bridge.speed = live.paused, live.speed
            self.recording.show(session.simulation, live.events, True, live.scripted)

    def _leave(self) -> None:
        self._timer.stop()
        self.place = self.reached = self._live = self._replay = None
        self.moved.emit()

    def _tick(self) -> None:
        session, now = self.recording.session, monotonic()
        seconds, self._ticked = min(now - self._ticked, LONGEST_FRAME), now
        if self.bridge.paused or not session or not self.place:
            return
        try:
            replay = self._replay or self._begin_playing(session, self.place)
            deadline = monotonic() + MARKET_SECONDS
            until = replay.simulation.now + timedelta(seconds=seconds * self.bridge.speed)
            replay.play_until(until, lambda: monotonic() < deadline)
        except InputError as error:
            self.go(lambda _: self.place)
            self.bridge.paused = True
            self.failed.emit(say_fault(error))
            return
        self.place, self.reached = replay.place, None
        if self.place >= session.store.end:
            self.bridge.paused = True
            self.bridge.publish(urgent=True)  # every panel shows the end as the playback stops
        self.moved.emit()

    def _begin_playing(self, session: Recording, place: Place) -> Replay:
        replay = Replay(session.store, place)
        replay.run_to(place)
        self._replay, self.exact = replay, True
        self.recording.show(replay.simulation, session.timeline.desk_events(replay.place), False)
        return replay
