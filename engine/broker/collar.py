"""Keeps a desk from trading with other desks far from what the crowd thinks a contract is worth.

Without it, people can walk a thin book's price anywhere in steps that are each too small for the
DCB, and so set off another's stop. It is no rule of OSE.
"""

from typing import Final

from engine.basics.prices import Price
from engine.basics.terms import SIGN
from engine.basics.why import Refusal, Why, because
from engine.broker.desk_limits import DESK_CONTROL
from engine.matching.book import Order
from engine.rulebook.limits import dcb_bounds
from engine.state.contract import Contract
from engine.state.market import Market

_DCB_RANGES: Final = 2  # from the fair price, so that an order can still set off one halt


def check(market: Market, contract: Contract, order: Order) -> None:
    """Refuses a limit order that would rest beyond the collar, for anyone to pick off."""
    edge, sign = _edge(market, contract, SIGN[order.side]), SIGN[order.side]
    if edge is None or order.price is None or sign * (order.price - edge) <= 0:
        return
    if order.tif in ("FAK", "FOK") and contract.phase == "regular":
        return
    facing = contract.book.facing[order.side]
    met = (other for level in facing.up_to(order.price) for other in level.orders)
    left = order.remaining - sum(o.remaining for o in met if not _is_far(market, o, edge))
    if left > 0:
        why = because(
            "The desk's collar refuses this: {lots} of its lots could trade beyond {edge}, far "
            "from what the contract is worth. Give a nearer limit.",
            DESK_CONTROL,
            lots=left,
            edge=contract.show(contract.grid.nearest(max(edge, contract.lower))),
        )
        raise Refusal("not_permitted", why)


def in_the_way(
    market: Market, contract: Contract, order: Order, low: Price, high: Price
) -> list[Order]:
    """The far orders that one which arrives would fill, or be halted by. They go, and it is not
    held up. `low` and `high` are its DCB range."""
    found, left, sign = list[Order](), order.remaining, SIGN[order.side]
    if (edge := _edge(market, contract, sign)) is None:
        return found
    for other in contract.book.facing[order.side].queue():
        is_past = order.price is not None and sign * ((other.price or 0) - order.price) > 0
        if left <= 0 or is_past:
            break
        is_far = _is_far(market, other, edge)
        if not low <= (other.price or 0) <= high and (order.tif == "FOK" or not is_far):
            break  # The DCB stops it here. An FOK is then killed, and halts nothing.
        if is_far:
            found.append(other)
        else:
            left -= other.remaining
    return found


def in_an_auction(market: Market, contract: Contract, price: Price) -> list[Order]:
    """The far orders that an auction at that price would fill."""
    return [
        order
        for side in contract.book.sides.values()
        if (edge := _edge(market, contract, -side.sign)) is not None
        for level in side.up_to(price)
        for order in level.orders
        if _is_far(market, order, edge)
    ]


def why_cancelled() -> Why:
    return because(
        "The desk's collar cancelled this order, which was about to trade far from what the "
        "contract is worth.",
        DESK_CONTROL,
    )


def _is_far(market: Market, order: Order, edge: Price) -> bool:
    """A bid below the collar, or an offer above it."""
    is_beyond = order.price is not None and SIGN[order.side] * (edge - order.price) > 0
    return is_beyond and market.firms[order.by].collar


def _edge(market: Market, contract: Contract, sign: int) -> Price | None:
    """The upper one for 1, and the lower for -1. There is none without a crowd."""
    if (fair := market.fair_price(contract)) is None:
        return None
    return min(max(fair, contract.lower), contract.upper) + sign * _width(contract, fair)


def _width(contract: Contract, fair: Price) -> Price:
    """A spread has no DCB, and goes by its near month's."""
    near = contract.legs[0] if contract.legs else contract
    base = max(near.grid.smallest, near.mark if contract.legs else fair)
    return _DCB_RANGES * (dcb_bounds(near.product, base, "regular")[1] - base)
