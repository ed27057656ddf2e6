"""A halt quotes no price at which nothing may trade."""

from datetime import timedelta
from decimal import Decimal

from engine.messages.commands import Clock, SetDcbReference
from engine.messages.events import Halted
from tests.kit import NK, exchange, order

# About a reference price of 65,000 the limits are 8%: 59,800 to 70,200.


def halt_of(events):
    (halt,) = [event for event in events if isinstance(event, Halted)]
    return halt.why


def test_a_halts_range_stops_at_the_price_limit():
    market = exchange()
    market.submit(SetDcbReference(NK, Decimal(70000)))  # 0.8% about it is 69,440 to 70,560.
    market.submit(order("BRAVO", "b", "buy", 1, 68000))
    first = halt_of(market.submit(order("ALPHA", "s", "sell", 1, 68000)))
    again = halt_of(market.submit(Clock(market.now + timedelta(seconds=30))))
    for why in (first, again):
        assert "69,440 to 70,200 (0.8% about 70,000, as far as the price limit)" in str(why)


def test_a_range_inside_the_limits_is_quoted_whole():
    market = exchange()
    market.submit(order("BRAVO", "b", "buy", 1, 64000))
    why = halt_of(market.submit(order("ALPHA", "s", "sell", 1, 64000)))
    assert "64,480 to 65,520 (0.8% about 65,000)." in str(why)
