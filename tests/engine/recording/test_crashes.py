"""Two processes, signals and flipped bits lose nothing that was shown."""

import json
import os
import shutil
import signal
import subprocess
import sys
from decimal import Decimal
from pathlib import Path
from random import Random

import pytest

from engine.basics.errors import InputError
from engine.messages.codec import adapter
from engine.messages.commands import Wait
from engine.messages.events import Traded
from engine.recording import (
    InUse,
    Journal,
    LogDamaged,
    Recording,
    Replay,
    Store,
    lacks_log,
    restore,
)
from engine.simulation.simulation import Simulation, SimulationState
from terminal.cli import main
from tests.kit import NK, only, order, setup

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and permissions")
ROOT = Path(__file__).parents[3]


def copy_as_killed(path, folder):
    folder.mkdir(exist_ok=True)
    for file in path.parent.glob(f"{path.name}*"):
        shutil.copy(file, folder)
    return folder / path.name


def contents(path):
    with Store(path) as store:
        state = adapter(SimulationState).dump_python(store.snapshot_before(store.end)[1])
        rest = store.setup, store.rules.source, store.bookmarks(), store.records("fix")
        return store.facts, list(store.entries()), state, rest


def long_scenario(path, orders, crowd):
    steps = []
    for n in range(orders):
        fields = {"by": "ALPHA", "id": f"b{n}", "symbol": NK, "side": "buy", "qty": 1}
        steps += [{"do": "order", "price": 65000} | fields, {"do": "wait", "seconds": 0.5}]
    head = {"start": "2026-12-21 09:00", "reference": {NK: 65000}, "crowd": crowd}
    path.write_text(json.dumps(head | {"steps": steps}))
    return str(path)


def test_looking_at_the_folder_lets_no_second_process_in(start, tmp_path):
    session = start()
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65000))
    for file in tmp_path.iterdir():
        file.read_bytes()  # as a file dialog does, which drops SQLite's own lock
    (tmp_path / "link.kitahama").symlink_to(session.store.path)
    script = """
import sys
from pathlib import Path
from engine.recording import InUse, Recording, database, restore
for path in map(Path, sys.argv[1:]):
    for use in (Recording.open, restore, database.remove,
                lambda p: database.new_file(p).__enter__()):
        try:
            use(path)
        except InUse:
            print("refused")
"""
    command = [sys.executable, "-c", script, session.store.path, tmp_path / "link.kitahama"]
    assert subprocess.check_output(command, cwd=ROOT).split() == [b"refused"] * 8
    session.simulation.submit(order("ALPHA", "b2", "buy", 1, 65000))
    session.close()
    assert list(restore(session.store.path).market.orders) == ["b1", "b2"]


@pytest.mark.parametrize(("name", "code"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGKILL", -9)])
def test_a_stopped_run_keeps_all_that_it_printed_and_the_old_session(start, tmp_path, name, code):
    (old := start()).close()
    path, before = old.store.path, old.store.path.read_bytes()
    scenario = long_scenario(tmp_path / "long.json", 300, "normal")
    with subprocess.Popen(
        [sys.executable, "-u", "-m", "terminal", "run", scenario, "--events", "--save", path],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        # It prints far more than a pipe holds, so it cannot end before the signal.
        lines = [process.stdout.readline() for _ in range(Random(name).randint(1000, 1500))]
        with pytest.raises(InUse):
            Recording.open(path)
        process.send_signal(getattr(signal, name))
        lines += process.stdout.readlines()
    assert (process.returncode, path.read_bytes()) == (code, before)
    records = [json.loads(line) for line in lines if line.endswith(b"\n")]
    (unfinished,) = tmp_path.glob("day.unfinished-*.kitahama")
    with Store(unfinished) as store:
        kept = {getattr(entry.command, "id", None) for _, entry in store.entries()}
    assert {"b0"} < {record["id"] for record in records if record["event"] == "accepted"} <= kept
    assert "b299" not in kept
    Recording.open(unfinished).close()
    Recording.open(path).close()


@pytest.fixture
def ctrl_c():
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # It may come ignored.
    yield lambda: signal.raise_signal(signal.SIGINT)
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize("fault", ["ctrl-c", "bug"])
def test_a_run_that_stops_within_a_command_stores_no_half_of_it(
    tmp_path, monkeypatch, ctrl_c, fault
):
    scenario, hear = long_scenario(tmp_path / "long.json", 60, "normal"), Journal.hear
    for at in Random(fault).sample(range(1, 1200), 3):

        def stop(journal, entry, at=at):
            hear(journal, entry)
            if journal._heard == at:
                ctrl_c() if fault == "ctrl-c" else 1 / 0

        path = tmp_path / f"{at}.kitahama"
        with monkeypatch.context() as patch:
            patch.setattr(Journal, "hear", stop)
            if fault == "ctrl-c":
                assert main(["run", scenario, "--save", str(path)]) == 130
            else:
                with pytest.raises(ZeroDivisionError):
                    main(["run", scenario, "--save", str(path)])
        with Store(path) as store:
            assert store.end.entry >= at
            afresh = Replay(store, store.start)
            afresh.run_to(store.end)
        dump = adapter(SimulationState).dump_python
        assert dump(restore(path).state) == dump(afresh.simulation.state)


def test_a_fill_from_the_crowd_is_on_disk_before_anyone_hears_of_it(start, tmp_path):
    session, shown = start(crowd="normal"), []
    session.simulation.submit(Wait(Decimal(1)))
    session.simulation.submit(order("ALPHA", "b1", "buy", 500, 65000))

    def show(entry):
        if not shown and any(fill.buy == "b1" for fill in only(Traded, entry.events)):
            shown.append((entry, copy_as_killed(session.store.path, tmp_path / "killed")))

    session.simulation.listeners.append(show)
    session.simulation.run_until(session.simulation.now.replace(minute=5), lambda: not shown)
    ((entry, path),) = shown
    with Store(path) as store:
        assert entry.origin == "crowd"
        assert list(store.entries())[-1][1] == entry


@pytest.fixture
def worked(start):
    session = start()
    for n in range(4):
        with session.journal.together():
            session.simulation.submit(order("ALPHA", f"b{n}", "buy", 1, 65000))
            session.journal.keep("fix", n, b"35=D")
    session.store.set_bookmark(session.store.end, "here")
    return session


@pytest.mark.parametrize("ending", ["closed", "", "-wal", "-lock"])
def test_a_flipped_bit_changes_nothing_or_is_reported(worked, tmp_path, ending):
    if ending == "closed":
        worked.close()
    whole = copy_as_killed(worked.store.path, tmp_path / "whole")
    expected, random, reported = contents(whole), Random(ending), 0
    for attempt in range(3 if ending == "-lock" else 25):
        path = copy_as_killed(worked.store.path, tmp_path / str(attempt))
        file = Path(f"{path}{ending.removeprefix('closed')}")
        data = bytearray(file.read_bytes())
        # Every other flip is in the head of a page, which says where its rows are.
        place = random.randrange(len(data))
        place = place - place % 4096 + place % 12 if attempt % 2 else place
        data[place] ^= 1 << random.randrange(8)
        file.write_bytes(data)
        try:
            assert contents(path) == expected
        except InputError:
            reported += 1
    assert bool(reported) == (ending != "-lock")


def test_a_damaged_log_is_left_as_it_is_and_the_rest_can_be_saved(worked, tmp_path):
    worked.simulation.submit(order("ALPHA", "last", "buy", 1, 65000))
    path = copy_as_killed(worked.store.path, tmp_path / "killed")
    log = Path(f"{path}-wal")
    log.write_bytes(cut := log.read_bytes()[:-1])
    for opener in (Recording.open, restore, Recording.open):
        with pytest.raises(LogDamaged, match="lost its latest commands"):
            opener(path)
    assert log.read_bytes() == cut
    with Store(path, salvage=True) as store:
        copy = Recording.branch(store, store.end, tmp_path / "rest.kitahama")
    assert list(copy.simulation.market.orders) == ["b0", "b1", "b2", "b3"]
    copy.close()


def test_a_missing_log_is_noticed_every_time_until_it_is_back(worked, tmp_path):
    path = copy_as_killed(worked.store.path, tmp_path / "killed")
    log = Path(f"{path}-wal").rename(tmp_path / "log")
    for opener in (Recording.open, restore, Recording.open):
        with pytest.raises(LogDamaged, match="missing"):
            opener(path)
    log.replace(f"{path}-wal")
    assert not lacks_log(path)
    Recording.open(path).close()
    assert (len(restore(path).market.orders), list(path.parent.iterdir())) == (4, [path])


def test_a_session_that_was_copied_alone_while_open_is_known_as_such(worked, tmp_path):
    alone = Path(shutil.copy(worked.store.path, tmp_path / "alone.kitahama"))
    restore(alone)
    worked.close()
    assert (lacks_log(alone), lacks_log(worked.store.path)) == (True, False)


def test_a_new_session_does_not_inherit_the_count_of_a_crashed_one(worked, tmp_path):
    path = copy_as_killed(worked.store.path, tmp_path / "killed")
    Path(f"{path}-wal").unlink()
    Recording.start(path, Simulation.set_up(setup()), setup()).close()
    assert (restore(path).market.orders, list(path.parent.iterdir())) == ({}, [path])


@pytest.mark.parametrize("full", [False, True])
def test_a_saved_copy_is_whole_by_itself_even_from_a_full_disk(worked, tmp_path, full):
    if full:
        worked.store._database.execute("PRAGMA max_page_count = 1")
    for n in range(40):
        worked.simulation.submit(order("ALPHA", f"c{n}", "buy", 1, 65000))
    assert bool(worked.journal.failure) == full
    for _ in range(2):  # The second replaces the first.
        worked.save_copy(copy := tmp_path / "synced" / "copy.kitahama")
    worked.simulation.submit(order("ALPHA", "later", "buy", 1, 65000))
    assert (len(restore(copy).market.orders), list(copy.parent.iterdir())) == (44, [copy])
    with Store(copy) as store:
        assert (store.facts.closed, len(store.records("fix"))) == (True, 4)
        Replay(store, store.start).run_to(store.end)
    worked.store._database.execute("PRAGMA max_page_count = 100000")


_WITHOUT_PRIVILEGE = """
import ctypes, os, struct, sys
from pathlib import Path
from engine.recording import ReadOnly, Recording, Store, database, restore
spare, *paths = map(Path, sys.argv[1:])
restore(spare)
if os.geteuid() == 0:  # With no capabilities, root is bound by the modes as any owner is.
    header = ctypes.create_string_buffer(struct.pack("Ii", 0x20080522, 0))
    assert ctypes.CDLL(None).capset(header, ctypes.create_string_buffer(24)) == 0
for path in paths:
    for write in (Recording.open, lambda p: database.new_file(p.with_stem("new")).__enter__()):
        try:
            write(path)
        except ReadOnly:
            print("refused")
    with Store(path) as store:
        copy = Recording.branch(store, store.end, spare)
    copy.close()
    print(len(restore(path).market.orders), len(copy.simulation.market.orders))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="drops root's privileges in Linux's way")
def test_in_a_read_only_folder_a_crashed_session_opens_too(worked, tmp_path):
    crashed = copy_as_killed(worked.store.path, tmp_path / "crashed")
    worked.close()
    paths = [crashed, copy_as_killed(worked.store.path, tmp_path / "closed")]
    for path in paths:
        for file in path.parent.iterdir():
            file.chmod(0o444)
        path.parent.chmod(0o555)
    try:
        command = [sys.executable, "-c", _WITHOUT_PRIVILEGE, worked.store.path, *paths]
        said = subprocess.check_output(command, cwd=ROOT, text=True)
    finally:
        for path in paths:
            path.parent.chmod(0o755)
    assert said.split() == ["refused", "refused", "4", "4"] * 2
