from datetime import date, datetime
from decimal import Decimal
from random import Random

import pytest

from engine.blotter.books import Books
from engine.blotter.orders import OrderStates
from engine.messages.commands import (
    Amend,
    Cancel,
    Clock,
    Controls,
    DelayAcks,
    JnetOrder,
    KillSwitch,
    Oco,
    SetLine,
    Wait,
)
from engine.messages.events import Cancelled, Released, rejection_in
from engine.views.privacy import PrivacyFilter
from engine.views.records import records_of
from tests.kit import NK, exchange, hold, only, order, simulation
from tests.machine import digest

FAR = "NK225F-202706"


def told(events):
    """Each record's name, id and reason."""
    records = (r for r in records_of(events) if r["event"] not in ("notice", "auction"))
    return [" ".join(filter(None, (r["event"], r.get("id"), r.get("reason")))) for r in records]


def trade_at(market, price, symbol=NK):
    n = len(market.market.owners)
    market.submit(order("BRAVO", f"b{n}", "buy", 1, price, symbol))
    return market.submit(order("CHARLIE", f"c{n}", "sell", 1, price, symbol))


def released(events):
    return [event.id for event in only(Released, events)]


def until(market, moment):
    return market.submit(Clock(datetime.fromisoformat(f"2026-12-{moment}")))


def waiting(market):
    return {row["id"]: row["trigger"] for row in market.exchange.show("held_orders", by="ALPHA")}


@pytest.fixture
def market():
    return simulation(reference={NK: 65000, FAR: 65000})


def test_stops_of_one_trade_go_in_the_order_of_entry_and_before_those_they_set_off(market):
    for id, trigger in (("deep", 64900), ("far", 64980), ("near", 64990), ("out", 64890)):
        market.submit(hold(id, "sell", 1, None, trigger=trigger))
    market.submit(order("DELTA", "bid", "buy", 9, 64900))
    assert released(trade_at(market, 64980)) == ["far", "near", "deep"]
    assert waiting(market) == {"out": 64890}


def test_a_spreads_legs_fire_no_stop_but_the_spread_fires_its_own(market):
    spread = f"{NK}/202706"
    market.submit(hold("leg", "sell", 1, None, FAR, trigger=64990))
    market.submit(hold("own", "sell", 1, -200, spread, trigger=-50))
    assert released(trade_at(market, -50, spread)) == ["own"]


def test_a_cascade_ends_in_a_halt_whose_reopening_gaps_through_the_next_stop(market):
    market.submit(order("DELTA", "near", "buy", 1, 64900))
    market.submit(order("DELTA", "deep", "buy", 9, 64400))
    market.submit(hold("first", "sell", 2, None, trigger=64950))
    market.submit(hold("held", "sell", 1, None, trigger=64900))
    market.submit(hold("gap", "sell", 1, None, trigger=64700))
    assert "halted" in told(trade_at(market, 64950))
    assert waiting(market) == {"gap": 64700}
    assert released(market.submit(Wait(Decimal(29)))) == []
    *_, fill = market.submit(Wait(Decimal(1)))
    assert (fill.sell, fill.price) == ("gap", 64400)


def test_trailing_stops_fire_as_a_naive_count_says():
    random, market, price = Random(3), exchange(), 65000
    stops = {}  # side, trail and best price
    for n in range(400):
        if random.random() < 0.5:
            side, trail = random.choice(("buy", "sell")), 10 * random.randint(1, 15)
            limit = 62000 if side == "buy" else 68000
            market.submit(hold(f"t{n}", side, 1, limit, trail=trail))
            stops[f"t{n}"] = [1 if side == "buy" else -1, trail, price]
        elif stops and random.random() < 0.1:
            market.submit(Cancel("ALPHA", id := random.choice(list(stops))))
            del stops[id]
        else:
            price += 10 * random.randint(-4, 4)
            for stop in stops.values():
                stop[2] = (min if stop[0] > 0 else max)(stop[2], price)
            due = [
                id for id, (sign, trail, best) in stops.items() if sign * (price - best) >= trail
            ]
            assert released(trade_at(market, price)) == due
            stops = {id: stop for id, stop in stops.items() if id not in due}
    shown = {row["id"]: row["trigger"] for row in market.show("held_orders", by="ALPHA")}
    assert shown == {id: best + sign * trail for id, (sign, trail, best) in stops.items()}


def test_an_amended_trigger_is_the_one_that_counts_and_a_trailing_one_trails_on(market):
    market.submit(hold("s", "sell", 1, 66000, trigger=64990))
    market.submit(hold("t", "sell", 1, 66000, trail=10))
    (record,) = records_of(market.submit(Amend("ALPHA", "s", qty=3, trigger=Decimal(64900))))
    assert (record["event"], record["qty"], record["trigger"]) == ("amended", 3, 64900)
    market.submit(Amend("ALPHA", "t", trigger=Decimal(64800)))
    assert not released(trade_at(market, 64950) + trade_at(market, 65050))
    assert waiting(market) == {"s": 64900, "t": 64850}
    assert trade_at(market, 64900)[-1].order.qty == 3


@pytest.mark.parametrize(
    ("end", "reason"),
    [(Cancel("ALPHA", "in"), "user"), (Clock(datetime(2026, 12, 21, 15, 46)), "expired")],
)
def test_a_parent_that_ends_partly_filled_takes_its_whole_family(market, end, reason):
    market.submit(order("ALPHA", "in", "buy", 2, 65000))
    market.submit(hold("child", "sell", 2, 65200, after="in", tif="GTC"))
    market.submit(hold("grandchild", "buy", 2, 65000, after="child", tif="GTC"))
    market.submit(order("BRAVO", "x", "sell", 1, 65000))
    assert told(only(Cancelled, market.submit(end))) == [
        f"cancelled in {reason}", "cancelled child parent", "cancelled grandchild parent",
    ]  # fmt: skip
    assert told(market.submit(hold("late", "sell", 1, 65200, after="in"))) == [
        "rejected late order_not_open"
    ]


def test_a_stop_that_fills_in_part_or_is_rejected_releases_no_child(market):
    market.submit(order("DELTA", "bid", "buy", 1, 64900))
    market.submit(hold("part", "sell", 2, None, trigger=64990))
    market.submit(hold("bad", "sell", 1, 10000, trigger=64990))
    for parent in ("part", "bad"):
        market.submit(hold(f"{parent}-child", "buy", 1, 64000, after=parent))
    answer = trade_at(market, 64990)
    assert told(answer)[2:] == [
        "released part", "accepted part", "trade", "cancelled part fak",
        "cancelled part-child parent",
        "released bad", "rejected bad outside_price_limit", "cancelled bad-child parent",
    ]  # fmt: skip
    assert rejection_in(answer) is None
    assert told(market.submit(order("ALPHA", "bad", "buy", 1, 64000))) == [
        "rejected bad duplicate_id"
    ]


def test_a_bracket_protects_an_entry_that_filled_before_it_arrived(market):
    market.submit(order("BRAVO", "x", "sell", 2, 65000))
    market.submit(order("ALPHA", "in", "buy", 2, None))
    assert released(market.submit(hold("profit", "sell", 2, 65200, after="in"))) == ["profit"]
    market.submit(hold("stop", "sell", 2, 64700, trigger=64800, after="in"))
    market.submit(Oco("ALPHA", "profit", "stop"))
    assert told(trade_at(market, 64800))[2:] == [
        "cancelled profit oco", "released stop", "accepted stop",
    ]  # fmt: skip


def test_a_child_whose_trigger_its_parents_fill_has_passed_fires_at_once(market):
    market.submit(order("ALPHA", "in", "buy", 1, 65000))
    market.submit(order("DELTA", "bid", "buy", 5, 64700))
    market.submit(hold("stop", "sell", 1, None, trigger=64800, after="in"))
    assert released(market.submit(order("BRAVO", "x", "sell", 2, None))) == ["stop"]


def test_of_two_tied_stops_that_one_trade_reaches_only_the_first_goes(market):
    market.submit(hold("one", "sell", 1, 66000, trigger=64900))
    market.submit(hold("two", "sell", 1, 66000, trigger=64950))
    market.submit(Oco("ALPHA", "two", "one"))
    assert told(trade_at(market, 64900))[2:] == [
        "cancelled two oco", "released one", "accepted one",
    ]  # fmt: skip


def test_cancelling_one_of_a_tied_pair_leaves_the_other_free(market):
    for id in "abc":
        market.submit(order("ALPHA", id, "buy", 1, 64000))
    market.submit(Oco("ALPHA", "a", "b"))
    assert told(market.submit(Cancel("ALPHA", "a"))) == ["cancelled a user"]
    assert told(market.submit(Oco("ALPHA", "b", "c"))) == ["tied b"]


def test_both_of_a_pair_fill_in_one_auction_and_their_rest_is_cancelled():
    market = simulation("2026-12-21 08:30")
    market.submit(order("ALPHA", "a", "buy", 1, 65010))
    market.submit(order("ALPHA", "b", "buy", 5, 65000))
    market.submit(Oco("ALPHA", "a", "b"))
    market.submit(order("BRAVO", "x", "sell", 2, 65000))
    assert told(until(market, "21 08:46")) == ["trade", "trade", "cancelled b oco"]


def test_a_cancellation_that_the_exchange_cannot_take_is_made_once_it_can(market):
    market.submit(order("ALPHA", "a", "buy", 1, 65000))
    market.submit(order("ALPHA", "b", "sell", 1, 65500))
    market.submit(Oco("ALPHA", "a", "b"))
    market.submit(SetLine("ALPHA", down=True))
    assert told(market.submit(order("BRAVO", "x", "sell", 1, 65000))) == ["accepted x", "trade"]
    assert told(market.submit(SetLine("ALPHA", down=False))) == ["cancelled b oco"]


def test_orders_for_the_close_go_when_the_pre_closing_begins_and_a_market_order_as_fak(market):
    market.submit(hold("moc", "buy", 1, None, at="close", tif="FOK"))
    assert not released(until(market, "21 15:39:59"))
    assert until(market, "21 15:40")[-1].order.tif == "FAK"
    assert released(market.submit(hold("late", "sell", 1, 65000, at="close"))) == ["late"]
    assert told(until(market, "21 15:45")) == ["trade"]


def test_a_held_order_lapses_when_its_condition_would(market):
    conditions = {"day": {}, "fak": {"tif": "FAK"}, "gtc": {"tif": "GTC"}}
    conditions["gtd"] = {"tif": "GTD", "until": date(2026, 12, 22)}
    for id, condition in conditions.items():
        market.submit(hold(id, "sell", 1, None, trigger=60000, **condition))
    assert told(until(market, "21 15:45")) == ["cancelled day expired", "cancelled fak expired"]
    assert told(until(market, "22 15:45")) == ["cancelled gtd expired"]
    assert list(waiting(market)) == ["gtc"]


def test_a_stop_ends_with_its_contract():
    market = simulation("2026-12-10 15:00", {"NK225F-202612": 65000})
    market.submit(hold("s", "sell", 1, None, "NK225F-202612", trigger=60000, tif="GTC"))
    assert told(until(market, "10 15:45")) == ["cancelled s expired"]


def test_a_lasting_stop_that_the_closing_auction_reaches_goes_when_orders_are_next_taken(market):
    market.submit(hold("s", "sell", 1, None, trigger=64900, tif="GTC"))
    until(market, "21 15:41")
    trade_at(market, 64900)
    assert not released(until(market, "21 16:44"))
    assert released(until(market, "21 16:45")) == ["s"]


def test_a_release_meets_the_checks_of_its_own_moment(market):
    market.submit(hold("s", "sell", 5, None, trigger=64990))
    market.submit(Controls("ALPHA", max_order_qty=5))
    assert told(trade_at(market, 64990))[-1] == "rejected s max_order_qty"


def test_the_kill_switch_cancels_held_orders_even_with_the_line_down(market):
    market.submit(hold("s", "sell", 1, None, trigger=64990))
    market.submit(hold("d", "sell", 1, None, trigger=64990)._replace(by="DELTA"))
    market.submit(SetLine("ALPHA", down=True))
    assert told(market.submit(KillSwitch("ALPHA"))) == ["cancelled s user"]
    assert told(market.submit(hold("t", "buy", 1, None, trail=10))) == ["rejected t kill_switch"]


def test_a_slow_line_keeps_a_bracket_in_order(market):
    market.submit(DelayAcks("ALPHA", Decimal(2)))
    assert not market.submit(order("ALPHA", "in", "buy", 1, 64000))
    assert not market.submit(hold("out", "sell", 1, 65000, after="in"))
    assert told(market.submit(Wait(Decimal(2)))) == ["accepted in", "held out"]


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        (hold("n", "sell", 1, None), "invalid_value"),
        (hold("n", "sell", 1, None, trigger=64000, trail=10), "invalid_value"),
        (hold("n", "sell", 1, None, trigger=64000, at="close"), "invalid_value"),
        (hold("n", "sell", 1, None, trigger=65000), "invalid_value"),
        (hold("n", "buy", 1, None, trigger=65000), "invalid_value"),
        (hold("n", "sell", 1, None, trigger=-10), "invalid_value"),
        (hold("n", "sell", 1, None, trigger=64001), "off_tick"),
        (hold("n", "sell", 1, None, trigger="NaN"), "off_tick"),
        (hold("n", "sell", 1, 64001, trigger=64000), "off_tick"),
        (hold("n", "sell", 1, None, trail=0), "invalid_value"),
        (hold("n", "sell", 1, None, trail=-10), "invalid_value"),
        (hold("n", "sell", 1, None, trail=15), "invalid_value"),
        (hold("n", "sell", 0, None, trail=10), "invalid_qty"),
        (hold("n", "sell", 1, None, trail=10, tif="GTD"), "invalid_expiry"),
        (hold("n", "sell", 1, None, "NK225E-202703-C-65000X", trail=10), "unknown_symbol"),
        (hold("n", "sell", 1, 64000, at="close", tif="FOK"), "condition_not_allowed"),
        (hold("n", "sell", 1, 0, f"{NK}/202706", at="close"), "condition_not_allowed"),
        (hold("n", "sell", 1, None, after="n"), "invalid_value"),
        (hold("n", "sell", 1, None, after="nobody"), "unknown_order"),
        (hold("n", "sell", 1, None, after="theirs"), "unknown_order"),
        (hold("n", "sell", 1, None, after="b0"), "unknown_order"),
        (hold("n", "sell", 1, None, after="jnet"), "condition_not_allowed"),
        (hold("open", "sell", 1, None, trail=10), "duplicate_id"),
        (order("ALPHA", "stop", "sell", 1, 66000), "duplicate_id"),
        (Oco("ALPHA", "open", "open"), "invalid_value"),
        (Oco("ALPHA", "open", "child"), "invalid_value"),
        (Oco("ALPHA", "open", "stop"), "invalid_value"),
        (Oco("ALPHA", "open", "theirs"), "unknown_order"),
        (Cancel("BRAVO", "stop"), "unknown_order"),
        (Amend("BRAVO", "stop", qty=2), "unknown_order"),
        (Amend("ALPHA", "stop", qty=0), "invalid_qty"),
        (Amend("ALPHA", "stop", qty=2, trigger=Decimal(65000)), "invalid_value"),
        (Amend("ALPHA", "stop", price=Decimal(64000)), "condition_not_allowed"),
        (Amend("ALPHA", "open", trigger=Decimal(64000)), "condition_not_allowed"),
        (Amend("ALPHA", "child", trigger=Decimal(64000)), "condition_not_allowed"),
    ],
)
def test_bad_input_is_refused_and_changes_nothing(busy, command, reason):
    before = digest(busy)
    assert isinstance(command, Cancel) or busy.exchange.preview(command).reason == reason
    assert [event.reason for event in busy.submit(command)] == [reason]
    assert digest(busy) == before


@pytest.fixture(scope="module")
def busy():
    market = simulation()
    trade_at(market, 65000)
    market.submit(order("ALPHA", "open", "buy", 1, 64000))
    market.submit(JnetOrder("ALPHA", "jnet", NK, "buy", 1, Decimal(65000), "BRAVO"))
    market.submit(hold("theirs", "buy", 1, None, trail=10)._replace(by="BRAVO"))
    market.submit(hold("stop", "sell", 1, None, trigger=64000))
    market.submit(hold("child", "sell", 1, 66000, after="open"))
    market.submit(Oco("ALPHA", "stop", "child"))
    return market


def test_only_its_desk_hears_of_it_and_one_state_follows_it_from_hold_to_fill(market):
    events = market.submit(order("DELTA", "bid", "buy", 9, 64900))
    events += market.submit(hold("s", "sell", 2, 64900, trigger=64990))
    events += market.submit(hold("bad", "sell", 2, 10000, trigger=64990))
    books = Books(states := OrderStates())
    books.hear_all(events)
    state = states.by_id["s"]
    assert (state.status, state.trigger, books.levels(NK, "sell", 5)) == ("held", 64990, ())
    books.hear_all(later := trade_at(market, 64990))
    assert (state.status, state.average, states.by_id["bad"].status) == (
        "filled",
        64900,
        "rejected",
    )
    assert told(PrivacyFilter("CHARLIE").sift(events + later)) == ["accepted c3", "trade"]
