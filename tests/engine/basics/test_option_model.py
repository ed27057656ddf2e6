"""Values, deltas and implied volatilities, against a sum over outcomes that uses no formula."""

from math import exp, pi, sqrt

import pytest

from engine.basics.option_model import Option
from engine.host import Host
from engine.views.boards import valuation
from tests.kit import order, setup

CASES = [
    (Option("C", 65000, 65000, 0.25, 0.015), 0.20),
    (Option("P", 58000, 65000, 0.25, 0.015), 0.31),
    (Option("C", 72000, 65000, 0.10, 0.015), 0.24),
    (Option("P", 65500, 65000, 1 / 365, 0.015), 0.90),
    (Option("C", 50000, 65000, 5.00, 0.015), 0.22),
    (Option("P", 136.5, 135.8, 0.08, 0.0), 0.04),
]


def worth(option, volatility, move=0.0):
    """What it pays at each lognormal outcome, weighted by its chance, and discounted."""
    spread, step, total = volatility * sqrt(option.years), 0.002, 0.0
    for place in range(-4000, 4001):
        z = place * step
        gain = (option.forward + move) * exp(spread * z - spread**2 / 2) - option.strike
        total += max(0, gain if option.right == "C" else -gain) * exp(-z * z / 2)
    return total * step / sqrt(2 * pi) * exp(-option.interest * option.years)


def slope(option, volatility):
    move = option.forward * volatility * sqrt(option.years) / 50
    return (worth(option, volatility, move) - worth(option, volatility, -move)) / (2 * move)


@pytest.mark.parametrize(("option", "volatility"), CASES)
def test_the_model_agrees_with_the_sum(option, volatility):
    price = worth(option, volatility)
    assert option.value(volatility) == pytest.approx(price, rel=1e-5)
    assert option.implied_volatility(price) == pytest.approx(volatility, abs=2e-5)
    assert option.delta(volatility) == pytest.approx(slope(option, volatility), abs=2e-4)


@pytest.mark.parametrize("price", [0, 4999, 5000, 65000])
def test_a_price_that_no_volatility_gives_has_none(price):
    assert Option("C", 60000, 65000, 0.25, 0).implied_volatility(price) is None


@pytest.mark.parametrize(("right", "mid"), [("C", 2000), ("P", 3000)])
def test_the_chain_shows_the_volatility_and_delta_of_the_mid_price(right, mid):
    host, symbol = Host(), f"NK225E-202703-{right}-66000"
    host.start(setup())
    desk = host.connect("ALPHA")
    desk.send(order("ALPHA", "bid", "buy", 1, mid - 50, symbol))
    desk.send(order("ALPHA", "offer", "sell", 1, mid + 50, symbol))
    shown = desk.look(valuation, symbol)
    # From 09:00 on 21 December to the end of the last trading day, 11 March: 80 days and 15 hours.
    option = Option(right, 66000, 65000, (80 + 15 / 24) / 365, 0.015)
    assert worth(option, shown.implied_volatility) == pytest.approx(mid, abs=0.5)
    assert shown.delta == pytest.approx(slope(option, shown.implied_volatility), abs=2e-4)
