"""A version 1 file, which every later release must open whole. Mend the reader, never the file.

`python -m tests.engine.recording.test_version_1 PATH` shows how it was made. The crashed one was
copied with its log after two orders, while release 0.1.0 had it open.
"""

import shutil
import sys
import zlib
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path

from engine.messages import commands
from engine.messages.events import EVENT_NAMES, GiveUpChanged, Traded
from engine.recording import Recording, Store, restore
from engine.recording.packing import pack_state, unpack_state
from engine.recording.store import facts_of
from engine.simulation.simulation import Simulation
from engine.state.ledger import Delivery
from engine.views.explain import headline
from tests.kit import NK, only, order, setup, simulation

FIXTURE = Path(__file__).with_name("version-1.kitahama")
STEPS = [
    order("BRAVO", "s1", "sell", 3, 65000),
    order("ALPHA", "b1", "buy", 2, None, account="customer", customer="顧客 1"),
    order("ALPHA", "bad", "buy", 1, 65001),
    commands.Clock(time(9)),
    order("DELTA", "s2", "sell", 4, 65000, tif="GTC"),
    commands.Amend("DELTA", "s2", qty=2),
    order("ALPHA", "b2", "buy", 1, 64000),
    commands.Cancel("ALPHA", "b2"),
    commands.GiveUp("ALPHA", "g1", "T1", "buy", "CHARLIE", "顧客 1"),
    commands.JnetOrder("ALPHA", "j1", NK, "buy", 10, Decimal("65000.5"), "BRAVO"),
    commands.Suspend(product="TOPIXF"),
]


def make(path):
    given = setup("2026-12-21 08:40")
    session = Recording.start(path, Simulation.set_up(given), given)
    session.simulation.begin()
    for step in STEPS:
        session.simulation.submit(step)
    session.store.set_bookmark(session.timeline.place_after(3), "寄付の前")
    session.close()


def test_a_version_1_file_opens_whole_and_goes_on(tmp_path):
    session = Recording.open(shutil.copy(FIXTURE, tmp_path / FIXTURE.name))
    store, submit = session.store, session.simulation.submit
    given = [entry.command for _, entry in store.entries() if entry.origin == "user"]
    assert given[1:4] + given[5:] == STEPS[:3] + STEPS[4:]
    events = session.timeline.desk_events(store.end)
    assert all(str(headline(event)) for event in events)
    assert {EVENT_NAMES[type(event)] for event in events} >= {
        *("accepted", "rejected", "auction", "trade", "amended", "cancelled", "give_up", "halted")
    }
    assert store.setup.reference == {NK: 65000}
    ((place, note),) = store.bookmarks()
    assert (note, place.time.time()) == ("寄付の前", time(8, 40))
    assert session.timeline.view(store.start).simulation.market.orders == {}

    fills = only(Traded, submit(order("CHARLIE", "b3", "buy", 3, 65000)))
    assert [(t.trade, t.sell, t.qty) for t in fills] == [("T2", "s1", 1), ("T3", "s2", 2)]
    assert only(GiveUpChanged, submit(commands.TakeUp("CHARLIE", "g1")))[0].status == "taken_up"
    answer = commands.JnetOrder("BRAVO", "j2", NK, "sell", 10, Decimal("65000.5"), "ALPHA")
    assert only(Traded, submit(answer))[0].buy == "j1"
    assert submit(order("ALPHA", "t", "buy", 1, None, "TOPIXF-202703"))[0].reason == "suspended"
    assert submit(STEPS[0])[0].reason == "duplicate_id"
    session.close()


def test_a_version_1_file_keeps_its_carried_orders_over_holiday_trading(tmp_path):
    """As when it was made, or a rewind could not repeat its record."""
    session = Recording.open(shutil.copy(FIXTURE, tmp_path / FIXTURE.name))
    session.simulation.submit(commands.Clock(datetime(2027, 1, 12, 9)))
    assert "s2" in session.simulation.market.orders
    session.close()


def test_a_crashed_version_1_file_is_read_as_it_is_and_migrated_by_a_writer(tmp_path):
    path = tmp_path / "version-1-crashed.kitahama"
    files = [path, path.with_name(f"{path.name}-wal")]
    before = [shutil.copy(FIXTURE.with_name(file.name), file).read_bytes() for file in files]
    assert not facts_of(path).closed
    assert restore(path).market.trade_count == 1
    assert [file.read_bytes() for file in files] == before
    session = Recording.open(path)
    fills = only(Traded, session.simulation.submit(order("ALPHA", "b2", "buy", 5, 65010)))
    assert [(fill.trade, fill.sell, fill.qty) for fill in fills] == [("T2", "s1", 2)]
    session.close()
    assert list(tmp_path.iterdir()) == [path]
    with Store(path) as store:
        assert [entry.command.id for _, entry in store.entries(1)] == ["s1", "b1", "b2"]


if __name__ == "__main__":
    make(Path(sys.argv[1]))


def test_deliveries_are_read_under_their_name_in_version_1():
    due = Delivery("JGBLF-202612", ("ALPHA", "own"), ("BRAVO", "own"), 2, 1, date(2026, 12, 21))
    state = simulation().state
    state.market.deliveries.append(due)
    stored = zlib.decompress(pack_state(state)).replace(b'"deliveries"', b'"consignments"')
    assert b'"consignments":[{' in stored
    assert unpack_state(zlib.compress(stored)).market.deliveries == [due]
