"""A file that cannot be used gets a clear message, and nothing is damaged."""

import os
import sqlite3
import zlib
from contextlib import closing
from random import Random

import pytest

from engine.errors import InputError
from engine.files.session import InUse, ReadOnly, Session, Store, database, packing, restore
from engine.rulebook.loading import load_rulebook
from tests.kit import order


@pytest.fixture
def saved(start):
    session = start()
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65000))
    session.simulation.submit(order("ALPHA", "bad", "buy", 1, 65001))
    session.close()
    return session.store.path


def alter(path, statement, *values):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement, values).fetchall()


def refused(path, words):
    before = path.read_bytes()
    for opener in (restore, Session.open):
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
    alter(saved, "UPDATE batches SET desks = ? WHERE entry = ?", forged, entry)
    with Store(saved) as store, pytest.raises(InputError, match="damaged"):
        list(store.entries())


def test_a_changed_byte_anywhere_gives_a_message_or_the_session(saved):
    whole, random, refusals = saved.read_bytes(), Random(1), 0
    for _ in range(60):
        changed = bytearray(whole)
        changed[random.randrange(random.choice((5000, len(whole))))] ^= 0x55
        saved.write_bytes(changed)
        try:
            assert list(restore(saved).market.orders) == ["b1"]
        except InputError:
            refusals += 1
    assert refusals


def test_a_file_that_is_open_elsewhere(start):
    session = start()
    for use in (restore, Session.open, lambda path: start(name=path.name)):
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


@pytest.mark.skipif(os.name != "posix" or os.geteuid() == 0, reason="needs binding permissions")
def test_a_read_only_folder_can_be_read_but_not_written(saved, start):
    saved.parent.chmod(0o555)
    try:
        assert list(restore(saved).market.orders) == ["b1"]
        for use in (Session.open, lambda path: start(name="new.kitahama")):
            with pytest.raises(ReadOnly, match="read-only"):
                use(saved)
    finally:
        saved.parent.chmod(0o755)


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
        connection.execute("INSERT INTO bookmarks VALUES (0, 0, 0, 'migrated')")

    before = saved.read_bytes()
    monkeypatch.setitem(database.MIGRATIONS, database.VERSION, migrate)
    monkeypatch.setattr(database, "VERSION", database.VERSION + 1)
    for writable in (False, True, True):
        with Store(saved, writable) as store:
            assert [bookmark.note for bookmark in store.bookmarks()] == ["migrated"]
        assert (saved.read_bytes() == before) != writable


def test_a_session_keeps_the_rulebook_in_force(start, tmp_path):
    (tmp_path / "own.toml").write_text("[general]\nlargest_order = {value = 7}\n")
    session = start(rules=load_rulebook(tmp_path / "own.toml"))
    session.close()
    (tmp_path / "own.toml").unlink()
    (event,) = restore(session.store.path).submit(order("ALPHA", "b1", "buy", 8, 65000))
    assert event.reason == "invalid_qty"
