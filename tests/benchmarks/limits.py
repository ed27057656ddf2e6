"""How the cost of a desk's checks grows: 4 is linear."""

from decimal import Decimal
from time import process_time

from engine.messages.commands import Controls, JnetOrder
from engine.messages.events import Rejected
from tests.kit import NK, exchange, order

ORDERS = 2000


def figures():
    return {
        "limits_cost_of_4x_orders": _growth(lambda n: order("ALPHA", f"a{n}", "buy", 1, 64000)),
        "jnet_cost_of_4x_orders": _growth(_never_matched),
    }


def _never_matched(n):
    by, other = ("ALPHA", "BRAVO") if n % 2 else ("BRAVO", "ALPHA")
    return JnetOrder(by, f"j{n}", NK, "buy", 1 + n % 50, Decimal(64000 + n % 999), other)


def _growth(make):
    few, many = (min(_seconds(make, count) for _ in range(3)) for count in (ORDERS, 4 * ORDERS))
    return many / few


def _seconds(make, count):
    market, commands = exchange(), [make(n) for n in range(count)]
    market.submit(Controls("ALPHA", max_position=10**6, max_loss=10**9, max_rate=10**6))
    began = process_time()
    for command in commands:
        assert not isinstance(market.submit(command)[0], Rejected)
    return process_time() - began
