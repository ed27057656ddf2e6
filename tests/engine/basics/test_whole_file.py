"""Every stored file: only a regular one is replaced, and only by a whole one."""

import os
import stat
from datetime import datetime

import pytest

from engine.basics import whole_file
from engine.basics.errors import InputError
from engine.basics.whole_file import written_whole
from engine.files.export import write_table
from engine.recording import Recording
from engine.training.lessons import Text
from engine.training.results.results import Result, ResultsFile
from terminal.look.settings import Settings, load_settings
from tests.kit import setup, simulation

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs pipes, links and modes")
RESULT = Result("A", "01", Text("a", "a"), 1, datetime(2026, 12, 21), 1, 50, [])
WRITERS = {
    "table.csv": lambda path: write_table(path, ["a"], [[1]]),
    "day.kitahama": lambda path: Recording.start(path, simulation(), setup()).close(),
    "results.jsonl": lambda path: ResultsFile(path).add(RESULT),
    "settings.json": lambda path: load_settings()[0].save(),
}


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("KITAHAMA_HOME", str(tmp_path))


@pytest.mark.parametrize("name", WRITERS)
def test_a_pipe_stays_a_pipe(tmp_path, name):
    os.mkfifo(path := tmp_path / name)
    with pytest.raises((InputError, OSError), match="not a regular file"):
        WRITERS[name](path)
    assert (path.is_fifo(), list(tmp_path.iterdir())) == (True, [path])


@pytest.mark.parametrize("name", WRITERS)
def test_a_link_stays_a_link_and_a_private_file_private(tmp_path, name):
    (real := tmp_path / "real").write_text("{}" if name == "settings.json" else "")
    real.chmod(0o600)
    (link := tmp_path / name).symlink_to(real)
    WRITERS[name](link)
    assert link.is_symlink()
    assert (real.stat().st_size > 2, stat.S_IMODE(real.stat().st_mode)) == (True, 0o600)
    assert {*tmp_path.iterdir()} == {link, real}


def test_a_failure_leaves_the_old_file(tmp_path):
    (path := tmp_path / "old").write_text("old")
    with pytest.raises(KeyboardInterrupt), written_whole(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_the_file_is_synced_before_the_rename_and_the_folder_after(tmp_path, monkeypatch):
    synced, path = [], tmp_path / "settings.json"

    def note(descriptor):
        synced.append((stat.S_ISDIR(os.fstat(descriptor).st_mode), path.exists()))

    monkeypatch.setattr(whole_file, "sync", note)
    Settings().save()
    assert synced == [(False, False), (True, True)]


def test_a_file_that_a_scanner_holds_for_a_moment_is_still_replaced(tmp_path, monkeypatch):
    replace, refusals = os.replace, [PermissionError()] * 2

    def held(*paths):
        if refusals:
            raise refusals.pop()
        replace(*paths)

    monkeypatch.setattr(os, "replace", held)
    with written_whole(tmp_path / "new") as file:
        file.write(b"new")
    assert ((tmp_path / "new").read_text(), refusals) == ("new", [])
