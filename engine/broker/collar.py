"""Keeps a desk from trading with other desks far from what the crowd thinks a contract is worth.

Without it, people can walk a thin book's price anywhere in steps that are each too small for the
DCB, and so set off another's stop. It is no rule of OSE.
"""

from typing import Final

from engine.basics.prices import Price
from engine.basics.terms import SIGN
from engine.basics.why import Refusal, because
from engine.broker.desk_limits import DESK_CONTROL
from engine.matching.book import Level, Order
from engine.rulebook.limits import dcb_bounds
from engine.state.contract import Contract
from engine.state.market import Market

_DCB_RANGES: Final = 2  # from the fair price, so that an order can still set off one halt


def check(market: Market, contract: Contract, order: Order) -> None:
    """An order may wait at any price. What is refused is the one that would meet it there."""
    if (fair := market.fair_price(contract)) is None:
        return
    centre = min(max(fair, contract.lower), contract.upper)
    reach = SIGN[order.side] * _width(contract, fair)
    for count, edge in ((_losing, centre + reach), (_gaining, centre - reach)):
        if (lots := count(market, contract, order, edge)) > 0:
            why = because(
                "The desk's collar refuses this: {lots} of its lots could trade beyond {edge}, "
                "far from what the contract is worth. Give a nearer limit.",
                DESK_CONTROL,
                lots=lots,
                edge=contract.show(contract.grid.nearest(max(edge, contract.lower))),
            )
            raise Refusal("not_permitted", why)


def _losing(market: Market, contract: Contract, order: Order, edge: Price) -> int:
    """The lots that would go through the edge, to a desk's order or to rest there."""
    sign, left = SIGN[order.side], order.remaining
    if order.price is not None and sign * (order.price - edge) <= 0:
        return 0
    for level in contract.book.facing[order.side].outward():
        if left <= 0 or (order.price is not None and sign * (level.price - order.price) > 0):
            break
        if sign * (level.price - edge) > 0 and _has_desk(market, level):
            return left
        left -= level.qty
    rests = order.tif not in ("FAK", "FOK") or contract.phase != "regular"
    return left if rests and order.price is not None else 0


def _gaining(market: Market, contract: Contract, order: Order, edge: Price) -> int:
    """The lots that a desk's market order, waiting for an auction, would bring out to its price."""
    waiting = contract.book.facing[order.side].market
    is_far = order.price is not None and SIGN[order.side] * (edge - order.price) > 0
    if not (is_far and _has_desk(market, waiting)):
        return 0
    own = contract.book.sides[order.side]
    return min(order.remaining, waiting.qty - own.market.qty - own.lots_up_to(edge))


def _has_desk(market: Market, level: Level) -> bool:
    return not all(market.firms[order.by].crowd for order in level.orders)


def _width(contract: Contract, fair: Price) -> Price:
    """A spread has no DCB, and goes by its near month's."""
    near = contract.legs[0] if contract.legs else contract
    base = max(near.grid.smallest, near.mark if contract.legs else fair)
    return _DCB_RANGES * (dcb_bounds(near.product, base, "regular")[1] - base)
