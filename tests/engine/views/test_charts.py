from datetime import time, timedelta
from decimal import Decimal
from math import log
from statistics import correlation, mean

import pytest

from engine.basics.prices import units
from engine.messages.commands import Bust, Clock, Wait
from engine.recording.packing import pack_state
from engine.views.charts import depth_since, previous_session
from engine.views.depth_history import SLICES_KEPT, DepthFill
from engine.views.sight import Sight
from tests.kit import NK, order, simulation


def sight(sim):
    return Sight(sim.market, "ALPHA", sim)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_new_market_has_the_night_before_it(seed):
    sim = simulation("2026-12-22 08:44", crowd="normal", crowd_model=2, seed=seed)
    state = pack_state(sim.state)
    night, mini, topix = (
        previous_session(sight(sim), symbol) for symbol in (NK, "NK225MF-202703", "TOPIXF-202703")
    )
    assert pack_state(sim.state) == state
    assert (f"{night[0].minute:%d %H:%M}", f"{night[-1].minute:%d %H:%M}") == (
        "21 17:00",
        "22 05:54",
    )
    assert night[-1].close == units(65000)
    assert all(c.low <= min(c.open, c.close) <= max(c.open, c.close) <= c.high for c in night)
    assert all(abs(a.close - b.close) <= units(5) for a, b in zip(night, mini, strict=True))
    moves = [[log(c[n + 15].close / c[n].close) for n in range(0, 760, 15)] for c in (night, topix)]
    assert correlation(*moves) > 0.75  # 0.92, with a standard error of 0.03
    assert mean(c.volume for c in night[:10]) > 2 * mean(c.volume for c in night[300:400])
    sim.submit(Clock(time(8, 50)))
    assert previous_session(sight(sim), NK) == night


@pytest.mark.parametrize(
    ("model", "crowd", "symbol"),
    [(1, "normal", NK), (2, "off", NK), (2, "quiet", "NK225E-202703-C-65000"), (2, "quiet", "X")],
)
def test_others_have_no_past(model, crowd, symbol):
    assert previous_session(sight(simulation(crowd=crowd, crowd_model=model)), symbol) == ()


def test_a_sweep_can_be_seen_after_it_has_passed_and_not_once_it_is_busted():
    sim = simulation()
    began = sim.now
    for id, price in (("a", 65010), ("b", 65010), ("c", 65020)):
        sim.submit(order("BRAVO", id, "sell", 2, price))
    sim.submit(order("BRAVO", "d", "buy", 7, 64990))
    sim.submit(Wait(Decimal(1)))
    sim.submit(order("ALPHA", "sweep", "buy", 5, 65020))
    sim.submit(Wait(Decimal(1)))
    before, sweep, running = depth_since(sight(sim), NK, None)
    assert before == (began, tuple(map(units, (64990, 65010, 65020))), (7, -4, -2), ())
    assert sweep.lots == (7, -1)
    assert sweep.fills == (DepthFill(units(65010), 4, "buy"), DepthFill(units(65020), 1, "buy"))
    assert depth_since(sight(sim), NK, sweep.second) == (running,)
    sim.submit(Bust("T1"))
    assert [fill.qty for fill in depth_since(sight(sim), NK, began)[0].fills] == [2, 1]


def test_the_history_of_depth_is_bounded_and_leaves_the_market_alone():
    watched, alone = (simulation(crowd="quiet", crowd_model=2) for _ in range(2))
    assert len(depth_since(sight(watched), "TOPIXF-202703", None)) == 1
    for sim in (watched, alone):
        sim.submit(Wait(Decimal(10)))
    assert len(depth_since(sight(watched), "TOPIXF-202703", None)) == 11
    assert pack_state(watched.state) == pack_state(alone.state)
    still = simulation()
    for _ in range(SLICES_KEPT + 50):
        still.run_until(still.now + timedelta(seconds=1))
    assert len(depth_since(sight(still), NK, None)) == SLICES_KEPT + 1


def test_one_desk_cannot_push_out_anothers_history_of_depth():
    sim = simulation()
    kept, *others = [c for c in sim.market.contracts.values() if c.phase != "closed"][-7:]
    sim.depths.since(kept, None, "ALPHA")
    sim.depths.since(others[0], None, "BRAVO")
    sim.run_until(sim.now + timedelta(seconds=1))
    for contract in others:
        sim.depths.since(contract, None, "BRAVO")
    assert len(sim.depths.since(kept, None, "ALPHA")) == 2
    assert len(sim.depths.since(others[0], None, "BRAVO")) == 1
