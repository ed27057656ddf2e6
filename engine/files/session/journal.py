"""Writes a simulation's entries as they happen, with a snapshot now and then."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Final

from engine.errors import InputError
from engine.files.session.packing import pack_entries, pack_state
from engine.files.session.store import Store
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
        self._pending: list[Entry] = []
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
        return bool(self._pending) or self.simulation.now != self.store.facts.now

    def hear(self, entry: Entry) -> None:
        pending = self._pending
        pending.append(entry)
        if not self._together and entry.origin == "user":
            self._user_waits = True
            self.flush(sync=self.sync)
        elif len(pending) == BATCH:
            self.flush()

    def rest(self) -> None:
        """Called between commands, where the state is whole."""
        # A user who waits for an answer is spared the snapshot, unless it is long overdue.
        waiting, self._user_waits = self._user_waits, False
        due = self._entries_owed <= (-SNAPSHOT_ENTRIES if waiting else 0)
        if due and self._bytes_owed <= 0 and not self.failure:
            self.flush(snapshot=True)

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
        facts, pending = self.store.facts, self._pending
        done = facts.entries + len(pending)
        batches = [
            self._pack(facts.entries + at, pending[at : at + BATCH])
            for at in range(0, len(pending), BATCH)
        ]
        state = None
        if snapshot:
            state, self._bytes_owed = pack_state(self.simulation.state)
            self._entries_owed = SNAPSHOT_ENTRIES
        else:
            users = [entry.origin for entry in pending].count("user")
            self._bytes_owed -= users * _EARNED_BY_USER + (len(pending) - users) * _EARNED_BY_OTHERS
            self._entries_owed -= len(pending)
        try:
            facts = facts._replace(entries=done, now=self.simulation.now, closed=closed)
            self.store.append(facts, batches, state, sync)
        except InputError as error:
            self.failure = error
        else:
            self.failure = None
            pending.clear()

    def check(self) -> None:
        if self.failure:
            raise self.failure

    def _pack(
        self, first: int, entries: list[Entry]
    ) -> tuple[int, datetime, bytes | None, bytes | None]:
        """What passes among the crowd alone is packed apart, so that blotters can skip it."""
        market = self.simulation.market
        desks: list[int] = []
        crowd: list[int] = []
        for number, entry in enumerate(entries, first):
            if entry.origin == "user" or any(concerns_desks(market, e) for e in entry.events):
                desks.append(number)
            else:
                crowd.append(number)
        blobs = [pack_entries(part, [entries[n - first] for n in part]) for part in (desks, crowd)]
        return first, entries[0].time, blobs[0], blobs[1]
