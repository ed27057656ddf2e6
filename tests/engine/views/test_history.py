from decimal import Decimal

from engine.basics.prices import decimal
from engine.messages.commands import Bust, JnetCross, Wait
from tests.kit import NK, order, simulation


def trade(sim, qty, price, by=("ALPHA", "BRAVO")):
    number = sim.market.trade_count
    sim.submit(order(by[0], f"b{number}", "buy", qty, price))
    sim.submit(order(by[1], f"s{number}", "sell", qty, price))


def candles(sim):
    return [
        (f"{minute:%H:%M}", *map(decimal, prices), volume)
        for minute, *prices, volume in sim.state.tapes[NK].candles
    ]


def test_a_busted_trade_leaves_the_chart_even_when_it_has_left_the_tape():
    sim = simulation("2026-12-21 09:00:30")
    trade(sim, 5, 65500)
    for number in range(120):
        trade(sim, 1, 65020 + 10 * (number % 3), by=("MAKER1", "TREND"))
    sim.submit(JnetCross("ALPHA", "x", NK, 100, Decimal(60000)))
    sim.submit(Wait(Decimal(30)))
    trade(sim, 2, 65000)
    last = ("09:01", 65000, 65000, 65000, 65000, 2)
    assert candles(sim) == [("09:00", 65500, 65500, 65020, 65040, 125), last]

    sim.submit(Bust("T1"))
    sim.submit(Bust("T122"))
    assert candles(sim) == [("09:00", 65020, 65040, 65020, 65040, 120), last]
    sim.submit(Bust("T123"))
    assert len(candles(sim)) == 1 and sim.state.tapes[NK].trades[-1].trade == "T121"
