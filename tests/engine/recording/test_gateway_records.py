"""A gateway's own records are written with the commands, and go wherever the session goes."""

import shutil
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.messages.commands import Wait
from engine.recording import Recording, Store
from terminal.cli import main
from tests.kit import order


def on_disk(session, tmp_path):
    for ending in ("", "-wal"):
        shutil.copy(f"{session.store.path}{ending}", tmp_path / f"killed.kitahama{ending}")
    (tmp_path / "killed.kitahama-shm").unlink(missing_ok=True)
    with Store(tmp_path / "killed.kitahama") as store:
        return store.end.entry, len(store.records("fix"))


def test_records_are_read_by_channel_in_the_order_kept(start):
    session = start()
    journal, store, now = session.journal, session.store, session.simulation.now
    journal.keep("fix", 7, b"\x00\xff")
    journal.keep("席", 1, b"")
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65000))
    journal.keep("fix", 1, b"after a reset")
    first, second = ("fix", 7, now, 1, b"\x00\xff"), ("fix", 1, now, 2, b"after a reset")
    assert (store.records("fix"), store.records("fix", 2)) == ([first, second], [first])
    assert (store.last_record("fix"), store.last_record("none")) == (second, None)
    assert store.channels() == ["fix", "席"]


def test_together_is_one_write_however_long_or_nested(start, small_batches, tmp_path):
    session = start()
    with session.journal.together():
        for n in range(700):  # enough for batches and for snapshots
            with session.journal.together():
                session.simulation.submit(order("ALPHA", f"b{n}", "buy", 1, 65000))
                session.journal.keep("fix", n, b"35=D")
        assert on_disk(session, tmp_path) == (1, 0)
    assert on_disk(session, tmp_path) == (701, 700)
    assert session.store.snapshot_before(session.store.end)[0] >= 300


def test_a_write_that_fails_keeps_neither_and_a_later_one_both(start, tmp_path):
    session = start()
    session.store._database.execute("PRAGMA max_page_count = 1")
    with session.journal.together():
        session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65000))
        session.journal.keep("fix", 1, bytes(100_000))
    with pytest.raises(InputError, match="disk is full"):
        session.journal.check()
    assert on_disk(session, tmp_path) == (1, 0)
    session.save_as(tmp_path / "elsewhere.kitahama")
    assert on_disk(session, tmp_path) == (2, 1)


@pytest.mark.parametrize(("channel", "number"), [("fix", 1 << 63), ("\ud800", 1)])
def test_what_cannot_be_stored_stops_no_later_write(start, channel, number):
    session = start()
    with pytest.raises((OverflowError, UnicodeError)):
        session.journal.keep(channel, number, b"")
    session.flush()
    assert session.store.channels() == []


def test_save_as_resume_and_a_branch_copy_them(start, tmp_path):
    session, places = start(), []
    for n in range(3):
        session.simulation.submit(Wait(Decimal(1)))
        session.simulation.submit(order("ALPHA", f"b{n}", "buy", 1, 65000))
        session.journal.keep("fix", n, b"35=D")
        places.append(session.store.end)
    kept = session.store.records("fix")
    branch = Recording.branch(session.store, places[1], tmp_path / "branch.kitahama")
    assert branch.store.records("fix") == kept[:2]
    branch.close()
    session.save_as(saved := tmp_path / "saved.kitahama")
    session.close()
    (more := tmp_path / "more.yaml").write_text("steps: [{do: wait, seconds: 1}]")
    later = tmp_path / "later.kitahama"
    assert main(["run", str(more), "--resume", str(saved), "--save", str(later)]) == 0
    with Store(later) as store:
        assert store.records("fix") == kept
