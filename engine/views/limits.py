"""How much of each of its own limits a desk has used."""

from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import decimal
from engine.broker import desk_limits
from engine.broker.desk_limits import DESK_CONTROL as DESK_CONTROL
from engine.broker.desk_limits import LIMITS as LIMITS
from engine.broker.imposed import KILL_SWITCH as KILL_SWITCH
from engine.broker.loss import loss
from engine.clearing.open_lots import coming, notices, outrights
from engine.clearing.positions import net_position
from engine.matching.book import Order
from engine.state.lookups import desk_of
from engine.state.market import Market
from engine.views.sight import Sight, view


class LimitsUsed(NamedTuple):
    """A maximum of 0 is no limit."""

    max_position: int
    position: (
        int  # the largest in any contract, with the open orders on its side; short is negative
    )
    position_in: str | None
    max_loss: int
    loss: Decimal  # in yen; 0 for a desk that is in profit
    max_price_distance: Decimal
    price_distance: Decimal  # of the open order that is furthest away, in per cent
    max_rate: int
    rate: int  # in the last second; counted only while there is a limit
    max_order_qty: int
    killed: bool
    to_cancel: int  # orders that the kill switch has not been allowed to cancel yet


def limits_used(market: Market, by: str) -> LimitsUsed:
    firm = desk_of(market, by)
    orders = desk_limits.orders_of(market, by)
    distances = (
        desk_limits.distance(market.contracts[order.symbol], order.price)
        for order in orders
        if order.price is not None and order.symbol in market.contracts
    )
    return LimitsUsed(
        firm.max_position,
        *_largest_position(market, by, orders),
        firm.max_loss,
        decimal(max(0, loss(market, by))),
        firm.max_price_distance,
        round(max(distances, default=Decimal(0)), 2),
        firm.max_rate,
        desk_limits.sent_lately(market, firm),
        firm.max_order_qty,
        firm.killed,
        len(orders if firm.killed else {order.id for order in orders} & {*firm.to_cancel}),
    )


@view
def desk_limits_used(sight: Sight) -> LimitsUsed | None:
    return limits_used(sight.market, sight.desk)


@view
def is_killed(sight: Sight) -> bool | None:
    return desk_of(sight.market, sight.desk).killed


@view
def imposed_controls(sight: Sight) -> tuple[str, ...]:
    """Those that are the supervisor's to lift."""
    return tuple(desk_of(sight.market, sight.desk).imposed)


def _largest_position(market: Market, by: str, orders: list[Order]) -> tuple[int, str | None]:
    symbols = {symbol for symbol, firms in market.positions.items() if by in firms}
    symbols |= {order.symbol for order in orders}
    listed = (market.contracts[symbol] for symbol in symbols if symbol in market.contracts)
    contracts = {leg for contract in listed for leg, _ in outrights(contract, 1)}
    contracts |= {to for b in market.boards.values() for _, to, *_ in notices(market, b, by)}
    largest: tuple[int, str | None] = 0, None
    for contract in sorted(contracts, key=lambda contract: contract.symbol):
        symbol = contract.symbol
        for sign in (1, -1):
            reach = sign * net_position(market, symbol, by) + coming(market, contract, sign, by)
            if reach > abs(largest[0]):
                largest = sign * reach, symbol
    return largest
