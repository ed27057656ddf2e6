"""A file that cannot be used gets a clear message, and nothing is damaged."""

import json
import shutil
import sqlite3
import zlib
from contextlib import closing, contextmanager
from datetime import date, timedelta
from pathlib import Path

import pytest

from engine.basics.errors import InputError
from engine.messages.commands import Clock
from engine.recording import InUse, Recording, Store, database, packing, restore, rows
from engine.recording import store as store_module
from engine.rulebook import calendar
from engine.rulebook.loading import build, load_rulebook
from tests.kit import order


@pytest.fixture
def saved(start):
    session = start()
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65000))
    session.simulation.submit(order("ALPHA", "bad", "buy", 1, 65001))
    session.journal.keep("fix", 1, b"35=A")
    session.store.set_bookmark(session.store.end, "here")
    session.close()
    return session.store.path


def alter(path, statement, *values):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement, values).fetchall()


@contextmanager
def rewritten(path):
    """Changes that pass the checks."""
    with closing(sqlite3.connect(path)) as connection, connection:
        yield (writer := rows.Writer(connection))
        writer.seal()


def refused(path, words):
    before = path.read_bytes()
    for opener in (restore, Recording.open):
        with pytest.raises(InputError, match=words) as caught:
            opener(path)
        assert caught.value.file == path
    return path.read_bytes() == before


def test_a_closed_session_is_one_file(saved):
    assert list(saved.parent.iterdir()) == [saved]


@pytest.mark.parametrize("kept", [0.3, 0.5, 0.999])
def test_a_truncated_file(saved, kept):
    saved.write_bytes(saved.read_bytes()[: int(saved.stat().st_size * kept)])
    assert refused(saved, "damaged or cut short")


@pytest.mark.parametrize("content", [b"", b"start: 2026-12-21 09:00\n" * 99])
def test_a_foreign_file(saved, content):
    saved.write_bytes(content)
    assert refused(saved, "not a Kitahama session")


def test_another_programs_database(tmp_path):
    alter(tmp_path / "other.kitahama", "CREATE TABLE facts (name, value)")
    assert refused(tmp_path / "other.kitahama", "not a Kitahama session")


def test_a_newer_file(saved):
    alter(saved, "PRAGMA user_version = 99")
    assert refused(saved, "newer Kitahama .format 99")


def test_a_file_with_a_trigger_runs_nothing(saved):
    alter(saved, "CREATE TRIGGER t AFTER UPDATE ON facts BEGIN DELETE FROM batches; END")
    assert refused(saved, "damaged")


def test_a_blob_beyond_the_limit(saved, monkeypatch):
    monkeypatch.setattr(packing, "LARGEST_BLOB", 1000)
    with pytest.raises(InputError, match="damaged"):
        restore(saved)


def test_a_stored_reason_cannot_reach_beyond_its_figures(saved):
    ((entry, blob),) = alter(saved, "SELECT entry, desks FROM batches ORDER BY 1 DESC LIMIT 1")
    text = zlib.decompress(blob)
    assert b"{price}" in text
    forged = zlib.compress(text.replace(b"{price}", b"{price.__class__}"))
    with rewritten(saved) as writer:
        writer.delete("batches", "WHERE entry = ?", entry)
        writer.insert("batches", entry, 0, forged, None)
    with Store(saved) as store, pytest.raises(InputError, match="damaged"):
        list(store.entries())


def test_one_flipped_bit_in_the_rulebook_is_noticed(saved):
    whole = bytearray(saved.read_bytes())
    whole[whole.index(b'"tick":{"value":10') + len(b'"tick":{"value":')] ^= 2  # 10 becomes 30
    saved.write_bytes(whole)
    assert refused(saved, "damaged")


@pytest.mark.parametrize(
    "statement",
    [
        *(f"DELETE FROM {table}" for table in rows.TABLES),
        "UPDATE facts SET value = CAST(replace(value, '65000', '65010') AS BLOB)",
        "UPDATE holidays SET year = year + 1",
        "UPDATE batches SET time = time + 1",
        "UPDATE snapshots SET entry = entry + 100",
        "UPDATE bookmarks SET note = 'another'",
        "UPDATE gateway SET number = 2",
    ],
)
def test_every_part_has_a_check(saved, statement):
    alter(saved, statement)
    assert refused(saved, "damaged")


def test_a_file_that_is_open_elsewhere(start):
    session = start()
    for use in (restore, Recording.open, lambda path: start(name=path.name)):
        with pytest.raises(InUse, match="open in another window"):
            use(session.store.path)
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65000))
    session.close()
    assert list(restore(session.store.path).market.orders) == ["b1"]


def test_saving_never_overwrites_a_file_of_another_kind(start, tmp_path):
    (tmp_path / "test.yaml").write_text("steps: []\n" * 99)
    with pytest.raises(InputError, match="not overwritten"):
        start(name="test.yaml")
    assert (tmp_path / "test.yaml").read_text() == "steps: []\n" * 99


def test_on_a_full_disk_nothing_is_lost_if_the_session_is_saved_elsewhere(start, tmp_path):
    session = start()
    session.store._database.execute("PRAGMA max_page_count = 1")  # It can grow no more.
    ids = [f"b{n}" for n in range(60)]
    for id in ids:
        session.simulation.submit(order("ALPHA", id, "buy", 1, 65000))
    with pytest.raises(InputError, match="disk is full"):
        session.flush()
    session.save_as(tmp_path / "elsewhere.kitahama")
    assert len(list(session.store.entries())) == len(session.heard)
    session.close()
    assert list(restore(tmp_path / "elsewhere.kitahama").market.orders) == ids
    kept = list(restore(tmp_path / "day.kitahama").market.orders)
    assert kept == ids[: len(kept)] != ids


def test_a_cancelled_save_leaves_nothing_and_recording_goes_on(start, tmp_path):
    def cancel(share):
        raise KeyboardInterrupt

    session = start()
    with pytest.raises(KeyboardInterrupt):
        session.save_as(tmp_path / "new.kitahama", cancel)
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65000))
    session.close()
    assert [path.name for path in tmp_path.iterdir()] == ["day.kitahama"]
    assert list(restore(session.store.path).market.orders) == ["b1"]


def test_an_older_file_is_migrated_and_a_reader_leaves_it_alone(saved, monkeypatch):
    def migrate(connection):
        writer = rows.Writer(connection)
        writer.insert("bookmarks", 0, 0, 0, "migrated")
        writer.seal()

    before = saved.read_bytes()
    monkeypatch.setitem(database.MIGRATIONS, database.VERSION, migrate)
    monkeypatch.setattr(database, "VERSION", database.VERSION + 1)
    for writable in (False, True, True):
        with Store(saved, writable) as store:
            assert [bookmark.note for bookmark in store.bookmarks()] == ["migrated", "here"]
        assert (saved.read_bytes() == before) != writable


def test_a_session_keeps_the_rulebook_in_force(start, tmp_path):
    (tmp_path / "own.toml").write_text("[general]\nlargest_order = {value = 7}\n")
    session = start(rules=load_rulebook(tmp_path / "own.toml"))
    session.close()
    (tmp_path / "own.toml").unlink()
    (event,) = restore(session.store.path).submit(order("ALPHA", "b1", "buy", 8, 65000))
    assert event.reason == "invalid_qty"


def test_a_session_keeps_its_holidays_when_the_package_changes_its_mind(start, monkeypatch):
    session = start()
    assert session.simulation.market.calendar.is_open(date(2044, 3, 1), "HK")
    session.simulation.submit(Clock(session.simulation.now + timedelta(days=1)))
    session.flush()
    for ending in ("", "-wal"):
        shutil.copy(f"{session.store.path}{ending}", f"{session.store.path}.crashed{ending}")
    package, added = calendar._holidays, {date(2026, 12, 22), date(2044, 3, 1), date(2095, 3, 1)}
    monkeypatch.setattr(calendar, "_holidays", lambda place, year: package(place, year) | added)
    later = build(load_rulebook().source, "a later release")
    monkeypatch.setattr(store_module, "load_rulebook", lambda: later)
    assert not later.calendar.is_open(date(2026, 12, 22))
    kept = restore(Path(f"{session.store.path}.crashed")).market.calendar  # by a replay
    assert kept.is_open(date(2026, 12, 22))
    assert kept.is_open(date(2044, 3, 1), "HK")
    assert not kept.is_open(date(2095, 3, 1))  # Nothing had rested on that year.


def test_a_general_figure_newer_than_the_session_is_kept_once_used(saved, monkeypatch, tmp_path):
    with rewritten(saved) as writer:
        source = json.loads(rows.fact(writer.database, "rulebook"))
        del source["general"]["gtd_days"]
        writer.set_fact("rulebook", json.dumps(source).encode())
    Recording.open(saved).close()
    (tmp_path / "later.toml").write_text("[general]\ngtd_days = {value = 7}\n")
    later = load_rulebook(tmp_path / "later.toml")
    monkeypatch.setattr(store_module, "load_rulebook", lambda: later)
    assert restore(saved).market.general.gtd_days == load_rulebook().general.gtd_days
