"""Short ways to set a market up and to trade in it."""

from datetime import datetime
from decimal import Decimal

from engine import Exchange, NewOrder, Setup
from engine.messages.commands import Hold
from engine.simulation.simulation import Simulation

NK = "NK225F-202703"


def setup(start="2026-12-21 09:00", reference=None, **rest):
    prices = {NK: 65000} if reference is None else reference
    given = {symbol: Decimal(str(price)) for symbol, price in prices.items()}
    return Setup(datetime.fromisoformat(start), reference=given, **rest)


def exchange(*args, **kwargs):
    return Exchange(setup(*args, **kwargs))


def simulation(*args, **kwargs):
    made = Simulation.set_up(setup(*args, **kwargs))
    made.begin()
    return made


def order(by, id, side, qty, price, symbol=NK, **rest):
    """A price of None makes a market order."""
    return NewOrder(
        by, id, symbol, side, qty, None if price is None else Decimal(str(price)), **rest
    )


def hold(id, side, qty, price, symbol=NK, **rest):
    """ALPHA's."""
    rest |= {name: Decimal(str(rest[name])) for name in rest.keys() & {"trigger", "trail"}}
    return Hold(*order("ALPHA", id, side, qty, price, symbol)[:6], **rest)


def only(kind, events):
    return [event for event in events if isinstance(event, kind)]
