"""The tables of a session file, read and written. Nothing here is kept in memory for long."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta
from functools import cached_property
from operator import itemgetter
from pathlib import Path
from typing import Any, Final, NamedTuple, TypeAlias

from pydantic_core import from_json, to_json

from engine.basics.clock import in_jst
from engine.basics.progress import Progress, unwatched
from engine.exchange.opening import Setup
from engine.messages.codec import adapter
from engine.recording import database, packing, rows
from engine.recording.lock import Lock
from engine.recording.packing import Numbered
from engine.rulebook.calendar import Holidays
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import build, load_rulebook
from engine.simulation.simulation import Simulation, SimulationState

# The number and time of its first entry, then what concerns desks, and the rest.
PackedBatch: TypeAlias = tuple[int, datetime, bytes | None, bytes | None]
# How many entries were done, the time, and the state.
PackedSnapshot: TypeAlias = tuple[int, datetime, bytes]

_EPOCH: Final = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND: Final = timedelta(microseconds=1)


class Place(NamedTuple):
    """A moment of a session. Places sort in the order in which they came."""

    entry: int  # how many entries were done
    event: int  # how many events of the next one had happened: 0 between commands
    time: datetime


class Bookmark(NamedTuple):
    place: Place
    note: str


class GatewayRecord(NamedTuple):
    """Something that a gateway keeps beside the commands, such as a message or a seat."""

    channel: str
    number: int  # the gateway's own, which may come again
    time: datetime  # by the market's clock
    entry: int  # how many entries were done
    data: bytes


class Facts(NamedTuple):
    """What is rewritten with every batch."""

    entries: int
    now: datetime
    closed: bool = False  # stays false after a crash
    automatic: bool = False  # false once a user has saved it


@dataclass
class Unwritten:
    """What the next write is to add."""

    batches: list[PackedBatch] = field(default_factory=list)
    snapshots: list[PackedSnapshot] = field(default_factory=list)
    records: list[GatewayRecord] = field(default_factory=list)


def facts_of(path: Path) -> Facts:
    """Quick, however long the session: nothing else is read or checked."""
    with database.reading(path):
        facts: Facts = adapter(Facts).validate_json(database.glance(path, "end"))
    return facts


class Store:
    def __init__(self, path: Path, writable: bool = False, salvage: bool = False) -> None:
        """Checks the whole file. With `salvage`, a reader takes what a damaged log has left."""
        self.path = path
        self._lock: Lock | None = None
        if writable:
            self._database, self._lock = database.open_to_write(path)
        else:
            self._database = database.open_to_read(path, salvage)
        try:
            self.facts: Facts = self._fact("end", Facts)
            with self._reading():
                self._holidays = {
                    (place, year): adapter(frozenset[date]).validate_json(days)
                    for place, year, days in rows.select(self._database, "holidays")
                }
        except BaseException:
            self.close()
            raise

    @classmethod
    def create(cls, path: Path, simulation: Simulation, setup: Setup, automatic: bool) -> "Store":
        rules = simulation.market.rules
        with database.new_file(path) as new:
            new.set_fact("rulebook", to_json(rules.source))
            new.set_fact("setup", adapter(Setup).dump_json(setup))
            _write_facts(new, Facts(0, simulation.now, automatic=automatic))
            _write_holidays(new, rules.calendar.consulted)
            new.insert("snapshots", 0, _stamp(simulation.now), packing.pack_state(simulation.state))
        return cls(path, writable=True)

    def close(self) -> None:
        database.disconnect(self._database, self._lock)

    def __enter__(self) -> "Store":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    # Reading.

    @cached_property
    def rules(self) -> Rulebook:
        """The rulebook that was in force, with the holidays as they were known then."""
        source, shipped = self._fact("rulebook", dict[str, Any]), load_rulebook()
        with self._reading():
            source = _with_new_figures(source)
            same_days = all(shipped.calendar.holidays(*k) == v for k, v in self._holidays.items())
            if same_days and source == from_json(to_json(shipped.source)):
                return shipped
            rules = build(source, self.path)
        rules.calendar.remember(self._holidays)
        return rules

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
            found = rows.select(self._database, "bookmarks", "ORDER BY 1, 2, 3")
            return [
                Bookmark(Place(int(n), int(event), _moment(time)), str(note))
                for n, event, time, note in found
            ]

    def records(
        self, channel: str, first: int | None = None, most: int = -1
    ) -> list[GatewayRecord]:
        """In the order in which they were kept. With `first`, those numbered from there on."""
        wanted = "WHERE channel = ? AND number >= coalesce(?, number) ORDER BY id LIMIT ?"
        return self._records(wanted, channel, first, most)

    def last_record(self, channel: str) -> GatewayRecord | None:
        found = self._records("WHERE channel = ? ORDER BY id DESC LIMIT 1", channel)
        return found[0] if found else None

    def channels(self) -> list[str]:
        with self._reading():
            query = "SELECT DISTINCT channel FROM gateway ORDER BY channel"
            return [str(channel) for (channel,) in self._database.execute(query)]

    def _records(self, wanted: str, *values: object) -> list[GatewayRecord]:
        return [
            GatewayRecord(channel, number, _moment(time), entry, data)
            for _, channel, number, time, entry, data in self._rows("gateway", wanted, *values)
        ]

    def _rows(self, table: str, wanted: str, *values: object) -> Iterator[list[Any]]:
        with self._reading():
            yield from rows.select(self._database, table, wanted, *values)

    def _one(self, query: str, *values: object) -> Any:
        with database.worded(self.path):
            found = self._database.execute(f"{query} LIMIT 1", values).fetchall()
        return found[0] if found else ()

    def _fact(self, name: str, kind: Any) -> Any:
        with self._reading():
            return adapter(kind).validate_json(rows.fact(self._database, name))

    def _reading(self) -> AbstractContextManager[None]:
        return database.reading(self.path)

    # Writing. Each call is whole or nothing.

    def append(
        self,
        facts: Facts,
        new: Unwritten | None = None,
        holidays: Holidays | None = None,
        sync: bool = False,
    ) -> None:
        """What is written outlives the process. With `sync` it outlives a power cut too."""
        new = new or Unwritten()
        years = {key: days for key, days in (holidays or {}).items() if key not in self._holidays}
        shown = bool(new.records) or any(desks for _, _, desks, _ in new.batches)
        with self._writing(sync, shown) as writer:
            for entry, time, *blobs in new.batches:
                writer.insert("batches", entry, _stamp(time), *blobs)
            for entry, time, state in new.snapshots:
                if not self._one("SELECT 1 FROM snapshots WHERE entry = ?", entry):
                    writer.insert("snapshots", entry, _stamp(time), state)
            for channel, number, time, entry, data in new.records:
                id = (self._one("SELECT max(id) FROM gateway")[0] or 0) + 1
                writer.insert("gateway", id, channel, number, _stamp(time), entry, data)
            _write_holidays(writer, years)
            _write_facts(writer, facts)
        self.facts = facts
        self._holidays |= years

    def keep_new_figures(self) -> None:
        """From the day that a session goes on under a general figure, that figure is its own."""
        source = self._fact("rulebook", dict[str, Any])
        with self._reading():
            completed = _with_new_figures(source)
        if completed != source:
            with self._writing(sync=False, shown=False) as writer:
                writer.set_fact("rulebook", to_json(completed))

    def set_bookmark(self, place: Place, note: str | None) -> None:
        """None removes it."""
        key = place.entry, place.event, _stamp(place.time)
        with self._writing(sync=True, shown=True) as writer:
            writer.delete("bookmarks", "WHERE (entry, event, time) = (?, ?, ?)", *key)
            if note is not None:
                writer.insert("bookmarks", *key, note)

    def copy(
        self,
        path: Path,
        automatic: bool,
        until: Place | None,
        progress: Progress = unwatched,
        records_until: Place | None = None,
    ) -> None:
        """With `until`, which must be the place of a snapshot, only the record before it. The
        gateway's records cannot be replayed from there, and so have an end of their own."""
        end = until or self.end
        last = records_until or end
        tables = {
            "facts": "WHERE name NOT IN ('end', 'seal')",
            "holidays": "",
            "bookmarks": "",
            "batches": f"WHERE entry < {end.entry:d}",
            "snapshots": f"WHERE entry <= {end.entry:d}",
            "gateway": f"WHERE entry <= {last.entry:d} AND time <= {_stamp(last.time):d}",
        }
        count = sum(self._one(f"SELECT count(*) FROM {t} {w}")[0] for t, w in tables.items())
        found = ((t, row) for t, wanted in tables.items() for row in self._rows(t, wanted))
        with database.new_file(path) as new:
            for done, (table, row) in enumerate(found):
                new.insert(table, *row)
                progress(done / count)
            _write_facts(new, Facts(end.entry, end.time, closed=True, automatic=automatic))

    @contextmanager
    def _writing(self, sync: bool, shown: bool) -> Iterator[rows.Writer]:
        with self._reading():
            self._database.execute(f"PRAGMA synchronous = {'FULL' if sync else 'NORMAL'}")
            with database.transaction(self._database):
                yield (writer := rows.Writer(self._database))
                writes = writer.seal()
        if shown and self._lock:
            self._lock.acknowledge(writes)


def _with_new_figures(source: dict[str, Any]) -> dict[str, Any]:
    """A general figure that is newer than the session has today's value, but for one."""
    todays = from_json(to_json(load_rulebook().source["general"]))
    todays["holiday_lapse"]["value"] = False  # Its record could not be played again otherwise.
    return source | {"general": todays | source["general"]}


def _write_facts(writer: rows.Writer, facts: Facts) -> None:
    writer.set_fact("end", to_json(facts._asdict()))


def _write_holidays(writer: rows.Writer, holidays: Holidays) -> None:
    for (place, year), days in holidays.items():
        writer.insert("holidays", place, year, to_json(sorted(days)))


def _moment(stamp: int) -> datetime:
    return in_jst(_EPOCH + stamp * _MICROSECOND)


def _stamp(moment: datetime) -> int:
    return (moment - _EPOCH) // _MICROSECOND
