"""Model 2: how the books behave, in calm and in a staged event."""

from datetime import time, timedelta
from decimal import Decimal
from math import sqrt
from statistics import mean

import pytest

from engine.basics.prices import units
from engine.messages.commands import Clock, Provoke, Shock, Suspend, Wait, Watch
from engine.messages.events import Auctioned, Cancelled, Halted, Rejected, Traded
from engine.simulation.crowd.second import IN_AN_IMBALANCE
from engine.simulation.crowd.traders import THINNING
from tests.kit import NK, only, simulation

MINI, MICRO, TOPIX = "NK225MF-202703", "NK225MCF-202703", "TOPIXF-202703"
seeds = pytest.mark.parametrize("seed", [1, 2, 3])


def market(start="10:00", crowd="normal", **rest):
    return simulation(f"2026-12-21 {start}", crowd=crowd, crowd_model=2, **rest)


def wait(sim, seconds):
    return sim.submit(Wait(Decimal(seconds)))


def mid(sim, symbol=NK):
    return sim.market.find(symbol).book.mid()


def volume(events):
    return sum(trade.qty for trade in only(Traded, events) if trade.symbol == NK)


def chance(seconds):
    """Four deviations of the Nikkei by day: 30% a year, 55% of that in a normal mood."""
    return 4 * units(65000) * 0.3 * 0.55 * sqrt(1.5 * seconds / 18.6e6)


def watch_for(sim, seconds):
    """Mean spread, mean depth, volume, and the furthest that the mini or the micro strayed."""
    spreads, depths, apart, events = [], [], [0], []
    book = sim.market.find(NK).book
    for _ in range(seconds):
        events += wait(sim, 1)
        bid, ask = book.quotes()
        spreads.append(ask - bid)
        depths.append(book.bids.lots_up_to(bid - units(90)))
        apart += [abs(mid(sim, other) - mid(sim)) for other in (MINI, MICRO)]
    assert not only(Halted | Rejected, events)
    return mean(spreads), mean(depths), volume(events), max(apart)


@seeds
def test_a_limit_down_unfolds_over_thirty_seconds(seed):
    sim, put = market(seed=seed), "NK225E-202703-P-62000"
    sim.submit(Watch(put))
    spread, depth, traded, _ = watch_for(sim, 29)
    wait(sim, 1)
    topix, began = mid(sim, TOPIX), sim.now
    assert not only(Halted | Rejected, sim.submit(Provoke("scb", NK)))
    wider, thinner, heavier, apart = watch_for(sim, 29)
    assert wider >= units(40) > 2 * spread  # a tick, and a tick and a half more on each side
    assert thinner < 2 * (1 - THINNING) * depth  # A level is left alone up to 1.5 times its due.
    assert heavier > 5 * traded
    assert apart <= units(60)  # the makers' own spread, of a fall of 5,200
    option = sim.market.find(put)
    model, calm = sim.market.model(option.parts, option.series, mid(sim), sim.now)
    assert model.implied_volatility(mid(sim, put) / units(1)) > 1.3 * calm  # 1.5, in the end
    halts = only(Halted, wait(sim, 1))
    assert {(halt.cause, halt.time - began) for halt in halts} == {("scb", timedelta(seconds=30))}
    assert sim.market.find(NK).last == units(59800)
    assert sim.market.find(MINI).last < units(59800 + 2 * 5200 // 30)  # two seconds' fall
    assert mid(sim, TOPIX) / topix == pytest.approx(0.92 ** (0.92 * 0.24 / 0.3), abs=0.003)


@pytest.mark.parametrize(("seed", "direction", "seconds"), [(1, "up", 5), (2, "down", 45)])
def test_a_dcb_comes_at_the_chosen_time_and_the_others_go_along(seed, direction, seconds):
    sim = market(seed=seed)
    sim.submit(Provoke("dcb", NK, direction, Decimal(seconds)))
    watch_for(sim, seconds - 1)
    assert [(halt.symbol, halt.cause) for halt in only(Halted, wait(sim, 1))] == [(NK, "dcb")]
    last = sim.market.find(NK).last
    assert (last - units(65000)) * (1 if direction == "up" else -1) > units(520)
    assert mid(sim, MINI) == pytest.approx(last, abs=units(60))
    (reopening,) = only(Auctioned, wait(sim, 30))
    assert reopening.executed and abs(units(reopening.price) - last) < chance(30) + units(50)


@pytest.mark.parametrize(
    ("seed", "direction", "start", "left", "width"),
    [
        (1, "up", "08:44:10", 50, 1950),
        (2, "down", "08:44:48", 12, -1950),
        (3, "up", "15:44", 60, 970),
    ],
)
def test_the_price_that_an_imbalance_made_holds(seed, direction, start, left, width):
    sim = market(start, seed=seed)
    events = sim.submit(Provoke("imbalance", NK, direction)) + wait(sim, left)
    assert not only(Halted | Rejected, events)
    held = {auction.symbol: auction for auction in only(Auctioned, events) if auction.executed}
    price, near = units(held[NK].price), chance(left) + units(50)
    assert price == pytest.approx(units(65000) + IN_AN_IMBALANCE * units(width), abs=near)
    for other in (MINI, MICRO):
        assert units(held[other].price) == pytest.approx(price, abs=units(80))
    if start < "09":
        unfilled = [lapse for lapse in only(Cancelled, events) if lapse.time == held[NK].time]
        assert sum(lapse.qty for lapse in unfilled if lapse.symbol == NK) < held[NK].qty < 20_000
        wait(sim, 30)
        assert mid(sim) == pytest.approx(price, abs=chance(30) + units(50))


def test_a_shock_with_no_time_runs_into_the_dcb():
    sim = market(crowd="quiet")
    events = sim.submit(Shock("NK225", Decimal(-3), Decimal(0))) + wait(sim, 10)
    assert {NK, TOPIX} <= {halt.symbol for halt in only(Halted, events)}


@pytest.mark.parametrize("mood", ["off", "quiet"])
def test_a_halt_comes_on_time_within_a_jump(mood):
    sim = market(crowd=mood)
    sim.submit(Provoke("scb", NK, "up", Decimal(600)))
    halts = only(Halted, sim.submit(Clock(time(11))))
    assert {(halt.cause, halt.time.time()) for halt in halts} == {("scb", time(10, 10))}


@pytest.mark.parametrize(
    ("start", "model", "cues", "reason"),
    [
        ("10:00", 2, [Provoke("scb", NK), Provoke("dcb", MINI)], "cannot_provoke"),
        ("15:19:45", 2, [Provoke("scb", NK)], "cannot_provoke"),
        ("15:39:45", 2, [Provoke("dcb", NK)], "cannot_provoke"),
        ("10:00", 2, [Provoke("dcb", NK), Suspend(NK), Wait(Decimal(30))], "suspended"),
        ("10:00", 2, [Provoke("dcb", NK, "up", Decimal(-1))], "invalid_value"),
        ("10:00", 2, [Shock("NK225", Decimal(1), Decimal(86_401))], "invalid_value"),
        ("10:00", 1, [Shock("NK225", Decimal(1), Decimal(30))], "invalid_value"),
    ],
)
def test_an_event_that_cannot_be_is_refused(start, model, cues, reason):
    sim = simulation(f"2026-12-21 {start}", crowd_model=model)
    *earlier, last = (only(Rejected, sim.submit(cue)) for cue in cues)
    assert not any(earlier) and [refusal.reason for refusal in last] == [reason]


def test_volume_is_heaviest_at_the_open_and_the_close():
    def traded(start):
        events = [e for seed in (1, 2) for e in wait(market(start, seed=seed), 100)]
        return sum(trade.qty for trade in only(Traded, events) if trade.aggressor)

    # Takers come twice as often there, and larger. Those who pick off stale orders are not.
    assert min(traded("08:45:01"), traded("15:38")) > 1.5 * traded("12:00")


@seeds
def test_levels_hold_many_small_orders_and_the_minis_most(seed):
    sim, queues = market(seed=seed), {NK: [], MINI: []}
    for _ in range(6):
        wait(sim, 5)
        for symbol, lengths in queues.items():
            levels = list(sim.market.find(symbol).book.asks.outward())[:10]
            lengths += [len(level.orders) for level in levels]
    assert mean(queues[MINI]) > mean(queues[NK]) > 4  # about 50 lots, in orders of 5 and of 9
