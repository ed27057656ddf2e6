from decimal import Decimal

import pytest

from engine import Cancel
from engine.basics.prices import decimal, units
from engine.messages.commands import (
    Approach,
    DelayAcks,
    GiveUp,
    JnetCross,
    JnetOrder,
    PlayDesk,
    Provoke,
    Shock,
    Suspend,
    Wait,
    Watch,
)
from engine.messages.events import (
    Accepted,
    Auctioned,
    Cancelled,
    GiveUpChanged,
    Halted,
    JnetAccepted,
    Mismatched,
    Rejected,
    Resumed,
    Traded,
)
from tests.kit import NK, only, order, simulation

LEADS = (NK, "JGBLF-202703", "GOLDF-202710", "DJIAF-202703", "TOA3MF-202703", "NKVIF-202701")
crowd_or_none = pytest.mark.parametrize("mood", ["off", "normal"])
both_ways = pytest.mark.parametrize("direction", ["up", "down"])


def wait(sim, seconds):
    return sim.submit(Wait(Decimal(seconds)))


def watching(symbols, mood, start="2026-12-21 09:00"):
    sim = simulation(start, crowd=mood)
    for symbol in symbols:
        sim.submit(Watch(symbol))
    wait(sim, 10)
    return sim


@crowd_or_none
@both_ways
def test_a_dcb_comes_on_cue_and_ends(mood, direction):
    symbols = (*LEADS, "NK225E-202703-C-65000", "RSS3F-202703")
    sim = watching(symbols, mood)
    for symbol in symbols:
        events = sim.submit(Provoke("dcb", symbol, direction))
        assert [(e.symbol, e.cause) for e in only(Halted | Rejected, events)] == [(symbol, "dcb")]
    assert {event.symbol for event in only(Resumed, wait(sim, 30))} == set(symbols)


@crowd_or_none
@both_ways
def test_an_scb_comes_on_cue_by_a_trade_at_the_limit(mood, direction):
    sim = watching(LEADS, mood)
    for symbol in LEADS:
        contract = sim.market.find(symbol)
        limit = contract.upper if direction == "up" else contract.lower
        events = sim.submit(Provoke("scb", symbol, direction))
        assert {event.cause for event in only(Halted, events)} == {"scb"}, symbol
        assert not only(Rejected, events) and contract.last == limit


def test_an_scb_on_cue_takes_the_mini_along():
    sim = watching((), "normal")
    sim.submit(Provoke("scb", NK, "down"))
    large, mini = (sim.market.find(symbol).last for symbol in (NK, "NK225MF-202703"))
    assert abs(mini - large) < 0.008 * large  # one DCB range, of the 8% that the large has fallen


def test_after_an_scb_the_family_reopens_at_the_new_level():
    sim = watching((), "quiet")
    sim.submit(Provoke("scb", NK))
    assert not only(Halted | Rejected, wait(sim, 620))
    for symbol in (NK, "NK225MF-202703", "NK225F-202706"):
        assert abs(sim.market.find(symbol).book.mid() - units(59800)) < units(200)


@crowd_or_none
@both_ways
def test_an_unbalanced_open(mood, direction):
    sim = watching((), mood, "2026-12-21 08:43")
    sim.submit(Provoke("imbalance", NK, direction))
    (auction,) = (held for held in only(Auctioned, wait(sim, 110)) if held.symbol == NK)
    assert auction.executed and auction.price == {"up": 66950, "down": 63050}[direction]


@pytest.mark.parametrize(
    ("start", "cue"),
    [
        ("09:00", Provoke("imbalance", NK)),
        ("08:30", Provoke("dcb", NK)),
        ("09:00", Provoke("scb", "NK225MF-202703")),
        ("15:20", Provoke("scb", NK)),
        ("09:00", Provoke("dcb", f"{NK}/202706")),
    ],
)
def test_a_cue_that_cannot_work_sends_no_order(start, cue):
    (refused,) = simulation(f"2026-12-21 {start}").submit(cue)
    assert refused.reason == "cannot_provoke"


def test_nothing_is_provoked_under_suspension():
    sim = simulation()
    sim.submit(Suspend(NK))
    (refused,) = sim.submit(Provoke("imbalance", NK))
    assert refused.reason == "suspended"


def test_without_a_crowd_a_shock_moves_only_the_underlying():
    sim = simulation()
    assert sim.submit(Shock("NK225", Decimal(-2))) == []
    assert decimal(sim.market.underlyings["NK225"].value) == 63700


def test_a_crash_falls_through_dcbs_to_the_scb():
    sim = watching((), "quiet")
    events = sim.submit(Shock("NK225", Decimal(-10))) + wait(sim, 1100)
    causes = [e.cause for e in only(Halted, events) if e.symbol == NK or e.product == "NK225F"]
    assert causes[0] == "dcb" and causes.count("scb") == 1 and not only(Rejected, events)
    assert abs(sim.market.find(NK).last - units(58500)) < units(300)


def jnet(by, id, side, qty, counterparty):
    return JnetOrder(by, id, NK, side, qty, Decimal(65000), counterparty)


@crowd_or_none
@pytest.mark.parametrize(
    ("answer", "to_order", "to_give_up"),
    [
        ("accept", [Traded], ["taken_up"]),
        ("refuse", [Cancelled], ["refused"]),
        ("mistake", [Mismatched], ["refused"]),
        ("ignore", [], []),
        ("manual", [], []),
    ],
)
def test_a_played_desk_answers_after_its_delay(mood, answer, to_order, to_give_up):
    def answers(events):
        ours = [e for e in events if not isinstance(e, JnetAccepted) and "ALPHA" in e]
        return [getattr(event, "status", type(event)) for event in ours]

    sim = simulation(crowd=mood)
    sim.submit(PlayDesk("BRAVO", answer, Decimal(5)))
    sim.submit(jnet("ALPHA", "j", "buy", 5, "BRAVO"))
    (trade,) = only(Traded, sim.submit(JnetCross("ALPHA", "x", NK, 3, Decimal(65000))))
    sim.submit(GiveUp("ALPHA", "g", trade.trade, "buy", "BRAVO", "C-1"))
    assert answers(wait(sim, "4.999")) == []
    assert answers(wait(sim, "0.001")) == to_give_up + to_order


def test_a_desk_that_approached_holds_to_its_terms():
    sim = simulation(desks={"BRAVO": "accept"})
    (sent,) = sim.submit(Approach("BRAVO", "ALPHA", "jnet", NK))
    side, qty = "sell" if sent.order.side == "buy" else "buy", sent.order.qty
    events = sim.submit(jnet("ALPHA", "wrong", side, 10 * qty, "BRAVO")) + wait(sim, 10)
    assert only(Mismatched, events) and not only(Traded, events)
    assert only(Traded, sim.submit(jnet("ALPHA", "right", side, qty, "BRAVO")))


@crowd_or_none
def test_the_computer_sends_a_give_up(mood):
    events = simulation(crowd=mood).submit(Approach("BRAVO", "ALPHA", "give_up", NK))
    assert [(e.by, e.to, e.status) for e in only(GiveUpChanged, events)] == [
        ("BRAVO", "ALPHA", "pending")
    ]


def test_a_slow_line_delays_one_desk_and_keeps_its_order():
    sim = simulation()
    sim.submit(DelayAcks("ALPHA", Decimal(4)))
    assert sim.submit(order("ALPHA", "a", "buy", 1, 64000)) == []
    assert only(Accepted, sim.submit(order("BRAVO", "b", "buy", 1, 64000)))
    sim.submit(DelayAcks("ALPHA", Decimal(0)))
    assert sim.submit(Cancel("ALPHA", "a")) + wait(sim, "3.9") == []
    assert [type(event) for event in wait(sim, "0.1")] == [Accepted, Cancelled]
    assert only(Accepted, sim.submit(order("ALPHA", "c", "buy", 1, 64000)))
