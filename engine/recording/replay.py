"""From a snapshot to a later moment, by giving the users' commands again.

Every entry is checked against the record, so that a changed rule never rewrites history.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import datetime
from functools import partial
from typing import Self

from engine.basics.errors import InputError, message
from engine.messages.commands import Clock
from engine.messages.events import Event, Traded
from engine.recording import upgrades
from engine.recording.database import damaged
from engine.recording.store import Place, Store
from engine.simulation.simulation import Entry, Simulation


class Diverged(InputError):
    """This version of the engine does not do what the record says was done."""


class _Arrived(Exception):
    pass


class _Stopping(list[Event]):
    """A command's events, which stop the command once there are enough of them.

    A rule changes the state and then appends the event, so that is the place to stop.
    """

    def __init__(self, enough: int) -> None:
        self.enough = enough

    def append(self, event: Event) -> None:
        super().append(event)
        if len(self) == self.enough:
            raise _Arrived

    def extend(self, events: Iterable[Event]) -> None:
        for event in events:
            self.append(event)

    def __iadd__(self, events: Iterable[Event]) -> Self:  # type: ignore[override, misc]
        self.extend(events)
        return self


class Replay:
    def __init__(self, store: Store, towards: Place, upgrade: bool = True) -> None:
        """Begins at the last snapshot that is not after `towards`."""
        self.store, self._end = store, store.end
        self.done, state = store.snapshot_before(towards)
        upgrade = upgrade and upgrades.lacks_settlement_prices(state.market)
        try:
            self.simulation = Simulation(state, store.rules)
        except (LookupError, ValueError, TypeError):
            raise damaged(store.path) from None
        if upgrade:
            self._find_settlement_prices()
        self._record = store.entries(self.done)
        desks = store.entries(self.done, crowd=False)
        self._inputs = (pair for pair in desks if pair[1].origin == "user")
        self._input = next(self._inputs, None)
        self._stop: Place | None = None
        self.simulation.listeners.append(self._hear)

    def _find_settlement_prices(self) -> None:
        market = self.simulation.market
        for symbol, place in upgrades.moved_references(self.store, market, self.done).items():
            earlier = Replay(self.store, place, upgrade=False)
            with suppress(Diverged):  # The reference price is then the best that is known.
                earlier.run_to(place)
                if before := earlier.simulation.market.find(symbol):
                    market.contracts[symbol].previous_settlement = before.reference

    @property
    def place(self) -> Place:
        return Place(self.done, 0, self.simulation.now)

    def run_to(self, place: Place, cut_jump: bool = False) -> None:
        """Ends with the command and the instant that hold `place` complete, so that it can go on.

        A user's jump of the clock is one command. With `cut_jump`, it is made only as far as
        `place`, and nothing is checked from there.
        """
        simulation, last = self.simulation, place.entry + bool(place.event)
        while self._input and self._input[0] < last:
            entry = self._reach(*self._input)
            jump = entry.command.to if isinstance(entry.command, Clock) else None
            if cut_jump and isinstance(jump, datetime) and jump > place.time and not entry.events:
                self.release()
                simulation.submit(Clock(place.time))
                return
            simulation.submit(entry.command)
        if place.time > simulation.now or self.done < last:
            simulation.run_until(max(place.time, simulation.now))
        if self.done < place.entry:
            raise self._diverged()

    def play_until(self, moment: datetime, keep_going: Callable[[], bool]) -> None:
        """Plays back by the clock, and passes over a jump at once, as the user did."""
        simulation, moment = self.simulation, min(moment, self._end.time)
        while self._input and (time := self._input[1].time) <= moment:
            if time > simulation.now:
                simulation.run_until(time, keep_going)
            if time > simulation.now or not keep_going():
                return
            simulation.submit(self._reach(*self._input).command)
        if moment > simulation.now:
            simulation.run_until(moment, keep_going)

    def _reach(self, number: int, entry: Entry) -> Entry:
        """Lets time pass up to the next user's command, which is then the caller's to give."""
        if entry.time > self.simulation.now or self.done < number:
            self.simulation.run_until(entry.time)
        if self.done != number:
            raise self._diverged()
        self._input = next(self._inputs, None)
        return entry

    def stop_at(self, place: Place) -> None:
        """Ends exactly at `place`, even within a command. The simulation can then only be read."""
        self._stop = place
        with suppress(_Arrived):
            self._check_arrival()
            self.run_to(place)
        self.simulation.market.now = place.time
        self.release()
        if place.event:
            self._finish_partial(place)

    def release(self) -> None:
        """Lets the simulation go its own way."""
        if self._hear in self.simulation.listeners:
            self.simulation.listeners.remove(self._hear)

    def _hear(self, entry: Entry) -> None:
        if self.done < self._end.entry:
            _, recorded = next(self._record, (0, None))
            if entry != recorded and not (recorded and _alike(entry, recorded)):
                raise self._diverged()
        elif entry.time < self._end.time:  # A crash can cut off only what came at the very end.
            raise self._diverged()
        self.done += 1
        self._check_arrival()

    def _check_arrival(self) -> None:
        stop = self._stop
        if stop and self.done >= stop.entry:
            if not stop.event or self.done > stop.entry:
                raise _Arrived
            self.simulation.new_events = partial(_Stopping, stop.event)

    def _finish_partial(self, place: Place) -> None:
        """The stopped command was never published, so it is checked and put on the tape here."""
        events = self.simulation.market.events
        _, recorded = next(self.store.entries(place.entry), (0, None))
        if not recorded or _unworded(events) != _unworded(recorded.events[: place.event]):
            raise self._diverged()
        for event in events:
            if isinstance(event, Traded):
                self.simulation.put_on_tape(event)

    def _diverged(self) -> Diverged:
        cause = message(
            "this version of Kitahama would not repeat entry {number:,} as recorded",
            number=self.done + 1,
        )
        return Diverged(cause, self.store.path)


def _alike(entry: Entry, recorded: Entry) -> bool:
    return entry[:3] == recorded[:3] and _unworded(entry.events) == _unworded(recorded.events)


def _unworded(events: list[Event]) -> list[object]:
    """An explanation may be reworded between versions without changing what happened."""
    return [(type(event), event._asdict() | {"why": None}) for event in events]
