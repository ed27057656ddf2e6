"""The engine alone: its rate beside the peer's, its growth, and a jump over a day."""

from datetime import datetime, timedelta
from decimal import Decimal
from random import Random

from engine import Clock, Exchange, NewOrder, Setup
from engine.market.auctions import indicative
from tests.benchmarks.flow import (
    DESKS,
    MIDDLE,
    SETUP,
    SYMBOL,
    TICK,
    against_peer,
    both_trades,
    cpu_seconds,
    order_flow,
    our_seconds,
)

COMMANDS = 200_000


def figures():
    opening, flow = order_flow(COMMANDS)
    ours, theirs = both_trades(opening + flow)
    assert ours == theirs, "the two engines made different trades"
    our_rate, peer_rate, ratio = against_peer(our_seconds, opening, flow)
    deep = order_flow(COMMANDS, resting=50_000)
    growth = min(our_seconds(*deep) for _ in range(3)) / min(
        our_seconds(opening, flow) for _ in range(3)
    )
    exchange = Exchange(SETUP)
    return {
        "engine_commands_per_second": our_rate,
        "peer_commands_per_second": peer_rate,
        "engine_vs_peer": ratio,
        "cost_with_ten_times_the_orders": growth,
        "sweep_of_ten_times_the_orders": min(_sweep(200_000) for _ in range(2))
        / min(_sweep(20_000) for _ in range(3)),
        **_itayose(),
        "day_jump_seconds": cpu_seconds(
            lambda: exchange.submit(Clock(exchange.now + timedelta(days=1)))
        ),
    }


def _sweep(orders):
    """One order takes so many at one price. Ten times the orders should take ten times as long."""
    exchange, price = Exchange(SETUP), Decimal(MIDDLE)
    for number in range(orders):
        exchange.submit(NewOrder("BRAVO", f"o{number}", SYMBOL, "sell", 1, price))
    return cpu_seconds(
        lambda: exchange.submit(NewOrder("ALPHA", "b", SYMBOL, "buy", orders, price))
    )


def _itayose(orders=100_000):
    """Bids and offers over 150 prices, of which the middle 20 overlap."""
    random = Random(1)
    exchange = Exchange(Setup(datetime(2026, 12, 21, 8, 10), reference=SETUP.reference))
    for number in range(orders):
        side, sign = random.choice((("buy", 1), ("sell", -1)))
        price = Decimal(MIDDLE - sign * TICK * random.randint(-10, 74))
        exchange.submit(
            NewOrder(random.choice(DESKS), f"o{number}", SYMBOL, side, random.randint(1, 9), price)
        )
    contract = exchange.market.contracts[SYMBOL]
    return {
        "itayose_price_seconds": cpu_seconds(lambda: indicative(contract)),
        "itayose_with_trades_seconds": cpu_seconds(
            lambda: exchange.submit(Clock(contract.board.session.open))
        ),
        "itayose_trades": exchange.market.trade_count,
    }
