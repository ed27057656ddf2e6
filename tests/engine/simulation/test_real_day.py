from datetime import time
from decimal import Decimal

import pytest

from engine.exchange.opening import Bars
from engine.messages.commands import Clock, Wait
from engine.messages.events import Halted, Rejected
from engine.recording import Recording
from engine.simulation.simulation import Simulation
from engine.views.history import Candle
from tests.bars import invented
from tests.engine.simulation.greedy import free_money
from tests.kit import NK, only, order, setup

MINI = "NK225MF-202703"


def following(bars, start, minutes=1, seed=1):
    candles = tuple(Candle(at, *(p * 10_000 for p in prices), lots) for at, *prices, lots in bars)
    followed = Bars(MINI, minutes, candles)
    return setup(f"2026-12-21 {start}", crowd="normal", crowd_model=3, seed=seed, bars=followed)


def begun(*args, **rest):
    sim = Simulation.set_up(following(*args, **rest))
    sim.begin()
    return sim


def wait(seconds):
    return Wait(Decimal(seconds))


def plain(candles):
    return [(c.minute, *(p // 10_000 for p in c[1:5]), c.volume) for c in candles]


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_crowd_trades_each_bars_prices_and_volume(seed):
    bars = invented(("2026-12-21 08:45", 64500), ("2026-12-21 08:51", 64200))
    sim = begun(bars, "08:44", seed=seed)
    assert not only(Rejected, sim.submit(wait(419)))
    traded = plain(sim.tapes[MINI].candles)
    for candle, bar in zip(traded, bars, strict=True):
        assert candle[0] == bar[0] and candle[1:5] == pytest.approx(bar[1:5], abs=5)
    volume = sum(bar[5] for bar in bars)
    assert sum(candle[5] for candle in traded) == pytest.approx(volume, rel=0.1)
    large = sim.market.contracts[NK]
    assert abs(large.book.mid() / 10_000 - 64200) <= 20 and 8 < volume / large.volume < 30


def test_an_hourly_bar_is_traded_from_where_the_market_starts_and_gives_nothing_away():
    bars = invented(("2026-12-21 09:00", 64500), ("2026-12-21 11:00", 63500), minutes=60)
    sim = begun(bars, "10:55", minutes=60)
    past = plain(sim.previous_session(sim.market.contracts[MINI]))
    assert [candle[0].time() for candle in (past[0], past[-1])] == [time(9), time(10, 54)]
    sim.submit(wait(299))
    day = sim.market.contracts[MINI].statistics["day"]
    whole = bars[0][1], max(bar[2] for bar in bars), min(bar[3] for bar in bars), bars[-1][4]
    assert [price / 10_000 for price in (day.open, day.high, day.low, day.close)] == pytest.approx(
        whole, abs=5
    )


def test_the_bars_before_the_start_are_the_markets_past():
    night = invented(("2026-12-18 17:00", 64900), ("2026-12-18 17:30", 64000))
    day = invented(("2026-12-21 08:45", 63000), ("2026-12-21 09:30", 63500))
    sim = begun(night + day, "09:15")
    mini = sim.market.contracts[MINI]
    assert plain(sim.previous_session(mini)) == night + day[:30]
    assert mini.statistics["night"].volume == sum(bar[5] for bar in night)
    assert (mini.reference, mini.last) == (650_000_000, day[29][4] * 10_000)


CRASH = invented(
    ("2026-12-21 10:00", 60200), ("2026-12-21 10:02", 59500), ("2026-12-21 10:20", 59000)
)


def test_a_fall_through_the_limit_halts_the_family_by_the_ordinary_rules():
    sim, found = begun(CRASH, "10:00"), {}
    sim.at_rest = lambda: found.update(free_money(sim.market))
    halts = only(Halted, sim.submit(wait(120)))
    assert {(halt.product, halt.cause) for halt in halts} >= {("NK225F", "scb"), ("NK225E", "scb")}
    assert sim.market.contracts[NK].last == 598_000_000 and not found  # 8% under 65,000
    sim.submit(Clock(time(10, 15)))
    assert sim.market.contracts[MINI].last / 10_000 == pytest.approx(CRASH[15][1], abs=5)


def test_a_market_that_starts_after_such_a_halt_has_its_wider_limits():
    sim = begun(CRASH, "10:15")
    assert sim.market.contracts[NK].limits == (572_000_000, 702_000_000)  # 12% and 8%
    assert not only(Halted, sim.submit(wait(20)))


def test_a_leap_beyond_the_dcb_range_halts_and_a_jump_of_the_clock_does_not():
    before = invented(("2026-12-21 10:00", 65000), ("2026-12-21 10:02", 65000))
    bars = before + invented(("2026-12-21 10:02", 64200), ("2026-12-21 10:09", 64200))
    halts = only(Halted, begun(bars, "10:01:50").submit(wait(15)))
    assert {(halt.symbol, halt.cause) for halt in halts} >= {(NK, "dcb"), (MINI, "dcb")}
    assert not only(Halted, begun(bars, "10:01:50").submit(Clock(time(10, 8))))


def test_a_session_replays_and_goes_on_with_its_bars(tmp_path):
    given, path = following(CRASH, "10:15"), tmp_path / "day.kitahama"
    sim = Simulation.set_up(given)
    session = Recording.start(path, sim, given)
    sim.begin()
    for command in (wait(10), order("ALPHA", "a", "buy", 5, None, MINI, tif="FAK"), wait(10)):
        sim.submit(command)
    session.close()
    session = Recording.open(path)
    replayed = session.timeline.view(session.store.end)
    session.close()
    assert replayed.exact
    for one in (sim, replayed.simulation):
        one.listeners.clear()
        one.at_rest = lambda: None
        one.submit(wait(60))
    assert replayed.simulation.tapes[MINI].candles == sim.tapes[MINI].candles
