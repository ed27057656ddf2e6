"""The margin on the scenarios, against JSCC's published figures and the method's own terms."""

from datetime import time
from decimal import Decimal

import pytest

from engine.messages import commands
from engine.messages.events import Rejected
from engine.views.greeks import greeks, payoff
from engine.views.margin import margin_working, what_if
from engine.views.sight import Sight
from tests.kit import NK, only, order, simulation

JUNE, MINI = "NK225F-202706", "NK225MF-202703"
CALL, PUT = "NK225E-202703-C-65000", "NK225E-202703-P-65000"
THEIRS = {"account": "customer", "customer": "C"}


def holding(*lots, cash=10**9, multiplier=None, **setup):
    """A market in which the customer C has traded these signed lots, at the reference prices."""
    sim = simulation(**setup)
    sim.submit(commands.OpenAccount("ALPHA", "C", Decimal(cash), None, multiplier, Decimal(0)))
    for number, (symbol, qty) in enumerate(lots):
        price = sim.exchange.show("contract", symbol=symbol)[0]["reference_price"]
        ours, theirs = ("buy", "sell") if qty > 0 else ("sell", "buy")
        sim.submit(order("BRAVO", f"x{number}", theirs, abs(qty), price, symbol))
        sent = order("ALPHA", f"a{number}", ours, abs(qty), price, symbol, effect="open", **THEIRS)
        assert not only(Rejected, sim.submit(sent))
    return sim


def account(sim):
    return sim.exchange.show("account", by="ALPHA", customer="C")[0]


def maintenance(*lots):
    return account(holding(*lots))["maintenance"]


def rate(sim, symbol=NK):
    (shown,) = sim.exchange.show("margin_rate", symbol=symbol)
    return shown["long"], shown["short"]


def sight(sim, desk="ALPHA"):
    return Sight(sim.market, desk, sim)


@pytest.mark.parametrize(
    ("symbol", "price", "published"),
    [(NK, 33330, (1_733_962, 1_647_956)), (NK, 39770, (2_028_531, 1_948_499)),
     ("GOLDF-202710", 11700, (524_000, 524_000))],
)  # fmt: skip
def test_a_lot_is_near_the_published_figure_at_a_volatility_of_20_percent(symbol, price, published):
    sim = simulation(reference={symbol: price}, volatility={"NK225": 0.2, "GOLD": 0.2})
    long, short = rate(sim, symbol)
    assert (float(long), float(short)) == pytest.approx(published, rel=0.05)
    assert (long == short) == (published[0] == published[1]) and long >= short
    assert long % 1 == short % 1 == 0


def test_every_computer_gets_the_same_yen():
    """Pinned: a change here would change whose orders a stored session refuses."""
    sim = simulation()
    assert (rate(sim), rate(sim, CALL)) == ((5_003_380, 4_870_195), (0, 6_266_104))


def test_months_and_sizes_offset_each_other():
    alone = maintenance((NK, 1))
    assert maintenance((NK, 3)) == pytest.approx(3 * alone, abs=3)
    assert maintenance((NK, 1), (MINI, -10)) == 0
    assert 0 < maintenance((NK, 1), (JUNE, -1)) < alone / 10
    assert alone / 10 < maintenance((NK, 2), ("TOPIXF-202703", -3)) < 2 * alone


def test_lots_held_both_ways_count_on_the_larger_side_and_hedge_nothing():
    assert maintenance((NK, 2), (NK, -1)) == maintenance((NK, 2))
    assert maintenance((NK, 2), (NK, -2), (JUNE, -2)) == maintenance((JUNE, -2))


def test_a_bought_option_needs_only_its_premium_whatever_its_price_becomes():
    sim = holding((CALL, 2))
    assert account(sim)["maintenance"] == 0
    sim.submit(commands.SetDcbReference(CALL, Decimal(2000)))
    for by, side in (("BRAVO", "buy"), ("CHARLIE", "sell")):
        sim.submit(order(by, f"{by}-1", side, 1, 2000, CALL))
    assert sim.exchange.show("lots", by="ALPHA", customer="C")[0]["mark"] == 2000
    assert account(sim)["maintenance"] == 0


def test_a_sold_option_needs_its_value_and_its_risk_and_a_put_protects_a_future():
    sim = holding((PUT, -1))
    premium = account(sim)["cash"] - 10**9
    assert premium + maintenance((NK, 1)) / 3 < account(sim)["maintenance"]
    assert maintenance((NK, 1), (PUT, 1)) == 0 < maintenance((NK, 1), (PUT, -1))


def test_the_multiplier_raises_what_is_required_but_not_the_maintenance():
    shown = account(holding((NK, 1), multiplier=Decimal(2)))
    assert shown["required"] == 2 * shown["maintenance"] == 2 * maintenance((NK, 1))


def test_working_orders_count_by_their_worse_direction_and_purchases_by_their_premium():
    sim = holding()
    sim.submit(order("ALPHA", "b", "buy", 1, 64000, **THEIRS))
    sim.submit(order("ALPHA", "s", "sell", 2, 66000, **THEIRS))
    assert account(sim)["required"] == maintenance((NK, -2))
    sim = holding()
    sim.submit(order("ALPHA", "c", "buy", 3, 500, CALL, **THEIRS))
    assert account(sim)["buying_power"] == 10**9 - 3 * 500 * 1000
    sim.submit(commands.Amend("ALPHA", "c", Decimal(400)))
    assert account(sim)["buying_power"] == 10**9 - 3 * 400 * 1000


def test_the_figures_stand_for_the_day_rise_after_a_crash_and_ease_back():
    sim = simulation()
    before = rate(sim)
    sim.submit(commands.SetSettlement(NK, Decimal(60000)))
    assert rate(sim) == before
    sim.submit(commands.Clock(time(17)))
    raised = rate(sim)
    sim.submit(commands.Wait(Decimal(86400)))
    assert before[0] < rate(sim)[0] < raised[0]


def test_commodities_are_charged_on_the_larger_side_over_all_months():
    sim = holding(("GOLDF-202710", 3), ("GOLDF-202708", -2))
    assert account(sim)["maintenance"] == 3 * rate(sim, "GOLDF-202710")[0]


def test_the_working_shows_the_scenarios_that_make_the_margin():
    sim = holding((NK, 2), (MINI, -5))
    shown = margin_working(sight(sim), "c")
    assert (len(shown.losses), shown.counted) == (1250, 31)
    assert sum(shown.losses[:31]) / 31 == pytest.approx(float(account(sim)["maintenance"]), abs=2)
    assert shown.worst[0].loss == max(shown.losses) and shown.worst[0].moves[0][1] < -10
    assert any("offset each other" in str(step) for step in shown.steps)
    assert margin_working(sight(sim, "BRAVO"), "C") is None


def test_a_what_if_agrees_with_what_then_happens_and_changes_nothing():
    sim = holding((NK, 1), cash=6_000_000)
    before = account(sim)
    fallen = what_if(sight(sim), "C", NK, -5)
    assert fallen.received == 6_000_000 - 3_250_000
    assert fallen.call == before["maintenance"] - fallen.received
    hedged = what_if(sight(sim), "C", CALL, 0, -1)
    assert account(sim) == before
    really = account(holding((NK, 1), (CALL, -1), cash=10**9))
    assert hedged.maintenance == really["maintenance"]
    assert hedged.received - 6_000_000 == really["received"] - 10**9


def test_the_greeks_of_a_bought_call_and_a_sold_put_are_a_futures():
    call, put = greeks(sight(holding((CALL, 2), (PUT, -2))))
    assert call.delta + put.delta == pytest.approx(2, abs=0.01)
    assert call.gamma == pytest.approx(-put.gamma) and call.gamma > 0
    assert call.vega == -put.vega > 0 > call.theta


def test_a_payoff_at_expiry_loses_at_most_the_premium():
    sim = holding((CALL, 1))
    premium, shown = 10**9 - account(sim)["cash"], payoff(sight(sim), "customer:C", CALL)
    for level, profit in zip(shown.levels, shown.at_expiry, strict=True):
        assert profit == pytest.approx(max(0, level - 65000) * 1000 - float(premium), abs=500)
