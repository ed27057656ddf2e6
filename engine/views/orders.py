"""What a desk has open."""

from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import optional_decimal
from engine.basics.terms import Side, TimeInForce
from engine.matching.book import Order
from engine.state.lookups import desk_of
from engine.state.market import Market


class OpenOrder(NamedTuple):
    id: str
    symbol: str
    side: Side
    qty: int  # what remains
    price: Decimal | None  # None for a market order
    tif: TimeInForce | None  # None on J-NET, which has no conditions
    account: str
    counterparty: str | None


def open_orders(market: Market, by: str) -> list[OpenOrder]:
    """Those in the auction market in time priority, and then those on J-NET."""
    desk_of(market, by)
    resting = [_row(o, o.price, None) for o in market.orders.values() if o.by == by]
    waiting = (sent for sent in market.jnet_orders.values() if sent.order.by == by)
    return resting + [_row(sent.order, sent.price, sent.counterparty) for sent in waiting]


def _row(order: Order, price: int | None, counterparty: str | None) -> OpenOrder:
    terms = order.id, order.symbol, order.side, order.remaining, optional_decimal(price)
    return OpenOrder(*terms, None if counterparty else order.tif, order.account, counterparty)
