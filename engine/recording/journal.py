"""Writes a simulation's entries as they happen, with a snapshot now and then."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Final

from engine.basics.errors import InputError
from engine.recording.packing import Batch, Snapshot
from engine.recording.store import GatewayRecord, Store, Unwritten
from engine.simulation.simulation import Entry, Simulation
from engine.views.history import concerns_desks

BATCH: Final = 250  # entries: few enough to be packed within a frame
LARGEST_RECORD: Final = 16 << 20  # bytes
SNAPSHOT_ENTRIES: Final = 2000  # at the least, from one snapshot to the next
# Entries also have to earn the bytes of the last snapshot, so that a large state costs each
# command no more than a small one. The crowd's earn more, being slower to replay.
_EARNED_BY_USER: Final = 40
_EARNED_BY_OTHERS: Final = 950


class Journal:
    """A fault of the disk never interrupts a command. It is kept in `failure`, and the entries
    wait in memory for a flush that succeeds."""

    def __init__(self, store: Store, simulation: Simulation) -> None:
        self.store, self.simulation = store, simulation
        self.failure: InputError | None = None
        self.sync = True  # whether a desk's event waits for the disk itself, not only the system
        self.eager = True  # false where the owner flushes before it shows anything
        self._heard = self._packed = store.facts.entries  # counted from the session's start
        self._began = simulation.now
        # What passes among the crowd alone is packed apart, so that blotters can skip it.
        self._desks, self._crowd = Batch(), Batch()
        self._unwritten = Unwritten()
        self._snapshot: Snapshot | None = None  # while it is being compressed
        self._together = 0  # how many such blocks are open
        self._user_waits = self._user_was_answered = False
        # What has yet to be written before the next snapshot.
        self._entries_owed, self._bytes_owed = SNAPSHOT_ENTRIES, 0

    def attach(self) -> None:
        """First among the listeners, so that none hears of a desk's event before it is on disk."""
        self.simulation.listeners.insert(0, self.hear)
        self.simulation.at_rest = self.rest

    def detach(self) -> None:
        self.simulation.listeners.remove(self.hear)
        self.simulation.at_rest = lambda: None

    @property
    def entries(self) -> int:
        """How many are done, written or not."""
        return self._heard

    @property
    def is_behind(self) -> bool:
        facts = self.store.facts
        moved = (self._heard, self.simulation.now) != (facts.entries, facts.now)
        return moved or bool(self._unwritten.records)

    def hear(self, entry: Entry) -> None:
        number, by_user = self._heard, entry.origin == "user"
        if number == self._packed:
            self._began = entry.time
        for_desks = by_user or self._concerns_desks(entry)
        (self._desks if for_desks else self._crowd).add(number, entry)
        self._heard = number + 1
        self._bytes_owed -= _EARNED_BY_USER if by_user else _EARNED_BY_OTHERS
        # After a fault only a user's command tries again, or a jump would try for every event.
        if for_desks and self.eager and not self._together and (by_user or not self.failure):
            self._user_waits |= by_user
            self.flush(sync=self.sync)
        elif self._heard == self._packed + BATCH:
            self._pack()
            if not (self._together or self.failure):
                self.flush()

    def keep(self, channel: str, number: int, data: bytes) -> None:
        """A record of the gateway's own. It is on disk when this returns, or, within `together`,
        goes in the one write with the commands."""
        if not -(1 << 63) <= number < 1 << 63 or len(data) > LARGEST_RECORD:
            raise OverflowError("a record's number or size is beyond what a session holds")
        channel.encode()  # Whatever cannot be stored must fail here, and not every later write.
        record = GatewayRecord(channel, number, self.simulation.now, self._heard, bytes(data))
        self._unwritten.records.append(record)
        if not self._together:
            self.flush(sync=self.sync)

    def rest(self) -> None:
        """Called between commands, where the state is whole."""
        # A snapshot holds up a click. So a user who waits for an answer is spared it, unless it is
        # long overdue, and one that is nearly due is taken in the lull just after an answer.
        waiting, self._user_waits = self._user_waits, False
        early = BATCH if self._user_was_answered and not waiting else 0
        self._user_was_answered = waiting
        earned = self._bytes_owed <= early * _EARNED_BY_OTHERS and not self.failure
        if earned and self._entries_owed <= (-SNAPSHOT_ENTRIES if waiting else early):
            if self._snapshot:  # Rests are few between jumps of the clock.
                self._finish(self._snapshot)
            self._snapshot = self._take_snapshot()
        if self._snapshot and self._snapshot.compress_slice():
            self._finish(self._snapshot)

    @contextmanager
    def together(self) -> Iterator[None]:
        """Several commands and records in one write, when this ends: a crash leaves all or none.

        Listeners still hear each at once, so tell nobody until then, and look at `failure` first.
        """
        self._together += 1
        try:
            yield
        finally:
            self._together -= 1
            if not self._together:
                self.flush(sync=self.sync)

    def flush(self, sync: bool = False, snapshot: bool = False, closed: bool = False) -> None:
        if snapshot:
            self._set_aside(self._take_snapshot())
        self._pack()
        facts = self.store.facts._replace(
            entries=self._heard, now=self.simulation.now, closed=closed
        )
        holidays = self.simulation.market.calendar.consulted
        try:
            self.store.append(facts, self._unwritten, holidays, sync)
        except InputError as error:
            self.failure = error
            self._unwritten.snapshots.clear()  # The record can do without, and may then fit.
        else:
            self.failure, self._unwritten = None, Unwritten()

    def complete(self, copy: Store) -> None:
        """Gives a copy of the file whatever the file itself has had no room for."""
        snapshot = self._take_snapshot()
        new = replace(self._unwritten, snapshots=[(self._heard, snapshot.time, snapshot.pack())])
        facts = copy.facts._replace(entries=self._heard, now=self.simulation.now)
        copy.append(facts, new, self.simulation.market.calendar.consulted, sync=True)

    def check(self) -> None:
        if self.failure:
            raise self.failure

    def _take_snapshot(self) -> Snapshot:
        self._pack()  # A branch copies whole batches, so one has to end here.
        snapshot = Snapshot(self._heard, self.simulation.state)
        self._entries_owed, self._bytes_owed = SNAPSHOT_ENTRIES, snapshot.size
        return snapshot

    def _finish(self, snapshot: Snapshot) -> None:
        self._set_aside(snapshot)
        if not self._together:
            self.flush()

    def _set_aside(self, snapshot: Snapshot) -> None:
        self._snapshot = None
        self._unwritten.snapshots.append((snapshot.entries, snapshot.time, snapshot.pack()))

    def _concerns_desks(self, entry: Entry) -> bool:
        return any(concerns_desks(self.simulation.market, event) for event in entry.events)

    def _pack(self) -> None:
        if count := self._heard - self._packed:
            batch = self._packed, self._began, self._desks.pack(), self._crowd.pack()
            self._unwritten.batches.append(batch)
            self._desks, self._crowd, self._packed = Batch(), Batch(), self._heard
            self._entries_owed -= count
