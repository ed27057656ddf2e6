"""Finds moments in a session's record, and shows the market as it stood at one."""

from bisect import bisect_right
from collections.abc import Iterator
from datetime import datetime
from itertools import takewhile
from typing import Final, NamedTuple

from engine.basics.progress import uncollected
from engine.messages.events import Event
from engine.recording.replay import Diverged, Replay
from engine.recording.store import Place, Store
from engine.simulation.simulation import Entry, Simulation
from engine.state.market import Market
from engine.views.history import concerns_desks
from engine.views.privacy import is_same

_LOOK_BACK: Final = 200  # entries at a time


class PastView(NamedTuple):
    place: Place
    simulation: Simulation  # only to be read
    exact: bool  # if not, the rules have changed since, and this is the snapshot before `place`


def after(number: int, entry: Entry, index: int) -> Place:
    """The place just after one of an entry's events."""
    if index + 1 == len(entry.events):
        return Place(number + 1, 0, entry.time)
    return Place(number, index + 1, entry.time)


class Timeline:
    def __init__(self, store: Store, market: Market) -> None:
        self.store = store
        self._market = market  # tells desks from the crowd
        self._read = 0
        self._places: list[Place] = []
        self._events: list[Event] = []

    @uncollected()  # A whole market is built, and next to nothing dropped.
    def view(self, place: Place) -> PastView:
        replay = Replay(self.store, place)
        try:
            replay.stop_at(place)
        except Diverged:
            replay = Replay(self.store, place)
            replay.release()
            return PastView(place, replay.simulation, exact=False)
        return PastView(place, replay.simulation, exact=True)

    def desk_events(self, place: Place) -> list[Event]:
        """The events that concerned desks up to `place`, as they were recorded."""
        self._catch_up()
        return self._events[: bisect_right(self._places, place)]

    def place_of(self, event: Event) -> Place | None:
        """Just after an event, which is looked for first among the desks'."""
        self._catch_up()
        for place, recorded in zip(self._places, self._events, strict=True):
            if recorded.time == event.time and is_same(event, recorded):
                return place
        first = self.store.batch_at(event.time - datetime.resolution)
        near = takewhile(lambda pair: pair[0].time <= event.time, self._events_from(first))
        return next((place for place, other in near if is_same(event, other)), None)

    def place_at(self, moment: datetime) -> Place:
        """After all that happened by `moment`."""
        moment = min(max(moment, self.store.start.time), self.store.end.time)
        entries = self.store.entries(self.store.batch_at(moment))
        later = (number for number, entry in entries if entry.time > moment)
        return Place(next(later, self.store.end.entry), 0, moment)

    def place_after(self, entries: int) -> Place:
        if entries >= self.store.end.entry:
            return self.store.end
        _, last = next(self.store.entries(max(entries - 1, 0)), (0, None))
        return Place(entries, 0, last.time) if entries and last else self.store.start

    def later(self, place: Place) -> Iterator[tuple[Place, Event]]:
        """The events that had yet to happen, each with the place just after it."""
        return (pair for pair in self._events_from(place.entry) if pair[0] > place)

    def earlier(self, place: Place) -> Iterator[tuple[Place, Event]]:
        """Those that had happened, the latest first."""
        end = place
        while end.entry or end.event:
            first = max(0, end.entry - _LOOK_BACK)
            pairs = takewhile(lambda pair: pair[0][:2] <= end[:2], self._events_from(first))  # noqa: B023
            yield from reversed(list(pairs))
            end = Place(first, 0, end.time)

    def _events_from(self, first: int) -> Iterator[tuple[Place, Event]]:
        for number, entry in self.store.entries(first):
            for index, event in enumerate(entry.events):
                yield after(number, entry, index), event

    def _catch_up(self) -> None:
        for number, entry in self.store.entries(self._read, crowd=False):
            for index, event in enumerate(entry.events):
                if concerns_desks(self._market, event):
                    self._places.append(after(number, entry, index))
                    self._events.append(event)
            self._read = number + 1
        self._read = self.store.end.entry
