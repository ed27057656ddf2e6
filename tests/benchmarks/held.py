"""What 10,000 waiting stops add to a trade that reaches none of them."""

from decimal import Decimal

from engine import Exchange, NewOrder
from engine.messages.commands import Hold
from tests.benchmarks.flow import MIDDLE, SETUP, SYMBOL, TICK, cpu_seconds

TRADES = 5_000


def figures():
    none, one, many = (min(_trading(stops) for _ in range(3)) for stops in (0, 4, 10_000))
    return {"trade_with_10000_stops_vs_4": many / one, "trade_with_10000_stops_vs_0": many / none}


def _trading(stops):
    """Half of the stops trail, and the trades go on making new highs."""
    exchange = Exchange(SETUP)
    for n in range(stops):
        side, sign = (("buy", 1), ("sell", -1))[n % 2]
        away = Decimal(TICK * (200 + n % 97))
        waits = {"trail": away} if n % 4 < 2 else {"trigger": MIDDLE + sign * away}
        exchange.submit(Hold("DELTA", f"h{n}", SYMBOL, side, 1, None, **waits))

    def trade():
        for n in range(TRADES):
            price = Decimal(MIDDLE + TICK * (n // 50))
            exchange.submit(NewOrder("ALPHA", f"b{n}", SYMBOL, "buy", 1, price))
            exchange.submit(NewOrder("BRAVO", f"s{n}", SYMBOL, "sell", 1, price))

    seconds = cpu_seconds(trade)
    assert len(exchange.market.held.orders) == stops
    return seconds
