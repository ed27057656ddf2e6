"""A desk's collar: no price is made between desks far from what a contract is worth."""

from decimal import Decimal

import pytest

from engine.messages.commands import Amend, Controls, Hold, Provoke, Wait, Watch
from engine.messages.events import Accepted, Cancelled, Halted, Rejected, Released, Traded
from engine.simulation.simulation import Simulation
from tests.kit import NK, only, order, setup

CALL = "NK225E-202703-C-64000"


def market(collar=True, crowd="normal"):
    simulation = Simulation.set_up(setup(crowd=crowd, crowd_model=3, seed=1))
    simulation.begin()
    for desk in ("ALPHA", "BRAVO"):
        simulation.submit(Controls(desk, collar=collar, supervisor=True))
    return simulation.submit


@pytest.mark.parametrize("collar", [True, False])
def test_a_chain_of_stops_cannot_walk_the_price_down(collar):
    send, bids = market(collar), range(64600, 61000, -400)
    for price in bids:
        assert only(Accepted, send(order("ALPHA", f"b{price}", "buy", 1, price)))
        stop = order("BRAVO", f"s{price}", "sell", 900, price - 400, tif="FAK")
        send(Hold(*stop, trigger=Decimal(price)))
    trades = only(Traded, send(order("BRAVO", "go", "sell", 5000, 64600, tif="FAK")))
    lowest = min(trade.price for trade in trades)
    assert 65000 * 0.98 < lowest < 64600 if collar else lowest == bids[-1]


@pytest.mark.parametrize("collar", [True, False])
def test_an_option_cannot_be_walked_down_lot_by_lot(collar):
    send, trades = market(collar), []
    send(Watch(CALL))
    best = only(Traded, send(order("BRAVO", "a", "sell", 1, None, CALL)))[0].price
    for price in range(int(best) // 50 * 50 - 50, int(best) // 2, -50):
        send(order("ALPHA", f"b{price}", "buy", 1, price, CALL, account="customer", customer="Z"))
        sell = order("ALPHA", f"s{price}", "sell", 99, price, CALL, tif="FAK")
        trades += only(Traded, send(sell))
    assert (min(trade.price for trade in trades) > best * Decimal("0.8")) == collar


def test_no_order_rests_through_the_collar_and_only_the_supervisor_lifts_it():
    send = market()
    assert "collar" in str(send(order("ALPHA", "a", "sell", 9000, 60000))[0].why)
    send(order("ALPHA", "b", "sell", 9000, 66000))
    assert "collar" in str(send(Amend("ALPHA", "b", Decimal(60000)))[0].why)
    assert only(Rejected, send(Controls("ALPHA", collar=False)))


def test_a_far_bid_is_cancelled_before_an_auction_can_fill_it():
    send = market()
    assert only(Halted, send(Provoke("dcb", NK, "down", Decimal(0))))
    assert only(Accepted, send(order("ALPHA", "a", "sell", 9000, None)))
    assert only(Accepted, send(order("BRAVO", "far", "buy", 9000, 60000)))
    events = send(Wait(Decimal(600)))
    assert [e.reason for e in only(Cancelled, events) if e.id == "far"] == ["supervisor"]
    assert not any(trade.buy == "far" for trade in only(Traded, events))


def test_a_far_bid_gives_way_to_a_classmates_order_and_never_has_it_refused():
    send = market()
    send(Watch(CALL))
    send(order("ALPHA", "far", "buy", 500, 500, CALL))
    events = send(order("BRAVO", "out", "sell", 400, None, CALL))
    assert only(Traded, events) and not (only(Rejected, events) or only(Halted, events))
    assert "far" in [event.id for event in only(Cancelled, events)]


@pytest.mark.parametrize("tif", ["FOK", "FAK"])
def test_a_far_bid_stays_when_the_dcb_stops_a_classmates_order_short_of_it(tif):
    send = market()
    send(order("CHARLIE", "beyond_the_dcb", "buy", 1, 64300))
    send(order("ALPHA", "far", "buy", 2, 63000))
    events = send(order("BRAVO", "sweep", "sell", 9000, None, tif=tif))
    cancelled = [event.id for event in only(Cancelled, events)]
    assert "sweep" in cancelled and "far" not in cancelled


@pytest.mark.parametrize(("buyer", "fires"), [("ALPHA", False), ("CHARLIE", True)])
def test_a_desks_trade_with_itself_fires_no_stop(buyer, fires):
    send = market(crowd="off")
    send(Hold(*order("BRAVO", "stop", "sell", 1, None), trigger=Decimal(64900)))
    send(order(buyer, "b", "buy", 1, 64900, account="customer", customer="Z"))
    events = send(order("ALPHA", "s", "sell", 1, 64900))
    assert only(Traded, events) and bool(only(Released, events)) == fires


def test_honest_orders_trade_in_a_crash_and_with_no_crowd():
    send = market()
    assert only(Halted, send(Provoke("scb", NK, "down", Decimal(20))) + send(Wait(Decimal(400))))
    for side, price in (("sell", None), ("buy", None), ("buy", 65000)):
        assert not only(Rejected, send(order("ALPHA", f"{side}{price}", side, 5, price)))
    assert only(Accepted, market(crowd="off")(order("ALPHA", "a", "sell", 5, 60000)))
