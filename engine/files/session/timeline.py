"""Finds moments in a session's record, and shows the market as it stood at one."""

from bisect import bisect_right
from datetime import datetime
from typing import Final, NamedTuple

from engine.events import Event
from engine.files.session.replay import Diverged, Replay
from engine.files.session.store import Place, Store
from engine.history import concerns_desks
from engine.simulation import Entry, Simulation
from engine.state.market import Market

_LOOK_BACK: Final = 200  # entries at a time


class View(NamedTuple):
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

    def view(self, place: Place) -> View:
        replay = Replay(self.store, place)
        try:
            replay.stop_at(place)
        except Diverged:
            replay = Replay(self.store, place)
            replay.release()
            return View(place, replay.simulation, exact=False)
        return View(place, replay.simulation, exact=True)

    def desk_events(self, place: Place) -> list[Event]:
        """The events that concerned desks up to `place`, as they were recorded."""
        self._catch_up()
        return self._events[: bisect_right(self._places, place)]

    def place_of(self, event: Event) -> Place | None:
        """Just after a desk's event, or after any trade that is on a tape."""
        self._catch_up()
        if event in self._events:
            return self._places[self._events.index(event)]
        first = self.store.batch_at(event.time - datetime.resolution)
        for number, entry in self.store.entries(first):
            if event in entry.events:
                return after(number, entry, entry.events.index(event))
            if entry.time > event.time:
                break
        return None

    def place_at(self, moment: datetime) -> Place:
        """After all that happened by `moment`."""
        moment = min(max(moment, self.store.start.time), self.store.end.time)
        entries = self.store.entries(self.store.batch_at(moment))
        later = (number for number, entry in entries if entry.time > moment)
        return Place(next(later, self.store.end.entry), 0, moment)

    def following(self, place: Place) -> tuple[Place, Event] | None:
        """The next event, and the place just after it."""
        for number, entry in self.store.entries(place.entry):
            index = place.event if number == place.entry else 0
            if index < len(entry.events):
                return after(number, entry, index), entry.events[index]
        return None

    def latest(self, place: Place, skip: int = 0) -> tuple[Place, Event] | None:
        """The last event that had happened at `place`, or the one `skip` before that."""
        found: list[tuple[Place, Event]] = []
        end = place.entry + 1
        while end > 0 and len(found) <= skip:
            first, earlier = max(0, end - _LOOK_BACK), []
            for number, entry in self.store.entries(first):
                if number >= end:
                    break
                events = entry.events[: place.event] if number == place.entry else entry.events
                earlier += [(after(number, entry, n), event) for n, event in enumerate(events)]
            found, end = earlier + found, first
        return found[-1 - skip] if len(found) > skip else None

    def _catch_up(self) -> None:
        for number, entry in self.store.entries(self._read, crowd=False):
            for index, event in enumerate(entry.events):
                if concerns_desks(self._market, event):
                    self._places.append(after(number, entry, index))
                    self._events.append(event)
            self._read = number + 1
        self._read = self.store.end.entry
