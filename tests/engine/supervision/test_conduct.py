from datetime import datetime
from decimal import Decimal

import pytest

from engine.messages.commands import Amend, Cancel, Clock, Instruct, JnetCross, JnetOrder, Say, Wait
from engine.recording.packing import pack_state, unpack_state
from engine.simulation.simulation import Simulation
from engine.supervision.conduct import alerts
from tests.kit import NK, exchange, hold, order, simulation

MINI, PUT = "NK225MF-202703", "NK225E-202703-P-65000"
C1 = {"account": "customer", "customer": "C-1"}


def raised(*commands, start="2026-12-21 09:00"):
    """The market is saved and opened again before the last command."""
    market = simulation(start)
    for command in commands[:-1]:
        assert not any(hasattr(event, "command") for event in market.submit(command)), command
    market = Simulation(unpack_state(pack_state(market.state)), market.market.rules)
    market.submit(commands[-1])
    return [(alert.kind, alert.participant, *alert.orders) for alert in alerts(market.market)]


def test_a_wash_trade_is_one_account_on_both_sides_of_the_auction_market():
    sell = order("ALPHA", "s", "sell", 1, 65000, **C1)
    buy = order("ALPHA", "b", "buy", 1, 65000, **C1)
    assert raised(sell, buy) == [("wash_trade", "ALPHA", "b", "s")]
    assert not raised(sell, buy._replace(customer="C-2"))
    assert not raised(sell, buy._replace(by="BRAVO"))
    assert not raised(JnetCross("ALPHA", "x", NK, 1, Decimal(65000)))


def spoof(shown=20, price=64940, traded=5, before=0, after=0, end=None, filled=0, **terms):
    """By default, it only just meets every part of the pattern."""
    commands = [order("ALPHA", "l", "buy", shown, price, **terms)]
    if filled:
        commands.append(order("DELTA", "hit", "sell", filled, price))
    return raised(
        *commands,
        order("BRAVO", "best", "buy", 50, 64990),
        Wait(Decimal(before)),
        order("ALPHA", "real", "sell", traded, 64990),
        Wait(Decimal(after)),
        end or Cancel("ALPHA", "l"),
    )


@pytest.mark.parametrize(
    "way", [{}, {"before": 30, "after": 30}, {"filled": 2}, {"end": Amend("ALPHA", "l", qty=2)}]
)
def test_spoofing_is_found_at_the_edge_of_its_pattern(way):
    assert spoof(**way) == [("spoofing", "ALPHA", "l")]


@pytest.mark.parametrize(
    "way",
    [
        {"shown": 19, "traded": 1},
        {"price": 64930},
        {"traded": 6},
        {"before": 61},
        {"before": 30, "after": 31},
        {"filled": 3},
        {"end": Amend("ALPHA", "l", qty=3)},
        {"end": Amend("ALPHA", "l", price=Decimal(64950))},
        C1,
    ],
)
def test_one_step_outside_the_pattern_is_no_spoofing(way):
    assert not spoof(**way)


def test_many_small_layers_are_one_alert():
    layers = [order("ALPHA", f"l{n}", "sell", 2, 65010 + 10 * (n % 5)) for n in range(10)]
    trade = order("ALPHA", "real", "buy", 1, 65000), order("BRAVO", "x", "sell", 1, 65000)
    ((kind, _, *orders),) = raised(*layers, *trade, *(Cancel("ALPHA", o.id) for o in layers))
    assert (kind, set(orders)) == ("spoofing", {layer.id for layer in layers})


def test_a_change_of_mind_is_no_spoofing():
    bids = order("ALPHA", "l", "buy", 100, 64990), order("BRAVO", "b", "buy", 5, 64990)
    assert not raised(*bids, Cancel("ALPHA", "l"), order("ALPHA", "s", "sell", 5, 64990))


def late(lots=250, price=65000, at="2026-12-21 15:44", symbol=NK, end=None):
    moment = datetime.fromisoformat(at)
    return raised(
        order("BRAVO", "s", "sell", 5, 65000, symbol),
        order("DELTA", "b", "buy", 5, 65000, symbol),
        order("ALPHA", "a1", "buy", 50, price, symbol),
        order("ALPHA", "a2", "buy", lots - 50, price, symbol),
        Clock(moment),
        Cancel("ALPHA", "a1"),
        end or Cancel("ALPHA", "a2"),
        start=f"{moment:%Y-%m-%d %H}:{41 if moment.hour == 15 else 56}",
    )


@pytest.mark.parametrize(
    ("way", "found"),
    [
        ({}, True),
        ({"price": None}, True),
        ({"symbol": MINI, "lots": 500}, True),
        ({"end": Amend("ALPHA", "a2", price=Decimal(64900))}, True),
        ({"end": Amend("ALPHA", "a2", price=Decimal(65100))}, False),
        ({"end": Amend("ALPHA", "a2", qty=1)}, False),
        ({"lots": 249}, False),
        ({"symbol": MINI, "lots": 499}, False),
        ({"price": 64990}, False),
        ({"at": "2026-12-21 15:43:59"}, False),
    ],
)
def test_a_late_cancellation(way, found):
    assert late(**way) == [("late_cancellation", "ALPHA", "a1", "a2")] * found


def test_a_jnet_trade_off_the_market_names_each_side_with_its_own_order():
    def block(price):
        terms = 1, Decimal(price)
        return raised(
            JnetOrder("ALPHA", "a", NK, "buy", *terms, "BRAVO"),
            JnetOrder("BRAVO", "b", NK, "sell", *terms, "ALPHA"),
        )

    assert not block(66300) and not block(63700)
    assert (
        block(66301) == block(63699) == [("off_market", "ALPHA", "a"), ("off_market", "BRAVO", "b")]
    )


ASKED = Instruct("ALPHA", "order", "first", 60, "C-1", NK, "buy", 10, Decimal(64000))
ENTRY = order("ALPHA", "c", "buy", 5, 64000, **C1)
OWN = order("ALPHA", "own", "buy", 1, 64000)
TELL = Say("ALPHA", "tell", about="error")
SHORT = order("BRAVO", "b", "buy", 1, 65000), order("ALPHA", "error", "sell", 1, 65000)


@pytest.mark.parametrize(
    "commands",
    [
        (ASKED, OWN, ENTRY),
        (ASKED, OWN._replace(symbol=MINI)),
        (ASKED, order("ALPHA", "own", "sell", 1, 3000, PUT)),
        (ASKED, hold("own", "buy", 1, None, trigger=65100)),
        (ASKED._replace(work=True), ENTRY, OWN),
        (ASKED, TELL, OWN),
        (*SHORT, ASKED, OWN),
        (*SHORT, ASKED, TELL, OWN._replace(qty=2)),
    ],
)
def test_front_running(commands):
    assert raised(*commands) == [("front_running", "ALPHA", "own")]


@pytest.mark.parametrize(
    "commands",
    [
        (OWN, ASKED),
        (ASKED, ENTRY, OWN),
        (ASKED, OWN._replace(side="sell")),
        (ASKED, OWN._replace(by="BRAVO")),
        (ASKED, order("ALPHA", "own", "buy", 1, 3000, PUT)),
        (ASKED, Say("ALPHA", "decline", "first"), OWN),
        (ASKED, ASKED._replace(kind="cancel"), OWN),
        (ASKED, ASKED._replace(name="firm", customer=""), OWN),
        (*SHORT, ASKED, TELL, OWN),
        (*SHORT, ASKED, OWN._replace(symbol=MINI, qty=10), TELL),
    ],
)
def test_no_front_running(commands):
    assert not raised(*commands)


def test_a_bare_exchange_does_not_claim_that_conduct_was_clean():
    assert [record["reason"] for record in exchange().show("alerts")] == ["not_permitted"]
