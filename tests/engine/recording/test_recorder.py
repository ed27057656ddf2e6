"""Recorded scenarios pass. They are tested here, beside the sessions that they are made from."""

from datetime import date, time, timedelta
from decimal import Decimal
from itertools import pairwise

import pytest

from engine.basics.errors import InputError
from engine.evidence.remarks import Remark
from engine.files.new_market import MarketRequest, new_market
from engine.market import orders
from engine.messages.commands import (
    AddNote,
    Announce,
    BeginCase,
    Clock,
    EndCase,
    GiveUp,
    Provoke,
    Shock,
    Wait,
    Watch,
)
from engine.messages.events import Released
from engine.recording import Recording
from engine.rulebook.loading import load_rulebook
from engine.scenario import retelling
from engine.scenario.recorder import record_scenario
from engine.simulation.simulation import Simulation
from terminal.cli import main
from tests.bars import invented, labo
from tests.kit import NK, hold, only, order


@pytest.fixture
def traded(start):
    session = start()
    session.simulation.submit(order("BRAVO", "s1", "sell", 3, 65010))
    session.simulation.submit(Wait(Decimal("2.5")))
    session.flush()
    session.middle = session.store.end
    session.simulation.submit(order("ALPHA", "b1", "buy", 5, 65010, tif="FAK"))
    return session


def test_a_recorded_scenario_reads_like_a_written_one(traded, tmp_path):
    assert (
        record_scenario(traded.store, tmp_path / "test.yaml", "FAK: fills what it can").expectations
        == 4
    )
    assert (tmp_path / "test.yaml").read_text().splitlines() == [
        'title: "FAK: fills what it can"',
        "start: 2026-12-21 09:00:00",
        "reference:",
        f"  {NK}: 65000",
        "steps:",
        f"  - {{do: order, by: BRAVO, id: s1, symbol: {NK}, side: sell, qty: 3, price: 65010}}",
        "  - {expect: accepted, id: s1}",
        "  - {do: wait, seconds: 2.5}",
        f"  - {{do: order, by: ALPHA, id: b1, symbol: {NK}, side: buy, qty: 5, price: 65010, "
        "tif: FAK}",
        "  - {expect: accepted, id: b1}",
        "  - {expect: trade, trade: T1, price: 65010, qty: 3, buy: b1, sell: s1, kind: continuous}",
        "  - {expect: cancelled, id: b1, qty: 2, reason: fak}",
    ]


def test_a_stretch_keeps_what_led_to_it_and_expects_only_its_own(traded, tmp_path):
    store, path = traded.store, tmp_path / "test.yaml"
    assert record_scenario(store, path, "late", (traded.middle, store.end)).expectations == 3
    assert "id: s1, symbol" in path.read_text()
    assert record_scenario(store, path, "early", (store.start, traded.middle)).expectations == 1
    assert "b1" not in path.read_text()


@pytest.mark.parametrize(
    ("seed", "crowd"), [(1, "off"), (2, "off"), (3, "off"), (4, "quiet"), (5, "volatile")]
)
def test_a_recorded_session_passes(start, script, tmp_path, seed, crowd, capsys):
    session = start("2026-12-21 08:44:55", crowd=crowd, seed=seed)
    for step in [*script(seed, 80), Provoke("dcb", NK), Wait(Decimal(5))]:
        session.simulation.submit(step)
    session.flush()
    assert record_scenario(session.store, tmp_path / "test.yaml", "A day").expectations > 40
    assert main(["run", str(tmp_path / "test.yaml")]) == 0, capsys.readouterr()


def test_a_stretch_may_begin_and_end_within_a_wait_or_a_jump(start, tmp_path):
    session = start(crowd="quiet")
    began = session.simulation.now
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 64000))
    session.simulation.submit(Wait(Decimal(10)))
    session.simulation.submit(Clock(began + timedelta(days=1)))
    session.flush()
    times = (began + timedelta(seconds=5), began + timedelta(hours=7))
    stretch = tuple(map(session.timeline.place_at, times))
    assert (
        record_scenario(session.store, tmp_path / "test.yaml", "Expiry", stretch).expectations == 1
    )
    assert "cancelled, id: b1, qty: 1, reason: expired" in (tmp_path / "test.yaml").read_text()


@pytest.mark.parametrize("text", ["a, b: {c} # d", '"顧客" \\ 😀', "=1+1", "- *x", "a\x85b\x7fc"])
def test_a_users_text_stays_as_it_was(start, tmp_path, text):
    session = start()
    session.simulation.submit(order("ALPHA", text, "buy", 1, 65000))
    session.simulation.submit(Announce(text))
    assert record_scenario(session.store, tmp_path / "test.yaml", text).expectations == 1


def test_a_users_own_rules_go_beside_the_scenario(start, tmp_path):
    (tmp_path / "own.toml").write_text("[general]\nlargest_order = {value = 7}\n")
    session = start(rules=load_rulebook(tmp_path / "own.toml"))
    session.simulation.submit(order("ALPHA", "b1", "buy", 8, 65000))
    (other := tmp_path / "test.rules.toml").write_text("# not ours to replace")
    for _ in range(2):
        record_scenario(session.store, tmp_path / "test.yaml", "Own rules")
    assert other.read_text() == "# not ours to replace"
    assert {path.name for path in tmp_path.glob("*.rules.toml")} == {
        other.name,
        "test-2.rules.toml",
    }
    (tmp_path / "own.toml").unlink()
    assert "reason: invalid_qty" in (tmp_path / "test.yaml").read_text()
    assert main(["run", str(tmp_path / "test.yaml")]) == 0


def test_a_scenario_that_would_not_pass_is_not_saved(traded, tmp_path, monkeypatch):
    monkeypatch.setattr(orders, "match", lambda *arguments: [])
    with pytest.raises(InputError, match="would not pass: a replay lacks trade"):
        record_scenario(traded.store, tmp_path / "test.yaml", "Stale")
    assert not (tmp_path / "test.yaml").exists()


def test_a_test_recorded_with_the_crowd_is_short_and_needs_none(tmp_path):
    made = new_market(
        MarketRequest(date(2026, 12, 21), "regular", "quiet", 7), load_rulebook(), date.min
    )
    session = Recording.start(tmp_path / "s.kitahama", Simulation.set_up(made.setup), made.setup)
    session.journal.sync, market = False, session.simulation
    market.begin()
    market.run_until(made.start)
    market.submit(BeginCase("Take the offer"))
    _, trade, *_ = market.submit(order("ALPHA", "b1", "buy", 1, None))
    market.submit(GiveUp("ALPHA", "g1", trade.trade, "buy", "BRAVO", "C-1"))
    market.submit(Provoke("dcb", NK, seconds=Decimal(0)))
    market.submit(order("ALPHA", "b2", "buy", 1, 64000, tif="FOK"))
    recorded = record_scenario(session.store, tmp_path / "test.yaml", "Crowded")
    session.close()
    text = (tmp_path / "test.yaml").read_text()
    assert trade.trade != "T1"
    assert not recorded.needs_crowd
    assert len(text.splitlines()) < 30
    assert "crowd" not in text
    assert "{case: Take the offer}" in text
    assert f"trade: T1, price: {trade.price}, qty: 1, buy: b1, sell: other-1" in text
    assert "id: g1, trade: T1, side: buy" in text
    assert "id: b2, reason: condition_not_allowed" in text


def test_a_firm_that_stood_ahead_of_a_desk_in_the_queue_still_does(start, tmp_path):
    session = start(crowd="quiet")
    ((price, lots), *_) = session.simulation.exchange.show("book", symbol=NK)[0]["asks"]
    session.simulation.submit(order("BRAVO", "s1", "sell", 5, price))
    session.simulation.submit(order("ALPHA", "b1", "buy", lots + 2, price))
    assert not record_scenario(session.store, tmp_path / "test.yaml", "Queue").needs_crowd
    text = (tmp_path / "test.yaml").read_text()
    assert "qty: 2, buy: b1, sell: s1" in text


def test_notes_bookmarks_remarks_and_every_rejection_are_kept(traded, tmp_path):
    store, submit = traded.store, traded.simulation.submit
    store.set_bookmark(traded.middle, "look\n- {do: bust}")
    submit(AddNote("by hand"))
    for refused in (order("NOBODY", "x", "buy", 1, 65000), Watch("NOSUCH"), Provoke("dcb", "X")):
        submit(refused)
    traded.flush()
    remarks = [Remark(store.start.time, "35=D\x0111=s1", entry=1)]
    record_scenario(store, tmp_path / "test.yaml", "Kept", remarks=remarks)
    lines = (tmp_path / "test.yaml").read_text().splitlines()
    after = {line: following for line, following in pairwise(lines) if line.startswith("  #")}
    assert "id: s1" in after["  # 35=D|11=s1"]
    assert "id: b1" in after["  # Bookmark: look - {do: bust}"]
    assert "NOBODY" in after["  # by hand"]
    assert sum("expect: rejected" in line for line in lines) == 3


def test_as_a_last_resort_a_test_keeps_the_crowd_and_says_so(start, tmp_path, monkeypatch):
    monkeypatch.setattr(retelling, "MOST_STEPS", 0)
    session = start(crowd="quiet", seed=4)
    session.simulation.submit(Wait(Decimal(2)))
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, None))
    assert record_scenario(session.store, tmp_path / "test.yaml", "Seeded") == (2, True, 0)
    assert "needs the crowd" in (tmp_path / "test.yaml").read_text()


def test_a_cases_end_is_recorded(start, tmp_path):
    session, path = start(), tmp_path / "test.yaml"
    bids = [order("ALPHA", id, "buy", 1, 65000) for id in "ab"]
    for command in (BeginCase("A bid"), bids[0], EndCase(), bids[1]):
        session.simulation.submit(command)
    session.flush()
    record_scenario(session.store, path, "Day")
    assert "  - {expect: accepted, id: a}\n  - {do: end_case}\n" in path.read_text()
    assert main(["run", str(path)]) == 0


def test_stops_that_the_crowd_set_off_are_recorded_as_a_test_that_needs_no_crowd(start, tmp_path):
    session = start(crowd="quiet", crowd_model=2)
    market = session.simulation
    market.submit(Wait(Decimal(2)))
    market.submit(hold("stop", "sell", 30, None, trigger=64900))
    market.submit(hold("trail", "sell", 2, None, trail=200))
    market.submit(Shock("NK225", Decimal("-0.6"), Decimal(8)))
    assert len(only(Released, market.submit(Wait(Decimal(12))))) == 2
    session.flush()
    assert not record_scenario(session.store, tmp_path / "t.yaml", "Stops").needs_crowd
    text = (tmp_path / "t.yaml").read_text()
    assert text.count("expect: released") == 2 and len(text.splitlines()) < 150


@pytest.mark.parametrize(("most_steps", "needs_bars"), [(retelling.MOST_STEPS, False), (0, True)])
@pytest.mark.parametrize("minutes", [1, 15])
def test_a_real_day_is_recorded_with_its_bars_only_if_it_needs_them(
    tmp_path, monkeypatch, most_steps, needs_bars, minutes
):
    monkeypatch.setattr(retelling, "MOST_STEPS", most_steps)
    bars = invented(("2026-12-21 08:45", 64500), ("2026-12-21 10:45", 63000), minutes=minutes)
    (own := tmp_path / "test.bars.csv").write_text(text := labo(bars), "utf-8")
    request = MarketRequest(when=time(8, 47), crowd="quiet", seed=3, market_file=own)
    made = new_market(request, load_rulebook(), date.min)
    session = Recording.start(tmp_path / "s.kitahama", Simulation.set_up(made.setup), made.setup)
    session.journal.sync, market = False, session.simulation
    market.begin()
    market.run_until(made.start)
    _, trade, *_ = market.submit(order("ALPHA", "b1", "buy", 1, None, made.setup.bars.symbol))
    recorded = record_scenario(session.store, tmp_path / "test.yaml", "A real day")
    session.close()
    assert own.read_text("utf-8") == text
    own.unlink()
    assert recorded.needs_crowd == (tmp_path / "test-2.bars.csv").exists() == needs_bars
    assert f"price: {trade.price}, qty: 1, buy: b1" in (tmp_path / "test.yaml").read_text("utf-8")
    assert main(["run", str(tmp_path / "test.yaml")]) == 0
