"""Model 3 against the real market's figures, which are in `resources/crowd.toml`.

A tolerance is four standard errors of what the model itself draws, plus the yardstick's own slack.
"""

from datetime import time, timedelta
from decimal import Decimal
from functools import cache
from itertools import pairwise
from math import exp, log, sqrt
from statistics import mean, median

import pytest

from engine.messages.commands import Clock, Provoke, Shock, Wait, Watch
from engine.messages.events import Auctioned, Halted
from engine.recording.packing import pack_state, unpack_state
from engine.simulation.crowd.third.figures import HOURS, TURNOVERS, YARDSTICKS
from engine.simulation.simulation import Simulation
from tests.kit import NK, only, order, simulation

MINI, JUNE = "NK225MF-202703", "NK225F-202706"
SEEDS = (1, 2, 3, 2**63)
SECOND = timedelta(seconds=1)


def market(start="10:00", seed=1, crowd="normal", **rest):
    return simulation(f"2026-12-22 {start}", crowd=crowd, crowd_model=3, seed=seed, **rest)


def wait(seconds):
    return Wait(Decimal(seconds))


def mid(sim, symbol=NK):
    return sim.market.contracts[symbol].book.mid() / 10_000


def lots_of(sim, product):
    return sum(c.volume for c in sim.market.contracts.values() if c.product.code == product)


@cache
def calm(start, minutes=5):
    """For each seed: the large contract's and the mini's lots a minute, and the spreads seen."""
    runs = []
    for seed in SEEDS:
        sim, spreads = market(start, seed), []
        before = [lots_of(sim, product) for product in ("NK225F", "NK225MF")]
        for _ in range(60 * minutes):
            sim.run_until(sim.now + SECOND)
            bid, ask = sim.market.contracts[NK].book.quotes()
            spreads.append((ask - bid) / 100_000)
        large, mini = lots_of(sim, "NK225F") - before[0], lots_of(sim, "NK225MF") - before[1]
        runs.append((large / minutes, mini / minutes, mean(spreads)))
    return [mean(column) for column in zip(*runs, strict=True)]


def error_of(lots_a_minute, lots_a_trade):
    """Of 20 minutes' volume: a Poisson count of trades of exponential size."""
    return 4 * sqrt(2 * lots_a_trade / (20 * lots_a_minute))


@pytest.mark.parametrize(("hour", "part"), [(10, "day"), (18, "night")])
def test_the_crowd_trades_the_real_volumes(hour, part):
    large, mini, _ = calm(f"{hour}:10")
    real_mini = TURNOVERS["NK225MF"].lots * HOURS[hour].volume_percent / 100 / 60
    assert mini == pytest.approx(real_mini, rel=error_of(real_mini, max(15, real_mini / 35)))
    real_large = YARDSTICKS["large_lots_a_minute"][part]  # an average, and this is one hour
    assert large == pytest.approx(real_large, rel=error_of(real_large, 3) + 0.15)


def test_the_spread_is_the_real_one():
    # It is one tick or two, and is drawn afresh about every ten seconds.
    spread = mean(calm(start)[2] for start in ("10:10", "18:10"))
    assert spread == pytest.approx(YARDSTICKS["spread_ticks"], abs=4 * 0.4 / sqrt(240))


@cache
def whole_days():
    return [market("16:00", seed) for seed in SEEDS]


def test_an_invented_day_has_the_real_volumes_by_product_and_by_hour():
    # A minute's lots vary by 42%, and a day weighs like some 700 equal minutes.
    error, (fewest, most) = 4 * 0.42 / sqrt(700), YARDSTICKS["minis_for_each_large"]
    by_hour = dict.fromkeys(HOURS, 0)
    for sim in whole_days():
        mini = sim.market.contracts[MINI]
        assert lots_of(sim, "NK225MF") == pytest.approx(535_778, rel=error)
        assert mini.statistics["day"].volume / mini.volume == pytest.approx(0.58, rel=error)
        assert fewest < lots_of(sim, "NK225MF") / lots_of(sim, "NK225F") < most
        for candle in sim.previous_session(mini):
            by_hour[5 if candle.minute.hour == 6 else candle.minute.hour] += (
                candle.volume / mini.volume
            )
    for hour, real in HOURS.items():
        slack = 4 * 0.42 / sqrt(len(SEEDS) * real.minutes * 0.7)  # An auction is one large draw.
        assert 100 * by_hour[hour] / len(SEEDS) == pytest.approx(real.volume_percent, rel=slack)


def range_of(sim, start, seconds, step=20):
    moments = (start + n * SECOND for n in range(0, seconds + 1, step))
    path = [sim.crowd.course.value_at("NK225", moment) for moment in moments]
    return log(max(path) / min(path))


@pytest.mark.parametrize("hour", [9, 11, 19, 23])
def test_an_hour_has_its_real_range(hour):
    sims, weeks = whole_days(), 10
    starts = (sims[0].now.replace(hour=hour) + timedelta(weeks=n) for n in range(1, weeks + 1))
    ranges = [1e4 * range_of(sim, start, 3600, 40) for start in starts for sim in sims]
    # A range varies by 30%, and 90 looks at an hour miss 8% of it.
    assert median(ranges) == pytest.approx(0.92 * HOURS[hour].range_bp, rel=4 * 0.37 / sqrt(40))


def test_a_market_that_starts_at_one_has_had_a_morning():
    sim = market("13:00")
    for symbol in (NK, MINI, "TOPIXF-202703", "GOLDF"):
        future = sim.market.contracts[
            sim.market.main_symbol(sim.market.boards[symbol.partition("-")[0]])
        ]
        candles, day = sim.previous_session(future), future.statistics["day"]
        morning = [candle for candle in candles if candle.minute >= sim.now.replace(hour=8)]
        assert (day.open, day.volume) == (morning[0].open, sum(c.volume for c in morning))
        assert (day.high, day.low) == (max(c.high for c in morning), min(c.low for c in morning))
        assert day.low < day.vwap < day.high and future.volume > day.volume
        assert future.last == morning[-1].close == future.reference
        assert sum(day.bought.values()) == sum(day.sold.values()) == day.volume
    times = [candle.minute for candle in sim.previous_session(sim.market.contracts[MINI])]
    gaps = [(a.time(), b.time()) for a, b in pairwise(times) if b - a > 60 * SECOND]
    assert gaps == [(time(5, 54), time(6)), (time(6), time(8, 45))] and times[-1].time() == time(
        12, 59
    )
    before = sim.previous_session(sim.market.contracts[NK])
    sim.submit(Clock(time(12)))  # of the next day
    assert sim.previous_session(sim.market.contracts[NK]) == before
    assert not market("13:00", crowd="off").market.contracts[NK].statistics


@pytest.mark.parametrize("seed", SEEDS)
def test_a_large_order_is_still_felt_a_minute_later_in_every_contract(seed):
    put = "NK225E-202703-P-65000"
    sim, twin = market(seed=seed), market(seed=seed)
    for one in (sim, twin):
        one.submit(Watch(put))
    for number in range(3):  # so that no part of it is left over at the DCB range
        sim.submit(order("ALPHA", f"a{number}", "buy", 400, None, tif="FAK"))
        for one in (sim, twin):
            one.submit(wait(3))
    assert sum(trade.qty for trade in sim.market.trades.values()) == 1200
    at_once = mid(sim) - mid(twin)
    for one in (sim, twin):
        one.submit(wait(55))
    low, high = YARDSTICKS["percent_a_minute_after_1200_lots"]
    for symbol in (NK, MINI, JUNE):
        assert low < 100 * (mid(sim, symbol) / mid(twin, symbol) - 1) < high
    assert mid(sim) - mid(twin) < at_once and mid(sim, put) < mid(twin, put) - 20


def references(sim, *symbols):
    return [sim.market.contracts[symbol].reference / 10_000 for symbol in symbols]


def test_months_differ_by_interest_less_dividends():
    sim = market(crowd="off")
    # 91 days at 1.5%, less March's 0.6%; and to December 2030, 1,372 days less four years' 1.4%.
    june, far = 65000 * exp(0.015 * 91 / 365 - 0.006), 65000 * exp(0.015 * 1372 / 365 - 0.055)
    assert references(sim, JUNE, "NK225F-203012") == pytest.approx([june, far], abs=5)
    assert references(sim, "NK225MF-202706") == references(sim, JUNE) == [64850]


def test_the_curve_starts_from_the_given_references_and_the_spread_keeps_to_it():
    sim, spread = market(reference={NK: 65000, JUNE: 64700}), f"{NK}/202706"
    assert references(sim, NK, JUNE, "NK225MF-202706") == [65000, 64700, 64700]
    for command in (Watch(spread), Clock(sim.now + timedelta(days=30))):
        sim.submit(command)
        assert mid(sim, spread) == pytest.approx(-300 * mid(sim) / 65000, abs=1)


@cache
def crash(seed):
    sim, falling = market(seed=seed), []
    sim.submit(Provoke("scb", NK, "down", Decimal(60)))
    for _ in range(60):
        events = sim.submit(wait(1))
        falling.append(sim.market.contracts[NK].last / 10_000)
    assert {halt.cause for halt in only(Halted, events)} == {"scb"}
    sim.submit(wait(20))
    queue = sim.market.contracts[NK].book.asks.levels[598_000_000].qty
    sim.submit(Clock(time(10, 10, 58)))
    (auction,) = (one for one in only(Auctioned, sim.submit(wait(2))) if one.symbol == NK)
    return sim, falling, queue, auction


@pytest.mark.parametrize("seed", SEEDS)
def test_a_crash_bounces_queues_at_the_limit_and_reopens_heavily(seed):
    _, falling, queue, auction = crash(seed)
    bounces = [price - min(falling[: place + 1]) for place, price in enumerate(falling)]
    assert sum(before < 150 <= after for before, after in pairwise(bounces)) >= 2
    minute = YARDSTICKS["large_lots_a_minute"]["day"]
    assert falling[-1] == 59800 and queue > 10 * minute
    assert auction.executed and auction.qty > 10 * minute


def test_the_minutes_after_a_reopening_are_wild():
    wild = mean(range_of(crash(seed)[0], crash(seed)[3].time, 300, 2) for seed in SEEDS)
    usual = HOURS[10].range_bp / 1e4 * sqrt(300 / 3600)
    fewest, most = YARDSTICKS["range_after_reopening"]
    assert fewest < wild / usual < most


def test_a_crash_day_trades_three_times_the_usual():
    sim, usual = market("08:45"), TURNOVERS["NK225MF"].lots / 100
    sim.submit(Shock("NK225", Decimal(-7), Decimal(1)))
    lots = expected = 0
    for hour in (9, 11, 13, 14):
        sim.submit(Clock(time(hour, 30)))
        before = lots_of(sim, "NK225MF")
        sim.submit(wait(120))
        if sim.market.contracts[MINI].phase == "regular":
            lots += lots_of(sim, "NK225MF") - before
            expected += usual * HOURS[hour].volume_percent / 30
    fewest, most = YARDSTICKS["crash_day_volume"]
    slack = 4 * sqrt(2 / 200)  # some 200 trades, of exponential size
    assert fewest * (1 - slack) < lots / expected < most * (1 + slack)


def test_a_market_goes_on_alike_from_a_snapshot_and_in_any_slices():
    sim = market("08:44:50")
    for command in (Shock("NK225", Decimal(-3)), wait(12), order("ALPHA", "a", "buy", 300, 65000)):
        sim.submit(command)
    twin = Simulation(unpack_state(pack_state(sim.state)), sim.market.rules)
    sim.submit(wait(28))
    for _ in range(40):
        twin.run_until(twin.now + 0.7 * SECOND)
    assert pack_state(twin.state) == pack_state(sim.state)
