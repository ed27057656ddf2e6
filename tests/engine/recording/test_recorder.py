"""Recorded scenarios pass. They are tested here, beside the sessions that they are made from."""

from datetime import timedelta
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.market import orders
from engine.messages.commands import Announce, Clock, Provoke, Wait
from engine.rulebook.loading import load_rulebook
from engine.scenario.recorder import record_scenario
from terminal.cli import main
from tests.kit import NK, order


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
    assert record_scenario(traded.store, tmp_path / "test.yaml", "FAK: fills what it can") == 4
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
    assert record_scenario(store, path, "late", (traded.middle, store.end)) == 3
    assert "id: s1, symbol" in path.read_text()
    assert record_scenario(store, path, "early", (store.start, traded.middle)) == 1
    assert "b1" not in path.read_text()


@pytest.mark.parametrize(
    ("seed", "crowd"), [(1, "off"), (2, "off"), (3, "off"), (4, "quiet"), (5, "volatile")]
)
def test_a_recorded_session_passes(start, script, tmp_path, seed, crowd, capsys):
    session = start("2026-12-21 08:44:55", crowd=crowd, seed=seed)
    for step in [*script(seed, 80), Provoke("dcb", NK), Wait(Decimal(5))]:
        session.simulation.submit(step)
    session.flush()
    assert record_scenario(session.store, tmp_path / "test.yaml", "A day") > 40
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
    assert record_scenario(session.store, tmp_path / "test.yaml", "Expiry", stretch) == 1
    assert "cancelled, id: b1, qty: 1, reason: expired" in (tmp_path / "test.yaml").read_text()


@pytest.mark.parametrize("text", ["a, b: {c} # d", '"顧客" \\ 😀', "=1+1", "- *x", "a\x85b\x7fc"])
def test_a_users_text_stays_as_it_was(start, tmp_path, text):
    session = start()
    session.simulation.submit(order("ALPHA", text, "buy", 1, 65000))
    session.simulation.submit(Announce(text))
    assert record_scenario(session.store, tmp_path / "test.yaml", text) == 1


def test_a_users_own_rules_go_beside_the_scenario(start, tmp_path):
    (tmp_path / "own.toml").write_text("[general]\nlargest_order = {value = 7}\n")
    session = start(rules=load_rulebook(tmp_path / "own.toml"))
    session.simulation.submit(order("ALPHA", "b1", "buy", 8, 65000))
    record_scenario(session.store, tmp_path / "test.yaml", "Own rules")
    (tmp_path / "own.toml").unlink()
    assert "reason: invalid_qty" in (tmp_path / "test.yaml").read_text()
    assert main(["run", str(tmp_path / "test.yaml")]) == 0


def test_a_scenario_that_would_not_pass_is_not_saved(traded, tmp_path, monkeypatch):
    monkeypatch.setattr(orders, "match", lambda *arguments: [])
    with pytest.raises(InputError, match="would not pass: a replay lacks trade"):
        record_scenario(traded.store, tmp_path / "test.yaml", "Stale")
    assert not (tmp_path / "test.yaml").exists()
