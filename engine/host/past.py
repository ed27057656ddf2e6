"""Which moment of its recording a host shows, and playing back from it."""

from collections.abc import Callable
from datetime import datetime
from itertools import islice
from typing import Final, NamedTuple

from engine.basics.errors import InputError, message
from engine.host.host import Host
from engine.messages.events import Event
from engine.recording import Place, Recording, Replay

_LONGEST_STEP: Final = 3000  # events that one step may pass over


class _Live(NamedTuple):
    """What to go back to."""

    events: list[Event]
    paused: bool
    speed: int


class Past:
    """Every connection follows, and the live market stands still meanwhile. The clock's pause
    and speed work the playback. A recording that cannot be read raises InputError."""

    def __init__(self, host: Host) -> None:
        self.host = host
        self.reached: Event | None = None  # the event that was stepped to, or picked
        self.exact = True
        self.on_move: Callable[[], object] = lambda: None
        self.on_fault: Callable[[InputError], object] = lambda error: None  # of a playback
        self._place: Place | None = None
        self._live = _Live([], True, 1)
        self._replay: Replay | None = None

    @property
    def place(self) -> Place | None:
        """None while live."""
        return None if self.host.live else self._place

    def flushed(self) -> Recording:
        """The recording, with all that has happened on disk."""
        if not (recording := self.host.recording):
            raise InputError(message("This market is not being recorded."))
        if self.host.live:
            recording.journal.flush()
        return recording

    def go(self, place: Place, reached: Event | None = None) -> None:
        host, timeline = self.host, self.flushed().timeline
        if host.clock == "runs":
            raise InputError(message("This is against the clock, which cannot be paused."))
        view, events = timeline.view(place), timeline.desk_events(place)
        if host.live:
            host.publish()
            self._live = _Live(host.events, host.paused, host.speed)
        self._place, self.reached, self.exact, self._replay = place, reached, view.exact, None
        host.set_clock(paused=True)
        host.show(view.simulation, events, self._play)
        self._moved()

    def step(self, forward: bool, wanted: Callable[[Event], bool]) -> None:
        """To the next or the previous of the wanted events."""
        recording = self.flushed()
        store, timeline = recording.store, recording.timeline
        here = self.place or store.end
        events = timeline.later(here) if forward else timeline.earlier(here)
        for passed, (place, event) in enumerate(islice(events, _LONGEST_STEP), start=1):
            if (wanted(event) and place != here) or passed == _LONGEST_STEP:
                self.go(place, event)
                return
        self.go(store.end if forward else store.start)

    def go_live(self) -> None:
        host = self.host
        if not host.live and host.recording:
            events, paused, speed = self._live
            host.set_clock(paused, speed)
            self.reached = self._replay = None
            host.show(host.recording.simulation, events, None)
            self._moved()

    def _moved(self) -> None:
        self.host.publish(urgent=True)
        self.on_move()

    def _play(self, until: datetime, keep_going: Callable[[], bool]) -> None:
        host, place = self.host, self._place
        assert place and host.recording
        try:
            replay = self._replay or self._begin_playing(host.recording, place)
            replay.play_until(until, keep_going)
        except InputError as error:
            host.set_clock(paused=True)
            self.go(place)
            self.on_fault(error)
            return
        self._place, self.reached = replay.place, None
        if replay.place >= host.recording.store.end:
            host.set_clock(paused=True)
            host.publish(urgent=True)  # every panel shows the end as the playback stops
        self.on_move()

    def _begin_playing(self, recording: Recording, place: Place) -> Replay:
        replay = Replay(recording.store, place)
        replay.run_to(place)
        self._replay, self.exact = replay, True
        self.host.show(replay.simulation, recording.timeline.desk_events(replay.place), self._play)
        return replay
