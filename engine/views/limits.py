"""How much of each of its own limits a desk has used."""

from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import decimal
from engine.broker import desk_limits
from engine.broker.desk_limits import DESK_CONTROL as DESK_CONTROL
from engine.broker.desk_limits import LIMITS as LIMITS
from engine.clearing.positions import net_position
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
        *_largest_position(market, by),
        firm.max_loss,
        decimal(max(0, desk_limits.loss(market, by))),
        firm.max_price_distance,
        round(max(distances, default=Decimal(0)), 2),
        firm.max_rate,
        desk_limits.sent_lately(market, firm),
        firm.max_order_qty,
        firm.killed,
        len({order.id for order in orders}.intersection(firm.to_cancel)),
    )


@view
def desk_limits_used(sight: Sight) -> LimitsUsed | None:
    return limits_used(sight.market, sight.desk)


@view
def is_killed(sight: Sight) -> bool | None:
    return desk_of(sight.market, sight.desk).killed


def _largest_position(market: Market, by: str) -> tuple[int, str | None]:
    pending = desk_limits.open_lots(market, by)
    held = (symbol for symbol, firms in market.positions.items() if by in firms)
    largest: tuple[int, str | None] = 0, None
    for symbol in sorted({*held, *(symbol for symbol, _ in pending)} & market.contracts.keys()):
        for sign in (1, -1):
            reach = sign * net_position(market, symbol, by) + pending[symbol, sign]
            if reach > abs(largest[0]):
                largest = sign * reach, symbol
    return largest
