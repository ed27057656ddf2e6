"""Writes a simulation's entries as they happen, with a snapshot now and then."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

from engine.errors import InputError
from engine.files.session.packing import Batch, Snapshot
from engine.files.session.store import PackedBatch, Store
from engine.history import concerns_desks
from engine.simulation import Entry, Simulation

BATCH: Final = 250  # entries: few enough to be packed within a frame
SNAPSHOT_ENTRIES: Final = 2500  # at the least, from one snapshot to the next
# Entries also have to earn the bytes of the last snapshot, so that a large state costs each
# command no more than a small one. The crowd's earn more, being slower to replay.
_EARNED_BY_USER: Final = 40
_EARNED_BY_OTHERS: Final = 500


class Journal:
    """A fault of the disk never interrupts a command. It is kept in `failure`, and the entries
    wait in memory for a flush that succeeds."""

    def __init__(self, store: Store, simulation: Simulation) -> None:
        self.store, self.simulation = store, simulation
        self.failure: InputError | None = None
        self.sync = True  # whether a user's command waits for the disk itself, not only the system
        self._heard = self._packed = store.facts.entries  # counted from the session's start
        self._began = simulation.now
        # What passes among the crowd alone is packed apart, so that blotters can skip it.
        self._desks, self._crowd = Batch(), Batch()
        self._unwritten: list[PackedBatch] = []
        self._snapshot: Snapshot | None = None  # while it is being compressed
        self._together = self._user_waits = False
        # What has yet to be written before the next snapshot.
        self._entries_owed, self._bytes_owed = SNAPSHOT_ENTRIES, 0

    def attach(self) -> None:
        """First among the listeners, so that none hears of a command before it is on disk."""
        self.simulation.listeners.insert(0, self.hear)
        self.simulation.at_rest = self.rest

    def detach(self) -> None:
        self.simulation.listeners.remove(self.hear)
        self.simulation.at_rest = lambda: None

    @property
    def is_behind(self) -> bool:
        facts = self.store.facts
        return (self._heard, self.simulation.now) != (facts.entries, facts.now)

    def hear(self, entry: Entry) -> None:
        number, by_user = self._heard, entry.origin == "user"
        if number == self._packed:
            self._began = entry.time
        (self._desks if by_user or self._concerns_desks(entry) else self._crowd).add(number, entry)
        self._heard = number + 1
        self._bytes_owed -= _EARNED_BY_USER if by_user else _EARNED_BY_OTHERS
        if by_user and not self._together:
            self._user_waits = True
            self.flush(sync=self.sync)
        elif self._heard == self._packed + BATCH:
            self._pack()
            if not (self._together or self.failure):
                self.flush()

    def rest(self) -> None:
        """Called between commands, where the state is whole."""
        # A user who waits for an answer is spared the snapshot, unless it is long overdue.
        waiting, self._user_waits = self._user_waits, False
        earned = self._bytes_owed <= 0 and not self.failure
        if earned and self._entries_owed <= (-SNAPSHOT_ENTRIES if waiting else 0):
            if self._snapshot:  # Rests are few between jumps of the clock.
                self._write(self._snapshot)
            self._snapshot = self._take_snapshot()
        if self._snapshot and self._snapshot.compress_slice():
            self._write(self._snapshot)

    @contextmanager
    def together(self) -> Iterator[None]:
        """For a list of commands that is acknowledged as one: all are on disk when this ends."""
        self._together = True
        try:
            yield
        finally:
            self._together = False
            self.flush(sync=self.sync)

    def flush(self, sync: bool = False, snapshot: bool = False, closed: bool = False) -> None:
        self._write(self._take_snapshot() if snapshot else None, sync, closed)

    def check(self) -> None:
        if self.failure:
            raise self.failure

    def _take_snapshot(self) -> Snapshot:
        self._pack()  # A branch copies whole batches, so one has to end here.
        snapshot = Snapshot(self._heard, self.simulation.state)
        self._entries_owed, self._bytes_owed = SNAPSHOT_ENTRIES, snapshot.size
        return snapshot

    def _write(self, snapshot: Snapshot | None, sync: bool = False, closed: bool = False) -> None:
        self._pack()
        if snapshot:
            self._snapshot = None
        facts = self.store.facts._replace(
            entries=self._heard, now=self.simulation.now, closed=closed
        )
        try:
            self.store.append(facts, self._unwritten, snapshot, sync)
        except InputError as error:
            self.failure = error
        else:
            self.failure = None
            self._unwritten.clear()

    def _concerns_desks(self, entry: Entry) -> bool:
        return any(concerns_desks(self.simulation.market, event) for event in entry.events)

    def _pack(self) -> None:
        if count := self._heard - self._packed:
            batch = self._packed, self._began, self._desks.pack(), self._crowd.pack()
            self._unwritten.append(batch)
            self._desks, self._crowd, self._packed = Batch(), Batch(), self._heard
            self._entries_owed -= count
