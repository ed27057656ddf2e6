"""Model 2: where the underlyings go. Bounds come from the volatilities in the rulebook."""

from datetime import datetime, time, timedelta
from decimal import Decimal
from itertools import pairwise
from math import log, sqrt
from random import Random
from statistics import correlation, pstdev

import pytest

from engine.basics.prices import units
from engine.messages.commands import Clock, Provoke, SetIndex, SetMood, Shock, Wait, Watch
from engine.messages.events import Halted, Rejected
from engine.recording.packing import pack_state, unpack_state
from engine.simulation.crowd.state import TEMPERS
from engine.simulation.simulation import Simulation
from tests.kit import NK, only, simulation


def market(*args, crowd="normal", **rest):
    return simulation(*args, crowd=crowd, crowd_model=2, **rest)


def values(sim):
    return {code: underlying.value for code, underlying in sim.market.underlyings.items()}


def changes(sim, code, step, count):
    moments = (sim.now + n * step for n in range(count + 1))
    path = [log(sim.crowd.course.value_at(code, at)) for at in moments]
    return [after - before for before, after in pairwise(path)]


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_weeks_have_the_rulebooks_volatility_and_correlations(seed):
    sim, weeks = market(seed=seed), 300
    weekly = {
        code: changes(sim, code, timedelta(weeks=1), weeks)
        for code in ("NK225", "TOPIX", "GOLD", "SILVER")
    }
    error = 4 / sqrt(weeks)  # four standard errors of a correlation; more, of a deviation
    for code, moves in weekly.items():
        yearly = sim.market.rules.underlyings[code].volatility * TEMPERS["normal"].volatility
        assert pstdev(moves) == pytest.approx(yearly / sqrt(52.18), rel=error)
    for a, b, wanted in (("NK225", "TOPIX", 0.92), ("GOLD", "SILVER", 0.8), ("NK225", "GOLD", 0)):
        found = correlation(weekly[a], weekly[b])
        assert found == pytest.approx(wanted, abs=error * (1 - wanted**2))


def test_days_move_more_than_nights_and_nights_more_than_weekends():
    def hourly(start):
        sim = market(start, crowd="quiet")
        return pstdev(changes(sim, "NK225", timedelta(minutes=1), 300))

    day, night, weekend = map(hourly, ("2026-12-21 09:00", "2026-12-21 18:00", "2026-12-20 09:00"))
    assert day > 1.3 * night > 1.3**2 * weekend > 0  # The model's ratios are 1.73 and 2.


def test_the_course_depends_neither_on_what_is_watched_nor_on_how_time_passes():
    def played(*middle):
        sim = market(seed=4, crowd="quiet")
        for command in (Shock("NK225", Decimal(-1)), *middle, Clock(time(9, 3))):
            sim.submit(command)
        return values(sim)

    jumped = played()
    assert jumped == played(Watch("GOLDF"), Watch("JGBLF"), Wait(Decimal(170)))
    assert jumped["GOLD"] != units(25700)


def test_a_contract_that_is_opened_late_finds_the_same_underlying():
    early, late = market(crowd="quiet"), market(crowd="quiet")
    early.submit(Watch("GOLDF"))
    for sim in (early, late):
        sim.submit(Wait(Decimal("37.5")))
    late.submit(Watch("GOLDF"))
    assert values(early)["GOLD"] == values(late)["GOLD"] != units(25700)


@pytest.mark.parametrize("seed", [1, 2])
def test_over_a_jump_futures_and_their_reference_prices_go_with_the_underlying(seed):
    sim = market(seed=seed, crowd="quiet")
    sim.submit(Shock("NK225", Decimal(-20), Decimal(86_400)))  # far beyond one day's limit
    assert not only(Rejected, sim.submit(Clock(datetime(2026, 12, 28, 10))))
    nikkei = sim.market.underlyings["NK225"]
    for symbol in (NK, "NK225MF-202701", "NK225F-202712"):
        assert sim.market.find(symbol).reference == pytest.approx(nikkei.close, abs=units(10))
    assert sim.market.find(NK).book.mid() == pytest.approx(nikkei.value, abs=units(30))
    assert nikkei.value < units(55_000)


def test_a_set_value_and_a_new_mood_are_gone_on_from():
    sim = market()
    sim.submit(SetIndex("GOLD", Decimal(20000)))
    sim.submit(SetMood("volatile"))
    sim.submit(Watch("GOLDF"))
    assert values(sim)["GOLD"] == units(20000)
    sim.submit(SetMood("off"))
    still = values(sim)
    sim.submit(Clock(datetime(2026, 12, 23, 10)))
    assert values(sim) == still


def test_a_shock_moves_related_underlyings_by_their_betas():
    sim = market(crowd="off")
    before = values(sim)
    sim.submit(Shock("NK225", Decimal(-8)))
    sim.submit(Wait(Decimal(15)))
    assert 0.92 < values(sim)["NK225"] / before["NK225"] < 0.98
    sim.submit(Wait(Decimal(15)))
    moved = {code: log(value / before[code]) / log(0.92) for code, value in values(sim).items()}
    # A beta is the correlation, times the ratio of the volatilities.
    wanted = {"NK225": 1, "TOPIX": 0.92 * 0.24 / 0.3, "JGB10": -0.2 * 0.045 / 0.3, "GOLD": 0}
    assert {code: moved[code] for code in wanted} == pytest.approx(wanted, abs=1e-4)
    assert values(sim)["NKVI"] > 1.4 * before["NKVI"]
    sim.submit(Wait(Decimal(2)))
    assert sim.crowd.next_turn is None


def test_a_shock_to_one_share_or_metal_stays_in_its_sector():
    sim = market(crowd="off")
    before = values(sim)
    for code in ("AOZORI", "GOLD"):
        sim.submit(Shock(code, Decimal(5), Decimal(0)))
    moved = {code for code, value in values(sim).items() if value != before[code]}
    assert moved == {"AOZORI", "GOLD", "PLATINUM", "SILVER", "PALLADIUM"}


def test_slicing_time_and_resuming_from_a_snapshot_change_nothing():
    def heard(sliced):
        sim, random, entries = market("2026-12-21 08:44:50", seed=5), Random(0), []
        sim.submit(Wait(Decimal(12)))
        sim.submit(Provoke("dcb", NK, "up", Decimal(10)))
        end = sim.now + timedelta(seconds=45)
        while sim.now < end:
            step = timedelta(microseconds=random.randrange(1, 9_000_000))
            sim.listeners[:] = [entries.append]
            sim.run_until(min(end, sim.now + step) if sliced else end)
            sim = Simulation(unpack_state(pack_state(sim.state)), sim.market.rules)
        return entries

    whole = heard(sliced=False)
    assert whole == heard(sliced=True)
    assert only(Halted, [event for entry in whole for event in entry.events])
