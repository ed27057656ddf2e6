"""The tables of a session file, read and written. Nothing here is kept in memory for long."""

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from functools import cached_property
from operator import itemgetter
from pathlib import Path
from typing import Any, Final, NamedTuple, TypeAlias

from pydantic_core import from_json, to_json

from engine.clock import in_jst
from engine.codec import adapter
from engine.files.session import database, packing
from engine.files.session.packing import Numbered, Snapshot
from engine.opening import Setup
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import build, load_rulebook
from engine.simulation import Simulation, SimulationState

# Hears the share of long work that is done, and may raise to cancel it.
Progress: TypeAlias = Callable[[float], None]
# The number and time of its first entry, then what concerns desks, and the rest.
PackedBatch: TypeAlias = tuple[int, datetime, bytes | None, bytes | None]

_EPOCH: Final = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND: Final = timedelta(microseconds=1)


def unwatched(share: float) -> None:
    """The progress of work that nobody waits for."""


class Place(NamedTuple):
    """A moment of a session. Places sort in the order in which they came."""

    entry: int  # how many entries were done
    event: int  # how many events of the next one had happened: 0 between commands
    time: datetime


class Bookmark(NamedTuple):
    place: Place
    note: str


class Facts(NamedTuple):
    """What is rewritten with every batch."""

    entries: int
    now: datetime
    closed: bool = False  # stays false after a crash
    automatic: bool = False  # false once a user has saved it


class Store:
    def __init__(self, path: Path, writable: bool = False) -> None:
        self.path, self.writable = path, writable
        self._database = database.connect(path, writable)
        try:
            self.facts: Facts = self._fact("end", Facts)
        except BaseException:
            self.close()
            raise

    @classmethod
    def create(cls, path: Path, simulation: Simulation, setup: Setup, automatic: bool) -> "Store":
        facts = {
            "rulebook": to_json(simulation.market.rules.source),
            "setup": adapter(Setup).dump_json(setup),
            "end": to_json(Facts(0, simulation.now, automatic=automatic)._asdict()),
        }
        with database.new_file(path) as new:
            new.executemany("INSERT INTO facts VALUES (?, ?)", facts.items())
            _write_snapshot(new, Snapshot(0, simulation.state))
        return cls(path, writable=True)

    def close(self) -> None:
        database.disconnect(self._database, self.writable)

    def __enter__(self) -> "Store":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    # Reading.

    @cached_property
    def rules(self) -> Rulebook:
        """The rulebook that was in force. A general figure added since has today's value."""
        source, shipped = self._fact("rulebook", dict[str, Any]), load_rulebook()
        todays = from_json(to_json(shipped.source))
        if source == todays:
            return shipped
        with self._reading():
            return build(source | {"general": todays["general"] | source["general"]}, self.path)

    @cached_property
    def setup(self) -> Setup:
        setup: Setup = self._fact("setup", Setup)
        return setup

    @property
    def start(self) -> Place:
        return Place(0, 0, in_jst(self.setup.start))

    @property
    def end(self) -> Place:
        return Place(self.facts.entries, 0, in_jst(self.facts.now))

    def entries(self, first: int = 0, crowd: bool = True) -> Iterator[Numbered]:
        """The record from entry `first` on. Without `crowd`, what passed among the crowd alone
        is not even read."""
        columns = "desks, crowd" if crowd else "desks, NULL"
        wanted = "" if crowd else "AND desks NOT NULL"
        at = self._one("SELECT max(entry) FROM batches WHERE entry <= ?", first)[0] or 0
        query = f"SELECT entry, {columns} FROM batches WHERE entry >= ? {wanted} ORDER BY entry"
        while row := self._one(query, at):
            with self._reading():
                batch = packing.unpack_entries(row[1]) + packing.unpack_entries(row[2])
            yield from (pair for pair in sorted(batch, key=itemgetter(0)) if pair[0] >= first)
            at = row[0] + 1

    def batch_at(self, moment: datetime) -> int:
        """The first entry of the last batch that began by `moment`."""
        query = "SELECT entry FROM batches WHERE time <= ? ORDER BY entry DESC"
        return int((self._one(query, _stamp(moment)) or (0,))[0])

    def snapshot_before(self, place: Place) -> tuple[int, SimulationState]:
        """The latest that is not after `place`: how many entries were done, and the state."""
        query = (
            "SELECT entry, state FROM snapshots WHERE entry <= ? AND time <= ? ORDER BY entry DESC"
        )
        with self._reading():
            entry, blob = self._one(query, place.entry, _stamp(place.time))
            return entry, packing.unpack_state(blob)

    def bookmarks(self) -> list[Bookmark]:
        with self._reading():
            rows = self._database.execute("SELECT * FROM bookmarks ORDER BY 1, 2, 3").fetchall()
            return [
                Bookmark(Place(int(n), int(event), in_jst(_EPOCH + time * _MICROSECOND)), str(note))
                for n, event, time, note in rows
            ]

    def _one(self, query: str, *values: object) -> Any:
        with database.worded(self.path):
            rows = self._database.execute(f"{query} LIMIT 1", values).fetchall()
        return rows[0] if rows else ()

    def _fact(self, name: str, kind: Any) -> Any:
        with self._reading():
            (text,) = self._one("SELECT value FROM facts WHERE name = ?", name)
            return adapter(kind).validate_json(text)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with database.worded(self.path):
                yield
        except (ValueError, TypeError, LookupError, OverflowError):
            raise database.damaged(self.path) from None

    # Writing. Each call is whole or nothing.

    def append(
        self,
        facts: Facts,
        batches: Sequence[PackedBatch] = (),
        snapshot: Snapshot | None = None,
        sync: bool = False,
    ) -> None:
        """What is written outlives the process. With `sync` it outlives a power cut too."""
        with self._writing(sync) as writer:
            for entry, time, *blobs in batches:
                writer.execute(
                    "INSERT INTO batches VALUES (?, ?, ?, ?)", (entry, _stamp(time), *blobs)
                )
            if snapshot:
                _write_snapshot(writer, snapshot)
            _write_facts(writer, facts)
        self.facts = facts

    def set_bookmark(self, place: Place, note: str | None) -> None:
        """None removes it."""
        key = place.entry, place.event, _stamp(place.time)
        with self._writing(sync=True) as writer:
            writer.execute("DELETE FROM bookmarks WHERE (entry, event, time) = (?, ?, ?)", key)
            if note is not None:
                writer.execute("INSERT INTO bookmarks VALUES (?, ?, ?, ?)", (*key, note))

    def copy(
        self, path: Path, automatic: bool, until: Place | None, progress: Progress = unwatched
    ) -> None:
        """With `until`, which must be the place of a snapshot, only the record before it."""
        end = until or self.end
        tables = {
            "facts": "",
            "bookmarks": "",
            "batches": f"WHERE entry < {end.entry:d}",
            "snapshots": f"WHERE entry <= {end.entry:d}",
        }
        count = sum(self._one(f"SELECT count(*) FROM {t} {w}")[0] for t, w in tables.items())
        rows = (
            (table, row)
            for table, wanted in tables.items()
            for row in self._database.execute(f"SELECT * FROM {table} {wanted}")
        )
        with database.new_file(path) as new:
            for done, (table, row) in enumerate(rows):
                new.execute(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", row)
                progress(done / count)
            _write_facts(new, Facts(end.entry, end.time, closed=True, automatic=automatic))

    @contextmanager
    def _writing(self, sync: bool) -> Iterator[sqlite3.Connection]:
        with database.worded(self.path):
            self._database.execute(f"PRAGMA synchronous = {'FULL' if sync else 'NORMAL'}")
            with database.transaction(self._database):
                yield self._database


def _write_facts(writer: sqlite3.Connection, facts: Facts) -> None:
    writer.execute("UPDATE facts SET value = ? WHERE name = 'end'", (to_json(facts._asdict()),))


def _write_snapshot(writer: sqlite3.Connection, snapshot: Snapshot) -> None:
    row = snapshot.entries, _stamp(snapshot.time), snapshot.pack()
    writer.execute("INSERT OR IGNORE INTO snapshots VALUES (?, ?, ?)", row)


def _stamp(moment: datetime) -> int:
    return (moment - _EPOCH) // _MICROSECOND
