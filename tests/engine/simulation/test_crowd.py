from datetime import datetime, timedelta
from decimal import Decimal
from random import Random
from statistics import mean

import pytest

from engine import Cancel
from engine.basics.clock import in_jst
from engine.basics.prices import decimal, units
from engine.market.auctions import indicative
from engine.messages.commands import (
    Clock,
    RequestQuotes,
    Restrict,
    SetIndex,
    SetMood,
    Suspend,
    Wait,
    Watch,
)
from engine.messages.events import Auctioned, Halted, Rejected, Traded
from tests.kit import NK, only, order, simulation


def wait(sim, seconds):
    return sim.submit(Wait(Decimal(seconds)))


def book(sim, symbol=NK):
    return sim.market.find(symbol).book


def mid(sim, symbol):
    return float(decimal(book(sim, symbol).mid()))


def mishaps(events):
    return [f"{event.time} {event.why}" for event in only(Rejected | Halted, events)]


def test_the_book_is_tight_thickens_outward_and_has_mixed_sizes():
    sim, spreads, depths = simulation(crowd="normal"), [], []
    for _ in range(60):
        wait(sim, 3)
        bid, ask = book(sim).quotes()
        spreads.append(decimal(ask - bid))
        depths += [[level.qty for level in side.outward()] for side in book(sim).sides.values()]
    assert min(spreads) == 10 and mean(spreads) < 15
    touch, near, far = (mean(depth[place] for depth in depths) for place in (0, 4, 12))
    assert touch < near < far and far > 2 * touch
    assert len({resting.remaining for resting in book(sim).orders()}) > 20


@pytest.mark.parametrize(("start", "occasion"), [("08:43", "opening"), ("15:43", "closing")])
def test_the_book_fills_before_an_auction(start, occasion):
    sim = simulation(f"2026-12-21 {start}", crowd="normal")
    wait(sim, 110)
    assert indicative(sim.market.find(NK)).qty > 50
    (auction,) = (held for held in only(Auctioned, wait(sim, 10)) if held.symbol == NK)
    assert auction.executed and auction.occasion == occasion and abs(auction.price - 65000) < 200


def test_it_takes_a_good_price_and_leaves_a_poor_one():
    sim = simulation(crowd="normal")
    sim.submit(order("ALPHA", "poor", "buy", 1, 64000))
    events = sim.submit(order("ALPHA", "good", "buy", 400, 65050)) + wait(sim, 30)
    fills = [trade for trade in only(Traded, events) if trade.buyer == "ALPHA"]
    assert {fill.buy for fill in fills} == {"good"} and sum(fill.qty for fill in fills) == 400


def test_months_minis_spreads_and_options_agree():
    far, call, put = "NK225F-202706", "NK225E-202703-C-65000", "NK225E-202703-P-65000"
    sim = simulation(reference={NK: 65000, far: 64800}, crowd="normal")
    for symbol in (f"{NK}/202706", call, put):
        sim.submit(Watch(symbol))
    sim.submit(SetIndex("NK225", Decimal(66500)))
    for _ in range(10):
        assert not mishaps(wait(sim, 15))
        large = mid(sim, NK)
        assert large == pytest.approx(66500, abs=200)
        assert mid(sim, "NK225MF-202703") == pytest.approx(large, abs=15)
        assert mid(sim, "NK225MCF-202703") == pytest.approx(large, abs=15)
        assert mid(sim, far) == pytest.approx(large - 205, abs=35)
        assert mid(sim, f"{NK}/202706") == pytest.approx(-205, abs=3)
        assert mid(sim, call) - mid(sim, put) == pytest.approx(large - 65000, abs=50)


def test_a_future_meets_its_underlying_as_it_expires():
    index = {"NK225": Decimal(64000)}
    sim = simulation("2027-03-01 09:00", crowd="quiet", index=index)
    sim.submit(Clock(datetime(2027, 3, 11, 9)))
    value = decimal(sim.market.underlyings["NK225"].value)
    assert mid(sim, NK) == pytest.approx(float(value), abs=130)  # It began 1,000 above.


def test_whatever_is_watched_or_requested_is_quoted_at_once():
    sim = simulation(crowd="normal")
    for code, board in sim.market.boards.items():
        assert not mishaps(sim.submit(Watch(code)))
        quoted = [contract for contract in sim.market.on_board(board) if contract.book.mid()]
        assert quoted or not board.regular_series, code
    assert not book(sim, "JGBLF-202703/202706")
    sim.submit(RequestQuotes("ALPHA", "JGBLF-202703/202706"))
    assert None not in book(sim, "JGBLF-202703/202706").quotes()
    (refused,) = sim.submit(Watch("NK225F-202704"))
    assert refused.reason == "unknown_symbol"


def test_a_contract_left_behind_is_quoted_at_todays_price():
    sim = simulation(crowd="normal")
    sim.submit(SetIndex("NK225", Decimal(68000)))
    assert not mishaps(sim.submit(Watch("NK225F-202712")))
    assert mid(sim, "NK225F-202712") == pytest.approx(68000, abs=20)


def test_it_leaves_what_nobody_watches_unless_a_desk_has_an_order_there():
    sim, symbols = simulation(crowd="quiet"), ("GOLDF-202710", "PLATF-202710")
    for symbol in symbols:
        sim.submit(Watch(symbol))
    sim.submit(order("ALPHA", "b", "buy", 1, 25000, symbols[0]))
    for symbol in symbols:
        sim.submit(Watch(symbol, False))
    wait(sim, 330)
    assert [bool(book(sim, symbol).mid()) for symbol in symbols] == [True, False]
    sim.submit(Cancel("ALPHA", "b"))
    wait(sim, 30)
    assert not book(sim, symbols[0])


def test_turned_off_it_withdraws_as_soon_as_the_rules_allow():
    sim = simulation("2026-12-21 08:44:30", crowd="normal")
    sim.submit(Suspend(product="TOPIXF"))
    assert not only(Rejected, sim.submit(SetMood("off")))
    assert book(sim)
    assert not mishaps(wait(sim, 32))
    assert not sim.market.orders and sim.crowd.next_turn is None


def test_it_keeps_to_the_exchanges_restrictions():
    sim = simulation(crowd="normal")
    events = sim.submit(Restrict("NK225F", limit_percent=5, max_order_qty=3))
    events += sim.submit(SetIndex("NK225", Decimal(66000))) + wait(sim, 30)
    assert not mishaps(events) and sim.market.find(NK).last == units(65250)


def test_moods_differ_in_pace():
    moods = ("off", "quiet", "normal", "volatile")
    trades = [len(only(Traded, wait(simulation(crowd=mood), 120))) for mood in moods]
    assert 0 == trades[0] < trades[1] < trades[2] < trades[3]


def heard(seed, drive):
    sim, events = simulation("2026-12-21 08:44", crowd="normal", seed=seed), []
    sim.listeners.append(lambda entry: events.extend(entry.events))
    drive(sim, sim.now + timedelta(minutes=2))
    return events


def test_one_seed_gives_one_market_however_time_is_sliced():
    def whole(sim, end):
        sim.run_until(end)

    def in_frames(sim, end):
        random = Random(0)
        while sim.now < end:
            frame = timedelta(microseconds=random.randrange(1, 3_000_000))
            sim.run_until(min(end, sim.now + frame), keep_going=lambda: random.random() < 0.8)

    assert heard(1, whole) == heard(1, in_frames) != heard(2, whole)


def test_every_product_passes_a_close_an_expiry_a_roll_and_an_open_without_mishap():
    sim = simulation("2026-12-10 15:39:45", reference={}, crowd="normal")
    events = []
    for code in sim.market.boards:
        events += sim.submit(Watch(code))
    for moment in ("10 15:45:00", "10 17:00:15", "11 08:45:15", "11 11:02:00"):
        events += sim.submit(Clock(in_jst(datetime.fromisoformat(f"2026-12-{moment}"))))
    assert not mishaps(events)
    assert len({trade.symbol.partition("-")[0] for trade in only(Traded, events)}) > 45
    assert abs(sim.market.find(NK).last - units(65000)) < units(500)
