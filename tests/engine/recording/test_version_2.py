"""Version 2 files, which every later release must open whole. Mend the reader, never the files.

`make` made them under the release that wrote version 2. The crashed one is a copy taken while the
session was open.
"""

import shutil
from datetime import time
from decimal import Decimal
from pathlib import Path

import pytest

from engine.messages import commands
from engine.messages.events import Cancelled, GiveUpChanged, Rejected, Traded
from engine.recording import Recording, Replay, Store
from engine.simulation.simulation import Simulation
from engine.views.explain import headline
from tests.kit import NK, only, order, setup

MINI = "NK225MF-202703"
STEPS = [
    commands.JnetOrder("ALPHA", "j1", NK, "buy", 10, Decimal("65000.5"), "BRAVO"),
    commands.JnetOrder("BRAVO", "j2", NK, "sell", 10, Decimal("65000.5"), "ALPHA"),
    commands.JnetOrder("ALPHA", "j3", NK, "buy", 4, Decimal(65000), "BRAVO"),
    commands.Controls("ALPHA", True, max_position=20, max_rate=50),
    order("ALPHA", "b1", "buy", 5, 64000, account="customer", customer="顧客 1", tif="GTC"),
    order("ALPHA", "bad", "buy", 1, 65001),
    commands.Wait(Decimal(2)),
    order("ALPHA", "m1", "buy", 2, None, MINI),
    commands.KillSwitch("CHARLIE"),
    commands.DelayAcks("DELTA", Decimal(30)),
    order("DELTA", "slow", "buy", 1, 64000),
]


def make(folder):
    given = setup(crowd="quiet", seed=7)
    path = folder / "version-2.kitahama"
    session = Recording.start(path, Simulation.set_up(given), given)
    session.simulation.begin()
    events = [event for step in STEPS for event in session.simulation.submit(step)]
    trade = next(fill.trade for fill in only(Traded, events) if fill.buy == "j1")
    session.simulation.submit(commands.GiveUp("ALPHA", "g1", trade, "buy", "BRAVO", "顧客 1", 1))
    session.journal.keep("fix/ALPHA/in", 7, b"35=D")
    session.store.set_bookmark(session.store.end, "最後")
    for ending in ("", "-wal", "-lock"):
        shutil.copy(f"{path}{ending}", folder / f"version-2-crashed.kitahama{ending}")
    session.close()


@pytest.mark.parametrize("name", ["version-2.kitahama", "version-2-crashed.kitahama"])
def test_a_version_2_file_opens_whole_replays_and_goes_on(tmp_path, name):
    files = [shutil.copy(file, tmp_path) for file in Path(__file__).parent.glob(f"{name}*")]
    before = [Path(file).read_bytes() for file in files]
    with Store(tmp_path / name) as store:
        Replay(store, store.start).run_to(store.end)  # Each entry is checked, the crowd's too.
    assert [Path(file).read_bytes() for file in files] == before

    session = Recording.open(tmp_path / name)
    store, submit = session.store, session.simulation.submit
    given = [entry.command for _, entry in store.entries() if entry.origin == "user"]
    assert given[1:-1] == [step for step in STEPS if type(step) is not commands.Wait]
    assert all(str(headline(event)) for event in session.timeline.desk_events(store.end))
    assert [mark.note for mark in store.bookmarks()] == ["最後"]
    assert [(r.number, r.data) for r in store.records("fix/ALPHA/in")] == [(7, b"35=D")]

    # 10 held, 4 waiting on J-NET and 5 in the book, against a limit of 20.
    assert only(Rejected, submit(order("ALPHA", "b2", "buy", 2, 64000)))[0].reason == "desk_limit"
    assert not only(Rejected, submit(order("ALPHA", "b2", "buy", 1, 64000)))
    answer = commands.JnetOrder("BRAVO", "j4", NK, "sell", 4, Decimal(65000), "ALPHA")
    assert only(Traded, submit(answer))[0].buy == "j3"
    assert only(GiveUpChanged, submit(commands.TakeUp("BRAVO", "g1")))[0].status == "taken_up"
    assert submit(order("CHARLIE", "c", "buy", 1, 64000))[0].reason == "kill_switch"
    assert not only(Rejected, submit(commands.KillSwitch("CHARLIE", on=False)))
    submit(commands.Clock(time(9, 0, 33)))
    assert "slow" in session.simulation.market.orders
    assert [e.id for e in only(Cancelled, submit(commands.KillSwitch("ALPHA")))] == ["b1", "b2"]
    session.close()
    assert [file.name for file in tmp_path.iterdir()] == [name]
    assert int.from_bytes((tmp_path / name).read_bytes()[60:64]) == 3  # SQLite's `user_version`
