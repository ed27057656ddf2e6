"""Model 3 leaves nothing to a greedy trader, and a desk that pushes the price pays for it."""

from datetime import time, timedelta
from decimal import Decimal
from functools import cache
from itertools import count
from statistics import mean

import pytest

from engine.messages.commands import (
    Approach,
    Clock,
    JnetOrder,
    Provoke,
    Resume,
    SetIndex,
    Shock,
    Suspend,
    Wait,
    Watch,
)
from engine.messages.events import Cancelled, JnetAccepted, Rejected, Traded
from tests.engine.simulation.greedy import free_money
from tests.kit import NK, only, order, simulation

MINI, JUNE = "NK225MF-202703", "NK225F-202706"
PUT = "NK225E-202703-P-65000"
OPTIONS = [f"NK225E-202703-{right}-{strike}" for right in "CP" for strike in (60000, 65000, 66000)]
WATCHED = [Watch(name) for name in (*OPTIONS, f"{NK}/202706", "NK225MF-202706")]
IDS = map(str, count())


def market(start="10:00", seed=1, model=3, **rest):
    return simulation(f"2026-12-21 {start}", crowd="normal", crowd_model=model, seed=seed, **rest)


def wait(seconds):
    return Wait(Decimal(seconds))


def shock(percent, seconds=None):
    return Shock("NK225", Decimal(percent), None if seconds is None else Decimal(seconds))


def trade(sim, side, qty, price=None, symbol=NK, tif="FAK"):
    return sim.submit(order("ALPHA", next(IDS), side, qty, price, symbol, tif=tif))


EVENTS = {
    "a shock": ("10:00", [*WATCHED, shock(-5, 12), wait(16)]),
    "a shock at a stroke": ("10:00", [*WATCHED, shock(-2, 0), wait(70)]),
    "a rise through the limit": ("10:00", [*WATCHED, shock(10, 5), wait(8)]),
    "an index that is set": ("10:00", [*WATCHED, SetIndex("NK225", Decimal(63000)), wait(4)]),
    "a DCB": ("10:00", [*WATCHED, Provoke("dcb", NK, "up", Decimal(4)), wait(40)]),
    "a DCB in an option": ("10:00", [*WATCHED, Provoke("dcb", PUT), shock(-1, 5), wait(20)]),
    "an imbalance": (
        "08:44:40",
        [*WATCHED, Provoke("imbalance", NK, "down", Decimal(8)), wait(25)],
    ),
    "one in an option": ("08:44:45", [*WATCHED, Provoke("imbalance", PUT, "up"), wait(20)]),
    "a chain first opened in a halt": (
        "10:00",
        [Provoke("scb", NK, "down", Decimal(5)), Clock(time(10, 9, 58)), *WATCHED, wait(15)],
    ),
    "a suspension": (
        "10:00",
        [*WATCHED, Suspend(product="NK225E"), shock(-3, 2), wait(3), Resume(product="NK225E")],
    ),
    "a limit with no halt": ("15:30", [*WATCHED, shock(-10, 4), wait(10)]),
    "a sweep": ("10:00", [*WATCHED, order("ALPHA", "big", "sell", 1200, None, tif="FAK"), wait(4)]),
}


def greedy_findings(event, seed, model=3):
    """It looks whenever a desk could send an order."""
    start, script = EVENTS[event]
    sim, found, refused = market(start, seed, model), {}, []
    sim.at_rest = lambda: found.update(free_money(sim.market))
    for command in script:
        refused += only(Rejected, sim.submit(command))
    assert not refused
    assert any(sim.market.contracts[name].book for name in OPTIONS)  # There was something to see.
    return found


@pytest.mark.parametrize(("seed", "event"), list(enumerate(EVENTS, 2**63 - len(EVENTS) + 1)))
def test_the_greedy_trader_finds_nothing(event, seed):
    assert greedy_findings(event, seed) == {}


@pytest.mark.parametrize("event", ["a shock", "an index that is set"])
def test_the_greedy_trader_does_find_the_second_models_stale_quotes(event):
    assert max(greedy_findings(event, 1, model=2).values()) > 100


@pytest.mark.parametrize("price", [3700, 3900, 4500, 5500])
def test_a_bid_left_in_a_halt_gets_no_put_at_a_price_from_before_the_crash(price):
    sim = market()
    for command in (Provoke("scb", NK, "down", Decimal(0)), Clock(time(10, 9, 50))):
        sim.submit(command)
    events = trade(sim, "buy", 20, price, PUT, "GFD") + sim.submit(wait(60))
    assert not only(Rejected, events) and sim.market.contracts[PUT].book.asks
    assert [fill for fill in only(Traded, events) if fill.buyer == "ALPHA"] == []


@cache
def untraded(seed):
    return market(seed=seed)


def work(sim, plan):
    """Each step is signed lots, a contract and a pause. The result leaves chance out, by valuing
    every fill against a twin market in which nobody traded."""
    twin, made = untraded(sim.state.crowd.seed), 0.0
    for lots, symbol, pause in plan:
        sign, untouched = 1 if lots > 0 else -1, twin.crowd.course.value_at("NK225", sim.now) / 1e4
        fills = only(Traded, trade(sim, "buy" if lots > 0 else "sell", abs(lots), symbol=symbol))
        fills = [fill for fill in fills if "ALPHA" in (fill.buyer, fill.seller)]
        assert sum(fill.qty for fill in fills) == abs(lots)
        weight = 0.1 if symbol == MINI else 1
        made += sum(sign * weight * fill.qty * (untouched - float(fill.price)) for fill in fills)
        sim.run_until(sim.now + timedelta(seconds=pause))
    return made


ROUND_TRIPS = {
    "a sweep, sold at once": [(500, NK, 0), (-500, NK, 0)],
    "a sweep, sold in the mini": [(300, NK, 0), (-1500, MINI, 3), (-1500, MINI, 0)],
    "bought slowly, pushed, and sold": [*[(20, NK, 3)] * 20, (200, NK, 0), (-600, NK, 0)],
    "bought at once, and sold slowly": [(400, NK, 3), *[(-20, NK, 3)] * 20],
    "small lots, to and fro": [(12, NK, 0), (-120, MINI, 3)] * 20,
}


@pytest.mark.parametrize("plan", ROUND_TRIPS)
def test_pushing_the_price_round_loses_money(plan):
    assert all(work(market(seed=seed), ROUND_TRIPS[plan]) < 0 for seed in (1, 2))


def test_working_an_order_patiently_beats_sweeping():
    def cost(plan):
        return -mean(work(market(seed=seed), plan) for seed in (1, 2))

    assert 0 < cost([(20, NK, 8)] * 30) < 0.7 * cost([(600, NK, 0)])


def test_desks_that_trade_with_each_other_move_nothing():
    sim, twin = market(), market()
    bid, ask = sim.market.contracts[JUNE].book.quotes()
    price = (bid + ask) // 200_000 * 10
    sim.submit(order("BRAVO", "b", "sell", 5000, price, JUNE))
    assert only(Traded, trade(sim, "buy", 5000, price, JUNE))[0].qty == 5000
    for one in (sim, twin):
        one.submit(wait(10))
    assert sim.market.underlyings["NK225"].value == twin.market.underlyings["NK225"].value


@pytest.mark.parametrize("crowd", ["normal", "off"])
@pytest.mark.parametrize(
    ("model", "side", "price", "deals"),
    [(3, "sell", 69900, False), (3, "buy", 69900, False), (3, "buy", 61000, False),
     (3, "sell", 65100, True), (2, "sell", 69900, True)],
)  # fmt: skip
def test_the_computers_desks_decline_an_absurd_price(crowd, model, side, price, deals):
    sim = simulation(crowd=crowd, crowd_model=model, desks={"BRAVO": "accept"})
    sim.submit(JnetOrder("ALPHA", "j", NK, side, 10, Decimal(price), "BRAVO"))
    events = sim.submit(wait(5))
    assert any(fill.kind == "jnet" for fill in only(Traded, events)) == deals
    assert any(end.reason == "declined" for end in only(Cancelled, events)) != deals


def test_a_computers_desk_proposes_an_option_at_its_price_after_a_fall():
    sim = market()
    for command in (Watch(PUT), shock(-4, 2), wait(4)):
        sim.submit(command)
    proposed, *_ = only(JnetAccepted, sim.submit(Approach("BRAVO", "ALPHA", "jnet", PUT)))
    bid, ask = sim.market.contracts[PUT].book.quotes()
    assert bid <= proposed.order.price * 10_000 <= ask


def test_in_a_storm_options_stay_quoted_on_both_sides_with_few_orders():
    sim, sent = market(), []
    for command in (*WATCHED, shock(-5, 5), wait(10)):
        sim.submit(command)
    sim.listeners.append(lambda entry: sent.append(getattr(entry.command, "symbol", "")))
    put, two_sided = sim.market.contracts[PUT], 0
    for _ in range(40):
        sim.submit(wait(1))
        bid, ask = put.book.quotes()
        two_sided += bool(bid and ask and ask < 1.25 * bid)
    assert two_sided >= 36 and sent.count(PUT) < 20
